//! Finds the groups that the `fancy` syntax adds to `rust`, and hides them from regex-syntax.
//!
//! Each is disguised as a plain group of the same length, so every span stays true.

use std::ops::Range;

use super::Around;
use crate::util::error::{Error, ErrorKind};

const DISPUTED: &str =
    "under `(?x)`, regex skips this and fancy-regex does not; escape it or leave it out";

/// A group that regex-syntax does not know.
#[derive(Clone, Copy)]
pub(super) enum Special {
    Around(Around),
    Atomic,
}

impl Special {
    /// The group that `text` opens, which stands after a `(`, and the length of that opening.
    pub(super) fn opened_by(text: &[u8]) -> Option<(Special, usize)> {
        let around = |behind, sign| Special::Around(Around { behind, negated: sign == b'!' });
        match *text {
            [b'?', b'>', ..] => Some((Special::Atomic, 2)),
            [b'?', sign @ (b'=' | b'!'), ..] => Some((around(false, sign), 2)),
            [b'?', b'<', sign @ (b'=' | b'!'), ..] => Some((around(true, sign), 3)),
            _ => None,
        }
    }
}

/// A `fancy` pattern, as regex-syntax gets to see it.
pub(super) struct Disguise {
    pub(super) text: String,
    /// Each special group by the offset of its `(`, in order.
    pub(super) groups: Vec<(usize, Special)>,
    /// The first thing that fancy-regex reads, but not as a regular pattern or not as `regex` does.
    pub(super) refusal: Option<Error>,
}

impl Disguise {
    pub(super) fn new(text: &str) -> Disguise {
        let mut disguise = Disguise { text: String::new(), groups: Vec::new(), refusal: None };
        let (mut verbose, mut outer_verbose, mut brackets) = (false, Vec::new(), 0);
        let mut at = 0;
        while let Some(c) = text[at..].chars().next() {
            let start = at;
            at += c.len_utf8();
            let rest = &text[at..];
            let is_disputed = match brackets {
                0 => c.is_whitespace() && !matches!(c, ' ' | '\t' | '\r' | '\n'),
                _ => c.is_whitespace() || c == '#',
            };
            if verbose && is_disputed {
                disguise.refuse(DISPUTED, start..at);
            }
            if let Some(feature) = irregular(&text[start..]).filter(|_| brackets == 0) {
                disguise.refuse(&format!("{feature} is not supported"), start..at + 1);
            }
            match c {
                '\\' => at += rest.chars().next().map_or(0, char::len_utf8),
                '#' if verbose => at += rest.find('\n').unwrap_or(rest.len()),
                '[' => {
                    brackets += 1;
                    for literal in ['^', ']'] {
                        let next = skip_blanks(text, at, verbose);
                        if next > at {
                            disguise.refuse(DISPUTED, at..next);
                        }
                        at = next + usize::from(text[next..].starts_with(literal));
                    }
                }
                ']' if brackets > 0 => brackets -= 1,
                _ if brackets > 0 => {}
                ')' => verbose = outer_verbose.pop().unwrap_or(verbose),
                '(' => {
                    outer_verbose.push(verbose);
                    at = skip_blanks(text, at, verbose);
                    let rest = &text[at..];
                    if let Some((special, length)) = Special::opened_by(rest.as_bytes()) {
                        let plain = if length == 2 { "?:" } else { "?u:" };
                        disguise.text += &text[disguise.text.len()..at];
                        disguise.text += plain;
                        disguise.groups.push((start, special));
                    } else if rest.starts_with("?<") || rest.starts_with("?P<") {
                        // A name may hold brackets.
                        at += rest.find('>').unwrap_or(rest.len());
                    } else if let Some(rest) = rest.strip_prefix('?') {
                        let after = rest.trim_start_matches(|c| "imsxuUR-".contains(c));
                        let flags = &rest[..rest.len() - after.len()];
                        verbose = flags.find('x').map_or(verbose, |x| !flags[..x].contains('-'));
                        if after.starts_with(')') {
                            outer_verbose.pop();
                            outer_verbose.push(verbose);
                        }
                    }
                }
                _ => {}
            }
        }
        disguise.text += &text[disguise.text.len()..];
        disguise
    }

    fn refuse(&mut self, message: &str, span: Range<usize>) {
        self.refusal.get_or_insert_with(|| Error::new(ErrorKind::Unsupported, message).at(span));
    }
}

/// Where the white space and comments from `at` on end, if `verbose` makes them such.
fn skip_blanks(text: &str, at: usize, verbose: bool) -> usize {
    if !verbose {
        return at;
    }
    let mut rest = text[at..].trim_start();
    while rest.starts_with('#') {
        rest = rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
    }
    text.len() - rest.len()
}

/// The feature of fancy-regex beyond regular patterns with which `text` starts, if any.
fn irregular(text: &str) -> Option<&'static str> {
    Some(match text.as_bytes() {
        [b'\\', b'1'..=b'9' | b'k', ..] | [b'(', b'?', b'P', b'=', ..] => "a backreference",
        [b'\\', b'g', ..] | [b'(', b'?', b'P', b'>', ..] => "recursion",
        [b'\\', b'K', ..] => r"`\K`",
        [b'\\', b'G', ..] => r"`\G`",
        [b'(', b'?', b'(', ..] => "a conditional",
        [b'(', b'?', b'~', ..] => "an absent operator",
        [b'(', b'*', b'A'..=b'Z', ..] => "a backtracking verb",
        _ => return None,
    })
}
