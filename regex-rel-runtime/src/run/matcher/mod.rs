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
    ///
    /// ```
    /// const HEX: regex_rel::Matcher = regex_rel::matcher!("[0-9a-f]+");
    /// const _: () = assert!(HEX.is_match("c0ffee"));
    /// assert!(!HEX.is_match("c0ffee!"));
    /// ```
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn is_match(&self, input: &str) -> bool {
        self.tables().is_match(input)
    }

    /// Whether `input` is valid UTF-8 and matches.
    ///
    /// ```
    /// let any = regex_rel::matcher!(".+");
    /// assert!(any.is_match_bytes("é".as_bytes()));
    /// assert!(!any.is_match_bytes(b"\xE9"));
    /// ```
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn is_match_bytes(&self, input: &[u8]) -> bool {
        self.tables().is_match_bytes(input)
    }

    /// `None` if `input` matches. Otherwise the byte offset of the character that made a match
    /// impossible, or the input's length if it ended too soon.
    ///
    /// ```
    /// let time = regex_rel::matcher!("[0-9]{2}:[0-9]{2}");
    /// assert_eq!(time.mismatch("12:30"), None);
    /// assert_eq!(time.mismatch("12.30"), Some(2));
    /// assert_eq!(time.mismatch("12:3"), Some(4));
    /// ```
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn mismatch(&self, input: &str) -> Option<usize> {
        self.tables().mismatch(input)
    }

    /// The length in bytes of the longest prefix of `input` that matches, if any does.
    ///
    /// ```
    /// let number = regex_rel::matcher!(r"[0-9]+(\.[0-9]+)?");
    /// assert_eq!(number.longest_prefix("1.88.0"), Some(4));
    /// assert_eq!(number.longest_prefix("v1"), None);
    /// ```
    #[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
    #[must_use]
    pub const fn longest_prefix(&self, input: &str) -> Option<usize> {
        self.tables().longest_prefix(input)
    }

    /// A cursor for input that comes in pieces.
    ///
    /// ```
    /// let mut cursor = regex_rel::matcher!("GET /[a-z]*").cursor();
    /// cursor.feed(b"GE");
    /// assert!(!cursor.is_match() && !cursor.is_dead());
    /// cursor.feed(b"T /index");
    /// assert!(cursor.is_match());
    /// ```
    #[must_use]
    pub const fn cursor(&self) -> Cursor<'static> {
        Cursor::new(self.header, self.body)
    }

    /// The pattern as it was written, if it was one literal.
    ///
    /// ```
    /// assert_eq!(regex_rel::matcher!("a+").pattern(), Some("a+"));
    /// assert_eq!(regex_rel::matcher!("a+" - "aa").pattern(), None);
    /// ```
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
