//! Sets of bytes as the ranges that the vector checks take.

use crate::automata::dfa::Dfa;
use crate::layout::accelerator::BiasedRange;

/// The lowest and the highest byte of a range.
pub(crate) type ByteRange = (u8, u8);

/// The members of each class of a DFA.
pub(crate) struct Members {
    /// A bit for each ASCII character.
    pub(crate) ascii: Vec<u128>,
    /// Whether it has a character of several bytes.
    pub(crate) has_wide: Vec<bool>,
}

impl Members {
    pub(crate) fn of(dfa: &Dfa) -> Members {
        let (mut ascii, mut has_wide) = (vec![0; dfa.classes], vec![false; dfa.classes]);
        let below = |code: u32| 1u128.checked_shl(code).map_or(u128::MAX, |bit| bit - 1);
        let first_wide = dfa.interval_of(0x80);
        for (at, &(start, class)) in dfa.intervals[..=first_wide].iter().enumerate() {
            let end = dfa.intervals.get(at + 1).map_or(0x80, |&(next, _)| next);
            ascii[class as usize] |= below(end) & !below(start);
        }
        for &(_, class) in &dfa.intervals[first_wide..] {
            has_wide[class as usize] = true;
        }
        Members { ascii, has_wide }
    }
}

/// The class of the character `code`.
pub(crate) fn class_of(dfa: &Dfa, code: u32) -> u32 {
    dfa.intervals[dfa.interval_of(code)].1
}

/// The ranges of the bytes of `ascii`, and of every byte above ASCII if `wide`.
pub(crate) fn byte_ranges(mut ascii: u128, wide: bool) -> Vec<ByteRange> {
    let mut ranges = Vec::new();
    while ascii != 0 {
        let low = ascii.trailing_zeros();
        let high = low + (ascii >> low).trailing_ones() - 1;
        ranges.push((low as u8, high as u8));
        ascii &= u128::MAX << high << 1;
    }
    match ranges.last_mut() {
        Some((_, high @ 0x7F)) if wide => *high = u8::MAX,
        _ if wide => ranges.push((0x80, u8::MAX)),
        _ => {}
    }
    ranges
}

/// The ranges of all other bytes than those of [`byte_ranges`]. The first may wrap round.
pub(crate) fn gaps(ascii: u128, wide: bool) -> Vec<ByteRange> {
    let mut gaps = byte_ranges(!ascii, !wide);
    if let [(0, high), .., (low, u8::MAX)] = gaps[..] {
        gaps.pop();
        gaps[0] = (low, high);
    }
    gaps
}

/// The range may wrap round, but must leave out at least one byte.
pub(crate) fn biased((low, high): ByteRange) -> BiasedRange {
    let top = i8::MAX as u8;
    [top.wrapping_sub(high), top.wrapping_sub(high.wrapping_sub(low)).wrapping_sub(1)]
}
