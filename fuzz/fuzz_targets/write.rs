//! Any pattern is written in any syntax, or refused, and its samples are among its strings.

#![no_main]

use regex_rel_runtime::__private::SYNTAXES;
use regex_rel_runtime::{ErrorKind, Language, Mode, Options, Syntax};

fn check([from, to, settings]: [u8; 3], text: &str) -> Option<()> {
    let [from, to] = [from, to].map(|byte| SYNTAXES[usize::from(byte) % SYNTAXES.len()]);
    let mode = |bit: u8| if settings >> bit & 1 == 0 { Mode::Whole } else { Mode::Search };
    let read = |text, syntax, mode| Language::parse_with(text, syntax, Options::new().mode(mode));
    let (text, other) = text.split_once('\0').unwrap_or((text, ""));
    let (left, right) = (read(text, from, mode(0)).ok()?, read(other, from, mode(1)).ok()?);
    let language = match settings >> 3 & 7 {
        0 => left.union(&right),
        1 => left.intersection(&right),
        2 => left.difference(&right),
        3 => left.complement().concat(&right),
        4 => left.repeat(1..4),
        _ => left,
    };

    let members: Vec<String> = language.samples(0).take(3).flatten().collect();
    let outsiders: Vec<String> = language.complement().samples(0).take(3).flatten().collect();
    let agrees = |has: &dyn Fn(&str) -> bool| {
        members.iter().all(|text| has(text)) && !outsiders.iter().any(|text| has(text))
    };
    let written = match language.to_pattern(to, mode(2)) {
        Ok(written) => written,
        Err(error) => {
            assert_ne!(error.kind(), ErrorKind::Syntax);
            assert!(!error.message().contains("reads back"), "{language:?}: {error}");
            return None;
        }
    };
    let matcher = read(&written, to, mode(2)).unwrap().matcher().ok()?;
    assert!(agrees(&|text| matcher.is_match(text)), "{language:?} as {written}");
    // Under `(?x)`, a comment at the end would swallow what is put around the pattern.
    if to == Syntax::Rust && !written.contains('#') {
        let around = if mode(2) == Mode::Search { "(?s:.)*" } else { "" };
        let regex = regex::Regex::new(&format!(r"\A{around}(?:{written}){around}\z")).ok()?;
        assert!(agrees(&|text| regex.is_match(text)), "{language:?} as {written}");
    }
    Some(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((&settings, text)) = data.split_first_chunk()
        && let Ok(text) = str::from_utf8(text)
    {
        check(settings, text);
    }
});
