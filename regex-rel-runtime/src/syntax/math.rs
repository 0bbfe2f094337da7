//! Lecture notation, as it is typed, copied from slides or written in LaTeX.
//!
//! Courses disagree about `+`, so what could be read in two ways is refused with both spellings.

use std::ops::Range;

use super::classroom::OpenGroup;
use super::{CharSet, Op, SyntaxTree, UNBOUNDED};
use crate::util::budget::{Budget, Limit};
use crate::util::error::Error;
use crate::util::text::{looks_like_epsilon, quote};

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
    /// What parts the members of a set.
    Comma,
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

/// What opens and closes a formula in LaTeX.
const DELIMITERS: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), (r"\(", r"\)"), (r"\[", r"\]")];

/// The commands that only set a space, or the size of a bracket.
const LAYOUT: [&str; 17] = [
    ",",
    ":",
    ";",
    "!",
    " ",
    "quad",
    "qquad",
    "left",
    "right",
    "big",
    "bigl",
    "bigr",
    "Big",
    "Bigl",
    "Bigr",
    "middle",
    "displaystyle",
];

/// The part of `text` between LaTeX's delimiters, or else all of it.
pub(crate) fn undelimited(text: &str) -> Range<usize> {
    let start = text.len() - text.trim_start().len();
    let inside = DELIMITERS.iter().find_map(|(open, close)| {
        let inside = text.trim().strip_prefix(open)?.strip_suffix(close)?;
        (!inside.is_empty()).then(|| start + open.len()..start + open.len() + inside.len())
    });
    inside.unwrap_or(0..text.len())
}

/// The name of the LaTeX command that starts `text`: all its letters, or else one character.
fn command_name(text: &str) -> Option<&str> {
    let after = text.strip_prefix('\\')?;
    let letters = after.len() - after.trim_start_matches(|c: char| c.is_ascii_alphabetic()).len();
    Some(&after[..letters.max(after.chars().next().map_or(0, char::len_utf8))])
}

fn skip_layout(mut text: &str) -> &str {
    text = text.trim_start();
    while let Some(name) = command_name(text).filter(|name| LAYOUT.contains(name)) {
        text = text[1 + name.len()..].trim_start();
    }
    text
}

/// The tokens of `text`, each with its place.
pub(crate) fn tokens(text: &str) -> Result<Vec<(Token, Range<usize>)>, Error> {
    let mut tokens: Vec<(Token, Range<usize>)> = Vec::new();
    let inside = undelimited(text);
    let text = &text[..inside.end];
    let mut rest = skip_layout(&text[inside.start..]);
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
        rest = skip_layout(&rest[length..]);
    }
    Ok(tokens)
}

fn character(c: char, at: usize) -> Result<Token, Error> {
    Ok(match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' => Token::Symbol(c),
        'Σ' => Token::AnySymbol,
        'ε' | 'ϵ' | 'λ' | 'Λ' | '!' => Token::EmptyString,
        '∅' | 'Ø' | 'φ' | 'ϕ' | 'Φ' => Token::EmptyLanguage,
        '(' | '{' => Token::Open,
        ')' | '}' => Token::Close,
        ',' => Token::Comma,
        '|' | '∣' | '∪' => Token::Union,
        '+' => Token::Plus,
        '.' | '·' | '⋅' | '∘' => Token::Concat,
        '*' | '∗' | '⋆' => STAR,
        '⁺' => Token::Repeat(1, UNBOUNDED),
        '?' => Token::Repeat(0, 1),
        _ => {
            let advice = match c {
                '[' | ']' => "write a set as `{a,b}` or `(a+b)`",
                '$' => "LaTeX's delimiters must stand around the whole pattern",
                _ if looks_like_epsilon(c) => "the empty string is the letter `ε`, or `!`",
                '∑' => "any symbol is the letter `Σ`, or `\\Sigma`",
                _ => "its symbols are ASCII letters and digits",
            };
            let message = format!("{} is not in the math syntax: {advice}", quote(&c.to_string()));
            return Err(Error::syntax(message, at..at + c.len_utf8()));
        }
    })
}

