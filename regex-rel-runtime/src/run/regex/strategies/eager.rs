//! Groups from a DFA whose first thread sets the slots as it goes.
//!
//! The engine makes sure that a match sets again any slot that a failed thread has set. If a thread
//! that started later takes the lead, the slots are found by following links instead.

use super::dfa::{Bounds, GaveUp, Observer, search};
use super::simulation::Task;
use super::trail;
use crate::layout::regex::{Cell, EAGER_SLOTS};
use crate::run::regex::{Program, Span, UNSET};

struct Eager<'a> {
    bounds: Bounds,
    slots: &'a mut [usize; EAGER_SLOTS],
}

impl Observer for Eager<'_> {
    const IS_EAGER: bool = true;

    #[inline(always)]
    fn see(&mut self, cell: Cell, at: usize) {
        self.bounds.see(cell, at);
        for slot in cell.links.to_le_bytes() {
            // `Cell::NO_SLOT` falls on the spare one, which saves a branch.
            self.slots[slot as usize % EAGER_SLOTS] = at;
        }
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.bounds.has_matched()
    }
}

pub(super) fn captures<const PACKED: bool, const LINKS: bool>(
    program: &Program,
    text: &[u8],
    at: usize,
    slots: &mut [usize],
) -> Option<Span> {
    let room = slots.first_chunk_mut().expect("room for the usual groups and a spare one");
    let mut seen = Eager { bounds: Bounds::NONE, slots: room };
    let searched = search::<PACKED, _>(program, text, at, &mut seen);
    seen.slots[EAGER_SLOTS - 1] = UNSET;
    if let Err(GaveUp(at)) = searched {
        return Task::leftmost(at).run(program, text, slots);
    }
    let (start, end) = seen.bounds.span()?;
    if LINKS && !seen.bounds.is_exact(start) {
        slots.fill(UNSET);
        return trail::captures::<PACKED>(program, text, start, slots);
    }
    Some((start, end))
}
