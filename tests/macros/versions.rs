//! A dialect's literal with the version of its engine.

use regex_rel::{assert_regex_rel, matcher, patterns};

patterns! {
    pattern BARE = pcre("a{,2}");
    pattern NEWER = pcre("a{,2}", version = "10.47");
}

// A name keeps its version, and a bare dialect keeps its meaning without a warning.
assert_regex_rel!(NEWER, "a{0,2}", =);
assert_regex_rel!(BARE, literal("a{,2}"), =);
assert_regex_rel!(pcre("(a{,2})", version = "10.43",), "(a{0,2})", same_captures);

#[test]
fn one_text_in_two_versions_is_two_sets() {
    let either = matcher!(BARE | NEWER);
    assert!(either.is_match("a{,2}") && either.is_match("aa"));
    assert!(matcher!(java(r"caf\b", version = "25"), mode = search).is_match("café"));
    assert!(!matcher!(java(r"caf\b"), mode = search).is_match("café"));
}

#[test]
fn a_backreference_to_a_few_strings_is_a_set_like_any() {
    let quoted = matcher!(javascript(r#"/("|')[a-z]*\1/"#));
    assert!(quoted.is_match("'ab'") && !quoted.is_match("'ab\""));
}
