//! The run time: it runs finished tables, and needs neither `std` nor an allocator.

pub(crate) mod lexer;
pub(crate) mod matcher;
pub(crate) mod search;
mod vector;

/// What the crate exports of it.
pub(crate) mod public {
    pub use super::lexer::{LexError, Lexer, Spanned};
    pub use super::matcher::{Cursor, Matcher};
    pub use super::search::{
        CaptureLocations, CaptureMatches, CaptureNames, Captures, Match, Matches, Regex, Split,
        SplitN, SubCaptureMatches,
    };
    #[cfg(feature = "alloc")]
    pub use super::search::{NoExpand, Replacer, ReplacerRef};
}
