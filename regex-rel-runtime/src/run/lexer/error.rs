//! The error of a lexer that has no type of its own for them.

use core::fmt;
use core::ops::Range;

/// A character at which no rule of a [`Lexer`](crate::Lexer) matches, or the first of a token whose
/// function gave `None`. It prints as `unexpected '?' at byte 12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LexError {
    character: char,
    start: usize,
}

impl LexError {
    #[cold]
    pub(super) fn at(source: &str, start: usize) -> LexError {
        LexError { character: source[start..].chars().next().unwrap_or_default(), start }
    }

    /// The character.
    #[inline]
    #[must_use]
    pub const fn character(&self) -> char {
        self.character
    }

    /// Its bytes in the text.
    #[inline]
    #[must_use]
    pub const fn span(&self) -> Range<usize> {
        self.start..self.start + self.character.len_utf8()
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "unexpected {:?} at byte {}", self.character, self.start)
    }
}

impl core::error::Error for LexError {}
