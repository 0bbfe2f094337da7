//! Groups from a DFA whose first thread always wins: its cells set the slots as they are taken.
//!
//! The engine makes sure that the match sets again any slot that a failed thread has set.

use super::dfa::{Bounds, GaveUp, Observer, search};
use super::simulation::Task;
use crate::search::layout::Cell;
use crate::search::{Program, Span};

struct Eager<'a> {
    bounds: Bounds,
    slots: &'a mut [usize],
}

impl Observer for Eager<'_> {
    #[inline(always)]
    fn see(&mut self, cell: Cell, at: usize) {
        self.bounds.see(cell, at);
        for slot in cell.links.to_le_bytes() {
            // Writing somewhere in any case saves a branch.
            *self.slots.get_mut(slot as usize).unwrap_or(self.bounds.spare()) = at;
        }
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.bounds.has_matched()
    }
}

pub(super) fn captures<const PACKED: bool>(
    program: &Program,
    text: &[u8],
    at: usize,
    slots: &mut [usize],
) -> Option<Span> {
    let mut seen = Eager { bounds: Bounds::NONE, slots };
    match search::<PACKED, _>(program, text, at, &mut seen) {
        Ok(()) => seen.bounds.span(),
        Err(GaveUp(at)) => Task::leftmost(at).run(program, text, slots),
    }
}
