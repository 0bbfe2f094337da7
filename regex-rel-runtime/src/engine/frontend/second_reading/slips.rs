//! What parses, but is probably not what its author meant, and has no setting that would mend it.

use std::ops::Range;

use regex_syntax::ast::{self, Ast, ClassAsciiKind, ClassSetItem};

use super::LONGEST_DOUBTED;
use crate::engine::syntax::Syntax;
use crate::engine::syntax::math::{self, Token};

/// A likely mistake in a pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slip {
    /// How the pattern is read, and what to write instead.
    pub message: String,
    /// The bytes at fault.
    pub span: Range<usize>,
}

/// The first likely mistake in `text`, which parses in `syntax`.
pub fn slip(text: &str, syntax: Syntax) -> Option<Slip> {
    match syntax {
        _ if text.len() > LONGEST_DOUBTED => None,
        Syntax::Math => in_math(text),
        Syntax::Rust if text.contains("[:") || text.contains("-[") => {
            ast::visit(&ast::parse::Parser::new().parse(text).ok()?, Finder(text)).err()
        }
        _ => None,
    }
}

fn in_math(text: &str) -> Option<Slip> {
    let tokens = math::tokens(text).ok()?;
    let has_sum = tokens.iter().any(|(token, _)| *token == Token::Sum);
    let has_capitals = tokens.iter().any(|t| matches!(t.0, Token::Symbol('A'..='T' | 'V'..='Z')));
    // In `a+b+c+d+e`, the `e` is one letter of a run.
    let has_run = |c: char| tokens.iter().any(|t| t.0 == Token::Symbol((c as u8 - 1) as char));
    for (index, (token, span)) in tokens.iter().enumerate() {
        let before = index.checked_sub(1).map_or(Token::Open, |before| tokens[before].0);
        let after = tokens.get(index + 1).map_or(Token::Close, |after| after.0);
        let is_alternative = matches!(before, Token::Open | Token::Union | Token::Sum)
            && matches!(after, Token::Close | Token::Union | Token::Sum)
            && (before, after) != (Token::Open, Token::Close);
        let message = match (*token, before) {
            (Token::Symbol(c @ ('e' | 'E')), _) if is_alternative && !has_run(c) => {
                format!("`{c}` is a symbol here; write `ε` or `!` for the empty string")
            }
            (Token::Symbol('U'), _)
                if !has_capitals && before != Token::Open && after.starts_operand() =>
            {
                "`U` is a symbol here; put a space on each side of it for union".to_owned()
            }
            (Token::Plus, Token::Symbol(_)) if has_sum && after != Token::Sum => {
                "this `+` repeats, but one between operands is union; write `^+` for each that repeats"
                    .to_owned()
            }
            _ => continue,
        };
        return Some(Slip { message, span: span.clone() });
    }
    None
}

/// Stops at the first slip in the classes of a `rust` text.
struct Finder<'a>(&'a str);

impl ast::Visitor for Finder<'_> {
    type Output = ();
    type Err = Slip;

    fn finish(self) -> Result<(), Slip> {
        Ok(())
    }

    fn visit_pre(&mut self, node: &Ast) -> Result<(), Slip> {
        let Ast::ClassBracketed(class) = node else { return Ok(()) };
        let span = class.span.start.offset..class.span.end.offset;
        let written = &self.0[span.clone()];
        let name = written.strip_prefix("[:").and_then(|rest| rest.strip_suffix(":]"));
        if name.and_then(ClassAsciiKind::from_name).is_none() {
            return Ok(());
        }
        let message =
            format!("this is a set of letters and a colon; the POSIX class is `[{written}]`");
        Err(Slip { message, span })
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Slip> {
        let ClassSetItem::Bracketed(inner) = item else { return Ok(()) };
        let (start, end) = (inner.span.start.offset, inner.span.end.offset);
        match self.0.as_bytes()[..start] {
            [.., before, b'-'] if !matches!(before, b'-' | b'\\' | b'[') => {
                let message = "this adds to the class, where .NET and XML Schema subtract; \
                               write `--[` to subtract";
                Err(Slip { message: message.to_owned(), span: start - 1..end })
            }
            _ => Ok(()),
        }
    }
}
