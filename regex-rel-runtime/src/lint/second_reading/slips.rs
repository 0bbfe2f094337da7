//! What parses, but is probably not what its author meant, and has no setting that would mend it.

use std::ops::Range;

use regex_syntax::ast::{ClassAsciiKind, ClassSetItem};

use super::LONGEST_DOUBTED;
use super::text::{delimited, find_in_tree, unescaped};
use crate::language::Language;
use crate::syntax::math::{self, Token};
use crate::syntax::{AstNode, CharSet, Syntax};
use crate::util::text::{looks_like_epsilon, quote};

/// A likely mistake in a pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slip {
    /// How the pattern is read, and what to write instead.
    pub message: String,
    /// The bytes at fault.
    pub span: Range<usize>,
    /// The whole pattern as it was probably meant, if that is known.
    pub correction: Option<String>,
}

impl Slip {
    fn new(message: impl Into<String>, span: Range<usize>) -> Slip {
        Slip { message: message.into(), span, correction: None }
    }
}

/// The first likely mistake in `text`, which parses in `syntax`.
pub fn slip(text: &str, syntax: Syntax) -> Option<Slip> {
    if text.len() > LONGEST_DOUBTED {
        return None;
    }
    let own = match syntax {
        Syntax::Math => return in_math(text),
        Syntax::Algebraic => return false_epsilon(text),
        Syntax::Textbook | Syntax::Dragon | Syntax::Literal => return None,
        Syntax::Rust | Syntax::Fancy => {
            posix_class(text, syntax).or_else(|| subtraction(text)).or_else(|| {
                // The `math` syntax reads this one, so it gets a second reading.
                false_epsilon(text).filter(|_| !text.contains('ϵ'))
            })
        }
        Syntax::Python | Syntax::Java | Syntax::Go => posix_class(text, syntax),
        Syntax::JavaScript => posix_class(text, syntax).or_else(|| idle_escape(text)),
        Syntax::Pcre => delimiters(text),
    };
    own.or_else(|| doubled_backslashes(text, syntax))
}

/// A pattern that was copied from a JSON or Java string, escapes and all.
///
/// Every backslash of such a text is doubled. So is each in a pattern for quoted strings, such as
/// `"(\\.|[^"\\])*"`, and it takes an escape that makes little sense doubled to tell the two apart.
fn doubled_backslashes(text: &str, syntax: Syntax) -> Option<Slip> {
    if !text.contains(r"\\") {
        return None;
    }
    let (mut halved, mut telling, mut rest) = (String::new(), None, text);
    while let Some((before, after)) = rest.split_once('\\') {
        let at = text.len() - after.len() - 1;
        let escaped = after.chars().next().filter(|c| matches!(c, '\\' | '"' | '/'))?;
        halved += before;
        let starts_escape =
            escaped == '\\' && (halved.len() - halved.trim_end_matches('\\').len()) % 2 == 0;
        halved.push(escaped);
        rest = &after[1..];
        if starts_escape && telling.is_none() && is_telling(&text[..at], rest) {
            telling = Some(at..at + 3);
        }
    }
    let (span, halved) = (telling?, halved + rest);
    Language::parse(&halved, syntax).ok()?;
    let message = "this matches a backslash and then a character; in a pattern that was copied from \
                   a JSON or Java string, halve the backslashes";
    Some(Slip { correction: Some(halved), ..Slip::new(message, span) })
}

/// Whether a doubled backslash between `before` and `after` is more likely one that escapes.
fn is_telling(before: &str, after: &str) -> bool {
    let in_brackets = before.rfind('[') > before.rfind(']');
    match after.as_bytes() {
        // In `\\begin` and `C:\\system` the letter starts a word, and a /literal/ is seldom a string.
        [b'd' | b'D' | b's' | b'S' | b'w' | b'W', rest @ ..] => {
            !rest.first().is_some_and(|&next| next.is_ascii_alphabetic() || next == b'/')
        }
        [b'b'] | [b'b', b'(' | b'[' | b'\\' | b'/', ..] | [b'p' | b'P', b'{', ..] => true,
        // A group may end in an alternative that is one backslash.
        [b'(', ..] => after.contains(r"\\)") && !after.contains(r"|\\)"),
        // A dot that is escaped joins two parts, where any escaped character is an alternative.
        [b'.', next, ..] if next.is_ascii_alphanumeric() || b"[(".contains(next) => {
            !(in_brackets
                || before.ends_with('|')
                || before.contains(r"\\]")
                || after.contains(r"\\]"))
        }
        _ => false,
    }
}

/// A character that looks like `ε`, in what would be lecture notation with that in its place.
fn false_epsilon(text: &str) -> Option<Slip> {
    if text.is_ascii() {
        return None;
    }
    let (at, c) = text.char_indices().find(|&(_, c)| !c.is_ascii() && looks_like_epsilon(c))?;
    let correction = text.replace(c, "ε");
    let has_operator = correction.contains(['|', '+', '∪', '*']);
    let is_price =
        c == '€' && (text.contains(|c: char| c.is_ascii_uppercase()) || text.contains("eur"));
    let is_notation =
        math::tokens(&correction).is_ok() && (has_operator || correction == "ε" && c != '€');
    let message =
        format!("{} is a symbol here, and not the `ε` of the empty string", quote(&c.to_string()));
    (is_notation && !is_price)
        .then(|| Slip { correction: Some(correction), ..Slip::new(message, at..at + c.len_utf8()) })
}

