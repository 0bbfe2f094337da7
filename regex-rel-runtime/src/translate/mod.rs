//! From a language back to text.
//!
//! ```text
//! operators   -> arena -> lower -+-> print -> read back and proved equal
//! minimal DFA -> arena ----------+
//! ```

mod arena;
mod automaton;
mod failure;
mod form;
mod lower;
mod operators;
mod print;
pub(crate) mod regex;
mod target;
mod verbatim;
mod writer;
