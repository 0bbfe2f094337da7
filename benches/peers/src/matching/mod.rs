//! Whole-string matchers.

mod compile_time;
mod run_time;

use std::hint::black_box;

pub use run_time::regex;

/// The names of the peers, in the order of their columns.
pub const PEERS: [&str; 5] = [REGEX, DENSE_DFA, LOGOS, PROC_MACRO_REGEX, ERE];
/// The name of the peer whose answers are taken to be right.
pub const REGEX: &str = "regex";
const DENSE_DFA: &str = "dense DFA";
const LOGOS: &str = "logos";
const PROC_MACRO_REGEX: &str = "proc-macro-regex";
const ERE: &str = "ere";

/// A matcher for one pattern, inside a loop of its own.
///
/// The dynamic call is made once a batch, so every matcher can be inlined as it is in a program.
pub struct Engine {
    /// Engines that share a name are ways to call one crate, and the fastest of them counts.
    pub name: &'static str,
    count_matches: Box<CountMatches>,
}

type CountMatches = dyn Fn(&[&str]) -> usize;

impl Engine {
    pub fn new(name: &'static str, is_match: impl Fn(&str) -> bool + 'static) -> Engine {
        let count = move |inputs: &[&str]| inputs.iter().filter(|input| is_match(input)).count();
        Engine { name, count_matches: Box::new(count) }
    }

    pub fn count_matches(&self, inputs: &[&str]) -> usize {
        black_box((self.count_matches)(black_box(inputs)))
    }

    pub fn is_match(&self, input: &str) -> bool {
        self.count_matches(&[input]) == 1
    }
}

/// Every peer but [`regex`] that can run the named workload.
pub fn other_peers(workload: &str, pattern: &str) -> Vec<Engine> {
    let mut engines = Vec::from(run_time::dense_dfa(pattern));
    engines.extend(compile_time::logos(workload));
    engines.extend(compile_time::proc_macro_regex(workload));
    engines.extend(compile_time::ere(workload));
    engines
}
