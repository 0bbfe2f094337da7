//! Every kernel and every method of a matcher, against `regex` and against the DFA stepped plainly.

use std::collections::HashSet;

use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use regex_rel_runtime::__private::{every_matcher, load_matcher, matcher_tables};
use regex_rel_runtime::{Dfa, Language, Mode, Options, OwnedMatcher, Syntax};

use crate::support::inputs::{VARIED, every_string, near_miss, walk};
use crate::support::patterns::{any_pattern, modes, two_letters};
use crate::support::{Twin, rust, seeded};

/// The mismatch and the longest prefix, one character at a time.
fn step_plainly(dfa: &Dfa, text: &str) -> (Option<usize>, Option<usize>) {
    let mut state = dfa.start();
    let mut longest = dfa.is_accepting(state).then_some(0);
    for (at, c) in text.char_indices() {
        state = dfa.next_state(state, c);
        if dfa.is_dead(state) {
            return (Some(at), longest);
        }
        longest = if dfa.is_accepting(state) { Some(at + c.len_utf8()) } else { longest };
    }
    ((!dfa.is_accepting(state)).then_some(text.len()), longest)
}

fn check_text(twin: &Twin, dfa: &Dfa, matchers: &[OwnedMatcher], text: &str, piece: usize) {
    let (expected, (mismatch, longest)) = (twin.has(text), step_plainly(dfa, text));
    assert_eq!(mismatch.is_none(), expected, "the DFA of {:?} on {text:?}", twin.language);
    for (kernel, matcher) in matchers.iter().enumerate() {
        let mut cursor = matcher.cursor();
        text.as_bytes().chunks(piece).for_each(|piece| cursor.feed(piece));
        assert_eq!(
            (
                [
                    matcher.is_match(text),
                    matcher.is_match_bytes(text.as_bytes()),
                    cursor.is_match()
                ],
                [matcher.mismatch(text), cursor.mismatch(), matcher.longest_prefix(text)],
            ),
            ([expected; 3], [mismatch, mismatch, longest]),
            "kernel {kernel} of {:?} on {text:?}",
            twin.language,
        );
    }
}

