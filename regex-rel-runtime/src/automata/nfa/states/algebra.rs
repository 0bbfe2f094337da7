//! The operators over states, and the laws that they apply.

use std::mem::take;

use super::{Operation, State, StateKind, States};
use crate::automata::nfa::facts::Count;
use crate::syntax::Lengths;
use crate::util::budget::cost;

/// The most conjuncts that are compared with each other, which takes quadratic time.
const MOST_COMPARED: usize = 256;

impl States {
    pub(crate) fn or(&mut self, left: State, right: State) -> State {
        match (left, right) {
            (State::NOTHING, only) | (only, State::NOTHING) => only,
            _ if left == right => left,
            _ => self.intern(Operation::Or(left.min(right), left.max(right))),
        }
    }

    /// The intersection of `operands`. It is flat and sorted, so their order makes no difference,
    /// and subtractions move outwards, where a search can prune by their sets.
    pub(crate) fn all(&mut self, operands: &[State]) -> State {
        let (mut members, mut excluded) = (take(&mut self.conjuncts), Vec::new());
        members.clear();
        let mut lengths = Lengths::ANY;
        for &operand in operands {
            let (kept, less) = self.as_difference(operand);
            let facts = self.facts(kept);
            lengths = lengths.and(facts.lengths);
            excluded.extend_from_slice(less);
            if kept != self.universal() {
                members.extend_from_slice(self.conjuncts(&kept));
            }
        }
        self.budget().spend(members.len());
        members.sort_unstable();
        members.dedup();
        self.drop_wider(&mut members);
        let kept = match members[..] {
            _ if lengths.min > lengths.max => State::NOTHING,
            [] => self.universal(),
            [only] => only,
            _ => self.intern_all(&members),
        };
        self.conjuncts = members;
        self.minus(kept, &excluded)
    }

    /// Drops each conjunct that covers another.
    fn drop_wider(&mut self, members: &mut Vec<State>) {
        if members.len() > MOST_COMPARED {
            return;
        }
        // A cover has the same shape. A Bloom filter of the shapes mostly shows that no two have.
        let (mut shapes, mut may_share, mut counted) = ([0_u64; 32], false, 0);
        for &member in &*members {
            let facts = self.facts(member);
            let (word, bit) =
                (&mut shapes[facts.shape as usize / 64 % 32], 1 << (facts.shape % 64));
            may_share |= *word & bit != 0;
            *word |= bit;
            counted += usize::from(facts.has_counter);
        }
        self.budget().spend(counted * (members.len() / cost::VISIT));
        let mut at = 0;
        while may_share && at < members.len() {
            let (wide, facts) = (members[at], *self.facts(members[at]));
            let mut is_covered = |&other: &State| {
                other != wide && self.facts(other).shape == facts.shape && self.covers(wide, other)
            };
            if facts.has_counter && members.iter().any(&mut is_covered) {
                members.remove(at);
            } else {
                at += 1;
            }
        }
    }

    /// The intersection of two finished languages, without the bounds that it makes idle.
    pub(crate) fn intersection(&mut self, left: State, right: State) -> State {
        // Flattening each link of `a & b & c & …` would be quadratic. So a long list is wrapped as
        // `list ε`, which counts as one conjunct.
        let mut nested = |state: State| match self.conjuncts(&state).len() {
            ..MOST_COMPARED => state,
            _ => self.intern(Operation::Then(state, State::EMPTY)),
        };
        let operands = [nested(left), nested(right)];
        let both = self.all(&operands);
        self.without_idle_bounds(both)
    }

    pub(crate) fn minus(&mut self, kept: State, excluded: &[State]) -> State {
        if excluded.is_empty() || kept == State::NOTHING {
            return kept;
        }
        let (kept, earlier) = self.as_difference(kept);
        let mut set = [earlier, excluded].concat();
        self.normalise(&mut set);
        if set.is_empty() {
            return kept;
        }
        if self.is_excluded(kept, &set) {
            return State::NOTHING;
        }
        let list = self.intern_list(&set);
        self.intern(Operation::Minus(kept, list))
    }

    pub(crate) fn then(&mut self, first: State, second: State) -> State {
        match (first, second) {
            (State::NOTHING, _) | (_, State::NOTHING) => State::NOTHING,
            (State::EMPTY, only) | (only, State::EMPTY) => only,
            _ => self.intern(Operation::Then(first, second)),
        }
    }

    pub(crate) fn repeat(&mut self, body: State, count: Count) -> State {
        match self.kind(body) {
            StateKind::Term(term) if self.facts(body).is_plain || body == State::NOTHING => {
                State::of(self.terms.repeat(term, count))
            }
            _ if count.max == 0 => State::EMPTY,
            _ if count == Count::ONCE => body,
            _ => self.intern(Operation::Repeat(body, count)),
        }
    }

    /// The strings whose UTF-16 is in `inner`. That carries over to each part of an intersection
    /// or a subtraction, which thus stay where a search can see them.
    pub(crate) fn units(&mut self, inner: State, swapped: bool) -> State {
        let wrap = |states: &mut States, inner| match inner {
            State::NOTHING | State::EMPTY => inner,
            _ if inner == states.universal() => inner,
            _ => states.intern(Operation::Units { inner, swapped }),
        };
        match self.kind(inner) {
            StateKind::Operation(Operation::All(_) | Operation::Minus(..)) => {
                self.map_parts(inner, &mut |states, part, _| wrap(states, part))
            }
            _ => wrap(self, inner),
        }
    }

    pub(crate) fn tagged(&mut self, tag: u32, state: State) -> State {
        if state == State::NOTHING { state } else { self.intern(Operation::Tagged(tag, state)) }
    }

    /// `state` with `change` applied to each of its conjuncts, and to each state that it excludes.
    /// `change` is also told which of the two it has.
    pub(super) fn map_parts(
        &mut self,
        state: State,
        change: &mut dyn FnMut(&mut States, State, bool) -> State,
    ) -> State {
        let (kept, excluded) = self.as_difference(state);
        let mut parts = [self.conjuncts(&kept), excluded].concat();
        let conjuncts = parts.len() - excluded.len();
        for (at, part) in parts.iter_mut().enumerate() {
            *part = change(self, *part, at < conjuncts);
        }
        let kept = self.all(&parts[..conjuncts]);
        self.minus(kept, &parts[conjuncts..])
    }
}
