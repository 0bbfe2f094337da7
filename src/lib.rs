//! Proves things about regular expressions while a program compiles.
//!
//! ```
//! use regex_rel::{Matcher, assert_regex_rel, matcher};
//!
//! // A refactoring changed nothing, or the build stops with a string that shows what it changed.
//! assert_regex_rel!("0|[1-9][0-9]?|100", "[1-9]?[0-9]|100", =);
//!
//! // A minimal DFA in static tables: `const`, `no_std`, and no allocation.
//! static DATE: Matcher = matcher!("[0-9]{4}-[0-9]{2}-[0-9]{2}");
//! const _: () = assert!(DATE.is_match("2026-12-20"));
//! ```
//!
//! | Macro | Gives |
//! |---|---|
//! | [`assert_regex_rel!`] | a proof that two patterns are equal, nested, disjoint or none of these |
//! | [`matcher!`] | a [`Matcher`] |
//! | [`patterns!`] | names for patterns, which all these macros take |
//! | [`validated!`] | string types that always match, with proved conversions |
//! | [`rules!`] | an enum of routes or tokens, none of which hides another |
//!
//! For patterns that arrive at run time, use
//! [`regex-rel-runtime`](https://docs.rs/regex-rel-runtime). For captures, or to find where a match
//! is, use [`regex`](https://docs.rs/regex).
//!
//! # Patterns
//!
//! A pattern stands for a set of strings. Wherever a macro takes one, it takes any of these:
//!
//! | Form | Strings |
//! |---|---|
//! | `"[a-z]+"`, `r"\d+"`, `concat!(..)`, `include_str!(..)` | those that the literal matches |
//! | `NAME`, `path::to::NAME` | those of a name from [`patterns!`] or [`validated!`] |
//! | `!a` | those not in `a` |
//! | `a + b`, `a - b` | one of `a`, then one of `b`; those in `a` but not in `b` |
//! | `a & b` | those in both |
//! | `a \| b` | those in either |
//!
//! Operators bind as in Rust, and parentheses group.
//!
//! # Options
//!
//! Options follow the patterns, in any order.
//!
//! | Option | Default | Effect |
//! |---|---|---|
//! | `syntax = textbook \| dragon \| algebraic \| rust` | detected | how this call's literals are read |
//! | `mode = whole \| search` | `whole` | whether they must match a whole string, or anywhere in it |
//! | `limit = N` | 1 | allows N times the default limits on size, work and memory |
//!
//! A literal with only `a-z`, `E`, `|`, `*`, `+`, `?`, `ε`, `∅` and parentheses is detected as
//! `textbook`, where **`E` is the empty string**. Any other is `rust`, the syntax of the `regex`
//! crate. Where the other reading is plausible, as for `"Error"`, there is a warning.

#![no_std]

mod checks;
mod macros;
mod templates;
mod validated;

pub use regex_rel_runtime::{Cursor, LexError, Lexer, Matcher, Spanned};

pub use self::validated::{MismatchError, Validated};

/// What expansions refer to. Not public API.
#[doc(hidden)]
pub mod __private {
    pub use regex_rel_macros::expand;
    pub use regex_rel_runtime::__private::{
        Lexicon, STAND_IN, STAND_IN_SCANNER, Scanner, classify, classify_prefix, fingerprint,
        lexer, load_matcher, load_scanner,
    };

    pub use crate::checks::{Pending, is_same_text};
    pub use crate::validated::{Checked, Includes, Newtype, Refusal, proved, validate, widen};
    pub use crate::{
        __names_found as names_found, __names_wanted as names_wanted, __rules_enum as rules_enum,
        __rules_lexer as rules_lexer, __same_pattern as same_pattern, __same_text as same_text,
        __validated_conversion as validated_conversion, __validated_serde as validated_serde,
        __validated_str as validated_str, __validated_type as validated_type, Matcher,
    };

    /// Tables, placed so that no entry straddles a cache line.
    #[derive(Debug)]
    #[repr(C, align(16))]
    pub struct Aligned<const N: usize>(pub [u8; N]);
}

/// Compiles and runs the examples of the README and the manual.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/syntax.md")]
#[doc = include_str!("../docs/macros.md")]
#[doc = include_str!("../docs/library.md")]
struct Manual;
