//! Keeps all the groups of a pattern or none, so that no number comes to mean another group.

use crate::translate::arena::{Arena, Depth, Expr, ExprId, STEPS_PER_NODE};
use crate::translate::failure::Attempt;

/// `root` if its text has exactly the groups from one to `count` in order, and else without any.
pub(in crate::translate) fn all_groups_or_none(
    arena: &mut Arena,
    root: ExprId,
    count: usize,
) -> Attempt<ExprId> {
    let (mut pending, mut numbers) = (vec![arena.admit(root)?], Vec::new());
    while let Some(id) = pending.pop() {
        arena.budget.spend(STEPS_PER_NODE);
        arena.budget.check()?;
        let node = arena.node(id);
        if let Expr::Capture { number, .. } = node {
            numbers.push(number as usize);
        }
        pending.extend(node.operands().iter().rev());
    }
    if numbers.into_iter().eq(1..=count) {
        return Ok(root);
    }
    without_groups(arena, root)
}

pub(in crate::translate) fn without_groups(arena: &mut Arena, root: ExprId) -> Attempt<ExprId> {
    arena.rewrite(root, Depth::All, &mut |arena, _, node| match node {
        Expr::Capture { body, .. } => Ok(body),
        other => Ok(arena.add(other)),
    })
}
