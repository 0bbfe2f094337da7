//! A translation finds what its source finds, or there is none.

use regex_rel_runtime::__private::{Level, searches, translate_regex};
use regex_rel_runtime::Syntax::{Fancy, Go, Java, JavaScript, Pcre, Python, Rust, Textbook};
use regex_rel_runtime::{ErrorKind, Pattern};

use crate::generate::texts;
use crate::{pairs, pattern};

#[test]
fn groups_names_and_look_ahead_are_kept() {
    for (text, from, to, expected) in [
        (r"(?P<year>[0-9]{4})-([0-9]+?)", Python, Rust, r"(?P<year>[0-9]{4})-([0-9]+?)"),
        (r"(?a)(?P<word>\w+)$", Python, JavaScript, r"/(?<word>\w+)(?=\n?$)/u"),
        (r"Control(?=[^s])", Fancy, Pcre, r"Control(?=[^s])"),
        (r"[a-z]++|[^a-z]", Fancy, Go, r"[a-z]+|[^a-z]"),
        (r"(?>(a+))a?b", Pcre, JavaScript, r"/(a+)a?b/u"),
        (r"(?>(ab|a))b", Pcre, JavaScript, r"/(ab|(?!ab)a)b/u"),
        (r"(?!0)([0-9]+)", Python, Go, r"([1-9]\d*)"),
        (r"x(a*)?", Python, JavaScript, r"/x(?:(a*)|)/u"),
        (r"(?=(a*))b?", Python, JavaScript, r"/(?=(a*))b?/u"),
    ] {
        assert_eq!(pattern(text, from).translate(to).as_deref(), Ok(expected));
    }
}

#[test]
fn what_cannot_be_kept_is_refused_with_its_cause() {
    for (text, from, to, cause) in [
        (r"Control(?=[^s])", Fancy, Rust, "no rust pattern was found with the same captures"),
        (
            "(?:(a)|b)+",
            Python,
            JavaScript,
            r#"group 1 is "a" at 0..1 on the left, and unset on the right"#,
        ),
        ("/./", JavaScript, Go, "splits a surrogate pair"),
        ("(?=(a))b|a", Java, Pcre, "the groups of this Java pattern"),
        (r"(a|b)\1", Python, Rust, "a backreference"),
        ("a", Rust, Textbook, "has no engine"),
    ] {
        let error = pattern(text, from).translate(to).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Unsupported && error.message().contains(cause),
            "{error}"
        );
    }
    let matches_only = translate_regex(&pattern("(?:(a)|b)+", Python), JavaScript, Level::Matches);
    assert_eq!(matches_only.as_deref(), Ok("/(?:a|b)+/u"));
}

#[test]
fn generated_patterns_find_the_same_in_every_target() {
    let (syntaxes, texts) = ([Rust, Fancy, JavaScript, Python, Pcre, Java, Go], texts());
    let (mut tried, mut written) = (0, 0);
    for from in syntaxes {
        for ([text, _], to) in pairs(from, 70).iter().zip(syntaxes.into_iter().cycle()) {
            let Ok(source) = Pattern::parse(text, from) else { continue };
            tried += 1;
            if let Ok(result) = source.translate(to) {
                assert_eq!(
                    searches(&pattern(&result, to), &texts),
                    searches(&source, &texts),
                    "{text} as {result}"
                );
                written += 1;
            }
        }
    }
    assert!(2 * written > tried, "{written} of {tried}");
}
