//! Finds classes of bytes whose long runs a matcher can skip instead of stepping through.
//!
//! A block can be dropped from the front of a run if the DFA ends in the same state without it.
//! That is so for a state that loops on itself (`[a-z]*`), for a cycle whose length divides the
//! block's (base64), and for states that only remember their last few characters (`(a|b)*abb`),
//! so long as the run's last block is still stepped.

use super::is_settled;
use super::ranges::{ByteRange, Members, biased, byte_ranges};
use crate::engine::budget::Budget;
use crate::engine::dfa::Dfa;
use crate::engine::intern::Lists;
use crate::matcher::kernels::ranges::BLOCK;

/// Bounds on what is looked at and kept. They limit the work here, and the matcher's at each stride.
const MOST_ENTRIES: usize = 1 << 15;
const MOST_RANGES: usize = 12;
const MOST_RUNS: usize = 6;

pub(super) struct Run {
    pub(super) states: Vec<u32>,
    ranges: Vec<ByteRange>,
    remembers: bool,
}

impl Run {
    /// Appends the run as [`Runs`](crate::matcher::kernels::Runs) reads it. `number` must give its
    /// states consecutive numbers.
    pub(super) fn encode(&self, number: impl Fn(u32) -> u32, into: &mut Vec<u8>) {
        let (first, last) = (number(self.states[0]), number(self.states[self.states.len() - 1]));
        let stepped = if self.remembers { BLOCK as u32 } else { 0 };
        // Bytes wrap round, so the gap after the last range reaches to the first.
        let following = self.ranges.iter().cycle().skip(1);
        let gaps = self.ranges.iter().zip(following).filter_map(|(&(_, high), &(low, _))| {
            (high.wrapping_add(1) != low)
                .then(|| biased((high.wrapping_add(1), low.wrapping_sub(1))))
        });
        let gaps: Vec<_> = gaps.collect();
        into.extend(
            [first, last, gaps.len().div_ceil(2) as u32, stepped]
                .map(u32::to_le_bytes)
                .as_flattened(),
        );
        into.extend(gaps.chunks(2).flat_map(|pair| [pair[0], pair[pair.len() - 1]]).flatten());
    }

    fn breadth(&self) -> usize {
        self.ranges.iter().map(|&(low, high)| usize::from(high - low) + 1).sum()
    }
}

/// The broadest runs, which share no state.
pub(super) fn find(dfa: &Dfa, members: &Members) -> Vec<Run> {
    if dfa.table.len() > MOST_ENTRIES {
        return Vec::new();
    }
    let mut runs = Vec::new();
    for component in components(dfa) {
        if is_settled(dfa, component[0]) {
            continue;
        }
        let together = run_of(dfa, members, &component);
        let apart = component.iter().filter_map(|&state| run_of(dfa, members, &[state]));
        let apart: Vec<_> = if component.len() > 1 { apart.collect() } else { Vec::new() };
        match together {
            Some(run) if apart.iter().all(|single| single.breadth() <= run.breadth()) => {
                runs.push(run)
            }
            _ => runs.extend(apart),
        }
    }
    runs.sort_by_key(|run| std::cmp::Reverse(run.breadth()));
    runs.truncate(MOST_RUNS);
    runs
}

/// The run of the characters that never lead out of `states`, which are sorted, if it is skippable.
fn run_of(dfa: &Dfa, members: &Members, states: &[u32]) -> Option<Run> {
    let index = |state: u32| states.binary_search(&state).ok();
    let stays = |class: usize| states.iter().all(|&state| index(dfa.row(state)[class]).is_some());
    let classes: Vec<usize> =
        (0..dfa.classes).filter(|&c| members.ascii[c] != 0 && stays(c)).collect();
    // A block has no fixed number of wide characters, so they can only be skipped in a self-loop.
    let wide = states.len() == 1 && (0..dfa.classes).all(|c| !members.has_wide[c] || stays(c));
    let ranges =
        byte_ranges(classes.iter().fold(0, |all, &class| all | members.ascii[class]), wide);
    if classes.is_empty() || ranges.len() > MOST_RANGES {
        return None;
    }
    let targets =
        |&state: &u32| classes.iter().filter_map(move |&class| index(dfa.row(state)[class]));
    let moves: Vec<usize> = states.iter().flat_map(targets).collect();
    let remembers = forgets_blocks(&moves, classes.len())?;
    Some(Run { states: states.to_vec(), ranges, remembers })
}

/// Whether a block in front of another makes no difference to the automaton with these rows of
/// `moves`, and if so, whether its state depends on the last block.
fn forgets_blocks(moves: &[usize], width: usize) -> Option<bool> {
    // After n rounds, two states have the same label if any n characters take them to one state.
    let states = moves.len() / width;
    let (mut labels, mut distinct): (Vec<u32>, _) = ((0..states as u32).collect(), states);
    let row_labels =
        |labels: &[u32], row: &[usize]| row.iter().map(|&to| labels[to]).collect::<Vec<_>>();
    for _ in 0..BLOCK.min(states - 1) {
        let (mut rows, budget) = (Lists::new(), &mut Budget::new(1));
        labels =
            moves.chunks(width).map(|row| rows.intern(&row_labels(&labels, row), budget)).collect();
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
            path.extend([(state, place, untried), (target, stack.len(), dfa.row(target))]);
        } else if reach[state as usize] == place {
            let mut component = stack.split_off(place - 1);
            component.iter().for_each(|&member| reach[member as usize] = DONE);
            if component.len() > 1 || dfa.row(state).contains(&state) {
                component.sort_unstable();
                found.push(component);
            }
        }
    }
    found
}
