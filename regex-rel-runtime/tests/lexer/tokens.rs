//! The tokens that tables give, against the twin's.

use proptest::prelude::*;
use proptest::sample::select;
use regex_rel_runtime::__private::{Flaw, LexerRules, lexer_flaw, stray_token};
use regex_rel_runtime::{Language, Mode, Options, Reach, Syntax};

use crate::support::inputs::every_string;
use crate::support::patterns::{any_pattern, two_letters};
use crate::support::seeded;
use crate::twin::{Twin, parse, scan};

/// Texts with runs on both sides of a vector's length.
fn texts(pieces: &'static [&str]) -> impl Strategy<Value = Vec<String>> {
    let run = (select(pieces), select(&[1, 1, 1, 1, 1, 1, 2, 3, 9, 19][..]));
    let text = prop::collection::vec(run.prop_map(|(piece, times)| piece.repeat(times)), 0..10);
    prop::collection::vec(text.prop_map(|runs| runs.concat()), 6)
}

const VARIED: &[&str] = &["a", "a", "b", "b", " ", "K", "\u{212A}", "é", "٣", "😀", "\n", "\r"];

/// Look-around of up to three characters, around and inside a token.
fn looking() -> impl Strategy<Value = String> {
    let body = select(&["a", "b", "é", "[^a]", "ab", "a|$", "^", r"\b", "aéb", "a(?!b)"][..]);
    let look = (select(&["?=", "?!", "?<=", "?<!"][..]), body)
        .prop_map(|(kind, body)| format!("({kind}{body})"))
        .prop_filter("fancy-regex wants one length behind", |look| {
            !look.starts_with("(?<") || !look.contains('|')
        });
    let letters = select(&["a", "b", "é", ".", "[ab]+", "a?", "(?:ab|é)", ".{2}"][..]);
    let part = prop_oneof![2 => look, 3 => letters.prop_map(String::from)];
    (prop::collection::vec(part, 1..5), select(&["", "", "{1,2}"][..]))
        .prop_map(|(parts, count)| format!("(?:{}.){count}", parts.concat()) + &parts[0])
}

/// One letter with one look-around, whose body has parts of several lengths. Where a lexer takes such
/// a rule, all depends on its bound on the body's length.
fn looking_unevenly() -> impl Strategy<Value = String> {
    let part =
        select(&["a", "b", "a?", "b?", "b{0,2}", "(?:a|bb)", "(?:|a)", "b*", "$", r"\b"][..]);
    let rest = select(&["", "", "a", "b?", "(?:a|bb)", "(?:a?b){1,2}"][..]);
    (select(&["?=", "?!"][..]), prop::collection::vec(part, 1..4), rest)
        .prop_map(|(kind, body, rest)| format!("[ab]({kind}{}){rest}", body.concat()))
}

