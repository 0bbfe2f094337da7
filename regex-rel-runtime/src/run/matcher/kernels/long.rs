//! Long input: skips what [`loops`] it can, and steps through the rest in strides.
//!
//! A stride is twice the last, unless a long skip has just ended. So trying to skip in vain costs
//! little, and a mismatch costs at most about twice its offset.

use super::bytes::Bytes;
use super::{chars, loops, speculate};
use crate::layout::kernels::loops::BLOCK;
use crate::layout::matcher::Header;
use crate::run::matcher::tables::{DECODED, MatcherTables, SHIFT, SHORT, split_at};
use crate::run::utf8::{floor_boundary, is_ascii};

/// Short enough to stay in the first-level cache while each pair of exits is looked for.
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
    let tables = &MatcherTables { header, body };
    let (loops, bytes) = (tables.loops(), Bytes::<KERNEL>::new(tables));
    let mut stride = BLOCK;
    while input.len() > SHORT && state > header.last_sink {
        stride = if stride < LONGEST_STRIDE { 2 * stride } else { stride };
        let skipped = loops::skippable(loops, state, split::<KERNEL>(input, stride).0);
        input = split::<KERNEL>(input, skipped).1;
        if skipped + BLOCK >= stride {
            continue;
        } else if skipped > 2 * BLOCK {
            stride = 2 * BLOCK;
        }
        let (mut piece, mut rest) = split_blocks(input, stride);
        state = if const { KERNEL >= DECODED } && !is_ascii(piece) {
            (piece, rest) = split::<KERNEL>(input, stride);
            chars::step_until_sink::<KERNEL>(body, state, header.last_sink, piece)
        } else if const { KERNEL == SHIFT } || piece.len() < speculate::SHORTEST {
            bytes.step_until_sink(state, header.last_sink, piece.as_chunks().0)
        } else {
            bytes.speculate(state, header.idle, piece)
        };
        input = rest;
    }
    debug_assert!(state > header.last_sink || bytes.step(state, 0) == state);
    (state, if state > header.last_sink { input.len() } else { 0 })
}

/// Splits at `at` or just before, where the kernel can go on from.
#[inline(always)]
const fn split<const KERNEL: u8>(input: &[u8], at: usize) -> (&[u8], &[u8]) {
    if const { KERNEL >= DECODED } {
        split_at(input, floor_boundary(input, at))
    } else {
        split_blocks(input, at)
    }
}

/// Splits at `at` or just before, after a whole number of blocks of eight.
#[inline(always)]
const fn split_blocks(input: &[u8], at: usize) -> (&[u8], &[u8]) {
    split_at(input, split_at(input, at).0.len() & !7)
}
