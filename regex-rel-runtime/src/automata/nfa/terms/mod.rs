//! Terms: what is left to match of a single pattern. Their assertions see their neighbours.
//!
//! Equal terms have equal numbers, and a term's parts have lower numbers than it has. The
//! constructors simplify, so that different spellings meet in one term.

mod condition;
mod lazy_facts;
mod rewrite;
mod simplify;

pub(super) use self::condition::{ANY_SIDE, Condition};
use super::facts::{Count, Facts, LookBehinds};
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
pub(super) struct TermList(u32);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TermKind {
    Nothing,
    Empty,
    Class(Label),
    Look(Condition),
    Seq(Term, Term),
    /// Sorted by first factor, so that alternatives which start alike are neighbours.
    Either(TermList),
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
        bit: LookBehinds,
    },
    /// The end of a look-behind's body, in the term that tracks it.
    Finish,
}

impl TermKind {
    #[inline(always)]
    fn hash(self) -> u64 {
        let (variant, first, second) = match self {
            TermKind::Nothing => (1, 0, 0),
            TermKind::Empty => (2, 0, 0),
            TermKind::Class(label) => (3, label.word, label.mask),
            TermKind::Look(condition) => (4, 0, condition.0),
            TermKind::Seq(head, tail) => (5, head.0, tail.0 as u64),
            TermKind::Either(members) => (6, members.0, 0),
            // A counter meets its counts in order, and keeps the width between them.
            TermKind::Repeat(body, Count { min, max }) => match (min, max) {
                (0, count) => (7, count, body.0 as u64),
                (count, UNBOUNDED) => (11, count, body.0 as u64),
                _ => (12, min, ((max - min) as u64) << 32 | body.0 as u64),
            },
            TermKind::Ahead { body, negated } => (8, body.0, negated as u64),
            TermKind::Behind { body, negated, .. } => (9, body.0, negated as u64),
            TermKind::Finish => (10, 0, 0),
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
    nodes: Vec<(TermKind, Facts)>,
    index: Index,
    /// For each term, the first sequence that has it as the newer of its parts. So the links of a long
    /// literal stay out of the index, where each would miss the cache.
    first_sequences: Vec<Term>,
    lists: Lists<Term>,
    any_character: Term,
    any_string: Term,
    carriage_return: Label,
    /// Which of the first 32 classes are of ASCII.
    ascii_classes: u32,
    /// The set of each look-behind of one character, by its bit.
    one_char_behinds: Vec<Term>,
    lazy_facts: Vec<lazy_facts::LazyFacts>,
    /// Buffers that are lent out and handed back, to spare the allocator.
    scratch: (Vec<Term>, Vec<(u32, Term)>),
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
            one_char_behinds: Vec::new(),
            lazy_facts: Vec::new(),
            scratch: Default::default(),
        };
        terms.intern(TermKind::Nothing);
        terms.intern(TermKind::Empty);
        terms.any_character = terms.classes((0..alphabet.words()).map(|word| alphabet.full(word)));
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
    pub(super) fn kind(&self, term: Term) -> TermKind {
        self.nodes.as_slice()[term.0 as usize].0
    }

    #[inline(always)]
    pub(super) fn facts(&self, term: Term) -> &Facts {
        &self.nodes.as_slice()[term.0 as usize].1
    }

    #[inline(always)]
    pub(super) fn members(&self, members: TermList) -> &[Term] {
        self.lists.get(members.0)
    }

    /// The set that the look-behind with this low bit asks about.
    pub(super) fn one_char_behind(&self, bit: usize) -> Term {
        self.one_char_behinds[bit]
    }

    /// A term's first factor, and the rest.
    #[inline(always)]
    pub(super) fn split_first(&self, term: Term) -> (Term, Term) {
        match self.kind(term) {
            TermKind::Seq(head, tail) => (head, tail),
            _ => (term, Term::EMPTY),
        }
    }

    /// Whether a term is a set of single characters.
    pub(crate) fn is_set(&self, term: Term) -> bool {
        matches!(self.facts(term), Facts { lengths: Lengths::ONE, is_plain: true, .. })
    }

    /// The classes of `word` that a [set](Terms::is_set) has.
    pub(crate) fn mask(&self, set: Term, word: u32) -> u64 {
        let of = |term| match self.kind(term) {
            TermKind::Class(label) if label.word == word => label.mask,
            _ => 0,
        };
        match self.kind(set) {
            TermKind::Either(members) => {
                self.members(members).iter().fold(0, |all, &m| all | of(m))
            }
            _ => of(set),
        }
    }

    /// Whether no assertion of `term` takes note of a string of `before`. Java's `$` looks back, but
    /// only for a carriage return.
    pub(super) fn is_blind_to(&self, term: Term, before: Term) -> bool {
        let (facts, Label { word, mask }) = (self.facts(term), self.carriage_return);
        let seeks_only_that =
            facts.sight.0 == Side::CarriageReturn.bit() && facts.behinds == LookBehinds::NONE;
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
            (outer, inner) = match (self.kind(outer), self.kind(inner)) {
                (TermKind::Seq(a, b), TermKind::Seq(c, d))
                    if a == c || self.is_wider_counter(a, c) =>
                {
                    (b, d)
                }
                _ => return self.is_wider_counter(outer, inner),
            };
        }
        true
    }

