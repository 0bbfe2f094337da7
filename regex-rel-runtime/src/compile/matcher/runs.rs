//! Finds classes of bytes whose long runs a matcher can skip instead of stepping through.
//!
//! A block can be dropped from the front of a run if the DFA ends in the same state without it.
//! That is so for a state that loops on itself (`[a-z]*`), for a cycle whose length divides the
//! block's (base64), and for states that only remember their last few characters (`(a|b)*abb`),
//! so long as the run's last block is still stepped.

use super::is_settled;
use crate::automata::dfa::Dfa;
use crate::compile::ranges::{ByteRange, Members, biased, gaps};
use crate::layout::kernels::ranges::BLOCK;
use crate::util::budget::Budget;
use crate::util::intern::Lists;

/// Bounds on what is looked at and kept. They limit the work here, and the matcher's at each stride.
const MOST_ENTRIES: usize = 1 << 15;
const MOST_GAPS: usize = 12;
const MOST_RUNS: usize = 6;

pub(super) struct Run {
    pub(super) states: Vec<u32>,
    /// The ranges of the bytes that end it.
    gaps: Vec<ByteRange>,
    /// How many bytes it takes.
    breadth: u32,
    remembers: bool,
}

impl Run {
    /// Appends the run as [`Runs`](crate::run::matcher::kernels::Runs) reads it.
    ///
    /// The matcher takes every number from the first state's to the last's for a state of the run.
    /// So they must be neighbours in the [`Order`](super::Order), whose numbers are `scale` apart.
    pub(super) fn encode(&self, number: impl Fn(u32) -> u32, scale: u32, into: &mut Vec<u8>) {
        debug_assert!(
            self.states.windows(2).all(|pair| number(pair[0]) + scale == number(pair[1]))
        );
        let (first, last) = (number(self.states[0]), number(self.states[self.states.len() - 1]));
        let stepped = if self.remembers { BLOCK as u32 } else { 0 };
        for field in [first, last, self.gaps.len().div_ceil(2) as u32, stepped] {
            into.extend_from_slice(&field.to_le_bytes());
        }
        for at in 0..self.gaps.len().next_multiple_of(2) {
            into.extend_from_slice(&biased(self.gaps[at % self.gaps.len()]));
        }
    }
}

/// The broadest runs, broadest first. They share no state.
pub(super) fn find(dfa: &Dfa, members: &Members) -> Vec<Run> {
    if dfa.table.len() > MOST_ENTRIES {
        return Vec::new();
    }
    let mut runs: Vec<Run> = Vec::new();
    let mut keep = |run: Run| {
        runs.insert(runs.partition_point(|kept| kept.breadth >= run.breadth), run);
        runs.truncate(MOST_RUNS);
    };
    for component in &components(dfa) {
        if is_settled(dfa, component[0]) {
            continue;
        }
        let together = run_of(dfa, members, component);
        let mut apart = Vec::new();
        for state in if component.len() > 1 { &component[..] } else { &[] } {
            if let Some(run) = run_of(dfa, members, &[*state]) {
                apart.push(run);
            }
        }
        match together {
            Some(run) if apart.iter().all(|single| single.breadth <= run.breadth) => keep(run),
            _ => apart.into_iter().for_each(&mut keep),
        }
    }
    runs
}

/// The run of the characters that never lead out of `states`, which are sorted, if it is skippable.
fn run_of(dfa: &Dfa, members: &Members, states: &[u32]) -> Option<Run> {
    let index = |state: u32| states.binary_search(&state).ok();
    let stays = |class: usize| states.iter().all(|&state| index(dfa.row(state)[class]).is_some());
    let (mut classes, mut ascii) = (Vec::new(), 0);
    // A block has no fixed number of wide characters, so they can only be skipped in a self-loop.
    let mut wide = states.len() == 1;
    for class in 0..dfa.classes {
        if !stays(class) {
            wide &= !members.has_wide[class];
        } else if members.ascii[class] != 0 {
            classes.push(class);
            ascii |= members.ascii[class];
        }
    }
    let gaps = gaps(ascii, wide);
    if classes.is_empty() || gaps.len() > MOST_GAPS {
        return None;
    }
    let mut moves = Vec::new();
    for &state in states {
        for &class in &classes {
            moves.push(index(dfa.row(state)[class])?);
        }
    }
    let (remembers, breadth) =
        (forgets_blocks(&moves, classes.len())?, ascii.count_ones() + 128 * u32::from(wide));
    Some(Run { states: states.to_vec(), gaps, breadth, remembers })
}

/// Whether a block in front of another makes no difference to the automaton with these rows of
/// `moves`, and if so, whether its state depends on the last block.
fn forgets_blocks(moves: &[usize], width: usize) -> Option<bool> {
    // After n rounds, two states have the same label if any n characters take them to one state.
    let states = moves.len() / width;
    let (mut labels, mut distinct): (Vec<u32>, _) = ((0..states as u32).collect(), states);
    for _ in 0..BLOCK.min(states - 1) {
        let (mut rows, budget) = (Lists::new(), &mut Budget::new(1));
        let mut targets = Vec::with_capacity(moves.len());
        for &target in moves {
            targets.push(labels[target]);
        }
        for (state, label) in labels.iter_mut().enumerate() {
            *label = rows.intern(&targets[state * width..][..width], budget);
        }
        if std::mem::replace(&mut distinct, rows.len()) == rows.len() {
            break;
        }
    }
    // What is left must ignore which characters it reads, and come round again within a block.
    let is_blind = |row: &[usize]| row.iter().all(|&to| labels[to] == labels[row[0]]);
    let comes_round =
        |state| labels[(0..BLOCK).fold(state, |at, _| moves[at * width])] == labels[state];
    (moves.chunks(width).all(is_blind) && (0..states).all(comes_round)).then_some(distinct < states)
}

/// The strongly connected components that have a cycle, each sorted, by Tarjan's algorithm.
fn components(dfa: &Dfa) -> Vec<Vec<u32>> {
    const DONE: usize = usize::MAX;
    // For a state on the stack, the lowest place there, from one, that it is known to reach.
    let mut reach = vec![0; dfa.outcomes.len()];
    reach[0] = 1;
    let (mut stack, mut path, mut found) = (vec![0u32], vec![(0u32, 1, dfa.row(0))], Vec::new());
    while let Some((state, place, mut untried)) = path.pop() {
        while let [target, rest @ ..] = untried
            && reach[*target as usize] != 0
        {
            if reach[*target as usize] < reach[state as usize] {
                reach[state as usize] = reach[*target as usize];
            }
            untried = rest;
        }
        if let [target, ..] = *untried {
            stack.push(target);
            reach[target as usize] = stack.len();
            path.extend_from_slice(&[
                (state, place, untried),
                (target, stack.len(), dfa.row(target)),
            ]);
        } else if reach[state as usize] == place {
            let mut component = stack.split_off(place - 1);
            for &member in &component {
                reach[member as usize] = DONE;
            }
            if component.len() > 1 || dfa.row(state).contains(&state) {
                component.sort_unstable();
                found.push(component);
            }
        }
    }
    found
}
