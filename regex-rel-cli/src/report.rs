//! Errors and warnings on standard error, and the exit status.

use std::io::{self, Write};
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use anstream::{AutoStream, ColorChoice};
use regex_rel_runtime::__private::{Choice, suggested_limit};
use regex_rel_runtime::{Error, ErrorKind};

/// The exit status. Of several, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Yes = 0,
    No = 1,
    Error = 2,
}

impl Status {
    pub fn of(answer: bool) -> Status {
        if answer { Status::Yes } else { Status::No }
    }
}

/// Why a command cannot go on.
#[derive(Debug)]
pub enum Failure {
    Report(Report),
    Output(io::Error),
}

/// The outcome of work that has come to `status`. If the reader has gone, it has had all that it
/// wants, but a "no" or an error so far must still show.
pub fn conclude(work: Result<(), Failure>, status: Status) -> Result<Status, Failure> {
    match work {
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(status),
        work => work.map(|()| status),
    }
}

impl From<Report> for Failure {
    fn from(report: Report) -> Failure {
        Failure::Report(report)
    }
}

impl From<Error> for Report {
    fn from(error: Error) -> Report {
        Report::engine(&error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Report(error.into())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        Failure::Output(error)
    }
}

/// A stretch of a file's line or of an argument.
#[derive(Clone, Debug)]
pub struct Excerpt {
    pub source: String,
    pub line: usize,
    pub text: String,
    pub span: Range<usize>,
}

impl Excerpt {
    pub fn of_argument(name: &str, text: &str, span: Range<usize>) -> Excerpt {
        Excerpt { source: format!("<{name}>"), line: 1, text: text.to_owned(), span }
    }
}

/// A kind of warning that takes work to find, and that a file gets only once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Reading(Choice),
    Emptiness,
}

#[derive(Clone, Debug)]
pub struct Report {
    pub kind: ErrorKind,
    pub message: String,
    pub is_warning: bool,
    pub topic: Option<Topic>,
    excerpt: Option<Box<Excerpt>>,
    help: Vec<String>,
}

impl Report {
    pub fn error(message: impl Into<String>) -> Report {
        let message = message.into();
        Report {
            kind: ErrorKind::Syntax,
            message,
            is_warning: false,
            topic: None,
            excerpt: None,
            help: Vec::new(),
        }
    }

    pub fn warning(message: impl Into<String>) -> Report {
        Report { is_warning: true, ..Report::error(message) }
    }

    pub fn engine(error: &Error) -> Report {
        let help = suggested_limit(error).map(how_to_raise).into_iter().collect();
        Report { kind: error.kind(), help, ..Report::error(error.message()) }
    }

    /// A limit of the command's own was passed under `--limit factor`.
    pub fn limit(message: impl Into<String>, factor: u32) -> Report {
        Report { kind: ErrorKind::Limit, ..Report::error(message) }
            .help(how_to_raise(factor.saturating_mul(4)))
    }

    /// This report with its help, as a warning that says `message`.
    pub fn into_warning(self, message: String) -> Report {
        Report { message, is_warning: true, ..self }
    }

    pub fn about(self, topic: Topic) -> Report {
        Report { topic: Some(topic), ..self }
    }

    pub fn at(self, excerpt: Excerpt) -> Report {
        Report { excerpt: Some(Box::new(excerpt)), ..self }
    }

    /// As [`at`](Report::at), unless it has a place already.
    pub fn or_at(self, excerpt: Excerpt) -> Report {
        if self.excerpt.is_some() { self } else { self.at(excerpt) }
    }

    pub fn help(mut self, help: impl Into<String>) -> Report {
        self.help.push(help.into());
        self
    }

    /// The message and the help, on one line.
    pub fn summary(&self) -> String {
        self.help.iter().fold(self.message.clone(), |message, help| format!("{message}; {help}"))
    }

    /// Prints the report, and returns the status that it calls for.
    pub fn emit(&self) -> Status {
        /// A longer line is only pointed at. Drawing it would take longer than judging it.
        const LONGEST_SHOWN: usize = 4096;

        let level = if self.is_warning { Level::WARNING } else { Level::ERROR };
        let mut group = Group::with_title(level.primary_title(&self.message));
        if let Some(Excerpt { source, line, text, span }) = self.excerpt.as_deref() {
            group = if text.len() > LONGEST_SHOWN || text.is_empty() {
                let column = text[..span.start].chars().count() + 1;
                group.element(Origin::path(source).line(*line).char_column(column))
            } else {
                let snippet = Snippet::source(text).path(source).line_start(*line);
                group.element(snippet.annotation(AnnotationKind::Primary.span(span.clone())))
            };
        }
        let group = group.elements(self.help.iter().map(|help| Level::HELP.message(help)));
        let renderer = if wants_colour() { Renderer::styled() } else { Renderer::plain() };
        note(&renderer.render(&[group]));
        if self.is_warning { Status::Yes } else { Status::Error }
    }
}

pub fn emit_all(warnings: impl IntoIterator<Item = Report>) {
    warnings.into_iter().for_each(|warning| _ = warning.emit());
}

fn how_to_raise(factor: u32) -> String {
    format!("raise the limits with `--limit {factor}`")
}

/// Writes a line to standard error. If that fails, there is nowhere left to say so.
pub fn note(text: &str) {
    let _ = io::stderr().write_all(format!("{text}\n").as_bytes());
}

/// Decided as for clap's own messages, by the terminal, `NO_COLOR`, `CLICOLOR` and `CLICOLOR_FORCE`.
fn wants_colour() -> bool {
    AutoStream::choice(&io::stderr()) != ColorChoice::Never
}
