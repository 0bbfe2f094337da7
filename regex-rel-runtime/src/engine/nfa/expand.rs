//! Works out a state's edges, and whether it accepts, the first time that they are needed.

use std::mem::take;
use std::ops::Range;

use super::{Blocks, Nfa, State, Term};
use crate::engine::alphabet::Label;
use crate::engine::budget::Bounded;
use crate::engine::sort::sort_by_key;
use crate::engine::syntax::{Side, UNBOUNDED};

#[derive(Clone, Copy, Debug)]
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

#[derive(Clone, Copy, Debug)]
pub(super) struct Expansion {
    /// The state's edges, sorted by word, with one for each word and target.
    start: u32,
    end: u32,
    accepts: bool,
    /// The last walk that came by, and the sides ahead with which it did.
    visitor: u32,
    visited_sides: u8,
}

impl Expansion {
    pub(super) const PENDING: Expansion =
        Expansion { start: u32::MAX, end: 0, accepts: false, visitor: 0, visited_sides: 0 };
}

const ANY_SIDE: u8 = 0b11_1111;

/// The walk over everything that a state can do without reading a character.
#[derive(Clone, Debug, Default)]
pub(super) struct Closure {
    id: u32,
    /// A term, what follows it, and the sides ahead that the assertions so far allow.
    steps: Vec<(State, State, u8)>,
    edges: Vec<Edge>,
    accepts: bool,
}

impl Closure {
    #[inline(always)]
    fn add(&mut self, label: Label, target: State) {
        if label.mask != 0 && target != State::NOTHING {
            self.edges.push(Edge { mask: label.mask, word: label.word, target });
        }
    }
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
    fn is_expanded(&self, state: State) -> bool {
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
        closure.id += 1;
        closure.steps.clear();
        closure.edges.clear();
        closure.accepts = false;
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

    /// Marks `state` as seen by this walk, and returns those of `sides` that are new to it.
    #[inline(always)]
    fn visit(&mut self, state: State, sides: u8, closure: &Closure) -> u8 {
        let marks = &mut (*self.nodes)[state.index()].expansion;
        let seen = if marks.visitor == closure.id { marks.visited_sides } else { 0 };
        (marks.visitor, marks.visited_sides) = (closure.id, seen | sides);
        sides & !seen
    }

    fn walk_pattern(&mut self, before: Side, term: State, closure: &mut Closure) -> Bounded<()> {
        let mut step = Some((term, State::EMPTY, ANY_SIDE));
        while let Some((term, next, ahead)) = step {
            self.budget.spend(4);
            match self.term(term) {
                Term::Nothing => {}
                Term::Empty if next == State::EMPTY => {
                    closure.accepts |= ahead & Side::Edge.bit() != 0
                }
                Term::Empty => match self.visit(next, ahead, closure) {
                    0 => {}
                    ahead => closure.steps.push((next, State::EMPTY, ahead)),
                },
                Term::Class(label) => self.read(label, next, ahead, closure),
                Term::Look(look) => match ahead & look.allowed_after(before) {
                    0 => {}
                    ahead => closure.steps.push((State::EMPTY, next, ahead)),
                },
                Term::Seq(head, tail) => {
                    step = Some((head, self.seq(tail, next), ahead));
                    continue;
                }
                Term::Either(list) => self.branch(list, next, ahead, closure),
                Term::Repeat { body, min, max } => {
                    let rest = match (min, max) {
                        (0, UNBOUNDED) => term,
                        (_, UNBOUNDED) => self.repeat(body, min - 1, max),
                        _ => self.repeat(body, min.saturating_sub(1), max - 1),
                    };
                    let again = self.seq(rest, next);
                    if min == 0 {
                        closure.steps.push((State::EMPTY, next, ahead));
                        if again != next {
                            // An empty round leads to nothing that skipping it does not.
                            self.visit(again, ahead, closure);
                        }
                    }
                    closure.steps.push((body, again, ahead));
                }
                other => unreachable!("{other:?} inside a pattern"),
            }
            self.budget.check()?;
            step = closure.steps.pop();
        }
        Ok(())
    }

    /// Adds the edges that read `label` and leave `next`, one for each side that `next` can see.
    #[inline(always)]
    fn read(&mut self, mut label: Label, next: State, ahead: u8, closure: &mut Closure) {
        if ahead != ANY_SIDE {
            label.mask &= self.alphabet.on_sides(label.word, ahead);
        }
        let sight = self.facts(next).sight;
        if sight.0 > Side::Edge.bit() {
            for side in Side::ALL.into_iter().filter(|&side| sight.sees(side)) {
                let mask = label.mask & self.alphabet.on_sides(label.word, side.bit());
                if mask != 0 {
                    closure.add(label.with(mask), self.after(side, next));
                    label.mask &= !mask;
                }
            }
        }
        closure.add(label, next);
    }

    /// Steps into each alternative. Those that start alike share their start, which turns a list
    /// of words into a trie one level at a time.
    fn branch(&mut self, list: super::term::List, next: State, ahead: u8, closure: &mut Closure) {
        let (len, mut tails) = (self.list(list).len(), Vec::new());
        for at in 0..len {
            let members = self.list(list);
            let (head, tail) = self.split_first(members[at]);
            if at + 1 < len && self.split_first(members[at + 1]).0 == head {
                tails.push(tail);
            } else if tails.is_empty() {
                closure.steps.push((members[at], next, ahead));
            } else {
                tails.push(tail);
                let rest = self.either(&tails);
                tails.clear();
                closure.steps.push((head, self.seq(rest, next), ahead));
            }
        }
    }

    fn walk_operator(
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
