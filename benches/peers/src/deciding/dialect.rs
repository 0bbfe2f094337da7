//! Respells patterns for the peers, so that a difference of syntax is not held against them.
//!
//! None of this is timed.

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{AssertionKind, Ast, Literal, LiteralKind, Span};

/// Rewrites a textbook pattern in the syntax of the `regex` crate.
pub fn textbook_to_rust(pattern: &str) -> String {
    const POSTFIX: [char; 3] = ['*', '+', '?'];
    let mut rust = String::new();
    for c in pattern.chars() {
        if c == 'E' {
            rust.push_str("()");
        } else if POSTFIX.contains(&c) && rust.ends_with(POSTFIX) {
            // `+?` would be read as lazy. Equal operators stack to one, and unequal ones to `*`.
            let merged = if rust.pop() == Some(c) { c } else { '*' };
            rust.push(merged);
        } else {
            rust.push(c);
        }
    }
    rust
}

/// How a peer's syntax departs from that of the `regex` crate.
pub struct Dialect {
    /// How to write any character but a line feed.
    dot: &'static str,
    /// Operators that are plain characters to the `regex` crate.
    extra_operators: &'static str,
}

pub const REGEXSOLVER: Dialect = Dialect { dot: r"[^\n]", extra_operators: "" };
pub const RESHARP: Dialect = Dialect { dot: ".", extra_operators: "_&~" };

impl Dialect {
    /// Also drops what cannot change a whole match but trips a peer: laziness and outer anchors.
    pub fn spell(&self, pattern: &str) -> String {
        let mut spelled = pattern.to_owned();
        if let Ok(ast) = Parser::new().parse(pattern) {
            self.rewrite(&ast, true, true, &mut spelled);
        }
        spelled
    }

    fn needs_escape(&self, literal: &Literal) -> bool {
        literal.kind == LiteralKind::Verbatim && self.extra_operators.contains(literal.c)
    }

    /// Edits from right to left, which keeps the spans still to be visited valid.
    fn rewrite(&self, ast: &Ast, at_start: bool, at_end: bool, text: &mut String) {
        let range = |span: &Span| span.start.offset..span.end.offset;
        match ast {
            Ast::Dot(span) => text.replace_range(range(span), self.dot),
            Ast::Literal(literal) if self.needs_escape(literal) => {
                text.insert(literal.span.start.offset, '\\');
            }
            Ast::Assertion(assertion) => {
                let always_holds = match assertion.kind {
                    AssertionKind::StartLine | AssertionKind::StartText => at_start,
                    AssertionKind::EndLine | AssertionKind::EndText => at_end,
                    _ => false,
                };
                if always_holds {
                    text.replace_range(range(&assertion.span), "");
                }
            }
            Ast::Repetition(repetition) => {
                if !repetition.greedy {
                    text.remove(repetition.span.end.offset - 1);
                }
                self.rewrite(&repetition.ast, false, false, text);
            }
            Ast::Group(group) => self.rewrite(&group.ast, at_start, at_end, text),
            Ast::Alternation(alternation) => {
                for branch in alternation.asts.iter().rev() {
                    self.rewrite(branch, at_start, at_end, text);
                }
            }
            Ast::Concat(concat) => {
                let first = concat.asts.iter().position(|part| !matches!(part, Ast::Flags(_)));
                let last = concat.asts.len() - 1;
                for (i, part) in concat.asts.iter().enumerate().rev() {
                    self.rewrite(part, at_start && Some(i) == first, at_end && i == last, text);
                }
            }
            _ => {}
        }
    }
}
