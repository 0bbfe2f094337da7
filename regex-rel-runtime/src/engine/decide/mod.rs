//! Answers questions about languages without building a DFA.
//!
//! Every question comes down to one: what is the shortest string of this state that is in none of
//! those? Inclusion asks it of a difference, overlap of a product, and emptiness of the state alone.

mod antichain;
mod polish;
mod search;
mod simulation;
pub(crate) mod small;
mod strings;
mod subsets;

pub(crate) use self::strings::Enumerator;
use super::budget::{Bounded, Limit};
use super::nfa::{Nfa, State};

/// A string, as one class of the alphabet for each character.
pub(crate) type Word = Vec<u32>;

/// An NFA, with what the searches over it keep between them.
pub(crate) struct Prover {
    pub(crate) nfa: Nfa,
    search: search::Search,
}

impl Prover {
    pub(crate) fn new(nfa: Nfa) -> Prover {
        Prover { nfa, search: search::Search::default() }
    }

    /// A shortest string of `kept` that is in no state of `excluded`.
    pub(crate) fn shortest(&mut self, kept: State, excluded: &[State]) -> Bounded<Option<Word>> {
        let reserve = self.nfa.budget.reserve_work();
        let found = self.search.run(&mut self.nfa, kept, excluded);
        self.nfa.budget.return_work(reserve);
        found.or_else(|exceeded| {
            if exceeded.limit == Limit::Memory {
                return Err(exceeded);
            }
            let difference = self.nfa.minus(kept, excluded);
            subsets::shortest(&mut self.nfa, difference)
        })
    }

    /// As [`Prover::shortest`], spelled with the most readable characters that will do.
    pub(crate) fn witness(&mut self, kept: State, excluded: &[State]) -> Bounded<Option<Word>> {
        let mut found = self.shortest(kept, excluded)?;
        if let Some(word) = &mut found {
            polish::polish(&mut self.nfa, kept, excluded, word)?;
        }
        Ok(found)
    }

    pub(crate) fn spell(&self, word: &[u32]) -> String {
        word.iter().map(|&class| self.nfa.alphabet.member(class)).collect()
    }

    /// The text of a [witness](Prover::witness).
    pub(crate) fn example(&mut self, kept: State, excluded: &[State]) -> Bounded<Option<String>> {
        Ok(self.witness(kept, excluded)?.map(|word| self.spell(&word)))
    }
}
