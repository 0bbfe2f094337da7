//! The bytes that can stand at each offset after a cut.
//!
//! Paths through the NFA are sorted into eight buckets, so that `ab|cd` need not let `ad` pass. A
//! path starts in all of them, and at each choice they are shared out among its moves. It always
//! keeps one, and that bucket has its byte at every offset.

use super::bytes::{ByteSet, Halves, Spellings};
use crate::compile::regex::nfa::{ACCEPT, Move, Nfa, StateId};
use crate::util::budget::Budget;
use crate::util::intern::Lists;

pub(super) const BUCKETS: u32 = 8;

/// The work after which a window is left shallower than it could be. A regex does not need one, so
/// this is not charged to its limits.
const MOST_WORK: u64 = 1_000_000;
const MOVE_COST: usize = 16;

pub(super) struct Window {
    pub(super) offsets: Vec<Offset>,
    /// The first bytes of each character in turn, as far as every match has one.
    pub(super) leads: Vec<ByteSet>,
}

#[derive(Clone, Copy)]
pub(super) struct Offset {
    pub(super) bytes: ByteSet,
    pub(super) buckets: [Halves; BUCKETS as usize],
}

impl Window {
    /// Every path from `state` must read at least `depth` bytes.
    pub(super) fn new(
        nfa: &Nfa,
        state: StateId,
        depth: usize,
        spellings: &mut Spellings<'_>,
    ) -> Window {
        Window {
            offsets: offsets(nfa, state, depth, spellings),
            leads: leads(nfa, state, depth, spellings),
        }
    }
}

/// The moves of `state`, unless following them would take too long.
fn affordable_moves<'a>(nfa: &'a Nfa, state: StateId, budget: &mut Budget) -> Option<&'a [Move]> {
    budget.spend(MOVE_COST * nfa.moves(state).len());
    (budget.work() <= MOST_WORK).then(|| nfa.moves(state))
}

fn offsets(
    nfa: &Nfa,
    state: StateId,
    mut depth: usize,
    spellings: &mut Spellings<'_>,
) -> Vec<Offset> {
    let empty = Offset { bytes: ByteSet::NONE, buckets: [Halves::NONE; BUCKETS as usize] };
    let (mut offsets, budget) = (vec![empty; depth], &mut Budget::new(1));
    // A state, its offset, its first bucket and how many it has. They are breadth-first.
    let (mut paths, mut done) = (Lists::new(), 0);
    paths.intern(&[state, 0, 0, BUCKETS], budget);
    while done < paths.len()
        && let &[state, at, first, count] = paths.get(done as u32)
    {
        done += 1;
        let Some(moves) = affordable_moves(nfa, state, budget) else {
            depth = depth.min(at as usize);
            continue;
        };
        // Forms get buckets of their own if there are enough, and otherwise moves do.
        let (mut forms, mut place) = (0, 0);
        for way in moves {
            forms += spellings.of(way.set).forms.len();
        }
        for (number, way) in moves.iter().enumerate() {
            for form in &spellings.of(way.set).forms {
                let (this, all) =
                    if forms <= count as usize { (place, forms) } else { (number, moves.len()) };
                let share = |place: usize| first + (place * count as usize / all) as u32;
                let (first, count) = (share(this), (share(this + 1) - share(this)).max(1));
                place += 1;
                for (offset, &(bytes, halves)) in offsets[at as usize..].iter_mut().zip(form) {
                    offset.bytes.add(bytes);
                    for bucket in &mut offset.buckets[first as usize..(first + count) as usize] {
                        bucket.low |= halves.low;
                        bucket.high |= halves.high;
                    }
                }
                if at as usize + form.len() < depth {
                    paths.intern(&[way.next, at + form.len() as u32, first, count], budget);
                }
            }
        }
    }
    offsets.truncate(depth);
    offsets
}

fn leads(nfa: &Nfa, state: StateId, depth: usize, spellings: &mut Spellings<'_>) -> Vec<ByteSet> {
    let (mut leads, budget) = (vec![ByteSet::NONE; depth], &mut Budget::new(1));
    // A state, and how many characters lead to it. They are breadth-first.
    let (mut paths, mut done) = (Lists::new(), 0);
    paths.intern(&[state, 0], budget);
    while done < paths.len()
        && let &[state, at] = paths.get(done as u32)
        && (at as usize) < depth
    {
        done += 1;
        let moves = affordable_moves(nfa, state, budget);
        let Some(moves) = moves.filter(|moves| moves.iter().all(|way| way.next != ACCEPT)) else {
            leads.truncate(at as usize);
            break;
        };
        for way in moves {
            for form in &spellings.of(way.set).forms {
                leads[at as usize].add(form[0].0);
            }
            paths.intern(&[way.next, at + 1], budget);
        }
    }
    leads
}
