//! Input that is built to be costly gets an answer or a limit error.

use regex_rel_runtime::Syntax::{Fancy, Go, Java, JavaScript, Pcre, Python};
use regex_rel_runtime::{ErrorKind, Language, Options};

#[test]
fn deep_nesting_meets_its_limit_and_needs_no_stack() {
    let groups = format!("{}a{}", "(?:".repeat(20_000), ")".repeat(20_000));
    let atomics = groups.replace(':', ">");
    let brackets = format!("{}a{}", "[".repeat(20_000), "]".repeat(20_000));
    for (pattern, syntax) in [
        (&groups, JavaScript),
        (&groups, Python),
        (&groups, Go),
        (&atomics, Fancy),
        (&atomics, Java),
        (&brackets, Java),
    ] {
        assert_eq!(Language::parse(pattern, syntax).unwrap_err().kind(), ErrorKind::Limit);
        let language = Language::parse_with(pattern, syntax, Options::new().limit(100)).unwrap();
        assert!(language.matcher().unwrap().is_match("a"));
    }
    assert_eq!(Language::parse(&groups, Pcre).unwrap_err().kind(), ErrorKind::Syntax);
}

#[test]
fn guards_that_multiply_meet_a_limit() {
    let nested = format!("{}a{}", "(?:".repeat(40), "b|c)*+d".repeat(40));
    for pattern in [&nested, "(?>(?:a|ab){4000000000}c)"] {
        assert_eq!(Language::parse(pattern, Fancy).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn a_costly_class_is_paid_for_once() {
    for syntax in [Pcre, Java, Go] {
        let pattern = format!("(?i){}", r"\p{Lu}[à-\x{FFFF}]".repeat(20_000));
        assert!(Language::parse(&pattern, syntax).is_ok());
    }
}
