//! Generated patterns, aimed at what automata tools get wrong: class algebra, loops whose body can
//! be empty, `{0}`, anchors inside alternatives, and counters that overlap.

use proptest::prelude::*;
use proptest::sample::select;
use regex_rel_runtime::Mode;

use super::definition::{AROUNDS, LEAVES, Tree};

const LETTERS: &[&str] = &["a", "a", "a", "b", "b", "", "[ab]"];

#[rustfmt::skip]
const SETS: &[&str] = &[
    "é", "K", " ", r"\n", r"\r", "٣", "😀", ".", "(?s:.)", "(?R:.)", r"\w", r"\W", r"\d", r"\s", r"\S",
    "[^a]", "[a-é]", r"[^\n]", r"(?-u:\w)", r"(?i-u:[k])", r"\p{Lu}", r"\P{L}", "[[:^alpha:]]",
    r"[\w--a]", r"[\w&&[^b\d]]", "[a-c~~b-é]", "[a&&b]", r"[^\s\S]", "[^[^a]b]", "[k]", "[^k]",
    r"[\p{Ll}--k]", r"[\x{D7FF}-\x{E000}]", r"[^\x00-\x{D7FF}]", r"\p{gc!=Lu}",
];

#[rustfmt::skip]
const ASSERTIONS: &[&str] = &[
    "^", "$", r"\A", r"\z", "(?m:^)", "(?m:$)", "(?Rm:^)", "(?Rm:$)", r"\b", r"\B", r"\<", r"\>",
    r"\b{start-half}", r"\b{end-half}", r"(?-u:\b)", r"(?-u:\B)", r"(?-u:\<)", r"(?-u:\>)",
    r"(?-u:\b{start-half})", r"(?-u:\b{end-half})",
];

#[rustfmt::skip]
const COUNTS: &[&str] = &[
    "*", "*", "+", "?", "*?", "+?", "{0}", "{1}", "{2}", "{3}", "{2,}", "{0,2}", "{0,3}", "{1,3}", "{2,3}",
];

fn grown(
    leaf: impl Strategy<Value = &'static str> + 'static,
    flags: &'static [&str],
) -> BoxedStrategy<String> {
    let grow = move |inner: BoxedStrategy<String>| {
        let several = || prop::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            4 => several().prop_map(|parts| parts.concat()),
            3 => several().prop_map(|parts| format!("(?:{})", parts.join("|"))),
            4 => (inner.clone(), select(COUNTS)).prop_map(|(body, count)| format!("(?:{body}){count}")),
            1 => (inner.clone(), inner.clone(), select(flags))
                .prop_map(|(before, after, flag)| format!("({before}{flag}{after})")),
        ]
    };
    leaf.prop_map(String::from).prop_recursive(5, 24, 3, grow).boxed()
}

/// Any `rust` pattern.
pub fn any_pattern() -> BoxedStrategy<String> {
    let leaf = prop_oneof![5 => select(LETTERS), 3 => select(SETS), 2 => select(ASSERTIONS)];
    grown(leaf, &["(?i)", "(?i)", "(?m)", "(?s)", "(?mR)", "(?U)", "(?-i)"])
}

/// A pattern over `a` and `b`, where two are often related and brute force reaches far.
pub fn two_letters() -> BoxedStrategy<String> {
    grown(select(LETTERS), &[""])
}

/// A textbook pattern, which `regex` reads alike. Some have more letters than a word has bits.
pub fn plain() -> BoxedStrategy<String> {
    let long = "abcabcabcabcabcabcabcabcabcabc";
    let leaf = prop_oneof![30 => select(&["a", "a", "b", "b", "z", "()"][..]), 1 => Just(long)];
    let grow = |inner: BoxedStrategy<String>| {
        let several = prop::collection::vec(inner, 2..5);
        let shape = (several, select(&["", "|"][..]), select(&["", "", "*", "+", "?"][..]));
        shape.prop_map(|(parts, joint, postfix)| format!("({}){postfix}", parts.join(joint)))
    };
    leaf.prop_map(String::from).prop_recursive(4, 24, 3, grow).boxed()
}

