//! Hopcroft's partition refinement ("An n log n algorithm for minimizing states in a finite
//! automaton", 1971), splitting by 64 classes at a time.
//!
//! The states that cannot reach a match form the dead block. Hopcroft's algorithm may leave one
//! initial block out of its work list, and leaving out that one means that the edges to the dead
//! state, which are most, need never be listed.

use std::ops::Range;

use super::determinise::Sparse;
use crate::util::budget::{Bounded, Budget, cost};

/// The block of the states that cannot reach a match. It may be empty.
pub(super) const DEAD: u32 = 0;

#[derive(Clone, Copy, Default)]
struct Incoming {
    mask: u64,
    word: u32,
    source: u32,
}

/// The edges into each state.
struct Reversed {
    starts: Vec<u32>,
    edges: Vec<Incoming>,
}

impl Reversed {
    fn new(dfa: &Sparse) -> Reversed {
        let mut starts = vec![0; dfa.outcomes.len() + 1];
        for &(_, target) in &dfa.edges {
            starts[target as usize] += 1;
        }
        for state in 1..starts.len() {
            starts[state] += starts[state - 1];
        }
        let mut edges = vec![Incoming::default(); dfa.edges.len()];
        for source in 0..dfa.outcomes.len() {
            for &(label, target) in dfa.edges_of(source) {
                let slot = &mut starts[target as usize];
                *slot -= 1;
                edges[*slot as usize] =
                    Incoming { mask: label.mask, word: label.word, source: source as u32 };
            }
        }
        Reversed { starts, edges }
    }

    #[inline(always)]
    fn arriving_at(&self, state: u32) -> &[Incoming] {
        let starts = self.starts.as_slice();
        &self.edges[starts[state as usize] as usize..starts[state as usize + 1] as usize]
    }
}

/// Blocks of states, each a range of one shared permutation.
struct Partition {
    states: Vec<u32>,
    places: Vec<u32>,
    block_of: Vec<u32>,
    blocks: Vec<Range<u32>>,
    /// The blocks that others have yet to be split by, and whether each block is among them.
    splitters: Vec<u32>,
    is_splitter: Vec<bool>,
}

/// A state, with what may set it apart from the rest of its block: its outcome at first, and then
/// the classes on which it enters a splitter.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Touched {
    block: u32,
    key: u64,
    state: u32,
}

impl Partition {
    fn new(states: u32) -> Partition {
        Partition {
            states: (0..states).collect(),
            places: (0..states).collect(),
            block_of: vec![DEAD; states as usize],
            blocks: vec![Range { start: 0, end: states }],
            splitters: Vec::new(),
            is_splitter: vec![false],
        }
    }

    /// Moves each run of `touched` with the same block and key into a block of its own.
    fn split(&mut self, touched: &mut [Touched]) {
        touched.sort_unstable();
        for group in touched.chunk_by(|a, b| a.block == b.block && a.key == b.key) {
            let old = group[0].block as usize;
            let Range { start, end } = self.blocks[old];
            if old != DEAD as usize && group.len() == (end - start) as usize {
                continue;
            }
            let (new, middle) = (self.blocks.len(), start + group.len() as u32);
            for (place, &Touched { state, .. }) in (start..).zip(group) {
                let displaced = self.states[place as usize];
                let from = self.places[state as usize];
                self.states.swap(place as usize, from as usize);
                (self.places[displaced as usize], self.places[state as usize]) = (from, place);
                self.block_of[state as usize] = new as u32;
            }
            self.blocks[old].start = middle;
            self.blocks.push(start..middle);
            self.is_splitter.push(false);
            // Hopcroft's rule: unless the old block is still waiting, its smaller half is enough.
            let needs_new = old == DEAD as usize || self.is_splitter[old];
            let half = if needs_new || middle - start <= end - middle { new } else { old };
            self.is_splitter[half] = true;
            self.splitters.push(half as u32);
        }
    }
}

/// The block of each state, where two states share one exactly if no string tells them apart.
pub(crate) fn equivalent_states(dfa: &Sparse, budget: &mut Budget) -> Bounded<Vec<u32>> {
    let reversed = Reversed::new(dfa);
    let mut partition = Partition::new(dfa.outcomes.len() as u32);
    let mut touched: Vec<Touched> = Vec::new();
    for state in live_states(dfa, &reversed) {
        touched.push(Touched { block: DEAD, key: dfa.outcomes[state as usize].into(), state });
    }
    partition.split(&mut touched);

    let mut masks = vec![0u64; dfa.outcomes.len()];
    let mut incoming: Vec<Incoming> = Vec::new();
    let is_one_word = dfa.edges.iter().all(|(label, _)| label.word == 0);
    while let Some(splitter) = partition.splitters.pop() {
        partition.is_splitter[splitter as usize] = false;
        let Range { start, end } = partition.blocks[splitter as usize];
        incoming.clear();
        for &state in &partition.states[start as usize..end as usize] {
            incoming.extend_from_slice(reversed.arriving_at(state));
        }
        budget.spend(cost::INSERT + cost::SORT * incoming.len());
        budget.check()?;
        if !is_one_word {
            incoming.sort_unstable_by_key(|edge| edge.word);
        }
        for edges in incoming.chunk_by(|a, b| a.word == b.word) {
            for edge in edges {
                masks[edge.source as usize] |= edge.mask;
            }
            touched.clear();
            for edge in edges {
                let mask = std::mem::take(&mut masks[edge.source as usize]);
                let block = partition.block_of[edge.source as usize];
                let states = &partition.blocks[block as usize];
                if mask != 0 && states.end - states.start > 1 {
                    touched.push(Touched { block, key: mask, state: edge.source });
                }
            }
            partition.split(&mut touched);
        }
    }
    Ok(partition.block_of)
}

/// The fewest characters that lead from each state to a match.
pub(super) fn distances(dfa: &Sparse) -> Vec<u32> {
    let (reversed, mut distances) = (Reversed::new(dfa), vec![u32::MAX; dfa.outcomes.len()]);
    for state in live_states(dfa, &reversed) {
        let next = dfa.edges_of(state as usize).iter().map(|&(_, to)| distances[to as usize]).min();
        distances[state as usize] = match next {
            Some(distance) if dfa.outcomes[state as usize] == 0 => distance + 1,
            _ => 0,
        };
    }
    distances
}

/// The states that can reach a match, the nearest first.
fn live_states(dfa: &Sparse, reversed: &Reversed) -> Vec<u32> {
    let mut is_live: Vec<_> = dfa.outcomes.iter().map(|&outcome| outcome != 0).collect();
    let mut live: Vec<_> =
        (0..is_live.len() as u32).filter(|&state| is_live[state as usize]).collect();
    let mut done = 0;
    while done < live.len() {
        for edge in reversed.arriving_at(live[done]) {
            if !std::mem::replace(&mut is_live[edge.source as usize], true) {
                live.push(edge.source);
            }
        }
        done += 1;
    }
    live
}
