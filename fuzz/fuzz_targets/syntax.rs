//! Any text as a pattern: no parser panics, every tree is well formed, versions differ only where
//! they say so, `rust` takes and means what `regex` does, and detection leaves it all that it takes.

#![no_main]

use regex::{Regex, RegexBuilder};
use regex_rel_runtime::__private::{
    Op, SYNTAXES, SyntaxTree, detect, dialect_note, doubt, known_versions, parse_version, slip,
    syntax_tree,
};
use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};

libfuzzer_sys::fuzz_target!(|data: &str| {
    let (pattern, text) = data.split_once('\0').unwrap_or((data, ""));
    let options = Options::new().mode(Mode::Search);
    for syntax in SYNTAXES {
        match Language::parse_with(pattern, syntax, options) {
            Ok(language) => {
                check_tree(syntax_tree(&language).unwrap());
                let detected = detect(pattern, options);
                assert!(syntax != Syntax::Rust || detected != Syntax::Fancy);
                if let Some(slip) = slip(pattern, syntax) {
                    assert!(pattern.get(slip.span).is_some());
                }
                if syntax == detected {
                    doubt(pattern, syntax);
                }
                // Whole mode refuses no more than search mode does.
                Language::parse(pattern, syntax).unwrap();
            }
            Err(error) => assert!(error.to_string().starts_with(error.message())),
        }
    }
    for syntax in SYNTAXES {
        check_versions(pattern, syntax);
        if let Ok(version) = parse_version(syntax, pattern) {
            Language::parse_with("a", syntax, version.apply(options)).unwrap();
        }
    }
    if !text.is_empty() {
        let syntax = SYNTAXES[text.len() % SYNTAXES.len()];
        dialect_note((pattern, syntax, None), (pattern, Syntax::JavaScript, None), text);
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

/// A bare name reads all that the oldest version does, and alike. Unless it tells of a later
/// meaning, so does the newest.
fn check_versions(pattern: &str, syntax: Syntax) {
    let Some(versions) = known_versions(syntax) else { return };
    let [oldest, newest] = versions
        .map(|version| Language::parse_with(pattern, syntax, version.apply(Options::new())));
    let bare = match Language::parse(pattern, syntax) {
        Ok(bare) => bare,
        Err(error) => return assert!(oldest.is_err() || error.kind() == ErrorKind::Limit),
    };
    let tree = syntax_tree(&bare).unwrap();
    let newest = newest.ok().filter(|_| tree.later_meaning.is_none());
    for other in oldest.iter().chain(&newest).map(|other| syntax_tree(other).unwrap()) {
        assert!(other.ops == tree.ops && other.sets == tree.sets);
    }
}

fn check_tree(tree: &SyntaxTree) {
    let mut values = 0usize;
    for &op in &tree.ops {
        values = values.checked_sub(op.arity()).expect("operands come first") + 1;
        match op {
            Op::Set(set) => assert!((set as usize) < tree.sets.len()),
            Op::Concat(operands) | Op::Alternate(operands) => assert!(operands > 1),
            Op::Repeat { min, max, .. } => assert!(min <= max),
            Op::Capture(number) => assert!((1..=tree.groups.len()).contains(&(number as usize))),
            _ => {}
        }
    }
    assert_eq!(values, 1);
}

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