/// Tries lengths on both sides of every threshold of the kernels.
fn check(pattern: &str, mode: Mode, rounds: usize) {
    let twin = Twin::new(pattern, mode);
    let (dfa, matchers) = (twin.language.dfa().unwrap(), every_matcher(&twin.language).unwrap());
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::XorShift);
    for text in every_string(VARIED, 2) {
        check_text(&twin, &dfa, &matchers, &text, 1);
    }
    let lengths = (1..20).chain([31, 63, 64, 65, 96, 97, 200, 300, 1700, 5000]);
    for len in lengths.cycle().take(29 * rounds) {
        let text = walk(&dfa, len, rng);
        for text in [near_miss(&text, rng), near_miss(&text, rng), text] {
            check_text(
                &twin,
                &dfa,
                &matchers,
                &text,
                [1, 2, 3, 7, 250, 2001][rng.next_u32() as usize % 6],
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn any_pattern_matches_as_in_regex(pattern in any_pattern(), mode in modes()) {
        check(&pattern, mode, 1);
    }

    #[test]
    fn loops_match_as_in_regex(pattern in prop_oneof![any_pattern(), two_letters()], end in two_letters()) {
        check(&format!("(?:{pattern})*{end}"), Mode::Whole, 1);
    }

    #[test]
    fn lists_of_words_match_as_in_regex(words in prop::collection::vec("[ab\\x00é]{0,3}|[ab]{0,17}", 1..140)) {
        check(&words.join("|"), Mode::Whole, 2);
    }

    #[test]
    fn fixed_lengths_match_as_in_regex(
        classes in prop::collection::vec(prop::sample::select(&["a", "[0-9a-f]", "[[:punct:]]", r"[\x00\x7F]"][..]), 1..50),
        odd in prop::sample::select(&["", "", "[acegi]", "(?:ab|cd)", "é", "[aé]"][..]),
    ) {
        check(&(classes.concat() + odd), Mode::Whole, 1);
    }
}

proptest! {
    #![proptest_config(seeded(50))]

    /// The filler has no needle, so it is skipped, up to each place in and around a vector.
    #[test]
    fn searches_for_rare_bytes_match_as_in_regex(
        words in prop::collection::vec(prop::collection::vec(prop::sample::select(RARE), 1..7), 1..4),
        (before, after) in prop::sample::select(&[
            ("", ""), ("", ""), ("(?i)", ""), (r"\b", r"\b"), ("(?m)^", ""), ("", "$"), ("", ".*Z"), ("e+", ""),
        ][..]),
        parts in prop::collection::vec((0..9usize, 0..9usize, prop::sample::select(&["", "", "e", " ", "\n", "—"][..])), 1..6),
    ) {
        let spelled: Vec<_> = words.iter().map(|word| word.iter().map(|part| part.0).collect::<String>()).collect();
        let twin = Twin::new(&format!("{before}(?:{}){after}", spelled.join("|")), Mode::Search);
        let (dfa, matchers) = (twin.language.dfa().unwrap(), every_matcher(&twin.language).unwrap());
        let fragments: Vec<String> = (parts.iter())
            .map(|&(word, len, gap)| words[word % words.len()].iter().take(len).map(|part| part.1).chain([gap]).collect())
            .collect();
        for len in (0..20).chain([31, 63, 64, 511, 512]) {
            let filler = ["e", "e ", "—e"][len % 3].chars().cycle().take(len).collect::<String>();
            for text in [fragments.join(&filler), filler.clone() + &fragments.concat(), fragments[0].repeat(len / 4) + &filler] {
                check_text(&twin, &dfa, &matchers, &text, 250);
            }
        }
    }
}

/// Parts of a pattern, each with a string that it matches.
#[rustfmt::skip]
const RARE: &[(&str, &str)] = &[
    ("Q", "Q"), ("Q", "Q"), ("Z", "Z"), ("k", "k"), ("e", "e"), ("[0-9]", "7"), ("Ж", "Ж"), ("語", "語"), ("😀", "😀"),
    ("[XЖ]", "Ж"), ("[ЖЯ]", "Я"), ("Z?", ""), ("Q+", "QQ"), ("e{9}", "eeeeeeeee"),
];

#[test]
fn counted_classes_match_as_in_regex() {
    for pattern in [
        r"\w{3,32}",
        r"\p{L}{8,13}",
        r"\w{0,5}",
        r"\w{20,300}",
        r"\pL{4,}",
        r"\p{Lu}\p{Ll}{0,9}",
        r"\w{2}|\w{4}",
    ] {
        let twin = Twin::new(pattern, Mode::Whole);
        let (dfa, matchers) =
            (twin.language.dfa().unwrap(), every_matcher(&twin.language).unwrap());
        for (fill, len) in ["a", "я", "語", "𐐨"].into_iter().flat_map(|fill| {
            [0, 1, 2, 3, 4, 5, 7, 8, 9, 12, 13, 16, 21, 31, 32].map(|len| (fill, len))
        }) {
            for (at, odd) in [0, len / 2, len]
                .into_iter()
                .flat_map(|at| ["", "Я", "-", "×", "€", "𐐀", "😀"].map(|odd| (at, odd)))
            {
                check_text(
                    &twin,
                    &dfa,
                    &matchers,
                    &[fill.repeat(at), fill.repeat(len - at)].join(odd),
                    7,
                );
            }
        }
    }
}

#[test]
fn searches_for_long_words_match_as_in_regex() {
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::XorShift);
    for pattern in
        [r"\p{L}{8,13}", r"\b\w{6}\b", r"\w{3}\d{2}", r"\pL{3}-\pL{3}", r"\pL{4} \pL{4}$"]
    {
        let twin = Twin::new(pattern, Mode::Search);
        let (dfa, matchers) =
            (twin.language.dfa().unwrap(), every_matcher(&twin.language).unwrap());
        for len in (0..60).chain([3000]).cycle().take(200) {
            let pieces = ["a", "я", "語", "𐐀", "7", "-", "—", " ", " "];
            let text: String =
                (0..len).map(|_| pieces[rng.next_u32() as usize % pieces.len()]).collect();
            check_text(&twin, &dfa, &matchers, &text, 250);
        }
    }
}

#[test]
fn long_lists_of_words_are_searched_within_the_default_limits() {
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::XorShift);
    for (first, letters, shortest, end) in
        [('a', 26, 5, ""), ('a', 26, 4, r"\b"), ('一', 3500, 2, "")]
    {
        let mut word = || -> String {
            let len = shortest + rng.next_u32() % (shortest + 1);
            (0..len)
                .filter_map(|_| char::from_u32(first as u32 + rng.next_u32() % letters))
                .collect()
        };
        let words: Vec<String> = (0..10_000).map(|_| word()).collect();
        let pattern = format!("(?:{}){end}", words.join("|"));
        let language =
            Language::parse_with(&pattern, Syntax::Rust, Options::new().mode(Mode::Search));
        let matcher = load_matcher(matcher_tables(&language.unwrap()).unwrap().leak(), None, 0);

        let known: HashSet<&str> = words.iter().map(String::as_str).collect();
        for (at, whole) in words.iter().enumerate().skip(1).step_by(5) {
            // Most of one word leads deep into the automaton, from where the next has to be found.
            let mut text = words[at - 1].clone();
            text.pop();
            text.extend(whole.chars().skip(at % 2).chain(["", "", " ", "z"][at / 2 % 4].chars()));
            let bounds: Vec<_> =
                text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
            let mut stops = bounds
                .iter()
                .filter(|&&stop| end.is_empty() || !text[stop..].starts_with(char::is_alphabetic));
            let expected = stops.any(|&stop| {
                bounds.iter().any(|&start| start < stop && known.contains(&text[start..stop]))
            });

            let mut cursor = matcher.cursor();
            text.as_bytes().chunks(2).for_each(|piece| cursor.feed(piece));
            assert_eq!([matcher.is_match(&text), cursor.is_match()], [expected; 2], "{text:?}");
            assert_eq!(matcher.mismatch(&text), (!expected).then_some(text.len()), "{text:?}");
        }
    }
}

