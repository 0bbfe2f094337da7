//! Verdicts and witnesses, against brute force and against a product of DFAs.

use std::collections::{HashSet, VecDeque};
use std::hash::{BuildHasher, RandomState};

use proptest::prelude::*;
use regex_rel_runtime::{Comparison, Dfa, Mode, Relation, judge};

use crate::support::inputs::{VARIED, every_string};
use crate::support::patterns::{
    any_pattern, counters, modes, near_counters, plain, related, two_letters,
};
use crate::support::{Twin, check_tactics, confirmed, rust, seeded, witnesses};

/// No string of `texts` shows something that has no witness, or shows it in fewer characters. Every
/// tactic agrees.
fn check_by_brute_force(left: &Twin, right: &Twin, texts: &[String]) -> Comparison {
    let found = confirmed(left, right);
    for (kept, excluded, witness) in
        [(left, right, found.left_only()), (right, left, found.right_only())]
    {
        let escapes = |text: &str| kept.has(text) && !excluded.has(text);
        check_tactics(&kept.language, &excluded.language, witness, &escapes);
    }
    for text in texts {
        let sides = (left.has(text), right.has(text));
        for (witness, _) in witnesses(&found).into_iter().filter(|&(_, shown)| shown == sides) {
            let is_as_short = witness.is_some_and(|w| w.chars().count() <= text.chars().count());
            assert!(is_as_short, "{text:?} beats {witness:?}");
        }
    }
    found
}

/// The plain twin of the search: the length of the shortest string with these memberships.
fn product_distance(left: &Dfa, right: &Dfa, sides: (bool, bool)) -> Option<usize> {
    let start = (left.start(), right.start());
    let (mut seen, mut queue) = (HashSet::from([start]), VecDeque::from([(start, 0)]));
    while let Some(((p, q), depth)) = queue.pop_front() {
        if (left.is_accepting(p), right.is_accepting(q)) == sides {
            return Some(depth);
        }
        let next = "abc".chars().map(|c| (left.next_state(p, c), right.next_state(q, c)));
        queue.extend(next.filter(|&pair| seen.insert(pair)).map(|pair| (pair, depth + 1)));
    }
    None
}

