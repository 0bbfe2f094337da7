//! Lecture notation, as it is typed, copied from slides or written in LaTeX.
//!
//! Courses disagree about `+`, so what could be read in two ways is refused with both spellings.

use std::ops::Range;

use super::classroom::Group;
use super::{CharSet, Op, SyntaxTree, UNBOUNDED};
use crate::util::budget::{Budget, Limit};
use crate::util::error::Error;
use crate::util::text::quote;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Symbol(char),
    AnySymbol,
    EmptyString,
    EmptyLanguage,
    Open,
    Close,
    /// `|`, `∪` and their kin.
    Union,
    /// A `+` that an operand follows, which is a union too.
    Sum,
    /// A `+` that none follows, which repeats.
    Plus,
    Concat,
    Repeat(u32, u32),
}

impl Token {
    pub(crate) fn starts_operand(self) -> bool {
        use Token::*;
        matches!(self, Symbol(_) | AnySymbol | EmptyString | EmptyLanguage | Open)
    }
}

const STAR: Token = Token::Repeat(0, UNBOUNDED);
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The tokens of `text`, each with its place.
pub(crate) fn tokens(text: &str) -> Result<Vec<(Token, Range<usize>)>, Error> {
    let mut tokens: Vec<(Token, Range<usize>)> = Vec::new();
    let mut rest = text.trim_start();
    while let Some(c) = rest.chars().next() {
        let start = text.len() - rest.len();
        let (token, length) = match c {
            '\\' => command(rest, start)?,
            '^' => exponent(rest, start)?,
            'U' if text[..start].ends_with(char::is_whitespace)
                && rest[1..].starts_with(char::is_whitespace) =>
            {
                (Token::Union, 1)
            }
            _ if !c.is_ascii() && SUPERSCRIPTS.contains(c) => superscript(rest, start)?,
            _ => (character(c, start)?, c.len_utf8()),
        };
        if let (true, Some((last @ Token::Plus, _))) = (token.starts_operand(), tokens.last_mut()) {
            *last = Token::Sum;
        }
        tokens.push((token, start..start + length));
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

fn character(c: char, at: usize) -> Result<Token, Error> {
    Ok(match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' => Token::Symbol(c),
        'Σ' => Token::AnySymbol,
        'ε' | 'ϵ' | 'λ' | 'Λ' | '!' => Token::EmptyString,
        '∅' | 'Ø' | 'φ' | 'ϕ' | 'Φ' => Token::EmptyLanguage,
        '(' => Token::Open,
        ')' => Token::Close,
        '|' | '∪' => Token::Union,
        '+' => Token::Plus,
        '·' | '⋅' | '∘' => Token::Concat,
        '*' | '∗' | '⋆' => STAR,
        '⁺' => Token::Repeat(1, UNBOUNDED),
        '?' => Token::Repeat(0, 1),
        _ => {
            let advice = match c {
                '.' => "write `·` or nothing to concatenate, and `Σ` for any symbol",
                '{' | '}' | '[' | ']' | ',' => "write a set as `(a+b)`, and a power as `a^3`",
                '∑' => "any symbol is the letter `Σ`, or `\\Sigma`",
                _ => "its symbols are ASCII letters and digits",
            };
            let message = format!("{} is not in the math syntax: {advice}", quote(&c.to_string()));
            return Err(Error::syntax(message, at..at + c.len_utf8()));
        }
    })
}

/// The LaTeX command that starts `text`, and its length. As in LaTeX, it takes every letter.
fn command(text: &str, at: usize) -> Result<(Token, usize), Error> {
    let length = text.len() - text[1..].trim_start_matches(|c: char| c.is_ascii_alphabetic()).len();
    let token = match &text[1..length] {
        "Sigma" => Token::AnySymbol,
        "epsilon" | "varepsilon" | "lambda" => Token::EmptyString,
        "emptyset" | "varnothing" => Token::EmptyLanguage,
        "cup" => Token::Union,
        "cdot" | "circ" => Token::Concat,
        _ => {
            let message = "unknown command: the math syntax has `\\cup`, `\\cdot`, `\\circ`, \
                           `\\epsilon`, `\\varepsilon`, `\\lambda`, `\\emptyset`, `\\varnothing` \
                           and `\\Sigma`, each with a space before a letter";
            return Err(Error::syntax(message, at..at + length));
        }
    };
    Ok((token, length))
}

/// The `^` and exponent that start `text`, and their length.
fn exponent(text: &str, at: usize) -> Result<(Token, usize), Error> {
    let after = text[1..].trim_start();
    let is_braced = after.starts_with('{');
    let (body, rest) = if is_braced {
        let unclosed = || Error::syntax("unclosed exponent", at..at + text.len() - after.len() + 1);
        after[1..].split_once('}').ok_or_else(unclosed)?
    } else {
        let digits = after.len() - after.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        after.split_at(digits.max(after.chars().next().map_or(0, char::len_utf8)))
    };
    let length = text.len() - rest.len();
    let span = at..at + length;
    let token = match body.trim() {
        "*" | "∗" | "⋆" => STAR,
        "+" => Token::Repeat(1, UNBOUNDED),
        digits if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            return Err(Error::syntax("an exponent must be `*`, `+` or a number", span));
        }
        digits => {
            let token = power(digits, span.clone())?;
            // Digits are symbols too, and LaTeX would raise only the first.
            if !is_braced && digits.len() > 1 {
                let (first, others) = digits.split_at(1);
                let message = format!(
                    "this can be read in two ways: write `^{{{digits}}}` for one power, \
                     or `^{{{first}}}{others}` for a power and then symbols"
                );
                return Err(Error::syntax(message, span));
            }
            token
        }
    };
    Ok((token, length))
}

