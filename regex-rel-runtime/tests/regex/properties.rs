//! Generated patterns and texts.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::Twins;
use crate::generate::{Case, Choices};

/// A seeded run of `cases` cases. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` ask for others.
fn seeded(cases: u32) -> Config {
    let mut config = Config { failure_persistence: None, ..Config::default() };
    if std::env::var_os("PROPTEST_CASES").is_none() {
        config.cases = cases;
    }
    if std::env::var_os("PROPTEST_RNG_SEED").is_none() {
        config.rng_seed = RngSeed::Fixed(0x5EED);
    }
    config
}

fn choices() -> impl Strategy<Value = Vec<u8>> {
    vec(any::<u8>(), 0..80)
}

fn agree(case: &Case, texts: &[Vec<u8>]) {
    let twins = Twins::new(&case.pattern);
    for text in texts {
        twins.agree_on(&Choices::new(text).text(&case.member));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_method_agrees(pattern in choices(), texts in vec(choices(), 4)) {
        agree(&Choices::new(&pattern).case(4), &texts);
    }

    #[test]
    fn prefilters_pass_over_no_match(pattern in choices(), texts in vec(choices(), 3)) {
        agree(&Choices::new(&pattern).rule(), &texts);
    }

    #[test]
    fn a_round_that_fails_leaves_no_group(pattern in choices(), texts in vec(choices(), 6)) {
        agree(&Choices::new(&pattern).parser(), &texts);
    }

    #[test]
    fn nested_loops_set_the_same_groups(
        pattern in r"\(\(?(\?:)?(a|a\*\??|a\?\??|\(\)|\|b|\(b\|\)|\\b){1,3}\)?(\*|\+|\{2,\}|\{0,2\})\??(b|\|a)?\)(\*|\+)\??b?",
        text in "[ab ]{0,6}",
    ) {
        if regex::Regex::new(&pattern).is_ok() {
            Twins::new(&pattern).agree_on(&text);
        }
    }

    #[test]
    fn lists_of_words_keep_their_order(
        words in vec(r"([abé]|\[ab\]|\.){0,4}", 2..12),
        tail in r"|b|\\b|\$",
        text in "[abé ]{0,40}",
    ) {
        Twins::new(&format!("(?:{}){tail}", words.join("|"))).agree_on(&text);
    }

    /// The Pike VM has room for just the threads that the macro has counted.
    #[test]
    fn counts_have_no_more_threads_than_their_bound(
        branches in vec(r"(a|b|ab|aab|\[ab\]|c|b\?|a\+){1,4}(a|\[ab\]|\(\?:ab\)|\.)\{[0-9],9\}c?", 1..3),
        text in "(a{1,12}|(ab){1,9}|(aab){1,6}|b|c){1,4}",
    ) {
        Twins::new(&branches.join("|")).agree_on(&text);
    }

    #[test]
    fn templates_expand_alike(template in r"(\$|\$|\{|\}|0|1|2|\+|x|y|_|é|,){0,8}") {
        let (pattern, text) = ("(?<x>a)(?<y>b)?(?<x_1>c)", "-ac-");
        let theirs = regex::Regex::new(pattern).unwrap();
        let ours = crate::chosen::<15>(pattern);
        prop_assert_eq!(ours.replace(text, &template), theirs.replace(text, &template));
    }
}
