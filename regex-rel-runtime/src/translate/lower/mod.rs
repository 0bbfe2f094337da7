//! Rewrites an expression until the target can say all of it, changing no more than it must.
//!
//! An assertion stays if the target has a word or look-around for it. Otherwise its neighbours may
//! decide it, or a search may consume what it looks at. The rest are multiplied out: look-ahead
//! into what follows, and look-behind, in the mirror, into what precedes.

mod ahead;
mod counts;
mod groups;
mod hoist;
mod neighbours;
mod product;
mod utf16;

use std::collections::HashSet;

pub(super) use self::counts::{spell_out, split_counts};
pub(super) use self::groups::{all_groups_or_none, without_groups};
pub(super) use self::utf16::{import_as_chars, names_surrogates, pair_up};
use super::arena::{Arena, Depth, Expr, ExprId};
use super::failure::Attempt;
use super::form::Form;
use super::target::LookAround;
use crate::syntax::{Around, UNBOUNDED};
use crate::util::options::Mode;

/// The assertions that a target can say.
#[derive(Default)]
pub(super) struct Repertoire {
    /// Those that it has a word for.
    pub(super) words: HashSet<ExprId>,
    pub(super) look_around: LookAround,
}

/// The same strings with no assertion outside `repertoire`, but for anchors in search mode.
pub(super) fn lower(arena: &mut Arena, form: Form, repertoire: &Repertoire) -> Attempt<Form> {
    let mut root = arena.rewrite(form.root, Depth::Unkept, &mut |arena, id, node| {
        Ok(match node {
            _ if repertoire.words.contains(&id) => arena.add(Expr::Kept(id)),
            // The anchors that a change of mode brought in.
            Expr::Kept(anchor) if !repertoire.words.contains(&anchor) => anchor,
            node => arena.tidy(node),
        })
    })?;
    root = neighbours::decide(arena, Form { root, ..form })?;
    root = keep_look_around(arena, root, repertoire.look_around)?;
    if !arena.facts(root).looks_around() {
        return Ok(Form { root, ..form });
    }
    // The passes from here on take every trivial part to be gone, whatever groups it had.
    let keeps_spans = std::mem::take(&mut arena.keeps_spans);
    if keeps_spans {
        root = arena.rewrite(root, Depth::Unkept, &mut |arena, _, node| Ok(arena.tidy(node)))?;
    }
    root = in_both_directions(arena, root, &hoist::hoist)?;
    root = neighbours::decide(arena, Form { root, ..form })?;
    if form.mode == Mode::Search && !keeps_spans {
        root = in_both_directions(arena, root, &consume_last)?;
        root = neighbours::decide(arena, Form { root, ..form })?;
    }
    let remove = |arena: &mut Arena, root| ahead::remove(arena, Form { root, ..form });
    let removed = in_both_directions(arena, root, &remove);
    Ok(Form { root: removed.map_err(|failure| failure.blame("its look-around"))?, ..form })
}

/// Applies a pass that is about look-ahead, and then the same to look-behind.
fn in_both_directions(
    arena: &mut Arena,
    mut root: ExprId,
    pass: &dyn Fn(&mut Arena, ExprId) -> Attempt<ExprId>,
) -> Attempt<ExprId> {
    if arena.facts(root).looks_ahead {
        root = pass(arena, root)?;
    }
    if arena.facts(root).looks_behind {
        let mirrored = arena.mirror(root)?;
        let passed = pass(arena, mirrored)?;
        root = arena.mirror(passed)?;
    }
    Ok(root)
}

fn keep_look_around(arena: &mut Arena, root: ExprId, ability: LookAround) -> Attempt<ExprId> {
    if ability == LookAround::None || !arena.facts(root).looks_around() {
        return Ok(root);
    }
    arena.rewrite(root, Depth::Unkept, &mut |arena, _, node| {
        let Expr::Around { mut body, behind, negated } = node else { return Ok(arena.tidy(node)) };
        let around = Around { behind, negated };
        if !behind && arena.facts(body).looks_ahead && !arena.keeps_spans {
            body = consume_last(arena, body)?;
        }
        // A dialect's `$` reads better as `\n?$` than as `(?=\n?$)`, and mostly just goes.
        let is_line_end = !arena.keeps_spans
            && around == (Around { behind: false, negated: false })
            && arena.facts(body).lengths.max <= 2
            && arena.facts(body).empty_at_end
            && arena.factors(body).last() == Some(&ExprId::KEPT_END);
        let choices = match arena.node(body) {
            _ if is_line_end || arena.facts(body).looks_around() => None,
            _ if !behind || fits_behind(arena, body, ability)? => Some(vec![body]),
            Expr::Alternate(choices) => {
                let fit = choices.iter().map(|&choice| fits_behind(arena, choice, ability));
                fit.collect::<Attempt<Vec<_>>>()?.iter().all(|&fits| fits).then(|| choices.to_vec())
            }
            _ => None,
        };
        let Some(mut choices) = choices else { return Ok(arena.around(body, around)) };
        for choice in &mut choices {
            if negated || arena.facts(*choice).lengths.max > 0 {
                let assertion = arena.around(*choice, around);
                *choice = arena.add(Expr::Kept(assertion));
            }
        }
        Ok(if negated { arena.concat(&choices) } else { arena.alternate(&choices) })
    })
}

fn fits_behind(arena: &mut Arena, body: ExprId, ability: LookAround) -> Attempt<bool> {
    let facts = arena.facts(body);
    let is_fixed = facts.lengths.is_fixed();
    let is_wide =
        |_: &Arena, node: &Expr| matches!(node, Expr::Set(chars) if utf16::needs_pairs(chars));
    Ok(match ability {
        LookAround::None => false,
        LookAround::FixedUnits => is_fixed && !arena.any(body, Depth::Consuming, &is_wide)?,
        LookAround::Fixed => is_fixed,
        LookAround::Any => true,
    })
}

/// Has a search consume what its last look-ahead asks for: `a(?=b)` is found where `ab` is.
fn consume_last(arena: &mut Arena, root: ExprId) -> Attempt<ExprId> {
    // Each node is rebuilt as it would be if nothing followed it.
    arena.rewrite(root, Depth::Unkept, &mut |arena, id, node| {
        Ok(match (arena.node(id), node) {
            _ if !arena.facts(id).looks_ahead => id,
            (Expr::Concat(parts), _) if ends_possessively(arena, &parts) => {
                arena.concat(&parts[..parts.len() - 1])
            }
            (Expr::Concat(parts), Expr::Concat(rebuilt)) => {
                let (last, mut parts) = (parts.len() - 1, parts.to_vec());
                parts[last] = rebuilt[last];
                arena.concat(&parts)
            }
            (_, Expr::Around { body, behind: false, negated: false }) => body,
            (_, Expr::Repeat { min: 0, .. }) => ExprId::EMPTY,
            (_, Expr::Repeat { body, min: 1, .. }) => body,
            (_, node @ (Expr::Alternate(_) | Expr::Capture { .. })) => arena.tidy(node),
            _ => id,
        })
    })
}

/// Whether `factors` end in `x+(?!x)` or the like, which a search finds wherever it finds `x+`.
fn ends_possessively(arena: &Arena, factors: &[ExprId]) -> bool {
    let &[.., repeat, guard] = factors else { return false };
    let Expr::Repeat { body, max: UNBOUNDED, .. } = arena.node(repeat) else { return false };
    arena.facts(body).lengths.min > 0
        && arena.node(guard) == Expr::Around { body, behind: false, negated: true }
}
