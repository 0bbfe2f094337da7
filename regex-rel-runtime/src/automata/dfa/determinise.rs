//! The subset construction (Rabin and Scott, 1959), over labels instead of single classes.

use crate::automata::alphabet::Label;
use crate::automata::nfa::{Blocks, Nfa, State, States};
use crate::util::budget::{Bounded, Limit};
use crate::util::intern::Lists;

/// What a state of a DFA says of the string that led there: zero for no match, and otherwise one
/// more than the number of the rule that wins. A lone pattern is rule zero.
pub(crate) type Outcome = u32;

/// What a state takes beside its set and its edges, here and in the minimisation.
const BYTES_PER_STATE: usize = 48;

/// A DFA that starts in state zero. What has no edge goes to a dead state that is left implicit.
#[derive(Default)]
pub(crate) struct Sparse {
    pub(crate) outcomes: Vec<Outcome>,
    /// Where each state's edges start, then where the last one's end.
    pub(crate) starts: Vec<u32>,
    pub(crate) edges: Vec<(Label, u32)>,
}

impl Sparse {
    #[inline(always)]
    pub(super) fn edges_of(&self, state: usize) -> &[(Label, u32)] {
        &self.edges[self.starts[state] as usize..self.starts[state + 1] as usize]
    }
}

pub(super) fn determinise(nfa: &mut Nfa, starts: &[State]) -> Bounded<Sparse> {
    let mut dfa = Sparse::default();
    let mut sets = Lists::new();
    let mut blocks = Blocks::default();
    let mut set = starts.to_vec();
    nfa.states().normalise(&mut set);
    sets.intern(&set, nfa.budget());
    while dfa.outcomes.len() < sets.len() {
        set.clear();
        set.extend_from_slice(sets.get(dfa.outcomes.len() as u32));
        let outcome = if nfa.expand_all(&set)? { settle_rules(nfa, &mut set) } else { 0 };
        dfa.outcomes.push(outcome);
        dfa.starts.push(dfa.edges.len() as u32);
        for word in 0..nfa.alphabet().words() {
            nfa.split(&set, nfa.alphabet().full(word), &mut blocks)?;
            for (label, targets) in blocks.iter() {
                if !targets.is_empty() {
                    dfa.edges.push((label, sets.intern(targets, nfa.budget())));
                    // Minimisation will keep the edge a second time, reversed.
                    nfa.budget().hold(2 * size_of::<(Label, u32)>());
                }
            }
        }
        nfa.budget().hold(BYTES_PER_STATE);
        nfa.budget().admit(Limit::States, sets.len())?;
    }
    dfa.starts.push(dfa.edges.len() as u32);
    Ok(dfa)
}

/// The outcome of a set that accepts. Rules that can no longer win are dropped from it, or rules in
/// search mode would need a state for every combination that has matched so far.
fn settle_rules(nfa: &mut Nfa, set: &mut Vec<State>) -> Outcome {
    let parts = |states: &States, state| states.tag(state).unwrap_or((0, state));
    let universal = nfa.states().universal();
    let (mut winner, mut lasting_winner) = (u32::MAX, u32::MAX);
    for &state in set.iter() {
        let (rule, rest) = parts(nfa.states(), state);
        winner = if nfa.accepts(state) { winner.min(rule) } else { winner };
        if rest == universal {
            lasting_winner = lasting_winner.min(rule);
        }
    }
    if lasting_winner != u32::MAX {
        set.retain(|&state| {
            let (rule, rest) = parts(nfa.states(), state);
            rule < lasting_winner || (rule == lasting_winner && rest == universal)
        });
    }
    winner + 1
}
