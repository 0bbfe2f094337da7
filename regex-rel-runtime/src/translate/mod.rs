//! From a language or a regex back to text.
//!
//! ```text
//! operators, or one tree -> arena -> lower -+-> print -> read back and proved
//! minimal DFA ------------> arena ----------+
//! ```
//!
//! For Python's `(?!0)[0-9]+\Z`, written for Go:
//!
//! ```text
//! arena   (?!0)[0-9]+(?![\s\S])   every assertion is look-around
//! lower   [1-9][0-9]*\z           Go has a word for the last, and the first goes into what follows
//! print   [1-9]\d*$               in Go's shortest spellings
//! ```
//!
//! A DFA becomes an expression by state elimination (Brzozowski and McCluskey, "Signal flow graph
//! techniques for sequential circuit state diagrams", 1963).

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
