//! Generated pairs, against `regex`, fancy-regex, our own `Regex`, and what the dialects' engines said.
//!
//! A file in `recorded` has pairs of patterns, each pattern with a digest of all that its engine
//! found in the [`texts`]. Our backtracker must have the same digest, and then stands in for it.
//!
//! To record anew, let `REGEX_REL_ENGINES` name a program that takes an engine's name and `--groups`,
//! and answers each line `{"pattern", "inputs"}` with `{"groups"}` or `{"error"}`. For each input,
//! `groups` lists what a search finds from each character boundary: null, or each group's span.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use regex_rel_runtime::__private::{Memory, load_regex, regex_tables, searches};
use regex_rel_runtime::{Language, Pattern, Regex, Syntax};
use serde_json::{Value, json};

use crate::generate::texts;
use crate::oracle::{Searches, check};
use crate::{pairs, pattern};

/// Runs `captures_at`, or the like, from each character boundary of each text.
macro_rules! run {
    ($texts:expr, |$text:ident, $start:ident| $captures:expr) => {{
        let search = |$text: &String| -> Searches {
            let starts = (0..=$text.len()).filter(|&at| $text.is_char_boundary(at));
            let spans =
                |$start| Some($captures?.iter().map(|group| Some(group?.range())).collect());
            starts.map(spans).collect()
        };
        $texts.iter().map(search).collect()
    }};
}

/// Checks that `verdicts`, of so many pairs, are many and of both kinds.
fn assert_varied(verdicts: &[bool], pairs: usize, syntax: Syntax) {
    let same = verdicts.iter().filter(|&&is_same| is_same).count();
    assert!(same.min(verdicts.len() - same) > pairs / 4, "{syntax}: {same} of {}", verdicts.len());
}

#[test]
fn rust_pairs_agree_with_the_regex_crate_and_with_our_regex() {
    let (pairs, texts, mut verdicts) = (pairs(Syntax::Rust, 400), texts(), Vec::new());
    for pair in &pairs {
        let patterns = pair.each_ref().map(|text| pattern(text, Syntax::Rust));
        let theirs = pair.each_ref().map(|text| regex::Regex::new(text).unwrap());
        verdicts.extend(check(&patterns, &texts, &|side, texts| {
            run!(texts, |text, start| theirs[side].captures_at(text, start))
        }));
        let ours = pair.each_ref().map(|text| our_regex(text));
        check(&patterns, &texts, &|side, texts| {
            run!(texts, |text, start| ours[side].captures_at(text, start))
        });
    }
    assert_varied(&verdicts, pairs.len(), Syntax::Rust);
}

fn our_regex(text: &str) -> Regex<100> {
    let language = Language::parse(text, Syntax::Rust).unwrap();
    load_regex(regex_tables(&language, Memory::Virtual).unwrap().leak(text))
}

#[test]
fn fancy_pairs_agree_with_fancy_regex() {
    let (pairs, texts, mut verdicts) = (pairs(Syntax::Fancy, 800), texts(), Vec::new());
    for pair in &pairs {
        let ours = pair.each_ref().map(|text| Pattern::parse(text, Syntax::Fancy));
        let theirs = pair.each_ref().map(|text| fancy_regex::Regex::new(text));
        if let ([Ok(left), Ok(right)], [Ok(one), Ok(other)]) = (ours, &theirs) {
            verdicts.extend(check(&[left, right], &texts, &|side, texts| {
                run!(texts, |text, start| [one, other][side]
                    .captures_from_pos(text, start)
                    .unwrap())
            }));
        }
    }
    assert_varied(&verdicts, pairs.len(), Syntax::Fancy);
}

#[test]
fn pairs_in_each_dialect_agree_with_its_engine() {
    for syntax in [Syntax::JavaScript, Syntax::Python, Syntax::Pcre, Syntax::Java, Syntax::Go] {
        let path = PathBuf::from(format!(
            "{}/tests/spans/recorded/{syntax}.jsonl",
            env!("CARGO_MANIFEST_DIR")
        ));
        if let Some(program) = std::env::var_os("REGEX_REL_ENGINES") {
            std::fs::write(&path, record(Command::new(program), syntax)).unwrap();
        }
        let (rows, texts, mut verdicts) =
            (std::fs::read_to_string(path).unwrap(), texts(), Vec::new());
        for row in rows.lines() {
            let sides: [(String, u32, u32); 2] = serde_json::from_str(row).unwrap();
            let [Ok(left), Ok(right)] =
                sides.each_ref().map(|side| Pattern::parse(&side.0, syntax))
            else {
                continue;
            };
            let patterns = [left, right];
            for (pattern, &(_, of_matches, of_groups)) in patterns.iter().zip(&sides) {
                let [matches, groups] = digests(&searches(pattern, &texts).unwrap(), syntax);
                assert_eq!(matches, of_matches, "the matches of {pattern:?}");
                let has_groups = pattern.compare_captures(pattern).is_ok();
                assert!(!has_groups || groups == of_groups, "the groups of {pattern:?}");
            }
            verdicts.extend(check(&patterns, &texts, &|side, texts| {
                searches(&patterns[side], texts).unwrap()
            }));
        }
        assert_varied(&verdicts, rows.lines().count(), syntax);
    }
}

/// FNV-1a of the matches, and of the groups too.
fn digests(found: &[Searches], syntax: Syntax) -> [u32; 2] {
    // Go has no search from an offset.
    let starts = if syntax == Syntax::Go { 1 } else { usize::MAX };
    [1, usize::MAX].map(|groups| {
        let matches = found.iter().flat_map(|searches| searches.iter().take(starts));
        let spans = matches.flat_map(|spans| spans.iter().flatten().take(groups).chain([&None]));
        let ends =
            spans.flat_map(|span| span.as_ref().map_or([0; 2], |span| [span.start + 1, span.end]));
        ends.fold(0x811C_9DC5, |hash: u32, end| (hash ^ end as u32).wrapping_mul(0x0100_0193))
    })
}

/// The lines of a recorded file, for the pairs that the engine reads and finishes.
fn record(mut program: Command, syntax: Syntax) -> String {
    let (pairs, texts) = (pairs(syntax, 400), texts());
    let question = |pattern| format!("{}\n", json!({ "pattern": pattern, "inputs": texts }));
    let questions: String = pairs.iter().flatten().map(question).collect();
    let program = program
        .args([&syntax.to_string(), "--groups"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    let mut child = program.spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    std::thread::spawn(move || input.write_all(questions.as_bytes()));
    let answers = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(answers.lines().count(), 2 * pairs.len(), "{syntax} has stopped");

    let entry = |(pattern, answer): (&String, &str)| {
        let groups = answer.parse::<Value>().unwrap().get("groups")?.clone();
        let found: Vec<Searches> = serde_json::from_value(groups).ok()?;
        let [matches, groups] = digests(&found, syntax);
        Some(json!([pattern, matches, groups]))
    };
    let entries: Vec<_> = pairs.iter().flatten().zip(answers.lines()).map(entry).collect();
    let whole = entries.chunks(2).filter(|pair| pair.iter().all(Option::is_some));
    whole.map(|pair| format!("{}\n", json!(pair))).collect()
}
