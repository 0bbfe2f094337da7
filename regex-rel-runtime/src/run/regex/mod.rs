//! The run time of `regex!`: it finds matches and groups with the tables of `compile::regex`.
//!
//! ```text
//! api          `Regex`, `Captures` and the iterators
//! program      what a `Regex` points to: its tables, and the routines of its strategy
//! strategies   whether a match starts at a candidate, where it ends, and its groups
//! search       the next candidate, from the prefilters
//! tables       a typed view of the bytes
//! pool         memory that lasts from one search to the next
//! ```
//!
//! # How a search with groups runs
//!
//! Take `(\w+)@(example|test)` on "mail to: joe@test".
//!
//! 1. [`Searcher::begin`](search::Searcher::begin) scans with vectors for `@e` or `@t`, and goes back
//!    over the bytes of `\w`. No match starts before "joe". Most texts fail here, and are done.
//! 2. A [tagged DFA](crate::layout::tagged_dfa) [walks](strategies::walk) from there, a transition
//!    for each character. If all its threads die, the search asks for the next candidate.
//! 3. On the way, it [logs](strategies::backlinks) each transition at which a thread starts, changes
//!    its place or passes the end of a group.
//! 4. From the last match, it follows the winning thread back through the log, which sets each slot
//!    and ends where the match starts. Many patterns need no log, since their first thread is bound
//!    to win and can set the slots in [one pass](strategies::one_pass).
//!
//! A DFA that cannot finish gives up, and the [Pike VM](strategies::pike_vm) takes over where it
//! stopped. Every step is linear in the text.
//!
//! Nearly every function here is generic or `#[inline]`, and a [`Program`](program::Program) points
//! only to those that its tables need. So a build compiles, and a binary links, no strategy that it
//! does not use. Large functions are forced inline only when optimising, since each copy slows a
//! debug build.

mod api;
#[cfg(all(target_pointer_width = "64", any(unix, windows)))]
mod pool;
mod program;
mod search;
mod strategies;
mod tables;

pub use self::api::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, Match, Matches, Regex, Split, SplitN,
    SubCaptureMatches,
};
#[cfg(feature = "alloc")]
pub use self::api::{NoExpand, Replacer, ReplacerRef};

/// What the expansion of `regex!` calls.
pub(crate) mod expansion {
    pub use super::api::{load_regex, regex_fingerprint, regex_stand_in};
    #[cfg(all(feature = "engine", target_pointer_width = "64", any(unix, windows)))]
    pub use super::pool::forget_caches;
    pub use super::program::{Program, load_program};
}