/// A `[:name:]` outside of a class, or in a syntax that has no such names.
fn posix_class(text: &str, syntax: Syntax) -> Option<Slip> {
    if !text.contains("[:") {
        return None;
    }
    let has_names = matches!(syntax, Syntax::Rust | Syntax::Fancy | Syntax::Go);
    let mut depth = 0_usize;
    unescaped(text).find_map(|(at, byte, _)| {
        let is_inside = depth > 0;
        depth = match byte {
            b'[' => depth + 1,
            b']' => depth.saturating_sub(1),
            _ => depth,
        };
        let (name, _) = text.get(at..)?.strip_prefix("[:")?.split_once(":]")?;
        ClassAsciiKind::from_name(name)?;
        let remedy = match (has_names, is_inside) {
            (true, true) => return None,
            (true, false) => format!("the POSIX class is `[[:{name}:]]`"),
            (false, _) => format!("{syntax} has no POSIX classes"),
        };
        let message = format!("this is a set of letters and a colon; {remedy}");
        Some(Slip::new(message, at..at + name.len() + 4))
    })
}

/// An escape of other engines, which JavaScript without `u` or `v` takes for a letter.
fn idle_escape(text: &str) -> Option<Slip> {
    if text.starts_with('/') && text.rsplit('/').next()?.contains(['u', 'v']) {
        return None;
    }
    unescaped(text).find_map(|(at, _, _)| {
        let remedy = match text.as_bytes()[at..] {
            [b'\\', b'p' | b'P', b'{', ..] => "a property needs the flag `u`, as in `/…/u`",
            [b'\\', b'A' | b'z' | b'Z', ..] => "its anchors are `^` and `$`",
            _ => return None,
        };
        Some(Slip::new(format!("in JavaScript this is a letter; {remedy}"), at..at + 2))
    })
}

/// PHP's `/source/flags`. Without flags, that is as likely a path.
fn delimiters(text: &str) -> Option<Slip> {
    let (_, flags) = delimited(text)?;
    let are_flags = !flags.is_empty() && flags.chars().all(|flag| "imsxu".contains(flag));
    let is_pattern = flags == "i" || text.contains(['\\', '[', '(', '|', '*', '+', '?', '^']);
    (are_flags && is_pattern).then(|| {
        Slip::new(
            "the slashes and flags are read as characters; write `(?i)x` for `/x/i`",
            0..text.len(),
        )
    })
}

/// A class of a `rust` text that looks subtracted.
fn subtraction(text: &str) -> Option<Slip> {
    let mut depth = 0_usize;
    let opens_inside = |(at, byte, _)| {
        depth = (depth + usize::from(byte == b'[')).saturating_sub(usize::from(byte == b']'));
        byte == b'[' && depth > 1 && text[..at].ends_with('-')
    };
    if !text.contains("-[") || !unescaped(text).any(opens_inside) {
        return None;
    }
    find_in_tree(text, |text, node| {
        let AstNode::InClass(ClassSetItem::Bracketed(inner)) = node else { return None };
        let (start, end) = (inner.span.start.offset, inner.span.end.offset);
        match text.as_bytes()[..start] {
            [.., before, b'-'] if !matches!(before, b'-' | b'\\' | b'[') => {
                let message = "this adds to the class, where .NET and XML Schema subtract; \
                               write `--[` to subtract";
                Some(Slip::new(message, start - 1..end))
            }
            _ => None,
        }
    })
}

fn in_math(text: &str) -> Option<Slip> {
    let mut words = text.split(|c: char| !c.is_ascii_alphabetic() && c != '\\');
    if let Some(word) = words.find(|word| matches!(*word, "eps" | "epsilon" | "lambda")) {
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        let message =
            format!("`{word}` is a row of symbols here; write `ε` or `!` for the empty string");
        return Some(Slip::new(message, start..start + word.len()));
    }
    let tokens = math::tokens(text).ok()?;
    let (mut has_sum, mut symbols) = (false, 0_u128);
    for (token, _) in &tokens {
        match *token {
            Token::Symbol(c) if c.is_ascii() => symbols |= 1 << c as u32,
            other => has_sum |= other == Token::Sum,
        }
    }
    let has_capitals = symbols & CharSet::range('A', 'Z').ascii & !(1 << b'U') != 0;
    // In `a+b+c+d+e`, the `e` is one letter of a run.
    let has_run = |c: char| symbols >> (c as u32 - 1) & 1 == 1;
    for (index, (token, span)) in tokens.iter().enumerate() {
        let before = index.checked_sub(1).map_or(Token::Open, |before| tokens[before].0);
        let after = tokens.get(index + 1).map_or(Token::Close, |after| after.0);
        let is_alternative =
            matches!(before, Token::Open | Token::Union | Token::Sum | Token::Comma)
                && matches!(after, Token::Close | Token::Union | Token::Sum | Token::Comma)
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
        return Some(Slip::new(message, span.clone()));
    }
    None
}
