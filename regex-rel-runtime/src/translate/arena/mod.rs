//! The expressions that a pattern is written from, hash-consed in one arena.
//!
//! Equal expressions have equal ids, which is how an assertion is recognised as one that the target
//! has a word for. Every assertion is look-around here: `^` is "no character before".

mod convert;
mod graph;
mod simplify;

use std::collections::HashMap;
use std::rc::Rc;

pub(super) use self::graph::{Gnfa, Paths, Vertex};
use super::failure::{Attempt, Failure};
use crate::syntax::{Around, CharSet, Lengths, UNBOUNDED};
use crate::util::budget::Budget;

/// What hashing or visiting one node costs, and each operand or range of it.
pub(super) const STEPS_PER_NODE: usize = 40;
pub(super) const STEPS_PER_PART: usize = 3;
const BYTES_PER_NODE: usize = 192;
const BYTES_PER_PART: usize = 8;

/// A result may have this many characters under the default limits, and a few more for each byte
/// that its source was written with.
const ROOM: usize = 20_000;
const ROOM_PER_BYTE: usize = 4;

/// About the characters that `(?:` and `)` take, and the most that a class is reckoned at.
const GROUP_SIZE: u32 = 4;
const CLASS_SIZE: u32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct ExprId(u32);

impl ExprId {
    pub(super) const EMPTY: ExprId = ExprId(0);
    pub(super) const NOTHING: ExprId = ExprId(1);
    pub(super) const ANY: ExprId = ExprId(2);
    pub(super) const EVERYTHING: ExprId = ExprId(3);
    pub(super) const START: ExprId = ExprId(4);
    pub(super) const END: ExprId = ExprId(5);
    pub(super) const KEPT_START: ExprId = ExprId(6);
    pub(super) const KEPT_END: ExprId = ExprId(7);

