//! Facts that few questions need. They are worked out on demand, for all terms up to the one asked
//! about, since parts come first.

use super::{Condition, Term, TermKind, Terms};

#[derive(Clone, Copy)]
pub(super) struct LazyFacts {
    empty_if: Condition,
    letters: u64,
}

impl Terms {
    /// A condition under which a term is sure to match the empty string.
    pub(crate) fn empty_if(&mut self, term: Term) -> Condition {
        self.lazy_facts(term).empty_if
    }

    /// The classes that a term can read, if the alphabet has only one word of them.
    pub(crate) fn letters(&mut self, term: Term) -> u64 {
        self.lazy_facts(term).letters
    }

    fn lazy_facts(&mut self, term: Term) -> LazyFacts {
        while self.lazy_facts.len() <= term.0 as usize {
            let of = |part: Term| self.lazy_facts[part.0 as usize];
            let none = LazyFacts { empty_if: Condition::NEVER, letters: 0 };
            let next = match self.kind(Term(self.lazy_facts.len() as u32)) {
                TermKind::Nothing | TermKind::Ahead { .. } | TermKind::Behind { .. } => none,
                TermKind::Empty => LazyFacts { empty_if: Condition::ALWAYS, ..none },
                TermKind::Class(label) => LazyFacts { letters: label.mask, ..none },
                TermKind::Finish => LazyFacts { letters: u64::MAX, ..none },
                TermKind::Look(empty_if) => LazyFacts { empty_if, ..none },
                TermKind::Seq(head, tail) => LazyFacts {
                    empty_if: Condition(of(head).empty_if.0 & of(tail).empty_if.0),
                    letters: of(head).letters | of(tail).letters,
                },
                TermKind::Either(members) => {
                    self.members(members).iter().fold(none, |all, &m| LazyFacts {
                        empty_if: Condition(all.empty_if.0 | of(m).empty_if.0),
                        letters: all.letters | of(m).letters,
                    })
                }
                TermKind::Repeat(body, count) if count.min > 0 => of(body),
                TermKind::Repeat(body, _) => LazyFacts { empty_if: Condition::ALWAYS, ..of(body) },
            };
            self.lazy_facts.push(next);
        }
        self.lazy_facts[term.0 as usize]
    }
}
