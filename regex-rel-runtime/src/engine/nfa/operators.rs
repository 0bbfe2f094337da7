//! The edges of a state of the algebra, from those of its operands.

use super::closure::{ANY_SIDE, Closure};
use super::{Blocks, Nfa, State, Term};
use crate::engine::budget::Bounded;

impl Nfa {
    /// Adds the edges of `state`, or pushes the operands that are not expanded yet onto `waiting`.
    pub(super) fn walk_operator(
        &mut self,
        state: State,
        closure: &mut Closure,
        waiting: &mut Vec<State>,
    ) -> Bounded<()> {
        let mut ready = |nfa: &Nfa, operands: &[State]| {
            let height = waiting.len();
            waiting.extend(operands.iter().filter(|&&operand| !nfa.is_expanded(operand)));
            waiting.len() == height
        };
        match self.term(state) {
            Term::Both(left, right) => {
                if ready(self, &[left, right]) {
                    self.walk_product(left, right, closure)?;
                }
            }
            Term::Minus(kept, list) => {
                if ready(self, &[kept]) & ready(self, self.list(list)) {
                    let excluded = self.list(list).to_vec();
                    self.walk_difference(kept, &excluded, closure)?;
                }
            }
            Term::Rule(rule, inner) => {
                if ready(self, &[inner]) {
                    closure.accepts = self.accepts(inner);
                    for id in self.edge_ids(inner) {
                        let edge = self.edge(id);
                        closure.add(edge.label(), self.rule(rule, edge.target));
                    }
                }
            }
            _ => self.walk_joints(state, closure, ready)?,
        }
        Ok(())
    }

    fn walk_product(&mut self, left: State, right: State, closure: &mut Closure) -> Bounded<()> {
        closure.accepts = self.accepts(left) && self.accepts(right);
        for id in self.edge_ids(left) {
            let edge = self.edge(id);
            let others = self.edge_ids_in(right, edge.word);
            self.budget.spend(others.len());
            for other in others {
                let other = self.edge(other);
                if edge.mask & other.mask != 0 {
                    self.budget.spend(16);
                    let target = self.both(edge.target, other.target);
                    closure.add(edge.label().with(edge.mask & other.mask), target);
                }
            }
            self.budget.check()?;
        }
        Ok(())
    }

    fn walk_difference(
        &mut self,
        kept: State,
        set: &[State],
        closure: &mut Closure,
    ) -> Bounded<()> {
        closure.accepts = self.accepts(kept) && !set.iter().any(|&member| self.accepts(member));
        let mut blocks = Blocks::default();
        for id in self.edge_ids(kept) {
            let edge = self.edge(id);
            self.split(set, edge.label(), &mut blocks)?;
            for (label, excluded) in blocks.iter() {
                self.budget.spend(32);
                closure.add(label, self.minus(edge.target, excluded));
            }
        }
        Ok(())
    }

    /// Walks through nested unions and concatenations without expanding each level, so that a
    /// long chain of either takes linear time.
    fn walk_joints(
        &mut self,
        state: State,
        closure: &mut Closure,
        mut ready: impl FnMut(&Nfa, &[State]) -> bool,
    ) -> Bounded<()> {
        let mut pending = vec![state];
        while let Some(state) = pending.pop() {
            self.budget.spend(8);
            self.budget.check()?;
            if self.visit(state, ANY_SIDE, closure) == 0 {
                continue;
            }
            let (first, next) = match self.term(state) {
                Term::Then(first, next) => (first, next),
                _ => (state, State::EMPTY),
            };
            match self.term(first) {
                Term::Or(left, right) => {
                    pending.extend([self.then(left, next), self.then(right, next)])
                }
                Term::Then(head, tail) => {
                    let rest = self.then(tail, next);
                    pending.push(self.then(head, rest));
                }
                _ if ready(self, &[first]) => {
                    self.budget.spend(4 * self.edge_ids(first).len());
                    for id in self.edge_ids(first) {
                        let edge = self.edge(id);
                        closure.add(edge.label(), self.then(edge.target, next));
                    }
                    match (self.accepts(first), next) {
                        (true, State::EMPTY) => closure.accepts = true,
                        (true, _) => pending.push(next),
                        (false, _) => {}
                    }
                }
                // It may turn out to accept, and a restart for each such operand would add up.
                _ if self.facts(first).nullable => pending.push(next),
                _ => {}
            }
        }
        Ok(())
    }
}
