//! Groups and their alternatives.

use std::ops::Range;

use super::shape::Shape;
use super::table::LookBehind;
use super::{Engine, Flags, Item, Op, Parsed, Parser, Role};
use crate::syntax::Around;
use crate::syntax::fancy::Special;
use crate::util::budget::Limit;
use crate::util::error::Error;

/// How deep PCRE lets groups nest, and how far it looks behind.
const PCRE_DEPTH: usize = 250;
const PCRE_LOOK_BEHIND: u32 = 65_535;

/// PCRE's `(*name:…)` groups, and what follows the `(` in their usual spelling.
const SPELLED_OUT: [(&str, &str); 9] = [
    ("atomic:", "?>"),
    ("pla:", "?="),
    ("positive_lookahead:", "?="),
    ("nla:", "?!"),
    ("negative_lookahead:", "?!"),
    ("plb:", "?<="),
    ("positive_lookbehind:", "?<="),
    ("nlb:", "?<!"),
    ("negative_lookbehind:", "?<!"),
];

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Plain,
    Capture(u32),
    /// PCRE's `(?|…)`, whose alternatives each number their groups from this one on.
    Renumbering(u32),
    Special(Special),
}

/// A group that is being read.
pub(super) struct Group {
    kind: Kind,
    pub(super) start: usize,
    /// The flags that come back into force as it closes.
    outer_flags: Flags,
    /// It is a look-around, or inside one.
    pub(super) only_looks: bool,
    /// It is a negative one, or inside one.
    pub(super) is_negated: bool,
    /// The shape of all that comes before it.
    pub(super) before: Shape,
    /// The first op of the current alternative, and how many have ended.
    first_op: usize,
    alternatives: usize,
    /// In Go, the ops of each of those. Go lifts the alternatives of a group that is a whole one.
    choices: Vec<Range<usize>>,
    /// The same of the last group that has closed in it.
    inner_choices: Vec<Range<usize>>,
    /// The shape of its finished alternatives, and the highest group number in them.
    shape: Option<Shape>,
    highest_number: u32,
    /// The settled items of the current alternative: how many, and their shape.
    pub(super) factors: usize,
    pub(super) sequence: Shape,
    /// The op of the last of those, if it is a literal.
    pub(super) literal: Option<usize>,
    pub(super) last: Option<Item>,
    /// Flags or quote marks have come since the last count.
    pub(super) has_gap: bool,
}

impl Group {
    pub(super) fn new(kind: Kind, start: usize, first_op: usize, outer_flags: Flags) -> Group {
        Group {
            kind,
            start,
            outer_flags,
            only_looks: matches!(kind, Kind::Special(Special::Around(_))),
            is_negated: matches!(
                kind,
                Kind::Special(Special::Around(Around { negated: true, .. }))
            ),
            before: Shape::EMPTY,
            first_op,
            alternatives: 0,
            choices: Vec::new(),
            inner_choices: Vec::new(),
            shape: None,
            highest_number: 0,
            factors: 0,
            sequence: Shape::EMPTY,
            literal: None,
            last: None,
            has_gap: false,
        }
    }

    pub(super) fn is_blank(&self) -> bool {
        self.shape.is_none() && self.factors == 0 && self.last.is_none()
    }
}

