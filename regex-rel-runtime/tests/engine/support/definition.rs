//! Patterns with look-around as trees, and what they mean, read straight off the definition.

use std::fmt;

use regex_rel_runtime::Mode;

#[derive(Clone, Debug)]
pub enum Tree {
    /// A character or an assertion, as it is written.
    Leaf(&'static str),
    Concat(Vec<Tree>),
    Either(Vec<Tree>),
    Repeat(Box<Tree>, usize, Option<usize>),
    Around(&'static str, Box<Tree>),
}

/// Those that stand more often are drawn more often.
pub const LEAVES: &[&str] =
    &["a", "a", "a", "b", "b", "b", "[ab]", ".", ".", " ", "", "^", "$", r"\b", r"\B"];

pub const AROUNDS: &[&str] = &["=", "!", "<=", "<!"];

impl Tree {
    /// `text` is ASCII, and shorter than 127 characters.
    pub fn has(&self, text: &str, mode: Mode) -> bool {
        match mode {
            Mode::Whole => self.ends(text.as_bytes(), 1) >> text.len() == 1,
            _ => self.ends(text.as_bytes(), (2 << text.len()) - 1) != 0,
        }
    }

    /// The positions at which a match from one of `starts` can end, a bit each.
    fn ends(&self, text: &[u8], starts: u128) -> u128 {
        let keep = |holds: &dyn Fn(usize) -> bool| {
            (0..=text.len())
                .filter(|&at| starts >> at & 1 == 1 && holds(at))
                .map(|at| 1u128 << at)
                .sum()
        };
        let is_word = |at: usize| text.get(at).is_some_and(u8::is_ascii_alphanumeric);
        let is_boundary = |at: usize| is_word(at.wrapping_sub(1)) != is_word(at);
        match *self {
            Tree::Leaf("") => starts,
            Tree::Leaf("^") => starts & 1,
            Tree::Leaf("$") => keep(&|at| at == text.len()),
            Tree::Leaf(r"\b") => keep(&is_boundary),
            Tree::Leaf(r"\B") => keep(&|at| !is_boundary(at)),
            Tree::Leaf(set) => {
                let is_member = |byte: &u8| match set {
                    "." => *byte != b'\n',
                    _ => set.trim_matches(['[', ']']).as_bytes().contains(byte),
                };
                keep(&|at| text.get(at).is_some_and(is_member)) << 1
            }
            Tree::Concat(ref parts) => parts.iter().fold(starts, |at, part| part.ends(text, at)),
            Tree::Either(ref parts) => {
                parts.iter().fold(0, |all, part| all | part.ends(text, starts))
            }
            Tree::Repeat(ref body, min, max) => {
                let mut all = (0..min).fold(starts, |at, _| body.ends(text, at));
                for _ in min..max.unwrap_or(usize::MAX) {
                    match all | body.ends(text, all) {
                        same if same == all => break,
                        more => all = more,
                    }
                }
                all
            }
            Tree::Around(kind, ref body) if kind.starts_with('<') => {
                let ends = body.ends(text, (2 << text.len()) - 1);
                starts & if kind == "<=" { ends } else { !ends }
            }
            Tree::Around(kind, ref body) => {
                keep(&|at| (body.ends(text, 1 << at) != 0) == (kind == "="))
            }
        }
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts = |parts: &[Tree]| parts.iter().map(Tree::to_string).collect::<Vec<_>>();
        match self {
            Tree::Leaf(text) => f.write_str(text),
            Tree::Concat(parts) => f.write_str(&texts(parts).concat()),
            Tree::Either(parts) => write!(f, "(?:{})", texts(parts).join("|")),
            // fancy-regex refuses to repeat a bare assertion or nothing.
            Tree::Repeat(body, min, Some(max)) => write!(f, "({body}){{{min},{max}}}"),
            Tree::Repeat(body, min, None) => write!(f, "({body}){{{min},}}"),
            Tree::Around(kind, body) => write!(f, "(?{kind}{body})"),
        }
    }
}
