//! Works out a state's edges, and whether it accepts, the first time that they are needed.
//!
//! A state's edges come from those of smaller states: its operands, and the bodies of its
//! look-arounds. Those nest as deep as the user likes, so a state that lacks one gives up, waits on
//! a stack, and is drafted again.

mod closure;
mod operators;
mod pattern;

use std::collections::HashMap;

use super::edges::{Draft, Edges};
use super::states::{Context, Operation, State, StateKind, States};
use crate::automata::alphabet::Alphabet;
use crate::util::budget::Bounded;

/// What expansions keep between them.
#[derive(Clone, Default)]
pub(super) struct Expander {
    draft: Draft,
    closure: closure::Closure,
    waiting: Vec<State>,
    /// For the states of a look-behind's automaton: the strings before which its body ends there.
    exits: HashMap<State, State>,
}

/// The work on one state.
struct Expansion<'a> {
    states: &'a mut States,
    alphabet: &'a Alphabet,
    edges: &'a Edges,
    work: &'a mut Expander,
    /// Whether it has all that it needs so far.
    is_ready: bool,
}

impl Expander {
    pub(super) fn expand(
        &mut self,
        states: &mut States,
        alphabet: &Alphabet,
        edges: &mut Edges,
        state: State,
    ) -> Bounded<()> {
        self.waiting.clear();
        let mut next = Some(state);
        while let Some(state) = next {
            if !edges.has(state) {
                self.draft.clear();
                let height = self.waiting.len();
                Expansion { states, alphabet, edges, work: self, is_ready: true }.draft(state)?;
                if self.waiting.len() > height {
                    self.waiting.insert(height, state);
                } else {
                    edges.store(state, &mut self.draft, states.budget());
                }
                states.budget().check()?;
            }
            next = self.waiting.pop();
        }
        Ok(())
    }
}

impl Expansion<'_> {
    fn draft(&mut self, state: State) -> Bounded<()> {
        let operation = match self.states.kind(state) {
            StateKind::Term(term) => return self.pattern(state, Context::NEUTRAL, term),
            StateKind::Operation(operation) => operation,
        };
        match operation {
            Operation::After(context, term) => self.pattern(state, context, term)?,
            Operation::Or(..) | Operation::Then(..) => self.unions_and_concatenations(state)?,
            Operation::All(list) => self.product(list)?,
            Operation::Minus(kept, list) => self.difference(kept, list)?,
            Operation::Repeat(body, count) => self.repetition(body, count),
            Operation::Units { inner, swapped } => self.units(inner, swapped)?,
            Operation::Tagged(tag, inner) => self.tagged(tag, inner),
            // It was stored with its edges as it was made.
            Operation::Given(_) => {}
        }
        Ok(())
    }

    /// Whether `operand` is expanded. If not, this state waits for it.
    #[inline(always)]
    fn needs(&mut self, operand: State) -> bool {
        let is_there = self.edges.has(operand);
        if !is_there {
            self.work.waiting.push(operand);
            self.is_ready = false;
        }
        is_there
    }

    /// Whether these, and all that was asked for before, are expanded.
    fn needs_all(&mut self, operands: &[State]) -> bool {
        for &operand in operands {
            self.needs(operand);
        }
        self.is_ready
    }
}
