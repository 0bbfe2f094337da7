//! Answers questions about languages without building their DFA.
//!
//! Every question comes down to one: is there a string of this state that is in none of those, and
//! which is the shortest? Inclusion asks it of a difference, overlap of a product, and emptiness of
//! the state alone. One [`search`] answers nearly all. Where it stalls, [`detours`] are tried.

mod antichain;
mod cases;
mod detours;
mod dive;
mod induction;
mod overlap;
mod polish;
mod search;
mod simulation;
pub(crate) mod small;
#[cfg(feature = "engine")]
mod strings;
mod subsets;

pub use self::detours::Strategy;
#[cfg(feature = "engine")]
pub(crate) use self::strings::Enumerator;
use super::alphabet::ClassId;
use super::nfa::{Nfa, State};
use crate::util::budget::{Bounded, Limit};

/// A string, as one class of the alphabet for each character.
pub(crate) type Word = Vec<ClassId>;

/// What a question wants to know of its strings.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    Any,
    Shortest,
}

/// What is known of a question's strings.
pub(crate) enum Found {
    Nothing,
    Shortest(Word),
    /// There is one. Only [`Goal::Any`] settles for this.
    Something,
}

/// The work after which a search counts as stalled: this much, and some for each state at its start.
const PATIENCE: u64 = 2_000_000;
const PATIENCE_PER_STATE: u64 = 50;

/// The work that is spent on pairs of states before the search takes over their intersection.
const BRIEF_OVERLAP: u64 = 200_000;

/// The least that any strategy holds for each character of a witness.
const BYTES_PER_CHARACTER: u64 = 40;

/// An NFA, with what the searches over it keep between them.
pub(crate) struct Prover {
    pub(crate) nfa: Nfa,
    search: search::Search,
    patience: u64,
}

impl Prover {
    pub(crate) fn new(mut nfa: Nfa) -> Prover {
        let patience = PATIENCE + PATIENCE_PER_STATE * nfa.states().len() as u64;
        Prover { nfa, search: search::Search::default(), patience }
    }

    /// Whether `kept` has a string that is in no state of `excluded`, however long it may be.
    pub(crate) fn exists(&mut self, kept: State, excluded: &[State]) -> Bounded<bool> {
        Ok(!matches!(self.find(kept, excluded, Goal::Any)?, Found::Nothing))
    }

    /// A shortest string of `kept` that is in no state of `excluded`.
    pub(crate) fn shortest(&mut self, kept: State, excluded: &[State]) -> Bounded<Option<Word>> {
        let least_memory = u64::from(self.nfa.facts(kept).lengths.min) * BYTES_PER_CHARACTER;
        if least_memory > self.nfa.budget().allowance(Limit::Memory) {
            let has_string = self.exists(kept, excluded)?;
            return if has_string {
                Err(self.nfa.budget().exceeded(Limit::Memory))
            } else {
                Ok(None)
            };
        }
        Ok(match self.find(kept, excluded, Goal::Shortest)? {
            Found::Shortest(word) => Some(word),
            Found::Nothing | Found::Something => None,
        })
    }

    /// The search gets three quarters of the work that is left, and the subset construction the
    /// rest. Detours come on top, as early as it is cheap to start the search again after them.
    fn find(&mut self, kept: State, excluded: &[State], goal: Goal) -> Bounded<Found> {
        let Prover { nfa, search, patience } = self;
        let (began_at, share) = (nfa.budget().work(), nfa.budget().work_left() / 4 * 3);
        let mut search = |nfa: &mut Nfa, steps| match nfa
            .within(steps, |nfa| search.run(nfa, kept, excluded, goal))
        {
            Err(exceeded) if exceeded.limit != Limit::Memory => None,
            ended => Some(ended),
        };
        let may_restart = *patience < share.min(nfa.budget().detours_left() / 8);
        if let Some(ended) = search(nfa, if may_restart { *patience } else { share }) {
            return ended;
        }
        if may_restart {
            nfa.budget().write_off_since(began_at);
        }
        let difference = nfa.states().minus(kept, excluded);
        if let Some(found) = detours::take(nfa, difference, goal) {
            return Ok(found);
        }
        let ended = if may_restart { search(nfa, share) } else { None };
        ended.unwrap_or_else(|| subsets::shortest(nfa, difference))
    }

    /// As [`Prover::shortest`], spelled with the most readable characters that will do.
    pub(crate) fn witness(&mut self, kept: State, excluded: &[State]) -> Bounded<Option<Word>> {
        let mut found = self.shortest(kept, excluded)?;
        if let Some(word) = &mut found {
            polish::polish(&mut self.nfa, &[kept], excluded, word);
        }
        Ok(found)
    }

    pub(crate) fn spell(&self, word: &[ClassId]) -> String {
        word.iter().map(|&class| self.nfa.alphabet().member(class)).collect()
    }

    /// The text of a [witness](Prover::witness).
    pub(crate) fn example(&mut self, kept: State, excluded: &[State]) -> Bounded<Option<String>> {
        Ok(self.witness(kept, excluded)?.map(|word| self.spell(&word)))
    }

    /// An example of both states, given whether each has a string that the other lacks.
    pub(crate) fn shared_example(
        &mut self,
        left: State,
        right: State,
        exceeds: (bool, bool),
    ) -> Bounded<Option<String>> {
        match exceeds {
            (false, _) => self.example(left, &[]),
            (_, false) => self.example(right, &[]),
            _ => self.overlap(left, right),
        }
    }

    /// The text of a shortest string that both states have.
    pub(crate) fn overlap(&mut self, left: State, right: State) -> Bounded<Option<String>> {
        let began_at = self.nfa.budget().work();
        let found = self.nfa.within(BRIEF_OVERLAP, |nfa| overlap::shortest(nfa, [left, right]));
        self.nfa.budget().write_off_since(began_at);
        let Ok(found) = found else {
            let shared = self.nfa.states().all(&[left, right]);
            return self.example(shared, &[]);
        };
        Ok(found.map(|mut word| {
            polish::polish(&mut self.nfa, &[left, right], &[], &mut word);
            self.spell(&word)
        }))
    }
}

#[cfg(test)]
mod tests {
    use crate::language::Language;
    use crate::syntax::Syntax;

    #[test]
    fn the_subset_construction_is_the_last_resort() {
        let parse = |pattern: &str| Language::parse(pattern, Syntax::Rust).unwrap();
        // The search meets each of the many clauses with each set. Together they have a tiny DFA.
        let clause = |c: char| parse("[ab]*").concat(&parse(&format!("{c}c*")));
        let kept =
            ('d'..='z').chain('A'..='Z').map(clause).reduce(|all, next| all.union(&next)).unwrap();
        let excluded = parse("(([ab]{7})*[ab]{0,5}|([ab]{11})*[ab]{0,9})[^ab]c*");
        let found = kept.ask_with(&excluded, |prover, kept, excluded| {
            // This expands the states, so that only the walks over them are compared.
            let difference = prover.nfa.states().minus(kept, &[excluded]);
            super::subsets::shortest(&mut prover.nfa, difference)?;
            let mut clone = prover.nfa.clone();
            super::search::Search::default().run(
                &mut clone,
                kept,
                &[excluded],
                super::Goal::Shortest,
            )?;
            let cost = clone.budget().work() - prover.nfa.budget().work();
            prover.nfa.budget().spend_on_detour(u64::MAX / 2);
            // The search gets only three quarters of this.
            let _reserve = prover.nfa.budget().ration(cost);
            prover.example(kept, &[excluded])
        });
        assert_eq!(found.unwrap().map(|witness| witness.len()), Some(7 * 11));
    }
}
