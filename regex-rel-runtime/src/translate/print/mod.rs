//! From a lowered expression to text.

mod class;
mod classroom;
mod dialect;
mod escape;
mod vocabulary;

pub(super) use self::classroom::print as classroom;
pub(super) use self::dialect::repertoire;
use super::arena::{Arena, Expr, ExprId, STEPS_PER_NODE};
use super::failure::{Attempt, Failure};
use super::lower;
use super::target::EngineSyntax;

/// The text of a lowered expression in `dialect`, with the groups of `names` if it has them all.
pub(super) fn regex(
    arena: &mut Arena,
    root: ExprId,
    dialect: &EngineSyntax,
    names: &[Option<Box<str>>],
) -> Attempt<String> {
    let root = lower::split_counts(arena, root, dialect)?;
    let root = lower::all_groups_or_none(arena, root, names.len())?;
    dialect::print(arena, root, dialect, names)
}

/// How tightly a piece of text holds together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Choice,
    Sequence,
    Atom,
}

/// How a notation writes one node.
#[derive(Clone)]
enum Spelling {
    /// As this text, whatever its operands.
    Word(String, Binding),
    /// As this opening of a group with flags, this text and `)`. Several in a row share the group.
    Scoped(&'static str, String),
    /// As its operands, with this between them.
    Joined(&'static str),
    /// As its operand and then this.
    Postfix(String),
    /// As this, its operand and `)`.
    Enclosed(String, Binding),
}

enum Task {
    Node(ExprId, Binding),
    Text(String),
}

/// The text of `root`, with a group that `opening` opens wherever one is needed.
fn write(
    arena: &mut Arena,
    root: ExprId,
    opening: &str,
    spell: &mut dyn FnMut(&mut Arena, ExprId) -> Attempt<Spelling>,
) -> Attempt<String> {
    let (mut text, mut length, mut scope_end) = (String::new(), 0, None);
    let mut tasks = vec![Task::Node(root, Binding::Choice)];
    while let Some(task) = tasks.pop() {
        arena.budget.spend(STEPS_PER_NODE);
        arena.budget.check()?;
        let (id, needed) = match task {
            Task::Node(id, needed) => (id, needed),
            Task::Text(piece) => {
                text += &piece;
                length += piece.chars().count();
                if length > arena.room {
                    return Err(Failure::TooLong);
                }
                continue;
            }
        };
        let node = match arena.node(id) {
            Expr::Kept(assertion) => arena.node(assertion),
            other => other,
        };
        let (first, operands) = (tasks.len(), node.operands());
        let binding = match spell(arena, id)? {
            Spelling::Word(word, binding) => {
                tasks.push(Task::Text(word));
                binding
            }
            Spelling::Scoped(scope, word) => {
                let is_open = needed != Binding::Atom && scope_end == Some(text.len());
                text.truncate(text.len() - usize::from(is_open));
                let piece = format!("{}{word})", if is_open { "" } else { scope });
                scope_end = Some(text.len() + piece.len());
                tasks.push(Task::Text(piece));
                Binding::Atom
            }
            Spelling::Joined(joint) => {
                let binding = if joint.is_empty() { Binding::Sequence } else { Binding::Choice };
                for &operand in operands {
                    tasks.extend([Task::Node(operand, binding), Task::Text(joint.to_owned())]);
                }
                tasks.truncate(first.max(tasks.len().saturating_sub(1)));
                binding
            }
            Spelling::Postfix(operator) => {
                tasks.extend([Task::Node(operands[0], Binding::Atom), Task::Text(operator)]);
                Binding::Sequence
            }
            Spelling::Enclosed(opening, binding) => {
                let body = Task::Node(operands[0], Binding::Choice);
                tasks.extend([Task::Text(opening), body, Task::Text(")".to_owned())]);
                binding
            }
        };
        if binding < needed {
            tasks.insert(first, Task::Text(opening.to_owned()));
            tasks.push(Task::Text(")".to_owned()));
        }
        tasks[first..].reverse();
    }
    Ok(text)
}
