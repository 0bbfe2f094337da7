//! Real patterns of five engines, from the folder that `REGEX_REL_CORPUS` names, translated.

use std::path::PathBuf;

use regex_rel_runtime::{Language, Mode, Options, Syntax};
use serde_json::Value;

use crate::oracle;

const DIALECTS: [Syntax; 5] =
    [Syntax::JavaScript, Syntax::Python, Syntax::Pcre, Syntax::Java, Syntax::Go];

fn rows(dialect: Syntax) -> Vec<Value> {
    let folder = std::env::var_os("REGEX_REL_CORPUS").expect("REGEX_REL_CORPUS names the corpus");
    let path = PathBuf::from(folder).join(format!("dialects/{dialect}.jsonl"));
    std::fs::read_to_string(path).unwrap().lines().map(|line| line.parse().unwrap()).collect()
}

/// What became of one accepted pattern.
struct Outcome {
    looks_around: bool,
    /// The length of its translation over its own.
    growth: Option<f64>,
}

/// Translates every pattern. `regex` and fancy-regex must answer as the source's engine did.
fn translate_all(target: Syntax, mode: Mode) -> Vec<Outcome> {
    let mut outcomes = Vec::new();
    for (dialect, row) in DIALECTS
        .iter()
        .flat_map(|&dialect| rows(dialect).into_iter().map(move |row| (dialect, row)))
    {
        let pattern = row["pattern"].as_str().unwrap();
        let Ok(language) = Language::parse_with(pattern, dialect, Options::new().mode(mode)) else {
            continue;
        };
        let written = language.to_pattern(target, mode).ok();
        if let (Some(written), Syntax::Rust | Syntax::Fancy) = (&written, target) {
            let has = oracle(written, target, mode);
            for case in row["cases"].as_array().unwrap() {
                let (input, answer) =
                    (case[0].as_str().unwrap(), &case[1 + usize::from(mode == Mode::Whole)]);
                assert_eq!(
                    Some(has(input)),
                    answer.as_bool(),
                    "{pattern} as {written} on {input:?}"
                );
            }
        }
        let length = |text: &str| text.chars().count().max(1) as f64;
        let mut features = row["features"].as_array().unwrap().iter();
        outcomes.push(Outcome {
            looks_around: features.any(|feature| feature.as_str().unwrap().starts_with("look")),
            growth: written.map(|written| length(&written) / length(pattern)),
        });
    }
    outcomes
}

fn share_translated<'a>(outcomes: impl Iterator<Item = &'a Outcome>) -> f64 {
    let translated: Vec<bool> = outcomes.map(|outcome| outcome.growth.is_some()).collect();
    translated.iter().filter(|&&is_translated| is_translated).count() as f64
        / translated.len() as f64
}

fn check(target: Syntax) {
    for mode in [Mode::Search, Mode::Whole] {
        let outcomes = translate_all(target, mode);
        let mut growths: Vec<f64> = outcomes.iter().filter_map(|outcome| outcome.growth).collect();
        growths.sort_by(f64::total_cmp);
        let (all, median) = (share_translated(outcomes.iter()), growths[growths.len() / 2]);
        let looking = share_translated(outcomes.iter().filter(|outcome| outcome.looks_around));
        let summary = format!(
            "{target}, {mode:?}: {all:.4} of {}, {looking:.4} with look-around, growth {median:.2}",
            outcomes.len()
        );
        println!("{summary}");
        assert!(
            outcomes.len() > 7_000 && all >= 0.97 && looking >= 0.8 && median < 1.5,
            "{summary}"
        );
    }
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn real_patterns_translate_to_rust() {
    check(Syntax::Rust);
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn real_patterns_translate_to_javascript() {
    check(Syntax::JavaScript);
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn real_patterns_translate_to_fancy() {
    check(Syntax::Fancy);
}