/// The LaTeX command that starts `text`, and its length.
fn command(text: &str, at: usize) -> Result<(Token, usize), Error> {
    let name = command_name(text).expect("a backslash");
    let length = 1 + name.len();
    let token = match name {
        "Sigma" => Token::AnySymbol,
        "epsilon" | "varepsilon" | "lambda" | "Lambda" => Token::EmptyString,
        "emptyset" | "varnothing" | "phi" | "varphi" | "Phi" => Token::EmptyLanguage,
        "cup" | "mid" | "vert" => Token::Union,
        "cdot" | "circ" => Token::Concat,
        "ast" | "star" => STAR,
        "{" | "lbrace" => Token::Open,
        "}" | "rbrace" => Token::Close,
        _ => {
            let message = "unknown command: the math syntax has `\\cup`, `\\mid`, `\\cdot`, `\\circ`, \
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
    } else if let Some(name) = command_name(after) {
        after.split_at(1 + name.len())
    } else {
        let digits = after.len() - after.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        after.split_at(digits.max(after.chars().next().map_or(0, char::len_utf8)))
    };
    let length = text.len() - rest.len();
    let span = at..at + length;
    let token = match body.trim() {
        "*" | "∗" | "⋆" | r"\ast" | r"\star" => STAR,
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
    let mut enclosing: Vec<OpenGroup> = Vec::new();
    let mut group = OpenGroup::default();
    for (index, (token, span)) in tokens.iter().enumerate() {
        let spelling = &text[span.clone()];
        let refuse = |message: String| Err(Error::syntax(message, span.clone()));
        let is_between_operands =
            group.factors > 0 && tokens.get(index + 1).is_some_and(|next| next.0.starts_operand());
        let is_in_set = !enclosing.is_empty() && !text[group.opened_at..].starts_with('(');
        match (*token, union) {
            (Token::Symbol(c), _) => pattern.ops.push(Op::Char(c)),
            (Token::AnySymbol, _) => pattern.push_set(CharSet::all()),
            (Token::EmptyString, _) => pattern.ops.push(Op::Empty),
            (Token::EmptyLanguage, _) => pattern.push_set(CharSet::default()),
            (Token::Comma, _) if !is_in_set => {
                return refuse("a comma must stand in a set, as in `{a,b}`".to_owned());
            }
            (Token::Concat, _) if !is_between_operands && spelling == "." => {
                return refuse(
                    "`.` concatenates, and needs an operand on each side; any symbol is `Σ`"
                        .to_owned(),
                );
            }
            // As in the other syntaxes, an alternative beside `|` may be empty.
            (Token::Union | Token::Sum | Token::Comma | Token::Concat, _)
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
            (Token::Union | Token::Sum | Token::Comma, _) => group.end_alternative(&mut pattern),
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
                group = OpenGroup { opened_at: span.start, ..OpenGroup::default() };
                let depth = budget.admit(Limit::Nesting, enclosing.len());
                depth.map_err(|exceeded| Error::from(exceeded).at(span.clone()))?;
                continue;
            }
            (Token::Close, _) => {
                let Some(outer) = enclosing.pop() else { return refuse("unopened group".into()) };
                if is_in_set == (spelling == ")") {
                    return refuse("this is not the kind of bracket that is open".to_owned());
                }
                let whole = group.opened_at..span.end;
                check_braces(&text[whole.clone()], &group, &outer)
                    .map_err(|message| Error::syntax(message, whole))?;
                if is_in_set && tokens[index - 1].0 == Token::Open {
                    pattern.push_set(CharSet::default());
                } else {
                    group.end(&mut pattern);
                }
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

/// Checks a `group` that is written as `text`, if it is in plain braces. Those are a set when they
/// are typed, nothing in LaTeX, and a count in a regex.
fn check_braces(text: &str, group: &OpenGroup, outer: &OpenGroup) -> Result<(), &'static str> {
    let Some(inside) = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) else {
        return Ok(());
    };
    let is_number = |part: &str| part.trim().bytes().all(|byte| byte.is_ascii_digit());
    if outer.factors > 0 && group.finished_alternatives < 2 && inside.split(',').all(is_number) {
        Err(r"this can be read in two ways: write `\{0,1\}` for a set, or `a^3` for a power")
    } else if group.finished_alternatives == 0 && group.factors != 1 {
        Err(r"this can be read in two ways: write `\{ab\}` for a set, or leave the braces out")
    } else {
        Ok(())
    }
}
