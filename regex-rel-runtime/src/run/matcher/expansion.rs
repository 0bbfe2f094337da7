//! What the macros' expansions call.

use super::Matcher;
use crate::layout::matcher::Header;

/// The matcher over what `compile::matcher` encoded.
pub const fn load_matcher(
    encoded: &'static [u8],
    pattern: Option<&'static str>,
    fingerprint: u64,
) -> Matcher {
    let (header, body) = Header::split(encoded);
    Matcher { header, body, pattern, fingerprint }
}

/// The hash of its pattern that `matcher` was loaded with, which ties a proof about a name to the
/// constant of that name.
pub const fn fingerprint(matcher: &Matcher) -> u64 {
    matcher.fingerprint
}

/// Takes the place of a matcher whose pattern has an error, in a build that is bound to fail.
pub const STAND_IN: Matcher = load_matcher(&[0; 4096], None, 0);

/// The number of the rule that matches all of `input`, if `matcher` was built from rules.
#[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
pub const fn classify(matcher: &Matcher, input: &str) -> Option<usize> {
    matcher.tables().classify(input)
}

/// The number of the rule that matches the longest prefix of `input`, and that prefix's length.
#[cfg_attr(any(not(debug_assertions), feature = "__build"), inline(always))]
pub const fn classify_prefix(matcher: &Matcher, input: &str) -> Option<(usize, usize)> {
    matcher.tables().classify_prefix(input)
}
