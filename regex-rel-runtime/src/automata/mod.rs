//! From syntax trees to verdicts and minimal DFAs.
//!
//! ```text
//! alphabet -> nfa -> dfa -> decide
//! ```

pub(crate) mod alphabet;
pub(crate) mod decide;
pub(crate) mod dfa;
pub(crate) mod divergence;
pub(crate) mod nfa;
pub(crate) mod ordered;
