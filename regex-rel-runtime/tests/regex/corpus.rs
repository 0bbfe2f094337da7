//! Real patterns, from the folder that `REGEX_REL_CORPUS` names.

use std::path::Path;

use regex_rel_runtime::__private::Memory;
use serde_json::Value;

use crate::{GROUPS, Twins, chosen, chosen_for, oracle};

fn read(file: &str) -> String {
    let folder = std::env::var_os("REGEX_REL_CORPUS").expect("REGEX_REL_CORPUS is set");
    std::fs::read_to_string(Path::new(&folder).join(file)).expect(file)
}

fn rows(file: &str) -> Vec<Value> {
    read(file).lines().map(|line| serde_json::from_str(line).expect(file)).collect()
}

fn text<'a>(row: &'a Value, field: &str) -> &'a str {
    row[field].as_str().expect(field)
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn the_cases_of_the_regex_crate_agree() {
    for row in rows("search-cases.jsonl") {
        let twins = Twins::new(text(&row, "pattern"));
        twins.agree_on(text(&row, "input"));
        for (name, regex) in &twins.ours {
            assert_eq!(regex.is_match(text(&row, "input")), row["found"], "{row} on {name}");
        }
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn every_real_pattern_builds_and_agrees() {
    for row in [rows("patterns.jsonl"), rows("rust-literals.jsonl")].concat() {
        let pattern = text(&row, "pattern");
        let Ok(theirs) = regex::Regex::new(pattern) else { continue };
        let ours = [("chosen".to_owned(), chosen::<{ 4 * GROUPS }>(pattern))];
        oracle::agree(&theirs, &ours, pattern);
        for member in crate::language(pattern).strings().take(2).flatten() {
            oracle::agree(&theirs, &ours, &member);
            oracle::agree(&theirs, &ours, &format!("é {member} {member}{member}\n"));
        }
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn the_workloads_build_and_agree() {
    for row in rows("search-workloads.jsonl") {
        let haystack = read(&format!("haystacks/{}", text(&row, "haystack")));
        let (twins, lines) = (Twins::new(text(&row, "pattern")), haystack.lines());
        let matching = lines.clone().filter(|line| twins.theirs.is_match(line)).take(5);
        let sample: Vec<_> = lines.take(5).chain(matching).collect();
        sample.iter().for_each(|line| twins.agree_on(line));
        twins.agree_on(&sample.join("\n"));
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn the_rule_lists_build_and_agree() {
    let mut haystacks = std::collections::HashMap::new();
    for row in [rows("rule-lists.jsonl"), rows("cliffs.jsonl")].concat() {
        let (pattern, file) =
            (text(&row, "pattern"), format!("haystacks/{}", text(&row, "haystack")));
        let haystack = haystacks.entry(file).or_insert_with_key(|file| read(file));
        let theirs = regex::RegexBuilder::new(pattern).size_limit(1 << 30).build().expect(pattern);
        let ours = [("chosen".to_owned(), chosen::<{ 2 * GROUPS }>(pattern))];
        let lines = haystack.lines().filter(|line| line.len() < 1000).step_by(7).take(200);
        let matching = lines.clone().filter(|line| theirs.is_match(line));
        for line in lines.take(1).chain(matching.take(1)) {
            oracle::agree(&theirs, &ours, line);
        }
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn the_rules_of_a_secret_scanner_build_as_one_alternation() {
    let rules = rows("rule-lists.jsonl").into_iter().filter(|row| row["list"] == "noseyparker");
    let rules: Vec<_> = rules.map(|row| format!("(?:{})", text(&row, "pattern"))).collect();
    let pattern = rules.join("|");
    let theirs = regex::RegexBuilder::new(&pattern).size_limit(1 << 30).build().unwrap();
    let ours = [Memory::Virtual, Memory::Scarce]
        .map(|memory| (format!("{memory:?}"), chosen_for::<{ 2 * GROUPS }>(memory, &pattern)));
    let text = format!("token = ghp_{}; psexec -u me -p word", "x".repeat(36));
    assert_eq!(theirs.find_iter(&text).count(), 2);
    oracle::agree(&theirs, &ours, &text);
}
