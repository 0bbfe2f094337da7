//! Searches by skipping to the places where a match may start, in loops that LLVM turns into vector
//! code.
//!
//! A needle is two rare bytes at a fixed distance. In the DFA's `hardy` state, a character that has
//! no needle shortly after it can be dropped without changing whether the input matches.

use super::ranges::LANES;
use super::{is_boundary, split_at};
use crate::matcher::tables::Tables;

/// How far into a match the bytes of a needle may be.
pub(crate) const REACH: usize = 16;

/// How many bytes are stepped after a needle, at least and at most.
const SHORTEST_STRIDE: usize = LANES + 2 * REACH;
const LONGEST_STRIDE: usize = 1 << 15;

/// How many bytes have to be skipped to pay for a stop, for each byte of the needles' encoding.
const COST: usize = 20;

/// The first stretch that is searched for one needle after the other. Each is twice the last, which
/// bounds what is read in vain beyond a later needle.
const FIRST_STRETCH: usize = 32 * LANES;

/// A state that has the same outcome as the one that `input` leads to.
///
/// The stride grows while stops do not pay, so text full of needles costs little more than stepping.
#[inline(always)]
pub(crate) const fn seek(tables: &Tables<'_>, needles: &[u8], mut input: &[u8]) -> u32 {
    let (mut state, mut debt) = (tables.header.start, 0usize);
    loop {
        let mut stride = REACH;
        if state == tables.header.hardy {
            let Some(skipped) = skippable(needles, input) else { return state };
            (input, debt, stride) =
                (split(input, skipped).1, debt.saturating_sub(skipped), SHORTEST_STRIDE);
        }
        let (piece, rest) = split(input, stride + debt.saturating_sub(8 * COST * needles.len()));
        (state, input) = (tables.run(state, piece), rest);
        if input.is_empty() || state <= tables.header.settled {
            return state;
        }
        debt += if debt < LONGEST_STRIDE { debt / 8 + COST * needles.len() } else { 0 };
    }
}

/// Splits before the character that has the byte at `at`.
#[inline(always)]
const fn split(input: &[u8], mut at: usize) -> (&[u8], &[u8]) {
    while at > 0 && !is_boundary(input, at) {
        at -= 1;
    }
    split_at(input, at)
}

/// How many bytes can be dropped from the start of `input`, or `None` for all.
///
/// The encoding is how far into a match a needle may start, the longest distance, and the needles.
#[inline(always)]
const fn skippable(encoded: &[u8], input: &[u8]) -> Option<usize> {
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
    let (mut start, mut stretch) = (0, FIRST_STRETCH);
    while start < input.len() {
        let (mut end, mut untried) = (start + stretch, needles);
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
        if end < start + stretch {
            return Some(end);
        }
        (start, stretch) = (end, 2 * stretch);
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
