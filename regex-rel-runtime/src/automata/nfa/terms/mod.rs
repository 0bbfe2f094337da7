//! Terms: what is left to match of a single pattern. Their assertions see their neighbours.
//!
//! Equal terms have equal numbers, and a term's parts have lower numbers than it has. The
//! constructors simplify, so that different spellings meet in one term.

mod condition;
mod rewrite;
mod simplify;
mod traits;

pub(super) use self::condition::{ANY_SIDE, Condition};
use super::facts::{Behinds, Count, Facts};
use crate::automata::alphabet::{Alphabet, Label};
use crate::syntax::{Lengths, Side, UNBOUNDED};
use crate::util::budget::{Budget, cost};
use crate::util::intern::{Index, Key, Lists, mix_in_order};

/// What a term or an operation takes, with its entries in the tables that are kept beside it.
pub(super) const BYTES_PER_NODE: usize = 56 + Index::BYTES_PER_ENTRY;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Term(pub(super) u32);

impl Term {
    pub(super) const NOTHING: Term = Term(0);
    pub(crate) const EMPTY: Term = Term(1);
}

impl Key for Term {
    #[inline(always)]
    fn key(self) -> u32 {
        self.0
    }
}

/// An interned list of terms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Members(u32);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Nothing,
    Empty,
    Class(Label),
    Look(Condition),
    Seq(Term, Term),
    /// Sorted by first factor, so that alternatives which start alike are neighbours.
    Either(Members),
    Repeat(Term, Count),
    /// Whether all the rest of the string matches `body`.
    Ahead {
        body: Term,
        negated: bool,
    },
    /// Whether all of the string so far matches `body`.
    Behind {
        body: Term,
        negated: bool,
        bit: Behinds,
    },
    /// The end of a look-behind's body, in the term that tracks it.
    Finish,
}

impl Form {
    #[inline(always)]
    fn hash(self) -> u64 {
        let (variant, first, second) = match self {
            Form::Nothing => (1, 0, 0),
            Form::Empty => (2, 0, 0),
            Form::Class(label) => (3, label.word, label.mask),
            Form::Look(condition) => (4, 0, condition.0),
            Form::Seq(head, tail) => (5, head.0, tail.0 as u64),
            Form::Either(members) => (6, members.0, 0),
            // A counter meets its counts in order, and keeps the width between them.
            Form::Repeat(body, Count { min, max }) => match (min, max) {
                (0, count) => (7, count, body.0 as u64),
                (count, UNBOUNDED) => (11, count, body.0 as u64),
                _ => (12, min, ((max - min) as u64) << 32 | body.0 as u64),
            },
            Form::Ahead { body, negated } => (8, body.0, negated as u64),
            Form::Behind { body, negated, .. } => (9, body.0, negated as u64),
            Form::Finish => (10, 0, 0),
        };
        mix_in_order(variant, first, second)
    }
}

/// A term that starts with a repetition.
#[derive(Clone, Copy)]
pub(crate) struct Counter {
    pub(crate) body: Term,
    pub(crate) count: Count,
    pub(crate) rest: Term,
}

#[derive(Clone)]
pub(crate) struct Terms {
    budget: Budget,
    nodes: Vec<(Form, Facts)>,
    index: Index,
    /// For each term, the first sequence that has it as the newer of its parts. Those stay out of the
    /// index, where each link of a long chain would miss the cache.
    first_sequences: Vec<Term>,
    lists: Lists<Term>,
    any_character: Term,
    any_string: Term,
    carriage_return: Label,
    /// Which of the first 32 classes are of ASCII.
    ascii_classes: u32,
    /// The set of each look-behind of one character, by its bit.
    short_behinds: Vec<Term>,
    traits: traits::Traits,
    /// Buffers that are lent out and handed back, to spare the allocator.
    scratch: (Vec<Term>, Vec<u64>),
}

impl Terms {
    pub(super) fn new(alphabet: &Alphabet, budget: Budget, room: usize) -> Terms {
        let mut terms = Terms {
            budget,
            nodes: Vec::with_capacity(room),
            index: Index::with_capacity(room / 2),
            first_sequences: Vec::with_capacity(room),
            lists: Lists::new(),
            any_character: Term::NOTHING,
            any_string: Term::NOTHING,
            carriage_return: Label::of(alphabet.class_of('\r')),
            ascii_classes: !u32::MAX.unbounded_shl(alphabet.ascii_classes() as u32),
            short_behinds: Vec::new(),
            traits: traits::Traits::default(),
            scratch: Default::default(),
        };
        terms.intern(Form::Nothing);
        terms.intern(Form::Empty);
        terms.any_character =
            terms.classes(&mut (0..alphabet.words()).map(|word| alphabet.full(word)));
        terms.any_string = terms.repeat(terms.any_character, Count::ANY);
        terms
    }

