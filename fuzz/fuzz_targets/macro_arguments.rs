//! Any tokens as the arguments of a macro: reading them never panics.

#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../regex-rel-macros/src/diagnostic.rs"]
mod diagnostic;
#[path = "../../regex-rel-macros/src/parse/mod.rs"]
mod parse;

use parse::{Block, Family, Options, RuleList, Tokens};

libfuzzer_sys::fuzz_target!(|text: &str| {
    // Only a running compiler knows where an included file is.
    let (false, Ok(stream)) = (text.contains("include_str"), text.parse()) else { return };
    let Ok(tokens) = Tokens::normalised(stream) else { return };
    let _ = Options::after_source(tokens.clone());
    let _ = RuleList::parse(&mut tokens.clone());
    for family in [Family::Patterns, Family::Validated] {
        Block::parse(tokens.clone(), family);
    }
});
