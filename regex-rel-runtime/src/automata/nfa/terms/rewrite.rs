//! Walks over whole terms: to reverse them, to drop idle bounds, and to list their look-behinds.

use std::collections::HashSet;

use super::{Form, Term, Terms};
use crate::automata::nfa::facts::{Behinds, Count};
use crate::syntax::UNBOUNDED;
use crate::util::budget::{Bounded, cost};

/// How many alternations deep [`Terms::within`] looks, which bounds its recursion.
const DEEPEST: u32 = 8;

impl Terms {
    /// The factors of a sequence, the members of an alternation, or the body.
    fn parts(&self, mut term: Term) -> Vec<Term> {
        let mut parts = Vec::new();
        match self.form(term) {
            Form::Seq(..) => {
                while term != Term::EMPTY {
                    let (head, tail) = self.split_first(term);
                    parts.push(head);
                    term = tail;
                }
            }
            Form::Either(members) => parts.extend_from_slice(self.members(members)),
            Form::Repeat(body, _) | Form::Ahead { body, .. } | Form::Behind { body, .. } => {
                parts.push(body)
            }
            Form::Nothing | Form::Empty | Form::Class(_) | Form::Look(_) | Form::Finish => {}
        }
        parts
    }

    /// `root` and all its parts at any depth, each after its own parts.
    fn bottom_up(&mut self, root: Term) -> Bounded<Vec<Term>> {
        let (mut all, mut seen, mut done) = (vec![root], HashSet::new(), 0);
        while let Some(&term) = all.get(done) {
            for part in self.parts(term) {
                self.budget.spend(cost::INSERT);
                if seen.insert(part) {
                    all.push(part);
                }
            }
            self.budget.check()?;
            done += 1;
        }
        all.sort_unstable();
        Ok(all)
    }

    /// The term that matches each string of `root` backwards.
    pub(crate) fn reversed(&mut self, root: Term) -> Bounded<Term> {
        let (terms, mut images) = (self.bottom_up(root)?, Vec::new());
        for &term in &terms {
            let mut parts = Vec::new();
            for part in self.parts(term).iter().rev() {
                parts.push(images[terms.partition_point(|other| other < part)]);
            }
            images.push(match self.form(term) {
                Form::Nothing | Form::Empty | Form::Class(_) | Form::Finish => term,
                Form::Look(condition) => self.intern(Form::Look(condition.mirrored())),
                Form::Seq(..) => self.sequence(&parts),
                Form::Either(_) => self.either(&parts),
                Form::Repeat(_, count) => self.repeat(parts[0], count),
                Form::Ahead { negated, .. } => self.around(parts[0], true, negated),
                Form::Behind { negated, .. } => self.around(parts[0], false, negated),
            });
            self.budget.check()?;
        }
        Ok(images[images.len() - 1])
    }

    /// The bodies of the look-behinds in `root` that have to be tracked, inner ones first.
    pub(crate) fn tracked_bodies(&mut self, root: Term) -> Bounded<Vec<Term>> {
        let mut bodies = Vec::new();
        if self.facts(root).behinds.long() != Behinds::NONE {
            for term in self.bottom_up(root)? {
                if let Form::Behind { body, bit, .. } = self.form(term)
                    && bit.short() == 0
                {
                    bodies.push(body);
                }
            }
        }
        Ok(bodies)
    }

    /// A term with the same strings of up to `longest` characters, and without the maximum of any
    /// counter that so short a string cannot pass.
    pub(crate) fn within(&mut self, term: Term, longest: u32) -> Term {
        self.within_at(term, longest, DEEPEST)
    }

    fn within_at(&mut self, term: Term, longest: u32, depth: u32) -> Term {
        self.budget.spend(cost::VISIT);
        let shortest = self.facts(term).lengths.min;
        let (Some(slack), 1..) = (longest.checked_sub(shortest), depth) else { return term };
        let form = self.form(term);
        match form {
            Form::Repeat(body, Count { min, max }) if max > 1 && max != UNBOUNDED => {
                let excess = u64::from(max + 1 - min) * u64::from(self.facts(body).lengths.min);
                let max = if excess > u64::from(slack) { UNBOUNDED } else { max };
                self.repeat(body, Count { min, max })
            }
            Form::Seq(..) | Form::Either(_) => {
                let (mut parts, mut changed) = (self.parts(term), false);
                for part in &mut parts {
                    let room = match form {
                        Form::Seq(..) => slack + self.facts(*part).lengths.min,
                        _ => longest,
                    };
                    let wider = self.within_at(*part, room, depth - 1);
                    changed |= std::mem::replace(part, wider) != wider;
                }
                match form {
                    _ if !changed => term,
                    Form::Seq(..) => self.sequence(&parts),
                    _ => self.either(&parts),
                }
            }
            _ => term,
        }
    }
}
