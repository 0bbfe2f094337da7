//! Puts a minimal DFA back into the NFA, where its states can be operands like any other.

use super::determinise::determinise;
use super::minimise::{DEAD, distances, equivalent_states};
use crate::automata::nfa::{Nfa, State};
use crate::util::budget::Bounded;

/// The start of the minimal DFA of `state`, as a state of the NFA.
pub(crate) fn minimal_state(nfa: &mut Nfa, state: State) -> Bounded<State> {
    let dfa = determinise(nfa, &[state])?;
    let (blocks, distances) = (equivalent_states(&dfa, nfa.budget())?, distances(&dfa));
    let (mut images, mut samples) = (vec![State::NOTHING; blocks.len() + 1], Vec::new());
    for (sample, &block) in blocks.iter().enumerate() {
        if block != DEAD && images[block as usize] == State::NOTHING {
            images[block as usize] = nfa.declare(distances[sample]);
            samples.push(sample);
        }
    }
    let image = |state: usize| images[blocks[state] as usize];
    for sample in samples {
        let edges = dfa.edges_of(sample).iter().map(|&(label, to)| (label, image(to as usize)));
        nfa.define(image(sample), dfa.outcomes[sample] != 0, edges);
    }
    Ok(image(0))
}
