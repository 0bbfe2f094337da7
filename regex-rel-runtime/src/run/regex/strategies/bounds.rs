//! Where a match ends and starts, from the flags of the transitions alone.

use super::dfa::DfaStrategy;
use super::routines::{Answer, GaveUp};
use super::walk::Observer;
use crate::layout::tagged_dfa::Transition;
use crate::run::regex::search::{Searcher, Span};
use crate::run::regex::tables::Tables;

const MATCH: u8 = Transition::MATCH;
const BORN: u8 = Transition::BORN;
const LOST: u8 = Transition::LOST;

/// Notes only whether and where the first match ends.
struct Earliest(Option<usize>);

impl Observer for Earliest {
    const IS_EARLIEST: bool = true;

    #[inline(always)]
    fn see(&mut self, transition: Transition, at: usize) {
        if transition.has(MATCH) {
            self.0 = Some(at);
        }
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.0.is_some()
    }
}

pub(super) fn earliest<D: DfaStrategy>(
    tables: &Tables,
    search: &mut Searcher<'_>,
    _: &mut [usize],
) -> Answer {
    let mut seen = Earliest(None);
    match D::open(tables).and_then(|mut dfa| dfa.search(tables, search, &mut seen)) {
        Ok(()) => seen.0.map_or(Answer::NoMatch, Answer::Match),
        Err(GaveUp) => Answer::GaveUp,
    }
}

/// For each mix of the flags that bound a match, one past where it was last seen, or else zero.
/// A store for each step is cheaper than a test of each flag.
pub(super) struct Bounds([usize; 8]);

impl Bounds {
    pub(super) const NONE: Bounds = Bounds([0; 8]);

    /// One past the last position that had either mix of flags.
    #[inline(always)]
    fn last(&self, one: u8, other: u8) -> usize {
        self.0[one as usize].max(self.0[other as usize])
    }

    /// A position that the match starts no earlier than, and its end.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn span(&self) -> Option<Span> {
        let end = self.last(MATCH, MATCH | BORN).max(self.0[(MATCH | LOST) as usize]);
        let end = end.checked_sub(1)?;
        Some((self.last(BORN, BORN | MATCH) - 1, end))
    }

    /// Whether the match is sure to start at `start`, which [`Bounds::span`] gave.
    #[inline(always)]
    pub(super) fn is_exact(&self, start: usize) -> bool {
        self.last(LOST, LOST | MATCH) <= start
    }
}

impl Observer for Bounds {
    #[inline(always)]
    fn see(&mut self, transition: Transition, at: usize) {
        self.0[(transition.flags() & (MATCH | BORN | LOST)) as usize] = at + 1;
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.span().is_some()
    }
}
