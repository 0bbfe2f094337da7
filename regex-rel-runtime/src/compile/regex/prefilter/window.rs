//! The bytes that can stand at each offset after a cut.
//!
//! They are kept apart by *path* through the NFA, so that `ab|cd` need not let "ad" pass:
//!
//! ```text
//!                 offset 0   offset 1
//! paths 0 to 31   a          b
//! paths 32 to 63  c          d
//! ```
//!
//! A walk starts with all the numbers for paths, and at each choice they are shared out among its
//! moves. Once it has only one left, its choices are no longer kept apart.

use super::bytes::{ByteSet, Nybbles, Spellings};
use super::cuts::Cut;
use crate::compile::regex::nfa::{TaggedMove, TaggedNfa, TaggedState};
use crate::layout::prefilter::WINDOW;
use crate::util::bits::ones;
use crate::util::budget::Budget;
use crate::util::intern::Lists;

const PATHS: u32 = u64::BITS;

/// The work after which a window is left shallower than it could be. A regex does not need one, so
/// this is not charged to its limits.
const MOST_WORK: u64 = 1_000_000;
const MOVE_COST: usize = 16;
const MOST_COMPARED: usize = 256;

pub(super) struct Window {
    pub(super) offsets: Vec<Offset>,
    /// How many of the offsets every match has.
    pub(super) depth: usize,
    pub(super) paths: Vec<Path>,
    /// The first bytes of each character in turn, as far as every match has one. It is empty where
    /// the window spells a text, which a run would make poor use of.
    pub(super) leads: Vec<ByteSet>,
}

#[derive(Clone, Copy)]
pub(super) struct Offset {
    pub(super) bytes: ByteSet,
    pub(super) nybbles: Nybbles,
}

/// The bytes of some matches at each offset.
pub(super) type Path = [Nybbles; WINDOW];

impl Window {
    /// The window of `cut`, at which the NFA is in `state`.
    pub(super) fn new(
        nfa: &TaggedNfa,
        state: TaggedState,
        cut: Cut,
        spellings: &mut Spellings<'_>,
    ) -> Window {
        /// The most bytes at an offset that is taken to be a letter of some words.
        const FEW: u32 = 6;

        let (offsets, paths) = offsets(nfa, state, cut.full_depth, spellings);
        let is_letter = |at: &&Offset| at.bytes.len() <= FEW;
        let is_text = offsets.iter().filter(is_letter).count() >= 3;
        let leads = if is_text { Vec::new() } else { leads(nfa, state, cut.depth, spellings) };
        Window { depth: cut.depth.min(offsets.len()), offsets, paths, leads }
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
) -> (Vec<Offset>, Vec<Path>) {
    let mut offsets = vec![Offset { bytes: ByteSet::NONE, nybbles: Nybbles::NONE }; depth];
    // Some paths, a bit each, and bytes that they have at an offset. The lowest of any such range of
    // paths stands for the rest.
    let mut findings = Vec::new();
    let mut lowest_paths = 1_u64;
    let budget = &mut Budget::new(1);
    // A state, its offset, its first path and how many it has. They are breadth-first.
    let (mut walks, mut done) = (Lists::new(), 0);
    walks.intern(&[state.0, 0, 0, PATHS], budget);
    let mut moves = Vec::new();
    while done < walks.len()
        && let &[state, at, first, count] = walks.get(done as u32)
    {
        done += 1;
        let Some(all) = affordable_moves(nfa, state, budget) else {
            depth = depth.min(at as usize);
            continue;
        };
        moves.clear();
        // A state with assertions has much the same moves in each kind of context.
        let has_repeats = nfa.is_conditional[state as usize] && all.len() <= MOST_COMPARED;
        for way in all {
            if !has_repeats || !moves.contains(&(way.next.0, way.set)) {
                moves.push((way.next.0, way.set));
            }
        }
        // Forms get paths of their own if there are enough, and otherwise moves do.
        let (mut forms, mut place) = (0, 0);
        for &(next, set) in &moves {
            forms += spellings.after(TaggedState(next), set).forms.len();
        }
        for (number, &(next, set)) in moves.iter().enumerate() {
            for form in &spellings.after(TaggedState(next), set).forms {
                let (this, all) =
                    if forms <= count as usize { (place, forms) } else { (number, moves.len()) };
                let share = |place: usize| first + (place * count as usize / all) as u32;
                let (first, count) = (share(this), (share(this + 1) - share(this)).max(1));
                place += 1;
                lowest_paths |= 1 << first;
                for (offset, &(bytes, nybbles)) in (at as usize..offsets.len()).zip(form) {
                    offsets[offset].bytes.add(bytes);
                    offsets[offset].nybbles.add(nybbles);
                    findings.push((u64::MAX >> (PATHS - count) << first, offset, nybbles));
                }
                if at as usize + form.len() < depth {
                    walks.intern(&[next, at + form.len() as u32, first, count], budget);
                }
            }
        }
    }
    offsets.truncate(depth);

    let mut paths = vec![[Nybbles::NONE; WINDOW]; lowest_paths.count_ones() as usize];
    for (range, offset, nybbles) in findings {
        for path in ones(range & lowest_paths) {
            paths[(lowest_paths % (1 << path)).count_ones() as usize][offset].add(nybbles);
        }
    }
    (offsets, paths)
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
