//! Matches a language of one length that has a class at each position, such as a UUID's, by
//! comparing vectors of input with vectors of ranges.
//!
//! Input is read in windows of one vector. The last window overlaps the one before it, and input
//! under a vector long is read as its first and its last half vector.

use crate::layout::accelerator::is_within;
use crate::layout::kernels::LANES;
use crate::layout::kernels::positions::RANGES;

/// A byte for each position of a window.
type Lanes = [u8; LANES];

/// For each range, the biases and then the floors.
type WindowRanges = [[Lanes; 2]; RANGES];

/// Whether `input`, which has the language's length, is in it. The encoding is a list of windows.
#[inline(always)]
pub(crate) const fn is_match(encoded: &[u8], input: &[u8]) -> bool {
    let lanes: &[Lanes] = encoded.as_chunks().0;
    let ranges: &[[Lanes; 2]] = lanes.as_chunks().0;
    let windows: &[WindowRanges] = ranges.as_chunks().0;
    match (input.last_chunk(), input.first_chunk(), input.last_chunk()) {
        (Some(last), _, _) => all_fit(input.as_chunks().0, last, windows),
        (None, Some(low), Some(high)) => {
            let halves =
                u64::from_le_bytes(*low) as u128 | (u64::from_le_bytes(*high) as u128) << 64;
            all_fit(&[], &halves.to_le_bytes(), windows)
        }
        _ => false,
    }
}

/// Whether `last` fits the last window, and `vectors` fit those before it. Inlined beside constant
/// ranges, LLVM would take the vectors apart into scalars.
#[inline(never)]
const fn all_fit(mut vectors: &[Lanes], last: &Lanes, windows: &[WindowRanges]) -> bool {
    let [earlier @ .., last_window] = windows else { return false };
    let (mut all, mut windows) = (fits(last, last_window), earlier);
    while let ([vector, later @ ..], [window, rest @ ..]) = (vectors, windows) {
        (all, vectors, windows) = (all & fits(vector, window), later, rest);
    }
    all
}

/// Whether each byte is within a range of its lane.
#[inline(always)]
const fn fits(vector: &Lanes, window: &WindowRanges) -> bool {
    let (mut all, mut lane) = (true, 0);
    while lane < LANES {
        let mut any = false;
        unroll!(range in [0, 1, 2] {
            any |= is_within(vector[lane], window[range][0][lane], window[range][1][lane]);
        });
        all &= any;
        lane += 1;
    }
    all
}
