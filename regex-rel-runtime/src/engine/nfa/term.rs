//! Terms, and what can be read off their structure.

use super::Nfa;
use super::expand::Expansion;
use crate::engine::alphabet::Label;
use crate::engine::intern::{Index, Key, mix};
use crate::engine::syntax::{Look, Side, Sight, UNBOUNDED};

/// A term by its number. Equal terms have equal numbers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct State(pub(super) u32);

impl State {
    pub(crate) const NOTHING: State = State(0);
    pub(crate) const EMPTY: State = State(1);

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Key for State {
    #[inline(always)]
    fn key(self) -> u32 {
        self.0
    }
}

/// An interned list of terms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct List(pub(super) u32);

/// What is left to match.
///
/// The variants up to `Repeat` spell a single pattern, and their assertions see their neighbours;
/// as a state, such a term stands after a [`Side::Other`]. The later variants take states, each of
/// which is a set of strings in its own right, and never stand inside the earlier ones.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Term {
    Nothing,
    Empty,
    Class(Label),
    Look(Look),
    Seq(State, State),
    /// Sorted by first factor, so that alternatives which start alike are neighbours.
    Either(List),
    Repeat {
        body: State,
        min: u32,
        max: u32,
    },
    /// A term after a side that its assertions can see.
    After(Side, State),
    Or(State, State),
    Both(State, State),
    /// The strings of a state that are in none of a normalised set.
    Minus(State, List),
    Then(State, State),
    /// A state on behalf of the rule with this number.
    Rule(u32, State),
}

/// What is known of a term without expanding it.
#[derive(Clone, Copy)]
pub(crate) struct Facts {
    /// No string is shorter.
    pub(crate) min_len: u32,
    /// No string is longer, unless this is [`UNBOUNDED`].
    pub(crate) max_len: u32,
    /// A hash that is the same for two terms whenever one [covers](Nfa::covers) the other.
    pub(crate) shape: u32,
    /// It has a counter, so another term may cover it without being equal to it.
    pub(crate) counted: bool,
    /// It matches the empty string, whatever stands around it.
    pub(super) nullable: bool,
    /// What its assertions can see of the character before it.
    pub(super) sight: Sight,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) term: Term,
    pub(super) facts: Facts,
    pub(super) expansion: Expansion,
}

impl Term {
    #[inline(always)]
    fn hash(self) -> u64 {
        let (variant, first, second) = match self {
            Term::Nothing => (1, 0, 0),
            Term::Empty => (2, 0, 0),
            Term::Class(label) => (3, label.word, label.mask),
            Term::Look(look) => (4, look.code(), 0),
            Term::Seq(head, tail) => (5, head.0, tail.0 as u64),
            Term::Either(list) => (6, list.0, 0),
            Term::Repeat { body, min, max } => (7, body.0, (min as u64) << 32 | max as u64),
            Term::After(side, term) => (8, term.0, side as u64),
            Term::Or(left, right) => (9, left.0, right.0 as u64),
            Term::Both(left, right) => (10, left.0, right.0 as u64),
            Term::Minus(kept, list) => (11, kept.0, list.0 as u64),
            Term::Then(first, second) => (12, first.0, second.0 as u64),
            Term::Rule(rule, state) => (13, state.0, rule as u64),
        };
        mix(mix(variant << 32, first as u64), second)
    }
}

impl Facts {
    #[inline(always)]
    fn leaf(min_len: u32, max_len: u32, shape: u32) -> Facts {
        Facts { min_len, max_len, shape, counted: false, nullable: false, sight: Sight(0) }
    }

    fn or(self, other: &Facts) -> Facts {
        Facts {
            min_len: self.min_len.min(other.min_len),
            max_len: self.max_len.max(other.max_len),
            nullable: self.nullable || other.nullable,
            sight: Sight(self.sight.0 | other.sight.0),
            ..self
        }
    }

    #[inline(always)]
    fn then(&self, next: &Facts) -> Facts {
        Facts {
            min_len: self.min_len.saturating_add(next.min_len),
            max_len: self.max_len.saturating_add(next.max_len),
            shape: mix((self.shape as u64) << 32, next.shape as u64) as u32,
            counted: self.counted || next.counted,
            nullable: self.nullable && next.nullable,
            sight: Sight(self.sight.0 | if self.min_len == 0 { next.sight.0 } else { 0 }),
        }
    }
}

impl Nfa {
    #[inline(always)]
    pub(crate) fn term(&self, state: State) -> Term {
        (*self.nodes)[state.index()].term
    }

