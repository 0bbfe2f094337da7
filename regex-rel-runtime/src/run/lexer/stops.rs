//! Finds where a run inside a token ends, a vector at a time.

use crate::layout::kernels::ranges::LANES;
use crate::layout::lexer::Stops;
use crate::run::vector::lanes_in;

/// The first stop from `at` on, or else a place that is less than a vector from the end.
#[inline(always)]
pub(super) fn find(stops: &Stops, input: &[u8], mut at: usize) -> usize {
    while let Some(vector) = input[at..].first_chunk() {
        match lanes_in(vector, stops.iter().map(|&[bias, floor]| [[bias; LANES], [floor; LANES]])) {
            0 => at += LANES,
            lanes => return at + lanes.trailing_zeros() as usize,
        }
    }
    at
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_each_byte_in_each_lane() {
        // 0xFE to 0x01, `"`, `0` to `9`, and 0x7F to 0x80.
        let stops = [[0x7E, 0x7B], [0x5D, 0x7E], [0x46, 0x75], [0xFF, 0x7D]];
        for (byte, lane) in (0..=u8::MAX).flat_map(|byte| (0..LANES).map(move |lane| (byte, lane)))
        {
            let mut vector = [b'a'; LANES];
            vector[lane..].fill(byte);
            let expected =
                matches!(byte, 0xFE..|..=1| b'"' | b'0'..=b'9' | 0x7F | 0x80).then_some(lane);
            assert_eq!(find(&stops, &vector, 0), expected.unwrap_or(LANES));
        }
    }
}
