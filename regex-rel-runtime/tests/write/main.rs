//! Patterns and samples that are written from languages, against `regex`, fancy-regex and the
//! definition of look-around.

mod corpus;
mod limits;
mod properties;
mod samples;
mod spellings;
#[expect(dead_code, reason = "the engine's tests use the rest")]
#[path = "../engine/support/mod.rs"]
mod support;

use regex_rel_runtime::{Language, Mode, Options, Syntax};

fn read(pattern: &str, syntax: Syntax, mode: Mode) -> Language {
    Language::parse_with(pattern, syntax, Options::new().mode(mode)).expect(pattern)
}

/// What the real engine of `rust` or `fancy` says of a string.
fn oracle(pattern: &str, syntax: Syntax, mode: Mode) -> Box<dyn Fn(&str) -> bool> {
    let text = if mode == Mode::Whole { format!(r"\A(?:{pattern})\z") } else { pattern.to_owned() };
    if syntax == Syntax::Fancy {
        let regex = fancy_regex::Regex::new(&text).expect(pattern);
        return Box::new(move |text| regex.is_match(text).unwrap());
    }
    let regex = regex::RegexBuilder::new(&text).size_limit(1 << 30).build().expect(pattern);
    Box::new(move |text| regex.is_match(text))
}
