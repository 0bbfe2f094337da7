//! From text to [`Pattern`], in any of the four syntaxes.

mod charset;
mod classes;
mod classroom;
mod detect;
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
}

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Syntax::Textbook => "textbook",
            Syntax::Dragon => "dragon",
            Syntax::Algebraic => "algebraic",
            Syntax::Rust => "rust",
        })
    }
}

/// Reads `text` under `factor` times the default limits.
pub(crate) fn parse(text: &str, syntax: Syntax, factor: u32) -> Result<Pattern, Error> {
    let mut budget = Budget::new(factor);
    let parsed = budget.admit(Limit::Length, text.len()).map_err(Error::from).and_then(|()| {
        match classroom::Dialect::of(syntax) {
            Some(dialect) => dialect.parse(text, &budget),
            None => rust::parse(text, &mut budget),
        }
    });
    parsed.map_err(|error| error.in_pattern(Some(text)))
}