    fn is_wider_counter(&self, outer: Term, inner: Term) -> bool {
        match (self.kind(outer), self.kind(inner)) {
            (TermKind::Repeat(body, wide), TermKind::Repeat(same, narrow)) => {
                body == same && wide.includes(narrow)
            }
            _ => false,
        }
    }

    pub(super) fn intern(&mut self, kind: TermKind) -> Term {
        self.budget.spend(cost::LOOK_UP);
        if let TermKind::Seq(head, tail) = kind {
            let newer = head.0.max(tail.0) as usize;
            match self.first_sequences.as_slice()[newer] {
                Term::NOTHING => {
                    self.first_sequences[newer] = self.push(kind, 0);
                    return self.first_sequences[newer];
                }
                first if self.kind(first) == kind => return first,
                _ => {}
            }
        }
        let hash = kind.hash();
        let nodes = self.nodes.as_slice();
        if let Some(at) = self.index.find(hash, |at| nodes[at].0 == kind) {
            return Term(at as u32);
        }
        self.index.insert(hash, nodes.len());
        self.push(kind, hash as u32)
    }

    fn push(&mut self, kind: TermKind, identity: u32) -> Term {
        self.budget.spend(cost::INSERT);
        self.budget.hold(BYTES_PER_NODE);
        self.nodes.push((kind, self.derive_facts(kind, identity)));
        self.first_sequences.push(Term::NOTHING);
        Term(self.nodes.len() as u32 - 1)
    }

    fn derive_facts(&self, kind: TermKind, identity: u32) -> Facts {
        let assertion = Facts::leaf(Lengths::ZERO, false, identity);
        match kind {
            TermKind::Nothing => Facts::leaf(Lengths::NONE, false, identity),
            TermKind::Empty => Facts { nullable: true, is_plain: true, ..assertion },
            TermKind::Class(Label { word, mask }) => {
                let is_one = word == 0 && mask.is_power_of_two();
                let required_classes = if is_one { mask as u32 & self.ascii_classes } else { 0 };
                Facts { required_classes, ..Facts::leaf(Lengths::ONE, true, identity) }
            }
            TermKind::Look(condition) => Facts { sight: condition.sight(), ..assertion },
            TermKind::Seq(head, tail) => self.facts(head).then(self.facts(tail)),
            TermKind::Either(members) => {
                let none = Facts::empty_union(identity);
                self.members(members).iter().fold(none, |all, &member| all.or(self.facts(member)))
            }
            TermKind::Repeat(body, count) => self.facts(body).repeated(body.0, count),
            TermKind::Ahead { body, .. } => {
                let Facts { sight, behinds, .. } = *self.facts(body);
                Facts { sight, behinds, ..assertion }
            }
            TermKind::Behind { bit, .. } => Facts { behinds: bit, ..assertion },
            // Any string may follow a look-behind.
            TermKind::Finish => Facts { lengths: Lengths::ANY, ..assertion },
        }
    }
}
