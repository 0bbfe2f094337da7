//! Writes out the counts and the classes that a target lacks.

use std::collections::HashMap;

use crate::syntax::UNBOUNDED;
use crate::translate::chars::Chars;
use crate::translate::failure::{Attempt, Failure};
use crate::translate::target::{Classroom, Dialect};
use crate::translate::tree::{Depth, Id, Node, STEPS_PER_NODE, Tree};
use crate::util::text::quote;

/// Splits each count that is too high for `dialect` into several in a row.
pub(in crate::translate) fn split_counts(
    tree: &mut Tree,
    root: Id,
    dialect: &Dialect,
) -> Attempt<Id> {
    // The greatest product of nested counts in each rebuilt node, where the dialect limits that.
    let mut products: HashMap<Id, u32> = HashMap::new();
    tree.rewrite(root, Depth::All, &mut |tree, _, node| {
        let inner = node.operands().iter().map(|operand| products[operand]).max().unwrap_or(1);
        let Node::Repeat { body, mut min, mut max, lazy } = node else {
            let id = tree.add(node);
            products.insert(id, inner);
            return Ok(id);
        };
        let (most, mut parts) = (dialect.highest_count / inner, Vec::new());
        let highest = |min: u32, max| if max == UNBOUNDED { min.max(1) } else { max };
        let product = inner * highest(min, max).clamp(1, most);
        while highest(min, max) > most {
            parts.push(tree.tidy(Node::Repeat { body, min: min.min(most), max: most, lazy }));
            min -= min.min(most);
            max -= if max == UNBOUNDED { 0 } else { most };
            if parts.len() > tree.room {
                return Err(Failure::TooLong);
            }
        }
        parts.push(tree.tidy(Node::Repeat { body, min, max, lazy }));
        let id = tree.concat(&parts);
        products.insert(id, if dialect.multiplies_counts { product } else { 1 });
        Ok(id)
    })
}

/// Leaves only the symbols and the operators of `notation`.
pub(in crate::translate) fn spell_out(
    tree: &mut Tree,
    root: Id,
    notation: &Classroom,
) -> Attempt<Id> {
    tree.rewrite(root, Depth::Unkept, &mut |tree, _, node| {
        let spelled = match node {
            // What is no symbol can only be said as any character. The proof tells if that will do.
            Node::Set(chars) if notation.any.is_some() && chars.contains(char::MAX) => Id::ANY,
            Node::Set(chars) => symbols(tree, &chars, notation)?,
            Node::Capture { body, .. } => body,
            Node::Kept(_) => return Err(Failure::Lacks("anchors".to_owned())),
            Node::Repeat { body, min, max, .. } => {
                let required =
                    min - u32::from(min > 0 && max == UNBOUNDED && notation.plus.is_some());
                let (last, times) = match (max, notation.has_option) {
                    (UNBOUNDED, _) => (tree.tidy(repeat(body, min - required, max)), 1),
                    (_, true) => (tree.tidy(repeat(body, 0, 1)), max - min),
                    (_, false) => (tree.alternate(&[body, Id::EMPTY]), max - min),
                };
                let start = if notation.has_powers && required > 2 {
                    tree.tidy(repeat(body, required, required))
                } else {
                    copies(tree, body, required)?
                };
                let end = copies(tree, last, times)?;
                tree.concat(&[start, end])
            }
            other => tree.tidy(other),
        };
        tree.admit(spelled)
    })
}

fn repeat(body: Id, min: u32, max: u32) -> Node {
    Node::Repeat { body, min, max, lazy: false }
}

fn copies(tree: &mut Tree, id: Id, times: u32) -> Attempt<Id> {
    let times = if id == Id::EMPTY { 0 } else { times };
    if tree.factors(id).len().saturating_mul(times as usize) > tree.room {
        return Err(Failure::TooLong);
    }
    Ok(tree.concat(&vec![id; times as usize]))
}

/// A class as the choice between its characters.
fn symbols(tree: &mut Tree, chars: &Chars, notation: &Classroom) -> Attempt<Id> {
    let visible = chars.intersection(&Chars::range('!', '~'));
    tree.budget.spend(STEPS_PER_NODE * tree.room.min(chars.len() as usize));
    let mut tried = visible.iter().chain(chars.iter().take(tree.room));
    if let Some(c) = tried.find(|&c| !notation.has_symbol(c)) {
        return Err(Failure::Lacks(format!("symbol for {}", quote(&c.to_string()))));
    }
    if chars.len() as usize > tree.room {
        return Err(Failure::Lacks(format!("classes, and one has {} characters", chars.len())));
    }
    let choices: Vec<Id> = chars.iter().map(|c| tree.set(Chars::one(c))).collect();
    Ok(tree.alternate(&choices))
}
