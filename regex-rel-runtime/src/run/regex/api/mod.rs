//! What users see. The names, the answers and the panics are those of the `regex` crate.

mod captures;
mod iter;
mod regex;
#[cfg(feature = "alloc")]
mod replace;

pub use self::captures::{CaptureLocations, CaptureNames, Captures, Match, SubCaptureMatches};
pub use self::iter::{CaptureMatches, Matches, Split, SplitN};
pub use self::regex::{Regex, load_regex, regex_fingerprint, regex_stand_in};
#[cfg(feature = "alloc")]
pub use self::replace::{NoExpand, Replacer, ReplacerRef};