#[test]
fn each_kind_of_run_and_guess_matches_as_in_regex() {
    for pattern in [
        "[a-z0-9_]*",
        "[^<>]*",
        "(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?",
        "(?:[ab]{5})*",
        "(?:(?s).{2})*",
        "[ab]*abb",
        "[ab]*a[ab]{4}",
        "[ab]*a{100}",
        "(?:[ab]{2})*ab",
        "(?:(?:b*a){13})*b*",
        "(?:(?:b*a){29})*b*",
        "(?:(?:b*a){61})*b*",
        "(?:(?:[bé]*a){90})*b*",
        r"(?:[\x00\x7F]|[^\x00-\x7F])*",
        "[acegikmoqsu]*",
        r#""(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#,
        r"\w+(?: \w+)*",
        r"\p{XID_Start}\p{XID_Continue}*",
        r"(?:\d{4}-\d\d [A-Z]+ [^\n]*\n)*",
        r"\w{1,64}",
        "(?s).*needle.*",
    ] {
        check(pattern, Mode::Whole, 12);
    }
}

#[test]
fn every_character_is_classed_as_in_regex() {
    for pattern in
        [r"\w+", r"\w{1,9}", r"[\d\x{7FF}\x{FFFF}\x{10FFFF}]+", r"[\x{80}\x{800}\x{E000}\x{10000}]"]
    {
        let twin = Twin::new(pattern, Mode::Whole);
        let matchers = every_matcher(&twin.language).unwrap();
        for c in '\0'..=char::MAX {
            let text = &*c.encode_utf8(&mut [0; 4]).to_owned();
            let expected = twin.has(text);
            assert!(matchers.iter().all(|matcher| matcher.is_match(text) == expected), "{c:?}");
        }
    }
}

#[test]
fn one_wide_character_counts_once_wherever_it_stands() {
    let twin = Twin::new(r"(?:\w{3})*", Mode::Whole);
    let (dfa, matchers) = (twin.language.dfa().unwrap(), every_matcher(&twin.language).unwrap());
    for len in (0..40).chain([299, 2999]) {
        for (at, wide) in
            (0..=len).step_by(1 + len / 100).zip(["é", "語", "𐐀", "€"].into_iter().cycle())
        {
            let text = ["a".repeat(at), "b".repeat(len - at)].join(wide);
            check_text(&twin, &dfa, &matchers, &text, 250);
        }
    }
}

#[test]
fn invalid_utf8_never_matches() {
    let invalid: [&[u8]; 7] = [
        b"\xFF",
        b"\x80",
        b"\xC0\x80",
        b"\xC3",
        b"\xE2\x82z",
        b"\xED\xA0\x80",
        b"\xF4\x90\x80\x80",
    ];
    for matcher in every_matcher(&rust("(?s).*")).unwrap() {
        for (bad, piece) in invalid.into_iter().flat_map(|bad| [(bad, 1), (bad, 3), (bad, 9)]) {
            let (input, mut cursor) = (["é".as_bytes(), bad].concat(), matcher.cursor());
            input.chunks(piece).for_each(|piece| cursor.feed(piece));
            assert!(!matcher.is_match_bytes(&input));
            assert_eq!((cursor.mismatch(), cursor.is_dead()), (Some(2), bad != b"\xC3"));
        }
    }
}
