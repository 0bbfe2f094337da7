//! The operators of a language as one expression, in which `and` and `not` are look-ahead.

use super::arena::{Arena, Expr, ExprId};
use super::failure::Attempt;
use super::form::Form;
use super::lower::{self, Repertoire};
use crate::language::expression::{Expression, Operator, Plan};
use crate::syntax::Around;
use crate::util::options::Mode;

/// The one root of `plan`, with UTF-16 code units read as characters.
pub(super) fn combine(arena: &mut Arena, plan: &Plan<'_>) -> Attempt<Form> {
    let mut forms: Vec<Form> = Vec::with_capacity(plan.steps.len());
    for &(expression, [left, right]) in &plan.steps {
        forms.push(match expression {
            Expression::Literal { pattern, mode, .. } => {
                Form { root: lower::import_as_chars(arena, pattern)?, mode: *mode }
            }
            Expression::Operation { operator, .. } => {
                apply(arena, *operator, forms[left], forms[right])?
            }
        });
        arena.budget.check()?;
    }
    Ok(forms[plan.roots[0]])
}

/// For two searches that must both succeed: one after the other, in either order. That has the same
/// strings unless their matches can overlap.
pub(super) fn in_either_order(arena: &mut Arena, expression: &Expression) -> Attempt<Option<Form>> {
    let Expression::Operation { operator: Operator::Intersection, operands } = expression else {
        return Ok(None);
    };
    let one = combine(arena, &Plan::new(&[&operands[0]]))?;
    let other = combine(arena, &Plan::new(&[&operands[1]]))?;
    let orders = [(one.root, other.root), (other.root, one.root)]
        .map(|(first, second)| arena.concat(&[first, ExprId::EVERYTHING, second]));
    let form = Form { root: arena.alternate(&orders), mode: Mode::Search };
    Ok((one.mode == Mode::Search && other.mode == Mode::Search).then_some(form))
}

fn apply(arena: &mut Arena, operator: Operator, left: Form, right: Form) -> Attempt<Form> {
    let whole = |root| Form { root, mode: Mode::Whole };
    Ok(match operator {
        Operator::Union => {
            let mode = if left.mode == right.mode { left.mode } else { Mode::Search };
            let choices = [left.in_mode(arena, mode), right.in_mode(arena, mode)];
            Form { root: arena.alternate(&choices), mode }
        }
        Operator::Intersection if left.mode == Mode::Whole => guarded(arena, left, right, false),
        Operator::Intersection => guarded(arena, right, left, false),
        Operator::Difference => guarded(arena, left, right, true),
        Operator::Complement => {
            guarded(arena, Form { root: ExprId::EMPTY, mode: Mode::Search }, left, true)
        }
        Operator::Concat => {
            let parts = [closed(arena, left)?, closed(arena, right)?];
            whole(arena.add(Expr::Concat(parts.into())))
        }
        Operator::Repeat { min, max } => {
            let body = closed(arena, left)?;
            whole(arena.tidy(Expr::Repeat { body, min, max, lazy: false }))
        }
    })
}

/// The strings of `form` that are in `guard`, or that are not.
fn guarded(arena: &mut Arena, form: Form, guard: Form, negated: bool) -> Form {
    let guard = guard.as_prefix(arena);
    let guard = arena.around(guard, Around { behind: false, negated });
    let parts = match form.mode {
        Mode::Whole => [ExprId::EMPTY, guard, form.root],
        Mode::Search if form.root == ExprId::EMPTY => [ExprId::KEPT_START, guard, ExprId::EMPTY],
        Mode::Search => [ExprId::KEPT_START, guard, form.as_prefix(arena)],
    };
    Form { root: arena.add(Expr::Concat(parts.into())), ..form }
}

/// The strings of `form` with no assertion left, since one would see what is joined to them.
fn closed(arena: &mut Arena, form: Form) -> Attempt<ExprId> {
    if form.mode == Mode::Whole && !arena.facts(form.root).asserts {
        return Ok(form.root);
    }
    let whole = Form { root: form.in_mode(arena, Mode::Whole), mode: Mode::Whole };
    Ok(lower::lower(arena, whole, &Repertoire::default())?.root)
}
