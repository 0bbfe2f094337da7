//! Any tokens as the arguments of a macro: reading them never panics.

#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../regex-rel-macros/src/diagnostic.rs"]
mod diagnostic;
#[path = "../../regex-rel-macros/src/parse/mod.rs"]
mod parse;

use parse::{Assertion, Block, Declarations, Family, Pattern, Record, Regex, RuleList, arguments};
use syn::parse::{ParseStream, Parser};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(Ok(tokens)) = text.parse().map(parse::flatten) else { return };
    let _ = arguments::<Assertion>(&tokens);
    let _ = arguments::<Pattern>(&tokens);
    let _ = arguments::<Declarations>(&tokens);
    let _ = arguments::<Record>(&tokens);
    let _ = arguments::<Regex>(&tokens);
    let _ = arguments::<RuleList>(&tokens);
    for family in [Family::Patterns, Family::Validated] {
        let block = |input: ParseStream| Ok(Block::read(input, family));
        block.parse2(tokens.clone()).expect("a block keeps the errors of its entries");
    }
});
