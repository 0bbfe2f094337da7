//! The cases of a look-around or an atomic group, which keeps only the first match of its body.
//!
//! ```text
//! (?=(a|ab))\1     (?=(a))a|(?!a)(?=(ab))ab
//! ```

use super::pieces::{PieceId, PieceKind};
use super::{Case, Cause, Content, Held, Refusal, TO_A_FAILURE, Unfolding, Unset, Walked};
use crate::syntax::{Around, Op};

const TO_A_LOOK_BEHIND: Cause = "to a group in this kind of look-behind";
const BY_PREFERENCE: Cause = "whose group follows a choice in a look-around or an atomic group";

impl Unfolding<'_> {
    pub(super) fn committed(&mut self, id: PieceId, held: Held) -> Walked<Vec<Case>> {
        let (kind, body) = (self.pieces.piece(id).kind, self.pieces.piece(id).operands[0]);
        let around = if let PieceKind::Op(Op::Around(around)) = kind { Some(around) } else { None };
        let is_behind = around.is_some_and(|around| around.behind);
        // Some engines run a look-behind backwards, so a group in one may come after its reference.
        if is_behind && let Some(index) = self.pieces.inner_reference(body, self.references) {
            return Err(Refusal::Unsupported(index, TO_A_LOOK_BEHIND));
        }
        let reorderings = self.reorderings;
        let mut cases = self.cases(body, held.clone())?;
        let is_reordered = self.reorderings > reorderings;
        let whole = self.any_of(&cases);
        let is_read_later = self.pieces.piece(id).last_use >= Some(self.pieces.piece(id).end);
        let unknown = match around {
            None if is_reordered => return Err(Refusal::Unsupported(0, BY_PREFERENCE)),
            _ if !is_read_later => None,
            Some(Around { negated: true, .. }) if self.unset == Unset::MayLinger => {
                Some(TO_A_FAILURE)
            }
            Some(Around { negated: true, .. }) => {
                return Ok(vec![Case { piece: self.pieces.add(kind, vec![whole]), held }]);
            }
            _ if is_reordered => Some(BY_PREFERENCE),
            _ if is_behind && !self.pieces.piece(whole).lengths.is_fixed() => {
                Some(TO_A_LOOK_BEHIND)
            }
            _ => None,
        };
        if let Some(cause) = unknown {
            let held = self.overwritten(held, body, Content::Unknown(cause));
            return Ok(vec![Case { piece: self.pieces.add(kind, vec![whole]), held }]);
        }
        let mut none_earlier = self.pieces.concat(Vec::new());
        for case in &mut cases {
            case.piece = self.if_first(kind, case.piece, &mut none_earlier);
        }
        Ok(cases)
    }

    /// `choice` as the body of a `kind` of piece, where `none_earlier` holds. That then excludes
    /// `choice` too.
    pub(super) fn if_first(
        &mut self,
        kind: PieceKind,
        choice: PieceId,
        none_earlier: &mut PieceId,
    ) -> PieceId {
        let behind = matches!(kind, PieceKind::Op(Op::Around(Around { behind: true, .. })));
        let absent = self.pieces.wrap(Op::Around(Around { behind, negated: true }), choice);
        let (guard, committed) = (*none_earlier, self.pieces.add(kind, vec![choice]));
        *none_earlier = self.pieces.concat(vec![guard, absent]);
        self.pieces.concat(vec![guard, committed])
    }
}
