//! The run time of `regex!`: it finds matches and groups with the tables of `engine::ordered`.
//!
//! ```text
//! api -> program -> prefilter     where a match may start
//!                -> strategies    whether one does, and its groups
//! ```
//!
//! Nearly every function here is generic or `#[inline]`, and a [`Program`] points only to those
//! that its tables need. So a build compiles, and a binary links, no strategy that it does not use.
//! Large functions are forced inline only when optimising, since each copy slows a debug build.

mod api;
mod prefilter;
mod program;
mod strategies;

pub use self::api::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, Match, Matches, Regex, Split, SplitN,
    SubCaptureMatches,
};
#[cfg(feature = "alloc")]
pub use self::api::{NoExpand, Replacer, ReplacerRef};
use self::program::Program;
use crate::run::vector::is_continuation;

/// What the expansion of `regex!` calls.
pub(crate) mod glue {
    pub use super::program::{
        Program, load_program, load_regex, regex_fingerprint, regex_stand_in,
    };
}

/// Where a match starts and ends.
type Span = (usize, usize);

/// A slot whose group takes no part in the match. Group `g` opens at slot `2g - 2`, and closes at
/// the next.
const UNSET: usize = usize::MAX;

/// The first boundary between characters from `at` on.
#[inline]
fn next_boundary(text: &[u8], mut at: usize) -> usize {
    while at < text.len() && is_continuation(text[at]) {
        at += 1;
    }
    at
}

/// Where the character that ends at `at` starts.
#[inline]
fn previous_boundary(text: &[u8], at: usize) -> usize {
    let mut start = at - 1;
    while is_continuation(text[start]) {
        start -= 1;
    }
    start
}
