//! The order of a matcher's states: the dead state, the other sinks, the states of each loop
//! together, and the rest.
//!
//! Every kernel numbers states in this order, with those inside a character last. So one comparison
//! tells whether a state is a sink, and two whether it belongs to a loop.

use super::loops::{AcceleratedLoop, is_sink};
use crate::automata::dfa::Dfa;
use crate::layout::matcher::Kernel;

/// A state's position in an [`Order`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Rank(pub(super) u32);

pub(super) struct Order {
    /// The state of each rank. The dead state has the first, even if the DFA has none.
    pub(super) states: Vec<Option<u32>>,
    ranks: Vec<Option<Rank>>,
    pub(super) last_sink: Rank,
}

impl Order {
    /// No loop has a sink, or shares a state with another.
    pub(super) fn new(dfa: &Dfa, loops: &[AcceleratedLoop]) -> Order {
        let all = 0..dfa.outcomes.len() as u32;
        let mut order =
            Order { states: vec![dfa.dead], ranks: vec![None; all.len()], last_sink: Rank(0) };
        for state in all.clone() {
            if is_sink(dfa, state) {
                order.add(state);
            }
        }
        order.last_sink = Rank(order.states.len() as u32 - 1);
        for found in loops {
            found.states.iter().for_each(|&state| order.add(state));
        }
        for state in all {
            order.add(state);
        }
        order
    }

    /// Gives `state` the next rank, unless it has one.
    fn add(&mut self, state: u32) {
        if self.ranks[state as usize].is_none() && self.states[0] != Some(state) {
            self.ranks[state as usize] = Some(Rank(self.states.len() as u32));
            self.states.push(Some(state));
        }
    }

    #[inline(always)]
    pub(super) fn rank(&self, state: u32) -> Rank {
        self.ranks[state as usize].unwrap_or(Rank(0))
    }
}

/// A kernel's table.
pub(super) struct Table {
    pub(super) kernel: Kernel,
    pub(super) bytes: Vec<u8>,
    /// How far apart the numbers of two neighbouring ranks are.
    pub(super) stride: u32,
}

impl Table {
    /// The number by which the kernel knows a state.
    pub(super) fn number(&self, Rank(rank): Rank) -> u32 {
        rank * self.stride
    }
}
