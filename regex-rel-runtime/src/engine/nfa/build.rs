//! Constructors that simplify, so that different spellings meet in one term.

use std::mem::take;

use super::term::List;
use super::{Nfa, State, Term};
use crate::engine::alphabet::Label;
use crate::engine::sort::sort_and_dedup;
use crate::engine::syntax::{Side, UNBOUNDED};

impl Nfa {
    pub(super) fn class(&mut self, label: Label) -> State {
        self.intern(Term::Class(label))
    }

    pub(crate) fn any_character(&mut self) -> State {
        if self.alphabet.words() == 1 {
            return self.class(self.alphabet.full(0));
        }
        let words = 0..self.alphabet.words();
        let classes: Vec<_> = words.map(|word| self.class(self.alphabet.full(word))).collect();
        self.either(&classes)
    }

    #[inline(always)]
    pub(super) fn seq(&mut self, head: State, tail: State) -> State {
        match (head, tail) {
            (State::NOTHING, _) | (_, State::NOTHING) => State::NOTHING,
            (State::EMPTY, only) | (only, State::EMPTY) => only,
            _ if tail == self.universal && self.facts(head).nullable => tail,
            _ => self.intern(Term::Seq(head, tail)),
        }
    }

    /// A term's first factor, and the rest.
    #[inline(always)]
    pub(super) fn split_first(&self, term: State) -> (State, State) {
        match self.term(term) {
            Term::Seq(head, tail) => (head, tail),
            _ => (term, State::EMPTY),
        }
    }

    pub(super) fn either(&mut self, alternatives: &[State]) -> State {
        let (mut members, mut keys) =
            (take(&mut self.scratch.members), take(&mut self.scratch.keys));
        members.clear();
        keys.clear();
        let mut optional = false;
        for &alternative in alternatives {
            match self.term(alternative) {
                Term::Nothing => {}
                Term::Empty => optional = true,
                Term::Either(list) => members.extend_from_slice(self.list(list)),
                _ => members.push(alternative),
            }
        }
        self.budget.spend(12 * members.len());

        // Classes sort first, by word, and those of one word become one.
        const AFTER_CLASSES: u64 = 1 << 63;
        for &member in &members {
            let order = match self.term(member) {
                Term::Class(label) => (label.word as u64) << 32,
                _ => AFTER_CLASSES | (self.split_first(member).0.0 as u64) << 32,
            };
            keys.push(order | member.0 as u64);
        }
        sort_and_dedup(&mut keys, |key| key as u128);
        members.clear();
        let mut merged = 0;
        for (at, &key) in keys.iter().enumerate() {
            let member = State(key as u32);
            let Term::Class(label) = self.term(member) else {
                members.push(member);
                continue;
            };
            merged |= label.mask;
            if keys.get(at + 1).is_none_or(|next| next >> 32 != key >> 32) {
                members.push(self.class(label.with(take(&mut merged))));
            }
        }
        let union = match members[..] {
            [] => State::NOTHING,
            [only] => only,
            _ => {
                let list = List(self.lists.intern(&members, &mut self.budget));
                self.intern(Term::Either(list))
            }
        };
        (self.scratch.members, self.scratch.keys) = (members, keys);
        if optional { self.repeat(union, 0, 1) } else { union }
    }

    pub(crate) fn repeat(&mut self, mut body: State, mut min: u32, mut max: u32) -> State {
        if max == 0 || body == State::EMPTY || (body == State::NOTHING && min == 0) {
            return State::EMPTY;
        }
        if body == State::NOTHING || (min, max) == (1, 1) {
            return body;
        }
        let facts = *self.facts(body);
        if facts.nullable {
            min = 0;
        }
        if facts.max_len == 0 {
            // Assertions that hold once at a position hold any number of times.
            return if min == 0 { State::EMPTY } else { body };
        }
        if facts.nullable && max == 1 {
            return body;
        }
        if let Term::Repeat { body: inner, min: least, max: most } = self.term(body) {
            // The inner counts multiply out unless they leave gaps, as those of `(a{2})*` do.
            let reach = u64::from(min) * u64::from(most) + 1;
            let gapless = min == max || (u64::from(min) + 1) * u64::from(least) <= reach;
            if let (true, Some(low), Some(high)) = (gapless, times(least, min), times(most, max)) {
                (body, min, max) = (inner, low, high);
            }
        }
        self.intern(Term::Repeat { body, min, max })
    }

