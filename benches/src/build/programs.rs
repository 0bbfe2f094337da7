//! The source of the programs that are built.
//!
//! Each applies its patterns to an argument, so that the compiler can discard none of them.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::SEED;
use crate::corpus::JudgedPair;

pub const LEXER_RULES: usize = 200;
pub const WORDS: usize = 10_000;

const CAPTURES: &str = "captures(&input).is_some_and(|found| found.get(1).is_some())";

/// A program with no pattern in it, to subtract from the others.
pub fn baseline() -> String {
    program("", &["input.is_empty()".to_owned()])
}

pub fn matchers(patterns: &[&str]) -> String {
    let matcher = |pattern: &str| {
        format!("regex_rel::Matcher = regex_rel::matcher!({pattern:?}, syntax = rust)")
    };
    statics(patterns, &matcher, "is_match(&input)")
}

pub fn regexes(patterns: &[&str]) -> String {
    statics(
        patterns,
        &|pattern| format!("regex_rel::Regex = regex_rel::regex!({pattern:?})"),
        CAPTURES,
    )
}

pub fn lazy_regex(pattern: &str) -> String {
    let lazy = |pattern: &str| {
        format!(
            "std::sync::LazyLock<regex::Regex> = std::sync::LazyLock::new(|| regex::Regex::new({pattern:?}).unwrap())"
        )
    };
    statics(&[pattern], &lazy, CAPTURES)
}

/// A search for any of many random words.
pub fn word_list() -> String {
    let mut rng = Rng::with_seed(SEED);
    let word = |_| (0..rng.usize(4..=12)).map(|_| rng.lowercase()).collect();
    let words: Vec<String> = (0..WORDS).map(word).collect();
    let matcher = |pattern: &str| {
        format!("regex_rel::Matcher = regex_rel::matcher!({pattern:?}, mode = search)")
    };
    statics(&[&words.join("|")], &matcher, "is_match(&input)")
}

/// A static for each pattern, with the type and the value that `declare` gives, and a `call` on it.
fn statics(patterns: &[&str], declare: &dyn Fn(&str) -> String, call: &str) -> String {
    let item = |(i, pattern): (usize, &&str)| {
        (format!("static M{i}: {};\n", declare(pattern)), format!("M{i}.{call}"))
    };
    let (items, tests): (String, Vec<String>) = patterns.iter().enumerate().map(item).unzip();
    program(&items, &tests)
}

pub fn logos(pattern: &str) -> String {
    let item = format!("#[derive(logos::Logos)]\nenum Token {{ #[regex({pattern:?})] Whole }}\n");
    program(
        &item,
        &["<Token as logos::Logos>::lexer(&input).all(|token| token.is_ok())".to_owned()],
    )
}

pub fn assertion(JudgedPair { pair, relation }: &JudgedPair) -> String {
    let (left, right) = (&pair.left, &pair.right);
    format!("regex_rel::assert_regex_rel!({left:?}, {right:?}, {relation}, syntax = rust);\n")
        + &baseline()
}

/// Operators, literals and random keywords, ahead of an identifier that overlaps every keyword.
pub fn lexer() -> String {
    const OPERATORS: &str =
        r"\+ - \* / % = == != < <= > >= && \|\| ! \( \) \{ \} \[ \] , ; : \. ->";
    const OPEN_ENDED: [&str; 7] = [
        "[0-9]+",
        "0x[0-9a-fA-F]+",
        r"[0-9]+\.[0-9]+(?:[eE][+-]?[0-9]+)?",
        r#""(?:[^"\\]|\\.)*""#,
        r"//[^\n]*",
        r"\s+",
        r"[\p{XID_Start}_]\p{XID_Continue}*",
    ];
    let mut rng = Rng::with_seed(SEED);
    let mut fixed: BTreeSet<String> = OPERATORS.split(' ').map(str::to_owned).collect();
    while fixed.len() + OPEN_ENDED.len() < LEXER_RULES {
        fixed.insert((0..rng.usize(2..=9)).map(|_| rng.lowercase()).collect());
    }
    let rules: String = (fixed.iter().map(String::as_str).chain(OPEN_ENDED).enumerate())
        .map(|(i, pattern)| format!("    Rule{i} = {pattern:?},\n"))
        .collect();
    let item = format!("regex_rel::rules! {{ #[rules(ordered)] enum Token {{\n{rules}}} }}\n");
    program(&item, &["Token::classify(&input).is_some()".to_owned()])
}

fn program(items: &str, tests: &[String]) -> String {
    let tests = tests.join(", ");
    format!(
        "{items}
fn main() {{
    let input = std::env::args().nth(1).unwrap_or_default();
    std::hint::black_box([{tests}]);
}}
"
    )
}
