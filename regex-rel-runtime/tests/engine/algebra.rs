//! The operators, against their definitions over `regex` and against their laws.

use std::collections::BTreeSet;
use std::ops::Bound;

use proptest::prelude::*;
use regex_rel_runtime::{Language, Mode, Relation};

use crate::support::inputs::every_string;
use crate::support::patterns::{any_pattern, modes, two_letters};
use crate::support::{Twin, check_tactics, rust, seeded};

#[derive(Clone, Debug)]
enum Tree {
    Leaf(String, Mode),
    Unary(Box<Tree>),
    Repeat(Box<Tree>, u32, Option<u32>),
    Binary(char, Box<Tree>, Box<Tree>),
}

fn trees(pattern: BoxedStrategy<String>) -> impl Strategy<Value = Tree> {
    (pattern, modes()).prop_map(|(text, mode)| Tree::Leaf(text, mode)).prop_recursive(
        3,
        8,
        2,
        |inner| {
            prop_oneof![
                1 => inner.clone().prop_map(|tree| Tree::Unary(tree.into())),
                1 => (inner.clone(), 0..3u32, prop::option::of(0..3u32))
                    .prop_map(|(tree, min, more)| Tree::Repeat(tree.into(), min, more.map(|more| min + more))),
                4 => (prop::sample::select(&['|', '&', '-', '+'][..]), inner.clone(), inner)
                    .prop_map(|(operator, a, b)| Tree::Binary(operator, a.into(), b.into())),
            ]
        },
    )
}

type Membership = Box<dyn Fn(&str) -> bool>;

