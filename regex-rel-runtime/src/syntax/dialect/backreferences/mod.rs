//! Writes out the backreferences to groups of a few strings, which leaves a regular pattern.
//!
//! ```text
//! x*("|').*?\1y     x*(?:(").*?"|(').*?')y
//! (a)?b\1           (?:(a)ba|b)              in JavaScript, where an unset group is empty
//! ```
//!
//! The tree is walked from left to right with what each group holds, as in a partial evaluation.
//! A group splits the walk into a [`Case`] for each of its strings, in the engine's order, and the
//! cases join again after the last reference. That keeps the engine's preferences, unless a choice
//! has to be copied into several cases, as `x*` is in `(x*(a|b))\2`.

mod arena;
mod commits;
mod loops;
mod strings;

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use self::arena::{Arena, Kind, NodeId};
use super::folding::Folding;
use crate::syntax::atomic::Atomic;
use crate::syntax::{CharSet, Op, SyntaxTree};
use crate::util::budget::{Budget, Exceeded, cost};

/// How deep the walk may recurse.
const DEEPEST: usize = 100;

/// Why a reference cannot be written out, as the words that follow "a backreference".
type Cause = &'static str;

const TO_MANY: Cause = "to a group of over 256 strings";
const TO_A_FAILURE: Cause = "to a group that a path which failed may have set";
const TOO_DEEP: Cause = "in groups that nest this deep";

pub(super) struct Backreference {
    /// The index of the [`Op::Empty`] that stands for it.
    pub(super) op: usize,
    /// It refers to the first of these groups that is set. Only a shared name gives several.
    pub(super) groups: Vec<u32>,
    pub(super) folding: Option<Folding>,
    pub(super) span: Range<usize>,
}

/// What an engine does with the groups that a match has not set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Unset {
    /// A reference to one is empty. Each round of a loop starts with its groups unset, and must
    /// not be empty unless the count requires it.
    IsEmpty,
    /// A reference to one fails.
    Fails,
    /// The same, but a group in a loop or in something atomic stays set when its path fails.
    MayLinger,
}

pub(super) enum Failure {
    /// The reference with this index has no exact meaning here.
    Unsupported(usize, Cause),
    Limit(Exceeded),
}

impl From<Exceeded> for Failure {
    fn from(exceeded: Exceeded) -> Failure {
        Failure::Limit(exceeded)
    }
}

type Written<T> = Result<T, Failure>;

/// Replaces `references` in `pattern`, and says whether that has kept its preferences and groups.
pub(super) fn write_out(
    pattern: &mut SyntaxTree,
    atomics: &mut Vec<Atomic>,
    references: &[Backreference],
    unset: Unset,
    budget: &mut Budget,
) -> Written<bool> {
    let mut watched: HashMap<u32, Watched> = HashMap::new();
    for reference in references {
        budget.spend(cost::LOOK_UP * reference.groups.len());
        budget.check()?;
        for &group in &reference.groups {
            let first = Watched { slot: watched.len(), last_use: 0, folding: reference.folding };
            let group = watched.entry(group).or_insert(first);
            group.last_use = reference.op;
            group.folding = group.folding.filter(|_| group.folding == reference.folding);
        }
    }
    let mut last_uses = vec![0; watched.len()];
    watched.values().for_each(|group| last_uses[group.slot] = group.last_use);
    let last_use = |group| watched.get(&group).map(|group| group.last_use);
    let (arena, root) = Arena::read(pattern, atomics, references, last_use, budget);
    let mut walk = Walk {
        arena,
        references,
        unset,
        watched,
        last_uses,
        folded: HashMap::new(),
        depth: 0,
        reorderings: 0,
    };
    let mut held = vec![Value::Unset; walk.watched.len()];
    if unset == Unset::MayLinger {
        for group in walk.arena.committed_groups(root) {
            walk.set(&mut held, group, Value::Unknown(TO_A_FAILURE));
        }
    }
    let root = walk.joined(root, held)?;
    *atomics = walk.arena.write(root, atomics)?;
    Ok(walk.reorderings == 0)
}

