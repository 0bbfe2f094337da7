//! What the expansion of a lexer calls.

pub use super::dfa::{Found, LexerDfa, advance};
use super::error::LexError;
use super::tokens::Lexer;
pub use super::tokens::Lexicon;

/// A lexer at the start of `source`.
pub const fn lexer<T>(source: &str) -> Lexer<'_, T> {
    Lexer::new(source)
}

/// What the function after a rule's `=>` may return, for a field `V` and the lexer's error `E`.
#[diagnostic::on_unimplemented(
    message = "this function returns `{Self}`, which does not make a `{V}`",
    label = "expected `{V}`, `Option<{V}>`, or a `Result` of it"
)]
pub trait Returned<V, E> {
    /// The field, or else the error, which is `refusal` if it has none of its own.
    fn into_result(self, refusal: impl FnOnce() -> E) -> Result<V, E>;
}

impl<V, E> Returned<V, E> for V {
    #[inline(always)]
    fn into_result(self, _: impl FnOnce() -> E) -> Result<V, E> {
        Ok(self)
    }
}

impl<V, E> Returned<V, E> for Option<V> {
    #[inline(always)]
    fn into_result(self, refusal: impl FnOnce() -> E) -> Result<V, E> {
        self.ok_or_else(refusal)
    }
}

impl<V, E: From<Cause>, Cause> Returned<V, E> for Result<V, Cause> {
    #[inline(always)]
    fn into_result(self, _: impl FnOnce() -> E) -> Result<V, E> {
        self.map_err(E::from)
    }
}

/// What a rule's `function` makes of its token, which then reaches as far as the function has read.
#[inline(always)]
pub fn call_rule<'s, V, T: Lexicon<'s>, R: Returned<V, T::Error>>(
    lexer: &mut Lexer<'s, T>,
    function: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> Result<V, T::Error> {
    let (source, start) = (lexer.source(), lexer.span.start);
    let returned = function(lexer);
    // It may have read other tokens, or even put a lexer for another text in this one's place.
    if core::ptr::eq(source, lexer.source()) {
        lexer.span.start = lexer.span.start.min(start);
    }
    returned.into_result(|| LexError::at(source, start).into())
}

/// The DFA over what `compile::lexer` encoded.
pub const fn load_lexer(encoded: &[u8]) -> LexerDfa<'_> {
    LexerDfa::new(encoded)
}

/// Takes the place of the DFA of rules that have an error, in a build that is bound to fail.
pub const STAND_IN_LEXER: LexerDfa<'static> = load_lexer(&[0; 4096]);