    /// Whether this is the anchor at the start of the text, or else the one at its end.
    pub(super) fn is_anchor(self, at_start: bool) -> bool {
        if at_start {
            matches!(self, ExprId::START | ExprId::KEPT_START)
        } else {
            matches!(self, ExprId::END | ExprId::KEPT_END)
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Expr {
    Set(CharSet),
    Concat(Rc<[ExprId]>),
    Alternate(Rc<[ExprId]>),
    Repeat {
        body: ExprId,
        min: u32,
        max: u32,
        lazy: bool,
    },
    Capture {
        body: ExprId,
        number: u32,
    },
    /// Look-around that is yet to be kept or removed.
    Around {
        body: ExprId,
        behind: bool,
        negated: bool,
    },
    /// An assertion that the target can say, and that is a leaf from now on.
    Kept(ExprId),
}

impl Expr {
    pub(super) fn operands(&self) -> &[ExprId] {
        match self {
            Expr::Set(_) => &[],
            Expr::Concat(parts) | Expr::Alternate(parts) => parts,
            Expr::Repeat { body, .. }
            | Expr::Capture { body, .. }
            | Expr::Around { body, .. }
            | Expr::Kept(body) => std::slice::from_ref(body),
        }
    }

    fn map(mut self, new: impl Fn(ExprId) -> ExprId) -> Expr {
        match &mut self {
            Expr::Set(_) => {}
            Expr::Concat(parts) | Expr::Alternate(parts) => {
                *parts = parts.iter().map(|&part| new(part)).collect();
            }
            Expr::Repeat { body, .. }
            | Expr::Capture { body, .. }
            | Expr::Around { body, .. }
            | Expr::Kept(body) => *body = new(*body),
        }
        self
    }
}

/// What is known of a node without a walk. Numbers saturate.
#[derive(Clone, Copy, Default)]
pub(super) struct ExprFacts {
    /// About the length of its text.
    pub(super) size: u32,
    pub(super) lengths: Lengths,
    /// Where it is sure to match the empty string: at the start of the text, at its end, anywhere.
    pub(super) empty_at_start: bool,
    pub(super) empty_at_end: bool,
    pub(super) empty_anywhere: bool,
    has_group: bool,
    /// It has an assertion of any kind.
    pub(super) asserts: bool,
    /// It has look-around of this direction that is not kept.
    pub(super) looks_ahead: bool,
    pub(super) looks_behind: bool,
}

impl ExprFacts {
    pub(super) fn looks_around(self) -> bool {
        self.looks_ahead || self.looks_behind
    }

    fn join(self, other: ExprFacts, combine: fn(bool, bool) -> bool) -> ExprFacts {
        ExprFacts {
            size: self.size.saturating_add(other.size),
            empty_at_start: combine(self.empty_at_start, other.empty_at_start),
            empty_at_end: combine(self.empty_at_end, other.empty_at_end),
            empty_anywhere: combine(self.empty_anywhere, other.empty_anywhere),
            has_group: self.has_group || other.has_group,
            asserts: self.asserts || other.asserts,
            looks_ahead: self.looks_ahead || other.looks_ahead,
            looks_behind: self.looks_behind || other.looks_behind,
            ..self
        }
    }

    fn or_empty(self) -> ExprFacts {
        ExprFacts { empty_at_start: true, empty_at_end: true, empty_anywhere: true, ..self }
    }
}

/// How far down a [rewrite](Arena::rewrite) goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    /// Every assertion is a leaf.
    Consuming,
    /// Kept assertions are leaves.
    Unkept,
    All,
}

pub(super) struct Arena {
    pub(super) budget: Budget,
    /// The multiple of the default limits that the budget has.
    pub(super) factor: u32,
    /// The most characters that the pattern may have.
    pub(super) room: usize,
    /// Matches and groups must stay as they are, and not only the strings.
    pub(super) keeps_spans: bool,
    nodes: Vec<(Expr, ExprFacts)>,
    ids: HashMap<Expr, ExprId>,
}

impl Arena {
    /// An arena for translating a source of so many bytes.
    pub(super) fn for_text(factor: u32, bytes: usize) -> Arena {
        Arena::new(
            factor,
            ROOM.saturating_mul(factor as usize).saturating_add(ROOM_PER_BYTE * bytes),
        )
    }

    pub(super) fn new(factor: u32, room: usize) -> Arena {
        let budget = Budget::new(factor);
        let mut arena = Arena {
            budget,
            factor,
            room,
            keeps_spans: false,
            nodes: Vec::new(),
            ids: HashMap::new(),
        };
        for (id, node) in [
            (ExprId::EMPTY, Expr::Concat(Rc::new([]))),
            (ExprId::NOTHING, Expr::Set(CharSet::default())),
            (ExprId::ANY, Expr::Set(CharSet::all())),
            (
                ExprId::EVERYTHING,
                Expr::Repeat { body: ExprId::ANY, min: 0, max: UNBOUNDED, lazy: false },
            ),
            (ExprId::START, Expr::Around { body: ExprId::ANY, behind: true, negated: true }),
            (ExprId::END, Expr::Around { body: ExprId::ANY, behind: false, negated: true }),
            (ExprId::KEPT_START, Expr::Kept(ExprId::START)),
            (ExprId::KEPT_END, Expr::Kept(ExprId::END)),
        ] {
            assert_eq!(arena.add(node), id);
        }
        arena
    }

    pub(super) fn node(&self, id: ExprId) -> Expr {
        self.nodes[id.0 as usize].0.clone()
    }

    pub(super) fn facts(&self, id: ExprId) -> ExprFacts {
        self.nodes[id.0 as usize].1
    }

    /// Whether `id` has a group that must be kept.
    pub(super) fn captures(&self, id: ExprId) -> bool {
        self.keeps_spans && self.facts(id).has_group
    }

    /// The id of exactly this node.
    pub(super) fn add(&mut self, node: Expr) -> ExprId {
        let parts = match &node {
            Expr::Set(chars) => chars.ranges().count(),
            _ => node.operands().len(),
        };
        self.budget.spend(STEPS_PER_NODE + STEPS_PER_PART * parts);
        if let Some(&id) = self.ids.get(&node) {
            return id;
        }
        self.budget.hold(BYTES_PER_NODE + BYTES_PER_PART * parts);
        let id = ExprId(self.nodes.len() as u32);
        self.nodes.push((node.clone(), self.work_out(&node)));
        self.ids.insert(node, id);
        id
    }

    pub(super) fn set(&mut self, chars: CharSet) -> ExprId {
        self.add(Expr::Set(chars))
    }

    pub(super) fn around(&mut self, body: ExprId, Around { behind, negated }: Around) -> ExprId {
        self.add(Expr::Around { body, behind, negated })
    }

    /// The operands of a concatenation, or else the node alone.
    pub(super) fn factors(&self, id: ExprId) -> Rc<[ExprId]> {
        if let Expr::Concat(parts) = self.node(id) { parts } else { Rc::new([id]) }
    }

    /// Checks the budget, and that the text of `id` may still fit.
    pub(super) fn admit(&self, id: ExprId) -> Attempt<ExprId> {
        self.budget.check()?;
        // A size is an estimate, which a class with a short name makes too high.
        if self.facts(id).size as usize / 3 > self.room { Err(Failure::TooLong) } else { Ok(id) }
    }

    /// Rebuilds `root` from the leaves up, each shared node once. `build` gets a node's id, and the
    /// node over its rebuilt operands.
    pub(super) fn rewrite(
        &mut self,
        root: ExprId,
        depth: Depth,
        build: &mut dyn FnMut(&mut Arena, ExprId, Expr) -> Attempt<ExprId>,
    ) -> Attempt<ExprId> {
        let (mut built, mut pending) = (HashMap::new(), vec![(root, false)]);
        while let Some((id, is_ready)) = pending.pop() {
            self.budget.spend(STEPS_PER_NODE / 2);
            self.budget.check()?;
            if built.contains_key(&id) {
                continue;
            }
            let node = self.node(id);
            let is_leaf = match node {
                Expr::Around { .. } => depth == Depth::Consuming,
                Expr::Kept(_) => depth != Depth::All,
                _ => false,
            };
            if is_leaf || is_ready {
                let node = if is_leaf { node } else { node.map(|operand| built[&operand]) };
                built.insert(id, build(self, id, node)?);
            } else {
                pending.push((id, true));
                pending.extend(node.operands().iter().rev().map(|&operand| (operand, false)));
            }
        }
        Ok(built[&root])
    }

    /// Whether some node of `root` passes `test`.
    pub(super) fn any(
        &mut self,
        root: ExprId,
        depth: Depth,
        test: &dyn Fn(&Arena, &Expr) -> bool,
    ) -> Attempt<bool> {
        let mut found = false;
        self.rewrite(root, depth, &mut |arena, id, node| {
            found |= test(arena, &node);
            Ok(id)
        })?;
        Ok(found)
    }

    /// The expression whose strings are those of `root` reversed. Twice gives `root` again.
    pub(super) fn mirror(&mut self, root: ExprId) -> Attempt<ExprId> {
        self.rewrite(root, Depth::All, &mut |arena, _, node| {
            Ok(arena.add(match node {
                Expr::Concat(parts) => Expr::Concat(parts.iter().rev().copied().collect()),
                Expr::Around { body, behind, negated } => {
                    Expr::Around { body, behind: !behind, negated }
                }
                other => other,
            }))
        })
    }

    fn work_out(&self, node: &Expr) -> ExprFacts {
        let grown =
            |facts: ExprFacts, by| ExprFacts { size: facts.size.saturating_add(by), ..facts };
        match *node {
            Expr::Set(ref chars) => {
                let class = (2 + 3 * chars.ranges().count() as u32).min(CLASS_SIZE);
                let size = if chars.only().is_some() { 1 } else { class };
                ExprFacts { size, lengths: Lengths::ONE, ..ExprFacts::default() }
            }
            Expr::Concat(ref parts) => {
                let parts = parts.iter().map(|&part| self.facts(part));
                parts.fold(ExprFacts::default().or_empty(), |all, part| ExprFacts {
                    lengths: all.lengths.then(part.lengths),
                    ..all.join(part, |left, right| left && right)
                })
            }
            Expr::Alternate(ref parts) => {
                let none =
                    ExprFacts { size: GROUP_SIZE, lengths: Lengths::NONE, ..ExprFacts::default() };
                parts.iter().map(|&part| self.facts(part)).fold(none, |any, part| ExprFacts {
                    lengths: any.lengths.or(part.lengths),
                    ..grown(any.join(part, |left, right| left || right), 1)
                })
            }
            Expr::Repeat { body, min, max, .. } => {
                let is_grouped = matches!(self.node(body), Expr::Concat(_) | Expr::Repeat { .. });
                let body = grown(self.facts(body), 1 + if is_grouped { GROUP_SIZE } else { 0 });
                ExprFacts {
                    lengths: body.lengths.repeated(min, max),
                    ..if min == 0 { body.or_empty() } else { body }
                }
            }
            Expr::Capture { body, .. } => {
                ExprFacts { has_group: true, ..grown(self.facts(body), 2) }
            }
            Expr::Around { body, behind, negated } => {
                let body = grown(self.facts(body), GROUP_SIZE);
                let needs_room = body.lengths.min > 0;
                ExprFacts {
                    size: body.size,
                    lengths: Lengths::ZERO,
                    empty_at_start: if negated {
                        behind && needs_room
                    } else {
                        body.empty_at_start
                    },
                    empty_at_end: if negated { !behind && needs_room } else { body.empty_at_end },
                    empty_anywhere: !negated && body.empty_anywhere,
                    has_group: body.has_group,
                    asserts: true,
                    looks_ahead: !behind || body.looks_ahead,
                    looks_behind: behind || body.looks_behind,
                }
            }
            Expr::Kept(assertion) => {
                let facts = self.facts(assertion);
                let is_anchor = matches!(assertion, ExprId::START | ExprId::END);
                let size = if is_anchor { 1 } else { facts.size.min(CLASS_SIZE) };
                ExprFacts { size, looks_ahead: false, looks_behind: false, ..facts }
            }
        }
    }
}
