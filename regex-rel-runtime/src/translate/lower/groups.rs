//! Keeps all the groups of a pattern or none, so that no number comes to mean another group.

use crate::translate::failure::Attempt;
use crate::translate::tree::{Depth, Id, Node, STEPS_PER_NODE, Tree};

/// `root` if its text has exactly the groups from one to `count` in order, and else without any.
pub(in crate::translate) fn all_groups_or_none(
    tree: &mut Tree,
    root: Id,
    count: usize,
) -> Attempt<Id> {
    let (mut pending, mut numbers) = (vec![tree.admit(root)?], Vec::new());
    while let Some(id) = pending.pop() {
        tree.budget.spend(STEPS_PER_NODE);
        tree.budget.check()?;
        let node = tree.node(id);
        if let Node::Capture { number, .. } = node {
            numbers.push(number as usize);
        }
        pending.extend(node.operands().iter().rev());
    }
    if numbers.into_iter().eq(1..=count) {
        return Ok(root);
    }
    tree.rewrite(root, Depth::All, &mut |tree, _, node| match node {
        Node::Capture { body, .. } => Ok(body),
        other => Ok(tree.add(other)),
    })
}
