//! Skips to the places where a match may start, in loops that LLVM turns into vector code.
//!
//! A needle is two rare bytes at a fixed distance. In the DFA's `hardy` state, a character that has
//! no needle shortly after it can be dropped without changing whether the input matches.

use super::split_at;
use crate::layout::kernels::ranges::LANES;

/// The first window that is searched for one needle after the other. Each is twice the last, which
/// bounds what is read in vain beyond a later needle.
const FIRST_WINDOW: usize = 32 * LANES;

/// How many bytes have to be skipped to pay for a stop: about a hundred for each needle.
#[inline(always)]
pub(super) const fn cost(encoded: &[u8]) -> usize {
    20 * encoded.len()
}

/// How many bytes can be dropped from the start of `input`, or `None` for all.
///
/// The encoding is how far into a match a needle may start, the longest distance, and the needles.
#[inline(always)]
pub(super) const fn skippable(encoded: &[u8], input: &[u8]) -> Option<usize> {
    let [lead, longest, needles @ ..] = encoded else { return Some(0) };
    if input.len() < LANES + *longest as usize {
        return Some(0);
    }
    match first_needle(needles.as_chunks().0, input) {
        Some(at) => Some(at.saturating_sub(*lead as usize)),
        None => None,
    }
}

/// A place less than a vector before the first needle. Inlined beside constant needles, LLVM would
/// take the vectors apart into scalars.
#[inline(never)]
const fn first_needle(needles: &[[u8; 5]], input: &[u8]) -> Option<usize> {
    let (mut start, mut window) = (0, FIRST_WINDOW);
    while start < input.len() {
        let (mut end, mut untried) = (start + window, needles);
        while let [needle, rest @ ..] = untried {
            end = match *needle {
                // Whole bytes take a third fewer instructions.
                [distance, 0, near, 0, far] => {
                    clear_until([distance, 0, near, 0, far], input, start, end)
                }
                needle => clear_until(needle, input, start, end),
            };
            untried = rest;
        }
        if end < start + window {
            return Some(end);
        }
        (start, window) = (end, 2 * window);
    }
    None
}

/// The first vector from `at` on in which the needle starts, or `end` if none does before that.
#[inline(always)]
const fn clear_until(
    [distance, probes @ ..]: [u8; 5],
    input: &[u8],
    mut at: usize,
    end: usize,
) -> usize {
    let far = split_at(input, distance as usize).1;
    let (near, stop) =
        (split_at(input, far.len()).0, if end < far.len() { end } else { far.len() });
    let mut blocks = (
        split_at(split_at(near, stop).0, at).1.as_chunks::<{ 4 * LANES }>().0,
        split_at(split_at(far, stop).0, at).1.as_chunks().0,
    );
    while let ([near, nears @ ..], [far, fars @ ..]) = blocks
        && !has_needle(probes, near, far)
    {
        (blocks, at) = ((nears, fars), at + 4 * LANES);
    }
    // The last vector overlaps the one before it.
    while at < stop
        && let Some(near) = split_at(near, at + LANES).0.last_chunk::<LANES>()
        && let Some(far) = split_at(far, at + LANES).0.last_chunk()
    {
        if has_needle(probes, near, far) {
            return at;
        }
        at += LANES;
    }
    end
}

/// Each probe is the bits of a byte that may vary, and the byte with all of those set.
#[inline(always)]
const fn has_needle<const N: usize>(probes: [u8; 4], near: &[u8; N], far: &[u8; N]) -> bool {
    let (mut any, mut at) = (false, 0);
    while at < N {
        any |= (near[at] | probes[0] == probes[1]) & (far[at] | probes[2] == probes[3]);
        at += 1;
    }
    any
}
