//! Groups from a DFA: note its events on the way forwards, then follow the winning thread's links
//! back through them (the multi-pass TDFA of Borsotti and Trofimovich, "A closer look at TDFA").
//!
//! The events are kept in a ring on the stack. A match with more than it holds gets the largest,
//! and then the simulation.

use super::dfa::{Bounds, GaveUp, Observer, search};
use super::simulation::Task;
use crate::layout::regex::{Cell, LONG_RING, Link};
use crate::run::regex::{Program, Span, UNSET};

/// The rings below [`LONG_RING`]. Clearing one takes as long as a short match does, so a search from
/// the middle of a text, which is likely to be one of many, starts with the smallest.
const TINY_RING: usize = 32;
const SHORT_RING: usize = 128;

/// A position, above the 16 bits of the number of the links that were taken there.
type Event = u64;

/// The `events_before_match` of a search that has seen none.
const NO_MATCH: usize = usize::MAX;

struct Trail<'a> {
    /// Its length is a power of two.
    ring: &'a mut [Event],
    events: usize,
    /// The step of the last match, and how many events came before it.
    last_match: Event,
    events_before_match: usize,
}

impl Observer for Trail<'_> {
    #[inline(always)]
    fn see(&mut self, cell: Cell, at: usize) {
        let event = (at as u64) << 16 | cell.links as u64;
        if cell.flags & Cell::MATCH != 0 {
            (self.last_match, self.events_before_match) = (event, self.events);
        }
        // A step that is no event is overwritten by the next, which saves a branch.
        self.ring[self.events & (self.ring.len() - 1)] = event;
        self.events += (cell.flags & Cell::EVENT != 0) as usize;
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.events_before_match != NO_MATCH
    }
}

/// The ring has lost an event of the match.
struct Overrun;

impl Trail<'_> {
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn follow(&self, program: &Program, slots: &mut [usize]) -> Result<Span, Overrun> {
        let (mut event, mut left, mut place) = (self.last_match, self.events_before_match, 0);
        let oldest = self.events.saturating_sub(self.ring.len() - 1);
        loop {
            let at = (event >> 16) as usize;
            let link = Link::read(&program.links.get(event as u16 as usize)[place]);
            if link.tags != 0 {
                for &slot in program.tags.get(link.tags.into()) {
                    // Of a group in a loop, the last round counts, and that is met first.
                    if let Some(slot @ &mut UNSET) =
                        slots.get_mut(u32::from_le_bytes(slot) as usize)
                    {
                        *slot = at;
                    }
                }
            }
            if link.source == Link::SPAWNED {
                return Ok((at, (self.last_match >> 16) as usize));
            }
            if left <= oldest {
                return Err(Overrun);
            }
            left -= 1;
            (event, place) = (self.ring[left & (self.ring.len() - 1)], 1 + link.source as usize);
        }
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn trace<const PACKED: bool>(
    program: &Program,
    text: &[u8],
    at: usize,
    slots: &mut [usize],
    ring: &mut [Event],
) -> Result<Option<Span>, Overrun> {
    let mut trail = Trail { ring, events: 0, last_match: 0, events_before_match: NO_MATCH };
    match search::<PACKED, _>(program, text, at, &mut trail) {
        Ok(()) if trail.has_matched() => trail.follow(program, slots).map(Some),
        Ok(()) => Ok(None),
        Err(GaveUp(at)) => Ok(Task::leftmost(at).run(program, text, slots)),
    }
}

#[inline(never)]
pub(super) fn captures<const PACKED: bool>(
    program: &Program,
    text: &[u8],
    at: usize,
    slots: &mut [usize],
) -> Option<Span> {
    let ring: &mut [Event] = if at == 0 { &mut [0; SHORT_RING] } else { &mut [0; TINY_RING] };
    trace::<PACKED>(program, text, at, slots, ring)
        .unwrap_or_else(|Overrun| captures_of_long_match::<PACKED>(program, text, at, slots))
}

/// The slots that an overrun left are right, as far as they are set.
#[inline(never)]
fn captures_of_long_match<const PACKED: bool>(
    program: &Program,
    text: &[u8],
    at: usize,
    slots: &mut [usize],
) -> Option<Span> {
    trace::<PACKED>(program, text, at, slots, &mut [0; LONG_RING]).unwrap_or_else(|Overrun| {
        // The DFA saves the simulation the text before the match.
        let mut seen = Bounds::NONE;
        let task = match search::<PACKED, _>(program, text, at, &mut seen) {
            Ok(()) => match seen.span()? {
                (start, _) if seen.is_exact(start) => Task::anchored(start),
                (bound, _) => Task::leftmost(bound),
            },
            Err(GaveUp(at)) => Task::leftmost(at),
        };
        task.run(program, text, slots)
    })
}
