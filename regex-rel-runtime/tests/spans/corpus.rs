//! Real edits and real patterns, from the folder that `REGEX_REL_CORPUS` names.

use regex_rel_runtime::__private::{Level, SYNTAXES, searches};
use regex_rel_runtime::{Language, Mode, Options, Pattern, Syntax};
use serde_json::Value;

fn rows(file: &str) -> Vec<Value> {
    let path = format!("{}/{file}", std::env::var("REGEX_REL_CORPUS").unwrap());
    std::fs::read_to_string(path).unwrap().lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn real_edits_are_decided_and_no_known_witness_is_missed() {
    let (mut readable, mut decided) = (0, [0; 2]);
    // Every third keeps this short. The benchmark takes them all.
    for row in rows("edits/edits.jsonl").iter().step_by(3) {
        let syntax =
            SYNTAXES.into_iter().find(|syntax| row["syntax"] == syntax.to_string()).unwrap();
        let texts = ["left", "right"].map(|side| row[side].as_str().unwrap());
        let search = Options::new().mode(Mode::Search);
        readable += usize::from(
            texts.iter().all(|text| Language::parse_with(text, syntax, search).is_ok()),
        );
        let [Ok(left), Ok(right)] = texts.map(|text| Pattern::parse(text, syntax)) else {
            continue;
        };
        for (at, level) in Level::ALL.into_iter().enumerate() {
            let Ok(found) = level.compare(&left, &right) else { continue };
            let has_witness =
                ["span_witness", "groups_witness"][..=at].iter().any(|key| row[key].is_string());
            assert!(found.is_some() || !has_witness, "{level:?} of {row}");
            decided[at] += 1;
        }
        // The witnesses are the engines' own, so they check the backtracker too.
        if let Some(witness) = row["span_witness"].as_str().or(row["groups_witness"].as_str()) {
            let [one, other] =
                [&left, &right].map(|side| searches(side, &[witness.to_owned()]).unwrap());
            assert_ne!(one, other, "{row}");
        }
    }
    assert!(decided.iter().all(|&count| 100 * count >= 99 * readable), "{decided:?} of {readable}");
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn most_real_python_patterns_keep_their_captures_in_javascript_and_go() {
    let rows = rows("dialects/python.jsonl");
    let all: Vec<&str> =
        rows.iter().step_by(2).map(|row| row["pattern"].as_str().unwrap()).collect();
    let lacked_by_go = ["(?=", "(?!", "(?<=", "(?<!", "$", r"\b"];
    let plain =
        all.iter().copied().filter(|text| !lacked_by_go.iter().any(|part| text.contains(part)));
    for (texts, to, percent) in
        [(all.clone(), Syntax::JavaScript, 85), (plain.collect(), Syntax::Go, 90)]
    {
        let translate = |text: &&&str| {
            Pattern::parse(text, Syntax::Python).and_then(|it| it.translate(to)).is_ok()
        };
        let served = texts.iter().filter(translate).count();
        assert!(100 * served >= percent * texts.len(), "{served} of {} for {to}", texts.len());
    }
}
