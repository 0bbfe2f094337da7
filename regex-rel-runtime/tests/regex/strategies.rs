//! Inputs that reach each strategy, each prefilter and each fallback.

use std::collections::BTreeSet;

use regex_rel_runtime::__private::{Memory, regex_tables};
use regex_rel_runtime::{ErrorKind, Regex};

use crate::{Twins, chosen, chosen_for, language};

/// Distinct words of `letters`, from a fixed seed.
fn words(count: usize, letters: &[char], lengths: std::ops::Range<u64>) -> Vec<String> {
    let mut state = 0x5EED_u64;
    let mut below = |bound: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) % bound
    };
    let (mut seen, mut words) = (BTreeSet::new(), Vec::new());
    while words.len() < count {
        let len = lengths.start + below(lengths.end - lengths.start);
        let word: String =
            (0..len).map(|_| letters[below(letters.len() as u64) as usize]).collect();
        words.extend(seen.insert(word.clone()).then_some(word));
    }
    words
}

#[test]
fn each_strategy_runs_with_each_prefilter() {
    Twins::new("a text that is longer than one window: é")
        .agree_on("a text that is longer than one window: é!");
    let (literal, suffix) = (Twins::new("needle"), Twins::new(r"(\w+)=needle$"));
    for test in ["PackedPair", "Teddy"] {
        assert!(literal.has(&format!("Literal, {test}")), "{test}");
    }
    for strategy in ["Dense", "Sparse", "Lazy", "PikeVm"] {
        assert!(suffix.has(strategy), "{strategy}");
        for test in ["PackedPair", "Teddy", "Run", "End", "3 filters"] {
            assert!(suffix.has(&format!("{strategy}, {test}")), "{strategy}, {test}");
        }
    }
    for before in [0, 1, 3, 7, 8, 15, 16, 24, 31, 32, 33, 63, 64, 65, 129, 300] {
        let text = format!("{} é=needle", &"neeple=".repeat(50)[..before]);
        literal.agree_on(&text);
        suffix.agree_on(&text);
    }
}

#[test]
fn a_dfa_that_would_be_too_large_gives_way() {
    let (sparse, simulated) = (Twins::new("(a)[ab]{20}c"), Twins::new("([ab]*)a([ab]{20})c"));
    assert!(!sparse.has("Dense") && sparse.has("Sparse"));
    assert!(!simulated.has("Dense") && !simulated.has("Sparse") && simulated.has("PikeVm"));
    let text = words(6, &['a', 'b'], 15..40).join("c");
    assert!(sparse.theirs.is_match(&text));
    sparse.agree_on(&text);
    simulated.agree_on(&text);
}

#[test]
fn a_match_may_have_more_events_than_any_ring() {
    for pattern in [r"(?:(\w)(,)?)+;", r"^ (?:(a)|(b)|,)*", "a(?:[ab],?){0,1100}x|b.*;"] {
        let twins = Twins::new(pattern);
        for rounds in [10, 11, 42, 43, 341, 342] {
            twins.agree_on(&format!(" {0}; {0};", "ab,".repeat(rounds)));
        }
    }
}

/// A pattern whose matches all fit the longest log is built with no fallback.
#[test]
fn the_longest_match_of_a_count_may_just_fill_the_log() {
    for most in 1019..=1026 {
        let regex: Regex = chosen_for(Memory::Scarce, &format!("x(?:(a)|(b)){{1,{most}}}"));
        let text = format!("x{}", "ab".repeat(600));
        let found = regex.captures(&text).unwrap();
        let ends = [1, 2].map(|group| found.get(group).unwrap().end());
        assert_eq!(ends, if most % 2 == 0 { [most, most + 1] } else { [most + 1, most] });
    }
}

#[test]
fn groups_are_right_whichever_thread_leads() {
    // The first thread wins, is overtaken by a later start, or goes on in vain after a match.
    for pattern in [r"(\d+)\.(\d+)", r"(\d{2})\.(\d)", r"^(\d+)(?:\.(\d+))?", r"(\d)(?:\.|())"] {
        let twins = Twins::new(pattern);
        for text in ["12.3", "1.x 123.45.", "12.", "1 2.. 34.5.6"] {
            twins.agree_on(text);
        }
    }
}

#[test]
fn long_runs_are_skipped_to_the_right_place() {
    for pattern in [r#""([^"\\]*)"(.*)"#, "(?s)<(.*?)>|;([ -~]*)", r"^([^;]+);([^;]*)\b"] {
        let twins = Twins::new(pattern);
        for len in [0, 1, 2, 3, 7, 15, 16, 17, 18, 33] {
            let (ascii, mixed) = ("x".repeat(len), "xж€😀".chars().cycle().take(len));
            let mixed = String::from_iter(mixed);
            twins.agree_on(&format!("\"{ascii}\"<{mixed}>;{ascii}é\n\"{mixed}\";{mixed}"));
        }
    }
}

#[test]
fn more_slots_than_the_stack_has_room_for_take_several_passes() {
    let twins = Twins::new(&"([ab])?".repeat(90));
    assert!(twins.has("PikeVm"));
    twins.agree_on(&"ab".repeat(50));
}

/// Trying each start in turn, or going back from each candidate, would take hours here.
#[test]
fn text_that_defeats_attempts_and_prefilters_is_read_once() {
    for (pattern, piece, end) in [("([a-z]+)[0-9]", "a", " b1"), (r"\w+@x\d", "a@x", "1")] {
        let text = piece.repeat(200_000 / piece.len()) + end;
        let twins = Twins::new(pattern);
        let expected = twins.theirs.find(&text).map(|found| found.range());
        assert!(expected.is_some() && twins.has("Sparse"));
        for (name, regex) in &twins.ours {
            assert_eq!(regex.find(&text).map(|found| found.range()), expected, "{name}");
        }
        twins.agree_on(&text[text.len() - 300..]);
    }
}

#[test]
fn long_lists_of_words_build() {
    let latin = words(10_000, &Vec::from_iter('a'..='z'), 4..12);
    let chinese = words(10_000, &Vec::from_iter('\u{4E00}'..'\u{5A00}'), 2..5);
    for (words, tail) in [(&latin, ""), (&latin, r"\w*"), (&chinese, "")] {
        let regex: Regex = chosen(&format!("({}){tail}", words.join("|")));
        for word in words.iter().step_by(97) {
            let first = words.iter().find(|other| word.starts_with(*other)).unwrap();
            assert_eq!(&regex.captures(&format!("- {word}.")).unwrap()[1], first);
        }
        assert!(!regex.is_match("abc, 一"));
    }
}

#[test]
fn the_largest_simulation_fits_the_stated_stack() {
    let regex: Regex = chosen_for(Memory::Scarce, "[ab]*a([ab]{3900})c");
    let search = move || regex.captures(&("a".repeat(3901) + "c")).map(|found| found[1].len());
    let thread = std::thread::Builder::new().stack_size((128 + 32) << 10).spawn(search).unwrap();
    assert_eq!(thread.join().unwrap(), Some(3900));
}

#[test]
fn what_is_too_large_is_a_limit_error() {
    for (pattern, cause) in [
        ("[ab]*a[ab]{5000}c", "128 KiB of stack"),
        ("((a{1000}){1000}){1000}", "work limit"),
        ("(?:a?){20000}", "work limit"),
    ] {
        let error = regex_tables(&language(pattern), Memory::Virtual).unwrap_err();
        assert_eq!((error.kind(), error.pattern()), (ErrorKind::Limit, Some(pattern)));
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn only_one_plain_pattern_is_a_regex() {
    let error = regex_tables(&language("a").complement(), Memory::Virtual).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
}
