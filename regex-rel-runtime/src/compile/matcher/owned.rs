//! A matcher that owns its tables.

use std::fmt;

use super::storage::{self, Storage};
use crate::language::Language;
use crate::layout::matcher::Header;
use crate::run::matcher::Cursor;
use crate::run::matcher::tables::MatcherTables;
use crate::util::error::Error;

/// A matcher that was built at run time, on the same kernels as a static
/// [`Matcher`](crate::Matcher).
///
/// ```
/// use regex_rel_runtime::{Language, Syntax};
///
/// let version = Language::parse(r"[0-9]+\.[0-9]+", Syntax::Rust)?.matcher()?;
/// assert!(version.is_match("1.88"));
/// assert_eq!(version.mismatch("1.x"), Some(2));
/// assert_eq!(version.longest_prefix("1.88.0"), Some(4));
///
/// let mut cursor = version.cursor();
/// cursor.feed(b"1.");
/// cursor.feed(b"88");
/// assert!(cursor.is_match());
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct OwnedMatcher {
    header: Header,
    body: Vec<u8>,
    pattern: Option<Box<str>>,
}

impl Language {
    /// A matcher for the language.
    pub fn matcher(&self) -> Result<OwnedMatcher, Error> {
        Ok(OwnedMatcher::new(storage::for_language(self, Storage::Owned)?, self.text()))
    }
}

impl OwnedMatcher {
    pub(crate) fn new(mut encoded: Vec<u8>, pattern: Option<&str>) -> OwnedMatcher {
        let (header, body) = Header::split(&encoded);
        encoded.truncate(body.len());
        OwnedMatcher { header, body: encoded, pattern: pattern.map(Box::from) }
    }

    #[inline(always)]
    fn tables(&self) -> MatcherTables<'_> {
        MatcherTables { header: &self.header, body: &self.body }
    }

    /// Whether `input` matches.
    #[inline]
    #[must_use]
    pub fn is_match(&self, input: &str) -> bool {
        self.tables().is_owned_match(input)
    }

    /// Whether `input` is valid UTF-8 and matches.
    #[inline]
    #[must_use]
    pub fn is_match_bytes(&self, input: &[u8]) -> bool {
        self.tables().is_match_bytes(input)
    }

    /// `None` if `input` matches. Otherwise the byte offset of the character that made a match
    /// impossible, or the input's length if it ended too soon.
    #[inline]
    #[must_use]
    pub fn mismatch(&self, input: &str) -> Option<usize> {
        self.tables().mismatch(input)
    }

    /// The length in bytes of the longest prefix of `input` that matches, if any does.
    #[inline]
    #[must_use]
    pub fn longest_prefix(&self, input: &str) -> Option<usize> {
        self.tables().longest_prefix(input)
    }

    /// A cursor for input that comes in pieces.
    #[inline]
    #[must_use]
    pub fn cursor(&self) -> Cursor<'_> {
        Cursor::new(self.header, &self.body)
    }

    /// The pattern as it was written, if the language was one pattern.
    #[inline]
    #[must_use]
    pub fn pattern(&self) -> Option<&str> {
        self.pattern.as_deref()
    }
}

impl fmt::Debug for OwnedMatcher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OwnedMatcher").field("pattern", &self.pattern).finish_non_exhaustive()
    }
}
