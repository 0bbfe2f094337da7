//! The packed-pair prefilter, as in memchr, in loops that LLVM turns into vector code.
//!
//! Every match of `Out of memory` has an `O`, and a `y` twelve bytes later. So a search compares a
//! vector of text with `O` and the vector twelve bytes on with `y`, and steps the DFA only near a
//! place where both agree. A pattern with alternatives has a pair for each.
//!
//! ```text
//! how far into a match a pair may start | the longest distance | pairs
//! a pair:  distance | free bits, value of the near byte | the same of the far byte
//! ```
//!
//! A byte agrees if it is the value once its free bits are set: `[Oo]` has 0x20 free.

use crate::layout::kernels::LANES;
use crate::run::matcher::tables::split_at;

/// The first window that is searched for one pair after the other. Each is twice the last, which
/// bounds what is read in vain beyond a later pair.
const FIRST_WINDOW: usize = 32 * LANES;

/// How many bytes have to be skipped to pay for a candidate: about a hundred for each pair.
#[inline(always)]
pub(super) const fn cost(encoded: &[u8]) -> usize {
    20 * encoded.len()
}

/// How many bytes can be dropped from the start of `input`, or `None` for all.
#[inline(always)]
pub(super) const fn skippable(encoded: &[u8], input: &[u8]) -> Option<usize> {
    let [lead, longest, pairs @ ..] = encoded else { return Some(0) };
    if input.len() < LANES + *longest as usize {
        return Some(0);
    }
    match first_pair(pairs.as_chunks().0, input) {
        Some(at) => Some(at.saturating_sub(*lead as usize)),
        None => None,
    }
}

/// A place less than a vector before the first pair. Inlined beside constant pairs, LLVM would
/// take the vectors apart into scalars.
#[inline(never)]
const fn first_pair(pairs: &[[u8; 5]], input: &[u8]) -> Option<usize> {
    let (mut start, mut window) = (0, FIRST_WINDOW);
    while start < input.len() {
        let (mut end, mut untried) = (start + window, pairs);
        while let [pair, rest @ ..] = untried {
            end = match *pair {
                // Whole bytes take a third fewer instructions.
                [distance, 0, near, 0, far] => {
                    clear_until([distance, 0, near, 0, far], input, start, end)
                }
                pair => clear_until(pair, input, start, end),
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

/// The first vector from `at` on in which the pair starts, or `end` if none does before that.
#[inline(always)]
const fn clear_until(
    [distance, bytes @ ..]: [u8; 5],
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
        && !has_pair(bytes, near, far)
    {
        (blocks, at) = ((nears, fars), at + 4 * LANES);
    }
    // The last vector overlaps the one before it.
    while at < stop
        && let Some(near) = split_at(near, at + LANES).0.last_chunk::<LANES>()
        && let Some(far) = split_at(far, at + LANES).0.last_chunk()
    {
        if has_pair(bytes, near, far) {
            return at;
        }
        at += LANES;
    }
    end
}

#[inline(always)]
const fn has_pair<const N: usize>(bytes: [u8; 4], near: &[u8; N], far: &[u8; N]) -> bool {
    let (mut any, mut at) = (false, 0);
    while at < N {
        any |= (near[at] | bytes[0] == bytes[1]) & (far[at] | bytes[2] == bytes[3]);
        at += 1;
    }
    any
}
