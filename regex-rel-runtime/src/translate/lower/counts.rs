//! Writes out the counts and the classes that a target lacks.

use std::collections::HashMap;

use crate::syntax::{CharSet, UNBOUNDED};
use crate::translate::arena::{Arena, Depth, Expr, ExprId, STEPS_PER_NODE};
use crate::translate::failure::{Attempt, Failure};
use crate::translate::target::{Classroom, EngineSyntax};
use crate::util::text::quote;

/// Splits each count that is too high for `dialect` into several in a row.
pub(in crate::translate) fn split_counts(
    arena: &mut Arena,
    root: ExprId,
    dialect: &EngineSyntax,
) -> Attempt<ExprId> {
    // The greatest product of nested counts in each rebuilt node, where the dialect limits that.
    let mut products: HashMap<ExprId, u32> = HashMap::new();
    arena.rewrite(root, Depth::All, &mut |arena, _, node| {
        let inner = node.operands().iter().map(|operand| products[operand]).max().unwrap_or(1);
        let Expr::Repeat { body, mut min, mut max, lazy } = node else {
            let id = arena.add(node);
            products.insert(id, inner);
            return Ok(id);
        };
        let (most, mut parts) = (dialect.highest_count / inner, Vec::new());
        let highest = |min: u32, max| if max == UNBOUNDED { min.max(1) } else { max };
        let product = inner * highest(min, max).clamp(1, most);
        while highest(min, max) > most {
            parts.push(arena.tidy(Expr::Repeat { body, min: min.min(most), max: most, lazy }));
            min -= min.min(most);
            max -= if max == UNBOUNDED { 0 } else { most };
            if parts.len() > arena.room {
                return Err(Failure::TooLong);
            }
        }
        parts.push(arena.tidy(Expr::Repeat { body, min, max, lazy }));
        let id = arena.concat(&parts);
        products.insert(id, if dialect.multiplies_counts { product } else { 1 });
        Ok(id)
    })
}

/// Leaves only the symbols and the operators of `notation`.
pub(in crate::translate) fn spell_out(
    arena: &mut Arena,
    root: ExprId,
    notation: &Classroom,
) -> Attempt<ExprId> {
    arena.rewrite(root, Depth::Unkept, &mut |arena, _, node| {
        let spelled = match node {
            // What is no symbol can only be said as any character. The proof tells if that will do.
            Expr::Set(chars) if notation.any.is_some() && chars.contains(char::MAX) => ExprId::ANY,
            Expr::Set(chars) => symbols(arena, &chars, notation)?,
            Expr::Capture { body, .. } => body,
            Expr::Kept(_) => return Err(Failure::Lacks("anchors".to_owned())),
            Expr::Repeat { body, min, max, .. } => {
                let required =
                    min - u32::from(min > 0 && max == UNBOUNDED && notation.plus.is_some());
                let (last, times) = match (max, notation.has_option) {
                    (UNBOUNDED, _) => (arena.tidy(repeat(body, min - required, max)), 1),
                    (_, true) => (arena.tidy(repeat(body, 0, 1)), max - min),
                    (_, false) => (arena.alternate(&[body, ExprId::EMPTY]), max - min),
                };
                let start = if notation.has_powers && required > 2 {
                    arena.tidy(repeat(body, required, required))
                } else {
                    copies(arena, body, required)?
                };
                let end = copies(arena, last, times)?;
                arena.concat(&[start, end])
            }
            other => arena.tidy(other),
        };
        arena.admit(spelled)
    })
}

fn repeat(body: ExprId, min: u32, max: u32) -> Expr {
    Expr::Repeat { body, min, max, lazy: false }
}

fn copies(arena: &mut Arena, id: ExprId, times: u32) -> Attempt<ExprId> {
    let times = if id == ExprId::EMPTY { 0 } else { times };
    if arena.factors(id).len().saturating_mul(times as usize) > arena.room {
        return Err(Failure::TooLong);
    }
    Ok(arena.concat(&vec![id; times as usize]))
}

/// A class as the choice between its characters.
fn symbols(arena: &mut Arena, chars: &CharSet, notation: &Classroom) -> Attempt<ExprId> {
    let visible = chars.intersection(&CharSet::range('!', '~'));
    arena.budget.spend(STEPS_PER_NODE * arena.room.min(chars.len() as usize));
    let mut tried = visible.iter().chain(chars.iter().take(arena.room));
    if let Some(c) = tried.find(|&c| !notation.has_symbol(c)) {
        return Err(Failure::Lacks(format!("symbol for {}", quote(&c.to_string()))));
    }
    if chars.len() as usize > arena.room {
        return Err(Failure::Lacks(format!("classes, and one has {} characters", chars.len())));
    }
    let choices: Vec<ExprId> = chars.iter().map(|c| arena.set(CharSet::one(c))).collect();
    Ok(arena.alternate(&choices))
}
