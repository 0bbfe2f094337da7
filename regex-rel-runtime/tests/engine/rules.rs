//! The checks on rule lists, against trying each rule in turn.

use proptest::prelude::*;
use regex_rel_runtime::__private::{classify, classify_prefix, load_matcher, rule_tables};
use regex_rel_runtime::{ErrorKind, Language, Reach, Rules};

use crate::support::inputs::every_string;
use crate::support::patterns::{any_pattern, modes, two_letters};
use crate::support::{Twin, rust, seeded};

fn lists() -> impl Strategy<Value = Vec<(String, regex_rel_runtime::Mode)>> {
    prop::collection::vec((prop_oneof![3 => two_letters(), 1 => any_pattern()], modes()), 0..6)
}

fn union(twins: &[Twin], indices: impl Iterator<Item = usize>) -> Language {
    indices.fold(rust("[a&&b]"), |all, index| all.union(&twins[index].language))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_first_rule_that_matches_wins(list in lists()) {
        let twins: Vec<_> = list.iter().map(|(pattern, mode)| Twin::new(pattern, *mode)).collect();
        let rules = Rules::new(twins.iter().map(|twin| twin.language.clone()));
        let winner = |text: &str| twins.iter().position(|twin| twin.has(text));
        let texts = every_string("abé", 5);

        let matcher = load_matcher(rule_tables(&rules).unwrap().leak(), None, 0);
        for text in texts.iter().cloned().chain(["a".repeat(300), "ab".repeat(500)]) {
            let mut prefixes = (0..=text.len()).rev().filter_map(|len| text.get(..len));
            let longest = prefixes.find_map(|prefix| Some((winner(prefix)?, prefix.len())));
            prop_assert_eq!(classify(&matcher, &text), winner(&text), "{:?}", text);
            prop_assert_eq!(classify_prefix(&matcher, &text), longest, "{:?}", text);
        }

        for (rule, reach) in rules.reach().enumerate() {
            let shortest = texts.iter().find(|text| winner(text) == Some(rule));
            match reach.unwrap() {
                Reach::Reachable(example) => {
                    prop_assert_eq!(winner(&example), Some(rule));
                    prop_assert!(shortest.is_none_or(|s| example.chars().count() <= s.chars().count()));
                }
                Reach::Shadowed(cover) => {
                    let is_covered_without = |left_out| {
                        let rest = cover.iter().copied().filter(|&earlier| earlier != left_out);
                        twins[rule].language.is_subset(&union(&twins, rest)).unwrap()
                    };
                    prop_assert_eq!(shortest, None);
                    prop_assert!(is_covered_without(rule));
                    prop_assert!(cover.iter().all(|&earlier| earlier < rule && !is_covered_without(earlier)));
                }
            }
        }
    }

    #[test]
    fn overlaps_and_gaps_are_those_of_the_algebra(list in lists(), domain in two_letters()) {
        let twins: Vec<_> = list.iter().map(|(pattern, mode)| Twin::new(pattern, *mode)).collect();
        let rules = Rules::new(twins.iter().map(|twin| twin.language.clone()));
        let mut overlaps = rules.overlaps();
        for (earlier, later) in (0..twins.len()).flat_map(|later| (0..later).map(move |e| (e, later))) {
            if !twins[earlier].language.is_disjoint(&twins[later].language).unwrap() {
                let overlap = overlaps.next().unwrap();
                let example = overlap.example().unwrap();
                prop_assert_eq!((overlap.earlier(), overlap.later()), (earlier, later));
                prop_assert!(twins[earlier].has(example) && twins[later].has(example));
            }
        }
        prop_assert_eq!(overlaps.next(), None);

        let (domain, all) = (rust(&domain), union(&twins, 0..twins.len()));
        let expected = domain.compare(&all).unwrap().left_only().map(str::len);
        prop_assert_eq!(rules.uncovered(&domain).unwrap().map(|gap| gap.len()), expected);
    }
}

#[test]
fn a_rule_over_the_limit_costs_only_itself() {
    let rules = Rules::new(["a", "(b{100000}){10000}", "a|b", "b"].map(rust));
    let reach: Vec<_> = rules.reach().map(|reach| reach.map_err(|error| error.kind())).collect();
    let reachable = |example: &str| Ok(Reach::Reachable(example.to_owned()));
    assert_eq!(
        reach,
        [reachable("a"), Err(ErrorKind::Limit), reachable("b"), Ok(Reach::Shadowed(vec![2]))]
    );
}
