//! The bytes that can stand at each offset after a cut.
//!
//! Paths through the NFA are sorted into Teddy's eight buckets, so that `ab|cd` need not let "ad" pass:
//!
//! ```text
//!                  offset 0   offset 1
//! buckets 0 to 3   a          b
//! buckets 4 to 7   c          d
//! ```
//!
//! A path starts in all of them, and at each choice they are shared out among its moves. It always
//! keeps one, and the first that it keeps has its byte at every offset.

use super::bytes::{ByteSet, Nybbles, Spellings};
use crate::compile::regex::nfa::{TaggedMove, TaggedNfa, TaggedState};
use crate::util::budget::Budget;
use crate::util::intern::Lists;

pub(super) const BUCKETS: u32 = 8;

/// The work after which a window is left shallower than it could be. A regex does not need one, so
/// this is not charged to its limits.
const MOST_WORK: u64 = 1_000_000;
const MOVE_COST: usize = 16;

pub(super) struct Window {
    pub(super) offsets: Vec<Offset>,
    /// A bit for each bucket that is the first of some path.
    pub(super) first_buckets: u8,
    /// The first bytes of each character in turn, as far as every match has one. It is empty where
    /// the window spells a text, which a run would make poor use of.
    pub(super) leads: Vec<ByteSet>,
}

#[derive(Clone, Copy)]
pub(super) struct Offset {
    pub(super) bytes: ByteSet,
    pub(super) nybbles: Nybbles,
    pub(super) buckets: [Nybbles; BUCKETS as usize],
}

impl Window {
    /// Every path from `state` must read at least `depth` bytes.
    pub(super) fn new(
        nfa: &TaggedNfa,
        state: TaggedState,
        depth: usize,
        spellings: &mut Spellings<'_>,
    ) -> Window {
        let (offsets, first_buckets) = offsets(nfa, state, depth, spellings);
        let is_letter =
            |at: &Offset| at.nybbles.low.count_ones() * at.nybbles.high.count_ones() <= 2;
        let is_text = offsets.iter().filter(|at| is_letter(at)).count() >= 3;
        let leads = if is_text { Vec::new() } else { leads(nfa, state, depth, spellings) };
        Window { offsets, first_buckets, leads }
    }
}

/// The moves of `state`, unless following them would take too long.
fn affordable_moves<'a>(
    nfa: &'a TaggedNfa,
    state: u32,
    budget: &mut Budget,
) -> Option<&'a [TaggedMove]> {
    let moves = nfa.moves(TaggedState(state));
    budget.spend(MOVE_COST * moves.len());
    (budget.work() <= MOST_WORK).then_some(moves)
}

fn offsets(
    nfa: &TaggedNfa,
    state: TaggedState,
    mut depth: usize,
    spellings: &mut Spellings<'_>,
) -> (Vec<Offset>, u8) {
    let buckets = [Nybbles::NONE; BUCKETS as usize];
    let mut offsets = vec![Offset { bytes: ByteSet::NONE, nybbles: Nybbles::NONE, buckets }; depth];
    let mut first_buckets = 1;
    let budget = &mut Budget::new(1);
    // A state, its offset, its first bucket and how many it has. They are breadth-first.
    let (mut paths, mut done) = (Lists::new(), 0);
    paths.intern(&[state.0, 0, 0, BUCKETS], budget);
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
                first_buckets |= 1 << first;
                for (offset, &(bytes, nybbles)) in offsets[at as usize..].iter_mut().zip(form) {
                    offset.bytes.add(bytes);
                    offset.nybbles.add(nybbles);
                    for bucket in &mut offset.buckets[first as usize..(first + count) as usize] {
                        bucket.add(nybbles);
                    }
                }
                if at as usize + form.len() < depth {
                    paths.intern(&[way.next.0, at + form.len() as u32, first, count], budget);
                }
            }
        }
    }
    offsets.truncate(depth);
    (offsets, first_buckets)
}

fn leads(
    nfa: &TaggedNfa,
    state: TaggedState,
    depth: usize,
    spellings: &mut Spellings<'_>,
) -> Vec<ByteSet> {
    let mut leads = vec![ByteSet::NONE; depth];
    let budget = &mut Budget::new(1);
    // A state, and how many characters lead to it. They are breadth-first.
    let (mut paths, mut done) = (Lists::new(), 0);
    paths.intern(&[state.0, 0], budget);
    while done < paths.len()
        && let &[state, at] = paths.get(done as u32)
        && (at as usize) < depth
    {
        done += 1;
        let moves = affordable_moves(nfa, state, budget);
        let Some(moves) =
            moves.filter(|moves| moves.iter().all(|way| way.next != TaggedState::ACCEPT))
        else {
            leads.truncate(at as usize);
            break;
        };
        for way in moves {
            for form in &spellings.of(way.set).forms {
                leads[at as usize].add(form[0].0);
            }
            paths.intern(&[way.next.0, at + 1], budget);
        }
    }
    leads
}
