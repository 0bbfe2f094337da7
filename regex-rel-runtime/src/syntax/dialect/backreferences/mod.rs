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

mod commits;
mod loops;
mod pieces;
mod strings;

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use self::pieces::{PieceId, PieceKind, Pieces};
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

pub(super) enum Refusal {
    /// The reference with this index has no exact meaning here.
    Unsupported(usize, Cause),
    Limit(Exceeded),
}

impl From<Exceeded> for Refusal {
    fn from(exceeded: Exceeded) -> Refusal {
        Refusal::Limit(exceeded)
    }
}

type Walked<T> = Result<T, Refusal>;

/// Replaces `references` in `pattern`, and says whether that has kept its preferences and groups.
pub(super) fn write_out(
    pattern: &mut SyntaxTree,
    atomics: &mut Vec<Atomic>,
    references: &[Backreference],
    unset: Unset,
    budget: &mut Budget,
) -> Walked<bool> {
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
    let (pieces, root) = Pieces::read(pattern, atomics, references, last_use, budget);
    let mut walk = Unfolding {
        pieces,
        references,
        unset,
        watched,
        last_uses,
        folded: HashMap::new(),
        depth: 0,
        reorderings: 0,
    };
    let mut held = vec![Content::Unset; walk.watched.len()];
    if unset == Unset::MayLinger {
        for group in walk.pieces.groups(root, true) {
            walk.set(&mut held, group, Content::Unknown(TO_A_FAILURE));
        }
    }
    let root = walk.joined(root, held)?;
    *atomics = walk.pieces.write(root, atomics)?;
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
enum Content {
    Unset,
    Text(Rc<str>),
    Unknown(Cause),
}

/// What each watched group holds. One that is past its last reference counts as unset.
type Held = Vec<Content>;

/// Some of the paths through a piece, without references, and what all of them leave in the groups.
struct Case {
    piece: PieceId,
    held: Held,
}

struct Unfolding<'a> {
    pieces: Pieces<'a>,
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

impl Unfolding<'_> {
    /// The cases of `id`, at least one, given what the groups hold before it.
    fn cases(&mut self, id: PieceId, held: Held) -> Walked<Vec<Case>> {
        let piece = self.pieces.piece(id).clone();
        let mut cases = match piece.kind {
            _ if !piece.refers && piece.last_use.is_none() => vec![Case { piece: id, held }],
            PieceKind::Reference(index) => {
                vec![Case { piece: self.reference(index, &held)?, held }]
            }
            PieceKind::Atomic(_) => self.deeper(|walk| walk.committed(id, held))?,
            PieceKind::Op(op) => self.deeper(|walk| match op {
                Op::Concat(_) => walk.sequence(&piece.operands, held),
                Op::Capture(group) => walk.capture(group, piece.operands[0], held),
                Op::Repeat { min, max, lazy } => walk.repeat(id, (min, max), lazy, held),
                Op::Around(_) => walk.committed(id, held),
                _ => {
                    let mut cases = Vec::new();
                    for &choice in piece.operands.iter() {
                        cases.append(&mut walk.cases(choice, held.clone())?);
                    }
                    Ok(cases)
                }
            })?,
        };
        self.pieces.charge(cases.len() * self.last_uses.len())?;
        for case in &mut cases {
            for (value, &last_use) in case.held.iter_mut().zip(&self.last_uses) {
                if last_use < piece.end {
                    *value = Content::Unset;
                }
            }
        }
        Ok(self.join_alike(cases))
    }

    fn deeper<T>(&mut self, walk: impl FnOnce(&mut Self) -> Walked<T>) -> Walked<T> {
        if self.depth == DEEPEST {
            return Err(Refusal::Unsupported(0, TOO_DEEP));
        }
        self.depth += 1;
        let result = walk(self);
        self.depth -= 1;
        result
    }

    /// Makes one case of each run of `cases` that leave the same.
    fn join_alike(&mut self, cases: Vec<Case>) -> Vec<Case> {
        let runs = cases.chunk_by(|one, other| one.held == other.held);
        runs.map(|run| Case { piece: self.any_of(run), held: run[0].held.clone() }).collect()
    }

    fn any_of(&mut self, cases: &[Case]) -> PieceId {
        self.pieces.alternate(cases.iter().map(|case| case.piece).collect())
    }

    /// `id` without references, where it does not matter what it leaves in the groups.
    fn joined(&mut self, id: PieceId, held: Held) -> Walked<PieceId> {
        let cases = self.cases(id, held)?;
        Ok(self.any_of(&cases))
    }

    fn set(&self, held: &mut Held, group: u32, value: Content) {
        if let Some(group) = self.watched.get(&group) {
            held[group.slot] = value;
        }
    }

    /// `held`, with `value` in each group inside `id`.
    fn overwritten(&mut self, mut held: Held, id: PieceId, value: Content) -> Held {
        for group in self.pieces.groups(id, false) {
            self.set(&mut held, group, value.clone());
        }
        held
    }

    fn reference(&mut self, index: usize, held: &Held) -> Walked<PieceId> {
        let Backreference { groups, folding, .. } = &self.references[index];
        let mut values = groups.iter().map(|group| &held[self.watched[group].slot]);
        match values.find(|value| **value != Content::Unset) {
            Some(Content::Text(text)) => {
                let letters = text.chars().map(|c| self.letter(c, *folding)).collect();
                Ok(self.pieces.concat(letters))
            }
            Some(Content::Unknown(cause)) => Err(Refusal::Unsupported(index, cause)),
            _ if self.unset == Unset::IsEmpty => Ok(self.pieces.concat(Vec::new())),
            _ => Ok(self.pieces.set(CharSet::default())),
        }
    }

    fn letter(&mut self, c: char, folding: Option<Folding>) -> PieceId {
        let set = self.alike(c, folding);
        self.pieces.set(set)
    }

    /// The characters that a reference takes for `c`.
    fn alike(&mut self, c: char, folding: Option<Folding>) -> CharSet {
        let Some(folding) = folding else { return CharSet::range(c, c) };
        let known = self.folded.entry((c, folding));
        known.or_insert_with(|| folding.in_backreference(c, self.pieces.budget)).clone()
    }

    fn capture(&mut self, group: u32, body: PieceId, held: Held) -> Walked<Vec<Case>> {
        let end = self.pieces.piece(body).end;
        let folding = self
            .watched
            .get(&group)
            .filter(|group| group.last_use >= end)
            .map(|group| group.folding);
        let mut cases = Vec::new();
        for case in self.cases(body, held)? {
            let strings =
                folding.map(|folding| self.strings(case.piece, folding)).transpose()?.flatten();
            let values = match strings {
                Some(strings) => strings
                    .into_iter()
                    .map(|(piece, text)| (piece, Content::Text(text.into())))
                    .collect(),
                None => vec![(case.piece, Content::Unknown(TO_MANY))],
            };
            for (piece, value) in values {
                let mut held = case.held.clone();
                self.pieces.charge(held.len())?;
                self.set(&mut held, group, value);
                cases.push(Case { piece: self.pieces.wrap(Op::Capture(group), piece), held });
            }
        }
        Ok(cases)
    }

    fn sequence(&mut self, mut factors: &[PieceId], held: Held) -> Walked<Vec<Case>> {
        // What all of the cases start with.
        let mut shared = Vec::new();
        let mut cases = vec![Case { piece: self.pieces.concat(Vec::new()), held }];
        while let Some(&next) = factors.first() {
            let mut taken = 1;
            if cases.len() == 1 {
                let Case { piece, held } = cases.remove(0);
                shared.push(piece);
                cases = self.cases(next, held)?;
            } else {
                taken = self.scope(&cases, factors);
                let mut longer = Vec::new();
                for Case { piece, held } in cases {
                    let tails = self.deeper(|walk| walk.sequence(&factors[..taken], held))?;
                    longer.append(&mut self.prefixed(piece, tails));
                }
                cases = self.join_alike(longer);
            }
            factors = &factors[taken..];
        }
        let shared = self.pieces.concat(shared);
        Ok(self.prefixed(shared, cases))
    }

    /// How many of `factors` pass before `cases` can join: up to the last reference to a group in
    /// which they differ, or to one that is set on the way.
    fn scope(&self, cases: &[Case], factors: &[PieceId]) -> usize {
        let differs =
            |&slot: &usize| cases.iter().any(|case| case.held[slot] != cases[0].held[slot]);
        let mut last_use =
            (0..self.last_uses.len()).filter(differs).map(|slot| self.last_uses[slot]).max();
        let is_last = |&factor: &PieceId| {
            let factor = self.pieces.piece(factor);
            last_use = last_use.max(factor.last_use);
            last_use < Some(factor.end)
        };
        factors.iter().position(is_last).map_or(factors.len(), |last| last + 1)
    }

    /// Each of `cases` after `prefix`. The engine tries them all for each path through the prefix,
    /// where the result tries all those paths for each case.
    fn prefixed(&mut self, prefix: PieceId, mut cases: Vec<Case>) -> Vec<Case> {
        self.reorderings += usize::from(cases.len() > 1 && self.pieces.piece(prefix).chooses);
        for case in &mut cases {
            case.piece = self.pieces.concat(vec![prefix, case.piece]);
        }
        cases
    }
}
