//! An expression with the mode that it is meant in, and the same strings in the other mode.

use super::arena::{Arena, Expr, ExprId};
use crate::syntax::UNBOUNDED;
use crate::util::options::Mode;

#[derive(Clone, Copy)]
pub(super) struct Form {
    pub(super) root: ExprId,
    pub(super) mode: Mode,
}

impl Form {
    /// The expression that has these strings in `mode`.
    pub(super) fn in_mode(self, arena: &mut Arena, mode: Mode) -> ExprId {
        if mode == self.mode {
            return self.root;
        }
        let root = self.with_side(arena, self.root, true);
        self.with_side(arena, root, false)
    }

    /// An expression that matches at the start of exactly these strings, as look-ahead asks.
    pub(super) fn as_prefix(self, arena: &mut Arena) -> ExprId {
        self.with_side(arena, self.root, self.mode == Mode::Search)
    }

    /// Says in `root` what the mode says of its start or its end. An anchor and padding cancel out.
    fn with_side(self, arena: &mut Arena, root: ExprId, at_start: bool) -> ExprId {
        let mut parts = arena.factors(root).to_vec();
        let outermost = if at_start { 0 } else { parts.len().saturating_sub(1) };
        let (cancels, added) = match self.mode {
            Mode::Whole => (
                parts.get(outermost).is_some_and(|&part| is_padding(arena, part)),
                if at_start { ExprId::KEPT_START } else { ExprId::KEPT_END },
            ),
            Mode::Search => (
                parts.get(outermost).is_some_and(|part| part.is_anchor(at_start)),
                ExprId::EVERYTHING,
            ),
        };
        if cancels {
            parts.remove(outermost);
            // Padding alone served both sides.
            if parts.is_empty() && self.mode == Mode::Whole && at_start {
                return ExprId::EVERYTHING;
            }
        } else if !parts.get(outermost).is_some_and(|&part| match self.mode {
            Mode::Whole => part.is_anchor(at_start),
            Mode::Search => is_padding(arena, part),
        }) {
            parts.insert(if at_start { 0 } else { parts.len() }, added);
        }
        arena.concat(&parts)
    }
}

fn is_padding(arena: &Arena, id: ExprId) -> bool {
    matches!(arena.node(id), Expr::Repeat { body: ExprId::ANY, min: 0, max: UNBOUNDED, .. })
}
