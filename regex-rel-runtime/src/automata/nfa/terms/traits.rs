//! Facts that few questions need. They are worked out on demand, for all terms up to the one asked
//! about, since parts come first.

use super::{Condition, Form, Term, Terms};

#[derive(Clone, Copy)]
struct Trait {
    empty_if: Condition,
    letters: u64,
}

#[derive(Clone, Default)]
pub(super) struct Traits(Vec<Trait>);

impl Terms {
    /// A condition under which a term is sure to match the empty string.
    pub(crate) fn empty_if(&mut self, term: Term) -> Condition {
        self.traits_of(term).empty_if
    }

    /// The classes that a term can read, if the alphabet has only one word of them.
    pub(crate) fn letters(&mut self, term: Term) -> u64 {
        self.traits_of(term).letters
    }

    fn traits_of(&mut self, term: Term) -> Trait {
        while self.traits.0.len() <= term.0 as usize {
            let of = |part: Term| self.traits.0[part.0 as usize];
            let none = Trait { empty_if: Condition::NEVER, letters: 0 };
            let next = match self.form(Term(self.traits.0.len() as u32)) {
                Form::Nothing | Form::Ahead { .. } | Form::Behind { .. } => none,
                Form::Empty => Trait { empty_if: Condition::ALWAYS, ..none },
                Form::Class(label) => Trait { letters: label.mask, ..none },
                Form::Finish => Trait { letters: u64::MAX, ..none },
                Form::Look(empty_if) => Trait { empty_if, ..none },
                Form::Seq(head, tail) => Trait {
                    empty_if: Condition(of(head).empty_if.0 & of(tail).empty_if.0),
                    letters: of(head).letters | of(tail).letters,
                },
                Form::Either(members) => self.members(members).iter().fold(none, |all, &m| Trait {
                    empty_if: Condition(all.empty_if.0 | of(m).empty_if.0),
                    letters: all.letters | of(m).letters,
                }),
                Form::Repeat(body, count) if count.min > 0 => of(body),
                Form::Repeat(body, _) => Trait { empty_if: Condition::ALWAYS, ..of(body) },
            };
            self.traits.0.push(next);
        }
        self.traits.0[term.0 as usize]
    }
}
