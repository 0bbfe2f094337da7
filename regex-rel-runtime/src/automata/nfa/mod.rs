//! An NFA without ε-moves whose states are built as a question reaches them.
//!
//! A state is the expression that is left to match, as in Antimirov, "Partial derivatives of regular
//! expressions and finite automaton constructions" (1996). For `[ab]*ac{2}`:
//!
//! ```text
//! [ab]*ac{2}   a, b -> [ab]*ac{2}    a -> c{2}
//! c{2}         c -> c
//! c            c -> ε
//! ε            accepts
//! ```
//!
//! States are hash-consed across all the patterns of a question, so `bc{2}` would add only one state
//! to these, and a counted repetition costs only the counts that are reached.
//!
//! | Module | Job |
//! |---|---|
//! | [`import`] | turns a syntax tree into its first state |
//! | [`terms`] | the expressions of a single pattern, whose assertions see their neighbours |
//! | [`states`] | terms in their context, and union, intersection and the like over them |
//! | [`facts`] | what is known of either without expanding it, such as its lengths |
//! | [`expand`], [`edges`] | work out a state's edges when they are first needed, and keep them |
//! | [`blocks`] | one step of a set of states |
//!
//! The macros run this unoptimised. That is why the smallest accessors are `#[inline(always)]`, and
//! index a slice, which takes no call, where a `Vec` would take several.

mod blocks;
mod edges;
mod expand;
mod facts;
mod import;
mod states;
mod terms;

use std::ops::Range;

pub(crate) use self::blocks::Blocks;
pub(crate) use self::edges::Edge;
use self::edges::{Draft, Edges};
use self::expand::Expander;
pub(crate) use self::facts::{Count, Facts};
use self::import::Importer;
pub(crate) use self::states::{Counting, Operation, Rewrite, State, StateKind, States};
pub(crate) use self::terms::Counter;
use self::terms::Terms;
use super::alphabet::{Alphabet, ClassId, Label};
use crate::syntax::SyntaxTree;
use crate::util::budget::{Bounded, Budget};
use crate::util::options::Mode;

/// A clone has the same states by the same numbers, and its own budget.
#[derive(Clone)]
pub(crate) struct Nfa {
    alphabet: Alphabet,
    states: States,
    edges: Edges,
    importer: Importer,
    expander: Expander,
}

impl Nfa {
    /// An NFA with room for patterns of about `size` nodes in all.
    pub(crate) fn new(alphabet: Alphabet, budget: Budget, size: usize) -> Nfa {
        let room = (2 * size).clamp(64, 1 << 20);
        let states = States::new(Terms::new(&alphabet, budget, room));
        let edges = Edges::new(states.universal(), alphabet.words(), room);
        Nfa {
            alphabet,
            states,
            edges,
            importer: Importer::default(),
            expander: Expander::default(),
        }
    }

    /// The state that `pattern` starts in. The alphabet must have been made for it.
    pub(crate) fn import(&mut self, pattern: &SyntaxTree, mode: Mode) -> Bounded<State> {
        self.importer.import(&mut self.states, &self.alphabet, pattern, mode)
    }

    /// A new state that has no string shorter than `min_len`, and is yet to be [defined](Nfa::define).
    pub(crate) fn declare(&mut self, min_len: u32) -> State {
        self.states.given(min_len)
    }

    pub(crate) fn define(
        &mut self,
        state: State,
        accepts: bool,
        edges: impl Iterator<Item = (Label, State)>,
    ) {
        let mut draft = Draft::default();
        draft.accepts = accepts;
        for (label, target) in edges {
            draft.add(label, target);
        }
        self.edges.store(state, &mut draft, self.states.budget());
    }

    #[inline(always)]
    pub(crate) fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    #[inline(always)]
    pub(crate) fn budget(&mut self) -> &mut Budget {
        self.states.budget()
    }

    pub(crate) fn alphabet_and_budget(&mut self) -> (&Alphabet, &mut Budget) {
        (&self.alphabet, self.states.budget())
    }

    /// Runs `attempt` with at most `steps` of the work that is left.
    pub(crate) fn within<T>(&mut self, steps: u64, attempt: impl FnOnce(&mut Nfa) -> T) -> T {
        let reserve = self.budget().ration(steps);
        let outcome = attempt(self);
        self.budget().restore(reserve);
        outcome
    }

    /// The states as expressions, to take apart and to combine.
    #[inline(always)]
    pub(crate) fn states(&mut self) -> &mut States {
        &mut self.states
    }

    #[inline(always)]
    pub(crate) fn facts(&self, state: State) -> &Facts {
        self.states.facts(state)
    }

    #[inline(always)]
    pub(crate) fn expand(&mut self, state: State) -> Bounded<()> {
        if self.edges.has(state) {
            return Ok(());
        }
        self.expander.expand(&mut self.states, &self.alphabet, &mut self.edges, state)
    }

    /// Expands each state of a set, and says whether one accepts.
    pub(crate) fn expand_all(&mut self, set: &[State]) -> Bounded<bool> {
        let mut accepts = false;
        for &member in set {
            self.expand(member)?;
            accepts |= self.accepts(member);
        }
        Ok(accepts)
    }

    /// Whether an [expanded](Nfa::expand) state matches the empty string.
    #[inline(always)]
    pub(crate) fn accepts(&self, state: State) -> bool {
        self.edges.accepts(state)
    }

    /// The numbers of an [expanded](Nfa::expand) state's edges.
    #[inline(always)]
    pub(crate) fn edge_ids(&self, state: State) -> Range<usize> {
        self.edges.ids(state)
    }

    /// The numbers of those edges of an expanded state that may have a class of `word`.
    #[inline(always)]
    pub(crate) fn edge_ids_in(&self, state: State, word: u32) -> Range<usize> {
        self.edges.ids_in(state, word)
    }

    #[inline(always)]
    pub(crate) fn edge(&self, id: usize) -> Edge {
        self.edges.get(id)
    }

    /// Splits `label` by where it takes the expanded states of `set`.
    #[inline(always)]
    pub(crate) fn split(&mut self, set: &[State], label: Label, into: &mut Blocks) -> Bounded<()> {
        into.split(&mut self.states, &self.edges, set, label)
    }

    /// Moves `set` over one class.
    pub(crate) fn step(
        &mut self,
        set: &mut Vec<State>,
        class: ClassId,
        blocks: &mut Blocks,
    ) -> Bounded<()> {
        self.expand_all(set)?;
        self.split(set, Label::of(class), blocks)?;
        blocks.swap_only(set);
        Ok(())
    }

    /// Whether some state of `set` matches the string that `classes` spell.
    pub(crate) fn matches(&mut self, set: &[State], classes: &[ClassId]) -> Bounded<bool> {
        let (mut set, mut blocks) = (set.to_vec(), Blocks::default());
        for &class in classes {
            if set.is_empty() {
                break;
            }
            self.step(&mut set, class, &mut blocks)?;
        }
        self.expand_all(&set)
    }
}
