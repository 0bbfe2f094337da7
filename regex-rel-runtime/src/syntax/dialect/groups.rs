//! Groups and their alternatives.

use super::engines::{go, pcre};
use super::escapes::Member;
use super::shape::Shape;
use super::table::LookBehind;
use super::{Engine, Flags, Item, Op, Parsed, Parser, Role};
use crate::syntax::fancy::Special;
use crate::syntax::{Around, Lengths};
use crate::util::budget::Limit;
use crate::util::error::Error;

/// How deep PCRE lets groups nest, and how far it looks behind.
const PCRE_DEPTH: usize = 250;
const PCRE_LOOK_BEHIND: u32 = 65_535;
/// The same where an alternative has several lengths.
const PCRE_VARIABLE_LOOK_BEHIND: u32 = 255;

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
pub(super) enum GroupKind {
    Root,
    Plain,
    Capture(u32),
    /// PCRE's `(?|…)`, whose alternatives each number their groups from this one on.
    Renumbering(u32),
    Special(Special),
}

/// A group that is being read.
pub(super) struct Group {
    kind: GroupKind,
    pub(super) start: usize,
    /// The flags that come back into force as it closes.
    pub(super) outer_flags: Flags,
    /// It is a look-around, or inside one.
    pub(super) only_looks: bool,
    /// It is a negative one, or inside one.
    pub(super) is_negated: bool,
    /// The shape of all that comes before it.
    pub(super) before: Shape,
    /// The first op of the innermost group around it, or of itself, that sets flags.
    pub(super) flags_from: usize,
    /// Where the current alternative starts in the text, and how many have ended.
    pub(super) alternative_start: usize,
    pub(super) alternatives: usize,
    /// How many of the last of those are one literal each.
    pub(super) singles: usize,
    /// As [`Parser::is_after_scoped_bar`] was where it opened, unless it has flags of its own.
    pub(super) is_after_scoped_bar: bool,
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
    pub(super) fn new(kind: GroupKind, start: usize, outer_flags: Flags) -> Group {
        Group {
            kind,
            start,
            outer_flags,
            only_looks: matches!(kind, GroupKind::Special(Special::Around(_))),
            is_negated: matches!(
                kind,
                GroupKind::Special(Special::Around(Around { negated: true, .. }))
            ),
            before: Shape::EMPTY,
            flags_from: 0,
            alternative_start: start,
            alternatives: 0,
            singles: 0,
            is_after_scoped_bar: false,
            shape: None,
            highest_number: 0,
            factors: 0,
            sequence: Shape::EMPTY,
            literal: None,
            last: None,
            has_gap: false,
        }
    }

    pub(super) fn number(&self) -> Option<u32> {
        if let GroupKind::Capture(number) = self.kind { Some(number) } else { None }
    }

