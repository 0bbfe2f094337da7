//! Listing a language's strings.

use proptest::prelude::*;
use regex_rel_runtime::Mode;

use crate::support::inputs::every_string;
use crate::support::patterns::{any_pattern, two_letters};
use crate::support::{Twin, rust, seeded};

fn first(pattern: &str, count: usize) -> Vec<String> {
    rust(pattern).strings().take(count).map(Result::unwrap).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn strings_are_those_of_brute_force_in_order(pattern in prop_oneof![two_letters(), any_pattern()]) {
        let twin = Twin::new(&pattern, Mode::Whole);
        let expected: Vec<_> = every_string("ab é", 5).into_iter().filter(|text| twin.has(text)).collect();
        let listed = twin.language.intersection(&rust("[ab é]{0,5}")).strings();
        prop_assert_eq!(listed.collect::<Result<Vec<_>, _>>(), Ok(expected));
    }
}

#[test]
fn a_finite_language_ends() {
    assert_eq!(first("[0Ab]|", 9), ["", "b", "A", "0"]);
    assert_eq!(first(r"x|a+\bb", 9), ["x"]);
    assert_eq!(first("[a&&b]", 9), [""; 0]);
    assert_eq!(rust("(?s).").strings().count(), ('\0'..=char::MAX).count());
}

#[test]
fn strings_come_without_a_dfa() {
    assert_eq!(first("(a|b)*a(a|b){40}", 2), ["a".repeat(41), "a".repeat(40) + "b"]);
    assert_eq!(first("(a{1000})*", 3).iter().map(String::len).collect::<Vec<_>>(), [0, 1000, 2000]);
}
