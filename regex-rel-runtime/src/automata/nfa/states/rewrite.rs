//! Walks over whole states: to put one together again from other parts, to reverse it, and to drop
//! its idle bounds.

use std::collections::HashSet;

use super::{Operation, State, StateKind, States};
use crate::syntax::UNBOUNDED;
use crate::util::budget::{Bounded, cost};

/// A state and its operands at any depth, each after its own, with what they have become so far.
pub(crate) struct Rewrite {
    originals: Vec<State>,
    images: Vec<State>,
}

/// Terms come before operations, and operations in the order that they were made.
fn rank(state: State) -> u32 {
    state.0.rotate_right(1)
}

impl Rewrite {
    pub(crate) fn new(states: &mut States, root: State) -> Bounded<Rewrite> {
        let (mut originals, mut seen, mut done) = (vec![root], HashSet::new(), 0);
        while let Some(&state) = originals.get(done) {
            for operand in states.operands(state) {
                states.budget().spend(cost::INSERT);
                if seen.insert(operand) {
                    originals.push(operand);
                }
            }
            states.budget().check()?;
            done += 1;
        }
        originals.sort_unstable_by_key(|&state| rank(state));
        Ok(Rewrite { originals, images: Vec::new() })
    }

    /// How many states are yet to be replaced. The last is the root.
    pub(crate) fn remaining(&self) -> usize {
        self.originals.len() - self.images.len()
    }

    /// The next state, over what its operands have become. If `backwards`, a concatenation takes
    /// those in the other order.
    pub(crate) fn next(&self, states: &mut States, backwards: bool) -> State {
        let state = self.originals[self.images.len()];
        let StateKind::Operation(operation) = states.kind(state) else { return state };
        let mut new = states.operands(state);
        for operand in &mut new {
            let at = self.originals.partition_point(|&other| rank(other) < rank(*operand));
            *operand = self.images[at];
        }
        match operation {
            Operation::After(..) | Operation::Given(_) => state,
            Operation::Or(..) => states.or(new[0], new[1]),
            Operation::All(_) => states.all(&new),
            Operation::Minus(..) => states.minus(new[0], &new[1..]),
            Operation::Then(..) if backwards => states.then(new[1], new[0]),
            Operation::Then(..) => states.then(new[0], new[1]),
            Operation::Repeat(_, count) => states.repeat(new[0], count),
            Operation::Units { swapped, .. } => states.units(new[0], swapped != backwards),
            Operation::Tagged(tag, _) => states.tagged(tag, new[0]),
        }
    }

    /// Says what the [next](Rewrite::next) state becomes.
    pub(crate) fn replace(&mut self, image: State) {
        self.images.push(image);
    }
}

impl States {
    fn operands(&self, state: State) -> Vec<State> {
        let StateKind::Operation(operation) = self.kind(state) else { return Vec::new() };
        match operation {
            Operation::After(..) | Operation::Given(_) => Vec::new(),
            Operation::Or(left, right) | Operation::Then(left, right) => vec![left, right],
            Operation::All(list) => self.list(list).to_vec(),
            Operation::Minus(kept, list) => [&[kept], self.list(list)].concat(),
            Operation::Repeat(inner, _)
            | Operation::Units { inner, .. }
            | Operation::Tagged(_, inner) => vec![inner],
        }
    }

    /// The state that has each string of `root` backwards. `None` if a part of it is in the middle
    /// of a string whose start it can see.
    pub(crate) fn reversed(&mut self, root: State) -> Bounded<Option<State>> {
        let (mut rewrite, mut image) = (Rewrite::new(self, root)?, root);
        for at in 0..rewrite.originals.len() {
            let state = rewrite.originals[at];
            image = match self.kind(state) {
                StateKind::Term(term) | StateKind::Operation(Operation::After(_, term)) => {
                    if self.start(term)? != state {
                        return Ok(None);
                    }
                    let reversed = self.terms.reversed(term)?;
                    self.start(reversed)?
                }
                StateKind::Operation(Operation::Given(_)) => return Ok(None),
                StateKind::Operation(_) => rewrite.next(self, true),
            };
            rewrite.replace(image);
        }
        Ok(Some(image))
    }

    /// The same strings as `state`. Where one conjunct bounds their length, its other parts lose
    /// the counts that cannot be passed within that length, each of which would multiply its states:
    /// `(\w+\.){1,200} & .{1,253}` becomes `(\w+\.)+ & .{1,253}`.
    pub(crate) fn without_idle_bounds(&mut self, state: State) -> State {
        let (longest, mut is_bounded) = (self.facts(state).lengths.max, false);
        if longest == UNBOUNDED {
            return state;
        }
        self.map_parts(state, &mut |states, part, is_conjunct| {
            if is_conjunct && !is_bounded && states.facts(part).lengths.max == longest {
                is_bounded = true;
                return part;
            }
            match states.kind(part) {
                StateKind::Term(term) => State::of(states.terms.within(term, longest)),
                StateKind::Operation(Operation::After(context, term)) => {
                    let wider = states.terms.within(term, longest);
                    states.intern(Operation::After(context, wider))
                }
                StateKind::Operation(_) => part,
            }
        })
    }
}