    /// Whether it is the pattern itself.
    pub(super) fn is_root(&self) -> bool {
        matches!(self.kind, GroupKind::Root)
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
            GroupKind::Special(special)
        } else if self.is(Engine::Pcre) && self.rest().starts_with('*') {
            GroupKind::Special(self.spelled_out(start)?)
        } else if !self.eat("?") {
            if self.flags.has(Flags::NO_CAPTURE) {
                GroupKind::Plain
            } else {
                self.capture(None, start)?
            }
        } else if self.eat(":") {
            GroupKind::Plain
        } else if self.is(Engine::Pcre) && self.eat("|") {
            GroupKind::Renumbering(self.captures.groups)
        } else if self.release.has(pcre::EXTENDED_CLASSES) && self.eat("[") {
            let set = self.extended_class(start)?;
            return self.push_member(Member::Set(set), start);
        } else if self.irregular_group(start)? {
            return Ok(());
        } else if let Some(opener) = self.dialect.name_openers.iter().find(|&&o| self.eat(o)) {
            let name = self.name(if *opener == "'" { '\'' } else { '>' }, start)?;
            self.capture(Some(name), start)?
        } else if self.release.has(go::SHORT_NAMES) && self.eat("<") {
            let name = self.name('>', start)?;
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

    pub(super) fn enter(&mut self, kind: GroupKind, start: usize, outer_flags: Flags) -> Parsed {
        match kind {
            GroupKind::Special(Special::Atomic) if !self.dialect.has_atomics => {
                return Err(self.invalid("there are no atomic groups", start));
            }
            GroupKind::Special(Special::Around(_))
                if self.dialect.look_behind == LookBehind::Absent =>
            {
                return Err(self.invalid("there is no look-around", start));
            }
            _ if self.is(Engine::Pcre) && self.enclosing.len() == PCRE_DEPTH => {
                return Err(self.invalid(&format!("groups nest over {PCRE_DEPTH} deep"), start));
            }
            _ => self.settle(),
        }
        if let GroupKind::Special(Special::Around(around)) = kind {
            self.flags.set(Flags::SEES_HALVES, around.behind && self.looks_back_by_units());
        }
        self.evidence.last_opened = Some(self.flags);
        let mut group = Group::new(kind, start, outer_flags);
        group.is_after_scoped_bar = self.flags == outer_flags && self.is_after_scoped_bar();
        group.flags_from = self.group.flags_from;
        group.before = self.group.before.then(self.group.sequence);
        group.is_negated |= self.group.is_negated;
        group.only_looks |= self.group.only_looks;
        self.enclosing.push(std::mem::replace(&mut self.group, group));
        let depth = self.budget.admit(Limit::Nesting, self.enclosing.len());
        depth.map_err(|exceeded| Error::from(exceeded).at(start..self.at))
    }

    pub(super) fn end_alternative(&mut self) {
        self.settle();
        self.check_alternative();
        let group = &mut self.group;
        self.pattern.push_concat(group.factors);
        group.shape = Some(group.shape.map_or(group.sequence, |shape| shape.or(group.sequence)));
        (group.alternative_start, group.alternatives) = (self.at, group.alternatives + 1);
        (group.factors, group.sequence, group.literal) = (0, Shape::EMPTY, None);
        group.highest_number = group.highest_number.max(self.captures.groups);
        if let GroupKind::Renumbering(before) = group.kind {
            self.captures.groups = before;
        }
    }

    pub(super) fn end_alternatives(&mut self) -> Shape {
        self.end_alternative();
        self.pattern.push_alternate(self.group.alternatives);
        self.captures.groups = self.group.highest_number;
        self.group.shape.expect("an alternative has ended")
    }

    pub(super) fn close(&mut self, at: usize) -> Parsed {
        let body = self.end_alternatives();
        let Some(outer) = self.enclosing.pop() else {
            return Err(self.invalid("unopened group", at));
        };
        let Group { kind, start, outer_flags, alternatives, .. } =
            std::mem::replace(&mut self.group, outer);
        self.flags = outer_flags;
        let varies = body.varies || !body.lengths.is_fixed();
        let (mut role, mut shape) = (Role::Group, Shape { varies, ..body });
        match kind {
            GroupKind::Root | GroupKind::Plain | GroupKind::Renumbering(_) => {}
            GroupKind::Capture(number) => {
                // PCRE cannot always measure a group that has a reference of its own.
                let is_measured = !(self.is(Engine::Pcre) && self.references.any_since(start));
                self.references
                    .close(number, if is_measured { body.lengths } else { Lengths::ANY });
                self.pattern.ops.push(Op::Capture(number));
            }
            GroupKind::Special(Special::Atomic) => {
                self.make_atomic(start);
                (role, shape) = (Role::AtomicGroup, shape.atomic(true));
            }
            GroupKind::Special(Special::Around(around @ Around { behind, negated })) => {
                if behind {
                    self.check_look_behind(body, start)?;
                    self.check_variable_look_behind(body.varies && alternatives > 1, start);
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
        // PCRE has rules of its own for which groups it can measure.
        if self.is(Engine::Pcre) && self.references.any_since(start) {
            self.budget.spend(self.text.len());
            if body.varies || !body.lengths.is_fixed() || self.text.contains("(?|") {
                self.defer("a backreference in this kind of look-behind", start);
                return Ok(());
            }
        }
        let cause = match self.dialect.look_behind {
            LookBehind::OneLength if !body.lengths.is_fixed() => {
                "a look-behind must have one length"
            }
            LookBehind::OneLengthPerAlternative
                if body.varies && !self.release.has(pcre::VARIABLE_LOOK_BEHIND) =>
            {
                "each alternative of a look-behind must have one length"
            }
            LookBehind::OneLengthPerAlternative
                if body.loops || body.varies && body.lengths.max > PCRE_VARIABLE_LOOK_BEHIND =>
            {
                "a look-behind of several lengths must have at most 255 characters"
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