    #[inline(always)]
    pub(super) fn budget(&mut self) -> &mut Budget {
        &mut self.budget
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    #[cfg(feature = "engine")]
    pub(super) fn any_character(&self) -> Term {
        self.any_character
    }

    #[inline(always)]
    pub(super) fn any_string(&self) -> Term {
        self.any_string
    }

    #[inline(always)]
    pub(super) fn form(&self, term: Term) -> Form {
        (*self.nodes)[term.0 as usize].0
    }

    #[inline(always)]
    pub(super) fn facts(&self, term: Term) -> &Facts {
        &(*self.nodes)[term.0 as usize].1
    }

    #[inline(always)]
    pub(super) fn members(&self, members: Members) -> &[Term] {
        self.lists.get(members.0)
    }

    /// The set that the look-behind with this low bit asks about.
    pub(super) fn short_behind(&self, bit: u32) -> Term {
        self.short_behinds[bit as usize]
    }

    /// A term's first factor, and the rest.
    #[inline(always)]
    pub(super) fn split_first(&self, term: Term) -> (Term, Term) {
        match self.form(term) {
            Form::Seq(head, tail) => (head, tail),
            _ => (term, Term::EMPTY),
        }
    }

    /// Whether a term is a set of single characters.
    pub(crate) fn is_set(&self, term: Term) -> bool {
        matches!(self.facts(term), Facts { lengths: Lengths::ONE, plain: true, .. })
    }

    /// The classes of `word` that a [set](Terms::is_set) has.
    pub(crate) fn mask(&self, set: Term, word: u32) -> u64 {
        let of = |term| match self.form(term) {
            Form::Class(label) if label.word == word => label.mask,
            _ => 0,
        };
        match self.form(set) {
            Form::Either(members) => self.members(members).iter().fold(0, |all, &m| all | of(m)),
            _ => of(set),
        }
    }

    /// Whether no assertion of `term` takes note of a string of `before`. Java's `$` looks back, but
    /// only for a carriage return.
    pub(super) fn is_blind_to(&self, term: Term, before: Term) -> bool {
        let (facts, Label { word, mask }) = (self.facts(term), self.carriage_return);
        let seeks_only_that =
            facts.sight.0 == Side::CarriageReturn.bit() && facts.behinds == Behinds::NONE;
        !facts.looks_back()
            || (seeks_only_that && self.is_set(before) && self.mask(before, word) & mask == 0)
    }

    /// Whether `outer` is `inner` with counters that are as wide or wider, and so has all its
    /// strings. This is what keeps a set of states inside `.{0,200}` down to one.
    pub(super) fn covers(&mut self, mut outer: Term, mut inner: Term) -> bool {
        while outer != inner {
            self.budget.spend(cost::GLANCE);
            if self.facts(outer).shape != self.facts(inner).shape {
                return false;
            }
            (outer, inner) = match (self.form(outer), self.form(inner)) {
                (Form::Seq(a, b), Form::Seq(c, d)) if a == c || self.counts_over(a, c) => (b, d),
                _ => return self.counts_over(outer, inner),
            };
        }
        true
    }

    fn counts_over(&self, outer: Term, inner: Term) -> bool {
        match (self.form(outer), self.form(inner)) {
            (Form::Repeat(body, wide), Form::Repeat(same, narrow)) => {
                body == same && wide.includes(narrow)
            }
            _ => false,
        }
    }

    pub(super) fn intern(&mut self, form: Form) -> Term {
        self.budget.spend(cost::LOOK_UP);
        if let Form::Seq(head, tail) = form {
            let newer = if head.0 > tail.0 { head.0 } else { tail.0 } as usize;
            match (*self.first_sequences)[newer] {
                Term::NOTHING => {
                    self.first_sequences[newer] = self.push(form, 0);
                    return self.first_sequences[newer];
                }
                first if self.form(first) == form => return first,
                _ => {}
            }
        }
        let (hash, nodes) = (form.hash(), &*self.nodes);
        match self.index.find(hash, |id| nodes[id].0 == form) {
            Ok(id) => Term(id),
            Err(vacant) => {
                let term = self.push(form, hash as u32);
                self.index.insert_as(hash, vacant, term.0);
                term
            }
        }
    }

    fn push(&mut self, form: Form, identity: u32) -> Term {
        self.budget.spend(cost::INSERT);
        self.budget.hold(BYTES_PER_NODE);
        self.nodes.push((form, self.derive_facts(form, identity)));
        self.first_sequences.push(Term::NOTHING);
        Term(self.nodes.len() as u32 - 1)
    }

    fn derive_facts(&self, form: Form, identity: u32) -> Facts {
        let assertion = Facts::leaf(Lengths::ZERO, false, identity);
        match form {
            Form::Nothing => Facts::leaf(Lengths::NONE, false, identity),
            Form::Empty => Facts { nullable: true, plain: true, ..assertion },
            Form::Class(Label { word, mask }) => {
                let is_one = word == 0 && mask.is_power_of_two();
                let needs = if is_one { mask as u32 & self.ascii_classes } else { 0 };
                Facts { needs, ..Facts::leaf(Lengths::ONE, true, identity) }
            }
            Form::Look(condition) => Facts { sight: condition.sight(), ..assertion },
            Form::Seq(head, tail) => self.facts(head).then(self.facts(tail)),
            Form::Either(members) => {
                let none = Facts::empty_union(identity);
                self.members(members).iter().fold(none, |all, &member| all.or(self.facts(member)))
            }
            Form::Repeat(body, count) => self.facts(body).repeated(body.0, count),
            Form::Ahead { body, .. } => {
                let Facts { sight, behinds, .. } = *self.facts(body);
                Facts { sight, behinds, ..assertion }
            }
            Form::Behind { bit, .. } => Facts { behinds: bit, ..assertion },
            // Any string may follow a look-behind.
            Form::Finish => Facts { lengths: Lengths::ANY, ..assertion },
        }
    }
}
