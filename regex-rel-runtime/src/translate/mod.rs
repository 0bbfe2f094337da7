//! From a language back to text.
//!
//! ```text
//! operators -> tree -> lower -+-> print -> read back and proved equal
//!        minimal DFA -> tree -+
//! ```

mod automaton;
pub(crate) mod chars;
mod failure;
mod form;
mod lower;
mod operators;
mod pattern;
mod print;
mod target;
mod tree;
mod verbatim;
