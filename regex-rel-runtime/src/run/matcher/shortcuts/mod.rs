//! Ways to tell whether a whole input matches without stepping through all of it. A matcher has at
//! most one, which its DFA's shape allows, and only `is_match` takes it.

pub(super) mod counted;
mod pairs;
pub(super) mod positions;
pub(super) mod prefilter;
mod separators;
pub(super) mod words;
