//! Regexes that are built while the benchmark runs, since rustc would take minutes over thousands.

use regex_rel_runtime::__private::{Memory, load_regex, regex_tables};
use regex_rel_runtime::{Error, Language, Syntax};

use crate::Searcher;

/// The tables that `regex!` would emit for `pattern`, run by the same code.
pub fn loaded(pattern: &str) -> Result<Box<dyn Searcher>, Error> {
    let tables = regex_tables(&Language::parse(pattern, Syntax::Rust)?, Memory::Virtual)?;
    let groups = tables.groups;
    let program = tables.leak(pattern);
    // The macro gives the type just the room that it needs. More only slows a search.
    Ok(match groups {
        ..=15 => Box::new(load_regex::<15>(program)),
        16..=40 => Box::new(load_regex::<40>(program)),
        41..=100 => Box::new(load_regex::<100>(program)),
        _ => Box::new(load_regex::<1000>(program)),
    })
}

/// What the `regex` crate builds for `pattern` when its lazy DFA may take 256 MiB.
pub fn roomy(pattern: &str) -> Result<Box<dyn Searcher>, regex::Error> {
    let mut builder = regex::RegexBuilder::new(pattern);
    Ok(Box::new(builder.size_limit(256 << 20).dfa_size_limit(256 << 20).build()?))
}
