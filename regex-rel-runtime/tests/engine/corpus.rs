//! Real patterns with known answers, from the folder that `REGEX_REL_CORPUS` names.
//!
//! The data is not ours to ship, so these tests are ignored unless asked for.

use std::path::PathBuf;

use regex_rel_runtime::{Comparison, Language, Mode, Options, Reach, Rules, Syntax};
use serde_json::Value;

use crate::support::{Twin, confirmed, witnesses};

fn read(name: &str) -> String {
    let folder = std::env::var_os("REGEX_REL_CORPUS").expect("REGEX_REL_CORPUS names the corpus");
    std::fs::read_to_string(PathBuf::from(folder).join(name)).expect(name)
}

fn rows(name: &str) -> Vec<Value> {
    let rows: Vec<Value> = read(name).lines().map(|line| line.parse().unwrap()).collect();
    assert!(!rows.is_empty());
    rows
}

fn text<'a>(row: &'a Value, key: &str) -> &'a str {
    row[key].as_str().unwrap()
}

fn check_answers(row: &Value, found: &Comparison) {
    assert_eq!(found.relation().to_string(), text(row, "relation"), "{row}");
    for ((witness, _), key) in witnesses(found).into_iter().zip(["left_only", "right_only", "both"])
    {
        let length = |witness: &str| witness.chars().count();
        assert_eq!(witness.map(length), row[key].as_str().map(length), "{key} of {row}");
    }
}

fn confirmed_row(row: &Value) -> Comparison {
    let [left, right] = ["left", "right"].map(|side| Twin::new(text(row, side), Mode::Whole));
    confirmed(&left, &right)
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn textbook_pairs() {
    for row in rows("textbook-pairs.jsonl") {
        let [left, right] = ["left", "right"].map(|side| {
            let pattern = text(&row, side);
            // `regex` has no `E`, and reads a `?` after another operator as laziness.
            let twin = Twin::new(&pattern.replace('?', "{0,1}").replace('E', "(?:)"), Mode::Whole);
            Twin { language: Language::parse(pattern, Syntax::Textbook).unwrap(), ..twin }
        });
        check_answers(&row, &confirmed(&left, &right));
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn real_pairs() {
    for row in rows("real-pairs.jsonl") {
        check_answers(&row, &confirmed_row(&row));
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn hard_real_pairs() {
    for row in rows("hard-real-pairs.jsonl") {
        confirmed_row(&row);
    }
}

fn language(expression: &Value) -> Language {
    let all = |key: &str, join: fn(&Language, &Language) -> Language| {
        expression[key].as_array()?.iter().map(language).reduce(|a, b| join(&a, &b))
    };
    let pattern = |key: &str, mode| {
        let options = Options::new().mode(mode);
        Some(Language::parse_with(expression[key].as_str()?, Syntax::Rust, options).unwrap())
    };
    let count = |key: &str| expression[key].as_u64().map(|count| u32::try_from(count).unwrap());
    let repeated = |body| {
        let (body, min) = (language(body), count("min").unwrap());
        count("max").map_or(body.repeat(min..), |max| body.repeat(min..=max))
    };
    (pattern("re", Mode::Whole).or_else(|| pattern("search", Mode::Search)))
        .or_else(|| all("and", Language::intersection))
        .or_else(|| all("or", Language::union))
        .or_else(|| all("cat", Language::concat))
        .or_else(|| expression.get("not").map(|operand| language(operand).complement()))
        .or_else(|| expression.get("repeat").map(repeated))
        .unwrap()
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn boolean_and_stubborn_questions() {
    for row in [rows("boolean.jsonl"), rows("stubborn.jsonl")].concat() {
        let name = text(&row, "name");
        if let Some(is_empty) = row["empty"].as_bool() {
            assert_eq!(language(&row["expr"]).is_empty(), Ok(is_empty), "{name}");
        } else {
            let relation = language(&row["left"]).relation(&language(&row["right"]));
            assert_eq!(relation.expect(name).to_string(), text(&row, "relation"), "{name}");
        }
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn search_cases() {
    for row in rows("search-cases.jsonl") {
        let options = Options::new().mode(Mode::Search);
        let language = Language::parse_with(text(&row, "pattern"), Syntax::Rust, options).unwrap();
        assert_eq!(
            language.matcher().unwrap().is_match(text(&row, "input")),
            row["found"],
            "{row}"
        );
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn rule_lists() {
    for name in ["rules-os.txt", "rules-browser.txt"] {
        let twins: Vec<_> = read(name).lines().map(|line| Twin::new(line, Mode::Search)).collect();
        let rules = Rules::new(twins.iter().map(|twin| twin.language.clone()));
        for (rule, reach) in rules.reach().enumerate() {
            match reach.unwrap_or_else(|error| panic!("{name}: rule {rule}: {error}")) {
                Reach::Reachable(example) => {
                    assert_eq!(twins.iter().position(|twin| twin.has(&example)), Some(rule));
                }
                Reach::Shadowed(cover) => {
                    let example = twins[rule].language.strings().next().unwrap().unwrap();
                    assert!(cover.iter().any(|&earlier| twins[earlier].has(&example)));
                }
            }
        }
    }
}