/// The language of a tree, and its definition.
fn evaluate(tree: &Tree) -> (Language, Membership) {
    match tree {
        Tree::Leaf(pattern, mode) => {
            let twin = Twin::new(pattern, *mode);
            (twin.language.clone(), Box::new(move |text| twin.has(text)))
        }
        Tree::Unary(operand) => {
            let (language, has) = evaluate(operand);
            (language.complement(), Box::new(move |text| !has(text)))
        }
        &Tree::Repeat(ref operand, min, max) => {
            let (language, has) = evaluate(operand);
            let repeated = max.map_or(language.repeat(min..), |max| language.repeat(min..=max));
            let is_repetition = move |text: &str| {
                let mut ends = BTreeSet::from([0]);
                (0..=max.unwrap_or(min + text.len() as u32)).any(|rounds| {
                    let is_done = rounds >= min && ends.contains(&text.len());
                    let goes_on =
                        |to: &usize| ends.iter().any(|&from| text.get(from..*to).is_some_and(&has));
                    ends = (0..=text.len()).filter(goes_on).collect();
                    is_done
                })
            };
            (repeated, Box::new(is_repetition))
        }
        Tree::Binary(operator, left, right) => {
            let ((a, in_a), (b, in_b)) = (evaluate(left), evaluate(right));
            match operator {
                '|' => (a.union(&b), Box::new(move |text| in_a(text) || in_b(text))),
                '&' => (a.intersection(&b), Box::new(move |text| in_a(text) && in_b(text))),
                '-' => (a.difference(&b), Box::new(move |text| in_a(text) && !in_b(text))),
                _ => {
                    let joined = move |text: &str| {
                        let mut cuts = (0..=text.len()).filter_map(|at| text.split_at_checked(at));
                        cuts.any(|(head, tail)| in_a(head) && in_b(tail))
                    };
                    (a.concat(&b), Box::new(joined))
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn operators_mean_what_they_are_defined_to(tree in trees(any_pattern())) {
        let (language, has) = evaluate(&tree);
        let (matcher, texts) = (language.matcher().unwrap(), every_string("abé \n", 4));
        for text in &texts {
            prop_assert_eq!(matcher.is_match(text), has(text), "{:?}", text);
        }
        let first = language.strings().next().transpose().unwrap();
        prop_assert_eq!(language.is_empty(), Ok(first.is_none()));
        prop_assert_eq!(first.is_none(), language.dfa() == rust("[a&&b]").dfa());
        prop_assert!(first.as_deref().is_none_or(&has));
        if let Some(shortest) = texts.iter().find(|text| has(text)) {
            prop_assert!(first.unwrap().chars().count() <= shortest.chars().count());
        }
    }

    #[test]
    fn every_tactic_decides_operators(operands in prop::array::uniform2(trees(two_letters()))) {
        let [(left, in_left), (right, in_right)] = operands.each_ref().map(evaluate);
        let (found, escapes) = (left.compare(&right).unwrap(), |text: &str| in_left(text) && !in_right(text));
        if let Some(shortest) = every_string("abc", 4).iter().find(|text| escapes(text)) {
            prop_assert!(found.left_only().is_some_and(|witness| witness.len() <= shortest.len()));
        }
        prop_assert_eq!(left.relation(&right), Ok(found.relation()));
        check_tactics(&left, &right, found.left_only(), &escapes);
    }

    #[test]
    fn operators_keep_their_laws(operands in prop::array::uniform3(trees(two_letters()))) {
        let [a, b, c] = operands.map(|tree| evaluate(&tree).0);
        let laws = [
            (a.union(&b).complement(), a.complement().intersection(&b.complement())),
            (a.difference(&b), a.intersection(&b.complement())),
            (a.complement().complement(), a.clone()),
            (a.union(&a.intersection(&b)), a.clone()),
            (a.intersection(&b.union(&c)), a.intersection(&b).union(&c.intersection(&a))),
            (a.concat(&b.union(&c)), a.concat(&b).union(&a.concat(&c))),
            (a.concat(&b).concat(&c), a.concat(&b.concat(&c))),
            (a.union(&a.complement()), rust("(?s).*")),
        ];
        for (law, (left, right)) in laws.into_iter().enumerate() {
            prop_assert_eq!(left.relation(&right), Ok(Relation::Equal), "law {}", law);
            prop_assert_eq!(left.dfa(), right.dfa(), "law {}", law);
        }
        prop_assert_eq!(a.is_subset(&b), Ok(a.union(&b).dfa() == b.dfa()));
        prop_assert_eq!(a.is_disjoint(&b), Ok(a.difference(&b).dfa() == a.dfa()));
    }
}

#[test]
fn assertions_apply_before_operands_are_joined() {
    assert_eq!(rust("a$").concat(&rust("^b")).relation(&rust("ab")), Ok(Relation::Equal));
    assert_eq!(rust(r"a\b").concat(&rust(r"\bb")).relation(&rust("ab")), Ok(Relation::Equal));
}

#[test]
fn a_difference_needs_no_dfa() {
    let (huge, same) = (rust("(a|b)*a(a|b){40}"), rust("(a*b*)*a[ab]{39}(a|b)"));
    assert_eq!(huge.difference(&same).is_empty(), Ok(true));
    assert_eq!(huge.complement().is_disjoint(&same), Ok(true));
}

#[test]
fn a_product_of_loose_patterns_is_decided() {
    let holding = |word: &str| rust(&format!("(?s).*{word}.*"));
    let a = ["aaab", "abba", "bbab", "baaa"]
        .map(holding)
        .into_iter()
        .reduce(|a, b| a.intersection(&b))
        .unwrap();
    let (b, c) =
        (rust("(?s).*[ab]{2}aaa"), rust("[ab]+baa").complement().concat(&rust("(aba{0,3})?")));
    let spread = a.intersection(&b).union(&c.intersection(&a));
    assert_eq!(a.intersection(&b.union(&c)).relation(&spread), Ok(Relation::Equal));

    let odd = "aaabbab".to_owned() + &"b".repeat(20) + "aaab";
    let found = a.intersection(&b.union(&c)).compare(&spread.difference(&rust(&odd))).unwrap();
    assert_eq!((found.left_only(), found.right_only()), (Some(&*odd), None));
}

#[test]
fn a_subtraction_is_needless_only_if_all_of_it_is_excluded_anyway() {
    let [all, b, c] = ["[abc]", "b", "c"].map(rust);
    for (first, second) in [(&b, &c), (&c, &b)] {
        let (wide, narrow) = (all.difference(first), all.difference(first).difference(second));
        assert_eq!(wide.relation(&narrow), Ok(Relation::Superset));
    }
}

#[test]
fn repeat_takes_any_range() {
    let (a, most) = (rust("a"), u32::MAX);
    for (repeated, same) in [
        (a.repeat(..), "a*"),
        (a.repeat(2..), "aaa*"),
        (a.repeat(..3), "a?a?"),
        (a.repeat(..=0), ""),
        (a.repeat(2..2), "[a&&b]"),
        (a.repeat((Bound::Excluded(1), Bound::Included(3))), "aaa?"),
        (a.repeat((Bound::Excluded(most), Bound::Included(most))), "[a&&b]"),
        (rust("a$").repeat(2..=2), "aa"),
        (rust("[a&&b]").repeat(..), ""),
        (a.repeat(..=most).intersection(&rust("a{0,9}")), "a{0,9}"),
        (rust("a?").repeat(most..).intersection(&rust("a{0,9}")), "a{0,9}"),
    ] {
        assert_eq!(repeated.relation(&rust(same)), Ok(Relation::Equal), "{same}");
    }
    assert_eq!(a.repeat(most..=most).is_disjoint(&a.repeat(..most)), Ok(true));
    // The greatest count is a bound like any other, so no limit may pass for equality.
    assert_ne!(a.repeat(..=most).relation(&rust("a*")), Ok(Relation::Equal));
}