/// Loops and counters in a row over three letters. Two of these make a search meet many sets for
/// each state, which is what brings the simulation in.
pub fn counters() -> BoxedStrategy<String> {
    let class = select(&["[ab]", "[abc]", "[abc]", "[bc]", "(?:a|bc)", "(?:a?b?)"][..]);
    let piece = (select(&["a", "b", "c", "ab", "(?:a|cb)", ""][..]), class, 0..3u32, 0..9u32);
    let piece = piece.prop_map(|(key, class, min, more)| match more {
        8 => format!("{key}{class}{{{min},}}"),
        _ => format!("{key}{class}{{{min},{}}}", min + more),
    });
    (select(&["", "[abc]*", "[ab]*"][..]), prop::collection::vec(piece, 1..4))
        .prop_map(|(lead, pieces)| lead.to_owned() + &pieces.concat())
        .boxed()
}

/// Two rows of counters that differ a little in their counts, their bodies and what follows them.
/// Whether one has the other's strings then turns on a single bound, or on a way out of a counter.
pub fn near_counters() -> impl Strategy<Value = (String, String)> {
    const BODIES: &[&str] = &["a", "a", "a", "[ab]", "(?:ab)", "(?:a|bc)"];
    const TAILS: &[&str] = &["", "b", "b", "c", "(?:b|c)", "(?:a{3}b|c)", "(?:a{6}b|c)"];
    let count = (prop_oneof![Just(0), 0..9u32], prop::option::weighted(0.9, 0..9u32));
    let piece = (select(BODIES), count, select(TAILS));
    let edited = (piece.clone(), piece, any::<[bool; 3]>()).prop_map(|(old, other, kept)| {
        let body = if kept[0] { old.0 } else { other.0 };
        let count = if kept[1] && kept[2] { old.1 } else { other.1 };
        let tail = if kept[1] { old.2 } else { other.2 };
        [old, (body, count, tail)].map(|(body, (min, more), tail)| {
            let max = more.map_or(String::new(), |more| (min + more).to_string());
            format!("{body}{{{min},{max}}}{tail}")
        })
    });
    prop::collection::vec(edited, 1..3)
        .prop_map(|row| row.into_iter().map(|[a, b]| (a, b)).collect())
}

/// Two patterns that share most of their text, as a pattern and its edit do.
pub fn related(part: BoxedStrategy<String>) -> impl Strategy<Value = (String, String)> {
    ([part.clone(), part.clone(), part], 0..8).prop_map(|([x, y, z], shape)| match shape {
        0 => (x, y),
        1 => (format!("{x}{y}"), format!("{x}{z}")),
        2 => (format!("{x}{z}"), format!("{y}{z}")),
        3 => (format!("{x}(?:{y}|{z})"), format!("{x}{y}|{x}{z}")),
        4 => (format!("(?:{x}|{y})*"), format!("(?:(?:{x})*(?:{y})*)*")),
        5 => (format!("{x}(?:{y}{x})*"), format!("(?:{x}{y})*{x}")),
        6 => (format!("{x}{y}a"), format!("{x}{y}[ab]|{z}")),
        _ => (format!("(?:{x}){{0,2}}"), format!("|{x}|{x}{x}{y}")),
    })
}

pub fn modes() -> impl Strategy<Value = Mode> {
    prop_oneof![2 => Just(Mode::Whole), 1 => Just(Mode::Search)]
}

/// Trees with look-around, over `a`, `b` and a space.
pub fn trees() -> impl Strategy<Value = Tree> {
    let tree = select(LEAVES).prop_map(Tree::Leaf).prop_recursive(5, 24, 3, |inner| {
        let several = || prop::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            4 => several().prop_map(Tree::Concat),
            2 => several().prop_map(Tree::Either),
            3 => (inner.clone(), 0..3usize, prop::option::weighted(0.4, 0..3usize))
                .prop_map(|(body, min, more)| Tree::Repeat(body.into(), min, more.map(|more| min + more))),
            4 => (select(AROUNDS), inner.clone())
                .prop_map(|(kind, body)| Tree::Around(kind, body.into())),
        ]
    });
    // Without room around them, most assertions could never hold.
    let anything = Tree::Repeat(Tree::Leaf(".").into(), 0, None);
    prop::collection::vec(prop_oneof![3 => tree, 1 => Just(anything)], 1..4).prop_map(Tree::Concat)
}
