//! An expression with the mode that it is meant in, and the same strings in the other mode.

use super::tree::{Id, Node, Tree};
use crate::syntax::UNBOUNDED;
use crate::util::options::Mode;

#[derive(Clone, Copy)]
pub(super) struct Form {
    pub(super) root: Id,
    pub(super) mode: Mode,
}

impl Form {
    /// The expression that has these strings in `mode`.
    pub(super) fn in_mode(self, tree: &mut Tree, mode: Mode) -> Id {
        if mode == self.mode {
            return self.root;
        }
        let root = self.with_side(tree, self.root, true);
        self.with_side(tree, root, false)
    }

    /// An expression that matches at the start of exactly these strings, as look-ahead asks.
    pub(super) fn as_prefix(self, tree: &mut Tree) -> Id {
        self.with_side(tree, self.root, self.mode == Mode::Search)
    }

    /// Says in `root` what the mode says of its start or its end. An anchor and padding cancel out.
    fn with_side(self, tree: &mut Tree, root: Id, at_start: bool) -> Id {
        let mut parts = tree.factors(root).to_vec();
        let outermost = if at_start { 0 } else { parts.len().saturating_sub(1) };
        let (cancels, added) = match self.mode {
            Mode::Whole => (
                parts.get(outermost).is_some_and(|&part| is_padding(tree, part)),
                if at_start { Id::KEPT_START } else { Id::KEPT_END },
            ),
            Mode::Search => {
                (parts.get(outermost).is_some_and(|part| part.is_anchor(at_start)), Id::EVERYTHING)
            }
        };
        if cancels {
            parts.remove(outermost);
            // Padding alone served both sides.
            if parts.is_empty() && self.mode == Mode::Whole && at_start {
                return Id::EVERYTHING;
            }
        } else if !parts.get(outermost).is_some_and(|&part| match self.mode {
            Mode::Whole => part.is_anchor(at_start),
            Mode::Search => is_padding(tree, part),
        }) {
            parts.insert(if at_start { 0 } else { parts.len() }, added);
        }
        tree.concat(&parts)
    }
}

fn is_padding(tree: &Tree, id: Id) -> bool {
    matches!(tree.node(id), Node::Repeat { body: Id::ANY, min: 0, max: UNBOUNDED, .. })
}
