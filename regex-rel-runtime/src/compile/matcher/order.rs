//! The order of a matcher's states: the dead state, the other sinks, the states of each loop
//! together, and the rest.
//!
//! Every kernel numbers states in this order, with those inside a character last. So one comparison
//! tells whether a state is a sink, and two whether it belongs to a loop.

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
    /// `looping` lists the states of each loop together. No loop has a sink or shares a state.
    pub(super) fn new(dfa: &Dfa, looping: impl Iterator<Item = u32>) -> Order {
        let all = 0..dfa.outcomes.len() as u32;
        let sinks = all.clone().filter(|&state| is_sink(dfa, state) && dfa.dead != Some(state));
        let last_sink = Rank(sinks.clone().count() as u32);
        let (mut states, mut ranks) = (vec![dfa.dead], vec![None; all.len()]);
        for state in sinks.chain(looping).chain(all).filter(|&state| dfa.dead != Some(state)) {
            ranks[state as usize].get_or_insert_with(|| {
                states.push(Some(state));
                Rank(states.len() as u32 - 1)
            });
        }
        Order { states, ranks, last_sink }
    }

    #[inline(always)]
    pub(super) fn rank(&self, state: u32) -> Rank {
        self.ranks[state as usize].unwrap_or(Rank(0))
    }
}

/// Whether no input leads out of `state`.
pub(super) fn is_sink(dfa: &Dfa, state: u32) -> bool {
    dfa.row(state).iter().all(|&target| target == state)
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
