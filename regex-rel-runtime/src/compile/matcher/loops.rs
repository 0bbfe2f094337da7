//! Finds the loops that a matcher can [accelerate](crate::layout::accelerator).
//!
//! A block of bytes can be dropped from the input if the DFA ends in the same state without it.
//! That is so for a state that loops on itself (`[a-z]*`), for a cycle whose length divides the
//! block's (base64), and for states that only remember their last few characters (`(a|b)*abb`),
//! so long as the last block is still stepped.

use crate::automata::dfa::Dfa;
use crate::compile::accelerator::LoopBytes;
use crate::compile::ranges::Members;
use crate::layout::accelerator::BiasedRange;
use crate::layout::kernels::loops::BLOCK;
use crate::util::budget::Budget;
use crate::util::intern::Lists;

/// Bounds on what is looked at and kept. They limit the work here, and the matcher's at each stride.
const MOST_ENTRIES: usize = 1 << 15;
const MOST_EXITS: usize = 12;
const MOST_LOOPS: usize = 6;

pub(super) struct AcceleratedLoop {
    /// They are sorted.
    pub(super) states: Vec<u32>,
    exits: Vec<BiasedRange>,
    /// How many different bytes stay in it.
    breadth: u32,
    /// Which of its states the DFA is in depends on the last block.
    remembers: bool,
}

impl AcceleratedLoop {
    /// Appends the loop as `run::matcher` reads it, which takes every `number` from its first state's to
    /// its last's for one of its states.
    pub(super) fn encode(&self, number: &dyn Fn(u32) -> u32, into: &mut Vec<u8>) {
        let (first, last) = (number(self.states[0]), number(self.states[self.states.len() - 1]));
        let pairs = self.exits.len().div_ceil(2);
        let fields = [first, last, pairs as u32, if self.remembers { BLOCK as u32 } else { 0 }];
        for field in fields {
            into.extend_from_slice(&field.to_le_bytes());
        }
        for at in 0..2 * pairs {
            into.extend_from_slice(&self.exits[at % self.exits.len()]);
        }
    }
}

/// Whether no input leads out of `state`.
pub(super) fn is_sink(dfa: &Dfa, state: u32) -> bool {
    dfa.row(state).iter().all(|&target| target == state)
}

/// The broadest loops, broadest first. They share no state.
pub(super) fn find(dfa: &Dfa, members: &Members) -> Vec<AcceleratedLoop> {
    if dfa.table.len() > MOST_ENTRIES {
        return Vec::new();
    }
    let mut loops: Vec<AcceleratedLoop> = Vec::new();
    let mut keep = |found: AcceleratedLoop| {
        loops.insert(loops.partition_point(|kept| kept.breadth >= found.breadth), found);
        loops.truncate(MOST_LOOPS);
    };
    for component in components(dfa).iter().filter(|component| !is_sink(dfa, component[0])) {
        let self_loops: Vec<AcceleratedLoop> =
            component.iter().filter_map(|&state| loop_of(dfa, members, &[state])).collect();
        match loop_of(dfa, members, component) {
            Some(whole) if self_loops.iter().all(|one| one.breadth <= whole.breadth) => keep(whole),
            _ => self_loops.into_iter().for_each(&mut keep),
        }
    }
    loops
}

/// The loop on the characters that never lead out of `states`, if its blocks can be dropped.
fn loop_of(dfa: &Dfa, members: &Members, states: &[u32]) -> Option<AcceleratedLoop> {
    let index = |state: u32| states.binary_search(&state).ok();
    let stays = |class: usize| states.iter().all(|&state| index(dfa.row(state)[class]).is_some());
    let mut bytes = LoopBytes::of(members, stays);
    // A block has no fixed number of wide characters, so they can only be skipped in a self-loop.
    bytes.wide &= states.len() == 1;
    let exits = bytes.exits(MOST_EXITS)?;

    // A row for each state, with its target on each class of the loop.
    let mut moves = Vec::new();
    for &state in states {
        for (class, &target) in dfa.row(state).iter().enumerate() {
            if members.ascii[class] & bytes.ascii != 0 {
                moves.push(index(target)?);
            }
        }
    }
    let breadth = bytes.ascii.count_ones() + 128 * u32::from(bytes.wide);
    let remembers = forgets_blocks(&moves, moves.len() / states.len())?;
    Some(AcceleratedLoop { states: states.to_vec(), exits, breadth, remembers })
}

/// Whether a block in front of another makes no difference to the automaton with these rows of
/// `moves`, and if so, whether its state depends on the last block.
fn forgets_blocks(moves: &[usize], width: usize) -> Option<bool> {
    // After n rounds, two states have the same label if any n characters take them to one state.
    let states = moves.len() / width;
    let (mut labels, mut distinct): (Vec<u32>, _) = ((0..states as u32).collect(), states);
    for _ in 0..BLOCK.min(states - 1) {
        let (mut rows, budget) = (Lists::new(), &mut Budget::new(1));
        let targets: Vec<u32> = moves.iter().map(|&target| labels[target]).collect();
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
            reach[state as usize] = reach[state as usize].min(reach[*target as usize]);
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
