//! Tells whether short input is so many characters of one class, as `\w{3,32}` asks.
//!
//! The characters are counted a word at a time, and the class is checked by stepping the
//! [decoder](crate::run::matcher::kernels::decoder) alone. Neither branches on the width of a character, which is what
//! costs most in mixed scripts.
//!
//! The encoding is the fewest and the most characters, and whether the first has a class of its own.

use crate::layout::kernels::decoder::verdict;
use crate::layout::matcher::DEAD;
use crate::run::matcher::kernels::bytes::Bytes;
use crate::run::matcher::kernels::chars::Characters;
use crate::run::matcher::kernels::decoder::FRESH;
use crate::run::matcher::tables::{DECODED, MatcherTables, NODES, SHORT, split_at};
use crate::run::utf8::{ONES, continuation_marks};

/// Whether `input` matches, or `None` if it has to be stepped after all.
#[inline(always)]
pub(crate) const fn is_match(tables: &MatcherTables<'_>, mut input: &[u8]) -> Option<bool> {
    let ([fewest, most, has_head, ..], ..=SHORT) = (tables.shortcut(), input.len()) else {
        return None;
    };
    let (fewest, most, len) = (*fewest as usize, *most as usize, input.len());
    // A character has one to four bytes.
    if len.div_ceil(4) < fewest || len > most {
        let count = len - continuation_bytes(input);
        if count < fewest || count > most {
            return Some(false);
        }
    }
    if *has_head != 0 && !input.is_empty() {
        input = match Characters::<DECODED>::new(tables.body).step(tables.header.start, input, 0) {
            (DEAD, _) => return Some(false),
            (_, width) => split_at(input, width).1,
        };
    }
    let decoder = Bytes::<NODES>::new(tables);
    match decoder.outcome(decoder.step_short(FRESH as u32, DEAD, input)) as u8 {
        verdict::UNKNOWN => None,
        verdict => Some(verdict == verdict::INSIDE),
    }
}

/// How many bytes of `input` start no character. This reads the same blocks as
/// [`Bytes::step_short`], so that one mispredicted branch serves both.
#[inline(always)]
const fn continuation_bytes(input: &[u8]) -> usize {
    let (len, mut sums) = (input.len(), 0);
    if let (9.., Some(head)) = (len, input.first_chunk()) {
        let odd = (len - 1) % 8 + 1;
        sums = continuation_marks(u64::from_le_bytes(*head) << (8 * (8 - odd)));
        let mut blocks = split_at(input, odd).1.as_chunks().0;
        while let [block, rest @ ..] = blocks {
            (sums, blocks) = (sums + continuation_marks(u64::from_le_bytes(*block)), rest);
        }
    } else if let (Some(head), Some(tail)) = (input.first_chunk(), input.last_chunk()) {
        let tail = u32::from_le_bytes(*tail) as u64;
        sums = continuation_marks(u32::from_le_bytes(*head) as u64 | tail << (8 * (len - 4)));
    } else if let [_, second, .., third] = *input {
        sums = continuation_marks(u16::from_le_bytes([second, third]) as u64);
    } else if let [_, second] = *input {
        sums = continuation_marks(second as u64);
    }
    (sums.wrapping_mul(ONES) >> 56) as usize
}
