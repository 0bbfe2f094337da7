//! The edges of a state of the algebra, from those of its operands.

use std::collections::HashSet;

use super::Expansion;
use crate::automata::alphabet::{AstralClass, Label};
use crate::automata::nfa::blocks::Blocks;
use crate::automata::nfa::edges::Edge;
use crate::automata::nfa::facts::Count;
use crate::automata::nfa::states::{Operation, State, StateKind, StateList};
use crate::syntax::Lengths;
use crate::util::budget::{Bounded, cost};

impl Expansion<'_> {
    /// Tries each choice of an edge for every member, as long as those so far have a class and a
    /// length in common.
    pub(super) fn product(&mut self, list: StateList) -> Bounded<()> {
        let members = self.states.list(list).to_vec();
        if !self.needs_all(&members) {
            return Ok(());
        }
        let edges = self.edges;
        self.work.draft.accepts = members.iter().all(|&member| edges.accepts(member));
        // For each member so far: its untried edges, and what the choices before it share.
        let mut choices: Vec<(&[Edge], u64, Lengths)> =
            vec![(edges.of(members[0]), u64::MAX, Lengths::ANY)];
        let mut targets = members.clone();
        while let Some((untried, mask, lengths)) = choices.last_mut() {
            let Some(edge) = untried.split_off_first() else {
                choices.pop();
                continue;
            };
            let label = edge.label().with(edge.mask & *mask);
            let lengths = lengths.and(self.states.facts(edge.target).lengths);
            self.states.budget().spend(1);
            if label.mask == 0 || lengths.min > lengths.max {
                continue;
            }
            targets[choices.len() - 1] = edge.target;
            if let Some(&member) = members.get(choices.len()) {
                choices.push((edges.in_word(member, label.word), label.mask, lengths));
            } else {
                let target = self.states.all(&targets);
                self.work.draft.add(label, target);
            }
            self.states.budget().spend(cost::GLANCE);
            self.states.budget().check()?;
        }
        Ok(())
    }

    pub(super) fn difference(&mut self, kept: State, list: StateList) -> Bounded<()> {
        let (set, edges) = (self.states.list(list).to_vec(), self.edges);
        self.needs(kept);
        if !self.needs_all(&set) {
            return Ok(());
        }
        self.work.draft.accepts =
            edges.accepts(kept) && !set.iter().any(|&state| edges.accepts(state));
        let mut blocks = Blocks::default();
        for edge in edges.of(kept) {
            blocks.split(self.states, edges, &set, edge.label())?;
            for (label, excluded) in blocks.iter() {
                self.states.budget().spend(cost::ALLOCATE);
                self.work.draft.add(label, self.states.minus(edge.target, excluded));
            }
        }
        Ok(())
    }

    pub(super) fn tagged(&mut self, tag: u32, inner: State) {
        if self.needs(inner) {
            self.work.draft.accepts = self.edges.accepts(inner);
            for edge in self.edges.of(inner) {
                self.work.draft.add(edge.label(), self.states.tagged(tag, edge.target));
            }
        }
    }

    pub(super) fn repetition(&mut self, body: State, count: Count) {
        if self.needs(body) {
            // Empty rounds can make up any minimum.
            let count = if self.edges.accepts(body) { Count { min: 0, ..count } } else { count };
            self.work.draft.accepts = count.min == 0;
            let rest = self.states.repeat(body, count.less(1));
            self.prefix(body, rest);
        }
    }

    /// Adds the edges of the expanded state `first`, each followed by `next`.
    fn prefix(&mut self, first: State, next: State) {
        for edge in self.edges.of(first) {
            self.states.budget().spend(cost::VISIT);
            self.work.draft.add(edge.label(), self.states.then(edge.target, next));
        }
    }

    /// A character up to U+FFFF takes one step of `inner`, and any other two.
    pub(super) fn units(&mut self, inner: State, swapped: bool) -> Bounded<()> {
        if !self.needs(inner) {
            return Ok(());
        }
        let (edges, astral_classes) = (self.edges, self.alphabet.astral_classes());
        let reading = |state, unit: Label| {
            edges.in_word(state, unit.word).iter().filter(move |edge| edge.mask & unit.mask != 0)
        };
        let mut doubles = vec![0; self.alphabet.words() as usize];
        for &AstralClass { whole, units } in astral_classes {
            doubles[whole.word as usize] |= whole.mask;
            self.states.budget().spend(cost::VISIT + edges.of(inner).len());
            for first in reading(inner, units[usize::from(swapped)]) {
                if self.needs(first.target) {
                    for second in reading(first.target, units[usize::from(!swapped)]) {
                        self.work.draft.add(whole, self.states.units(second.target, swapped));
                    }
                }
            }
            self.states.budget().check()?;
        }
        self.work.draft.accepts = edges.accepts(inner);
        for edge in edges.of(inner) {
            let singles = edge.mask & !doubles[edge.word as usize];
            if singles != 0 {
                self.work
                    .draft
                    .add(edge.label().with(singles), self.states.units(edge.target, swapped));
            }
        }
        Ok(())
    }

    /// Walks through nested unions and concatenations without expanding each level, so that a
    /// long chain of either takes linear time.
    pub(super) fn unions_and_concatenations(&mut self, state: State) -> Bounded<()> {
        let (mut pending, mut seen) = (vec![state], HashSet::new());
        while let Some(state) = pending.pop() {
            self.states.budget().spend(cost::LOOK_UP);
            self.states.budget().check()?;
            if !seen.insert(state) {
                continue;
            }
            let (first, next) = match self.states.kind(state) {
                StateKind::Operation(Operation::Then(first, next)) => (first, next),
                _ => (state, State::EMPTY),
            };
            match self.states.kind(first) {
                StateKind::Operation(Operation::Or(left, right)) => pending.extend_from_slice(&[
                    self.states.then(left, next),
                    self.states.then(right, next),
                ]),
                StateKind::Operation(Operation::Then(head, tail)) => {
                    let rest = self.states.then(tail, next);
                    pending.push(self.states.then(head, rest));
                }
                _ if self.needs(first) => {
                    self.prefix(first, next);
                    match (self.edges.accepts(first), next) {
                        (true, State::EMPTY) => self.work.draft.accepts = true,
                        (true, _) => pending.push(next),
                        (false, _) => {}
                    }
                }
                // `first` is yet to be expanded, but is sure to accept. Going on finds all that this
                // state waits for in one pass, and not in one for each operand.
                _ if self.states.facts(first).nullable => pending.push(next),
                _ => {}
            }
        }
        Ok(())
    }
}