/// The raised digits that start `text`, and their length.
fn superscript(text: &str, at: usize) -> Result<(Token, usize), Error> {
    let (mut digits, mut length) = (String::new(), 0);
    for c in text.chars() {
        let Some(digit) = SUPERSCRIPTS.chars().position(|raised| raised == c) else { break };
        digits.push(char::from(b'0' + digit as u8));
        length += c.len_utf8();
    }
    Ok((power(&digits, at..at + length)?, length))
}

fn power(digits: &str, span: Range<usize>) -> Result<Token, Error> {
    match digits.parse() {
        Ok(times) if times < UNBOUNDED => Ok(Token::Repeat(times, times)),
        _ => Err(Error::syntax(format!("a power must be below {UNBOUNDED}"), span)),
    }
}

pub(super) fn parse(text: &str, budget: &Budget) -> Result<SyntaxTree, Error> {
    let tokens = tokens(text)?;
    let union = tokens.iter().find(|(token, _)| *token == Token::Union);
    let mut pattern = SyntaxTree::for_text(text);
    let mut enclosing: Vec<Group> = Vec::new();
    let mut group = Group::default();
    for (index, (token, span)) in tokens.iter().enumerate() {
        let spelling = &text[span.clone()];
        let refuse = |message: String| Err(Error::syntax(message, span.clone()));
        let is_between_operands =
            group.factors > 0 && tokens.get(index + 1).is_some_and(|next| next.0.starts_operand());
        match (*token, union) {
            (Token::Symbol(c), _) => pattern.ops.push(Op::Char(c)),
            (Token::AnySymbol, _) => pattern.push_set(CharSet::all()),
            (Token::EmptyString, _) => pattern.ops.push(Op::Empty),
            (Token::EmptyLanguage, _) => pattern.push_set(CharSet::default()),
            // As in the other syntaxes, an alternative beside `|` may be empty.
            (Token::Union | Token::Sum | Token::Concat, _)
                if !is_between_operands && spelling != "|" =>
            {
                return refuse(format!("`{spelling}` needs an operand on each side"));
            }
            (Token::Sum, Some((_, union))) => {
                let union = &text[union.clone()];
                return refuse(format!(
                    "beside `{union}`, this `+` can be read in two ways: \
                     write `{union}` for union, or `^+` for one or more"
                ));
            }
            (Token::Union | Token::Sum, _) => group.end_alternative(&mut pattern),
            (Token::Concat, _) => {}
            (Token::Plus | Token::Repeat(..), _) if group.factors == 0 => {
                return refuse("this operator has nothing to repeat".to_owned());
            }
            (Token::Plus, _) => {
                pattern.ops.push(Op::Repeat { min: 1, max: UNBOUNDED, lazy: false })
            }
            (Token::Repeat(min, max), _) => pattern.ops.push(Op::Repeat { min, max, lazy: false }),
            (Token::Open, _) => {
                enclosing.push(group);
                group = Group { opened_at: span.start, ..Group::default() };
                let depth = budget.admit(Limit::Nesting, enclosing.len());
                depth.map_err(|exceeded| Error::from(exceeded).at(span.clone()))?;
                continue;
            }
            (Token::Close, _) => {
                group.end(&mut pattern);
                let Some(outer) = enclosing.pop() else { return refuse("unopened group".into()) };
                group = outer;
            }
        }
        group.factors += usize::from(token.starts_operand() || *token == Token::Close);
    }
    if !enclosing.is_empty() {
        return Err(Error::syntax("unclosed group", group.opened_at..group.opened_at + 1));
    }
    group.end(&mut pattern);
    Ok(pattern)
}
