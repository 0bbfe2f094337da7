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
//! Start with [`Language`], or with [`Pattern`] to compare what two regexes find and capture.
//! [`Rules`] checks an ordered list of them, and [`judge`] is a shortcut
//! for two textbook patterns. Every question runs under [limits](Options::limit), so any input
//! gets an answer or an [`Error`].
//!
//! # Features
//!
//! Without the default feature `engine`, the crate is `no_std` and has only what runs the tables
//! that the macros emit: [`Matcher`] and [`Cursor`], and beside `regex-rel` also [`Regex`] and
//! [`Lexer`]. The default feature `write` adds the writing of patterns and samples, and the default
//! feature `alloc` lets a `Regex` replace matches.

#![cfg_attr(not(feature = "__build"), no_std)]

#[cfg(target_pointer_width = "16")]
compile_error!("regex-rel needs a target whose `usize` has at least 32 bits");

#[cfg(feature = "alloc")]
extern crate alloc;

// The layers. Each imports only from those above it in this list.
//
//     util        limits, errors, interning
//     layout      the formats of the tables
//     run         matching, searching and lexing with finished tables
//     syntax      text to a tree
//     automata    trees to verdicts and DFAs
//     language    the types that users ask through
//     compile     a language to tables
//     translate   a language back to text
//     sample      random strings of a language
//     lint        notes and warnings
#[cfg(feature = "__build")]
mod automata;
#[cfg(feature = "__build")]
mod compile;
#[cfg(feature = "engine")]
mod forced;
#[cfg(feature = "__build")]
mod language;
mod layout;
#[cfg(feature = "__build")]
mod lint;
#[cfg(feature = "__build")]
mod private;
mod run;
#[cfg(feature = "write")]
mod sample;
#[cfg(feature = "__build")]
mod syntax;
#[cfg(feature = "write")]
mod translate;
#[cfg(feature = "__build")]
mod util;

#[cfg(feature = "__search")]
pub use self::run::lexer::{LexError, Lexer, Spanned};
pub use self::run::matcher::{Cursor, Matcher};
#[cfg(feature = "__search")]
pub use self::run::regex::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, Match, Matches, Regex, Split, SplitN,
    SubCaptureMatches,
};
#[cfg(feature = "alloc")]
pub use self::run::regex::{NoExpand, Replacer, ReplacerRef};
#[cfg(feature = "write")]
pub use self::sample::Samples;
#[cfg(feature = "__build")]
pub use self::{
    automata::dfa::{Dfa, StateId},
    language::{Divergence, Language, Overlap, Pattern, Reach, Relation, Rules},
    syntax::Syntax,
    util::error::{Error, ErrorKind},
    util::options::{Mode, Options},
};
#[cfg(feature = "engine")]
pub use self::{
    compile::matcher::owned::OwnedMatcher,
    language::{Comparison, Strings, judge},
};

/// For the other crates of regex-rel, which pin this one's exact version. Not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "__build")]
    pub use crate::private::*;
    pub use crate::run::matcher::expansion::*;
    #[cfg(feature = "__search")]
    pub use crate::run::{lexer::expansion::*, regex::expansion::*};
}

/// Compiles and runs the example of the README.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