impl Parser<'_> {
    /// Reads what follows a `(`.
    pub(super) fn open(&mut self, start: usize) -> Parsed {
        self.skip_gap();
        let kind = if let Some((special, length)) = Special::opened_by(self.rest().as_bytes()) {
            self.at += length;
            Kind::Special(special)
        } else if self.is(Engine::Pcre) && self.rest().starts_with('*') {
            Kind::Special(self.spelled_out(start)?)
        } else if !self.eat("?") {
            if self.flags.has(Flags::NO_CAPTURE) { Kind::Plain } else { self.capture(None, start)? }
        } else if self.eat(":") {
            Kind::Plain
        } else if self.is(Engine::Pcre) && self.eat("|") {
            Kind::Renumbering(self.references.groups)
        } else if self.irregular_group(start)? {
            return Ok(());
        } else if let Some(opener) = self.dialect.name_openers.iter().find(|&&o| self.eat(o)) {
            let name = self.name(if *opener == "'" { '\'' } else { '>' }, start)?;
            self.capture(Some(name), start)?
        } else if self.eat("<") || self.eat("P<") {
            let cause = format!("a named group is `(?{}name>…)`", self.dialect.name_openers[0]);
            return Err(self.invalid(&cause, start));
        } else {
            return self.inline_flags(start);
        };
        self.enter(kind, start, self.flags)
    }

    fn spelled_out(&mut self, start: usize) -> Parsed<Special> {
        self.at += 1;
        let usual = SPELLED_OUT.iter().find(|(name, _)| self.eat(name));
        match usual.and_then(|(_, usual)| Special::opened_by(usual.as_bytes())) {
            Some((special, _)) => Ok(special),
            None => Err(self.verb(start)),
        }
    }

    pub(super) fn enter(&mut self, kind: Kind, start: usize, outer_flags: Flags) -> Parsed {
        match kind {
            Kind::Special(Special::Atomic) if !self.dialect.has_atomics => {
                return Err(self.invalid("there are no atomic groups", start));
            }
            Kind::Special(Special::Around(_)) if self.dialect.look_behind == LookBehind::Absent => {
                return Err(self.invalid("there is no look-around", start));
            }
            _ if self.is(Engine::Pcre) && self.enclosing.len() == PCRE_DEPTH => {
                return Err(self.invalid(&format!("groups nest over {PCRE_DEPTH} deep"), start));
            }
            _ => self.settle(),
        }
        if let Kind::Special(Special::Around(around)) = kind {
            self.flags.set(Flags::SEES_HALVES, around.behind && self.looks_back_by_units());
        }
        let mut group = Group::new(kind, start, self.pattern.ops.len(), outer_flags);
        group.before = self.group.before.then(self.group.sequence);
        group.is_negated |= self.group.is_negated;
        group.only_looks |= self.group.only_looks;
        self.enclosing.push(std::mem::replace(&mut self.group, group));
        let depth = self.budget.admit(Limit::Nesting, self.enclosing.len());
        depth.map_err(|exceeded| Error::from(exceeded).at(start..self.at))
    }

    pub(super) fn end_alternative(&mut self) {
        self.settle();
        let group = &mut self.group;
        self.pattern.push_concat(group.factors);
        group.shape = Some(group.shape.map_or(group.sequence, |shape| shape.or(group.sequence)));
        let ops = group.first_op..self.pattern.ops.len();
        (group.first_op, group.alternatives) = (ops.end, group.alternatives + 1);
        match &group.inner_choices[..] {
            _ if self.dialect.engine != Engine::Go => {}
            [first, .., last] if ops == (first.start..last.end + 1) => {
                group.choices.append(&mut group.inner_choices)
            }
            _ => group.choices.push(ops),
        }
        (group.factors, group.sequence, group.literal) = (0, Shape::EMPTY, None);
        group.highest_number = group.highest_number.max(self.references.groups);
        if let Kind::Renumbering(before) = group.kind {
            self.references.groups = before;
        }
    }

    pub(super) fn end_alternatives(&mut self) -> Shape {
        self.end_alternative();
        let choices = std::mem::take(&mut self.group.choices);
        self.check_factoring(&choices);
        if !self.merge_cases(&choices) {
            self.pattern.push_alternate(self.group.alternatives);
            if let Some(outer) = self.enclosing.last_mut() {
                outer.inner_choices = choices;
            }
        }
        self.references.groups = self.group.highest_number;
        self.group.shape.expect("an alternative has ended")
    }

    pub(super) fn close(&mut self, at: usize) -> Parsed {
        let body = self.end_alternatives();
        let Some(outer) = self.enclosing.pop() else {
            return Err(self.invalid("unopened group", at));
        };
        let Group { kind, start, outer_flags, .. } = std::mem::replace(&mut self.group, outer);
        self.flags = outer_flags;
        let varies = body.varies || !body.lengths.is_fixed();
        let (mut role, mut shape) = (Role::Group, Shape { varies, ..body });
        match kind {
            Kind::Plain | Kind::Renumbering(_) => {}
            Kind::Capture(number) => self.pattern.ops.push(Op::Capture(number)),
            Kind::Special(Special::Atomic) => {
                self.make_atomic(start);
                (role, shape) = (Role::AtomicGroup, shape.atomic(true));
            }
            Kind::Special(Special::Around(around @ Around { behind, negated })) => {
                if behind {
                    self.check_look_behind(body, start)?;
                    self.keep_pairs_out(body, start);
                }
                self.pattern.ops.push(Op::Around(around));
                role = if behind { Role::LookBehind } else { Role::LookAhead };
                shape = body.looked_at(behind, negated);
            }
        }
        self.push_item(role, start, shape);
        Ok(())
    }

    fn check_look_behind(&mut self, body: Shape, start: usize) -> Parsed {
        let cause = match self.dialect.look_behind {
            // The length of a backreference is not known here.
            _ if self.references.any() => return Ok(()),
            LookBehind::OneLength if !body.lengths.is_fixed() => {
                "a look-behind must have one length"
            }
            LookBehind::OneLengthPerAlternative if body.varies => {
                "each alternative of a look-behind must have one length"
            }
            LookBehind::OneLengthPerAlternative if body.lengths.max > PCRE_LOOK_BEHIND => {
                "the look-behind is too long"
            }
            LookBehind::Bounded if body.loops => {
                "a look-behind must have an obvious greatest length"
            }
            LookBehind::Bounded if body.lengths.max > i32::MAX as u32 => {
                let how = if body.lengths.is_unbounded() { "an unbounded" } else { "so long a" };
                self.defer(&format!("{how} look-behind, whose length overflows,"), start);
                return Ok(());
            }
            _ => return Ok(()),
        };
        Err(self.invalid(cause, start))
    }
}
