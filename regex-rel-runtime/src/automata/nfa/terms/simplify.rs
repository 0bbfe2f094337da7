//! The constructors of terms, and the laws that they apply.

use std::mem::take;

use super::{Counter, Term, TermKind, TermList, Terms};
use crate::automata::alphabet::Label;
use crate::automata::nfa::facts::{Count, LookBehinds};
use crate::syntax::UNBOUNDED;
use crate::util::budget::cost;

impl Terms {
    /// One character of any of `labels`.
    pub(crate) fn classes(&mut self, labels: impl Iterator<Item = Label>) -> Term {
        let (mut first, mut all) = (Term::NOTHING, Vec::new());
        for label in labels.filter(|label| label.mask != 0) {
            let class = self.intern(TermKind::Class(label));
            if first == Term::NOTHING { first = class } else { all.push(class) }
        }
        if all.is_empty() {
            return first;
        }
        all.push(first);
        self.either(&all)
    }

    #[inline(always)]
    pub(crate) fn seq(&mut self, head: Term, tail: Term) -> Term {
        match (head, tail) {
            (Term::NOTHING, _) | (_, Term::NOTHING) => Term::NOTHING,
            (Term::EMPTY, only) | (only, Term::EMPTY) => only,
            _ if tail == self.any_string && self.facts(head).nullable => tail,
            _ => self.intern(TermKind::Seq(head, tail)),
        }
    }

    /// `factors` in a row, with neighbouring repetitions made one where they can be.
    pub(crate) fn sequence(&mut self, factors: &[Term]) -> Term {
        let (mut head, mut tail) = (Term::EMPTY, Term::EMPTY);
        for &(mut factor) in factors.iter().rev() {
            loop {
                if let Some(joined) = self.join(factor, head) {
                    head = joined;
                    break;
                }
                factor = self.beside(head, factor);
                head = self.beside(factor, head);
                if head == Term::EMPTY && tail != Term::EMPTY {
                    (head, tail) = self.split_first(tail);
                    continue;
                }
                if factor != Term::EMPTY {
                    (head, tail) = (factor, self.seq(head, tail));
                }
                break;
            }
        }
        self.seq(head, tail)
    }

    /// The one repetition that `first` then `second` spell, as `a` and `a*` spell `a+`.
    #[inline(always)]
    fn join(&mut self, first: Term, second: Term) -> Option<Term> {
        let counts = |term| match self.kind(term) {
            TermKind::Repeat(body, count) => (body, count),
            _ => (term, Count::ONCE),
        };
        let ((body, count), (same, more)) = (counts(first), counts(second));
        // Plain letters stay apart, so that alternatives can share them as a prefix.
        if body != same || (body == first && body == second) {
            return None;
        }
        Some(self.repeat(body, count.plus(more)?))
    }

    /// `term` as it may be written next to a star that can read its rounds: `.*a{1,9}` is `.*a`, and
    /// `.*a{5,9}` is `.*a{5,}`. Without a maximum, the round that is furthest on covers the others.
    #[inline(always)]
    fn beside(&mut self, neighbour: Term, term: Term) -> Term {
        match (self.kind(neighbour), self.kind(term)) {
            (TermKind::Repeat(wide, Count::ANY), TermKind::Repeat(body, Count { min, .. }))
                if wide == self.any_character || self.is_subset(body, wide) =>
            {
                self.repeat(body, Count { min, max: if min < 2 { min } else { UNBOUNDED } })
            }
            _ => term,
        }
    }

    /// Whether both are sets, and `wide` has every character of `narrow`.
    pub(crate) fn is_subset(&self, narrow: Term, wide: Term) -> bool {
        let is_within = |&class: &Term| match self.kind(class) {
            TermKind::Class(label) => label.mask & !self.mask(wide, label.word) == 0,
            _ => false,
        };
        self.is_set(wide)
            && match self.kind(narrow) {
                TermKind::Either(members) => self.members(members).iter().all(is_within),
                _ => is_within(&narrow),
            }
    }

