//! What can be claimed of two patterns, and how it is put into words.

use crate::language::{Language, Relation};
use crate::util::error::Error;

/// A claim about two patterns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// `=` or `==`, `<`, `>`, `!`.
    Is(Relation),
    /// `<=`.
    Within,
    /// `>=`.
    Contains,
    /// `!=`.
    Differs,
    /// `disjoint`.
    Disjoint,
    /// `overlaps`.
    Overlaps,
}

impl Claim {
    /// Every claim by its spelling.
    pub const SPELLINGS: [(&str, Claim); 10] = [
        ("=", Claim::Is(Relation::Equal)),
        ("==", Claim::Is(Relation::Equal)),
        ("<", Claim::Is(Relation::Subset)),
        (">", Claim::Is(Relation::Superset)),
        ("!", Claim::Is(Relation::Incomparable)),
        ("<=", Claim::Within),
        (">=", Claim::Contains),
        ("!=", Claim::Differs),
        ("disjoint", Claim::Disjoint),
        ("overlaps", Claim::Overlaps),
    ];

    /// The claim that `text` spells.
    pub fn parse(text: &str) -> Option<Claim> {
        Claim::SPELLINGS.iter().find(|(spelling, _)| *spelling == text).map(|&(_, claim)| claim)
    }

    /// Whether the claim holds, with no more work than it takes to tell.
    pub fn decide(self, left: &Language, right: &Language) -> Result<bool, Error> {
        match self {
            Claim::Is(relation) => Ok(left.relation(right)? == relation),
            Claim::Within => left.is_subset(right),
            Claim::Contains => right.is_subset(left),
            Claim::Differs => Ok(!left.is_subset(right)? || !right.is_subset(left)?),
            Claim::Disjoint => left.is_disjoint(right),
            Claim::Overlaps => Ok(!left.is_disjoint(right)?),
        }
    }

    /// The claim, as it follows the word "expected".
    pub fn expectation(self) -> &'static str {
        match self {
            Claim::Is(Relation::Equal) => "the patterns to be equal (=)",
            Claim::Is(Relation::Subset) => "the left to be a proper subset of the right (<)",
            Claim::Is(Relation::Superset) => "the left to be a proper superset of the right (>)",
            Claim::Is(Relation::Incomparable) => "neither pattern to contain the other (!)",
            Claim::Within => "the left to be a subset of the right (<=)",
            Claim::Contains => "the left to be a superset of the right (>=)",
            Claim::Differs => "the patterns to differ (!=)",
            Claim::Disjoint => "the patterns to be disjoint",
            Claim::Overlaps => "the patterns to overlap",
        }
    }

    /// What was claimed and what holds instead, as one clause after the other.
    pub fn refutation(self, relation: Relation) -> String {
        let expected = self.expectation();
        let overlap = match self {
            Claim::Disjoint => "they overlap, and ",
            Claim::Overlaps => "they are disjoint, and ",
            _ => "",
        };
        format!("expected {expected}, but {overlap}{} ({relation})", describe(relation))
    }
}

/// A relation as a clause.
pub fn describe(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "the patterns are equal",
        Relation::Subset => "the left is a proper subset of the right",
        Relation::Superset => "the left is a proper superset of the right",
        Relation::Incomparable => "neither contains the other",
    }
}
