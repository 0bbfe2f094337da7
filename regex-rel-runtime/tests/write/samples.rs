//! Samples are in their language, varied, readable and reproducible.

use std::collections::BTreeSet;

use proptest::prelude::*;
use regex_rel_runtime::{ErrorKind, Language, Mode, Syntax};

use crate::read;
use crate::support::patterns::{any_pattern, modes, related, trees};
use crate::support::{Twin, rust, seeded};

fn draw(language: &Language, seed: u64, count: usize) -> Vec<String> {
    language.samples(seed).take(count).collect::<Result<_, _>>().unwrap()
}

fn distinct(pattern: &str, count: usize) -> BTreeSet<String> {
    draw(&rust(pattern), 0, count).into_iter().collect()
}

#[test]
fn a_seed_fixes_the_strings() {
    let language = rust(r"[a-z]{2,8}@\w+\.(?:com|org)");
    assert_eq!(
        draw(&language, 1, 3),
        ["pgzpfwdj@_ptR2VmeK.com", "ctgvmy@ddA5q0K5rt9h.org", "uicsijaz@baa.com"]
    );
    assert_ne!(draw(&language, 1, 3), draw(&language, 2, 3));
}

#[test]
fn strings_seldom_repeat_while_there_are_others() {
    assert_eq!(distinct("[a-z]+", 500).len(), 500);
    assert!(distinct("a*", 10).len() >= 8);
    assert_eq!(distinct("GET|PUT|POST|DELETE|PATCH", 5).len(), 5);
    assert_eq!(draw(&rust("only"), 0, 3), ["only"; 3]);
}

#[test]
fn lengths_and_characters_are_spread() {
    let samples = distinct("[a-z0-9]+", 200);
    assert!(samples.iter().map(String::len).collect::<BTreeSet<_>>().len() >= 15);
    assert_eq!(samples.iter().flat_map(|sample| sample.chars()).collect::<BTreeSet<_>>().len(), 36);
}

#[test]
fn characters_are_readable_where_they_can_be() {
    for pattern in [r"(?s).+", r"\w+\d+", "[^a]+", "(?i)kiss"] {
        let text = String::from_iter(distinct(pattern, 100));
        assert!(text.chars().all(|c| matches!(c, ' '..='~')), "{pattern}: {text:?}");
    }
    assert!(String::from_iter(distinct("[a-cé]+", 20)).contains('é'));
    assert!(String::from_iter(distinct(r"[^\x00-\x7F]+", 20)).chars().all(char::is_alphabetic));
    assert_eq!(distinct(r"[\x00\u{10FFFF}]", 10).len(), 2);
}

#[test]
fn the_empty_language_has_none() {
    assert_eq!(rust("a+").intersection(&rust("b+")).samples(0).count(), 0);
}

#[test]
fn no_dfa_is_needed() {
    let (kept, taken) = ("[ab]*a[ab]{60}", "[ab]*b[ab]{40}");
    let samples = draw(&rust(kept).difference(&rust(taken)), 0, 20);
    for sample in &samples {
        let from_end = |distance: usize| sample.as_bytes()[sample.len() - distance];
        assert_eq!((from_end(61), from_end(41)), (b'a', b'a'), "{sample}");
    }
    assert_eq!(BTreeSet::from_iter(samples).len(), 20);
}

#[test]
fn a_huge_string_is_avoided_or_is_an_error_that_ends_the_iteration() {
    assert_eq!(draw(&rust("a|b{1000000000}"), 0, 3), ["a"; 3]);
    let mut samples = rust("b{1000000000}").samples(0);
    assert_eq!(samples.next().unwrap().unwrap_err().kind(), ErrorKind::Limit);
    assert!(samples.next().is_none());
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn samples_of_operators_are_members(
        (left, right) in related(any_pattern()),
        modes in [modes(), modes()],
        shape in 0..4usize,
        seed: u64,
    ) {
        let (left, right) = (Twin::new(&left, modes[0]), Twin::new(&right, modes[1]));
        let (x, y) = (&left.language, &right.language);
        let language = &[x.clone(), x.intersection(y), x.difference(y), x.complement()][shape];
        let samples = draw(language, seed, 6);
        prop_assert_eq!(samples.len(), if language.is_empty().unwrap() { 0 } else { 6 });
        for sample in samples {
            let (x, y) = (left.has(&sample), right.has(&sample));
            prop_assert!([x, x && y, x && !y, !x][shape], "{:?}", sample);
        }
    }

    #[test]
    fn samples_of_look_around_are_members(tree in trees(), mode in modes(), seed: u64) {
        let letters = read("[ab ]{0,100}", Syntax::Rust, Mode::Whole);
        let language = read(&tree.to_string(), Syntax::Fancy, mode).intersection(&letters);
        for sample in draw(&language, seed, 6) {
            prop_assert!(tree.has(&sample, mode), "{:?}", sample);
        }
    }
}
