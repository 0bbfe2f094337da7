//! Decides whether two patterns find the same matches, and capture the same groups.
//!
//! Which positions a match assigns is no regular language, but this is one: the texts with one
//! position marked, in which the preferred path leaves a given tag at the mark. Two patterns agree
//! exactly if those languages are equal for every tag. For the end of the match:
//!
//! ```text
//! a|ab   has "a·b", and no other mark in "ab"
//! ab|a   has "ab·"
//! ```
//!
//! Berglund and van der Merwe give the semantics, as prioritised transducers, in "On the semantics
//! of regular expression parsing in the wild" (2017).
//!
//! ```text
//! pair -> attempts -> for each tag: projection -> search, and a sweep if that stalls -> backtrack
//! ```

mod agenda;
mod attempts;
mod backtrack;
mod bdd;
mod closure;
mod comparator;
mod cycles;
mod pair;
mod projection;
mod search;
mod sweep;
mod symbols;

#[cfg(feature = "engine")]
pub(crate) use self::backtrack::Spans;
pub(crate) use self::comparator::{Comparator, Counterexample, GroupPair};
