//! Runs finished tables. Nothing here needs `std` or an allocator, and all of it is `const`.
//!
//! The entry points are inline except in a debug build of the matcher alone. There the kernels are
//! compiled here, once, while the macros are still being built, and not in the user's crate.

/// Repeats `$body` for each value. LLVM's own unrolling gives up on large bodies, and the states
/// of a loop that it leaves rolled end up in memory.
macro_rules! unroll {
    ($name:ident in [$($value:literal),*] $body:block) => {
        $({
            let $name: usize = $value;
            $body
        })*
    };
}

mod cursor;
pub(crate) mod expansion;
mod kernels;
mod queries;
mod shortcuts;
pub(crate) mod tables;

use core::fmt;

pub use self::cursor::Cursor;
use self::tables::MatcherTables;
use crate::layout::matcher::Header;

/// A pattern's minimal DFA as static tables. `regex_rel::matcher!` makes one.
///
/// Every method is a `const fn` that takes linear time and allocates nothing. A string matches if
/// it is in the pattern's language as a whole.
#[derive(Clone, Copy)]
pub struct Matcher {
    header: Header,
    body: &'static [u8],
    pattern: Option<&'static str>,
    fingerprint: u64,
}

impl Matcher {
    #[inline(always)]
    const fn tables(&self) -> MatcherTables<'_> {
        MatcherTables { header: &self.header, body: self.body }
    }

    /// Whether `input` matches.
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn is_match(&self, input: &str) -> bool {
        self.tables().is_match(input)
    }

    /// Whether `input` is valid UTF-8 and matches.
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn is_match_bytes(&self, input: &[u8]) -> bool {
        self.tables().is_match_bytes(input)
    }

    /// `None` if `input` matches. Otherwise the byte offset of the character that made a match
    /// impossible, or the input's length if it ended too soon.
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn mismatch(&self, input: &str) -> Option<usize> {
        self.tables().mismatch(input)
    }

    /// The length in bytes of the longest prefix of `input` that matches, if any does.
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn longest_prefix(&self, input: &str) -> Option<usize> {
        self.tables().longest_prefix(input)
    }

    /// A cursor for input that comes in pieces.
    #[must_use]
    pub const fn cursor(&self) -> Cursor<'static> {
        Cursor::new(self.header, self.body)
    }

    /// The pattern as it was written, if it was one literal.
    #[must_use]
    pub const fn pattern(&self) -> Option<&'static str> {
        self.pattern
    }
}

impl fmt::Debug for Matcher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Matcher").field("pattern", &self.pattern).finish_non_exhaustive()
    }
}
