//! Checks many bytes against ranges at once, in loops that LLVM turns into vector code.
//!
//! A range is a bias and a floor. A byte is in it if, with the bias added, it is above the floor as
//! a signed number. That takes two vector instructions on every target.

use super::split_at;
use crate::layout::kernels::ranges::{BLOCK, LANES, POSITION_RANGES};
use crate::layout::matcher::Header;

#[inline(always)]
pub(super) const fn is_within(byte: u8, bias: u8, floor: u8) -> bool {
    byte.wrapping_add(bias) as i8 > floor as i8
}

/// Classes of bytes whose long runs need not be stepped through.
///
/// Each is four 32-bit fields, then pairs of the ranges that are *not* in it. The fields are the
/// first and the last state that it applies to, the number of pairs, and how many bytes at the end
/// of a run must still be stepped because the state depends on them.
#[derive(Clone, Copy)]
pub(crate) struct Runs<'a>(&'a [[u8; 4]]);

impl<'a> Runs<'a> {
    #[inline(always)]
    pub(super) const fn new(header: &Header, body: &'a [u8]) -> Runs<'a> {
        let before_shortcut = split_at(body, header.shortcut_at as usize).0;
        Runs(split_at(before_shortcut, header.runs_at as usize).1.as_chunks().0)
    }

    /// How many bytes can be dropped from the start of `input` without changing where it leads.
    #[inline(always)]
    pub(super) const fn skippable(self, state: u32, input: &[u8]) -> usize {
        let mut runs = self.0;
        while let [first, last, pairs, stepped, rest @ ..] = runs
            && let Some((gaps, later)) = rest.split_at_checked(u32::from_le_bytes(*pairs) as usize)
        {
            if u32::from_le_bytes(*first) <= state && state <= u32::from_le_bytes(*last) {
                let len = BLOCK * blocks_avoiding(gaps, input.as_chunks().0);
                return len.saturating_sub(u32::from_le_bytes(*stepped) as usize);
            }
            runs = later;
        }
        0
    }
}

/// How many blocks from the start have no byte in any of `gaps`.
///
/// One small loop serves any number of gaps, by going over the blocks once for each pair.
#[inline(always)]
const fn blocks_avoiding(mut gaps: &[[u8; 4]], mut blocks: &[[u8; BLOCK]]) -> usize {
    while let [pair, rest @ ..] = gaps {
        let mut clear = 0;
        while clear < blocks.len() && !touches(&blocks[clear], *pair) {
            clear += 1;
        }
        (blocks, gaps) = (split_at(blocks, clear).0, rest);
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

/// For each range, the biases of a vector's lanes and then their floors.
type Window = [[[u8; LANES]; 2]; POSITION_RANGES];

/// The ranges of each position of a language that has one length and no other condition.
///
/// Input is read in windows of one vector. The last window overlaps the one before it, and input
/// under a vector long is read as its first and its last half vector.
#[derive(Clone, Copy)]
pub(crate) struct Positions<'a>(&'a [Window]);

impl<'a> Positions<'a> {
    #[inline(always)]
    pub(crate) const fn new(encoded: &'a [u8]) -> Positions<'a> {
        Positions(encoded.as_chunks().0.as_chunks().0.as_chunks().0)
    }

    /// Whether `input`, which has the language's length, is in it.
    #[inline(always)]
    pub(crate) const fn hold(self, input: &[u8]) -> bool {
        let windows = self.0;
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
}

/// Whether `last` fits the last window, and `vectors` fit those before it. Inlined beside constant
/// ranges, LLVM would take the vectors apart into scalars.
#[inline(never)]
const fn all_fit(mut vectors: &[[u8; LANES]], last: &[u8; LANES], windows: &[Window]) -> bool {
    let [earlier @ .., last_window] = windows else { return false };
    let (mut all, mut windows) = (fits(last, last_window), earlier);
    while let ([vector, later @ ..], [window, rest @ ..]) = (vectors, windows) {
        (all, vectors, windows) = (all & fits(vector, window), later, rest);
    }
    all
}

/// Whether each byte is within a range of its lane.
#[inline(always)]
const fn fits(vector: &[u8; LANES], window: &Window) -> bool {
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
