//! Settles the parts of assertions that the factors beside them decide.
//!
//! Before `foo`, `\b` only asks that no word character precedes, and at the end of the text a
//! dialect's `$` asks nothing.

use std::collections::HashSet;

use crate::translate::chars::Chars;
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::translate::tree::{Depth, Id, Node, STEPS_PER_NODE, STEPS_PER_PART, Tree};
use crate::util::options::Mode;

/// How many nodes are looked at for one decision, which keeps a long row linear.
const REACH: usize = 16;

/// All that may stand on one side of a position.
struct Neighbour {
    chars: Chars,
    may_be_edge: bool,
}

pub(super) fn decide(tree: &mut Tree, form: Form) -> Attempt<Id> {
    if form.mode == Mode::Search {
        return decide_within(tree, form.root);
    }
    // The edges of the text are neighbours too.
    let anchored = tree.concat(&[Id::KEPT_START, form.root, Id::KEPT_END]);
    let root = decide_within(tree, anchored)?;
    Ok(Form { root, mode: Mode::Search }.in_mode(tree, Mode::Whole))
}

fn decide_within(tree: &mut Tree, root: Id) -> Attempt<Id> {
    tree.rewrite(root, Depth::Unkept, &mut |tree, _, node| {
        let id = tree.tidy(node);
        let Node::Concat(parts) = tree.node(id) else { return Ok(id) };
        let mut decided = parts.to_vec();
        for (at, part) in decided.iter_mut().enumerate() {
            let facts = tree.facts(*part);
            let is_anchor = part.is_anchor(true) || part.is_anchor(false);
            if facts.longest == 0 && (facts.looks_around() || is_anchor) {
                let before = neighbour(tree, &mut parts[..at].iter().rev(), true)?;
                let after = neighbour(tree, &mut parts[at + 1..].iter(), false)?;
                *part = between(tree, *part, before.as_ref(), after.as_ref())?;
            }
        }
        Ok(tree.concat(&decided))
    })
}

/// What is left of `assertion` between two neighbours.
fn between(
    tree: &mut Tree,
    assertion: Id,
    before: Option<&Neighbour>,
    after: Option<&Neighbour>,
) -> Attempt<Id> {
    tree.rewrite(assertion, Depth::Consuming, &mut |tree, id, node| {
        let look = match id {
            Id::KEPT_START => tree.node(Id::START),
            Id::KEPT_END => tree.node(Id::END),
            _ => node.clone(),
        };
        let Node::Around { body, behind, negated } = look else { return Ok(tree.tidy(node)) };
        let Some(side) = (if behind { before } else { after }) else { return Ok(id) };
        Ok(match matches(tree, body, side, behind)? {
            Some(matches) if matches == negated => Id::NOTHING,
            Some(_) => Id::EMPTY,
            None => id,
        })
    })
}

/// Whether `body` matches towards `side`, if that is certain.
fn matches(tree: &mut Tree, body: Id, side: &Neighbour, behind: bool) -> Attempt<Option<bool>> {
    let facts = tree.facts(body);
    let is_empty_at_edge = if behind { facts.empty_at_start } else { facts.empty_at_end };
    tree.budget.spend(4 * STEPS_PER_PART * side.chars.ranges().len());
    if (is_empty_at_edge || !side.may_be_edge)
        && side.chars.difference(&sufficient(tree, body)).is_empty()
    {
        return Ok(Some(true));
    }
    let needed = neighbour(tree, &mut [body].iter(), behind)?.filter(|needed| !needed.may_be_edge);
    Ok(needed
        .is_some_and(|needed| needed.chars.intersection(&side.chars).is_empty())
        .then_some(false))
}

/// Some characters, each of which alone is a match of `body`.
fn sufficient(tree: &mut Tree, body: Id) -> Chars {
    let (mut pending, mut ranges) = (vec![body], Vec::new());
    for _ in 0..REACH {
        match pending.pop().map(|id| tree.node(id)) {
            Some(Node::Set(chars)) => ranges.extend(chars.ranges()),
            Some(Node::Alternate(choices)) => pending.extend(choices.iter().take(REACH)),
            Some(Node::Repeat { body, min: 0..=1, .. } | Node::Capture { body, .. }) => {
                pending.push(body)
            }
            Some(Node::Concat(parts)) if parts.len() <= REACH => {
                let mut required = parts.iter().filter(|&&part| !tree.facts(part).empty_anywhere);
                pending.extend(required.next().filter(|_| required.next().is_none()));
            }
            _ => {}
        }
    }
    tree.budget.spend(8 * STEPS_PER_PART * ranges.len());
    Chars::of(ranges)
}

/// The nearest character of `factors`, which lead away from a position, if they must have one or
/// else reach the edge of the text.
fn neighbour(
    tree: &mut Tree,
    factors: &mut dyn Iterator<Item = &Id>,
    behind: bool,
) -> Attempt<Option<Neighbour>> {
    let (mut pending, mut may_be_edge) = (Vec::new(), None);
    for &factor in factors.take(REACH) {
        pending.push(factor);
        if factor.is_anchor(behind) || tree.facts(factor).shortest > 0 {
            may_be_edge = Some(factor.is_anchor(behind));
            break;
        }
    }
    let Some(may_be_edge) = may_be_edge else { return Ok(None) };
    let (mut ranges, mut seen) = (Vec::new(), HashSet::new());
    while let Some(id) = pending.pop() {
        tree.budget.spend(STEPS_PER_NODE);
        tree.budget.check()?;
        match tree.node(id) {
            _ if tree.facts(id).longest == 0 || !seen.insert(id) => {}
            Node::Set(chars) => {
                tree.budget.spend(8 * STEPS_PER_PART * chars.ranges().len());
                ranges.extend(chars.ranges());
            }
            Node::Concat(parts) => {
                for at in 0..parts.len() {
                    let part = parts[if behind { parts.len() - 1 - at } else { at }];
                    pending.push(part);
                    if tree.facts(part).shortest > 0 {
                        break;
                    }
                }
            }
            node => pending.extend(node.operands()),
        }
    }
    Ok(Some(Neighbour { chars: Chars::of(ranges), may_be_edge }))
}