/// Holds the tokens, the examples of the checks and their claims against the twin.
fn check(mut patterns: Vec<String>, texts: &[String]) {
    patterns.retain(|pattern| matches!(lexer_flaw(&parse(pattern)), Ok(None)));
    let twin = Twin::new(&patterns);
    let rules = twin.rules();
    let (tables, skipping) = (rules.tables(0).unwrap(), rules.tables(1).unwrap());
    let matches = |rule, example: &str| {
        let (before, token, after) = rules.in_context(example);
        let text: String = before.into_iter().chain(token.chars()).chain(after).collect();
        let start = before.map_or(0, char::len_utf8);
        twin.matches(rule, &text, start..start + token.len())
    };
    let mut overlaps = Vec::new();
    for overlap in rules.rules().overlaps() {
        let pair = [overlap.earlier(), overlap.later()];
        assert!(pair.iter().all(|&rule| matches(rule, overlap.example().unwrap())), "{patterns:?}");
        overlaps.push(pair);
    }
    for (rule, reach) in rules.rules().reach().enumerate() {
        match reach.unwrap() {
            Reach::Reachable(example) => {
                assert_eq!((0..=rule).find(|&rule| matches(rule, &example)), Some(rule));
            }
            Reach::Shadowed(_) => assert!(tables.outrun.contains(&rule), "{patterns:?}"),
        }
    }
    for text in texts {
        let expected = twin.tokens(text);
        assert_eq!(scan(&tables.encoded, text), expected, "{patterns:?} on {text:?}");
        twin.check_skipping(&skipping.encoded, text, &expected);
        for (rule, span) in expected.into_iter().filter_map(|(rule, span)| Some((rule?, span))) {
            assert!(!tables.outrun.contains(&rule), "{patterns:?} on {text:?}");
            for later in rule + 1..patterns.len() {
                let ties = twin.matches(later, text, span.clone());
                assert!(!ties || overlaps.contains(&[rule, later]), "{patterns:?} on {text:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn any_rules_lex_as_the_twin(rules in prop::collection::vec(any_pattern(), 1..7), texts in texts(VARIED)) {
        check(rules, &texts);
    }

    #[test]
    fn rules_that_back_up_lex_as_the_twin(rules in prop::collection::vec(two_letters(), 1..7), texts in texts(&["a", "b", "ab", "c"])) {
        check(rules, &texts);
    }

    #[test]
    fn look_around_lexes_as_the_twin(rules in prop::collection::vec(looking(), 1..6), texts in texts(&["a", "a", "b", "é", " "])) {
        check(rules, &texts);
    }

    #[test]
    fn look_around_of_several_lengths_lexes_as_the_twin(rules in prop::collection::vec(looking_unevenly(), 4)) {
        let texts = every_string("ab", 4);
        rules.into_iter().for_each(|rule| check(vec![rule], &texts));
    }

    #[test]
    fn blanks_are_skipped_as_by_the_twin(
        skip in select(&[" +", " ", "[ é]+", " |b+", " b*", " +b?", "  ?", r" +\b", r"\b +", "(?<!a) +", "[ b]b*", "b[ b]*| "][..]),
        rules in prop::collection::vec(select(&["a+", " a", "  b", r"\ba", "(?<= )a", "a ", "b", " ", "é"][..]), 1..4),
    ) {
        let patterns = [&[skip], &rules[..]].concat().into_iter().map(String::from).collect();
        check(patterns, &every_string("ab é", 4));
    }

    #[test]
    fn a_token_has_only_strings_that_were_proved(rule in prop_oneof![looking(), any_pattern()], allowed in any_pattern(), texts in texts(VARIED)) {
        if lexer_flaw(&parse(&rule)) == Ok(None) {
            let (twin, valid) = (Twin::new(&[&rule]), Twin::new(&[&allowed]));
            let is_valid = |token: &str| valid.matches(0, token, 0..token.len());
            // The rule's own strings are allowed too, so that only what its context adds can stray.
            let own = |token: &str| twin.matches(0, token, 0..token.len());
            match stray_token(&parse(&rule), &parse(&allowed).union(&parse(&rule))).unwrap() {
                Some(stray) => prop_assert!(!is_valid(&stray) && !own(&stray)),
                None => for text in &texts {
                    for (_, span) in twin.tokens(text).into_iter().filter(|token| token.0.is_some()) {
                        prop_assert!(is_valid(&text[span.clone()]) || own(&text[span]));
                    }
                },
            }
        }
    }

    #[test]
    fn a_language_lexes_as_the_twin(texts in texts(&[
        "if", "x", "_", "1", ".", " ", "\n", "\"", "\\", "/*", "*/", "//", "#", "я", "語", "€", "𐐀", "acegikmoq",
    ])) {
        thread_local!(static LEXER: (Twin, Vec<u8>) = {
            let twin = Twin::new(&[
                r"\s+", r"if\b", "[acegikmoq]+", r"\p{XID_Start}\p{XID_Continue}*", "[0-9]+", r"[0-9]+\.(?!\.)",
                r"\.\.?", r#""(?:[^"\\]|\\.)*""#, r"/\*(?:(?!\*/)(?s:.))*\*/", "/", "(?m)//.*$", "(?m)^#.*", "€",
            ]);
            let encoded = twin.rules().tables(0).unwrap().encoded;
            (twin, encoded)
        });
        LEXER.with(|(twin, encoded)| {
            texts[..2].iter().for_each(|text| assert_eq!(scan(encoded, text), twin.tokens(text), "{text:?}"));
        });
    }
}

/// The text of each token of a lexer with one rule.
fn matches(rule: Language, text: &str) -> Vec<&str> {
    let encoded = LexerRules::new(&[rule]).unwrap().tables(0).unwrap().encoded;
    scan(&encoded, text).into_iter().filter_map(|(rule, span)| rule.map(|_| &text[span])).collect()
}

#[test]
fn operators_keep_the_context_of_their_operands() {
    let (word, at_end) = (parse("[a-z]+"), parse(r"[a-z]+\b"));
    assert_eq!(matches(word.difference(&at_end), "abc de"), ["ab", "d"]);
    assert_eq!(matches(parse("..").intersection(&at_end), "abc de"), ["bc", "de"]);
    assert_eq!(matches(parse("^.").union(&parse("[0-9]")), "ab1"), ["a", "1"]);
    assert_eq!(matches(parse(".").intersection(&parse(".$").complement()), "abc"), ["a", "b"]);
    assert_eq!(matches(parse(r"a\b-").repeat(2..).concat(&word), "a-b a-a-b"), ["a-a-b"]);
}

#[test]
fn a_rule_in_search_mode_takes_all_that_is_left() {
    let rule = Language::parse_with(r"\bif\b", Syntax::Rust, Options::new().mode(Mode::Search));
    assert_eq!(matches(rule.clone().unwrap(), "a if b"), ["a if b"]);
    assert_eq!(matches(rule.unwrap(), "aif iffy"), [""; 0]);
}

#[test]
fn a_blank_is_passed_over_and_other_skipped_text_has_a_number_beyond_the_tokens() {
    let encoded = Twin::new(&[" +|--", "a", "b"]).rules().tables(1).unwrap().encoded;
    let rules: Vec<_> =
        scan(&encoded, "b  a-- ").iter().map(|token| token.0.unwrap().min(2)).collect();
    assert_eq!(rules, [1, 0, 2]);
}

#[test]
fn the_generated_look_around_is_on_both_sides_of_the_bound() {
    // The counts below are of a hundred, whatever `PROPTEST_CASES` says.
    let config = proptest::test_runner::Config { cases: 100, ..seeded(100) };
    let mut runner = proptest::test_runner::TestRunner::new(config);
    let flaws = std::cell::RefCell::new(Vec::new());
    let note = |pattern: String| {
        flaws.borrow_mut().push(lexer_flaw(&parse(&pattern)).unwrap());
        Ok(())
    };
    runner.run(&looking(), note).unwrap();
    for flaw in [None, Some(Flaw::LooksTooFar)] {
        assert!(flaws.borrow().iter().filter(|&&found| found == flaw).count() >= 10);
    }
}
