//! Text in the syntaxes that have only symbols and operators.

use super::{Binding, Spelling, write};
use crate::syntax::{Syntax, UNBOUNDED};
use crate::translate::arena::{Arena, Expr, ExprId};
use crate::translate::failure::{Attempt, Failure};
use crate::translate::target::Classroom;

/// The text of an expression that is [spelled out](crate::translate::lower::spell_out).
pub(in crate::translate) fn print(
    arena: &mut Arena,
    root: ExprId,
    notation: &Classroom,
) -> Attempt<String> {
    let atom = |word: &str| Spelling::Word(word.to_owned(), Binding::Atom);
    write(arena, root, "(", &mut |arena, id| {
        Ok(match arena.node(id) {
            _ if id == ExprId::EMPTY => atom(notation.empty),
            Expr::Concat(_) => Spelling::Joined(""),
            Expr::Set(chars) if chars.only().is_some() => atom(&String::from_iter(chars.iter())),
            _ if notation.syntax == Syntax::Literal => {
                return Err(Failure::Lacks("way to say anything but one string".to_owned()));
            }
            Expr::Set(chars) => atom(notation.any.filter(|_| !chars.is_empty()).unwrap_or("∅")),
            Expr::Repeat { min, max, .. } => Spelling::Postfix(match (min, max, notation.plus) {
                (0, UNBOUNDED, _) => "*".to_owned(),
                (1, UNBOUNDED, Some(plus)) => plus.to_owned(),
                (0, 1, _) => "?".to_owned(),
                _ => format!("^{{{min}}}"),
            }),
            _ => Spelling::Joined(notation.union),
        })
    })
}
