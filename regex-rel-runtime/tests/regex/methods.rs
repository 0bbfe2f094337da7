//! What the oracle does not ask: traits, panics and the kinds of replacement.

use std::borrow::Cow;
use std::ops::Range;

use regex_rel_runtime::__private::{Memory, regex_stand_in, regex_tables};
use regex_rel_runtime::{Captures, Match, Matches, NoExpand, Regex, Replacer};

use crate::{Twins, chosen, language};

fn date() -> Regex {
    chosen(r"(?<year>\d{4})-(?<month>\d{2})(-\d{2})?")
}

#[test]
fn iterators_outlive_the_regex() {
    fn dates(text: &str) -> Matches<'_> {
        date().find_iter(text)
    }
    fn is_shared<T: Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe>(_: T) {}

    is_shared(date());
    let found: Vec<Match<'_>> = dates("2026-12, 2027-01-31").collect();
    assert_eq!((<&str>::from(found[0]), Range::from(found[1])), ("2026-12", 9..19));
    assert_eq!((found[0].len(), found[0].is_empty()), (7, false));
}

#[test]
fn groups_are_found_by_name_and_number() {
    let found = date().captures("due 2026-12").unwrap();
    assert_eq!((&found["year"], &found[2], found.len()), ("2026", "12", 4));
    assert_eq!(
        [found.get(3), found.get(4), found.get(99), found.name(""), found.name("y")],
        [None; 5]
    );
    assert_eq!((found.iter().len(), date().capture_names().skip(1).len()), (4, 3));
}

#[test]
fn extract_gives_the_groups_that_took_part() {
    let found = chosen::<15>("(a)(b)|(c)(d)").captures("cd").unwrap();
    assert_eq!(found.extract(), ("cd", ["c", "d"]));
}

#[test]
#[should_panic = "whose number varies"]
fn extract_needs_a_fixed_number_of_groups() {
    date().captures("2026-12").unwrap().extract::<2>();
}

#[test]
#[should_panic = "cannot extract 2 groups from a match that has 1"]
fn extract_needs_the_right_number_of_groups() {
    chosen::<15>("(a)").captures("a").unwrap().extract::<2>();
}

#[test]
#[should_panic = "no group at index '3'"]
fn indexing_a_group_that_took_no_part_panics() {
    let _ = &date().captures("2026-12").unwrap()[3];
}

#[test]
#[should_panic = "cannot search from 3 in a haystack of length 1"]
fn a_start_beyond_the_haystack_panics() {
    assert_eq!(date().find_at("a", 2), None);
    date().find_at("a", 3);
}

#[test]
fn every_kind_of_replacer_works() {
    let (regex, text) = (date(), "2026-12 2027-01");
    let template = "$month/$year";
    assert_eq!(regex.replace(text, template), "12/2026 2027-01");
    assert_eq!(regex.replace(text, template.to_owned()), "12/2026 2027-01");
    assert_eq!(regex.replace(text, Cow::from(template)), "12/2026 2027-01");
    assert_eq!(regex.replace_all(text, NoExpand("$1")), "$1 $1");
    assert!(matches!(regex.replace_all("none", template), Cow::Borrowed("none")));

    let mut count = 0;
    let mut numbered = |found: &Captures| {
        count += 1;
        format!("{count}:{}", &found["month"])
    };
    assert_eq!(regex.replace_all(text, numbered.by_ref()), "1:12 2:01");
    assert_eq!(regex.replacen(text, 1, numbered), "3:12 2027-01");
    assert_eq!(regex.replace_all(text, "$month".by_ref()), "12 01");
}

#[test]
fn a_group_that_is_never_tried_counts_as_in_the_regex_crate() {
    for pattern in ["(?<n1>a){0}", "(?<n1>a){0}(b)", "(a)((b)c){0}"] {
        Twins::new(pattern).agree_on("ab");
    }
}

#[test]
fn the_type_has_room_for_every_group() {
    let groups =
        |count| regex_tables(&language(&"(a)".repeat(count)), Memory::Virtual).unwrap().groups;
    assert_eq!([0, 15, 16].map(groups), [15, 15, 16]);
    assert_eq!(regex_stand_in::<15>().as_str(), "");
}
