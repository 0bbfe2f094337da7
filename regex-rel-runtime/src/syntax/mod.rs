//! From text to [`SyntaxTree`], in any syntax.

mod atomic;
pub(crate) mod catalogue;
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
mod rust;
mod tree;

use std::fmt;

pub use self::charset::CharSet;
pub(crate) use self::charset::{WideSet, after};
pub(crate) use self::detect::detect;
pub use self::detect::{Doubt, doubt};
pub(crate) use self::dialect::Dialect;
pub(crate) use self::lengths::Lengths;
pub(crate) use self::look::Sight;
pub use self::look::{Look, Side};
pub(crate) use self::nodes::{Node, each_node};
pub use self::tree::{Around, Op, SyntaxTree, UNBOUNDED, Unit};
use crate::util::budget::{Budget, Limit};
use crate::util::error::{Error, ErrorKind};
use crate::util::options::{Mode, Options};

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
            Syntax::Math => "math",
        })
    }
}

/// Reads `text` for whole mode, under `factor` times the default limits.
pub(crate) fn parse(text: &str, syntax: Syntax, factor: u32) -> Result<SyntaxTree, Error> {
    parse_with(text, syntax, Options::new().limit(factor))
}

/// Reads `text`. The tree is for the mode of `options`, since some engines search with quirks.
pub(crate) fn parse_with(
    text: &str,
    syntax: Syntax,
    options: Options,
) -> Result<SyntaxTree, Error> {
    read(text, syntax, options.mode, &mut Budget::new(options.limit))
        .map_err(|error| with_other_readers(error, text, syntax, options).in_pattern(Some(text)))
}

fn read(text: &str, syntax: Syntax, mode: Mode, budget: &mut Budget) -> Result<SyntaxTree, Error> {
    budget.admit(Limit::Length, text.len())?;
    if let Some(dialect) = classroom::Dialect::of(syntax) {
        return dialect.parse(text, budget);
    }
    if let Some(dialect) = Dialect::of(syntax) {
        return dialect::parse(text, dialect, mode, budget);
    }
    match syntax {
        Syntax::Fancy => rust::parse_fancy(text, budget),
        Syntax::Math => math::parse(text, budget),
        Syntax::Literal => {
            let mut pattern = SyntaxTree::for_text(text);
            for c in text.chars() {
                pattern.ops.push(Op::Char(c));
            }
            pattern.push_concat(pattern.ops.len());
            Ok(pattern)
        }
        _ => rust::parse(text, budget),
    }
}

/// Adds to the refusal of `text` the likely syntaxes that do read it.
fn with_other_readers(error: Error, text: &str, syntax: Syntax, options: Options) -> Error {
    use Syntax::*;
    let candidates: &[Syntax] = match syntax {
        _ if error.kind() == ErrorKind::Limit => &[],
        Textbook | Dragon | Algebraic => &[Math],
        Rust => &[Math, Fancy, JavaScript, Python, Pcre, Java, Go],
        Fancy => &[JavaScript, Python, Pcre, Java, Go],
        _ => &[],
    };
    // One budget serves them all, so a refusal takes at most twice the limits.
    let (mut budget, mut names) = (Budget::new(options.limit), Vec::new());
    for &other in candidates {
        if read(text, other, options.mode, &mut budget).is_ok() {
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
