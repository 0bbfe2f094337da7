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
pub(super) use self::groups::all_groups_or_none;
pub(super) use self::utf16::{loosely, names_halves, pair_up};
use super::failure::Attempt;
use super::form::Form;
use super::tree::{Depth, Id, Node, Tree};
use crate::syntax::{Around, UNBOUNDED};
use crate::util::options::Mode;

/// The look-around that a syntax has.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum LookAround {
    #[default]
    None,
    /// Look-behind has a fixed width in UTF-16 code units.
    FixedUnits,
    /// Look-behind has a fixed width in characters.
    Fixed,
    Any,
}

/// The assertions that a target can say.
#[derive(Default)]
pub(super) struct Repertoire {
    /// Those that it has a word for.
    pub(super) words: HashSet<Id>,
    pub(super) look_around: LookAround,
}

/// The same strings with no assertion outside `repertoire`, but for anchors in search mode.
pub(super) fn lower(tree: &mut Tree, form: Form, repertoire: &Repertoire) -> Attempt<Form> {
    let mut root = tree.rewrite(form.root, Depth::Unkept, &mut |tree, id, node| {
        Ok(match node {
            _ if repertoire.words.contains(&id) => tree.add(Node::Kept(id)),
            // The anchors that a change of mode brought in.
            Node::Kept(anchor) if !repertoire.words.contains(&anchor) => anchor,
            node => tree.tidy(node),
        })
    })?;
    root = neighbours::decide(tree, Form { root, ..form })?;
    root = keep_look_around(tree, root, repertoire.look_around)?;
    if !tree.facts(root).looks_around() {
        return Ok(Form { root, ..form });
    }
    root = in_both_directions(tree, root, &hoist::hoist)?;
    root = neighbours::decide(tree, Form { root, ..form })?;
    if form.mode == Mode::Search {
        root = in_both_directions(tree, root, &consume_last)?;
        root = neighbours::decide(tree, Form { root, ..form })?;
    }
    let remove = |tree: &mut Tree, root| ahead::remove(tree, Form { root, ..form });
    let removed = in_both_directions(tree, root, &remove);
    Ok(Form { root: removed.map_err(|failure| failure.blame("its look-around"))?, ..form })
}

/// Applies a pass that is about look-ahead, and then the same to look-behind.
fn in_both_directions(
    tree: &mut Tree,
    mut root: Id,
    pass: &dyn Fn(&mut Tree, Id) -> Attempt<Id>,
) -> Attempt<Id> {
    if tree.facts(root).looks_ahead {
        root = pass(tree, root)?;
    }
    if tree.facts(root).looks_behind {
        let mirrored = tree.mirror(root)?;
        let passed = pass(tree, mirrored)?;
        root = tree.mirror(passed)?;
    }
    Ok(root)
}

fn keep_look_around(tree: &mut Tree, root: Id, ability: LookAround) -> Attempt<Id> {
    if ability == LookAround::None || !tree.facts(root).looks_around() {
        return Ok(root);
    }
    tree.rewrite(root, Depth::Unkept, &mut |tree, _, node| {
        let Node::Around { mut body, behind, negated } = node else { return Ok(tree.tidy(node)) };
        let around = Around { behind, negated };
        if !behind && tree.facts(body).looks_ahead {
            body = consume_last(tree, body)?;
        }
        // A dialect's `$` reads better as `\n?$` than as `(?=\n?$)`, and mostly just goes.
        let is_line_end = around == (Around { behind: false, negated: false })
            && tree.facts(body).longest <= 2
            && tree.facts(body).empty_at_end
            && tree.factors(body).last() == Some(&Id::KEPT_END);
        let choices = match tree.node(body) {
            _ if is_line_end || tree.facts(body).looks_around() => None,
            _ if !behind || fits_behind(tree, body, ability)? => Some(vec![body]),
            Node::Alternate(choices) => {
                let fit = choices.iter().map(|&choice| fits_behind(tree, choice, ability));
                fit.collect::<Attempt<Vec<_>>>()?.iter().all(|&fits| fits).then(|| choices.to_vec())
            }
            _ => None,
        };
        let Some(mut choices) = choices else { return Ok(tree.around(body, around)) };
        for choice in &mut choices {
            if negated || tree.facts(*choice).longest > 0 {
                let assertion = tree.around(*choice, around);
                *choice = tree.add(Node::Kept(assertion));
            }
        }
        Ok(if negated { tree.concat(&choices) } else { tree.alternate(&choices) })
    })
}

fn fits_behind(tree: &mut Tree, body: Id, ability: LookAround) -> Attempt<bool> {
    let facts = tree.facts(body);
    let is_fixed = facts.shortest == facts.longest;
    let is_wide =
        |_: &Tree, node: &Node| matches!(node, Node::Set(chars) if utf16::needs_pairs(chars));
    Ok(match ability {
        LookAround::None => false,
        LookAround::FixedUnits => is_fixed && !tree.any(body, Depth::Consuming, &is_wide)?,
        LookAround::Fixed => is_fixed,
        LookAround::Any => true,
    })
}

/// Has a search consume what its last look-ahead asks for: `a(?=b)` is found where `ab` is.
fn consume_last(tree: &mut Tree, root: Id) -> Attempt<Id> {
    // Each node is rebuilt as it would be if nothing followed it.
    tree.rewrite(root, Depth::Unkept, &mut |tree, id, node| {
        Ok(match (tree.node(id), node) {
            _ if !tree.facts(id).looks_ahead => id,
            (Node::Concat(parts), _) if ends_possessively(tree, &parts) => {
                tree.concat(&parts[..parts.len() - 1])
            }
            (Node::Concat(parts), Node::Concat(rebuilt)) => {
                let (last, mut parts) = (parts.len() - 1, parts.to_vec());
                parts[last] = rebuilt[last];
                tree.concat(&parts)
            }
            (_, Node::Around { body, behind: false, negated: false }) => body,
            (_, Node::Repeat { min: 0, .. }) => Id::EMPTY,
            (_, Node::Repeat { body, min: 1, .. }) => body,
            (_, node @ (Node::Alternate(_) | Node::Capture { .. })) => tree.tidy(node),
            _ => id,
        })
    })
}

/// Whether `factors` end in `x+(?!x)` or the like, which a search finds wherever it finds `x+`.
fn ends_possessively(tree: &Tree, factors: &[Id]) -> bool {
    let &[.., repeat, guard] = factors else { return false };
    let Node::Repeat { body, max: UNBOUNDED, .. } = tree.node(repeat) else { return false };
    tree.facts(body).shortest > 0
        && tree.node(guard) == Node::Around { body, behind: false, negated: true }
}
