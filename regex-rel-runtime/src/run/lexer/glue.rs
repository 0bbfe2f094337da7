//! What the expansion of a lexer calls.

use core::marker::PhantomData;

use super::Lexer;
pub use super::scanner::Scanner;

/// An enum of `rules!` with the setting `lexer`.
pub trait Lexicon: Copy + 'static {
    /// The tables of its rules.
    const SCANNER: Scanner<'static>;
    /// The variant for each number that the scanner gives. A number beyond these is skipped.
    const TOKENS: &'static [Self];
}

/// A lexer at the start of `source`.
pub const fn lexer<T: Lexicon>(source: &str) -> Lexer<'_, T> {
    Lexer { source, start: 0, end: 0, tokens: PhantomData }
}

/// The scanner over what `engine::lexing` encoded.
pub const fn load_scanner(encoded: &[u8]) -> Scanner<'_> {
    Scanner::new(encoded)
}

/// Takes the place of the scanner of rules that have an error, in a build that is bound to fail.
pub const STAND_IN_SCANNER: Scanner<'static> = load_scanner(&[0; 4096]);
