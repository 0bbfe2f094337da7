//! Long input: skips runs where there are any, and steps through the rest in strides.
//!
//! A stride is twice the last, unless a long run has just ended. So looking for runs in vain costs
//! little, and a mismatch costs at most about twice its offset.
//!
//! This relies on the order of the states: no input leaves one up to `settled`, and those of a run
//! have neighbouring numbers above it. A state inside a character comes after all of them.

use super::{Bytes, DECODED, Runs, SHIFT, SHORT, Tables, interleave, is_boundary, split_at, trie};
use crate::layout::kernels::ranges::BLOCK;
use crate::layout::matcher::Header;

/// Short enough to stay in the first-level cache while a run is checked.
const LONGEST_STRIDE: usize = 256 * BLOCK;

/// Reads `input` until what is left is short. Returns the state, and how many bytes are left.
///
/// It takes the tables apart so that they pass in registers, and short input pays nothing for the
/// call.
#[inline(never)]
pub(super) const fn run<const KERNEL: u8>(
    header: &Header,
    body: &[u8],
    mut state: u32,
    mut input: &[u8],
) -> (u32, usize) {
    let (tables, runs) = (&Tables { header, body }, Runs::new(header, body));
    let mut stride = BLOCK;
    while input.len() > SHORT && state > header.settled {
        stride = if stride < LONGEST_STRIDE { 2 * stride } else { stride };
        let skipped = runs.skippable(state, split::<KERNEL>(input, stride).0);
        input = split::<KERNEL>(input, skipped).1;
        if skipped + BLOCK >= stride {
            continue;
        } else if skipped > 2 * BLOCK {
            stride = 2 * BLOCK;
        }
        let (mut stretch, mut rest) = split_blocks(input, stride);
        state = if const { KERNEL >= DECODED } && !trie::is_ascii(stretch) {
            (stretch, rest) = split::<KERNEL>(input, stride);
            trie::step_until_settled::<KERNEL>(body, state, header.settled, stretch)
        } else if const { KERNEL == SHIFT } || stretch.len() < interleave::SHORTEST {
            Bytes::<KERNEL>::new(tables).step_until_settled(
                state,
                header.settled,
                stretch.as_chunks().0,
            )
        } else {
            Bytes::<KERNEL>::new(tables).interleave(state, header.hardy, stretch)
        };
        input = rest;
    }
    debug_assert!(state > header.settled || Bytes::<KERNEL>::new(tables).step(state, 0) == state);
    (state, if state > header.settled { input.len() } else { 0 })
}

/// Splits at `at` or just before, where the kernel can go on from.
#[inline(always)]
const fn split<const KERNEL: u8>(input: &[u8], mut at: usize) -> (&[u8], &[u8]) {
    while const { KERNEL >= DECODED } && at > 0 && !is_boundary(input, at) {
        at -= 1;
    }
    if const { KERNEL >= DECODED } { split_at(input, at) } else { split_blocks(input, at) }
}

/// Splits at `at` or just before, after a whole number of blocks of eight.
#[inline(always)]
const fn split_blocks(input: &[u8], at: usize) -> (&[u8], &[u8]) {
    split_at(input, split_at(input, at).0.len() & !7)
}
