//! Verdicts, and the strings that prove them.

use std::fmt;

/// How one language relates to another. Exactly one of these holds for any two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// They have the same strings. Prints as `=`.
    Equal,
    /// The right has every string of the left, and more. Prints as `<`.
    Subset,
    /// The left has every string of the right, and more. Prints as `>`.
    Superset,
    /// Each has a string that the other lacks; they may still share some. Prints as `!`.
    Incomparable,
}

impl Relation {
    /// The relation, given whether each side has a string that the other lacks.
    pub(crate) fn of(left_only: bool, right_only: bool) -> Relation {
        match (left_only, right_only) {
            (false, false) => Relation::Equal,
            (false, true) => Relation::Subset,
            (true, false) => Relation::Superset,
            (true, true) => Relation::Incomparable,
        }
    }
}

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Relation::Equal => "=",
            Relation::Subset => "<",
            Relation::Superset => ">",
            Relation::Incomparable => "!",
        })
    }
}

/// The relation of two languages, with its witnesses.
///
/// Each witness has the fewest characters possible, is the same on every run, and prefers letters
/// and digits, then other printable ASCII.
///
/// ```
/// use regex_rel_runtime::{Language, Relation, Syntax};
///
/// let unicode = Language::parse(r"\d+", Syntax::Rust)?;
/// let found = unicode.compare(&Language::parse("[0-9]+", Syntax::Rust)?)?;
/// assert_eq!(found.relation(), Relation::Superset);
/// assert_eq!(found.left_only(), Some("\u{660}"));
/// assert_eq!((found.right_only(), found.both()), (None, Some("0")));
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Comparison {
    pub(super) left_only: Option<String>,
    pub(super) right_only: Option<String>,
    pub(super) both: Option<String>,
}

impl Comparison {
    /// The verdict.
    pub fn relation(&self) -> Relation {
        Relation::of(self.left_only.is_some(), self.right_only.is_some())
    }

    /// A shortest string that only the left has.
    pub fn left_only(&self) -> Option<&str> {
        self.left_only.as_deref()
    }

    /// A shortest string that only the right has.
    pub fn right_only(&self) -> Option<&str> {
        self.right_only.as_deref()
    }

    /// A shortest string that both have. `None` means that they are disjoint.
    pub fn both(&self) -> Option<&str> {
        self.both.as_deref()
    }
}
