//! Keeps all the groups of a pattern or none, so that no number comes to mean another group.

use crate::translate::arena::{Arena, Depth, Node, NodeId, STEPS_PER_NODE};
use crate::translate::failure::Attempt;

/// `root` if its text has exactly the groups from one to `count` in order, and else without any.
pub(in crate::translate) fn all_groups_or_none(
    arena: &mut Arena,
    root: NodeId,
    count: usize,
) -> Attempt<NodeId> {
    let (mut pending, mut numbers) = (vec![arena.admit(root)?], Vec::new());
    while let Some(id) = pending.pop() {
        arena.budget.spend(STEPS_PER_NODE);
        arena.budget.check()?;
        let node = arena.node(id);
        if let Node::Capture { number, .. } = node {
            numbers.push(number as usize);
        }
        pending.extend(node.operands().iter().rev());
    }
    if numbers.into_iter().eq(1..=count) {
        return Ok(root);
    }
    without_groups(arena, root)
}

pub(in crate::translate) fn without_groups(arena: &mut Arena, root: NodeId) -> Attempt<NodeId> {
    arena.rewrite(root, Depth::All, &mut |arena, _, node| match node {
        Node::Capture { body, .. } => Ok(body),
        other => Ok(arena.add(other)),
    })
}
