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
    let (literal, suffix) = (Twins::new("needle|noodle"), Twins::new(r"(\w+)=needle$"));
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
fn a_few_short_texts_are_compared_in_order() {
    for pattern in
        ["ab|abc|b", "abc|ab|[bé]c?", "x??y|a text that is longer than a word|a text that is long"]
    {
        let twins = Twins::new(pattern);
        assert!(twins.has("Literal, Teddy"), "{pattern}");
        for padding in [0, 1, 13, 14, 15, 16, 40] {
            let spaces = " ".repeat(padding);
            twins.agree_on(&format!("{spaces}abc é bc xy a text that is longer{spaces}ab"));
            twins.agree_on(&format!("a text that is longer than a word{spaces}b\0"));
        }
    }
}

/// Each filter is common in some of the texts, and the gaps reach beyond the horizons.
#[test]
fn filters_take_turns() {
    for pattern in [
        "Alpha(.{1,200})Beta(.{0,20})Gamma",
        "Alpha(.*)Gamma",
        r"Beta(\w*)$",
        "^.{0,90}(Gamma)[ab]{0,90}a.{9}",
    ] {
        let twins = Twins::new(pattern);
        for filler in ["Alpha ", "Beta", "Gamma é", "a\n"] {
            for count in [1, 9, 700] {
                let filler = filler.repeat(count);
                let (short, long) = ("Alpha Beta Gamma", format!("Alpha{filler}Beta Gamma"));
                let text = format!("{filler}{short}{filler}\n{long}");
                let expected: Vec<_> = twins.theirs.find_iter(&text).map(|it| it.range()).collect();
                for (name, regex) in &twins.ours {
                    let found: Vec<_> = regex.find_iter(&text).map(|it| it.range()).collect();
                    assert_eq!(found, expected, "{pattern} on {name}, with {count} of {filler:.7}");
                }
            }
        }
    }
}

/// The DFA has a million states, and a random text seldom meets one twice.
const EXPLOSIVE: &str = "c([ab]*)a([ab]{20})c";

#[test]
fn a_lazy_dfa_may_fill_its_cache_within_a_match() {
    let twins = Twins::new(EXPLOSIVE);
    for name in ["Lazy, growing", "Lazy, full", "Lazy, starved"] {
        assert!(twins.has(name), "{name}");
    }
    twins.agree_on(&words(12, &['a', 'b'], 15..400).join("c"));

    // This much fills even the largest block.
    let text = format!("c{}a{}c", words(1, &['a', 'b'], 200_000..200_001)[0], "b".repeat(20));
    let found = chosen::<15>(EXPLOSIVE).captures(&text).unwrap();
    assert_eq!(
        [0, 1, 2].map(|group| found.get(group).unwrap().range()),
        [0..200_023, 1..200_001, 200_002..200_022]
    );
}

#[test]
fn threads_share_lazy_dfas() {
    let twins = Twins::new(EXPLOSIVE);
    let lazy: Vec<_> = twins.ours.iter().filter(|(name, _)| name.starts_with("Lazy")).collect();
    let texts: Vec<_> =
        words(24, &['a', 'b'], 30..300).iter().map(|word| format!("c{word}c")).collect();
    assert!(texts.iter().any(|text| twins.theirs.is_match(text)));
    // Six threads are more than there are of the largest blocks, which a full cache wants.
    std::thread::scope(|scope| {
        for _ in 0..6 {
            scope.spawn(|| {
                for text in &texts {
                    let expected = format!("{:?}", twins.theirs.captures(text));
                    for (name, regex) in &lazy {
                        assert_eq!(format!("{:?}", regex.captures(text)), expected, "{name}");
                    }
                }
            });
        }
    });
}

#[test]
fn only_a_target_with_virtual_memory_trades_tables_for_a_cache() {
    let gaps = language(r"Mozilla.{1,200}(Kakao)/(\d+)");
    let size = |memory| regex_tables(&gaps, memory).unwrap().bytes.len();
    assert!(size(Memory::Virtual) < 12 << 10 && size(Memory::Scarce) > 4 * size(Memory::Virtual));
}

/// Nine thousand states read a letter, but only a few of them at once.
#[test]
fn many_rules_build_as_one_alternation() {
    let rules: Vec<_> = words(150, &Vec::from_iter('a'..='z'), 3..6)
        .iter()
        .map(|word| format!(r"{word} ?= ?[a-z]{{60}}\b"))
        .collect();
    let pattern = rules.join("|");
    let text =
        format!("{0} = {1}z {0}={1}", &rules[77][..rules[77].find(' ').unwrap()], "z".repeat(60));
    let expected = regex::Regex::new(&pattern).unwrap().find(&text).unwrap().range();
    for memory in [Memory::Virtual, Memory::Scarce] {
        assert_eq!(chosen_for::<15>(memory, &pattern).find(&text).unwrap().range(), expected);
    }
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
