//! The pattern as pieces that cases can share, and the way back to postfix order.

use std::rc::Rc;

use super::Backreference;
use crate::syntax::atomic::Atomic;
use crate::syntax::{CharSet, Lengths, Op, SyntaxTree};
use crate::util::budget::{Bounded, Budget, cost};

/// The bytes that a piece keeps, and those of one operand, op or value of a group.
const BYTES_PER_NODE: usize = 96;
const BYTES_PER_ITEM: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct PieceId(u32);

#[derive(Clone, Copy)]
pub(super) enum PieceKind {
    Op(Op),
    /// The atomic group or the reference with this index.
    Atomic(usize),
    Reference(usize),
}

#[derive(Clone)]
pub(super) struct Piece {
    pub(super) kind: PieceKind,
    pub(super) operands: Rc<[PieceId]>,
    /// A reference counts as empty.
    pub(super) lengths: Lengths,
    /// It may have several matches at one position.
    pub(super) chooses: bool,
    /// It has a reference.
    pub(super) refers: bool,
    /// For a piece of the pattern as it was read: how many ops there are up to its end, and the op
    /// of the last reference to a group in it.
    pub(super) end: usize,
    pub(super) last_use: Option<usize>,
}

pub(super) struct Pieces<'a> {
    pieces: Vec<Piece>,
    pattern: &'a mut SyntaxTree,
    pub(super) budget: &'a mut Budget,
}

impl<'a> Pieces<'a> {
    /// The pieces of `pattern`, and its root. `last_use` gives the op of a group's last reference.
    pub(super) fn read(
        pattern: &'a mut SyntaxTree,
        atomics: &[Atomic],
        references: &[Backreference],
        last_use: impl Fn(u32) -> Option<usize>,
        budget: &'a mut Budget,
    ) -> (Pieces<'a>, PieceId) {
        let ops = std::mem::take(&mut pattern.ops);
        let mut pieces = Pieces { pieces: Vec::new(), pattern, budget };
        let (mut atomics, mut references) =
            (atomics.iter().enumerate().peekable(), references.iter().enumerate().peekable());
        let mut values = Vec::new();
        for (at, op) in ops.into_iter().enumerate() {
            let reference = references.next_if(|(_, reference)| reference.op == at);
            let kind =
                reference.map_or(PieceKind::Op(op), |(index, _)| PieceKind::Reference(index));
            let mut id = pieces.add(kind, values.split_off(values.len() - op.arity()));
            let piece = &mut pieces.pieces[id.0 as usize];
            piece.end = at + 1;
            if let Op::Capture(group) = op {
                piece.last_use = piece.last_use.max(last_use(group));
            }
            while let Some((index, _)) = atomics.next_if(|(_, atomic)| atomic.end == at + 1) {
                id = pieces.add(PieceKind::Atomic(index), vec![id]);
            }
            values.push(id);
        }
        (pieces, values[0])
    }

    /// Makes `root` the pattern, and returns its atomic groups, which are copies of `atomics`.
    pub(super) fn write(&mut self, root: PieceId, atomics: &[Atomic]) -> Bounded<Vec<Atomic>> {
        let (mut copies, mut pending) = (Vec::new(), vec![(root, 0)]);
        while let Some((id, written)) = pending.pop() {
            self.charge(1)?;
            let piece = &self.pieces[id.0 as usize];
            match (piece.operands.get(written), piece.kind) {
                (Some(&operand), _) => pending.extend([(id, written + 1), (operand, 0)]),
                (None, PieceKind::Op(op)) => self.pattern.ops.push(op),
                (None, PieceKind::Atomic(index)) => {
                    copies.push(Atomic {
                        end: self.pattern.ops.len(),
                        span: atomics[index].span.clone(),
                    });
                }
                (None, PieceKind::Reference(_)) => {
                    unreachable!("every reference has been replaced")
                }
            }
        }
        Ok(copies)
    }

    pub(super) fn charge(&mut self, items: usize) -> Bounded<()> {
        self.budget.spend(cost::VISIT * items);
        self.budget.hold(BYTES_PER_ITEM * items);
        self.budget.check()
    }

    pub(super) fn piece(&self, id: PieceId) -> &Piece {
        &self.pieces[id.0 as usize]
    }

    pub(super) fn char_set(&self, set: u32) -> &CharSet {
        &self.pattern.sets[set as usize]
    }

