//! The strategy of last resort: every live state of the NFA takes each step, in order of preference
//! (Pike's machine, as in Cox, "Regular expression matching: the virtual machine approach").
//!
//! It works in a fixed array on the stack. A thread is its state and as many registers as there is
//! room for, so a match with more slots than that is run again for the rest.

use core::mem::swap;
use core::ops::Range;

use crate::layout::regex::{Field, MARKS, MOST_WORDS, Move, context, pike_vm_words};
use crate::run::regex::search::{Searcher, UNSET};
use crate::run::regex::tables::Tables;

/// The sizes of array that there are below [`MOST_WORDS`].
const SMALL: usize = 1 << 9;
const MEDIUM: usize = 1 << 12;

/// Which match to look for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::run::regex) enum Goal {
    /// The one that ends first.
    Earliest,
    /// The leftmost-first one.
    Preferred,
}

/// Gives the end of the match, and moves the search to its start.
pub(in crate::run::regex) type Simulate =
    fn(&Tables, &mut Searcher<'_>, Goal, &mut [usize]) -> Option<usize>;

/// The machine for an NFA of so many states and live threads, if there is an NFA.
#[inline]
pub(in crate::run::regex) const fn sized_for(states: usize, threads: usize) -> Option<Simulate> {
    match pike_vm_words(states, threads) {
        _ if states == 0 => None,
        ..=SMALL => Some(simulate::<SMALL>),
        words if words <= MEDIUM => Some(simulate::<MEDIUM>),
        _ => Some(simulate::<MOST_WORDS>),
    }
}

fn simulate<const WORDS: usize>(
    tables: &Tables,
    search: &mut Searcher<'_>,
    goal: Goal,
    slots: &mut [usize],
) -> Option<usize> {
    passes(tables, search, goal, slots, &mut [0; WORDS])
}

/// Register zero is where the match starts, and the others are the slots.
#[inline]
fn passes(
    tables: &Tables,
    search: &mut Searcher<'_>,
    goal: Goal,
    slots: &mut [usize],
    words: &mut [usize],
) -> Option<usize> {
    search.is_anchored |= tables.get(Field::IsAnchored) != 0;
    let (marks, words) = words.split_at_mut(tables.get(Field::States).div_ceil(MARKS));
    let (threads, registers) = (tables.get(Field::Threads), 1 + slots.len());
    let per_pass = words.len() / (2 * threads + 1) - 1;
    let (mut span, mut first) = ((0, 0), 0);
    while first < registers {
        let carried = first..registers.min(first + per_pass);
        let (best, lists) = words.split_at_mut(1 + carried.len());
        let (live, next) = lists.split_at_mut(threads * best.len());
        let mut machine = Machine { tables, carried: carried.clone(), marks, live, next, best };
        span.1 = machine.run(search, goal)?;
        for register in carried {
            let place = if register == 0 { &mut span.0 } else { &mut slots[register - 1] };
            *place = best[1 + register - first];
        }
        (search.at, search.is_anchored) = (span.0, true);
        first += per_pass;
    }
    Some(span.1)
}

struct Machine<'a> {
    tables: &'a Tables,
    /// The registers of this pass.
    carried: Range<usize>,
    /// The states in `next`. None is marked between steps.
    marks: &'a mut [usize],
    /// The threads before and after a step: each a state, then its registers.
    live: &'a mut [usize],
    next: &'a mut [usize],
    /// The thread that matched last.
    best: &'a mut [usize],
}

impl Machine<'_> {
    /// Where the match ends.
    #[inline]
    fn run(&mut self, search: &mut Searcher<'_>, goal: Goal) -> Option<usize> {
        let (tables, text) = (self.tables, search.text);
        let (mut at, mut live, mut end) = (search.at, 0, None);
        let mut before = tables.side(tables.class_before(text, at));
        loop {
            let spawns = end.is_none() && (!search.is_anchored || at == search.at);
            if live == 0 && !spawns {
                return end;
            }
            if live == 0 && !search.is_anchored && at > search.until {
                search.skip_from(tables, at)?;
                at = search.at;
                before = tables.side(tables.class_before(text, at));
            }
            let (class, width) = tables.class_at(text, at);
            let has_matched;
            let after = tables.side(class);
            (live, has_matched) = self.step(live, spawns, at, class, context(before, after));
            if has_matched {
                end = Some(at);
            }
            if width == 0 || (has_matched && goal == Goal::Earliest) {
                return end;
            }
            (at, before) = (at + width, after);
        }
    }

    /// Moves the threads in the first `live` words, and then a new one if it `spawns`, up to the
    /// first that matches. Gives the words of the threads that are left, and whether one matched.
    #[inline]
    fn step(
        &mut self,
        live: usize,
        spawns: bool,
        at: usize,
        class: usize,
        context: u64,
    ) -> (usize, bool) {
        let Machine { tables, carried, marks, next, best, .. } = self;
        let (nfa, stride) = (tables.nfa(), best.len());
        let (mut done, mut filled, mut has_matched) = (0, 0, false);
        while !has_matched && (done < live || (done == live && spawns)) {
            let thread = if done < live { Some(&self.live[done..done + stride]) } else { None };
            done += stride;
            for way in nfa.open(thread.map_or(0, |thread| thread[0]), context, class) {
                let state = way.next as usize;
                has_matched = way.next == Move::ACCEPT;
                let successor = if has_matched {
                    &mut **best
                } else if marks[state / MARKS] >> (state % MARKS) & 1 == 0 {
                    marks[state / MARKS] |= 1 << (state % MARKS);
                    filled += stride;
                    &mut next[filled - stride..filled]
                } else {
                    continue;
                };
                successor[0] = state;
                for place in 1..stride {
                    let fresh = if place == 1 && carried.start == 0 { at } else { UNSET };
                    successor[place] = thread.map_or(fresh, |thread| thread[place]);
                }
                if way.tags != 0 && carried.end > 1 {
                    for slot in tables.slots(way.tags as usize) {
                        if carried.contains(&(1 + slot)) {
                            successor[2 + slot - carried.start] = at;
                        }
                    }
                }
                if has_matched {
                    break;
                }
            }
        }
        for thread in next[..filled].chunks_exact(stride) {
            marks[thread[0] / MARKS] = 0;
        }
        swap(&mut self.live, &mut self.next);
        (filled, has_matched)
    }
}
