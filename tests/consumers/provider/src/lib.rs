//! Exports names, with the dependency renamed, on an old edition and without `std`.

#![no_std]
#![deny(warnings, missing_docs, clippy::pedantic)]

pub use proofs;

/// Identifiers.
pub mod ids {
    proofs::patterns! {
        /// A word that is not reserved.
        pub const IDENT = WORD - KEYWORD;
        /// Any word.
        pub pattern WORD = "[a-z]+";
        pattern KEYWORD = "if|else";
        /// A piece of a pattern.
        pub text LETTER = "[a-z]";
    }

    proofs::validated! {
        /// An identifier.
        #[cfg_attr(any(), validated(serde))]
        pub struct Ident = IDENT;
    }

    proofs::rules! {
        /// A word's kind.
        pub enum Kind {
            /// Reserved.
            Keyword = KEYWORD,
            /// Free.
            Ident = IDENT,
        }
    }
}

pub use ids::IDENT as NAME;

/// A matcher for the names that also match `$pattern`.
#[macro_export]
macro_rules! names_in {
    ($pattern:expr) => {
        $crate::proofs::matcher!($crate::NAME & $pattern)
    };
}
