//! Real patterns and each engine's conformance cases, with that engine's answers.

use std::path::PathBuf;

use regex_rel_runtime::__private::{
    Choice, SYNTAXES, Strength, Written, known_versions, second_reading, slip,
};
use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};
use serde_json::Value;

const IRREGULAR: [&str; 4] = ["backreference", "recursion", "conditional", "other"];

fn rows(file: &str) -> Vec<Value> {
    let corpus = PathBuf::from(std::env::var_os("REGEX_REL_CORPUS").expect("REGEX_REL_CORPUS"));
    let text = std::fs::read_to_string(corpus.join(file)).unwrap();
    text.lines().map(|line| line.parse().unwrap()).collect()
}

/// Holds every case of `file` against verdicts and matchers, and wants `percent` of its regular
/// patterns to be accepted.
fn check(file: &str, syntax: Syntax, percent: usize) {
    let (mut regular, mut accepted, mut without_matcher, mut wrong) = (0, 0, 0, Vec::new());
    for row in rows(&format!("dialects/{file}.jsonl")) {
        let pattern = row["pattern"].as_str().unwrap();
        let features = row["features"].as_array().unwrap();
        let is_regular = !features.iter().any(|name| IRREGULAR.contains(&name.as_str().unwrap()));
        let mut is_accepted = true;
        for (mode, column) in [(Mode::Search, 1), (Mode::Whole, 2)] {
            let language = match Language::parse_with(pattern, syntax, Options::new().mode(mode)) {
                Ok(language) => language,
                Err(error) => {
                    if error.kind() == ErrorKind::Syntax {
                        wrong.push(format!("{pattern:?}: {error}"));
                    } else if is_regular && is_accepted {
                        println!("{pattern:?}: {}", error.message());
                    }
                    is_accepted = false;
                    continue;
                }
            };
            let matcher = language.matcher().ok();
            without_matcher += usize::from(matcher.is_none());
            for case in row["cases"].as_array().unwrap() {
                let (text, expected) = (case[0].as_str().unwrap(), case[column].as_bool());
                let verdict = Language::parse(text, Syntax::Literal).unwrap().is_subset(&language);
                let matched = matcher.as_ref().map(|matcher| matcher.is_match(text));
                if expected.is_some()
                    && (verdict.ok() != expected || matched.or(expected) != expected)
                {
                    wrong.push(format!("{pattern:?} on {text:?}, {mode:?}: not {expected:?}"));
                }
            }
        }
        regular += usize::from(is_regular);
        accepted += usize::from(is_regular && is_accepted);
    }
    println!("{file}: {accepted} of {regular} accepted; {without_matcher} matchers over a limit");
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(100 * accepted >= percent * regular && regular > 0);
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn nearly_all_real_edits_are_read() {
    let (mut edits, mut refused) = (0, 0);
    for row in rows("edits/edits.jsonl") {
        let syntax = match row["syntax"].as_str().unwrap() {
            "javascript" => Syntax::JavaScript,
            "python" => Syntax::Python,
            _ => continue,
        };
        let is_refused =
            |side: &&str| Language::parse(row[side].as_str().unwrap(), syntax).is_err();
        edits += 1;
        refused += usize::from(["left", "right"].iter().any(is_refused));
    }
    assert!(1000 * refused < 25 * edits, "{refused} of {edits}");
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn patterns_of_working_programs_are_not_taken_for_pasted_ones() {
    for syntax in SYNTAXES.into_iter().filter(|&syntax| known_versions(syntax).is_some()) {
        for row in rows(&format!("dialects/{syntax}.jsonl")) {
            let (text, options) = (row["pattern"].as_str().unwrap(), Options::new());
            let Ok(language) = Language::parse(text, syntax) else { continue };
            let written = Written { text, syntax, options, names_syntax: false, names_mode: false };
            let math = second_reading(&[written], &[language], Choice::Syntax(Syntax::Math));
            assert!(math.is_none_or(|reading| reading.strength == Strength::Faint), "{text}");
            assert_eq!(slip(text, syntax).and_then(|slip| slip.correction), None);
        }
    }
}

macro_rules! files {
    ($($test:ident: $file:literal, $syntax:ident, $percent:literal;)*) => {$(
        #[test]
        #[ignore = "needs REGEX_REL_CORPUS"]
        fn $test() {
            check($file, Syntax::$syntax, $percent);
        }
    )*};
}

files! {
    real_javascript: "javascript", JavaScript, 99;
    real_python: "python", Python, 99;
    real_pcre: "pcre", Pcre, 99;
    real_java: "java", Java, 99;
    real_go: "go", Go, 99;
    javascript_suite: "javascript-suite", JavaScript, 90;
    python_suite: "python-suite", Python, 90;
    pcre_suite: "pcre-suite", Pcre, 90;
    go_suite: "go-suite", Go, 90;
}
