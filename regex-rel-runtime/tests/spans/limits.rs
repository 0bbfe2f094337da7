//! Gaps and large patterns are decided, and what is too much is a limit error.

use regex_rel_runtime::Syntax::{JavaScript, Python, Rust};
use regex_rel_runtime::{ErrorKind, Options, Pattern};

use crate::pattern;

#[test]
fn a_gap_that_is_one_shorter_is_found() {
    for (left, right) in [
        ("a.{0,200}b", "a.{0,199}b"),
        (".{0,200}(Safari)", ".{0,199}(Safari)"),
        ("Mozilla.{1,200}Android.{1,200}(GSA)", "Mozilla.{1,200}Android.{1,199}(GSA)"),
        ("Mozilla.+Android.+(GSA)", "Mozilla.{1,200}Android.{1,200}(GSA)"),
        (
            r"(?i)[\w.-]{0,50}?key[\w.-]{0,20}=([a-f0-9]{32})",
            r"(?i)[\w.-]{0,49}?key[\w.-]{0,20}=([a-f0-9]{32})",
        ),
    ] {
        let found = pattern(left, Rust).compare_matches(&pattern(right, Rust)).unwrap().unwrap();
        let find = |text| {
            regex::Regex::new(text).unwrap().find_at(found.text(), found.start()).map(|m| m.range())
        };
        assert_ne!(find(left), find(right), "{found}");
    }
}

#[test]
fn edits_around_gaps_are_proved_piece_by_piece() {
    for (left, right) in [
        (
            r"Mozilla.{1,200}Android.{1,200}(GSA|GSB)/(\d+|)",
            r"Mozilla.{1,200}Android.{1,200}(GS[AB])/(\d*)",
        ),
        ("(?:ab|cd)x.{0,99}?y.{0,99}(z|zw)v", "(?:cd|ab)x.{0,99}?y.{0,99}(zw?)v"),
        (r"a(?:.|\n){0,200}?b(?:.|\n){0,100}?(c)", "a(?s:.){0,200}?b(?s:.){0,100}?(c)"),
    ] {
        assert_eq!(
            pattern(left, Python).compare_captures(&pattern(right, Python)),
            Ok(None),
            "{left}"
        );
    }
}

#[test]
fn thousands_of_groups_are_compared_at_once_where_the_graphs_are_one() {
    let (left, right) = ("(a|b)c".repeat(3_000), "([ab])c".repeat(3_000));
    assert_eq!(pattern(&left, Rust).compare_captures(&pattern(&right, Rust)), Ok(None));
}

#[test]
fn wide_and_deep_patterns_need_little_stack() {
    let words: Vec<String> =
        (0..3_000).map(|number| format!("(?!x{number})[a-z]{number}x")).collect();
    let (wide, deep) = (words.join("|"), "(?=.".repeat(900) + "(a)" + &")".repeat(900));
    let check = move || {
        for text in [wide, deep] {
            let (left, right) =
                (pattern(&text, JavaScript), pattern(&format!("{text}|!"), JavaScript));
            assert_eq!(left.compare_captures(&right).unwrap().unwrap().text(), "!");
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(check).unwrap().join().unwrap();
}

#[test]
fn what_is_too_large_is_a_limit_error() {
    let huge = pattern("(?:(?:a{1000}){1000}){1000}", Rust);
    assert_eq!(huge.compare_matches(&huge).unwrap_err().kind(), ErrorKind::Limit);
    let error = Pattern::parse_with("a", Rust, Options::new().limit(0)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}
