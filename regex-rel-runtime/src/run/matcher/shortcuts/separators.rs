//! The prefilter for a long run of one class. Most words are too short to match `\p{L}{8}`, and that
//! shows from the distance between spaces, without the class or the width of any character.
//!
//! A separator is an ASCII character that takes the DFA back to its start. The characters between
//! two are counted eight bytes at a time, in the bytes of a `u64`.
//!
//! The encoding is the lowest and the highest separator, and the fewest characters of a match.

use crate::run::utf8::{ONES, continuation_marks};

/// A place before which no word is long enough, or `None` if none is.
#[inline(always)]
pub(super) const fn skippable(encoded: &[u8], input: &[u8]) -> Option<usize> {
    let (&[low, high, fewest, ..], Some(last)) = (encoded, input.last_chunk()) else {
        return Some(0);
    };
    let (mut start, mut count, mut at) = (0, 0, 0);
    while at < input.len() {
        let (word, present) = match input.split_at(at).1.first_chunk() {
            Some(word) => (u64::from_le_bytes(*word), ONES),
            None => {
                let missing = 8 * (at + 8 - input.len());
                (u64::from_le_bytes(*last) >> missing, ONES >> missing)
            }
        };
        // Each of these has a one in the bytes that it marks.
        let seven_bits = word & (0x7F * ONES);
        let (from_low, above_high) =
            (seven_bits + (0x80 - low as u64) * ONES, seven_bits + (0x7F - high as u64) * ONES);
        let separators = (from_low & !above_high & !word) >> 7 & ONES;
        let characters = present & !separators & !continuation_marks(word);

        // Each byte of this counts the characters up to its own.
        let sums = characters.wrapping_mul(ONES);
        let (first, last) = ((separators | 1 << 56).trailing_zeros(), (separators | 1).ilog2());
        let (head, total) = ((sums >> first) as u8, (sums >> 56) as u8);
        if count + head >= fewest || total >= fewest {
            return Some(start);
        }
        let tail = total - (sums >> last) as u8;
        // Indexing stands in for an `if`, which would be hard to predict.
        (start, count) =
            [(at + last as usize / 8, tail), (start, count + total)][(separators == 0) as usize];
        at += 8;
    }
    None
}
