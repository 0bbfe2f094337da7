//! The one analysis of how long a pattern's matches can be.
//!
//! ```text
//! ab        2..=2    `then` adds
//! ab|c      1..=2    `or` takes the outer bounds
//! (ab|c)+   1..      `repeated` multiplies
//! ```
//!
//! Every assertion is taken to hold, so no match lies outside the bounds, but none need reach them.

use super::{Op, UNBOUNDED};

/// Bounds on the lengths of some strings, in whatever unit their leaves were measured.
///
/// Both saturate, so a `max` of [`UNBOUNDED`] stands for no bound, or for one too large to count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lengths {
    pub(crate) min: u32,
    pub(crate) max: u32,
}

impl Lengths {
    /// Of the empty string, and of an assertion.
    pub(crate) const ZERO: Lengths = Lengths::exactly(0);
    pub(crate) const ONE: Lengths = Lengths::exactly(1);
    pub(crate) const ANY: Lengths = Lengths { min: 0, max: UNBOUNDED };
    /// Of no string at all, which is where a fold with [`or`](Lengths::or) starts.
    pub(crate) const NONE: Lengths = Lengths { min: UNBOUNDED, max: 0 };

    pub(crate) const fn exactly(length: u32) -> Lengths {
        Lengths { min: length, max: length }
    }

    /// The lengths of a node in characters, given those of its operands.
    pub(crate) fn of(op: Op, operands: impl Iterator<Item = Lengths>) -> Lengths {
        match op {
            Op::Empty | Op::Look(_) | Op::Around(_) => Lengths::ZERO,
            Op::Char(_) | Op::Set(_) => Lengths::ONE,
            Op::Concat(_) | Op::Capture(_) => operands.fold(Lengths::ZERO, Lengths::then),
            Op::Alternate(_) => operands.fold(Lengths::NONE, Lengths::or),
            Op::Repeat { min, max, .. } => {
                operands.fold(Lengths::ZERO, Lengths::then).repeated(min, max)
            }
        }
    }

    #[inline(always)]
    pub(crate) fn then(self, next: Lengths) -> Lengths {
        Lengths { min: self.min.saturating_add(next.min), max: self.max.saturating_add(next.max) }
    }

    #[inline(always)]
    pub(crate) fn or(self, other: Lengths) -> Lengths {
        Lengths { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    /// Of the strings that both have.
    pub(crate) fn and(self, other: Lengths) -> Lengths {
        Lengths { min: self.min.max(other.min), max: self.max.min(other.max) }
    }

    /// From `min` to `max` rounds, where `max` may be [`UNBOUNDED`].
    pub(crate) fn repeated(self, min: u32, max: u32) -> Lengths {
        Lengths { min: self.min.saturating_mul(min), max: self.max.saturating_mul(max) }
    }

    /// Whether all the strings are known to have one length.
    pub(crate) fn is_fixed(self) -> bool {
        self.min == self.max && !self.is_unbounded()
    }

    pub(crate) fn is_unbounded(self) -> bool {
        self.max == UNBOUNDED
    }
}
