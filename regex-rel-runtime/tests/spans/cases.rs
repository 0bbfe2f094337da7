//! What each engine prefers, and what a refutation says.

use regex_rel_runtime::Syntax::{
    self, Fancy, Go, Java, JavaScript, Literal, Pcre, Python, Rust, Textbook,
};
use regex_rel_runtime::{ErrorKind, Pattern};

use crate::pattern;

type Written = (&'static str, Syntax);

/// What is said against the same captures, and whether the matches are the same all the same.
fn refutation((left, one): Written, (right, other): Written) -> Option<(bool, String)> {
    let (left, right) = (pattern(left, one), pattern(right, other));
    let same_matches = left.compare_matches(&right).unwrap().is_none();
    let found = left.compare_captures(&right).unwrap();
    assert!(same_matches || found.is_some());
    found.map(|found| (same_matches, found.to_string()))
}

#[test]
fn rewritings_that_change_nothing_are_proved() {
    for (left, right) in [
        (("(?:Chrome|CriOS)/([.0-9]+)", Rust), ("C(?:hrome|riOS)/(?<version>[.0-9]+)", Rust)),
        ((r"/\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//", JavaScript), (r"(?s)/\*.*?\*/", Go)),
        ((r"\w++|\W", Fancy), (r"\w+|\W", Rust)),
        ((r"(?>a|ab)c", Pcre), ("ac", Literal)),
        ((r"(?>(?:a?)*b)", Pcre), ("a*b", Java)),
        ((r"/(?<=(\d+)(\d+))x/", JavaScript), (r"/(?<=(\d+?)(\d+))x/", JavaScript)),
        (("(a)$", Python), (r"(a)(?=\n?\z)", Fancy)),
        (("/a+/y", JavaScript), ("/aa*/y", JavaScript)),
        (("/a*/y", JavaScript), ("a*", Rust)),
        (("(?<x>a)(b)", Rust), ("(a)(?P<y>b)", Python)),
        // JavaScript's iterator does not try again after an empty match.
        (("a??", Python), ("/(?:)/u", JavaScript)),
        // No search shows the groups of a pattern that never matches.
        ((r"(a)\A", Rust), (r"a\A", Rust)),
    ] {
        assert_eq!(refutation(left, right), None, "{left:?} and {right:?}");
    }
}

#[test]
fn other_matches_are_shown() {
    for (left, right, said) in [
        (
            (r"\d+", Go),
            (r"\d", Go),
            r#"in "00", the left finds "00" at 0..2, and the right finds "0" at 0..1"#,
        ),
        (
            (r"\Ba", Rust),
            (r"\Ba+?b", Rust),
            r#"in "aa", the left finds "a" at 1..2, and the right finds nothing"#,
        ),
        (
            (r"a|(?<=a)b", Pcre),
            ("a", Pcre),
            r#"in "ab", from offset 1, the left finds "b" at 1..2, and the right finds nothing"#,
        ),
        (
            ("(?:|a)*", Rust),
            ("/(?:|a)*/", JavaScript),
            r#"in "a", the left finds "" at 0..0, and the right finds "a" at 0..1"#,
        ),
        (
            ("/a/y", JavaScript),
            ("/a/", JavaScript),
            r#"in "ba", the left finds nothing, and the right finds "a" at 1..2"#,
        ),
        (
            ("a??", Python),
            ("", Pcre),
            r#"in "a", after the empty match at 0, the left finds "a" at 0..1, and the right finds "" at 1..1"#,
        ),
    ] {
        assert_eq!(refutation(left, right), Some((false, said.to_owned())));
    }
}

#[test]
fn other_groups_are_shown() {
    for (left, right, said) in [
        (
            (r"(?P<n>\d+)?", Go),
            (r"(\d*)", Go),
            r#"group 1 (`n`) is unset on the left, and "" at 0..0 on the right"#,
        ),
        (
            ("(?:(a)|b)+", Python),
            ("/(?:(a)|b)+/", JavaScript),
            r#"group 1 is "a" at 0..1 on the left, and unset on the right"#,
        ),
        (
            ("(a|)+b", Rust),
            ("(a|)+b", Python),
            r#"group 1 is "a" at 0..1 on the left, and "" at 1..1 on the right"#,
        ),
        (
            ("(?=(a+))a", Pcre),
            ("(?=(a))a", Pcre),
            r#"group 1 is "aa" at 0..2 on the left, and "a" at 0..1 on the right"#,
        ),
        (("(a)b", Rust), ("(a)(b)", Rust), "at 0..2\nonly the right has a group 2"),
        (
            ("(?<x>a)(b)", Rust),
            ("(a)(?<x>b)", Rust),
            r#"`x` is group 1 on the left ("a" at 0..1), and group 2 on the right ("b" at 1..2)"#,
        ),
        (
            ("(?<x>(a))", Rust),
            ("((?<x>a))", Rust),
            r#"`x` is group 1 on the left ("a" at 0..1), and group 2 on the right ("a" at 0..1)"#,
        ),
    ] {
        let (same_matches, text) = refutation(left, right).expect(left.0);
        assert!(same_matches && text.contains("both find") && text.ends_with(said), "{text}");
    }
}

#[test]
fn a_match_may_end_or_start_inside_a_surrogate_pair() {
    let first = |left: Written, right: Written| {
        let found =
            pattern(left.0, left.1).compare_matches(&pattern(right.0, right.1)).unwrap().unwrap();
        assert!(found.text().chars().any(|c| c > '\u{FFFF}'), "{found}");
        (
            found.start(),
            [found.left(), found.right()].map(|spans| spans.and_then(|all| all[0].clone())),
        )
    };
    assert_eq!(first(("/./", JavaScript), ("/./u", JavaScript)), (0, [Some(0..2), Some(0..4)]));
    assert_eq!(first((r"/\B/u", JavaScript), (r"\B", Go)).1[0], Some(3..3));
    // Only an iterator's second search shows this.
    assert_eq!(
        first((r"/[^]/", JavaScript), (r"/[^\uDC00-\uDFFF]/", JavaScript)),
        (2, [Some(2..4), None])
    );
}

#[test]
fn what_has_no_exact_meaning_is_refused() {
    for (text, syntax, cause) in [
        (r"a\Kb", Pcre, r"`\K`"),
        (r"\Ga", Java, r"`\G`"),
        (r"(?<=\ba)b", Pcre, "looks further back"),
        (r"(?<=(?>a|bc))d", Java, "atomic group of several lengths"),
        (r"(?=a)(?:a|)*", Fancy, "ends in two ways"),
        (r"(a+?)*", Fancy, "count of a count"),
        ("a|ab", Textbook, "prefers no match"),
    ] {
        let error = Pattern::parse(text, syntax).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Unsupported && error.message().contains(cause),
            "{error}"
        );
    }
    for (text, syntax, cause) in [
        ("(?=(a))b|a", Java, "leaves set"),
        ("(?:(a)b)*a", Java, "leaves set"),
        ("(?:(a)*b)*", Java, "earlier round"),
        ("(?:(a)b|a)*+", Python, "possessive count"),
        ("(?<=(a|b){2})c", Pcre, "repeated group"),
        ("(a?)+", Fancy, "count of a count"),
    ] {
        let regex = pattern(text, syntax);
        assert_eq!(regex.compare_matches(&regex), Ok(None));
        let error = regex.compare_captures(&regex).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Unsupported && error.message().contains(cause),
            "{error}"
        );
        // Other matches refute it without the groups.
        assert!(regex.compare_captures(&pattern("c", syntax)).unwrap().is_some());
    }
}
