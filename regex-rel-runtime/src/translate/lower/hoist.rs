//! Moves the assertions that start the body of a look-ahead out in front of it.
//!
//! There they see what precedes them, which the DFA of a body does not. So `(?!\bx)` becomes
//! `\B|(?!x)`. One that may or may not come first, as in `(?!a?\bx)`, stays: the proof then fails,
//! and the pattern comes from the DFA of the whole language.

use crate::syntax::Around;
use crate::translate::arena::{Arena, Depth, Expr, ExprId};
use crate::translate::failure::Attempt;

pub(super) fn hoist(arena: &mut Arena, root: ExprId) -> Attempt<ExprId> {
    arena.rewrite(root, Depth::Unkept, &mut |arena, _, node| {
        let Expr::Around { body, behind: false, negated } = node else {
            return Ok(arena.tidy(node));
        };
        let look =
            |arena: &mut Arena, body| arena.tidy(Expr::Around { body, behind: false, negated });
        let choices = if let Expr::Alternate(all) = arena.node(body) { all } else { [body].into() };
        let (mut staying, mut parts) = (Vec::new(), Vec::new());
        for &choice in &*choices {
            let factors = arena.factors(choice);
            let leads = |&&factor: &&ExprId| {
                arena.facts(factor).lengths.max == 0 && !factor.is_anchor(false)
            };
            let (lead, rest) = factors.split_at(factors.iter().take_while(leads).count());
            if lead.is_empty() {
                staying.push(choice);
                continue;
            }
            let (lead, rest) = (arena.concat(lead), arena.concat(rest));
            let both = [if negated { negate(arena, lead)? } else { lead }, look(arena, rest)];
            parts.push(if negated { arena.alternate(&both) } else { arena.concat(&both) });
        }
        let staying = arena.alternate(&staying);
        parts.push(look(arena, staying));
        Ok(if negated { arena.concat(&parts) } else { arena.alternate(&parts) })
    })
}

/// The assertion that holds where `assertion` does not.
fn negate(arena: &mut Arena, assertion: ExprId) -> Attempt<ExprId> {
    let open = arena.rewrite(assertion, Depth::Consuming, &mut |arena, _, node| match node {
        Expr::Kept(inner) | Expr::Capture { body: inner, .. } => Ok(inner),
        other => Ok(arena.tidy(other)),
    })?;
    arena.rewrite(open, Depth::Consuming, &mut |arena, _, node| {
        Ok(match node {
            Expr::Around { body, behind, negated } => {
                arena.around(body, Around { behind, negated: !negated })
            }
            Expr::Concat(parts) => arena.alternate(&parts),
            Expr::Alternate(parts) => arena.concat(&parts),
            other => arena.add(other),
        })
    })
}