    #[inline(always)]
    pub(crate) fn facts(&self, state: State) -> &Facts {
        &(*self.nodes)[state.index()].facts
    }

    pub(super) fn intern(&mut self, term: Term) -> State {
        let (hash, nodes) = (term.hash(), &*self.nodes);
        self.budget.spend(8);
        match self.index.find(hash, |id| nodes[id].term == term) {
            Ok(id) => State(id),
            Err(vacant) => {
                self.budget.spend(16);
                self.budget.hold(size_of::<Node>() + Index::BYTES_PER_ENTRY);
                let facts = self.derive_facts(term, hash as u32);
                self.nodes.push(Node { term, facts, expansion: Expansion::PENDING });
                State(self.index.insert(hash, vacant))
            }
        }
    }

    fn derive_facts(&self, term: Term, identity: u32) -> Facts {
        let nothing = Facts::leaf(UNBOUNDED, 0, identity);
        // A wrapper keeps the shape of what it wraps, marked with all else that it holds.
        let wrap = |inner: State, rest: Term| {
            let inner = self.facts(inner);
            Facts { shape: mix(rest.hash(), inner.shape as u64) as u32, sight: Sight(0), ..*inner }
        };
        match term {
            Term::Nothing => nothing,
            Term::Empty => Facts { nullable: true, ..Facts::leaf(0, 0, identity) },
            Term::Class(_) => Facts::leaf(1, 1, identity),
            Term::Look(Look::END) => Facts::leaf(0, 0, identity),
            Term::Look(look) => Facts { sight: look.sight(), ..Facts::leaf(0, 0, identity) },
            Term::Seq(head, tail) => self.facts(head).then(self.facts(tail)),
            Term::Either(list) => {
                self.list(list).iter().fold(nothing, |all, &member| all.or(self.facts(member)))
            }
            Term::Repeat { body, min, max } => {
                // Counters can only cover each other if one of their ends is open.
                let open = min == 0 || max == UNBOUNDED;
                let shape = mix(body.0 as u64, if open { 1 } else { min as u64 + 1 } << 32) as u32;
                let body = self.facts(body);
                Facts {
                    min_len: body.min_len.saturating_mul(min),
                    max_len: body.max_len.saturating_mul(max),
                    shape,
                    counted: min != max,
                    nullable: min == 0,
                    sight: body.sight,
                }
            }
            Term::After(side, inner) => wrap(inner, Term::After(side, State::EMPTY)),
            Term::Rule(rule, inner) => wrap(inner, Term::Rule(rule, State::EMPTY)),
            Term::Minus(kept, list) => {
                Facts { nullable: false, ..wrap(kept, Term::Minus(State::EMPTY, list)) }
            }
            Term::Then(first, second) => {
                Facts { sight: Sight(0), ..self.facts(first).then(self.facts(second)) }
            }
            Term::Or(left, right) => {
                Facts { sight: Sight(0), ..nothing.or(self.facts(left)).or(self.facts(right)) }
            }
            Term::Both(left, right) => {
                let (left, right) = (self.facts(left), self.facts(right));
                Facts::leaf(
                    left.min_len.max(right.min_len),
                    left.max_len.min(right.max_len),
                    identity,
                )
            }
        }
    }

    /// Whether `outer` is `inner` with counters that are as wide or wider, and so has all its
    /// strings. This is what keeps a set of states inside `.{0,200}` down to one.
    pub(crate) fn covers(&mut self, mut outer: State, mut inner: State) -> bool {
        if outer == self.universal {
            return true;
        }
        while outer != inner {
            self.budget.spend(2);
            if self.facts(outer).shape != self.facts(inner).shape {
                return false;
            }
            (outer, inner) = match (self.term(outer), self.term(inner)) {
                (Term::Seq(a, b), Term::Seq(c, d)) if a == c || self.counts_over(a, c) => (b, d),
                (Term::After(s, a), Term::After(t, b)) if s == t => (a, b),
                (Term::Rule(s, a), Term::Rule(t, b)) if s == t => (a, b),
                (Term::Minus(a, s), Term::Minus(b, t)) if s == t => (a, b),
                (Term::Then(a, s), Term::Then(b, t)) if s == t => (a, b),
                _ => return self.counts_over(outer, inner),
            };
        }
        true
    }

    fn counts_over(&self, outer: State, inner: State) -> bool {
        match (self.term(outer), self.term(inner)) {
            (Term::Repeat { body, min, max }, Term::Repeat { body: same, min: from, max: to }) => {
                body == same && min <= from && to <= max
            }
            _ => false,
        }
    }
}
