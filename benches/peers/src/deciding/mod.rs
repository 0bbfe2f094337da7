//! Procedures that decide how two patterns relate.

mod dialect;
mod expression;
mod lazy_product;
mod solvers;

use serde::{Deserialize, Serialize};

pub use dialect::textbook_to_rust;
pub use expression::Expression;
pub use solvers::resharp_is_empty;

/// Why an engine gave no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Refusal {
    /// It cannot read a pattern, or lacks a feature that the pattern uses.
    Unsupported,
    /// It ran into a limit of its own.
    Limit,
}

/// Which of two sets contain the other.
#[derive(Clone, Copy, Debug)]
pub struct Inclusions {
    left_in_right: bool,
    right_in_left: bool,
}

impl Inclusions {
    /// One of `= < > !`.
    pub fn symbol(self) -> &'static str {
        match (self.left_in_right, self.right_in_left) {
            (true, true) => "=",
            (true, false) => "<",
            (false, true) => ">",
            (false, false) => "!",
        }
    }

    fn both_ways<T: Copy>(
        left: T,
        right: T,
        mut is_subset: impl FnMut(T, T) -> Result<bool, Refusal>,
    ) -> Result<Inclusions, Refusal> {
        Ok(Inclusions {
            left_in_right: is_subset(left, right)?,
            right_in_left: is_subset(right, left)?,
        })
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Peer {
    RegexSolver,
    Derivre,
    Resharp,
    LazyProduct,
}

impl Peer {
    pub const ALL: [Peer; 4] = [Peer::RegexSolver, Peer::Derivre, Peer::Resharp, Peer::LazyProduct];

    pub fn name(self) -> &'static str {
        match self {
            Peer::RegexSolver => "regexsolver",
            Peer::Derivre => "derivre",
            Peer::Resharp => "resharp-algebra",
            Peer::LazyProduct => "lazy DFA product",
        }
    }

    /// Rewrites a pattern of the `regex` crate so that it means the same to this peer.
    pub fn spell(self, pattern: &str) -> String {
        match self {
            Peer::RegexSolver => dialect::REGEXSOLVER.spell(pattern),
            Peer::Resharp => dialect::RESHARP.spell(pattern),
            Peer::Derivre | Peer::LazyProduct => pattern.to_owned(),
        }
    }

    /// Goes from the text of two patterns, as [`Peer::spell`] gives it, to the verdict.
    ///
    /// Time and memory are the caller's to bound.
    pub fn decide(self, left: &str, right: &str) -> Result<Inclusions, Refusal> {
        match self {
            Peer::RegexSolver => solvers::regexsolver(left, right),
            Peer::Derivre => solvers::derivre(left, right),
            Peer::Resharp => solvers::resharp(left, right),
            Peer::LazyProduct => lazy_product::decide(left, right),
        }
    }
}
