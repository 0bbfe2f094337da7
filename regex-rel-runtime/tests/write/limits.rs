//! What cannot be written gets an error that says why, and no input needs a deep stack.

use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};

use crate::read;
use crate::support::rust;

fn refusal(language: &Language, syntax: Syntax, mode: Mode) -> (ErrorKind, String) {
    let error = language.to_pattern(syntax, mode).unwrap_err();
    (error.kind(), error.message().to_owned())
}

#[test]
fn what_a_syntax_lacks_is_named() {
    for (pattern, syntax, mode, lack) in [
        ("a0", Syntax::Textbook, Mode::Whole, r#"symbol for "0""#),
        ("e", Syntax::Dragon, Mode::Whole, r#"symbol for "e""#),
        ("[^a]", Syntax::Math, Mode::Whole, "way to leave a character out of `Σ`"),
        ("a", Syntax::Math, Mode::Search, "anchors"),
        (
            r"[^\x00-\uFFFF]",
            Syntax::Algebraic,
            Mode::Whole,
            "classes, and one has 1048576 characters",
        ),
        ("a|b", Syntax::Literal, Mode::Whole, "way to say anything but one string"),
    ] {
        let message = format!("{syntax} cannot say this language: it has no {lack}");
        assert_eq!(refusal(&rust(pattern), syntax, mode), (ErrorKind::Unsupported, message));
    }
}

#[test]
fn a_huge_pattern_is_refused_with_its_cause() {
    for (pattern, from, to, cause) in [
        ("((a{1000}){1000}){1000}", Syntax::Rust, Syntax::Go, "huge:"),
        ("(?![ab]*b[ab]{20}$)[ab]*a[ab]{30}", Syntax::Fancy, Syntax::Rust, "its look-around"),
        (".{1,64}", Syntax::JavaScript, Syntax::Rust, "UTF-16 code units"),
    ] {
        let (kind, message) = refusal(&read(pattern, from, Mode::Whole), to, Mode::Whole);
        assert!(kind == ErrorKind::Limit && message.contains(cause), "{message}");
    }
}

#[test]
fn a_higher_limit_allows_a_longer_pattern() {
    let write = |limit| {
        let language = Language::parse_with("a{30000}", Syntax::Rust, Options::new().limit(limit));
        language.unwrap().to_pattern(Syntax::Textbook, Mode::Whole)
    };
    assert!(write(1).unwrap_err().to_string().ends_with("`Options::new().limit(4)`"));
    assert_eq!(write(4).unwrap(), "a".repeat(30_000));
}

#[test]
fn groups_nest_no_deeper_than_the_engine_allows() {
    let nested = |depth| rust(&format!("{}{}", "(a|b".repeat(depth), ")*c".repeat(depth)));
    regex::Regex::new(&nested(60).to_pattern(Syntax::Rust, Mode::Search).unwrap()).unwrap();
    assert!(nested(100).to_pattern(Syntax::Pcre, Mode::Whole).is_ok());
    let (kind, message) = refusal(&nested(100), Syntax::Rust, Mode::Whole);
    assert!(kind == ErrorKind::Unsupported && message.contains("nest too deep"), "{message}");
}

#[test]
fn nothing_recurses_on_depth() {
    let test = || {
        let depth = 5_000;
        let options = Options::new().limit(20);
        let text = format!("(?!b){}{}", "(?:a|b".repeat(depth), ")".repeat(depth));
        let deep = Language::parse_with(&text, Syntax::Fancy, options).unwrap();
        assert_eq!(deep.to_pattern(Syntax::Textbook, Mode::Whole).unwrap(), "a");
        let chain = (0..depth).fold(rust("a"), |chain, _| chain.union(&chain).repeat(1..=1));
        assert_eq!(chain.to_pattern(Syntax::Go, Mode::Whole).unwrap(), "a");
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(test).unwrap().join().unwrap();
}
