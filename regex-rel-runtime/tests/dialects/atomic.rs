//! Atomic groups and possessive counts, against a plain backtracker and against fancy-regex.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Relation, Syntax};

#[derive(Clone, Debug)]
enum Tree {
    /// One of these letters.
    Letter(&'static str),
    End,
    Concat(Vec<Tree>),
    Alternate(Vec<Tree>),
    /// The bounds, and `?` or `+` or nothing.
    Count(Box<Tree>, (u32, Option<u32>), &'static str),
    /// What follows the `(?`: `>`, `=` or `!`.
    Group(char, Box<Tree>),
}

impl Tree {
    fn spelling(&self) -> String {
        let all = |parts: &[Tree]| parts.iter().map(Tree::spelling).collect::<Vec<_>>();
        match self {
            Tree::Letter(letters) => format!("[{letters}]"),
            Tree::End => r"\z".to_owned(),
            Tree::Concat(parts) => all(parts).concat(),
            Tree::Alternate(parts) => format!("(?:{})", all(parts).join("|")),
            Tree::Count(body, (min, max), manner) => {
                let max = max.map_or(String::new(), |max| max.to_string());
                format!("({}){{{min},{max}}}{manner}", body.spelling())
            }
            Tree::Group(kind, body) => format!("(?{kind}{})", body.spelling()),
        }
    }

    /// Where its matches from `at` end, in the order in which backtracking finds them.
    fn ends(&self, text: &str, at: usize) -> Vec<usize> {
        let mut ends = match self {
            Tree::Letter(letters) => {
                Vec::from_iter(text[at..].starts_with(|c| letters.contains(c)).then_some(at + 1))
            }
            Tree::End => Vec::from_iter((at == text.len()).then_some(at)),
            Tree::Concat(parts) => parts.iter().fold(vec![at], |starts, part| {
                starts.into_iter().flat_map(|start| part.ends(text, start)).collect()
            }),
            Tree::Alternate(parts) => parts.iter().flat_map(|part| part.ends(text, at)).collect(),
            Tree::Count(body, bounds, manner) => body.rounds(*bounds, *manner == "?", text, at),
            Tree::Group('>', body) => body.ends(text, at),
            Tree::Group(sign, body) => {
                Vec::from_iter((body.ends(text, at).is_empty() == (*sign == '!')).then_some(at))
            }
        };
        let mut seen = std::collections::HashSet::new();
        ends.retain(|&end| seen.insert(end));
        if matches!(self, Tree::Group('>', _) | Tree::Count(_, _, "+")) {
            ends.truncate(1);
        }
        ends
    }

    fn rounds(
        &self,
        (min, max): (u32, Option<u32>),
        lazy: bool,
        text: &str,
        at: usize,
    ) -> Vec<usize> {
        let mut ends = Vec::new();
        for end in if max == Some(0) { Vec::new() } else { self.ends(text, at) } {
            // An empty round ends an endless loop.
            if end == at && min <= 1 && max.is_none() {
                ends.push(at);
            } else {
                ends.extend(self.rounds(
                    (min.saturating_sub(1), max.map(|max| max - 1)),
                    lazy,
                    text,
                    end,
                ));
            }
        }
        if min == 0 {
            ends.insert(if lazy { 0 } else { ends.len() }, at);
        }
        ends
    }
}

fn trees() -> impl Strategy<Value = Tree> {
    let leaf = prop_oneof![
        12 => select(&["a", "a", "b", "ab"][..]).prop_map(Tree::Letter),
        1 => Just(Tree::End),
        1 => Just(Tree::Concat(Vec::new())),
    ];
    let bounds =
        [(0, None), (1, None), (2, None), (0, Some(1)), (0, Some(2)), (2, Some(2)), (2, Some(3))];
    let part = leaf.prop_recursive(3, 10, 3, move |inner| {
        let several = || prop::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            3 => several().prop_map(Tree::Concat),
            3 => several().prop_map(Tree::Alternate),
            4 => (inner.clone(), select(bounds.to_vec()), select(&["", "?", "+"][..]))
                .prop_map(|(body, bounds, manner)| Tree::Count(body.into(), bounds, manner)),
            1 => (select(&['>', '>', '=', '!'][..]), inner.clone())
                .prop_map(|(kind, body)| Tree::Group(kind, body.into())),
        ]
    });
    [part.clone(), part.clone(), part].prop_map(|[first, second, after]| {
        Tree::Concat(vec![Tree::Group('>', Tree::Concat(vec![first, second]).into()), after])
    })
}

/// Every string over `a` and `b` of up to five letters.
fn texts() -> impl Iterator<Item = String> {
    (1..64u32).map(|bits| format!("{bits:b}")[1..].replace('0', "a").replace('1', "b"))
}

/// Holds `syntax`'s reading of `tree` against the backtracker, and says whether it has one.
fn is_read_rightly(tree: &Tree, syntax: Syntax, mode: Mode) -> bool {
    let pattern = tree.spelling();
    let prefix = if syntax == Syntax::Pcre { "(*NO_AUTO_POSSESS)(*NO_START_OPT)" } else { "" };
    let options = Options::new().mode(mode);
    let matcher = match Language::parse_with(&format!("{prefix}{pattern}"), syntax, options) {
        Err(error) if error.message().contains("can match the empty string") => return false,
        read => read.unwrap().matcher().unwrap(),
    };
    let anchored =
        if mode == Mode::Whole { format!(r"\A(?:{pattern})\z") } else { pattern.clone() };
    let judge = (syntax == Syntax::Fancy).then(|| fancy_regex::Regex::new(&anchored).unwrap());
    for text in texts() {
        let expected = match mode {
            Mode::Whole => tree.ends(&text, 0).contains(&text.len()),
            _ => (0..=text.len()).any(|at| !tree.ends(&text, at).is_empty()),
        };
        assert_eq!(matcher.is_match(&text), expected, "{pattern} on {text:?} as {syntax}");
        if let Some(judge) = &judge {
            assert_eq!(judge.is_match(&text).unwrap(), expected, "{pattern} on {text:?}");
        }
    }
    true
}

#[test]
fn atomic_groups_match_as_backtracking_does() {
    let config =
        Config { rng_seed: RngSeed::Fixed(0x5EED), failure_persistence: None, ..Config::default() };
    let (cases, read) = (config.cases, Cell::new(0));
    proptest!(config, |(tree in trees(), mode in select(&[Mode::Whole, Mode::Search][..]))| {
        for syntax in [Syntax::Fancy, Syntax::Pcre] {
            read.set(read.get() + u32::from(is_read_rightly(&tree, syntax, mode)));
        }
    });
    assert!(read.get() > cases, "most are refused");
}

#[test]
fn atomic_groups_are_proved_equal_to_what_they_leave() {
    for (pattern, plain) in [
        ("a++a", "[a&&b]"),
        ("(?>a|ab)c", "ac"),
        ("(?>ab|a)b", "abb"),
        ("(?>a*?)b", "b"),
        ("(?U)a++a", "aa"),
        ("(?>.*?c)c", "[^c\n]*cc"),
        ("a{2,1000}+a", "a{1001}"),
        (r#""(?:[^"\\]++|\\.)*+""#, r#""(?:[^"\\]|\\.)*""#),
    ] {
        let [fancy, rust] = [(pattern, Syntax::Fancy), (plain, Syntax::Rust)]
            .map(|(text, syntax)| Language::parse(text, syntax).unwrap());
        assert_eq!(fancy.relation(&rust), Ok(Relation::Equal), "{pattern}");
    }
}

#[test]
fn rust_keeps_its_reading_of_stacked_counts() {
    assert!(Language::parse("a++a", Syntax::Rust).unwrap().matcher().unwrap().is_match("aa"));
    assert_eq!(Language::parse("a{2}{3}", Syntax::Fancy).unwrap_err().kind(), ErrorKind::Syntax);
}
