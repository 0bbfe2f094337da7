//! A matcher's [accelerators](crate::layout::accelerator), in loops that LLVM turns into vector code.
//!
//! Each is four 32-bit fields, then the ranges of its exits in pairs:
//!
//! ```text
//! first state | last state | number of pairs | bytes to leave | pairs
//! ```
//!
//! It applies to the states from the first to the last. Where they remember their latest bytes, as
//! those of `(a|b)*abb` do, the end of what could be skipped is left to be stepped.

use crate::layout::accelerator::is_within;
use crate::layout::kernels::loops::BLOCK;
use crate::run::matcher::tables::split_at;

/// How many bytes can be dropped from the start of `input` without changing where it leads.
#[inline(always)]
pub(super) const fn skippable(encoded: &[u8], state: u32, input: &[u8]) -> usize {
    let mut loops = encoded.as_chunks().0;
    while let [first, last, pairs, left, rest @ ..] = loops
        && let Some((exits, later)) = rest.split_at_checked(u32::from_le_bytes(*pairs) as usize)
    {
        if u32::from_le_bytes(*first) <= state && state <= u32::from_le_bytes(*last) {
            let len = BLOCK * blocks_avoiding(exits, input.as_chunks().0);
            return len.saturating_sub(u32::from_le_bytes(*left) as usize);
        }
        loops = later;
    }
    0
}

/// How many blocks from the start have no byte in any of `exits`.
///
/// One small loop serves any number of exits, by going over the blocks once for each pair.
#[inline(always)]
const fn blocks_avoiding(mut exits: &[[u8; 4]], mut blocks: &[[u8; BLOCK]]) -> usize {
    while let [pair, rest @ ..] = exits {
        let mut clear = 0;
        while clear < blocks.len() && !touches(&blocks[clear], *pair) {
            clear += 1;
        }
        (blocks, exits) = (split_at(blocks, clear).0, rest);
    }
    blocks.len()
}

#[inline(always)]
const fn touches(block: &[u8; BLOCK], [bias, floor, other_bias, other_floor]: [u8; 4]) -> bool {
    let (mut any, mut at) = (false, 0);
    while at < BLOCK {
        any |= is_within(block[at], bias, floor) | is_within(block[at], other_bias, other_floor);
        at += 1;
    }
    any
}
