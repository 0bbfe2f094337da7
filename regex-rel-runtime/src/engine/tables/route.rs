//! Chooses the automaton that a language's tables are made from.
//!
//! The minimal DFA has the best tables, but a search through a list of words has a full row for each
//! prefix of each word. A large pattern that passes a limit so is [`Linked`] instead, if that stays in
//! proportion to it.

use super::links::Linked;
use super::{encode, records};
use crate::engine::api::expression::{Expression, Plan};
use crate::engine::budget::{Bounded, Limit};
use crate::engine::dfa::Dfa;
use crate::engine::nfa::{Nfa, State};
use crate::engine::{Error, Language};

/// The fewest nodes that a pattern has if it is worth linking.
const LARGE: usize = 200;

/// How many linked states there may be for each of those nodes.
const STATES_PER_NODE: usize = 4;

/// Which limits a matcher is held to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Storage {
    Static,
    Owned,
}

/// The tables of a matcher for `language`.
pub(crate) fn for_language(language: &Language, storage: Storage) -> Result<Vec<u8>, Error> {
    let minimal = &mut |nfa: &mut Nfa, start| encode(&Dfa::new(nfa, &[start])?, nfa.budget());
    within_limits(language, storage, minimal).or_else(|error| {
        let mut nodes = 0;
        for (step, _) in Plan::new(&[&language.expression]).steps {
            if let Expression::Literal { pattern, .. } = step {
                nodes += pattern.ops.len();
            }
        }
        if nodes < LARGE {
            return Err(error);
        }
        linked(language, storage, STATES_PER_NODE * nodes, usize::MAX).map_err(|_| error)
    })
}

/// The tables of the linked automaton of `language`, if it has at most `most_states`. No more than
/// `most_rows` get a full row.
pub(crate) fn linked(
    language: &Language,
    storage: Storage,
    most_states: usize,
    most_rows: usize,
) -> Result<Vec<u8>, Error> {
    within_limits(language, storage, &mut |nfa, start| {
        let linked = Linked::new(nfa, start, most_states)?;
        let (alphabet, budget) = nfa.alphabet_and_budget();
        records::encode(&linked, most_rows, alphabet, budget)
    })
}

fn within_limits(
    language: &Language,
    storage: Storage,
    build: &mut dyn FnMut(&mut Nfa, State) -> Bounded<Vec<u8>>,
) -> Result<Vec<u8>, Error> {
    language.ask(|mut prover, start| {
        if storage == Storage::Owned {
            return build(&mut prover.nfa, start);
        }
        prover.nfa.budget().limit_work(Limit::StaticWork);
        let encoded = build(&mut prover.nfa, start)?;
        prover.nfa.budget().admit(Limit::Tables, encoded.len()).map(|()| encoded)
    })
}
