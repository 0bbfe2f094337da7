//! Look-around, against its definition and against fancy-regex.

use proptest::prelude::*;
use regex_rel_runtime::__private::matcher_tables;
use regex_rel_runtime::{Language, Mode, Options, Reach, Relation, Rules, Syntax};

use crate::support::definition::Tree;
use crate::support::inputs::every_string;
use crate::support::patterns::{modes, trees};
use crate::support::{check_tactics, rust, seeded, witnesses};

fn parse(pattern: &str, mode: Mode) -> Language {
    Language::parse_with(pattern, Syntax::Fancy, Options::new().mode(mode).limit(2)).unwrap()
}

fn fancy(pattern: &str) -> Language {
    parse(pattern, Mode::Whole)
}

/// Whether fancy-regex gives each look-behind of `tree` its full meaning: that needs one length.
fn has_fixed_behinds(tree: &Tree) -> bool {
    fn length(tree: &Tree) -> Option<usize> {
        match tree {
            Tree::Leaf("" | "^" | "$" | r"\b" | r"\B") | Tree::Around(..) => Some(0),
            Tree::Leaf(_) => Some(1),
            Tree::Concat(parts) => parts.iter().map(length).sum(),
            Tree::Either(parts) => parts.iter().map(length).reduce(|a, b| a.filter(|_| a == b))?,
            Tree::Repeat(body, min, max) => Some(length(body)? * max.filter(|max| max == min)?),
        }
    }
    match tree {
        Tree::Leaf(_) => true,
        Tree::Concat(parts) | Tree::Either(parts) => parts.iter().all(has_fixed_behinds),
        Tree::Around(kind, body) if kind.starts_with('<') && length(body).is_none() => false,
        Tree::Around(_, body) | Tree::Repeat(body, ..) => has_fixed_behinds(body),
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn matchers_follow_the_definition(tree in trees(), mode in modes()) {
        let matcher = parse(&tree.to_string(), mode).matcher().unwrap();
        for text in every_string("ab ", 5).iter().chain(&every_string("a\n", 3)) {
            prop_assert_eq!(matcher.is_match(text), tree.has(text, mode), "{} on {:?}", tree, text);
        }
    }

    #[test]
    fn verdicts_follow_the_definition(parts in prop::array::uniform3(trees()), mode in modes()) {
        let [shared, left, right] = parts;
        let trees = [left, right].map(|own| Tree::Concat(vec![own, shared.clone()]));
        let [left, right] = trees.each_ref().map(|tree| parse(&tree.to_string(), mode));
        let sides = |text: &str| (trees[0].has(text, mode), trees[1].has(text, mode));
        let (found, texts) = (left.compare(&right).unwrap(), every_string("ab ", 4));
        for (witness, shown) in witnesses(&found) {
            prop_assert!(witness.is_none_or(|witness| sides(witness) == shown), "{:?}", witness);
            if let Some(shortest) = texts.iter().find(|text| sides(text) == shown) {
                prop_assert!(witness.is_some_and(|witness| witness.chars().count() <= shortest.len()));
            }
        }
        prop_assert_eq!(left.relation(&right), Ok(found.relation()));
        check_tactics(&left, &right, found.left_only(), &|text| sides(text) == (true, false));
    }

    #[test]
    fn matchers_agree_with_fancy_regex(
        tree in trees().prop_filter("a look-behind of several lengths", has_fixed_behinds),
        mode in modes(),
    ) {
        let anchored = if mode == Mode::Whole { format!(r"\A(?:{tree})\z") } else { tree.to_string() };
        let oracle = fancy_regex::Regex::new(&anchored).unwrap();
        let matcher = parse(&tree.to_string(), mode).matcher().unwrap();
        for text in every_string("ab ", 4) {
            // It gives up on some loops around nothing.
            if let Ok(expected) = oracle.is_match(&text) {
                prop_assert_eq!(matcher.is_match(&text), expected, "{} on {:?}", tree, text);
            }
        }
    }
}

#[test]
fn a_password_policy_is_its_clauses() {
    let policy =
        Language::parse(r"(?=.*[0-9])(?=.*[a-z])(?!.*password).{8,64}", Syntax::Fancy).unwrap();
    let clauses = [".*[0-9].*", ".*[a-z].*", ".{8,64}"]
        .map(rust)
        .into_iter()
        .reduce(|a, b| a.intersection(&b));
    let clauses = clauses.unwrap().difference(&rust(".*password.*"));
    assert_eq!(policy.relation(&clauses), Ok(Relation::Equal));
    assert!(matcher_tables(&policy).is_ok());
    let matcher = policy.matcher().unwrap();
    assert_eq!(
        ["passw0rd", "password1", "a1", "abcdefgh"].map(|text| matcher.is_match(text)),
        [true, false, false, false]
    );
}

#[test]
fn look_around_sees_only_its_own_operand() {
    assert_eq!(
        fancy("a(?!b)").concat(&fancy("(?<!a)b")).relation(&rust("ab")),
        Ok(Relation::Equal)
    );
    assert_eq!(fancy("(?<!a)a").repeat(2..=2).relation(&rust("aa")), Ok(Relation::Equal));
}

#[test]
fn any_number_of_look_behinds_is_told_apart() {
    let letters = || ('a'..='z').chain('A'..='Z').chain('一'..='丠');
    for (behind, stem) in [("", ""), ("-", "-")] {
        let twice: Vec<_> = letters().map(|c| format!("(?<={behind}{c}){c}")).collect();
        let spelled: Vec<_> = letters().map(|c| format!("{stem}{c}{c}")).collect();
        let found = parse(&twice.join("|"), Mode::Search)
            .relation(&parse(&spelled.join("|"), Mode::Search));
        assert_eq!(found, Ok(Relation::Equal));
    }
}

#[test]
fn rules_may_look_around() {
    let rules = Rules::new(["(?!admin)a[a-z]*", "admin[a-z]*", "a[a-z]*(?<=n)"].map(fancy));
    let reach: Result<Vec<_>, _> = rules.reach().collect();
    let wins = |text: &str| Reach::Reachable(text.into());
    assert_eq!(reach, Ok(vec![wins("a"), wins("admin"), Reach::Shadowed(vec![0, 1])]));
}

#[test]
fn look_around_nests_without_recursion() {
    let test = || {
        for opening in ["(?=", "(?<=", "(?!", "(?<!"] {
            let nested = fancy(&format!("a{}a{}a", opening.repeat(900), ")".repeat(900)));
            assert_eq!(nested.relation(&rust("aa")), Ok(Relation::Equal), "{opening}");
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(test).unwrap().join().unwrap();
}

#[test]
fn a_character_may_be_two_units_of_utf16() {
    let javascript = |pattern| Language::parse(pattern, Syntax::JavaScript).unwrap();
    for (pattern, same) in [
        ("[^]{2}", r"[\x00-\x{FFFF}]{2}|[\x{10000}-\x{10FFFF}]"),
        (r"\uD83D[^]", r"[\x{1F400}-\x{1F7FF}]"),
        (r"[\uD800\uD801](?<!\uD800)\uDC05a?", r"\x{10405}a?"),
        (r"(?=[^]\uDE00)[\uD83D\uD83E][^]", r"[\x{1F600}\x{1FA00}]"),
    ] {
        let (units, characters) = (javascript(pattern), rust(same));
        assert_eq!(units.relation(&characters), Ok(Relation::Equal), "{pattern}");
        check_tactics(&characters, &units, None, &|_| false);
        check_tactics(&units, &characters, None, &|_| false);
    }
}
