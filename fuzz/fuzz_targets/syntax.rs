//! Any text as a pattern: no parser panics, and `rust` takes and means what `regex` does.

#![no_main]

use regex::{Regex, RegexBuilder};
use regex_rel_runtime::__private::{SYNTAXES, detect, doubt};
use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};

libfuzzer_sys::fuzz_target!(|data: &str| {
    let (pattern, text) = data.split_once('\0').unwrap_or((data, ""));
    let options = Options::new().mode(Mode::Search);
    for syntax in SYNTAXES {
        match Language::parse_with(pattern, syntax, options) {
            Ok(_) if syntax == detect(pattern, options) => drop(doubt(pattern, syntax)),
            Ok(_) => {}
            Err(error) => assert!(error.to_string().starts_with(error.message())),
        }
    }

    let oracle = RegexBuilder::new(pattern).nest_limit(1000).size_limit(1 << 16).build();
    match (Language::parse_with(pattern, Syntax::Rust, options), oracle) {
        (_, Err(regex::Error::CompiledTooBig(_))) => {}
        (Ok(language), Ok(oracle)) => agree(&language, &oracle, text),
        (Ok(_), Err(error)) => panic!("accepted, though {error}"),
        (Err(error), oracle) => {
            assert!(
                oracle.is_err()
                    || error.kind() == ErrorKind::Limit
                    || error.message().starts_with("a count")
            );
        }
    }
});

fn agree(language: &Language, oracle: &Regex, text: &str) {
    // `regex` can overlook a match after an empty one inside a character.
    let is_comparable = |text: &str| text.is_ascii() || !oracle.as_str().contains('u');
    let text_language = Language::parse(&regex::escape(text), Syntax::Rust).unwrap();
    if let (true, Ok(ours)) = (is_comparable(text), text_language.is_subset(language)) {
        assert_eq!(ours, oracle.is_match(text));
    }
    if let Some(Ok(shortest)) = language.strings().next() {
        assert!(!is_comparable(&shortest) || oracle.is_match(&shortest), "{shortest:?}");
    }
}
