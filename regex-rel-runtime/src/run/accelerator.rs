//! Runs an [accelerator](crate::layout::accelerator) for a regex or a lexer.
//!
//! A matcher is a `const fn`, which cannot call vector instructions by name, so it has its own loop
//! over the same ranges.

use super::vector::lanes_in;
use crate::layout::accelerator::Accelerator;

const LANES: usize = 16;

/// The first byte from `at` on that may be an exit, or the end of the text. In a text shorter than
/// a vector it is `at`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn find_exit(exits: &Accelerator, text: &[u8], mut at: usize) -> usize {
    let exits = exits.map(|[bias, floor]| [[bias; LANES], [floor; LANES]]);
    while let Some(vector) = text[at..].first_chunk() {
        match lanes_in(vector, exits) {
            0 => at += LANES,
            lanes => return at + lanes.trailing_zeros() as usize,
        }
    }
    // The last vector overlaps bytes that have been seen, and a lane past its end stops the count.
    let Some(vector) = text.last_chunk() else { return at };
    let lanes = lanes_in(vector, exits) | 1 << LANES;
    at + (lanes >> (at + LANES - text.len())).trailing_zeros() as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_each_byte_in_each_place() {
        // 0xFE to 0x01, `"`, `0` to `9`, and 0x7F to 0x80.
        let exits = [[0x7E, 0x7B], [0x5D, 0x7E], [0x46, 0x75], [0xFF, 0x7D]];
        for (byte, place) in (0..=u8::MAX).flat_map(|byte| (1..40).map(move |place| (byte, place)))
        {
            let mut text = [b'a'; 40];
            text[0] = b'"';
            text[place..].fill(byte);
            let is_exit = matches!(byte, 0xFE..|..=1| b'"' | b'0'..=b'9' | 0x7F | 0x80);
            assert_eq!(find_exit(&exits, &text, 1), if is_exit { place } else { text.len() });
        }
    }
}
