//! `Pattern`: the same matches and the same captures, against the engines themselves.

mod cases;
mod corpus;
mod engines;
mod generate;
mod limits;
mod oracle;
mod translation;

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use regex_rel_runtime::{Pattern, Syntax};

fn pattern(text: &str, syntax: Syntax) -> Pattern {
    Pattern::parse(text, syntax).expect(text)
}

/// So many generated pairs, the same on each run, unless `PROPTEST_CASES` asks for another number.
fn pairs(syntax: Syntax, usual: usize) -> Vec<[String; 2]> {
    let count = std::env::var("PROPTEST_CASES").map_or(usual, |cases| cases.parse().unwrap());
    let (mut runner, choices) =
        (TestRunner::deterministic(), proptest::collection::vec(0..=u8::MAX, 96));
    (0..count)
        .map(|_| generate::pair(syntax, &choices.new_tree(&mut runner).unwrap().current()))
        .collect()
}
