//! How far outside of its own match a pattern can look.
//!
//! The bounds may be too high but are never too low: text beyond them cannot change whether the
//! pattern matches. `a(?=b?c)` looks two characters beyond its match, and `(?=b?c)b` one.

use crate::syntax::{Lengths, Op, SyntaxTree};

/// How many characters a pattern may look at on either side of its match.
pub(super) fn look_distance(pattern: &SyntaxTree) -> u32 {
    let mut operands: Vec<Distances> = Vec::new();
    for &op in &pattern.ops {
        let mut pop = || operands.pop().expect("an operand");
        let distances = match op {
            Op::Empty => Distances::of(0, [0; 2]),
            Op::Char(_) | Op::Set(_) => Distances::of(1, [0; 2]),
            Op::Look(_) => Distances::of(0, [1; 2]),
            Op::Capture(_) => continue,
            Op::Concat(count) => (1..count).fold(pop(), |rest, _| pop().then(rest)),
            Op::Alternate(count) => (1..count).fold(pop(), |rest, _| pop().or(rest)),
            Op::Repeat { min, max, .. } => pop().repeat(min, max),
            Op::Around(around) => {
                let (body, side) = (pop(), if around.behind { BEHIND } else { AHEAD });
                let mut beyond = body.beyond;
                beyond[side] = body.across[side];
                Distances::of(0, beyond)
            }
        };
        operands.push(distances);
    }
    operands[0].beyond[BEHIND].max(operands[0].beyond[AHEAD])
}

const BEHIND: usize = 0;
const AHEAD: usize = 1;

/// Counts of characters for one node. They saturate, so the greatest stands for no bound.
#[derive(Clone, Copy)]
struct Distances {
    lengths: Lengths,
    /// How far it looks past each end of its match.
    beyond: [u32; 2],
    /// How far it reads or looks in each direction, counted from the opposite end.
    across: [u32; 2],
}

impl Distances {
    fn of(len: u32, beyond: [u32; 2]) -> Distances {
        let across = [len + beyond[BEHIND], len + beyond[AHEAD]];
        Distances { lengths: Lengths::exactly(len), beyond, across }
    }

    fn then(self, next: Distances) -> Distances {
        let mut both = self.or(next);
        both.lengths = self.lengths.then(next.lengths);
        for (side, near, far) in [(AHEAD, self, next), (BEHIND, next, self)] {
            let past_far = match near.beyond[side] {
                u32::MAX => u32::MAX,
                bounded => bounded.saturating_sub(far.lengths.min),
            };
            both.beyond[side] = far.beyond[side].max(past_far);
            both.across[side] =
                near.across[side].max(near.lengths.max.saturating_add(far.across[side]));
        }
        both
    }

    fn or(mut self, other: Distances) -> Distances {
        self.lengths = self.lengths.or(other.lengths);
        for side in [BEHIND, AHEAD] {
            self.beyond[side] = self.beyond[side].max(other.beyond[side]);
            self.across[side] = self.across[side].max(other.across[side]);
        }
        self
    }

    fn repeat(self, min: u32, max: u32) -> Distances {
        let Some(more) = max.checked_sub(1) else { return Distances::of(0, [0; 2]) };
        let across =
            |side: usize| self.lengths.max.saturating_mul(more).saturating_add(self.across[side]);
        Distances {
            lengths: self.lengths.repeated(min, max),
            beyond: self.beyond,
            across: [across(BEHIND), across(AHEAD)],
        }
    }
}
