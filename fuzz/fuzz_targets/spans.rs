//! Pairs that differ by little, or any two texts: each verdict on their matches and captures agrees
//! with running them, and a translation finds what its source does.

#![no_main]

#[path = "../../regex-rel-runtime/tests/spans/generate.rs"]
mod generate;
#[path = "../../regex-rel-runtime/tests/spans/oracle.rs"]
mod oracle;

use regex_rel_runtime::__private::searches;
use regex_rel_runtime::Syntax::{Fancy, Go, Java, JavaScript, Pcre, Python, Rust};
use regex_rel_runtime::{Pattern, Syntax};

const SYNTAXES: [Syntax; 7] = [Rust, Fancy, JavaScript, Python, Pcre, Java, Go];

fn check([from, to, task]: [u8; 3], rest: &[u8]) -> Option<()> {
    let [from, to] = [from, to].map(|byte| SYNTAXES[usize::from(byte) % SYNTAXES.len()]);
    let [left, right] = match task % 2 {
        0 => generate::pair(from, rest),
        _ => <[&str; 2]>::from(str::from_utf8(rest).ok()?.split_once('\0')?).map(String::from),
    };
    // Names are no part of what a search finds.
    if [&left, &right]
        .iter()
        .all(|text| text.replace("?<=", "").replace("?<!", "").contains(['<', '\'']))
    {
        return None;
    }
    let patterns = [Pattern::parse(&left, from).ok()?, Pattern::parse(&right, from).ok()?];
    let texts = generate::texts();
    let found = searches(&patterns[0], &texts).ok()?;
    searches(&patterns[1], &texts).ok()?;
    oracle::check(&patterns, &texts, &|side, texts| searches(&patterns[side], texts).unwrap());

    // A translation that spells out a Unicode class takes as long as a hundred comparisons.
    if task < 0xF8 {
        return None;
    }
    let written = patterns[0].translate(to).ok()?;
    assert_eq!(
        searches(&Pattern::parse(&written, to).unwrap(), &texts).ok()?,
        found,
        "{left} as {written}"
    );
    Some(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if let Some((&settings, rest)) = data.split_first_chunk() {
        check(settings, rest);
    }
});
