//! Real patterns, from the folder that `REGEX_REL_CORPUS` names.

use std::path::Path;

use serde_json::Value;

use crate::{GROUPS, Twins, chosen, oracle};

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
