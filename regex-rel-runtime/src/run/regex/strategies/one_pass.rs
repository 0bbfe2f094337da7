//! Groups from a DFA whose first thread sets the slots as it goes, as in RE2's one-pass matcher.
//!
//! In `(\d+)\.(\d+)`, the first thread either matches or dies with all the others, so each
//! transition can name the slots that it sets. The macro makes sure that a match sets again any slot
//! that a failed thread has set. If a thread that started later takes the lead, as it does in
//! `(\d{2})\.` on "123.", the slots are found from backlinks instead.

use super::backlinks;
use super::bounds::Bounds;
use super::dfa::DfaStrategy;
use super::routines::{Answer, Routines};
use super::walk::Observer;
use crate::layout::regex::ONE_PASS_SLOTS;
use crate::layout::tagged_dfa::Transition;
use crate::run::regex::search::{Searcher, UNSET};
use crate::run::regex::tables::Tables;

pub(super) const fn routines<D: DfaStrategy>() -> Routines {
    Routines { captures: captures::<D>, ..backlinks::routines::<D>() }
}

struct OnePass {
    bounds: Bounds,
    slots: [usize; ONE_PASS_SLOTS],
}

impl Observer for OnePass {
    const IS_ONE_PASS: bool = true;

    #[inline(always)]
    fn see(&mut self, transition: Transition, at: usize) {
        self.bounds.see(transition, at);
        // `Transition::NO_SLOT` falls on the spare one, which saves a branch.
        let slots = transition.payload() as usize;
        self.slots[slots % ONE_PASS_SLOTS] = at;
        self.slots[(slots >> u8::BITS) % ONE_PASS_SLOTS] = at;
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.bounds.has_matched()
    }
}

fn captures<D: DfaStrategy>(
    tables: &Tables,
    search: &mut Searcher<'_>,
    slots: &mut [usize],
) -> Answer {
    let Ok(mut dfa) = D::open(tables) else { return Answer::GaveUp };
    let mut seen = OnePass { bounds: Bounds::NONE, slots: [UNSET; ONE_PASS_SLOTS] };
    let Ok(()) = dfa.search(tables, search, &mut seen) else { return Answer::GaveUp };
    let Some((start, end)) = seen.bounds.span() else { return Answer::NoMatch };
    if !seen.bounds.is_exact(start) {
        search.close_in(start);
        return backlinks::trace(&mut dfa, tables, search, slots);
    }
    slots.copy_from_slice(&seen.slots[..slots.len()]);
    Answer::of(search, Some((start, end)))
}
