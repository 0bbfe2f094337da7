//! From a language back to text: patterns and samples.
//!
//! ```text
//! operators -> tree -> lower -+-> print -> read back and proved equal
//!        minimal DFA -> tree -+
//! ```

mod automaton;
mod chars;
mod failure;
mod form;
mod lower;
mod operators;
mod pattern;
mod print;
mod samples;
mod target;
mod tree;
mod verbatim;

pub use self::samples::Samples;
