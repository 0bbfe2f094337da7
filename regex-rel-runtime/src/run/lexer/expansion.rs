//! What the expansion of a lexer calls.

use core::marker::PhantomData;

use super::Lexer;
pub use super::dfa::LexerDfa;

/// An enum of `rules!` with the setting `lexer`.
pub trait Lexicon: Copy + 'static {
    /// The tables of its rules.
    const DFA: LexerDfa<'static>;
    /// The variant for each number that the DFA gives. A number beyond these is skipped.
    const TOKENS: &'static [Self];
}

/// A lexer at the start of `source`.
pub const fn lexer<T: Lexicon>(source: &str) -> Lexer<'_, T> {
    Lexer { source, start: 0, end: 0, tokens: PhantomData }
}

/// The DFA over what `compile::lexer` encoded.
pub const fn load_lexer(encoded: &[u8]) -> LexerDfa<'_> {
    LexerDfa::new(encoded)
}

/// Takes the place of the DFA of rules that have an error, in a build that is bound to fail.
pub const STAND_IN_LEXER: LexerDfa<'static> = load_lexer(&[0; 4096]);
