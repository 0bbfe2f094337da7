//! The three classroom syntaxes: one parser, and a table for each.

use super::{CharSet, Op, SyntaxTree, UNBOUNDED};
use crate::util::budget::{Budget, Limit};
use crate::util::error::Error;
use crate::util::text::{looks_like_epsilon, quote};

#[derive(Clone, Copy)]
enum Token {
    Symbol,
    EmptyString,
    EmptyLanguage,
    Union,
    Postfix { min: u32, max: u32 },
    Open,
    Close,
    Foreign,
}

/// What sets one classroom syntax apart from the others.
#[derive(Clone, Copy)]
pub(super) struct Notation {
    name: &'static str,
    empty_string: char,
    /// `+` is union, and every character that is no operator is a symbol.
    algebraic: bool,
}

/// The group that is being read.
#[derive(Clone, Copy, Default)]
pub(super) struct OpenGroup {
    pub(super) opened_at: usize,
    pub(super) finished_alternatives: usize,
    pub(super) factors: usize,
}

impl OpenGroup {
    pub(super) fn end_alternative(&mut self, pattern: &mut SyntaxTree) {
        pattern.push_concat(self.factors);
        self.finished_alternatives += 1;
        self.factors = 0;
    }

    pub(super) fn end(mut self, pattern: &mut SyntaxTree) {
        self.end_alternative(pattern);
        pattern.push_alternate(self.finished_alternatives);
    }
}

impl Notation {
    pub(super) const TEXTBOOK: Notation =
        Notation { name: "textbook", empty_string: 'E', algebraic: false };
    pub(super) const DRAGON: Notation =
        Notation { name: "dragon", empty_string: 'e', algebraic: false };
    pub(super) const ALGEBRAIC: Notation =
        Notation { name: "algebraic", empty_string: '_', algebraic: true };

    fn token(self, c: char) -> Token {
        match c {
            _ if c == self.empty_string => Token::EmptyString,
            'a'..='z' => Token::Symbol,
            'ε' => Token::EmptyString,
            '∅' => Token::EmptyLanguage,
            '(' => Token::Open,
            ')' => Token::Close,
            '|' => Token::Union,
            '*' => Token::Postfix { min: 0, max: UNBOUNDED },
            '+' if self.algebraic => Token::Union,
            _ if self.algebraic => Token::Symbol,
            '+' => Token::Postfix { min: 1, max: UNBOUNDED },
            '?' => Token::Postfix { min: 0, max: 1 },
            _ => Token::Foreign,
        }
    }

    /// Whether every character of `text` means something in this notation.
    pub(super) fn can_spell(self, text: &str) -> bool {
        text.chars().all(|c| !matches!(self.token(c), Token::Foreign))
    }

    pub(super) fn parse(self, text: &str, budget: &Budget) -> Result<SyntaxTree, Error> {
        let mut pattern = SyntaxTree::for_text(text);
        let mut enclosing: Vec<OpenGroup> = Vec::new();
        let mut group = OpenGroup::default();
        for (at, c) in text.char_indices() {
            let span = at..at + c.len_utf8();
            let token = self.token(c);
            match token {
                Token::Symbol => pattern.ops.push(Op::Char(c)),
                Token::EmptyString => pattern.ops.push(Op::Empty),
                Token::EmptyLanguage => pattern.push_set(CharSet::default()),
                Token::Union => group.end_alternative(&mut pattern),
                Token::Postfix { .. } if group.factors == 0 => {
                    return Err(Error::syntax(format!("`{c}` has nothing to repeat"), span));
                }
                Token::Postfix { min, max } => {
                    pattern.ops.push(Op::Repeat { min, max, lazy: false })
                }
                Token::Open => {
                    enclosing.push(group);
                    group = OpenGroup { opened_at: at, ..OpenGroup::default() };
                    let depth = budget.admit(Limit::Nesting, enclosing.len());
                    depth.map_err(|exceeded| Error::from(exceeded).at(span))?;
                }
                Token::Close => {
                    group.end(&mut pattern);
                    group = enclosing.pop().ok_or_else(|| Error::syntax("unopened group", span))?;
                }
                Token::Foreign => return Err(Error::syntax(self.refusal(c), span)),
            }
            if !matches!(token, Token::Union | Token::Postfix { .. } | Token::Open) {
                group.factors += 1;
            }
        }
        if !enclosing.is_empty() {
            return Err(Error::syntax("unclosed group", group.opened_at..group.opened_at + 1));
        }
        group.end(&mut pattern);
        Ok(pattern)
    }

    fn refusal(self, c: char) -> String {
        let Notation { name, empty_string, .. } = self;
        let narrow = (u32::from(c).checked_sub(0xFEE0).and_then(char::from_u32))
            .filter(char::is_ascii_graphic);
        let advice = match narrow {
            Some(narrow) => format!("it is the full-width form of `{narrow}`"),
            None if looks_like_epsilon(c) => format!("the empty string is `{empty_string}` or `ε`"),
            None if c.is_ascii_uppercase() => {
                format!("symbols are lower-case letters, and `{empty_string}` is the empty string")
            }
            None => format!("it has a-z, `{empty_string}`, `|`, `*`, `+`, `?` and parentheses"),
        };
        format!("{} is not in the {name} syntax: {advice}", quote(&c.to_string()))
    }
}
