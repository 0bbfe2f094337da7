//! Pairs whose DFAs are out of reach. Fitting the default limits is the test; nothing is timed.

use regex_rel_runtime::Relation::{self, Equal, Incomparable, Subset, Superset};

use crate::support::{rust, witnesses};

/// Checks the verdict and the lengths of `left_only`, `right_only` and `both`.
#[track_caller]
fn check(left: &str, right: &str, relation: Relation, lengths: [Option<usize>; 3]) {
    let found = rust(left).compare(&rust(right)).unwrap();
    assert_eq!(found.relation(), relation);
    assert_eq!(witnesses(&found).map(|(witness, _)| witness.map(|w| w.chars().count())), lengths);
}

#[test]
fn a_letter_far_from_the_end() {
    let (a, b, n) = ("(a|b)*a(a|b){1000}", "(a|b)*b(a|b){1000}", Some(1001));
    check(a, "(a*b*)*a(a|b){1000}", Equal, [None, None, n]);
    check(a, &format!("{a}|{b}"), Subset, [None, n, n]);
    check(a, b, Incomparable, [n, n, None]);
    check(&format!("{a}(a|b)*"), "(a|b)*a(a|b){1000,}", Equal, [None, None, n]);
}

#[test]
fn the_same_spelled_so_that_no_state_is_shared() {
    let (a, n) = ("(a|b)*a(a|b){1000}", Some(1001));
    let written_out = |letter| format!("(a*b*)*{letter}{}", "(b|a)".repeat(1000));
    check(a, &written_out('a'), Equal, [None, None, n]);
    check(a, &format!("{}|{}", written_out('a'), written_out('b')), Subset, [None, n, n]);
    check(a, "[ab]*a([ab][ab]){500}c?|[ab]*b[ab]{1000}d", Subset, [None, Some(1002), n]);
    check("[ab]*[ab]{1000}c", "[ab]*a[ab]{999}c|[ab]*b[ab]{999}d", Incomparable, [n; 3]);
}

#[test]
fn wide_classes_under_a_counter() {
    check(r"\w{1,1000}", r"[\w-]{1,1000}", Subset, [None, Some(1), Some(1)]);
    check("a*", "a{0,100000}", Superset, [Some(100_001), None, Some(0)]);
}

#[test]
fn gaps_against_their_edits() {
    let gap = ".*key=.{0,200};.*";
    check(gap, ".*key=.{0,201};.*", Subset, [None, Some(206), Some(5)]);
    check(gap, ".*key=.{1,200};.*", Superset, [Some(5), None, Some(6)]);
    check(gap, ".*key=.{0,200}[;,].*", Subset, [None, Some(5), Some(5)]);
    check(gap, ".*key=(?:.{0,100};|.{100}.{1,100};).*", Equal, [None, None, Some(5)]);
    check(".*key=.{200};.*", ".*key=.{199}.[;,].*", Subset, [None, Some(205), Some(205)]);
    let gaps = |last| format!("a.{{0,100}}b.{{0,100}}c.{{0,100}}d.{{0,{last}}}e");
    check(&gaps(200), &gaps(201), Subset, [None, Some(206), Some(5)]);
}

#[test]
fn long_lists_of_words() {
    let word = |seed: u64| {
        let mixed = seed.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        mixed.to_le_bytes().iter().map(|byte| char::from(b'a' + byte % 26)).collect::<String>()
    };
    let mut words: Vec<_> = (1..=100_000).map(word).collect();
    let in_order = words.join("|");
    words.sort();
    check(&in_order, &words.join("|"), Equal, [None, None, Some(8)]);
    words[500] = "other".to_owned();
    check(&in_order, &words.join("|"), Incomparable, [Some(8), Some(5), Some(8)]);
}
