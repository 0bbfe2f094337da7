//! Pairs of well-formed patterns: verdicts, witnesses, DFAs and every kernel agree with `regex`.

#![no_main]

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use regex::Regex;
use regex_rel_runtime::__private::every_matcher;
use regex_rel_runtime::{Language, Mode, Options, Relation, Syntax};

#[rustfmt::skip]
const LEAVES: &[&str] = &[
    "a", "b", "c", "", "[ab]", "[^a]", "é", "😀", " ", r"\n", r"\r", ".", "(?s:.)", r"\d", "[a-é]", "(?i:k)",
    "[a&&b]", "^", "$", "(?m:^)", "(?m:$)", "(?Rm:^)", "(?Rm:$)", r"\b", r"\B", r"\<", r"\>", r"(?-u:\b)",
    r"(?-u:\B)", r"\b{start-half}", r"(?-u:\b{end-half})",
];
const PIECES: &[&str] =
    &["a", "b", "c", "ab", "é", "😀", " ", "\n", "\r", "0", "٣", "K", "\u{212A}"];

fn pattern(data: &mut Unstructured<'_>, depth: u32) -> Result<String> {
    let shape = if depth == 0 { 0 } else { data.int_in_range(0..=5)? };
    if shape == 0 {
        return Ok((*data.choose(LEAVES)?).to_owned());
    }
    let (first, min) = (pattern(data, depth - 1)?, data.int_in_range(0..=2)?);
    Ok(match shape {
        1 | 2 => first + &pattern(data, depth - 1)?,
        3 => format!("(?:{first}|{})", pattern(data, depth - 1)?),
        4 => format!("(?:{first}){{{min},}}"),
        _ => format!("(?:{first}){{{min},{}}}", min + data.int_in_range(0..=2)?),
    })
}

fn text(data: &mut Unstructured<'_>) -> Result<String> {
    let runs = 0..data.int_in_range(0..=10)?;
    runs.map(|_| Ok(data.choose(PIECES)?.repeat(*data.choose(&[1, 1, 1, 1, 2, 3, 47, 900])?)))
        .collect()
}

fn check(data: &mut Unstructured<'_>) -> Result<()> {
    let (mode, around) = *data.choose(&[(Mode::Whole, ""), (Mode::Search, "(?s:.)*")])?;
    let [shared, left, right] = [pattern(data, 3)?, pattern(data, 4)?, pattern(data, 4)?];
    let patterns = [left, right].map(|own| format!("{shared}{own}"));
    let parse =
        |pattern| Language::parse_with(pattern, Syntax::Rust, Options::new().mode(mode)).unwrap();
    let [left, right] = [parse(&patterns[0]), parse(&patterns[1])];
    let oracles = patterns
        .each_ref()
        .map(|pattern| Regex::new(&format!(r"\A{around}(?:{pattern}){around}\z")));
    let ([Ok(in_left), Ok(in_right)], Ok(found)) = (oracles, left.compare(&right)) else {
        return Ok(());
    };

    let text = text(data)?;
    let sides = |text: &str| (in_left.is_match(text), in_right.is_match(text));
    let witnesses = [
        (found.left_only(), (true, false)),
        (found.right_only(), (false, true)),
        (found.both(), (true, true)),
    ];
    for (witness, shown) in witnesses {
        assert!(witness.is_none_or(|witness| sides(witness) == shown), "{patterns:?}: {witness:?}");
        let is_as_short =
            witness.is_some_and(|witness| witness.chars().count() <= text.chars().count());
        assert!(sides(&text) != shown || is_as_short, "{patterns:?}: {text:?} beats {witness:?}");
    }
    assert_eq!(left.relation(&right), Ok(found.relation()), "{patterns:?}");
    if let (Ok(a), Ok(b), Ok(matchers)) = (left.dfa(), right.dfa(), every_matcher(&left)) {
        assert_eq!(a == b, found.relation() == Relation::Equal, "{patterns:?}");
        for text in witnesses.iter().filter_map(|(witness, _)| *witness).chain([&*text]) {
            let expected = in_left.is_match(text);
            assert!(
                matchers.iter().all(|matcher| matcher.is_match(text) == expected),
                "{patterns:?}: {text:?}"
            );
        }
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let _ = check(&mut Unstructured::new(data));
});
