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

#[test]
fn backreferences_that_multiply_or_nest_are_refused() {
    let references: String = (1..=30).map(|group| format!(r"\g{{{group}}}")).collect();
    let refusal = |pattern: &str, syntax| Language::parse(pattern, syntax).unwrap_err().kind();
    assert_eq!(refusal(&format!("{}{references}", "([a-z])".repeat(30)), Pcre), ErrorKind::Limit);
    let long = format!(r"([0-9a-f]{{2}}){}\1", "x".repeat(500_000));
    assert_eq!(refusal(&long, Python), ErrorKind::Limit);
    let deep = format!(r"(a|b){}\1{}", "(?:x".repeat(900), ")?".repeat(900));
    assert_eq!(refusal(&deep, JavaScript), ErrorKind::Unsupported);
    assert!(Language::parse(&format!("([ab]){}", r"x\1".repeat(50_000)), JavaScript).is_ok());
}

#[test]
fn the_guards_cost_little_on_long_patterns() {
    let words: Vec<_> = (0..100_000).map(|number| format!("W{number:X}[a-z]")).collect();
    assert!(Language::parse(&words.join("|"), Go).is_ok());
    let stairs: Vec<_> = (1..900).map(|length| format!("[A]{}b", "a".repeat(length))).collect();
    assert!(Language::parse(&stairs[..100].join("|"), Go).is_ok());
    // Go itself refuses what it factors this deep.
    assert!(Language::parse(&stairs.join("|"), Go).is_err());
    assert!(
        Language::parse(&format!("(?i){}", r"[\x80-\U0010FFFF]".repeat(20_000)), Python).is_ok()
    );
}
