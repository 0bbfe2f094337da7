//! From a DFA to the tables of the kernel that suits its shape.

mod bytes;
mod positions;
mod radix;
mod ranges;
mod runs;
mod trie;

use super::budget::{Bounded, Budget};
use super::dfa::Dfa;
use crate::matcher::tables::{Header, Kernel};

/// A DFA's states in the order that the kernels rely on: the dead state, those that no input
/// leaves, the states of each run together, and the rest.
struct Order {
    /// The state at each place. The dead state has the first, even if the DFA has none.
    states: Vec<Option<u32>>,
    places: Vec<u32>,
    /// The last place of a state that no input leaves.
    settled: u32,
}

impl Order {
    fn new(dfa: &Dfa, runs: &[runs::Run]) -> Order {
        let all = 0..dfa.outcomes.len() as u32;
        let mut order = Order { states: vec![dfa.dead], places: vec![0; all.len()], settled: 0 };
        order.extend(dfa, all.clone().filter(|&state| is_settled(dfa, state)));
        order.settled = order.states.len() as u32 - 1;
        order.extend(dfa, runs.iter().flat_map(|run| run.states.iter().copied()).chain(all));
        order
    }

    fn extend(&mut self, dfa: &Dfa, states: impl Iterator<Item = u32>) {
        for state in states {
            if self.places[state as usize] == 0 && dfa.dead != Some(state) {
                self.places[state as usize] = self.states.len() as u32;
                self.states.push(Some(state));
            }
        }
    }
}

fn is_settled(dfa: &Dfa, state: u32) -> bool {
    dfa.row(state).iter().all(|&target| target == state)
}

/// A kernel's table.
struct Stepper {
    kernel: Kernel,
    table: Vec<u8>,
    /// What a state's place is multiplied by to give the number that the kernel knows it by.
    scale: u32,
    /// As in [`Header::outcomes`].
    outcomes: u64,
}

/// Encodes `dfa` as [`Tables::decode`](crate::matcher::tables::Tables::decode) reads it.
pub(crate) fn encode(dfa: &Dfa, budget: &mut Budget) -> Bounded<Vec<u8>> {
    encode_from(Kernel::Shift, dfa, budget)
}

/// Encodes `dfa` for the first kernel that can run it, from `fastest` on.
pub(crate) fn encode_from(fastest: Kernel, dfa: &Dfa, budget: &mut Budget) -> Bounded<Vec<u8>> {
    let runs = runs::find(dfa);
    let order = Order::new(dfa, &runs);
    let over_bytes = (fastest != Kernel::Trie).then(|| bytes::ByteDfa::new(dfa, &order)).flatten();
    let stepper = over_bytes.and_then(|over_bytes| {
        let shift = (fastest == Kernel::Shift).then(|| over_bytes.shift_rows()).flatten();
        shift.or_else(|| over_bytes.offset_rows())
    });
    let Stepper { kernel, table: mut encoded, scale, outcomes } = match stepper {
        Some(stepper) => stepper,
        None => trie::build(dfa, &order, budget)?,
    };

    let number = |state: u32| order.places[state as usize] * scale;
    encoded.resize(encoded.len().next_multiple_of(16), 0);
    let runs_at = encoded.len() as u32;
    runs.iter().for_each(|run| run.encode(number, &mut encoded));
    let positions_at = encoded.len() as u32;
    let length = positions::encode(dfa, &mut encoded);
    let (start, settled) = (number(0), order.settled * scale);
    encoded.extend(
        Header { kernel, start, settled, outcomes, length, runs_at, positions_at }.encode(),
    );
    Ok(encoded)
}
