//! The strategy of last resort: every live state of the NFA takes each step, in order of preference
//! (Pike's machine, as in Cox, "Regular expression matching: the virtual machine approach").
//!
//! It works in a fixed array on the stack. A thread is its state and as many registers as there is
//! room for, so a match with more slots than that is run again for the rest.

use core::mem::swap;
use core::ops::Range;

use super::Routines;
use crate::layout::regex::{Header, MARKS, MOST_WORDS, Move, context};
use crate::run::regex::prefilter::Candidates;
use crate::run::regex::{Program, Span, UNSET};

pub(in crate::run::regex) const ROUTINES: Routines = Routines {
    earliest: |program, text, at| Some(Task::earliest(at).run(program, text, &mut [])?.1),
    find: |program, text, at| Task::leftmost(at).run(program, text, &mut []),
    captures: |program, text, at, slots| Task::leftmost(at).run(program, text, slots),
};

/// The sizes of array that there are below [`MOST_WORDS`].
const SMALL: usize = 1 << 9;
const MEDIUM: usize = 1 << 12;

pub(in crate::run::regex) type Simulate = fn(&Program, &[u8], Task, &mut [usize]) -> Option<Span>;

#[inline]
pub(in crate::run::regex) const fn sized_for(header: &Header) -> Option<Simulate> {
    match header.simulation_words() {
        _ if header.states == 0 => None,
        words if words <= SMALL => Some(simulate::<SMALL>),
        words if words <= MEDIUM => Some(simulate::<MEDIUM>),
        _ => Some(simulate::<MOST_WORDS>),
    }
}

/// Which match to look for.
#[derive(Clone, Copy)]
pub(in crate::run::regex) struct Task {
    at: usize,
    is_anchored: bool,
    is_hasty: bool,
}

impl Task {
    /// The leftmost-first match from `at` on.
    #[inline]
    pub(super) fn leftmost(at: usize) -> Task {
        Task { at, is_anchored: false, is_hasty: false }
    }

    /// The preferred match that starts at `at`.
    #[inline]
    pub(super) fn anchored(at: usize) -> Task {
        Task { is_anchored: true, ..Task::leftmost(at) }
    }

    /// The match that ends first.
    #[inline]
    pub(super) fn earliest(at: usize) -> Task {
        Task { is_hasty: true, ..Task::leftmost(at) }
    }

    #[inline]
    pub(super) fn run(
        mut self,
        program: &Program,
        text: &[u8],
        slots: &mut [usize],
    ) -> Option<Span> {
        self.is_anchored |= program.header.is_anchored;
        if !self.is_anchored {
            // Most texts have no candidate, and need not pay for clearing the array.
            self.at = Candidates::new(program).next(text, self.at)?.0;
        }
        let used = slots.len().min(2 * program.header.groups);
        let slots = &mut slots[..used];
        program.simulate.expect("the tables of a DFA that may give up")(program, text, self, slots)
    }
}

fn simulate<const WORDS: usize>(
    program: &Program,
    text: &[u8],
    task: Task,
    slots: &mut [usize],
) -> Option<Span> {
    passes(program, text, task, slots, &mut [0; WORDS])
}

/// Register zero is where the match starts, and the others are the slots.
#[inline]
fn passes(
    program: &Program,
    text: &[u8],
    mut task: Task,
    slots: &mut [usize],
    words: &mut [usize],
) -> Option<Span> {
    let (marks, words) = words.split_at_mut(program.header.states.div_ceil(MARKS));
    let (threads, registers) = (program.header.threads, 1 + slots.len());
    let per_pass = words.len() / (2 * threads + 1) - 1;
    let mut span = (0, 0);
    for first in (0..registers).step_by(per_pass) {
        let carried = first..registers.min(first + per_pass);
        let (best, lists) = words.split_at_mut(1 + carried.len());
        let (live, next) = lists.split_at_mut(threads * best.len());
        let mut machine = Machine { program, carried: carried.clone(), marks, live, next, best };
        span.1 = machine.run(text, task)?;
        for (register, &value) in carried.zip(&best[1..]) {
            *register.checked_sub(1).map_or(&mut span.0, |slot| &mut slots[slot]) = value;
        }
        task = Task::anchored(span.0);
    }
    Some(span)
}

