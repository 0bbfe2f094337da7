//! From text to [`SyntaxTree`], in any syntax.
//!
//! ```text
//! (a|b)+c     Char(a) Char(b) Alternate(2) Capture(1) Repeat{1..} Char(c) Concat(2)
//! ```
//!
//! Flags, classes and each engine's anchors are resolved here, and atomic groups become look-ahead,
//! so later stages know nothing of the syntax. [`Syntax::reader`] says which file reads which.

mod atomic;
mod charset;
mod classes;
mod classroom;
mod detect;
mod dialect;
mod fancy;
mod lengths;
mod look;
pub(crate) mod math;
mod nodes;
mod preferences;
mod quirks;
mod rust;
mod tree;
mod versions;

use std::fmt;

pub use self::charset::CharSet;
pub(crate) use self::charset::{WideSet, after};
use self::classroom::Notation;
pub use self::detect::{Doubt, detect, doubt};
pub(crate) use self::dialect::Dialect;
use self::dialect::engines;
pub(crate) use self::lengths::Lengths;
pub(crate) use self::look::Sight;
pub use self::look::{Look, Side};
pub(crate) use self::nodes::{AstNode, each_node};
pub(crate) use self::preferences::{EmptyRound, OrderedTree, Preferences, Starts};
pub use self::tree::{Around, LaterMeaning, Op, SyntaxTree, UNBOUNDED, Unit};
pub use self::versions::{known_versions, parse_version};
use crate::util::budget::{Budget, Limit};
use crate::util::error::{Error, ErrorKind};
use crate::util::options::{Mode, Options, Version};

/// How the text of a pattern is read. It prints as its name in lower case.
///
/// The first three also read `ε`, `()`, an empty alternative and an empty pattern as the empty
/// string, and `∅` as the empty language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// Symbols `a-z`, `E` for the empty string, `|`, and `*`, `+`, `?`, which stack.
    Textbook,
    /// As [`Textbook`](Syntax::Textbook), but the empty string is `e`.
    Dragon,
    /// Any character but an operator is a symbol; `_` is the empty string, `+` and `|` are union,
    /// and `*` is the only postfix operator.
    Algebraic,
    /// The syntax and meaning of the `regex` crate.
    Rust,
    /// [`Rust`](Syntax::Rust) with look-around, atomic groups and possessive counts, as the
    /// fancy-regex crate has them.
    Fancy,
    /// JavaScript's `RegExp`: a literal, `/source/flags`, or else a source with no flags.
    JavaScript,
    /// Python's `re`, on `str`.
    Python,
    /// PCRE2 in UTF mode. A leading `(*UCP)` turns on Unicode classes.
    Pcre,
    /// Java's `java.util.regex`.
    Java,
    /// Go's `regexp`, which has RE2's syntax.
    Go,
    /// The text itself: no character is special.
    Literal,
    /// Lecture notation: `+` between operands is union, and `ε`, `λ`, `Σ`, `^*` and their LaTeX
    /// forms are read.
    Math,
}

/// Every syntax, as the command and the macros offer them. Each prints as the name that chooses it.
pub const SYNTAXES: [Syntax; 12] = {
    use Syntax::*;
    [Textbook, Dragon, Algebraic, Rust, Fancy, JavaScript, Python, Pcre, Java, Go, Literal, Math]
};

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A syntax that gets a name here belongs in `SYNTAXES` too.
        f.pad(match self {
            Syntax::Textbook => "textbook",
            Syntax::Dragon => "dragon",
            Syntax::Algebraic => "algebraic",
            Syntax::Rust => "rust",
            Syntax::Fancy => "fancy",
            Syntax::JavaScript => "javascript",
            Syntax::Python => "python",
            Syntax::Pcre => "pcre",
            Syntax::Java => "java",
            Syntax::Go => "go",
            Syntax::Literal => "literal",
            Syntax::Math => "math",
        })
    }
}

/// What reads a syntax.
enum Reader {
    Classroom(Notation),
    Dialect(&'static Dialect),
    Rust,
    Fancy,
    Math,
    Literal,
}

impl Syntax {
    fn reader(self) -> Reader {
        match self {
            Syntax::Textbook => Reader::Classroom(Notation::TEXTBOOK),
            Syntax::Dragon => Reader::Classroom(Notation::DRAGON),
            Syntax::Algebraic => Reader::Classroom(Notation::ALGEBRAIC),
            Syntax::Rust => Reader::Rust,
            Syntax::Fancy => Reader::Fancy,
            Syntax::JavaScript => Reader::Dialect(&engines::javascript::DIALECT),
            Syntax::Python => Reader::Dialect(&engines::python::DIALECT),
            Syntax::Pcre => Reader::Dialect(&engines::pcre::DIALECT),
            Syntax::Java => Reader::Dialect(&engines::java::DIALECT),
            Syntax::Go => Reader::Dialect(&engines::go::DIALECT),
            Syntax::Literal => Reader::Literal,
            Syntax::Math => Reader::Math,
        }
    }

    /// Its table, if it is another engine's.
    pub(crate) fn dialect(self) -> Option<&'static Dialect> {
        if let Reader::Dialect(dialect) = self.reader() { Some(dialect) } else { None }
    }
}

/// Reads `text` for whole mode, under `factor` times the default limits, with no grammar that the
/// oldest known version of its engine lacks.
#[cfg(feature = "write")]
pub(crate) fn parse(text: &str, syntax: Syntax, factor: u32) -> Result<SyntaxTree, Error> {
    let version = known_versions(syntax).map(|[oldest, _]| oldest);
    read(
        text,
        syntax,
        Options { version, ..Options::new().limit(factor) },
        &mut Budget::new(factor),
    )
}

