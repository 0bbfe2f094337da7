//! Accelerators, which take a matcher, a regex or a lexer through a self-loop a vector at a time.
//!
//! Inside a string, the DFA of `"[^"\\]*"` stays in one state on every byte but `"` and `\`. Those
//! are the loop's *exits*. Instead of stepping through `"a long text"`, a search compares sixteen
//! bytes at once with the ranges of the exits, and steps again from the first that it finds.
//!
//! A range may hold more than the exits: a step on a byte that is none just stays in the loop.

/// A range of bytes as a bias and a floor. With the bias added, its bytes are the ones above the
/// floor as signed numbers, which is two vector instructions on every target.
///
/// `0-9` is `[0x46, 0x75]`: the bias takes `9` to 0x7F, `0` to 0x76, and `:` round to -128.
pub(crate) type BiasedRange = [u8; 2];

#[inline(always)]
pub(crate) const fn is_within(byte: u8, bias: u8, floor: u8) -> bool {
    byte.wrapping_add(bias) as i8 > floor as i8
}

/// Ranges that hold every exit of a loop. Where fewer would do, they repeat.
pub(crate) type Accelerator = [BiasedRange; EXIT_RANGES];

/// Enough for the exits of `[0-9A-Z_a-z]`.
pub(crate) const EXIT_RANGES: usize = 4;
