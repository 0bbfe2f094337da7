//! Works out a state's edges, and whether it accepts, the first time that they are needed.

use std::mem::take;
use std::ops::Range;

use super::closure::Closure;
use super::{Nfa, State, Term};
use crate::engine::alphabet::Label;
use crate::engine::budget::Bounded;
use crate::engine::sort::sort_by_key;
use crate::engine::syntax::Side;

#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub(crate) mask: u64,
    pub(crate) word: u32,
    pub(crate) target: State,
}

impl Edge {
    #[inline(always)]
    pub(crate) fn label(&self) -> Label {
        Label { word: self.word, mask: self.mask }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Expansion {
    /// The state's edges, sorted by word, with one for each word and target.
    start: u32,
    end: u32,
    accepts: bool,
    /// The last walk that came by, and the sides ahead with which it did.
    pub(super) visitor: u32,
    pub(super) visited_sides: u8,
}

impl Expansion {
    pub(super) const PENDING: Expansion =
        Expansion { start: u32::MAX, end: 0, accepts: false, visitor: 0, visited_sides: 0 };
}

impl Nfa {
    /// Whether an [expanded](Nfa::expand) state matches the empty string.
    #[inline(always)]
    pub(crate) fn accepts(&self, state: State) -> bool {
        debug_assert!(self.is_expanded(state));
        (*self.nodes)[state.index()].expansion.accepts
    }

    /// The numbers of an [expanded](Nfa::expand) state's edges.
    #[inline(always)]
    pub(crate) fn edge_ids(&self, state: State) -> Range<usize> {
        debug_assert!(self.is_expanded(state));
        let expansion = &(*self.nodes)[state.index()].expansion;
        expansion.start as usize..expansion.end as usize
    }

    #[inline(always)]
    pub(crate) fn edge(&self, id: usize) -> Edge {
        (*self.edges)[id]
    }

    /// The numbers of those edges of an expanded state that may have a class of `word`.
    #[inline(always)]
    pub(crate) fn edge_ids_in(&self, state: State, word: u32) -> Range<usize> {
        let all = self.edge_ids(state);
        if self.alphabet.words() == 1 {
            return all;
        }
        let edges = &self.edges[all.clone()];
        let bound = |word| all.start + edges.partition_point(|edge| edge.word < word);
        bound(word)..bound(word + 1)
    }

    #[inline(always)]
    pub(super) fn is_expanded(&self, state: State) -> bool {
        (*self.nodes)[state.index()].expansion.start != u32::MAX
    }

    #[inline(always)]
    pub(crate) fn expand(&mut self, state: State) -> Bounded<()> {
        if self.is_expanded(state) { Ok(()) } else { self.expand_with_operands(state) }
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

    fn expand_with_operands(&mut self, state: State) -> Bounded<()> {
        // Operators nest as deep as the user likes, so those that wait for an operand are stacked.
        let (mut waiting, mut next) = (Vec::new(), Some(state));
        while let Some(state) = next {
            if !self.is_expanded(state) {
                let mut closure = take(&mut self.closure);
                let walked = self.walk(state, &mut closure, &mut waiting);
                self.closure = closure;
                walked?;
            }
            next = waiting.pop();
        }
        Ok(())
    }

    /// Expands `state`, or else pushes it onto `waiting`, under the operands that must go first.
    fn walk(
        &mut self,
        state: State,
        closure: &mut Closure,
        waiting: &mut Vec<State>,
    ) -> Bounded<()> {
        closure.begin();
        let height = waiting.len();
        match self.term(state) {
            Term::After(side, term) => self.walk_pattern(side, term, closure)?,
            Term::Or(..) | Term::Both(..) | Term::Minus(..) | Term::Then(..) | Term::Rule(..) => {
                self.walk_operator(state, closure, waiting)?;
            }
            _ => self.walk_pattern(Side::Other, state, closure)?,
        }
        if waiting.len() > height {
            waiting.insert(height, state);
        } else {
            self.store(state, closure);
        }
        self.budget.check()
    }

    fn store(&mut self, state: State, closure: &mut Closure) {
        let start = self.edges.len();
        sort_by_key(&mut closure.edges, |edge| {
            ((edge.word as u64) << 32 | edge.target.0 as u64) as u128
        });
        for edge in &*closure.edges {
            match &mut self.edges[start..] {
                [.., last] if last.word == edge.word && last.target == edge.target => {
                    last.mask |= edge.mask
                }
                _ => self.edges.push(*edge),
            }
        }
        self.budget.spend(16 + 8 * closure.edges.len());
        self.budget.hold(size_of_val(&self.edges[start..]));
        let expansion = &mut self.nodes[state.index()].expansion;
        (expansion.start, expansion.end) = (start as u32, self.edges.len() as u32);
        expansion.accepts = closure.accepts;
    }
}
