//! Verdicts.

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
