//! The run time of `#[rules(lexer)]`: it finds tokens with the tables of `compile::lexer`.

mod dfa;
mod error;
pub(crate) mod expansion;
mod tokens;

pub use self::error::LexError;
pub use self::tokens::{Lexer, Spanned};
