//! The causes that a failed comparison across dialects names, and the trees that front ends get.

use regex_rel_runtime::__private::{Unit, dialect_note, syntax_tree};
use regex_rel_runtime::Syntax::{Go, Java, JavaScript, Pcre, Python, Rust};
use regex_rel_runtime::{Language, Mode, Options};

#[test]
fn a_known_cause_is_named() {
    #[rustfmt::skip]
    let rows = [
        (("^a$", Python), ("^a$", Rust), Some("in Python, `$` also matches before a final line end")),
        (("^a$", Java), ("^a$", Pcre), Some("in Java, `$` also matches before a final line end")),
        ((r"\d", Rust), ("/[0-9]/", JavaScript), Some(r"in Rust, `\d` matches")),
        ((r"\D", Go), (r"(*UCP)\D", Pcre), Some(r"in PCRE, `\d` matches")),
        ((r"\s", Java), (r"\s", Go), Some(r#"in Java, `\s` matches "\u{b}"; in Go it does not"#)),
        ((r"a\b", Go), (r"a\b", Python), Some(r"in Python, `\b` sees a word character")),
        ((".", Go), ("/./u", JavaScript), Some(r#"in Go, `.` matches "\r""#)),
        (("/^b/m", JavaScript), ("(?m)^b", Go), Some("in JavaScript, `^` matches after")),
        (("/^a$/m", JavaScript), ("(?m)^a$", Rust), Some("in JavaScript, `$` matches before")),
        (("/a$/m", JavaScript), ("a$", Rust), Some("in JavaScript, `$` matches before")),
        (("^..$", JavaScript), ("/^..$/u", JavaScript), None),
        (("^[^a]$", Go), ("^[^a]$", JavaScript), Some("in JavaScript without the `u` flag")),
        (("(?i)k", Go), ("(?i)k", Java), Some("in Go, `k` ignoring case matches")),
        ((r"\d|a$", Python), (r"\d", Rust), None),
        ((r"[.\r]", Go), ("[.]", JavaScript), None),
    ];
    for (has, lacks, expected) in rows {
        let [left, right] = [has, lacks].map(|(pattern, syntax)| {
            Language::parse_with(pattern, syntax, Options::new().mode(Mode::Search)).unwrap()
        });
        let found = left.compare(&right).unwrap();
        let note = dialect_note(
            (has.0, has.1, None),
            (lacks.0, lacks.1, None),
            found.left_only().unwrap(),
        );
        let start = note.as_deref().map(|note| &note[..expected.map_or(note.len(), str::len)]);
        assert_eq!(start, expected, "{has:?} and {lacks:?}: {note:?}");
    }
}

#[test]
fn javascript_is_read_in_code_units_only_where_that_may_matter() {
    let unit = |pattern| syntax_tree(&Language::parse(pattern, JavaScript).unwrap()).unwrap().unit;
    for pattern in [r"^\d+\b", "[^@]+@.+", ".*.+", "(?!a)b", "/^.*$/m", "/./u"] {
        assert_eq!(unit(pattern), Unit::Char, "{pattern}");
    }
    for pattern in [".", ".{2,}", ".+a?.+", "(.+){2}", r"\B", "(?!a).*", r"[\ud800-\udbff]*"] {
        assert_eq!(unit(pattern), Unit::Utf16, "{pattern}");
    }
}
