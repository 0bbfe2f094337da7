//! Change a regex, and have the compiler prove that nothing changed, or show the text on which it did.
//!
//! ```
//! use regex_rel::{assert_regex_rel, patterns};
//!
//! patterns! {
//!     regex OLD = r"(?:Chrome|CriOS)/([.0-9]+)";
//!     regex BROWSER = r"C(?:hrome|riOS)/(?<version>[.0-9]+)";
//! }
//! assert_regex_rel!(OLD, BROWSER, same_captures);
//!
//! // It was built while the program compiled: no start-up work, no allocator, no `std`.
//! assert_eq!(&BROWSER.captures("Chrome/120.3").unwrap()["version"], "120.3");
//! ```
//!
//! The [tutorial](manual/tutorial/index.html) takes about ten minutes, and the rest of the
//! [manual](manual/index.html) is here too.
//!
//! | Macro | Gives |
//! |---|---|
//! | [`assert_regex_rel!`] | a proof that two regexes find the same, or that their strings are equal, nested or disjoint |
//! | [`matcher!`] | a [`Matcher`] |
//! | [`regex!`] | a [`Regex`], to find, capture, split and replace as the `regex` crate does |
//! | [`records!`] | structs whose fields are the groups of a regex, with proved conversions |
//! | [`patterns!`] | names for patterns, to share between the program and its proofs |
//! | [`validated!`], [`checked!`] | string types that always match, with proved conversions |
//! | [`rules!`] | an enum of routes or tokens, none of which hides another, and a [`Lexer`] |
//!
//! To compare patterns that arrive at run time, use
//! [`regex-rel-runtime`](https://docs.rs/regex-rel-runtime).
//!
//! The crate is `no_std`. Its feature `alloc` adds `Regex::replace` and its kin.
//!
//! # Patterns
//!
//! A pattern stands for a set of strings. Wherever a macro takes one, it takes any of these:
//!
//! | Form | Strings |
//! |---|---|
//! | `"[a-z]+"`, `r"\d+"`, `concat!(..)`, `include_str!(..)` | those that the literal matches |
//! | `javascript("/^a$/i")`, `literal("a+")` | the same, in the syntax that is named |
//! | `NAME`, `path::to::NAME` | those of a name from [`patterns!`] or [`validated!`] |
//! | `TEXT`, `concat!("(", TEXT, ")")` | a `text` from [`patterns!`] stands wherever a literal does |
//! | `repeat(a, 1..=3)` | that many of `a` in a row, for any range of `u32` |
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
//! | `syntax = NAME` | detected | how this call's literals are read |
//! | `mode = whole \| search` | `whole` | whether they must match a whole string, or anywhere in it |
//! | `limit = N` | 1 | allows N times the default limits on size, work and memory |
//!
//! | Syntax | Reads |
//! |---|---|
//! | `rust` | the syntax of the `regex` crate |
//! | `fancy` | the same with look-around, atomic groups and possessive counts |
//! | `javascript`, `python`, `pcre`, `java`, `go` | a pattern as that engine does, or as one version does: `pcre("…", version = "10.47")` |
//! | `literal` | the text itself |
//! | `textbook`, `dragon`, `algebraic`, `math` | the notations of courses |
//!
//! A literal with only `a-z`, `E`, `|`, `*`, `+`, `?`, `ε`, `∅` and parentheses is detected as
//! `textbook`, where **`E` is the empty string**. Any other is `rust`, or `fancy` if it needs that.
//! Where the other reading is plausible, as for `"Error"`, there is a warning.

#![no_std]

mod checks;
mod macros;
#[cfg(all(doc, not(doctest)))]
pub mod manual;
mod records;
mod templates;
mod validated;

pub use regex_rel_runtime::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, Cursor, LexError, Lexer, Match,
    Matcher, Matches, Regex, Spanned, Split, SplitN, SubCaptureMatches,
};
#[cfg(feature = "alloc")]
pub use regex_rel_runtime::{NoExpand, Replacer, ReplacerRef};

pub use self::validated::{MismatchError, Validated};

/// What expansions refer to. Not public API.
#[doc(hidden)]
pub mod __private {
    #[cfg(not(all(target_pointer_width = "64", any(unix, windows))))]
    pub use regex_rel_macros::expand;
    // These are the targets on which the runtime has its pool for lazy DFAs.
    #[cfg(all(target_pointer_width = "64", any(unix, windows)))]
    pub use regex_rel_macros::expand_with_virtual_memory as expand;
    pub use regex_rel_runtime::__private::{
        LexerDfa, Lexicon, Program, STAND_IN, STAND_IN_LEXER, call_rule, classify, classify_prefix,
        fingerprint, lexer, load_lexer, load_matcher, load_program, load_regex, regex_fingerprint,
        regex_stand_in,
    };

    pub use crate::checks::{Pending, is_same_text};
    pub use crate::records::{field, parsed, present};
    pub use crate::validated::{Checked, Includes, Newtype, Refusal, proved, validate, widen};
    pub use crate::{
        __names_found as names_found, __names_wanted as names_wanted,
        __record_methods as record_methods, __rules_enum as rules_enum,
        __rules_lexer as rules_lexer, __same_pattern as same_pattern, __same_text as same_text,
        __validated_conversion as validated_conversion, __validated_serde as validated_serde,
        __validated_str as validated_str, __validated_type as validated_type, LexError, Matcher,
        Regex,
    };

    /// Tables, placed so that no entry straddles a cache line.
    #[derive(Debug)]
    #[repr(C, align(16))]
    pub struct Aligned<const N: usize>(pub [u8; N]);
}

/// Compiles and runs the examples of the README and the manual.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/tutorial.md")]
#[doc = include_str!("../docs/syntax.md")]
#[doc = include_str!("../docs/matches.md")]
#[doc = include_str!("../docs/dialects.md")]
#[doc = include_str!("../docs/macros.md")]
#[doc = include_str!("../docs/regex.md")]
#[doc = include_str!("../docs/records.md")]
#[doc = include_str!("../docs/lexers.md")]
#[doc = include_str!("../docs/library.md")]
#[doc = include_str!("../docs/translation.md")]
struct Manual;
