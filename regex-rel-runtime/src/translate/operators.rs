//! The operators of a language as one expression, in which `and` and `not` are look-ahead.

use super::failure::Attempt;
use super::form::Form;
use super::lower::{self, Repertoire};
use super::tree::{Id, Node, Tree};
use crate::language::expression::{Expression, Operator, Plan};
use crate::syntax::Around;
use crate::util::options::Mode;

/// The one root of `plan`, with UTF-16 read loosely.
pub(super) fn combine(tree: &mut Tree, plan: &Plan<'_>) -> Attempt<Form> {
    let mut forms: Vec<Form> = Vec::with_capacity(plan.steps.len());
    for &(expression, [left, right]) in &plan.steps {
        forms.push(match expression {
            Expression::Literal { pattern, mode, .. } => {
                Form { root: lower::loosely(tree, pattern)?, mode: *mode }
            }
            Expression::Operation { operator, .. } => {
                apply(tree, *operator, forms[left], forms[right])?
            }
        });
        tree.budget.check()?;
    }
    Ok(forms[plan.roots[0]])
}

/// For two searches that must both succeed: one after the other, in either order. That has the same
/// strings unless their matches can overlap.
pub(super) fn in_either_order(tree: &mut Tree, expression: &Expression) -> Attempt<Option<Form>> {
    let Expression::Operation { operator: Operator::Intersection, operands } = expression else {
        return Ok(None);
    };
    let one = combine(tree, &Plan::new(&[&operands[0]]))?;
    let other = combine(tree, &Plan::new(&[&operands[1]]))?;
    let orders = [(one.root, other.root), (other.root, one.root)]
        .map(|(first, second)| tree.concat(&[first, Id::EVERYTHING, second]));
    let form = Form { root: tree.alternate(&orders), mode: Mode::Search };
    Ok((one.mode == Mode::Search && other.mode == Mode::Search).then_some(form))
}

fn apply(tree: &mut Tree, operator: Operator, left: Form, right: Form) -> Attempt<Form> {
    let whole = |root| Form { root, mode: Mode::Whole };
    Ok(match operator {
        Operator::Union => {
            let mode = if left.mode == right.mode { left.mode } else { Mode::Search };
            let choices = [left.in_mode(tree, mode), right.in_mode(tree, mode)];
            Form { root: tree.alternate(&choices), mode }
        }
        Operator::Intersection if left.mode == Mode::Whole => guarded(tree, left, right, false),
        Operator::Intersection => guarded(tree, right, left, false),
        Operator::Difference => guarded(tree, left, right, true),
        Operator::Complement => {
            guarded(tree, Form { root: Id::EMPTY, mode: Mode::Search }, left, true)
        }
        Operator::Concat => {
            let parts = [closed(tree, left)?, closed(tree, right)?];
            whole(tree.add(Node::Concat(parts.into())))
        }
        Operator::Repeat { min, max } => {
            let body = closed(tree, left)?;
            whole(tree.tidy(Node::Repeat { body, min, max, lazy: false }))
        }
    })
}

/// The strings of `form` that are in `guard`, or that are not.
fn guarded(tree: &mut Tree, form: Form, guard: Form, negated: bool) -> Form {
    let guard = guard.as_prefix(tree);
    let guard = tree.around(guard, Around { behind: false, negated });
    let parts = match form.mode {
        Mode::Whole => [Id::EMPTY, guard, form.root],
        Mode::Search if form.root == Id::EMPTY => [Id::KEPT_START, guard, Id::EMPTY],
        Mode::Search => [Id::KEPT_START, guard, form.as_prefix(tree)],
    };
    Form { root: tree.add(Node::Concat(parts.into())), ..form }
}

/// The strings of `form` with no assertion left, since one would see what is joined to them.
fn closed(tree: &mut Tree, form: Form) -> Attempt<Id> {
    if form.mode == Mode::Whole && !tree.facts(form.root).asserts {
        return Ok(form.root);
    }
    let whole = Form { root: form.in_mode(tree, Mode::Whole), mode: Mode::Whole };
    Ok(lower::lower(tree, whole, &Repertoire::default())?.root)
}
