//! Backreferences, against their cases written out by hand. `recorded.rs` has the engines' answers.

use regex_rel_runtime::Syntax::{Java, JavaScript, Pcre, Python};
use regex_rel_runtime::{ErrorKind, Language, Pattern, Relation, Syntax};

#[test]
fn the_cases_keep_the_order_and_the_groups() {
    // PCRE's `(?|…)` gives each case the same numbers.
    for (pattern, cases) in [
        (r#"x*("|').*?\1y"#, r#"x*(?|(").*?"|(').*?')y"#),
        (r"(a|ab)(b*)\1?", "(?|(a)(b*)a?|(ab)(b*)(?:ab)?)"),
        (r"(a{1,2}?)\1", "(?|(a)a|(aa)aa)"),
        (r"(a|b).*(c|d)\1\2", "(?|(a).*(?|(c)ac|(d)ad)|(b).*(?|(c)bc|(d)bd))"),
        (r"(a)??(?:\1|b)", "b|(a)[ab]"),
        (r"(?:([ab])\1)+", "(?|(a)a|(b)b)+"),
        (r"(?=(a|ab))\1", "(a)"),
        (r"(?i)<(b|em)>.*?</\1>", "(?i)<(?|(b)>.*?</b|(em)>.*?</em)>"),
        (r"(?J)(?:(?<n>a)|(?<n>b))\k<n>", "(a)a|(b)b"),
    ] {
        let [pattern, cases] = [pattern, cases].map(|text| Pattern::parse(text, Pcre).unwrap());
        assert_eq!(pattern.compare_captures(&cases).unwrap().map(|found| found.to_string()), None);
    }
}

#[test]
fn an_unset_group_is_what_its_engine_makes_of_it() {
    for (syntax, pattern, strings) in [
        (JavaScript, r"(a)?b\1", "aba|b"),
        (Python, r"(a)?b\1", "aba"),
        (JavaScript, r"\1(a\1)", "a"),
        (Java, r"\1?(a)\2?", "a"),
        (JavaScript, r"(?:(a)|b)+\1", "[ab]*(aa|b)"),
        (Pcre, r"(a|b)+\1", "[ab]*(aa|bb)"),
    ] {
        let strings = Language::parse(strings, Syntax::Rust).unwrap();
        let relation = Language::parse(pattern, syntax).unwrap().relation(&strings);
        assert_eq!(relation, Ok(Relation::Equal), "{pattern}");
    }
}

#[test]
fn cases_in_another_order_give_strings_but_no_matches() {
    for pattern in [r"(.*(a|b))\2", r"(a|b)+\1"] {
        assert!(Language::parse(pattern, Pcre).is_ok());
        assert_eq!(Pattern::parse(pattern, Pcre).unwrap_err().kind(), ErrorKind::Unsupported);
    }
}

#[test]
fn a_group_may_have_256_strings_and_case_does_not_count() {
    assert!(Language::parse(r"([0-9a-f]{2})\1", Python).is_ok());
    assert!(Language::parse(r"(?i)(blockquote|[0-9]{2})\1", Python).is_ok());
    let error = Language::parse(r"([0-9a-f]{2}|x)\1", Python).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unsupported);
}
