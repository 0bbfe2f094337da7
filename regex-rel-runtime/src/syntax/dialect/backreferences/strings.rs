//! Lists the strings of a group, in the order in which an engine tries them.

use super::arena::{Kind, NodeId};
use super::{Folding, Walk, Written};
use crate::syntax::{CharSet, Op};

/// The most strings of one group. A longer one of them than this is not listed either.
const MOST: usize = 256;

/// Each path as a pattern that has no other, with the text that it reads.
type Strings = Vec<(NodeId, String)>;

impl Walk<'_> {
    /// The strings of `id`, which has no reference, if they are few. Those that are alike under
    /// `folding` may share a path.
    pub(super) fn strings(
        &mut self,
        id: NodeId,
        folding: Option<Folding>,
    ) -> Written<Option<Strings>> {
        let node = self.arena.node(id).clone();
        if node.lengths.max == 0 {
            return Ok(Some(vec![(id, String::new())]));
        } else if node.lengths.is_unbounded() {
            return Ok(None);
        }
        let mut parts = Vec::new();
        for &operand in node.operands.iter() {
            let Some(strings) = self.deeper(|walk| walk.strings(operand, folding))? else {
                return Ok(None);
            };
            parts.push(strings);
        }
        let strings = match node.kind {
            Kind::Op(Op::Char(c)) => Some(vec![(id, c.into())]),
            Kind::Op(Op::Set(set)) => self.members(id, self.arena.char_set(set).clone(), folding),
            Kind::Op(Op::Alternate(_)) => Some(parts.concat()),
            Kind::Op(Op::Concat(_)) => {
                let start = self.no_rounds();
                parts.iter().try_fold(start, |heads, tails| self.product(&heads, tails))
            }
            Kind::Op(Op::Repeat { min, max, lazy }) if max as usize <= MOST => {
                // An engine has its own rules for an empty round, and for the groups of earlier ones.
                let body = self.arena.node(node.operands[0]);
                let is_odd = body.lengths.min == 0 && min < max;
                self.reorderings +=
                    usize::from(is_odd || max > 1 && !self.arena.groups(id).is_empty());
                self.rounds(&parts[0], min, max, lazy)
            }
            Kind::Op(op @ Op::Capture(_)) => Some(
                parts
                    .remove(0)
                    .into_iter()
                    .map(|(body, text)| (self.arena.wrap(op, body), text))
                    .collect(),
            ),
            Kind::Atomic(_) => {
                let (choices, texts): (Vec<_>, Vec<_>) = parts.remove(0).into_iter().unzip();
                let is_in_order = !self.arena.has_empty_rounds(id);
                is_in_order.then(|| {
                    self.first_only(node.kind, false, choices.into_iter())
                        .into_iter()
                        .zip(texts)
                        .collect()
                })
            }
            _ => None,
        };
        self.arena.charge(strings.iter().flatten().map(|(_, text)| text.len()).sum())?;
        Ok(strings.filter(|strings| strings.len() <= MOST))
    }

    fn members(&mut self, id: NodeId, set: CharSet, folding: Option<Folding>) -> Option<Strings> {
        let (mut rest, mut members) = (set, Vec::new());
        loop {
            let Some((c, _)) = rest.ranges().next() else { break };
            if members.len() == MOST {
                return None;
            }
            let alike = self.alike(c, folding);
            self.arena.budget.spend(2 * rest.wide_ranges().len());
            members.push((self.arena.set(rest.intersection(&alike)), c.into()));
            rest = rest.intersection(&alike.complement());
        }
        // Every list has a path, even if it is one that fails.
        Some(if members.is_empty() { vec![(id, String::new())] } else { members })
    }

    fn no_rounds(&mut self) -> Strings {
        vec![(self.arena.concat(Vec::new()), String::new())]
    }

    fn product(&mut self, heads: &Strings, tails: &Strings) -> Option<Strings> {
        let mut all = Vec::new();
        for (head, start) in heads {
            for (tail, end) in tails {
                if all.len() == MOST || start.len() + end.len() > MOST {
                    return None;
                }
                all.push((self.arena.concat(vec![*head, *tail]), format!("{start}{end}")));
            }
        }
        Some(all)
    }

    /// Builds `x{1,3}` from its end, as `x(?:x(?:x|)|)`.
    fn rounds(&mut self, round: &Strings, min: u32, max: u32, lazy: bool) -> Option<Strings> {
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
