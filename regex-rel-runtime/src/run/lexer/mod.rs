//! The run time of `#[rules(lexer)]`: it finds tokens with the tables of `compile::lexer`.
//!
//! Both ends of a lexer's span are always at the boundary of a character.

mod dfa;
pub(crate) mod expansion;

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use self::expansion::Lexicon;

/// The tokens of a text. An enum of `regex_rel::rules!` with the setting `lexer` makes one.
///
/// The longest match wins, and of equally long ones the first rule. A character that starts no
/// token is a [`LexError`], and lexing goes on after it. Nothing is allocated, and a clone is a
/// cheap way to look ahead.
#[derive(Clone)]
#[must_use = "a lexer does nothing until it is iterated"]
pub struct Lexer<'s, T> {
    source: &'s str,
    start: usize,
    end: usize,
    tokens: PhantomData<fn() -> T>,
}

impl<'s, T> Lexer<'s, T> {
    /// The bytes of the latest token or error. It is empty before the first and after the last.
    #[inline]
    #[must_use]
    pub const fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The text of the latest token or error.
    #[inline]
    #[must_use]
    pub fn slice(&self) -> &'s str {
        &self.source[self.span()]
    }

    /// The text after the latest token or error.
    #[inline]
    #[must_use]
    pub fn remainder(&self) -> &'s str {
        &self.source[self.end..]
    }

    /// The whole text.
    #[inline]
    #[must_use]
    pub const fn source(&self) -> &'s str {
        self.source
    }

    /// Adds the next `len` bytes to the latest token, for one that no pattern can describe, such as
    /// a nested comment.
    ///
    /// # Panics
    ///
    /// If the token would end inside a character or beyond the text.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, len: usize) {
        let is_boundary = self.remainder().is_char_boundary(len);
        assert!(is_boundary, "cannot bump a lexer into a character or beyond its text");
        self.end += len;
    }

    /// The same items, each with its [`span`](Lexer::span).
    #[inline]
    pub const fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }
}

impl<T: Lexicon> Iterator for Lexer<'_, T> {
    type Item = Result<T, LexError>;

    #[inline]
    fn next(&mut self) -> Option<Result<T, LexError>> {
        let (input, mut start) = (self.source.as_bytes(), self.end);
        while start < input.len() {
            let Some((number, end)) = const { &T::DFA }.token(input, start) else {
                let error = LexError::at(self.source, start);
                (self.start, self.end) = (start, error.span().end);
                return Some(Err(error));
            };
            if let Some(&token) = T::TOKENS.get(number as usize) {
                (self.start, self.end) = (start, end);
                return Some(Ok(token));
            }
            start = end;
        }
        (self.start, self.end) = (start, start);
        None
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.source.len() - self.end))
    }
}

impl<T: Lexicon> FusedIterator for Lexer<'_, T> {}

impl<T> fmt::Debug for Lexer<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("slice", &self.slice()).finish_non_exhaustive()
    }
}

/// The items of a [`Lexer`], each with its span. [`Lexer::spanned`] makes one.
#[derive(Clone, Debug)]
#[must_use = "a lexer does nothing until it is iterated"]
pub struct Spanned<'s, T>(Lexer<'s, T>);

impl<T: Lexicon> Iterator for Spanned<'_, T> {
    type Item = (Result<T, LexError>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.span()))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<T: Lexicon> FusedIterator for Spanned<'_, T> {}

/// A character at which no rule of a [`Lexer`] matches. It prints as `unexpected '?' at byte 12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LexError {
    character: char,
    start: usize,
}

impl LexError {
    #[cold]
    fn at(source: &str, start: usize) -> LexError {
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