/// A group that some reference names.
struct Watched {
    /// Its place in [`Held`].
    slot: usize,
    /// The op of its last reference.
    last_use: usize,
    /// How all its references ignore case, if they do so alike. One spelling then stands for all.
    folding: Option<Folding>,
}

#[derive(Clone, PartialEq, Eq)]
enum Value {
    Unset,
    Text(Rc<str>),
    Unknown(Cause),
}

/// What each watched group holds. One that is past its last reference counts as unset.
type Held = Vec<Value>;

/// Some of the paths through a node, without references, and what all of them leave in the groups.
struct Case {
    node: NodeId,
    held: Held,
}

struct Walk<'a> {
    arena: Arena<'a>,
    references: &'a [Backreference],
    unset: Unset,
    watched: HashMap<u32, Watched>,
    /// [`Watched::last_use`] by slot.
    last_uses: Vec<usize>,
    folded: HashMap<(char, Folding), CharSet>,
    depth: usize,
    /// How often paths have been put in another order than the engine's.
    reorderings: usize,
}

impl Walk<'_> {
    /// The cases of `id`, at least one, given what the groups hold before it.
    fn cases(&mut self, id: NodeId, held: Held) -> Written<Vec<Case>> {
        let node = self.arena.node(id).clone();
        let mut cases = match node.kind {
            _ if !node.refers && node.last_use.is_none() => vec![Case { node: id, held }],
            Kind::Reference(index) => vec![Case { node: self.reference(index, &held)?, held }],
            Kind::Atomic(_) => self.deeper(|walk| walk.committed(id, held))?,
            Kind::Op(op) => self.deeper(|walk| match op {
                Op::Concat(_) => walk.sequence(&node.operands, held),
                Op::Capture(group) => walk.capture(group, node.operands[0], held),
                Op::Repeat { min, max, lazy } => walk.repeat(id, (min, max), lazy, held),
                Op::Around(_) => walk.committed(id, held),
                _ => {
                    let mut cases = Vec::new();
                    for &choice in node.operands.iter() {
                        cases.append(&mut walk.cases(choice, held.clone())?);
                    }
                    Ok(cases)
                }
            })?,
        };
        self.arena.charge(cases.len() * self.last_uses.len())?;
        for case in &mut cases {
            for (value, &last_use) in case.held.iter_mut().zip(&self.last_uses) {
                if last_use < node.end {
                    *value = Value::Unset;
                }
            }
        }
        Ok(self.join_alike(cases))
    }

    fn deeper<T>(&mut self, walk: impl FnOnce(&mut Self) -> Written<T>) -> Written<T> {
        if self.depth == DEEPEST {
            return Err(Failure::Unsupported(0, TOO_DEEP));
        }
        self.depth += 1;
        let result = walk(self);
        self.depth -= 1;
        result
    }

    /// Makes one case of each run of `cases` that leave the same.
    fn join_alike(&mut self, cases: Vec<Case>) -> Vec<Case> {
        let runs = cases.chunk_by(|one, other| one.held == other.held);
        runs.map(|run| Case { node: self.any_of(run), held: run[0].held.clone() }).collect()
    }

    fn any_of(&mut self, cases: &[Case]) -> NodeId {
        self.arena.alternate(cases.iter().map(|case| case.node).collect())
    }

    /// `id` without references, where it does not matter what it leaves in the groups.
    fn joined(&mut self, id: NodeId, held: Held) -> Written<NodeId> {
        let cases = self.cases(id, held)?;
        Ok(self.any_of(&cases))
    }

    fn set(&self, held: &mut Held, group: u32, value: Value) {
        if let Some(group) = self.watched.get(&group) {
            held[group.slot] = value;
        }
    }

    /// `held`, with `value` in each group inside `id`.
    fn overwritten(&mut self, mut held: Held, id: NodeId, value: Value) -> Held {
        for group in self.arena.groups(id) {
            self.set(&mut held, group, value.clone());
        }
        held
    }

    fn reference(&mut self, index: usize, held: &Held) -> Written<NodeId> {
        let Backreference { groups, folding, .. } = &self.references[index];
        let mut values = groups.iter().map(|group| &held[self.watched[group].slot]);
        match values.find(|value| **value != Value::Unset) {
            Some(Value::Text(text)) => {
                let letters = text.chars().map(|c| self.letter(c, *folding)).collect();
                Ok(self.arena.concat(letters))
            }
            Some(Value::Unknown(cause)) => Err(Failure::Unsupported(index, cause)),
            _ if self.unset == Unset::IsEmpty => Ok(self.arena.concat(Vec::new())),
            _ => Ok(self.arena.set(CharSet::default())),
        }
    }

    fn letter(&mut self, c: char, folding: Option<Folding>) -> NodeId {
        let set = self.alike(c, folding);
        self.arena.set(set)
    }

    /// The characters that a reference takes for `c`.
    fn alike(&mut self, c: char, folding: Option<Folding>) -> CharSet {
        let Some(folding) = folding else { return CharSet::range(c, c) };
        let known = self.folded.entry((c, folding));
        known.or_insert_with(|| folding.in_backreference(c, self.arena.budget)).clone()
    }

    fn capture(&mut self, group: u32, body: NodeId, held: Held) -> Written<Vec<Case>> {
        let end = self.arena.node(body).end;
        let folding = self
            .watched
            .get(&group)
            .filter(|group| group.last_use >= end)
            .map(|group| group.folding);
        let mut cases = Vec::new();
        for case in self.cases(body, held)? {
            let strings =
                folding.map(|folding| self.strings(case.node, folding)).transpose()?.flatten();
            let values = match strings {
                Some(strings) => strings
                    .into_iter()
                    .map(|(node, text)| (node, Value::Text(text.into())))
                    .collect(),
                None => vec![(case.node, Value::Unknown(TO_MANY))],
            };
            for (node, value) in values {
                let mut held = case.held.clone();
                self.arena.charge(held.len())?;
                self.set(&mut held, group, value);
                cases.push(Case { node: self.arena.wrap(Op::Capture(group), node), held });
            }
        }
        Ok(cases)
    }

    fn sequence(&mut self, mut factors: &[NodeId], held: Held) -> Written<Vec<Case>> {
        // What all of the cases start with.
        let mut shared = Vec::new();
        let mut cases = vec![Case { node: self.arena.concat(Vec::new()), held }];
        while let Some(&next) = factors.first() {
            let mut taken = 1;
            if cases.len() == 1 {
                let Case { node, held } = cases.remove(0);
                shared.push(node);
                cases = self.cases(next, held)?;
            } else {
                taken = self.scope(&cases, factors);
                let mut longer = Vec::new();
                for Case { node, held } in cases {
                    let tails = self.deeper(|walk| walk.sequence(&factors[..taken], held))?;
                    longer.append(&mut self.prefixed(node, tails));
                }
                cases = self.join_alike(longer);
            }
            factors = &factors[taken..];
        }
        let shared = self.arena.concat(shared);
        Ok(self.prefixed(shared, cases))
    }

    /// How many of `factors` pass before `cases` can join: up to the last reference to a group in
    /// which they differ, or to one that is set on the way.
    fn scope(&self, cases: &[Case], factors: &[NodeId]) -> usize {
        let differs =
            |&slot: &usize| cases.iter().any(|case| case.held[slot] != cases[0].held[slot]);
        let mut last_use =
            (0..self.last_uses.len()).filter(differs).map(|slot| self.last_uses[slot]).max();
        let is_last = |&factor: &NodeId| {
            let factor = self.arena.node(factor);
            last_use = last_use.max(factor.last_use);
            last_use < Some(factor.end)
        };
        factors.iter().position(is_last).map_or(factors.len(), |last| last + 1)
    }

    /// Each of `cases` after `prefix`. The engine tries them all for each path through the prefix,
    /// where the result tries all those paths for each case.
    fn prefixed(&mut self, prefix: NodeId, mut cases: Vec<Case>) -> Vec<Case> {
        self.reorderings += usize::from(cases.len() > 1 && self.arena.node(prefix).chooses);
        for case in &mut cases {
            case.node = self.arena.concat(vec![prefix, case.node]);
        }
        cases
    }
}
