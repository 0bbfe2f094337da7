//! Lists of rules: a lexer's tables give the tokens that a plain lexer on `regex` does.

#![no_main]

#[path = "../../regex-rel-runtime/tests/lexer/twin.rs"]
mod twin;

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use regex_rel_runtime::__private::{lexer_flaw, stray_token};
use regex_rel_runtime::{Language, Syntax};

use self::twin::{Twin, parse, scan};

#[rustfmt::skip]
const PARTS: &[&str] = &[
    "a", "b", "é", "😀", " ", r"\n", ".", "[ab]+", "[^a]+", "[^é]*", "[ace gik]+", r"\d+", "(?:ab)+", "a?", ".{2}", "|",
    "^", "$", "(?m:^)", "(?m:$)", r"\b", r"\B", "(?=a)", "(?!é)", "(?!ab)", "(?=a|$)", "(?<=b)", "(?<!é)", "(?<=ab)",
];
const PIECES: &[&str] = &["a", "b", "c", "ab", "é", "😀", " ", "\n", "0", "٣"];

fn check(data: &mut Unstructured<'_>) -> Result<()> {
    let mut patterns = Vec::new();
    for _ in 0..data.int_in_range(1..=5)? {
        let parts = (0..data.int_in_range(1..=6)?).map(|_| data.choose(PARTS).copied());
        let pattern = parts.collect::<Result<String>>()?;
        if lexer_flaw(&parse(&pattern)) == Ok(None) {
            patterns.push(pattern);
        }
    }
    let twin = Twin::new(&patterns);
    let Ok(tables) = twin.rules().tables(0) else { return Ok(()) };
    let runs = (0..data.int_in_range(0..=10)?)
        .map(|_| Ok(data.choose(PIECES)?.repeat(*data.choose(&[1, 1, 1, 1, 2, 3, 19])?)));
    let text = runs.collect::<Result<String>>()?;

    let tokens = scan(&tables.encoded, &text);
    assert_eq!(tokens, twin.tokens(&text), "{patterns:?} on {text:?}");
    if let Ok(skipping) = twin.rules().tables(1) {
        twin.check_skipping(&skipping.encoded, &text, &tokens);
    }
    // The proof behind a field knows of every token that a rule can give.
    for (rule, span) in
        tokens.iter().filter_map(|(rule, span)| Some(((*rule)?, span.clone()))).take(1)
    {
        let others = Language::parse(&text[span], Syntax::Literal).unwrap().complement();
        assert_ne!(
            stray_token(&parse(&patterns[rule]), &others),
            Ok(None),
            "{patterns:?} on {text:?}"
        );
    }
    let mut winners = tokens.iter().filter_map(|(rule, _)| *rule);
    assert!(winners.all(|rule| !tables.outrun.contains(&rule)), "{patterns:?} on {text:?}");
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let _ = check(&mut Unstructured::new(data));
});
