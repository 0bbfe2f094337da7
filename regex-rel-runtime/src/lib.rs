//! Decides how regular expressions relate, for patterns that arrive while a program runs.
//!
//! This is the engine of [`regex-rel`](https://docs.rs/regex-rel), whose macros do the same while a
//! program compiles. Two patterns are equal, nested or neither, and a shortest string shows why.
//!
//! ```
//! use regex_rel_runtime::{Language, Relation, Syntax};
//!
//! let old = Language::parse("[a-z]{3,16}", Syntax::Rust)?;
//! let new = Language::parse("[a-z0-9]{3,12}", Syntax::Rust)?;
//!
//! let found = old.compare(&new)?;
//! assert_eq!(found.relation(), Relation::Incomparable);
//! assert_eq!(found.left_only(), Some("aaaaaaaaaaaaa"));
//! # Ok::<(), regex_rel_runtime::Error>(())
//! ```
//!
//! Start with [`Language`]. [`Rules`] checks an ordered list of them, and [`judge`] is a shortcut
//! for two textbook patterns. Every question runs under [limits](Options::limit), so any input
//! gets an answer or an [`Error`].
//!
//! # Features
//!
//! Without the default feature `engine`, the crate is `no_std` and has only [`Matcher`] and
//! [`Cursor`], which run the tables that the macros emit.

#![cfg_attr(not(feature = "engine"), no_std)]

#[cfg(feature = "engine")]
mod engine;
mod matcher;

#[cfg(feature = "write")]
pub use self::engine::write::*;
#[cfg(feature = "engine")]
pub use self::engine::{
    Comparison, Dfa, Error, ErrorKind, Language, Mode, Options, Overlap, OwnedMatcher, Reach,
    Relation, Rules, StateId, Strings, Syntax, judge,
};
pub use self::matcher::*;

/// For the other crates of regex-rel, which pin this one's exact version. Not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "engine")]
    pub use crate::engine::frontend::*;
    pub use crate::matcher::glue::*;
}

/// Compiles and runs the example of the README.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
