//! `regex!` from the outside. The runtime's tests hold its answers against `regex` in depth.

use regex_rel::{Regex, assert_regex_rel, matcher, patterns, regex};

static DATE: Regex = regex!(r"(?<year>\d{4})-(?<month>\d{2})");

patterns! {
    /// A tag.
    regex TAG = concat!("<", "[a-z]+", ">"), limit = 2;
    regex MANY = "(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)(l)(m)(n)(o)(p)";
}

// A regex stands for the strings in which it finds a match.
assert_regex_rel!(TAG, "(?s).*<[a-z]+>.*", =);

#[test]
fn static_tables_search_as_in_regex() {
    let regexes = [
        DATE,
        TAG,
        regex!("Error|a+?"),
        regex!(r"\b(\w+?)(s)?\b|$"),
        regex!(include_str!("data/ticket.txt"),),
    ];
    let text = "<b>Errors</b> aa größes, due 2026-12 or ٢٠٢٦-٠١: AB-12 <>";
    for ours in regexes {
        let theirs = ::regex::Regex::new(ours.as_str()).unwrap();
        let found: Vec<Vec<_>> = ours
            .captures_iter(text)
            .map(|groups| groups.iter().map(|group| group.map(|it| it.range())).collect())
            .collect();
        let expected: Vec<Vec<_>> = theirs
            .captures_iter(text)
            .map(|groups| groups.iter().map(|group| group.map(|it| it.range())).collect())
            .collect();
        assert!(!found.is_empty() && found == expected, "{ours:?}: {found:?}");
    }
}

#[test]
fn a_type_counts_groups_beyond_fifteen() {
    let many: Regex<16> = MANY;
    assert_eq!(&many.captures("-abcdefghijklmnop").unwrap()[16], "p");
}

#[test]
fn a_name_agrees_with_its_regex() {
    let texts = ["a <b> c", "<B>", ""];
    assert_eq!(texts.map(|text| TAG.is_match(text)), [true, false, false]);
    assert_eq!(texts.map(|text| matcher!(TAG).is_match(text)), [true, false, false]);
}
