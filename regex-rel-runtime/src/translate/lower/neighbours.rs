//! Settles the parts of assertions that the factors beside them decide.
//!
//! Before `foo`, `\b` only asks that no word character precedes, and at the end of the text a
//! dialect's `$` asks nothing.

use std::collections::HashSet;

use crate::syntax::CharSet;
use crate::translate::arena::{Arena, Depth, Expr, ExprId, STEPS_PER_NODE, STEPS_PER_PART};
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::util::options::Mode;

/// How many nodes are looked at for one decision, which keeps a long row linear.
const REACH: usize = 16;

/// All that may stand on one side of a position.
struct Neighbour {
    chars: CharSet,
    may_be_edge: bool,
}

pub(super) fn decide(arena: &mut Arena, form: Form) -> Attempt<ExprId> {
    if form.mode == Mode::Search {
        return decide_within(arena, form.root);
    }
    // The edges of the text are neighbours too.
    let anchored = arena.concat(&[ExprId::KEPT_START, form.root, ExprId::KEPT_END]);
    let root = decide_within(arena, anchored)?;
    Ok(Form { root, mode: Mode::Search }.in_mode(arena, Mode::Whole))
}

fn decide_within(arena: &mut Arena, root: ExprId) -> Attempt<ExprId> {
    arena.rewrite(root, Depth::Unkept, &mut |arena, _, node| {
        let id = arena.tidy(node);
        let Expr::Concat(parts) = arena.node(id) else { return Ok(id) };
        let mut decided = parts.to_vec();
        for (at, part) in decided.iter_mut().enumerate() {
            let facts = arena.facts(*part);
            let is_anchor = part.is_anchor(true) || part.is_anchor(false);
            if facts.lengths.max == 0
                && !arena.captures(*part)
                && (facts.looks_around() || is_anchor)
            {
                let before = neighbour(arena, &mut parts[..at].iter().rev(), true)?;
                let after = neighbour(arena, &mut parts[at + 1..].iter(), false)?;
                *part = between(arena, *part, before.as_ref(), after.as_ref())?;
            }
        }
        Ok(arena.concat(&decided))
    })
}

/// What is left of `assertion` between two neighbours.
fn between(
    arena: &mut Arena,
    assertion: ExprId,
    before: Option<&Neighbour>,
    after: Option<&Neighbour>,
) -> Attempt<ExprId> {
    arena.rewrite(assertion, Depth::Consuming, &mut |arena, id, node| {
        let look = match id {
            ExprId::KEPT_START => arena.node(ExprId::START),
            ExprId::KEPT_END => arena.node(ExprId::END),
            _ => node.clone(),
        };
        let Expr::Around { body, behind, negated } = look else { return Ok(arena.tidy(node)) };
        let Some(side) = (if behind { before } else { after }) else { return Ok(id) };
        Ok(match matches(arena, body, side, behind)? {
            Some(matches) if matches == negated => ExprId::NOTHING,
            Some(_) => ExprId::EMPTY,
            None => id,
        })
    })
}

/// Whether `body` matches towards `side`, if that is certain.
fn matches(
    arena: &mut Arena,
    body: ExprId,
    side: &Neighbour,
    behind: bool,
) -> Attempt<Option<bool>> {
    let facts = arena.facts(body);
    let is_empty_at_edge = if behind { facts.empty_at_start } else { facts.empty_at_end };
    arena.budget.spend(4 * STEPS_PER_PART * side.chars.ranges().count());
    if (is_empty_at_edge || !side.may_be_edge)
        && side.chars.difference(&sufficient(arena, body)).is_empty()
    {
        return Ok(Some(true));
    }
    let needed = neighbour(arena, &mut [body].iter(), behind)?.filter(|needed| !needed.may_be_edge);
    Ok(needed
        .is_some_and(|needed| needed.chars.intersection(&side.chars).is_empty())
        .then_some(false))
}

/// Some characters, each of which alone is a match of `body`.
fn sufficient(arena: &mut Arena, body: ExprId) -> CharSet {
    let (mut pending, mut ranges) = (vec![body], Vec::new());
    for _ in 0..REACH {
        match pending.pop().map(|id| arena.node(id)) {
            Some(Expr::Set(chars)) => ranges.extend(chars.ranges()),
            Some(Expr::Alternate(choices)) => pending.extend(choices.iter().take(REACH)),
            Some(Expr::Repeat { body, min: 0..=1, .. } | Expr::Capture { body, .. }) => {
                pending.push(body)
            }
            Some(Expr::Concat(parts)) if parts.len() <= REACH => {
                let mut required = parts.iter().filter(|&&part| !arena.facts(part).empty_anywhere);
                pending.extend(required.next().filter(|_| required.next().is_none()));
            }
            _ => {}
        }
    }
    arena.budget.spend(8 * STEPS_PER_PART * ranges.len());
    CharSet::from_ranges(ranges)
}

/// The nearest character of `factors`, which lead away from a position, if they must have one or
/// else reach the edge of the text.
fn neighbour(
    arena: &mut Arena,
    factors: &mut dyn Iterator<Item = &ExprId>,
    behind: bool,
) -> Attempt<Option<Neighbour>> {
    let (mut pending, mut may_be_edge) = (Vec::new(), None);
    for &factor in factors.take(REACH) {
        pending.push(factor);
        if factor.is_anchor(behind) || arena.facts(factor).lengths.min > 0 {
            may_be_edge = Some(factor.is_anchor(behind));
            break;
        }
    }
    let Some(may_be_edge) = may_be_edge else { return Ok(None) };
    let (mut ranges, mut seen) = (Vec::new(), HashSet::new());
    while let Some(id) = pending.pop() {
        arena.budget.spend(STEPS_PER_NODE);
        arena.budget.check()?;
        match arena.node(id) {
            _ if arena.facts(id).lengths.max == 0 || !seen.insert(id) => {}
            Expr::Set(chars) => {
                arena.budget.spend(8 * STEPS_PER_PART * chars.ranges().count());
                ranges.extend(chars.ranges());
            }
            Expr::Concat(parts) => {
                for at in 0..parts.len() {
                    let part = parts[if behind { parts.len() - 1 - at } else { at }];
                    pending.push(part);
                    if arena.facts(part).lengths.min > 0 {
                        break;
                    }
                }
            }
            node => pending.extend(node.operands()),
        }
    }
    Ok(Some(Neighbour { chars: CharSet::from_ranges(ranges), may_be_edge }))
}
