//! Groups from a DFA: log its events on the way forwards, then follow the winning thread's
//! backlinks through them. This is the multi-pass TDFA of Borsotti and Trofimovich.
//!
//! In the [example](crate::layout::tagged_dfa) of `(a+)b` on "aab!", the log is positions 0 and 2,
//! and the match is at 3. That was thread 0's. At 2, thread 0 came from thread 0 and set slot 1. At
//! 0, thread 0 was spawned and set slot 0. So the match is 0..3, and its group 0..2.
//!
//! The log is a ring, since only the events of the match count. One with more than the ring holds is
//! walked again with a longer ring, and after that is left to the Pike VM.

use super::bounds::{Bounds, earliest};
use super::dfa::{DfaStrategy, Ring};
use super::routines::{Answer, Routines};
use super::walk::Observer;
use crate::layout::tagged_dfa::{Backlink, Transition};
use crate::run::regex::search::{Searcher, Span, UNSET};
use crate::run::regex::tables::Tables;

pub(super) const fn routines<D: DfaStrategy>() -> Routines {
    Routines { earliest: earliest::<D>, find: find::<D>, captures: captures::<D> }
}

/// A position, above the payload of the transition that was taken there.
#[derive(Clone, Copy)]
struct Event(u64);

impl Event {
    #[inline(always)]
    fn new(transition: Transition, at: usize) -> Event {
        Event((at as u64) << Transition::PAYLOAD_BITS | transition.payload() as u64)
    }

    #[inline(always)]
    fn position(self) -> usize {
        (self.0 >> Transition::PAYLOAD_BITS) as usize
    }

    #[inline(always)]
    fn first_backlink(self) -> usize {
        (self.0 % (1 << Transition::PAYLOAD_BITS)) as usize
    }
}

/// The `events_before_match` of a search that has seen none.
const NO_MATCH: usize = usize::MAX;

struct Log<'a> {
    ring: &'a mut Ring,
    events: usize,
    /// The first event whose backlinks are still there.
    first_known: usize,
    /// The transition of the last match, and how many events came before it.
    last_match: Event,
    events_before_match: usize,
}

impl Observer for Log<'_> {
    #[inline(always)]
    fn see(&mut self, transition: Transition, at: usize) {
        let event = Event::new(transition, at);
        if transition.has(Transition::MATCH) {
            (self.last_match, self.events_before_match) = (event, self.events);
        }
        // A transition that is no event is overwritten by the next, which saves a branch.
        self.ring[self.events & (self.ring.len() - 1)] = event.0.to_le_bytes();
        self.events += transition.has(Transition::EVENT) as usize;
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.events_before_match != NO_MATCH
    }

    #[inline]
    fn forget(&mut self) {
        // The gap tells a match that came before this from one that comes right after it.
        self.events += 1;
        self.first_known = self.events;
    }
}

/// The log has lost an event of the match.
struct Overrun;

impl Log<'_> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn follow(
        &self,
        tables: &Tables,
        backlinks: &[u8],
        slots: &mut [usize],
    ) -> Result<Span, Overrun> {
        let (backlinks, _) = backlinks.as_chunks();
        let oldest = self.events.saturating_sub(self.ring.len() - 1).max(self.first_known);
        // The event at hand, how many came before it, and the backlink to take from its list.
        let (mut event, mut left, mut place) = (self.last_match, self.events_before_match, 0);
        if left < self.first_known {
            return Err(Overrun);
        }
        slots.fill(UNSET);
        loop {
            let word = u32::from_le_bytes(backlinks[event.first_backlink() + place]);
            let Backlink { source, tags } = Backlink::from_word(word);
            if tags != 0 && !slots.is_empty() {
                for slot in tables.slots(tags.into()) {
                    // Of a group in a loop, the last round counts, and that is met first.
                    if slots[slot] == UNSET {
                        slots[slot] = event.position();
                    }
                }
            }
            if source == Backlink::SPAWNED {
                return Ok((event.position(), self.last_match.position()));
            }
            if left <= oldest {
                return Err(Overrun);
            }
            left -= 1;
            event = Event(u64::from_le_bytes(self.ring[left & (self.ring.len() - 1)]));
            place = 1 + usize::from(source);
        }
    }
}

fn find<D: DfaStrategy>(tables: &Tables, search: &mut Searcher<'_>, slots: &mut [usize]) -> Answer {
    let Ok(mut dfa) = D::open(tables) else { return Answer::GaveUp };
    let mut seen = Bounds::NONE;
    let Ok(()) = dfa.search(tables, search, &mut seen) else { return Answer::GaveUp };
    match seen.span() {
        Some((bound, _)) if !seen.is_exact(bound) => {
            search.close_in(bound);
            trace(&mut dfa, tables, search, slots)
        }
        found => Answer::of(search, found),
    }
}

fn captures<D: DfaStrategy>(
    tables: &Tables,
    search: &mut Searcher<'_>,
    slots: &mut [usize],
) -> Answer {
    let Ok(mut dfa) = D::open(tables) else { return Answer::GaveUp };
    trace(&mut dfa, tables, search, slots)
}

/// Finds the match with a log, and follows it back.
#[inline(never)]
pub(super) fn trace<D: DfaStrategy>(
    dfa: &mut D,
    tables: &Tables,
    search: &mut Searcher<'_>,
    slots: &mut [usize],
) -> Answer {
    let position_bits = u64::BITS - Transition::PAYLOAD_BITS;
    assert!(
        search.text.len() as u64 >> position_bits == 0,
        "cannot trace a match in a text of 1 TiB"
    );
    // How many events the last attempt had, if they overran its ring.
    let mut overrun = None;
    let outcome = D::with_short_ring(tables, search.is_resumed, |ring| {
        log_and_follow(dfa, tables, search, slots, ring, &mut overrun)
    });
    let Some(events) = overrun.take() else { return outcome };
    let outcome = D::with_long_ring(tables, events, |ring| {
        log_and_follow(dfa, tables, search, slots, ring, &mut overrun)
    });
    if overrun.is_none() {
        return outcome;
    }
    // The DFA saves the Pike VM the text before the match.
    let mut seen = Bounds::NONE;
    if dfa.search(tables, search, &mut seen).is_ok() {
        let (bound, _) = seen.span().expect("the match that overran");
        search.close_in(bound);
        search.is_anchored = seen.is_exact(bound);
    }
    Answer::GaveUp
}

#[inline(never)]
fn log_and_follow<D: DfaStrategy>(
    dfa: &mut D,
    tables: &Tables,
    search: &mut Searcher<'_>,
    slots: &mut [usize],
    ring: &mut Ring,
    overrun: &mut Option<usize>,
) -> Answer {
    let mut log = Log {
        ring,
        events: 0,
        first_known: 0,
        last_match: Event(0),
        events_before_match: NO_MATCH,
    };
    let Ok(()) = dfa.search(tables, search, &mut log) else { return Answer::GaveUp };
    if !log.has_matched() {
        return Answer::NoMatch;
    }
    match log.follow(tables, dfa.backlinks(tables), slots) {
        Ok(span) => Answer::of(search, Some(span)),
        Err(Overrun) => {
            *overrun = Some(log.events);
            Answer::GaveUp
        }
    }
}