    pub(crate) fn either(&mut self, alternatives: &[Term]) -> Term {
        let (mut members, mut keys) = take(&mut self.scratch);
        members.clear();
        keys.clear();
        let mut optional = false;
        for &alternative in alternatives {
            match self.kind(alternative) {
                TermKind::Nothing => {}
                TermKind::Empty => optional = true,
                TermKind::Either(list) => members.extend_from_slice(self.members(list)),
                _ => members.push(alternative),
            }
        }
        self.budget.spend(cost::SORT * members.len());

        // Classes sort first, by word, and those of one word become one. The rest sort by their first
        // factor.
        const AFTER_CLASSES: u32 = 1 << 31;
        for &member in &members {
            let order = match self.kind(member) {
                TermKind::Class(label) => label.word,
                _ => AFTER_CLASSES | self.split_first(member).0.0,
            };
            keys.push((order, member));
        }
        keys.sort_unstable();
        keys.dedup();
        members.clear();
        let mut merged = 0;
        for (at, &(order, member)) in keys.iter().enumerate() {
            let TermKind::Class(label) = self.kind(member) else {
                members.push(member);
                continue;
            };
            merged |= label.mask;
            if keys.get(at + 1).is_none_or(|next| next.0 != order) {
                members.push(self.intern(TermKind::Class(label.with(take(&mut merged)))));
            }
        }
        let union = match members[..] {
            [] => Term::NOTHING,
            [only] => only,
            _ => {
                let list = TermList(self.lists.intern(&members, &mut self.budget));
                self.intern(TermKind::Either(list))
            }
        };
        self.scratch = (members, keys);
        if optional { self.repeat(union, Count { min: 0, max: 1 }) } else { union }
    }

    pub(crate) fn repeat(&mut self, body: Term, mut count: Count) -> Term {
        if count.max == 0 || body == Term::EMPTY || (body == Term::NOTHING && count.min == 0) {
            return Term::EMPTY;
        }
        if body == Term::NOTHING || count == Count::ONCE {
            return body;
        }
        let facts = self.facts(body);
        if facts.nullable {
            count.min = 0;
        }
        if facts.lengths.max == 0 {
            // Assertions that hold once at a position hold any number of times.
            return if count.min == 0 { Term::EMPTY } else { body };
        }
        if facts.nullable && count.max == 1 {
            return body;
        }
        if let TermKind::Repeat(inner, each) = self.kind(body)
            && let Some(product) = count.times(each)
        {
            return self.intern(TermKind::Repeat(inner, product));
        }
        self.intern(TermKind::Repeat(body, count))
    }

    /// The term of a counter.
    pub(crate) fn counting(&mut self, Counter { body, count, rest }: Counter) -> Term {
        let head = self.repeat(body, count);
        self.seq(head, rest)
    }

    /// The assertion that all the rest of the string matches `body`, or all of it so far.
    pub(crate) fn around(&mut self, body: Term, behind: bool, negated: bool) -> Term {
        if body == self.any_string || body == Term::NOTHING {
            return if (body == Term::NOTHING) == negated { Term::EMPTY } else { Term::NOTHING };
        }
        if !behind {
            return self.intern(TermKind::Ahead { body, negated });
        }
        let (lead, set) = self.split_first(body);
        let known = self.one_char_behinds.iter().position(|&other| other == set);
        let bit = known.unwrap_or(self.one_char_behinds.len()) as u32;
        let is_one_char =
            lead == self.any_string && self.is_set(set) && bit < LookBehinds::ONE_CHAR_BITS;
        if is_one_char && known.is_none() {
            self.one_char_behinds.push(set);
        }
        let bit = if is_one_char { LookBehinds(1 << bit) } else { LookBehinds::tracked(body.0) };
        self.intern(TermKind::Behind { body, negated, bit })
    }
}
