//! From a DFA to the tables of the kernel that suits its shape.

mod bytes;
mod counted;
mod decoder;
mod links;
mod needles;
#[cfg(feature = "engine")]
pub(crate) mod owned;
mod positions;
mod records;
mod rows;
mod runs;
pub(crate) mod static_tables;
pub(crate) mod storage;
mod stretches;
mod trie;
mod words;

use self::bytes::ByteDfa;
use self::counted::Counted;
use self::links::Linked;
use crate::automata::dfa::Dfa;
use crate::automata::nfa::{Nfa, State};
use crate::compile::ranges::Members;
use crate::layout::matcher::{Header, Kernel, Shortcut};
use crate::util::budget::{Bounded, Budget};

/// A DFA's states in the order that the kernels rely on: the dead state, those that no input
/// leaves, the states of each run together, and the rest.
///
/// A kernel numbers states in this order, with those inside a character last. So one comparison
/// tells whether a state is settled, and two whether it belongs to a run.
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
        all.clone()
            .filter(|&state| is_settled(dfa, state))
            .for_each(|state| order.place(dfa, state));
        order.settled = order.states.len() as u32 - 1;
        for run in runs {
            // No run has a settled state, and no two share one, so each gets a span of places.
            debug_assert!(run.states.iter().all(|&state| order.places[state as usize] == 0));
            for &state in &run.states {
                order.place(dfa, state);
            }
        }
        for state in all {
            order.place(dfa, state);
        }
        order
    }

    /// Gives `state` the next place, unless it has one.
    fn place(&mut self, dfa: &Dfa, state: u32) {
        if self.places[state as usize] == 0 && dfa.dead != Some(state) {
            self.places[state as usize] = self.states.len() as u32;
            self.states.push(Some(state));
        }
    }
}

fn is_settled(dfa: &Dfa, state: u32) -> bool {
    dfa.row(state).iter().all(|&target| target == state)
}

pub(crate) fn class_of(dfa: &Dfa, code: u32) -> u32 {
    dfa.intervals[dfa.interval_of(code)].1
}

/// A kernel's table.
struct Stepper {
    kernel: Kernel,
    table: Vec<u8>,
    /// What a state's place is multiplied by to give the number that the kernel knows it by.
    scale: u32,
}

/// Encodes `dfa` as [`Header::split`] reads it.
pub(crate) fn encode(dfa: &Dfa, budget: &mut Budget) -> Bounded<Vec<u8>> {
    encode_from(Kernel::Shift, dfa, budget)
}

/// Encodes `dfa` for the first kernel that can run it, from `fastest` on.
pub(crate) fn encode_from(fastest: Kernel, dfa: &Dfa, budget: &mut Budget) -> Bounded<Vec<u8>> {
    let members = Members::of(dfa);
    let runs = runs::find(dfa, &members);
    let order = Order::new(dfa, &runs);
    let stepper = ByteDfa::new(dfa, &order, &members).and_then(|bytes| {
        Kernel::ALL[fastest as usize..].iter().find_map(|&kernel| match kernel {
            Kernel::Shift => rows::shift(&bytes),
            Kernel::Direct16 | Kernel::Direct32 | Kernel::Direct64 => rows::direct(&bytes, kernel),
            Kernel::Flat => rows::flat(&bytes),
            Kernel::Classed => rows::classed(&bytes),
            Kernel::Decoded | Kernel::Trie | Kernel::Linked => None,
        })
    });
    let counted =
        (stepper.is_none() && fastest <= Kernel::Decoded).then(|| Counted::of(dfa)).flatten();
    let Stepper { kernel, table: mut encoded, scale } = match stepper {
        Some(stepper) => stepper,
        None => {
            let decoder = counted.as_ref().and_then(|counted| decoder::encode(dfa, counted));
            trie::build(dfa, &order, decoder, budget)?
        }
    };

    let number = |state: u32| order.places[state as usize] * scale;
    let runs_at = encoded.len() as u32;
    for run in &runs {
        run.encode(number, scale, &mut encoded);
    }

    let (shortcut_at, length) = (encoded.len() as u32, positions::length(dfa, &members));
    let mut hardy = runs.first().map_or(0, |broadest| broadest.states[0]);
    let (shortcut, data) = if let Some(data) = positions::encode(dfa, &members, length) {
        (Shortcut::Positions, data)
    } else if let Some(data) = words::encode(dfa) {
        (Shortcut::Words, data)
    } else if let (Kernel::Decoded, Some(counted)) = (kernel, counted) {
        (Shortcut::Counted, counted.encode())
    } else if let Some((idle, data)) = needles::encode(dfa) {
        hardy = idle;
        (Shortcut::Needles, data)
    } else if kernel == Kernel::Trie
        && let Some(data) = stretches::encode(dfa)
    {
        // The other kernels step as fast as this counts.
        hardy = 0;
        (Shortcut::Stretches, data)
    } else {
        (Shortcut::None, Vec::new())
    };
    encoded.extend_from_slice(&data);

    let (start, settled, length) = (number(0), order.settled * scale, length as u32);
    let hardy = number(hardy);
    Header { kernel, shortcut, start, settled, hardy, length, runs_at, shortcut_at }
        .encode(&mut encoded);
    Ok(encoded)
}

/// Encodes the [`Linked`] automaton of `start`, if it has at most `most_states`. No more than
/// `most_rows` get a full row.
pub(crate) fn encode_linked(
    nfa: &mut Nfa,
    start: State,
    most_states: usize,
    most_rows: usize,
) -> Bounded<Vec<u8>> {
    let linked = Linked::new(nfa, start, most_states)?;
    let (alphabet, budget) = nfa.alphabet_and_budget();
    records::encode(&linked, most_rows, alphabet, budget)
}