    pub(super) fn add(&mut self, kind: PieceKind, operands: Vec<PieceId>) -> PieceId {
        self.budget.spend(cost::ALLOCATE + cost::VISIT * operands.len());
        self.budget.hold(BYTES_PER_NODE + size_of_val(&operands[..]));
        let is_reference = matches!(kind, PieceKind::Reference(_));
        let (mut chooses, mut refers, mut end, mut last_use) = (false, is_reference, 0, None);
        for &operand in &operands {
            let part = self.piece(operand);
            (chooses, refers) = (chooses || part.chooses, refers || part.refers);
            (end, last_use) = (end.max(part.end), last_use.max(part.last_use));
        }
        let chooses = match kind {
            PieceKind::Op(Op::Alternate(_)) => true,
            PieceKind::Op(Op::Repeat { min, max, .. }) => chooses || min < max,
            PieceKind::Op(Op::Around(_)) | PieceKind::Atomic(_) => false,
            _ => chooses,
        };
        let lengths = match kind {
            PieceKind::Op(op) => {
                Lengths::of(op, operands.iter().map(|&operand| self.piece(operand).lengths))
            }
            PieceKind::Atomic(_) => self.piece(operands[0]).lengths,
            PieceKind::Reference(_) => Lengths::ZERO,
        };
        let piece =
            Piece { kind, operands: operands.into(), lengths, chooses, refers, end, last_use };
        self.pieces.push(piece);
        PieceId(self.pieces.len() as u32 - 1)
    }

    pub(super) fn wrap(&mut self, op: Op, body: PieceId) -> PieceId {
        self.add(PieceKind::Op(op), vec![body])
    }

    pub(super) fn concat(&mut self, mut factors: Vec<PieceId>) -> PieceId {
        factors.retain(|&factor| !matches!(self.piece(factor).kind, PieceKind::Op(Op::Empty)));
        match factors[..] {
            [] => self.add(PieceKind::Op(Op::Empty), factors),
            [only] => only,
            _ => self.add(PieceKind::Op(Op::Concat(factors.len() as u32)), factors),
        }
    }

    pub(super) fn alternate(&mut self, choices: Vec<PieceId>) -> PieceId {
        match choices[..] {
            [only] => only,
            _ => self.add(PieceKind::Op(Op::Alternate(choices.len() as u32)), choices),
        }
    }

    pub(super) fn set(&mut self, set: CharSet) -> PieceId {
        let op = set.only().map_or(Op::Set(self.pattern.sets.len() as u32), Op::Char);
        if let Op::Set(_) = op {
            self.pattern.sets.push(set);
        }
        self.add(PieceKind::Op(op), Vec::new())
    }

    /// The pieces under `root`, each with whether it stands in a loop, a look-around or an atomic
    /// group. Some are missing once the budget is spent.
    fn descendants(&mut self, root: PieceId) -> Vec<(PieceId, bool)> {
        let (mut found, mut next) = (vec![(root, false)], 0);
        while next < found.len() && self.budget.check().is_ok() {
            let (id, is_inside) = found[next];
            let piece = &self.pieces[id.0 as usize];
            let commits = matches!(
                piece.kind,
                PieceKind::Atomic(_) | PieceKind::Op(Op::Around(_) | Op::Repeat { max: 2.., .. })
            );
            for &operand in piece.operands.iter() {
                found.push((operand, is_inside || commits));
            }
            self.budget.spend(cost::VISIT * piece.operands.len());
            next += 1;
        }
        found
    }

    /// The groups under `root`, or only those that stand in a loop, a look-around or an atomic group.
    pub(super) fn groups(&mut self, root: PieceId, only_committed: bool) -> Vec<u32> {
        let mut groups = Vec::new();
        for (id, is_committed) in self.descendants(root) {
            if let PieceKind::Op(Op::Capture(group)) = self.piece(id).kind
                && (is_committed || !only_committed)
            {
                groups.push(group);
            }
        }
        groups
    }

    /// The index of a reference under `root` to a group that is there too.
    pub(super) fn inner_reference(
        &mut self,
        root: PieceId,
        references: &[Backreference],
    ) -> Option<usize> {
        let mut groups = self.groups(root, false);
        groups.sort_unstable();
        let is_inner = |group: &u32| groups.binary_search(group).is_ok();
        self.descendants(root).iter().find_map(|&(id, _)| match self.piece(id).kind {
            PieceKind::Reference(index) if references[index].groups.iter().any(is_inner) => {
                Some(index)
            }
            _ => None,
        })
    }

    /// Whether a count under `root` has a choice about a round that may be empty.
    pub(super) fn has_empty_rounds(&mut self, root: PieceId) -> bool {
        self.descendants(root).iter().any(|&(id, _)| {
            let piece = self.piece(id);
            matches!(piece.kind, PieceKind::Op(Op::Repeat { min, max, .. }) if min < max)
                && self.piece(piece.operands[0]).lengths.min == 0
        })
    }
}
