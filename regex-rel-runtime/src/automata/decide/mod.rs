//! Answers questions about languages without building their DFA.
//!
//! Every question comes down to one: does this state have a string that *escapes* those states, that
//! is, a string that none of them has? And which is the shortest? Inclusion asks it of one pattern
//! and the other, overlap of an intersection, and emptiness of a state alone.
//!
//! Is `a*b` within `a?b|aac`? The [`search`] walks pairs of a state of the left and the set of all
//! states that the right can be in after the same string:
//!
//! ```text
//! ""     a*b   {a?b|aac}
//! "a"    a*b   {b, ac}
//! "aa"   a*b   {c}
//! "aab"  ε     {}           the left accepts and no state of the right does: a witness
//! ```
//!
//! | Module | Job |
//! |---|---|
//! | [`search`] | A* over those pairs, which answers nearly every question |
//! | [`antichain`], [`simulation`] | prune its pairs, and bound its distance to a witness |
//! | [`fallbacks`] | where it stalls: [`cases`], then [`induction`], [`depth_first`] and others |
//! | [`subsets`] | the last resort |
//! | [`glushkov`], [`overlap`] | shortcuts for tiny patterns, and for a string of two states |
//! | [`readable`] | respells a witness in letters and digits where it can |

mod antichain;
mod cases;
mod depth_first;
mod fallbacks;
pub(crate) mod glushkov;
mod induction;
mod overlap;
mod queue;
mod readable;
mod search;
mod simulation;
#[cfg(feature = "engine")]
mod strings;
mod subsets;

pub use self::fallbacks::Tactic;
#[cfg(feature = "engine")]
pub(crate) use self::strings::Enumerator;
use super::alphabet::ClassId;
use super::nfa::{Nfa, State};
use crate::util::budget::{Bounded, Limit};

/// What a question wants to know of its strings.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    Any,
    Shortest,
}

/// What is known of a question's strings.
pub(crate) enum Found {
    Nothing,
    /// A shortest one, as the class of each character.
    Shortest(Vec<ClassId>),
    /// There is one. Only [`Goal::Any`] settles for this.
    Something,
}

/// The work after which a search counts as stalled: this much, and some for each state at its start.
const PATIENCE: u64 = 2_000_000;
const PATIENCE_PER_STATE: u64 = 50;

/// The work that is spent on pairs of states before the search takes over their intersection.
const BRIEF_OVERLAP: u64 = 200_000;

/// The least that any tactic holds for each character of a witness.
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
    pub(crate) fn shortest(
        &mut self,
        kept: State,
        excluded: &[State],
    ) -> Bounded<Option<Vec<ClassId>>> {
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
            Found::Shortest(string) => Some(string),
            Found::Nothing | Found::Something => None,
        })
    }

    /// The search gets three quarters of the work that is left, and the subset construction the
    /// rest. The fallbacks come between the two, on an allowance of their own. While that can also
    /// pay for a short first search, they come right after it, and the search then starts again.
    fn find(&mut self, kept: State, excluded: &[State], goal: Goal) -> Bounded<Found> {
        let Prover { nfa, search, patience } = self;
        let began_at = nfa.budget().work();
        let share = nfa.budget().work_left() / 4 * 3;
        // `None` if it runs out of steps.
        let mut search = |nfa: &mut Nfa, steps| match nfa
            .within(steps, |nfa| search.run(nfa, kept, excluded, goal))
        {
            Err(exceeded) if exceeded.limit != Limit::Memory => None,
            ended => Some(ended),
        };
        let may_restart = *patience < share.min(nfa.budget().fallback_work_left() / 8);
        if let Some(ended) = search(nfa, if may_restart { *patience } else { share }) {
            return ended;
        }
        if may_restart {
            nfa.budget().write_off_since(began_at);
        }
        let difference = nfa.states().minus(kept, excluded);
        if let Some(found) = fallbacks::decide(nfa, difference, goal) {
            return Ok(found);
        }
        let ended = if may_restart { search(nfa, share) } else { None };
        ended.unwrap_or_else(|| subsets::shortest(nfa, difference))
    }

    /// As [`Prover::shortest`], spelled with the most readable characters that will do.
    pub(crate) fn witness(
        &mut self,
        kept: State,
        excluded: &[State],
    ) -> Bounded<Option<Vec<ClassId>>> {
        let mut found = self.shortest(kept, excluded)?;
        if let Some(string) = &mut found {
            readable::respell(&mut self.nfa, &[kept], excluded, string);
        }
        Ok(found)
    }

    pub(crate) fn spell(&self, string: &[ClassId]) -> String {
        string.iter().map(|&class| self.nfa.alphabet().member(class)).collect()
    }

    /// The text of a [witness](Prover::witness).
    pub(crate) fn example(&mut self, kept: State, excluded: &[State]) -> Bounded<Option<String>> {
        Ok(self.witness(kept, excluded)?.map(|string| self.spell(&string)))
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
        Ok(found.map(|mut string| {
            readable::respell(&mut self.nfa, &[left, right], &[], &mut string);
            self.spell(&string)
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
            prover.nfa.budget().spend_on_fallback(u64::MAX / 2);
            // The search gets only three quarters of this.
            let _reserve = prover.nfa.budget().ration(cost);
            prover.example(kept, &[excluded])
        });
        assert_eq!(found.unwrap().map(|witness| witness.len()), Some(7 * 11));
    }
}