fn check_dfas(left: &Twin, right: &Twin, found: &Comparison) -> (Dfa, Dfa) {
    let (left, right) = (left.language.dfa().unwrap(), right.language.dfa().unwrap());
    assert_eq!(left == right, found.relation() == Relation::Equal);
    let hasher = RandomState::new();
    assert!(left != right || hasher.hash_one(&left) == hasher.hash_one(&right));
    (left, right)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_patterns_agree_with_brute_force((left, right) in related(any_pattern()), mode in modes()) {
        let (left, right) = (Twin::new(&left, mode), Twin::new(&right, mode));
        let found = check_by_brute_force(&left, &right, &every_string(VARIED, 3));
        check_dfas(&left, &right, &found);
    }

    #[test]
    fn two_letters_agree_with_brute_force((left, right) in related(two_letters()), mode in modes()) {
        let (left, right) = (Twin::new(&left, mode), Twin::new(&right, mode));
        let found = check_by_brute_force(&left, &right, &every_string("ab", 9));
        check_dfas(&left, &right, &found);
    }

    #[test]
    fn classes_may_span_several_words((left, right) in related(any_pattern()), mode in modes()) {
        // An alternative with no string, whose characters each get a class.
        let padding: String = (' '..='~').chain('¡'..='ÿ').collect();
        let padded = format!("(?:{left})|[a&&b]{}", regex::escape(&padding));
        let (left, right) = (Twin::new(&padded, mode), Twin::new(&right, mode));
        let found = check_by_brute_force(&left, &right, &every_string(VARIED, 2));
        check_dfas(&left, &right, &found);
    }

    #[test]
    fn the_shortcut_for_plain_letters_agrees_with_the_search((left, right) in related(plain())) {
        confirmed(&Twin::new(&left, Mode::Whole), &Twin::new(&right, Mode::Whole));
    }

    #[test]
    fn counters_agree_with_a_product_of_dfas((left, right) in related(counters())) {
        let (left, right) = (Twin::new(&left, Mode::Whole), Twin::new(&right, Mode::Whole));
        let found = check_by_brute_force(&left, &right, &every_string("abc", 6));
        prop_assume!(left.language.dfa().is_ok() && right.language.dfa().is_ok());
        let (left, right) = check_dfas(&left, &right, &found);
        for (witness, sides) in witnesses(&found) {
            prop_assert_eq!(witness.map(str::len), product_distance(&left, &right, sides));
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn each_tactic_heeds_every_bound_of_a_counter((left, right) in near_counters()) {
        let (left, right) = (rust(&left), rust(&right));
        let (left_dfa, right_dfa) = (left.dfa().unwrap(), right.dfa().unwrap());
        let has = |dfa: &Dfa, text: &str| {
            dfa.is_accepting(text.chars().fold(dfa.start(), |state, c| dfa.next_state(state, c)))
        };
        let found = left.compare(&right).unwrap();
        let shortest = product_distance(&left_dfa, &right_dfa, (true, false));
        prop_assert_eq!(found.left_only().map(str::len), shortest);
        check_tactics(&left, &right, found.left_only(), &|text| has(&left_dfa, text) && !has(&right_dfa, text));
    }
}

#[test]
fn the_shortcut_hands_over_at_its_bounds() {
    for letters in 60..70 {
        assert_eq!(judge(&"a".repeat(letters), &"a?".repeat(letters)), Ok(Relation::Subset));
    }
    for distance in 4..12 {
        let end = "(a|b)".repeat(distance);
        let (left, right) = (format!("(a|b)*a{end}"), format!("(a*b*)*a{end}"));
        assert_eq!(judge(&left, &right), Ok(Relation::Equal));
        assert_eq!(judge(&format!("{left}|{}", "b".repeat(20)), &right), Ok(Relation::Superset));
    }
}

#[test]
fn witnesses_are_readable() {
    let left_only =
        |left, right| rust(left).compare(&rust(right)).unwrap().left_only().map(String::from);
    for (left, right, expected) in [
        (".", "[a-z]", "A"),
        (".", "[[:alpha:]]", "0"),
        (".", r"\w", "!"),
        (r"\s", "x", " "),
        (r"\d", "[0-9]", "\u{660}"),
        (r"[^\x00-\x7F]", "x", "¡"),
        // A line feed would get past the right sooner, but it is not the reason.
        ("(?s)..", ".x", "aa"),
    ] {
        assert_eq!(left_only(left, right).as_deref(), Some(expected), "{left} against {right}");
    }
}

#[test]
fn incomparable_is_not_disjoint() {
    let (left, right) = (rust("[m-r]"), rust("[p-z]"));
    assert_eq!(left.relation(&right), Ok(Relation::Incomparable));
    assert_eq!(left.is_disjoint(&right), Ok(false));
    assert_eq!(rust("[a&&b]").relation(&rust(r"a\bb")), Ok(Relation::Equal));
}

#[test]
fn a_dfa_has_its_dead_state_and_no_surrogates() {
    let states = |pattern| rust(pattern).dfa().unwrap().states().len();
    assert_eq!([r"\w{1,64}", "(a|b)*", "(?s).*", "[a&&b]", ""].map(states), [66, 2, 1, 1, 2]);

    let dfa = rust(r"[\x00-\x{D7FF}]").dfa().unwrap();
    let edges: Vec<_> =
        dfa.transitions(dfa.start()).map(|(range, to)| (range, to.index())).collect();
    assert_eq!(edges, [('\0'..='\u{D7FF}', 1), ('\u{E000}'..=char::MAX, 2)]);
    assert_eq!(rust(r"[\x00-\x{D7FF}]|[\x{E000}-\x{10FFFF}]").dfa(), rust("(?s).").dfa());
}

#[test]
fn an_alphabet_may_have_thousands_of_classes() {
    let letters: Vec<String> = ('一'..).take(3000).map(|c| format!("{c}{c}")).collect();
    let (all, fewer) = (letters.join("|"), letters[1..].join("|") + r"|\b\w");
    let found = confirmed(&Twin::new(&all, Mode::Whole), &Twin::new(&fewer, Mode::Whole));
    assert_eq!((found.left_only(), found.right_only()), (Some("一一"), Some("a")));
    let matcher = rust(&all).matcher().unwrap();
    assert!(letters.iter().all(|word| matcher.is_match(word)) && !matcher.is_match("一丁"));
}
