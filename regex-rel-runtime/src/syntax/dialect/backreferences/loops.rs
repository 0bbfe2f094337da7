//! The cases of a count, whose last round decides what its groups hold.
//!
//! ```text
//! (a|b)+\1     (a|b)*(a)a|(a|b)*(b)b
//! ```

use super::pieces::PieceId;
use super::{Case, Cause, Content, Held, Unfolding, Unset, Walked};
use crate::syntax::{Op, UNBOUNDED};

const TO_A_ROUND: Cause = "to what a round of a loop has left in a group";

impl Unfolding<'_> {
    pub(super) fn repeat(
        &mut self,
        id: PieceId,
        (min, max): (u32, u32),
        lazy: bool,
        held: Held,
    ) -> Walked<Vec<Case>> {
        let body = self.pieces.piece(id).operands[0];
        let unknown = Content::Unknown(TO_A_ROUND);
        let at_start = match self.unset {
            Unset::IsEmpty => self.overwritten(held.clone(), body, Content::Unset),
            _ if max > 1 => self.overwritten(held.clone(), body, unknown.clone()),
            _ => held.clone(),
        };
        let mut rounds = self.cases(body, at_start)?;
        let round = self.any_of(&rounds);
        let count = |min, max| Op::Repeat { min, max, lazy };
        let piece = self.pieces.piece(id);
        let is_read_later = max > 0 && piece.last_use >= Some(piece.end);
        // Each engine has its own rule for an empty round, which shows in the groups.
        let is_plain = self.pieces.piece(round).lengths.min > 0
            || max == 1 && (min == 1 || self.unset != Unset::IsEmpty);
        if !is_read_later || !is_plain || max > 1 && self.unset == Unset::MayLinger {
            let held = if is_read_later { self.overwritten(held, body, unknown) } else { held };
            return Ok(vec![Case { piece: self.pieces.wrap(count(min, max), round), held }]);
        }
        if max > 1 && rounds.len() == 1 {
            rounds[0].piece = self.pieces.wrap(count(min.max(1), max), round);
        } else if max > 1 {
            // The last round decides what the groups hold.
            let fewer = count(min.saturating_sub(1), if max == UNBOUNDED { max } else { max - 1 });
            let earlier = self.pieces.wrap(fewer, round);
            rounds = self.prefixed(earlier, rounds);
            self.reorderings += 1;
        }
        if min == 0 {
            let skipped = Case { piece: self.pieces.concat(Vec::new()), held };
            rounds.insert(if lazy { 0 } else { rounds.len() }, skipped);
        }
        Ok(rounds)
    }
}
