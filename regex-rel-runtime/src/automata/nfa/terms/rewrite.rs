//! Walks over whole terms: to reverse them, to drop idle bounds, and to list their look-behinds.

use std::collections::HashSet;

use super::{Term, TermKind, Terms};
use crate::automata::nfa::facts::{Count, LookBehinds};
use crate::syntax::UNBOUNDED;
use crate::util::budget::{Bounded, cost};

/// How many alternations deep [`Terms::within`] looks, which bounds its recursion.
const DEEPEST: u32 = 8;

impl Terms {
    /// The factors of a sequence, the members of an alternation, or the body.
    fn parts(&self, mut term: Term) -> Vec<Term> {
        let mut parts = Vec::new();
        match self.kind(term) {
            TermKind::Seq(..) => {
                while term != Term::EMPTY {
                    let (head, tail) = self.split_first(term);
                    parts.push(head);
                    term = tail;
                }
            }
            TermKind::Either(members) => parts.extend_from_slice(self.members(members)),
            TermKind::Repeat(body, _)
            | TermKind::Ahead { body, .. }
            | TermKind::Behind { body, .. } => parts.push(body),
            TermKind::Nothing
            | TermKind::Empty
            | TermKind::Class(_)
            | TermKind::Look(_)
            | TermKind::Finish => {}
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
            let image = |part| images[terms.partition_point(|other| other < part)];
            let parts: Vec<_> = self.parts(term).iter().rev().map(image).collect();
            images.push(match self.kind(term) {
                TermKind::Nothing | TermKind::Empty | TermKind::Class(_) | TermKind::Finish => term,
                TermKind::Look(condition) => self.intern(TermKind::Look(condition.mirrored())),
                TermKind::Seq(..) => self.sequence(&parts),
                TermKind::Either(_) => self.either(&parts),
                TermKind::Repeat(_, count) => self.repeat(parts[0], count),
                TermKind::Ahead { negated, .. } => self.around(parts[0], true, negated),
                TermKind::Behind { negated, .. } => self.around(parts[0], false, negated),
            });
            self.budget.check()?;
        }
        Ok(images[images.len() - 1])
    }

    /// The bodies of the look-behinds in `root` that have to be tracked, inner ones first.
    pub(crate) fn tracked_bodies(&mut self, root: Term) -> Bounded<Vec<Term>> {
        let mut bodies = Vec::new();
        if self.facts(root).behinds.of_any_length() != LookBehinds::NONE {
            for term in self.bottom_up(root)? {
                if let TermKind::Behind { body, bit, .. } = self.kind(term)
                    && bit.of_one_char() == 0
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
        let kind = self.kind(term);
        match kind {
            TermKind::Repeat(body, Count { min, max }) if max > 1 && max != UNBOUNDED => {
                let excess = u64::from(max + 1 - min) * u64::from(self.facts(body).lengths.min);
                let max = if excess > u64::from(slack) { UNBOUNDED } else { max };
                self.repeat(body, Count { min, max })
            }
            TermKind::Seq(..) | TermKind::Either(_) => {
                let (mut parts, mut changed) = (self.parts(term), false);
                for part in &mut parts {
                    let room = match kind {
                        TermKind::Seq(..) => slack + self.facts(*part).lengths.min,
                        _ => longest,
                    };
                    let wider = self.within_at(*part, room, depth - 1);
                    changed |= std::mem::replace(part, wider) != wider;
                }
                match kind {
                    _ if !changed => term,
                    TermKind::Seq(..) => self.sequence(&parts),
                    _ => self.either(&parts),
                }
            }
            _ => term,
        }
    }
}
