//! The cases of a look-around or an atomic group, which keeps only the first match of its body.
//!
//! ```text
//! (?=(a|ab))\1     (?=(a))a|(?!a)(?=(ab))ab
//! ```

use super::arena::{Kind, NodeId};
use super::{Case, Cause, Failure, Held, TO_A_FAILURE, Unset, Value, Walk, Written};
use crate::syntax::{Around, Op};

const TO_A_LOOK_BEHIND: Cause = "to a group in this kind of look-behind";
const BY_PREFERENCE: Cause = "whose group follows a choice in something atomic";

impl Walk<'_> {
    pub(super) fn committed(&mut self, id: NodeId, held: Held) -> Written<Vec<Case>> {
        let (kind, body) = (self.arena.node(id).kind, self.arena.node(id).operands[0]);
        let around = if let Kind::Op(Op::Around(around)) = kind { Some(around) } else { None };
        let is_behind = around.is_some_and(|around| around.behind);
        // Some engines run a look-behind backwards, so a group in one may come after its reference.
        if is_behind && let Some(index) = self.arena.inner_reference(body, self.references) {
            return Err(Failure::Unsupported(index, TO_A_LOOK_BEHIND));
        }
        let reorderings = self.reorderings;
        let cases = self.cases(body, held.clone())?;
        let is_reordered = self.reorderings > reorderings;
        let whole = self.any_of(&cases);
        let is_read_later = self.arena.node(id).last_use >= Some(self.arena.node(id).end);
        let unknown = match around {
            None if is_reordered => return Err(Failure::Unsupported(0, BY_PREFERENCE)),
            _ if !is_read_later => None,
            Some(Around { negated: true, .. }) if self.unset == Unset::MayLinger => {
                Some(TO_A_FAILURE)
            }
            Some(Around { negated: true, .. }) => {
                return Ok(vec![Case { node: self.arena.add(kind, vec![whole]), held }]);
            }
            _ if is_reordered => Some(BY_PREFERENCE),
            _ if is_behind && !self.arena.node(whole).lengths.is_fixed() => Some(TO_A_LOOK_BEHIND),
            _ => None,
        };
        if let Some(cause) = unknown {
            let held = self.overwritten(held, body, Value::Unknown(cause));
            return Ok(vec![Case { node: self.arena.add(kind, vec![whole]), held }]);
        }
        let choices = self.first_only(kind, is_behind, cases.iter().map(|case| case.node));
        Ok(choices.into_iter().zip(cases).map(|(node, case)| Case { node, ..case }).collect())
    }

    /// Each of `choices` as the body of a `kind` of node, where no earlier one has a match.
    pub(super) fn first_only(
        &mut self,
        kind: Kind,
        behind: bool,
        choices: impl Iterator<Item = NodeId>,
    ) -> Vec<NodeId> {
        let mut none_earlier = self.arena.concat(Vec::new());
        let guarded = choices.map(|choice| {
            let committed = self.arena.add(kind, vec![choice]);
            let guarded = self.arena.concat(vec![none_earlier, committed]);
            let absent = self.arena.wrap(Op::Around(Around { behind, negated: true }), choice);
            none_earlier = self.arena.concat(vec![none_earlier, absent]);
            guarded
        });
        guarded.collect()
    }
}