struct Machine<'a> {
    program: &'a Program,
    /// The registers of this pass.
    carried: Range<usize>,
    /// The states in `next`. None is marked between steps.
    marks: &'a mut [usize],
    live: &'a mut [usize],
    next: &'a mut [usize],
    /// The thread that matched last.
    best: &'a mut [usize],
}

impl Machine<'_> {
    /// Where the match ends.
    #[inline]
    fn run(&mut self, text: &[u8], task: Task) -> Option<usize> {
        let (columns, mut candidates) = (&self.program.columns, Candidates::new(self.program));
        let (mut at, mut live, mut end, mut until) = (task.at, 0, None, None);
        let mut before = columns.side(columns.before(text, at));
        loop {
            let spawns = end.is_none() && (!task.is_anchored || at == task.at);
            if live == 0 && !spawns {
                return end;
            }
            if live == 0 && !task.is_anchored && until < Some(at) {
                let candidate = candidates.next(text, at)?;
                (at, until) = (candidate.0, Some(candidate.1));
                before = columns.side(columns.before(text, at));
            }
            let (column, width) =
                if at < text.len() { columns.at(text, at) } else { (columns.edge, 0) };
            let (after, has_matched) = (columns.side(column), &mut false);
            live = self.step(live, spawns, at, column, context(before, after), has_matched);
            if *has_matched {
                end = Some(at);
            }
            if width == 0 || (*has_matched && task.is_hasty) {
                return end;
            }
            (at, before) = (at + width, after);
        }
    }

    /// Moves the threads in the first `live` words, and then a new one if it `spawns`, up to the
    /// first that matches. Gives the words of the threads that are left.
    #[inline]
    fn step(
        &mut self,
        live: usize,
        spawns: bool,
        at: usize,
        column: usize,
        context: u64,
        has_matched: &mut bool,
    ) -> usize {
        let Machine { program, carried, marks, next, best, .. } = self;
        let (stride, mut filled) = (best.len(), 0);
        let threads = self.live[..live].chunks_exact(stride).map(Some);
        'threads: for thread in threads.chain(spawns.then_some(None)) {
            let moves = program.moves.get(thread.map_or(0, |thread| thread[0]));
            for words in moves.as_chunks().0 {
                let way = Move::read(words);
                let state = way.next as usize;
                let successor = if way.contexts & context == 0 {
                    continue;
                } else if way.next == Move::ACCEPT {
                    *has_matched = true;
                    &mut **best
                } else if way.word as usize == column / 64
                    && way.mask >> (column % 64) & 1 == 1
                    && marks[state / MARKS] >> (state % MARKS) & 1 == 0
                {
                    marks[state / MARKS] |= 1 << (state % MARKS);
                    filled += stride;
                    &mut next[filled - stride..filled]
                } else {
                    continue;
                };
                successor[0] = state;
                for (place, register) in (1..stride).zip(carried.clone()) {
                    let fresh = if register == 0 { at } else { UNSET };
                    successor[place] = thread.map_or(fresh, |thread| thread[place]);
                }
                if way.tags != 0 {
                    for &slot in program.tags.get(way.tags as usize) {
                        let register = 1 + u32::from_le_bytes(slot) as usize;
                        if carried.contains(&register) {
                            successor[1 + register - carried.start] = at;
                        }
                    }
                }
                if *has_matched {
                    break 'threads;
                }
            }
        }
        for thread in next[..filled].chunks_exact(stride) {
            marks[thread[0] / MARKS] = 0;
        }
        swap(&mut self.live, &mut self.next);
        filled
    }
}
