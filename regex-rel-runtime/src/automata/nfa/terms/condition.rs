//! An assertion as a truth table over the sides before and after its position.

use crate::syntax::{Look, Side, Sight};

const SIDES: usize = Side::ALL.len();

/// Every side, a bit each.
pub(crate) const ANY_SIDE: u8 = (1 << SIDES) - 1;

/// Bit `SIDES * before + after` says whether it holds between those two sides. The edge of the
/// string is side zero, so `\A` is the first row of that table, and `\z` its first column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Condition(pub(super) u64);

impl Condition {
    pub(super) const NEVER: Condition = Condition(0);
    pub(super) const ALWAYS: Condition = Condition((1 << (SIDES * SIDES)) - 1);
    pub(crate) const START: Condition = Condition(ANY_SIDE as u64);
    pub(crate) const END: Condition = Condition(Condition::ALWAYS.0 / ANY_SIDE as u64);

    pub(crate) fn of(look: Look) -> Condition {
        match look {
            Look::START => Condition::START,
            Look::END => Condition::END,
            _ => Condition::tabulate(&|before, after| look.holds(before, after)),
        }
    }

    fn tabulate(holds: &dyn Fn(Side, Side) -> bool) -> Condition {
        let holds = |&bit: &usize| holds(Side::ALL[bit / SIDES], Side::ALL[bit % SIDES]);
        Condition((0..SIDES * SIDES).filter(holds).fold(0, |bits, bit| bits | 1 << bit))
    }

    /// The sides after a position for which it holds, a bit each.
    #[inline(always)]
    pub(crate) fn allowed_after(self, before: Side) -> u8 {
        (self.0 >> (SIDES * before as usize)) as u8 & ANY_SIDE
    }

    /// The sides before its position that it can tell from [`Side::Other`].
    pub(super) fn sight(self) -> Sight {
        let usual = self.allowed_after(Side::Other);
        let telling = Side::ALL.into_iter().filter(|&side| self.allowed_after(side) != usual);
        Sight(telling.fold(0, |bits, side| bits | side.bit()))
    }

    /// The same condition for a string that is read backwards.
    pub(super) fn mirrored(self) -> Condition {
        Condition::tabulate(&|before, after| self.allowed_after(after) & before.bit() != 0)
    }
}
