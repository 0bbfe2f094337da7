//! The iterator over a text's tokens. Both ends of its span are always at the boundary of a character.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use super::dfa::{Found, LexerDfa, advance};
use super::error::LexError;

/// An enum of `rules!` with the setting `lexer`, as the tokens of a text that lives for `'s`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an enum of `rules!` with the setting `lexer`"
)]
pub trait Lexicon<'s>: Sized {
    /// What its lexer gives in place of a token.
    type Error: From<LexError>;

    /// The tables of its rules.
    const DFA: LexerDfa<'static>;

    /// The item for the span of `lexer`, which `rule` has matched, or `None` if that is skipped.
    fn token(rule: u32, lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;
}

/// The tokens of a text. An enum of `regex_rel::rules!` with the setting `lexer` makes one.
///
/// The longest match wins, and of equally long ones the first rule. A character that starts no
/// token is a [`LexError`], and lexing goes on after it. Nothing is allocated, and a clone is a
/// cheap way to look ahead.
///
/// ```
/// regex_rel::rules! {
///     #[rules(lexer, skip = " +")]
///     #[derive(Debug, PartialEq)]
///     enum Token<'a> { Word(&'a str) = "[a-z]+", Byte(u8) = "[0-9]{1,2}" }
/// }
///
/// let mut lexer = Token::lexer("take 12 ?");
/// assert_eq!(lexer.next(), Some(Ok(Token::Word("take"))));
/// assert_eq!(lexer.next(), Some(Ok(Token::Byte(12))));
/// assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (5..7, "12", " ?"));
/// assert_eq!(lexer.next().unwrap().unwrap_err().character(), '?');
/// assert_eq!(lexer.next(), None);
/// ```
#[must_use = "a lexer does nothing until it is iterated"]
pub struct Lexer<'s, T> {
    source: &'s str,
    pub(super) span: Range<usize>,
    tokens: PhantomData<fn() -> T>,
}

impl<'s, T> Lexer<'s, T> {
    pub(super) const fn new(source: &'s str) -> Self {
        Lexer { source, span: 0..0, tokens: PhantomData }
    }

    /// The bytes of the latest token or error. It is empty before the first and after the last.
    ///
    /// ```
    /// # regex_rel::rules!(#[rules(lexer, skip = " +")] enum Token { Word = "[a-z]+" });
    /// let mut lexer = Token::lexer("one two");
    /// lexer.nth(1);
    /// assert_eq!(lexer.span(), 4..7);
    /// ```
    #[inline]
    #[must_use]
    pub const fn span(&self) -> Range<usize> {
        self.span.start..self.span.end
    }

    /// The text of the latest token or error.
    ///
    /// ```
    /// # regex_rel::rules!(#[rules(lexer, skip = " +")] enum Token { Word = "[a-z]+" });
    /// let mut lexer = Token::lexer(" one two");
    /// lexer.next();
    /// assert_eq!(lexer.slice(), "one");
    /// ```
    #[inline]
    #[must_use]
    pub fn slice(&self) -> &'s str {
        &self.source[self.span()]
    }

    /// The text after the latest token or error.
    ///
    /// ```
    /// # regex_rel::rules!(#[rules(lexer, skip = " +")] enum Token { Word = "[a-z]+" });
    /// let mut lexer = Token::lexer("one two");
    /// lexer.next();
    /// assert_eq!(lexer.remainder(), " two");
    /// ```
    #[inline]
    #[must_use]
    pub fn remainder(&self) -> &'s str {
        &self.source[self.span.end..]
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
    /// ```
    /// regex_rel::rules! {
    ///     #[rules(lexer)]
    ///     enum Token { Length = "[0-9]:" }
    /// }
    ///
    /// let mut lexer = Token::lexer("3:a:b1:c");
    /// lexer.next();
    /// lexer.bump(lexer.slice()[..1].parse().unwrap());
    /// assert_eq!((lexer.slice(), lexer.remainder()), ("3:a:b", "1:c"));
    /// ```
    ///
    /// # Panics
    ///
    /// If the token would end inside a character or beyond the text.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, len: usize) {
        let is_boundary = self.remainder().is_char_boundary(len);
        assert!(is_boundary, "cannot bump a lexer into a character or beyond its text");
        self.span.end += len;
    }

    /// A lexer for other tokens that goes on from the same place, with the same span. That is how a
    /// language changes mode, as it does inside a string.
    ///
    /// ```
    /// regex_rel::rules! {
    ///     #[rules(lexer)]
    ///     enum Text { Plain = "[^<]+", Open = "<" }
    ///     #[rules(lexer, skip = " +")]
    ///     enum Tag { Name = "[a-z]+", Close = ">" }
    /// }
    ///
    /// let mut text = Text::lexer("<b >bold");
    /// assert_eq!(text.next(), Some(Ok(Text::Open)));
    /// let mut tag = text.morph::<Tag>();
    /// assert_eq!((tag.next(), tag.next()), (Some(Ok(Tag::Name)), Some(Ok(Tag::Close))));
    /// assert!(tag.morph::<Text>().eq([Ok(Text::Plain)]));
    /// ```
    #[inline]
    pub const fn morph<Other: Lexicon<'s>>(self) -> Lexer<'s, Other> {
        Lexer { source: self.source, span: self.span, tokens: PhantomData }
    }

    /// The same items, each with its [`span`](Lexer::span).
    ///
    /// ```
    /// # regex_rel::rules!(#[rules(lexer, skip = " +")] enum Token { Word = "[a-z]+" });
    /// let tokens = Token::lexer("one two").spanned();
    /// assert!(tokens.eq([(Ok(Token::Word), 0..3), (Ok(Token::Word), 4..7)]));
    /// ```
    #[inline]
    pub const fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }
}

impl<'s, T: Lexicon<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    // The caller gets the code that makes the item. Returned from a call, that would be written to
    // memory in pieces and read back whole, which stalls for about as long as a token takes.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            match advance(|| const { &T::DFA }, self.source.as_bytes(), &mut self.span) {
                Found::Rule(rule) => {
                    if let Some(item) = T::token(rule, self) {
                        return Some(item);
                    }
                }
                Found::Stray => {
                    let error = LexError::at(self.source, self.span.start);
                    self.span = error.span();
                    return Some(Err(error.into()));
                }
                Found::End => return None,
            }
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.source.len() - self.span.end))
    }
}

impl<'s, T: Lexicon<'s>> FusedIterator for Lexer<'s, T> {}

// A lexer holds no token, so these ask nothing of `T`, as derived ones would.
impl<T> Clone for Lexer<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        Lexer { span: self.span(), ..*self }
    }
}

impl<T> fmt::Debug for Lexer<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("slice", &self.slice()).finish_non_exhaustive()
    }
}

/// The items of a [`Lexer`], each with its span. [`Lexer::spanned`] makes one.
#[must_use = "a lexer does nothing until it is iterated"]
pub struct Spanned<'s, T>(Lexer<'s, T>);

impl<'s, T: Lexicon<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::Error>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.span()))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<'s, T: Lexicon<'s>> FusedIterator for Spanned<'s, T> {}

impl<T> Clone for Spanned<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        Spanned(self.0.clone())
    }
}

impl<T> fmt::Debug for Spanned<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Spanned").field(&self.0).finish()
    }
}
