//! The one error type, and the one renderer of its carets.

use std::fmt;
use std::ops::Range;

use super::budget::{Exceeded, Limit};
use super::text::{is_plain, width};

/// Why a pattern could not be read, or a question could not be answered.
///
/// ```
/// use regex_rel_runtime::{ErrorKind, Language, Syntax};
///
/// let error = Language::parse("ab(?=c)", Syntax::Rust).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Unsupported);
/// assert_eq!(error.pattern(), Some("ab(?=c)"));
/// assert_eq!(error.span(), Some(2..5));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    pattern: Option<String>,
    span: Option<Range<usize>>,
    exceeded: Option<Exceeded>,
    has_remedy: bool,
}

/// The broad cause of an [`Error`]. It prints as `syntax`, `unsupported` or `limit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The pattern is not valid in its syntax.
    Syntax,
    /// The pattern uses what has no exact meaning here, such as recursion, or look-around in
    /// `rust`. Or the syntax that a language is to be written in cannot say it.
    Unsupported,
    /// A limit was reached. The answer is unknown, and a higher limit may find it.
    Limit,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Error {
        let message = message.into();
        Error(Box::new(Details {
            kind,
            message,
            pattern: None,
            span: None,
            exceeded: None,
            has_remedy: false,
        }))
    }

    pub(crate) fn syntax(message: impl Into<String>, span: Range<usize>) -> Error {
        Error::new(ErrorKind::Syntax, message).at(span)
    }

    pub(crate) fn at(mut self, span: Range<usize>) -> Error {
        self.0.span = Some(span);
        self
    }

    /// The same error in other words.
    pub(crate) fn saying(mut self, message: String) -> Error {
        self.0.message = message;
        self
    }

    /// The same error with what to do about it, which leaves nothing else to suggest.
    pub(crate) fn with_remedy(mut self, remedy: &str) -> Error {
        self.0.message = format!("{}; {remedy}", self.0.message);
        self.0.has_remedy = true;
        self
    }

    pub(crate) fn has_remedy(&self) -> bool {
        self.0.has_remedy
    }

    pub(crate) fn in_pattern(mut self, pattern: Option<&str>) -> Error {
        self.0.pattern = pattern.map(str::to_owned);
        self
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause on one line, without the pattern.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The pattern at fault, if the fault lies with a single one.
    pub fn pattern(&self) -> Option<&str> {
        self.0.pattern.as_deref()
    }

    /// The bytes of [`pattern`](Error::pattern) at fault, if the fault has a place.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }
}

impl From<Exceeded> for Error {
    fn from(exceeded: Exceeded) -> Error {
        let most = exceeded.limit.at(exceeded.factor);
        let message = match exceeded.limit {
            Limit::Length => format!("the pattern is over the length limit of {} MiB", most >> 20),
            Limit::Nesting => format!("the pattern is over the nesting limit of {most} levels"),
            Limit::Work | Limit::BriefWork => format!("the work limit of {most} steps was reached"),
            Limit::StaticWork => format!(
                "the DFA is too large: the work limit of {most} steps for a static matcher was reached"
            ),
            Limit::Memory => format!("the memory limit of {} MiB was reached", most >> 20),
            Limit::States => format!("the DFA is over the state limit of {most} states"),
            Limit::Tables => format!("the matcher is over the table limit of {} MiB", most >> 20),
            Limit::Classes => {
                format!("the matcher is over the fixed limit of {most} character classes")
            }
        };
        let mut error = Error::new(ErrorKind::Limit, message);
        error.0.exceeded = (exceeded.limit != Limit::Classes).then_some(exceeded);
        error
    }
}

/// For a limit error, a higher `limit` to suggest. Each front end has its own way to spell it.
pub fn suggested_limit(error: &Error) -> Option<u32> {
    error.0.exceeded.map(|exceeded| exceeded.suggested)
}

/// The error's message, then the part of the pattern around its span with carets below.
pub fn with_carets(error: &Error) -> String {
    match (error.pattern(), error.span()) {
        (Some(pattern), Some(span)) => format!("{}\n{}", error.message(), excerpt(pattern, span)),
        _ => error.message().to_owned(),
    }
}

/// Two indented lines: at most a screen's width of `pattern`, and carets under `span`.
fn excerpt(pattern: &str, span: Range<usize>) -> String {
    const CONTEXT: usize = 32;
    let clip = |text: &str| {
        let mut shown = String::new();
        for (count, c) in text.chars().enumerate() {
            match count {
                CONTEXT => return shown + "...",
                _ if is_plain(c) => shown.push(c),
                _ => shown += &c.escape_default().to_string(),
            }
        }
        shown
    };
    let (lead, mut dropped) = (&pattern[..span.start], pattern[..span.start].chars());
    for _ in 0..CONTEXT {
        dropped.next_back();
    }
    let cut = dropped.as_str().len();
    let before = format!("{}{}", if cut > 0 { "..." } else { "" }, clip(&lead[cut..]));
    let (fault, after) = (clip(&pattern[span.clone()]), clip(&pattern[span.end..]));
    let (indent, carets) = (width(&before), width(&fault).max(1));
    format!("    {before}{fault}{after}\n    {:indent$}{:^<carets$}", "", "")
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&with_carets(self))?;
        match suggested_limit(self) {
            Some(factor) => write!(f, "\nraise the limits with `Options::new().limit({factor})`"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            ErrorKind::Syntax => "syntax",
            ErrorKind::Unsupported => "unsupported",
            ErrorKind::Limit => "limit",
        })
    }
}
