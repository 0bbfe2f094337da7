//! Lists the strings of a group, in the order in which an engine tries them.

use super::pieces::{PieceId, PieceKind};
use super::{Folding, Unfolding, Walked};
use crate::syntax::{CharSet, Op};

/// The most strings of one group. A longer one of them than this is not listed either.
const MOST: usize = 256;

/// Each path as a pattern that has no other, with the text that it reads.
type Spellings = Vec<(PieceId, String)>;

impl Unfolding<'_> {
    /// The strings of `id`, which has no reference, if they are few. Those that are alike under
    /// `folding` may share a path.
    pub(super) fn strings(
        &mut self,
        id: PieceId,
        folding: Option<Folding>,
    ) -> Walked<Option<Spellings>> {
        let piece = self.pieces.piece(id).clone();
        if piece.lengths.max == 0 {
            return Ok(Some(vec![(id, String::new())]));
        } else if piece.lengths.is_unbounded() {
            return Ok(None);
        }
        let mut parts = Vec::new();
        for &operand in piece.operands.iter() {
            let Some(strings) = self.deeper(|walk| walk.strings(operand, folding))? else {
                return Ok(None);
            };
            parts.push(strings);
        }
        let strings = match piece.kind {
            PieceKind::Op(Op::Char(c)) => Some(vec![(id, c.into())]),
            PieceKind::Op(Op::Set(set)) => {
                self.members(id, self.pieces.char_set(set).clone(), folding)
            }
            PieceKind::Op(Op::Alternate(_)) => Some(parts.concat()),
            PieceKind::Op(Op::Concat(_)) => {
                let start = self.no_rounds();
                parts.iter().try_fold(start, |heads, tails| self.product(&heads, tails))
            }
            PieceKind::Op(Op::Repeat { min, max, lazy }) if max as usize <= MOST => {
                // An engine has its own rules for an empty round, and for the groups of earlier ones.
                let body = self.pieces.piece(piece.operands[0]);
                let is_odd = body.lengths.min == 0 && min < max;
                self.reorderings +=
                    usize::from(is_odd || max > 1 && !self.pieces.groups(id, false).is_empty());
                self.rounds(&parts[0], min, max, lazy)
            }
            PieceKind::Op(op @ Op::Capture(_)) => {
                for (body, _) in &mut parts[0] {
                    *body = self.pieces.wrap(op, *body);
                }
                parts.pop()
            }
            PieceKind::Atomic(_) if !self.pieces.has_empty_rounds(id) => {
                let mut none_earlier = self.pieces.concat(Vec::new());
                for (choice, _) in &mut parts[0] {
                    *choice = self.if_first(piece.kind, *choice, &mut none_earlier);
                }
                parts.pop()
            }
            _ => None,
        };
        let Some(strings) = strings.filter(|strings| strings.len() <= MOST) else {
            return Ok(None);
        };
        self.pieces.charge(strings.iter().fold(0, |bytes, (_, text)| bytes + text.len()))?;
        Ok(Some(strings))
    }

    fn members(
        &mut self,
        id: PieceId,
        set: CharSet,
        folding: Option<Folding>,
    ) -> Option<Spellings> {
        let (mut rest, mut members) = (set, Vec::new());
        while let Some((c, _)) = rest.ranges().next() {
            if members.len() == MOST {
                return None;
            }
            let alike = self.alike(c, folding);
            self.pieces.budget.spend(2 * rest.wide_ranges().len());
            members.push((self.pieces.set(rest.intersection(&alike)), c.into()));
            rest = rest.intersection(&alike.complement());
        }
        // Every list has a path, even if it is one that fails.
        Some(if members.is_empty() { vec![(id, String::new())] } else { members })
    }

    fn no_rounds(&mut self) -> Spellings {
        vec![(self.pieces.concat(Vec::new()), String::new())]
    }

    fn product(&mut self, heads: &Spellings, tails: &Spellings) -> Option<Spellings> {
        let mut all = Vec::new();
        for (head, start) in heads {
            for (tail, end) in tails {
                if all.len() == MOST || start.len() + end.len() > MOST {
                    return None;
                }
                all.push((self.pieces.concat(vec![*head, *tail]), format!("{start}{end}")));
            }
        }
        Some(all)
    }

    /// Builds `x{1,3}` from its end, as `x(?:x(?:x|)|)`.
    fn rounds(&mut self, round: &Spellings, min: u32, max: u32, lazy: bool) -> Option<Spellings> {
        let mut later = self.no_rounds();
        for done in (0..max).rev() {
            later = self.product(round, &later)?;
            if done >= min {
                let at = if lazy { 0 } else { later.len() };
                later.insert(at, self.no_rounds().remove(0));
            }
        }
        Some(later)
    }
}
