//! Moves the assertions that start the body of a look-ahead out in front of it.
//!
//! There they see what precedes them, which the DFA of a body does not. So `(?!\bx)` becomes
//! `\B|(?!x)`. One that may or may not come first, as in `(?!a?\bx)`, stays: the proof then fails,
//! and the pattern comes from the DFA of the whole language.

use crate::syntax::Around;
use crate::translate::failure::Attempt;
use crate::translate::tree::{Depth, Id, Node, Tree};

pub(super) fn hoist(tree: &mut Tree, root: Id) -> Attempt<Id> {
    tree.rewrite(root, Depth::Unkept, &mut |tree, _, node| {
        let Node::Around { body, behind: false, negated } = node else {
            return Ok(tree.tidy(node));
        };
        let look = |tree: &mut Tree, body| tree.tidy(Node::Around { body, behind: false, negated });
        let choices = if let Node::Alternate(all) = tree.node(body) { all } else { [body].into() };
        let (mut staying, mut parts) = (Vec::new(), Vec::new());
        for &choice in &*choices {
            let factors = tree.factors(choice);
            let leads =
                |&&factor: &&Id| tree.facts(factor).longest == 0 && !factor.is_anchor(false);
            let (lead, rest) = factors.split_at(factors.iter().take_while(leads).count());
            if lead.is_empty() {
                staying.push(choice);
                continue;
            }
            let (lead, rest) = (tree.concat(lead), tree.concat(rest));
            let both = [if negated { negate(tree, lead)? } else { lead }, look(tree, rest)];
            parts.push(if negated { tree.alternate(&both) } else { tree.concat(&both) });
        }
        let staying = tree.alternate(&staying);
        parts.push(look(tree, staying));
        Ok(if negated { tree.concat(&parts) } else { tree.alternate(&parts) })
    })
}

/// The assertion that holds where `assertion` does not.
fn negate(tree: &mut Tree, assertion: Id) -> Attempt<Id> {
    let open = tree.rewrite(assertion, Depth::Consuming, &mut |tree, _, node| match node {
        Node::Kept(inner) | Node::Capture { body: inner, .. } => Ok(inner),
        other => Ok(tree.tidy(other)),
    })?;
    tree.rewrite(open, Depth::Consuming, &mut |tree, _, node| {
        Ok(match node {
            Node::Around { body, behind, negated } => {
                tree.around(body, Around { behind, negated: !negated })
            }
            Node::Concat(parts) => tree.alternate(&parts),
            Node::Alternate(parts) => tree.concat(&parts),
            other => tree.add(other),
        })
    })
}
