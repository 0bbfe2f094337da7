//! From text to [`Pattern`], in any syntax.

mod atomic;
mod charset;
mod classes;
mod classroom;
mod detect;
mod fancy;
mod look;
mod pattern;
mod rust;

use std::fmt;

pub use self::charset::CharSet;
pub(crate) use self::charset::{WideSet, after};
pub(crate) use self::detect::detect;
pub use self::detect::{Doubt, doubt};
pub(crate) use self::look::Sight;
pub use self::look::{Look, Side};
pub use self::pattern::{Around, Op, Pattern, UNBOUNDED, Unit};
use super::budget::{Budget, Limit};
use super::error::Error;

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
}

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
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
        })
    }
}

/// Reads `text` under `factor` times the default limits.
pub(crate) fn parse(text: &str, syntax: Syntax, factor: u32) -> Result<Pattern, Error> {
    read(text, syntax, &mut Budget::new(factor)).map_err(|error| error.in_pattern(Some(text)))
}

fn read(text: &str, syntax: Syntax, budget: &mut Budget) -> Result<Pattern, Error> {
    budget.admit(Limit::Length, text.len())?;
    if let Some(dialect) = classroom::Dialect::of(syntax) {
        return dialect.parse(text, budget);
    }
    match syntax {
        Syntax::Rust => rust::parse(text, budget),
        Syntax::Fancy => rust::parse_fancy(text, budget),
        Syntax::Literal => {
            let mut pattern = Pattern::for_text(text);
            pattern.ops.extend(text.chars().map(Op::Char));
            pattern.push_concat(pattern.ops.len());
            Ok(pattern)
        }
        _ => Err(Error::new(super::ErrorKind::Unsupported, format!("{syntax} is not read yet"))),
    }
}