    /// The one repetition that `first` then `second` spell, as `a` and `a*` spell `a+`.
    pub(super) fn join_repeats(&mut self, first: State, second: State) -> Option<State> {
        let counts = |state| match self.term(state) {
            Term::Repeat { body, min, max } => (body, min, max),
            _ => (state, 1, 1),
        };
        let ((body, min, max), (same, more_min, more_max)) = (counts(first), counts(second));
        // Plain letters stay apart, so that alternatives can share them as a prefix.
        if body != same || (body == first && body == second) {
            return None;
        }
        Some(self.repeat(body, plus(min, more_min)?, plus(max, more_max)?))
    }

    /// The state of `term` after a character on `side`.
    #[inline(always)]
    pub(super) fn after(&mut self, side: Side, term: State) -> State {
        if self.facts(term).sight.sees(side) { self.intern(Term::After(side, term)) } else { term }
    }

    pub(crate) fn or(&mut self, left: State, right: State) -> State {
        match (left, right) {
            (State::NOTHING, only) | (only, State::NOTHING) => only,
            _ if left == right => left,
            _ => self.intern(Term::Or(left.min(right), left.max(right))),
        }
    }

    pub(crate) fn both(&mut self, left: State, right: State) -> State {
        // A subtraction moves outwards, where the search can prune by its set.
        let ((left, mut excluded), (right, more)) = (self.peel(left), self.peel(right));
        excluded.extend(more);
        let (a, b) = (self.facts(left), self.facts(right));
        let kept = if a.min_len > b.max_len || b.min_len > a.max_len {
            State::NOTHING
        } else if self.covers(left, right) {
            right
        } else if self.covers(right, left) {
            left
        } else {
            self.intern(Term::Both(left.min(right), left.max(right)))
        };
        self.minus(kept, &excluded)
    }

    pub(crate) fn minus(&mut self, kept: State, excluded: &[State]) -> State {
        if excluded.is_empty() || kept == State::NOTHING {
            return kept;
        }
        let (kept, mut set) = self.peel(kept);
        set.extend_from_slice(excluded);
        self.normalise(&mut set);
        if set.is_empty() {
            return kept;
        }
        if set.iter().any(|&member| self.covers(member, kept)) {
            return State::NOTHING;
        }
        let list = List(self.lists.intern(&set, &mut self.budget));
        self.intern(Term::Minus(kept, list))
    }

    /// A state as one that is no subtraction, less a set.
    fn peel(&self, state: State) -> (State, Vec<State>) {
        match self.term(state) {
            Term::Minus(kept, list) => (kept, self.list(list).to_vec()),
            _ => (state, Vec::new()),
        }
    }

    pub(crate) fn then(&mut self, first: State, second: State) -> State {
        match (first, second) {
            (State::NOTHING, _) | (_, State::NOTHING) => State::NOTHING,
            (State::EMPTY, only) | (only, State::EMPTY) => only,
            _ => self.intern(Term::Then(first, second)),
        }
    }

    pub(crate) fn rule(&mut self, rule: u32, state: State) -> State {
        if state == State::NOTHING { state } else { self.intern(Term::Rule(rule, state)) }
    }
}

/// The product of two counts, unless it is too large to be one.
fn times(a: u32, b: u32) -> Option<u32> {
    match (a, b) {
        (0, _) | (_, 0) => Some(0),
        (UNBOUNDED, _) | (_, UNBOUNDED) => Some(UNBOUNDED),
        _ => a.checked_mul(b).filter(|&product| product != UNBOUNDED),
    }
}

/// The sum of two counts, unless it is too large to be one.
fn plus(a: u32, b: u32) -> Option<u32> {
    match (a, b) {
        (UNBOUNDED, _) | (_, UNBOUNDED) => Some(UNBOUNDED),
        _ => a.checked_add(b).filter(|&sum| sum != UNBOUNDED),
    }
}
