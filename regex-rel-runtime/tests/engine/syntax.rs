//! The classroom syntaxes and `rust`, and their errors.

use regex_rel_runtime::{ErrorKind, Language, Mode, Relation, Syntax};

use crate::support::inputs::every_string;
use crate::support::{Twin, rust};

#[test]
fn classroom_patterns_mean_what_their_tables_say() {
    for (syntax, pattern, same) in [
        (Syntax::Textbook, "(a|E)e", "a?e"),
        (Syntax::Textbook, "a+?", "a*"),
        (Syntax::Textbook, "a?+*b", "a*b"),
        (Syntax::Textbook, "ε()(|a)", "a?"),
        (Syntax::Textbook, "", ""),
        (Syntax::Textbook, "a∅|b∅*", "b"),
        (Syntax::Dragon, "(a|e)b+", "a?b+"),
        (Syntax::Algebraic, "(_+a|0)*E? ", r"[a0]*E\? "),
        (Syntax::Algebraic, "ab(ab)*", "a(ba)*b"),
        (Syntax::Algebraic, "é+", "é?"),
    ] {
        let relation = Language::parse(pattern, syntax).unwrap().relation(&rust(same));
        assert_eq!(relation, Ok(Relation::Equal), "{pattern} as {syntax}");
    }
}

#[test]
fn algebraic_course_examples() {
    let parse = |pattern| Language::parse(pattern, Syntax::Algebraic).unwrap();
    let matcher = parse("(ab)*").matcher().unwrap();
    assert!(matcher.is_match("abab") && !matcher.is_match("aba"));
    assert_eq!(parse("ab(ab)*").relation(&parse("a(ba)*b")), Ok(Relation::Equal));
    assert_eq!(parse("a*").compare(&parse("(_|a|aa)")).unwrap().left_only(), Some("aaa"));
}

#[test]
fn flags_reach_as_far_as_in_regex() {
    for pattern in [
        "a(?i)k|k",
        "(a(?i)k)k",
        "(?i:k(?-i)k)k",
        "(?x) a \\  k # note\n",
        r"(?i)[^k]\P{Lu}",
        r"(?i)[[:upper:]--a]",
        r"(?i-u)k(?u)k",
        r"(?-u)\x61[[:upper:]]",
        "(?-u)\u{212A}",
        "(?i)*k",
        r"(?i)[\W\d]",
        "(?P<x>a)(?<y>k)",
    ] {
        let Ok(_) = regex::Regex::new(pattern) else {
            assert!(Language::parse(pattern, Syntax::Rust).is_err(), "{pattern}");
            continue;
        };
        let twin = Twin::new(pattern, Mode::Whole);
        let matcher = twin.language.matcher().unwrap();
        for text in every_string("akK\u{212A} ", 3) {
            assert_eq!(matcher.is_match(&text), twin.has(&text), "{pattern} on {text:?}");
        }
    }
}

#[test]
fn classes_around_the_surrogate_gap_mean_what_they_do_in_regex() {
    let sets = [
        r"\x{D7FF}\x{E000}",
        r"\x{D7FF}-\x{E000}",
        r"\x00-\x{D7FF}\x{E000}-\x{10FFFF}",
        r"\p{Cn}\p{Co}",
        r"\P{Co}",
    ];
    let shapes = [
        "[X]",
        "[^X]",
        "[^[^X]]",
        "[^[^[^X]]]",
        r"[\W--[^X]]",
        r"[^[^X]&&\W]",
        r"[^[X]~~\x{E000}]",
        "(?i)[^[^X]k]",
    ];
    for pattern in shapes.iter().flat_map(|shape| sets.map(|set| shape.replace('X', set))) {
        let twin = Twin::new(&pattern, Mode::Whole);
        let matcher = twin.language.matcher().unwrap();
        for text in every_string("a\u{D7FE}\u{D7FF}\u{E000}\u{E001}", 1) {
            assert_eq!(matcher.is_match(&text), twin.has(&text), "{pattern} on {text:?}");
        }
    }
}

#[test]
fn errors_name_their_cause_and_place() {
    use ErrorKind::{Syntax as Bad, Unsupported};
    for (syntax, pattern, kind, culprit, cause) in [
        (Syntax::Textbook, "a(b(c)", Bad, "(", "unclosed group"),
        (Syntax::Textbook, "a)", Bad, ")", "unopened group"),
        (Syntax::Textbook, "a|*", Bad, "*", "nothing to repeat"),
        (Syntax::Textbook, "aB", Bad, "B", "lower-case"),
        (Syntax::Textbook, "a｜b", Bad, "｜", "full-width form of `|`"),
        (Syntax::Dragon, "aE", Bad, "E", "`e` is the empty string"),
        (Syntax::Rust, "[z-a]", Bad, "z-a", "invalid character class range"),
        (Syntax::Rust, r"(?i)[a\p{Nope}]", Bad, r"\p{Nope}", "property not found"),
        (Syntax::Rust, "(?-u).", Bad, ".", "invalid UTF-8"),
        (Syntax::Rust, "(?-u)[^a]", Bad, "[^a]", "invalid UTF-8"),
        (Syntax::Rust, "a{4294967295}", Bad, "{4294967295}", "count must be below"),
        (Syntax::Rust, "a(?!b)", Unsupported, "(?!", "look-ahead"),
        (Syntax::Rust, "(?<=a)b", Unsupported, "(?<=", "look-behind"),
        (Syntax::Rust, r"(a)\1", Unsupported, r"\1", "backreference"),
        (Syntax::Rust, r"(?<x>a)\k<x>", Unsupported, r"\k", "backreference"),
    ] {
        let error = Language::parse(pattern, syntax).unwrap_err();
        assert_eq!((error.kind(), &pattern[error.span().unwrap()]), (kind, culprit), "{error}");
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn carets_stand_under_the_fault() {
    let shown = |pattern: &str| Language::parse(pattern, Syntax::Rust).unwrap_err().to_string();
    assert_eq!(shown("語\n)b"), "unopened group\n    語\\n)b\n        ^");
    let (long, kept) = ("x".repeat(500), "x".repeat(32));
    let expected = format!("unopened group\n    ...{kept}){kept}...\n{}^", " ".repeat(39));
    assert_eq!(shown(&format!("{long}){long}")), expected);
}
