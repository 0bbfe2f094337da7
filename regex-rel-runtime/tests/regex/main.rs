//! `Regex` against the `regex` crate, on every strategy and with every prefilter.

mod corpus;
mod generate;
mod methods;
mod oracle;
mod properties;
mod strategies;

use regex_rel_runtime::__private::{Memory, every_regex_tables, load_regex, regex_tables};
use regex_rel_runtime::{Language, Regex, Syntax};

/// Room for the groups of any pattern here.
const GROUPS: usize = 100;

fn language(pattern: &str) -> Language {
    Language::parse(pattern, Syntax::Rust).expect(pattern)
}

/// What `regex!` would give for a target with this `memory`.
fn chosen_for<const N: usize>(memory: Memory, pattern: &str) -> Regex<N> {
    load_regex(regex_tables(&language(pattern), memory).expect(pattern).leak(pattern))
}

fn chosen<const N: usize>(pattern: &str) -> Regex<N> {
    chosen_for(Memory::Virtual, pattern)
}

/// One pattern, as `regex` builds it and in every way that we can.
struct Twins {
    theirs: regex::Regex,
    ours: Vec<(String, Regex<GROUPS>)>,
}

impl Twins {
    fn new(pattern: &str) -> Twins {
        let all = every_regex_tables(&language(pattern)).expect(pattern).into_iter();
        let mut ours: Vec<_> =
            all.map(|(name, tables)| (name, load_regex(tables.leak(pattern)))).collect();
        for memory in [Memory::Virtual, Memory::Scarce] {
            ours.push((format!("chosen for {memory:?}"), chosen_for(memory, pattern)));
        }
        let theirs = regex::RegexBuilder::new(pattern).size_limit(1 << 30).build().expect(pattern);
        Twins { theirs, ours }
    }

    fn has(&self, name: &str) -> bool {
        self.ours.iter().any(|(other, _)| other == name)
    }

    /// Holds every method to the `regex` crate's answer.
    fn agree_on(&self, text: &str) {
        oracle::agree(&self.theirs, &self.ours, text);
    }
}
