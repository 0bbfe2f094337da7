//! `repeat(..)`, and a syntax's name around a literal.

use regex_rel::{assert_regex_rel, matcher, patterns};

assert_regex_rel!(repeat("ab", 1..=3), "(ab){1,3}", =);
assert_regex_rel!(repeat("ab", 1..3), "(ab){1,2}", =);
assert_regex_rel!(repeat("ab", 2..), "(ab){2,}", =);
assert_regex_rel!(repeat("ab", ..2,), "(ab)?", =);
assert_regex_rel!(repeat("ab", ..=0_u32), "", =);
assert_regex_rel!(repeat("a" | "b", ..), "[ab]*", =);
assert_regex_rel!(repeat("a*", 2..2) | repeat("a*", ..0) | repeat("a*", 3..=1), "∅", =);
assert_regex_rel!(repeat("a", 0..=u32::MAX), "a{0,9}", overlaps);
assert_regex_rel!(!repeat(repeat("a$", 2..=2), ..) & "a*", "a(aa)*", =);

assert_regex_rel!(literal("a+"), r"a\+", =);
assert_regex_rel!(rust("Error") | textbook("Error"), "E?rror", =, syntax = rust);
assert_regex_rel!(literal(concat!(".", "*")), r"\.\*", =, mode = search);

patterns! {
    pattern LABEL = "[a-z0-9]{1,8}";
    pattern HOST = LABEL + repeat(literal(".") + LABEL, 1..=2);
    pattern LONGER = repeat(LABEL + literal("."), 1..) + LABEL;

    // Without parentheses these words are names, as any other.
    pattern repeat = "r";
    pattern go = repeat + "o";
    pattern literal = repeat(go, 2..=2) - go;
}
assert_regex_rel!(HOST, LONGER, <);
assert_regex_rel!(literal, literal("roro"), =);

macro_rules! times {
    ($pattern:expr, $range:expr) => {
        matcher!(repeat($pattern, $range))
    };
}

#[test]
fn a_name_keeps_its_counts() {
    let hosts = ["a", "a.b", "a.b.c", "a.b.c.d"].map(|host| matcher!(HOST).is_match(host));
    assert_eq!(hosts, [false, true, true, false]);
    assert_eq!(times!("a" | "b", 1..=3).longest_prefix("abab"), Some(3));
}