/// `options` for each version in which `text` may have another meaning, from the oldest on. A
/// translation has to be right under them all.
#[cfg(feature = "write")]
pub(crate) fn each_version(text: &str, syntax: Syntax, options: Options) -> Vec<Options> {
    let Some(dialect) = syntax.dialect() else { return vec![Options { version: None, ..options }] };
    let mut all: Vec<_> = dialect
        .versions
        .iter()
        .map(|&version| Options { version: Some(version), ..options })
        .collect();
    let is_settled = |&options: &Options| {
        !read(text, syntax, options, &mut Budget::new(options.limit))
            .is_ok_and(|tree| tree.later_meaning.is_some())
    };
    all.truncate(all.iter().position(is_settled).map_or(all.len(), |last| last + 1));
    all
}

/// Reads `text`. The tree is for the mode of `options`, since some engines search with quirks.
pub(crate) fn parse_with(
    text: &str,
    syntax: Syntax,
    options: Options,
) -> Result<SyntaxTree, Error> {
    read(text, syntax, options, &mut Budget::new(options.limit))
        .map_err(|error| with_other_readers(error, text, syntax, options).in_pattern(Some(text)))
}

/// Reads `text` for what a search with it finds. The mode of `options` plays no part.
pub(crate) fn parse_ordered(
    text: &str,
    syntax: Syntax,
    options: Options,
) -> Result<OrderedTree, Error> {
    let options = options.mode(Mode::Search);
    let explain = |error| match syntax {
        Syntax::Rust | Syntax::Fancy => with_other_readers(error, text, syntax, options),
        _ => error,
    };
    read_ordered(text, syntax, options).map_err(|error| explain(error).in_pattern(Some(text)))
}

fn read_ordered(text: &str, syntax: Syntax, options: Options) -> Result<OrderedTree, Error> {
    let (budget, version) = (&mut Budget::new(options.limit), version(syntax, options)?);
    budget.admit(Limit::Length, text.len())?;
    match syntax.reader() {
        Reader::Dialect(dialect) => dialect::parse_ordered(text, dialect, version, budget),
        Reader::Fancy => rust::parse_fancy_ordered(text, budget),
        Reader::Rust | Reader::Literal => Ok(OrderedTree {
            tree: read(text, syntax, options, budget)?,
            preferences: Preferences::default(),
            unknown_groups: None,
        }),
        Reader::Classroom(_) | Reader::Math => {
            let message = format!(
                "a pattern in the {syntax} syntax is a set of strings, and prefers no match; \
                 name the syntax of the engine that runs it, such as `rust`"
            );
            Err(Error::new(ErrorKind::Unsupported, message))
        }
    }
}

fn version(syntax: Syntax, options: Options) -> Result<Option<Version>, Error> {
    options.version.map(|version| versions::resolve(syntax, version)).transpose()
}

fn read(
    text: &str,
    syntax: Syntax,
    options: Options,
    budget: &mut Budget,
) -> Result<SyntaxTree, Error> {
    let version = version(syntax, options)?;
    budget.admit(Limit::Length, text.len())?;
    match syntax.reader() {
        Reader::Classroom(notation) => notation.parse(text, budget),
        Reader::Dialect(dialect) => dialect::parse(text, dialect, options.mode, version, budget),
        Reader::Rust => rust::parse(text, budget),
        Reader::Fancy => rust::parse_fancy(text, budget),
        Reader::Math => math::parse(text, budget),
        Reader::Literal => {
            let mut pattern = SyntaxTree::for_text(text);
            for c in text.chars() {
                pattern.ops.push(Op::Char(c));
            }
            pattern.push_concat(pattern.ops.len());
            Ok(pattern)
        }
    }
}

/// Adds to the refusal of `text` the likely syntaxes, or the version, that do read it.
fn with_other_readers(error: Error, text: &str, syntax: Syntax, options: Options) -> Error {
    use Syntax::*;
    if let (Some(version), Some([_, newest])) = (options.version, known_versions(syntax)) {
        let later = Options { version: Some(newest), ..options };
        if error.kind() == ErrorKind::Syntax
            && version < newest
            && read(text, syntax, later, &mut Budget::new(options.limit)).is_ok()
        {
            let message = format!("{}; version {newest} reads this pattern", error.message());
            return error.saying(message);
        }
    }
    let candidates: &[Syntax] = match syntax {
        _ if error.kind() == ErrorKind::Limit || error.has_remedy() => &[],
        Textbook | Dragon | Algebraic => &[Math],
        Rust => &[Math, Fancy, JavaScript, Python, Pcre, Java, Go],
        Fancy => &[JavaScript, Python, Pcre, Java, Go],
        JavaScript | Python | Pcre | Java | Go | Literal | Math => &[],
    };
    // One budget serves them all, so a refusal takes at most twice the limits.
    let (mut budget, mut names) = (Budget::new(options.limit), Vec::new());
    for &other in candidates {
        if read(text, other, options, &mut budget).is_ok() {
            names.push(format!("`{other}`"));
        }
    }
    let readers = match names.split_last() {
        None => return error,
        Some((only, [])) => format!("the {only} syntax reads"),
        Some((last, others)) => format!("the {} and {last} syntaxes read", others.join(", ")),
    };
    let message = format!("{}; {readers} this pattern", error.message());
    error.saying(message)
}
