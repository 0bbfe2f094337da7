//! Finds where a run inside a token ends, a vector at a time.

use super::ranges::{LANES, is_within};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use crate::search::lanes_within;

pub(crate) const RANGES: usize = 4;

/// The bias and the floor of each [range](super::ranges) of the bytes that may end a run.
pub(super) type Stops = [[u8; 2]; RANGES];

/// The first stop from `at` on, or else a place that is less than a vector from the end.
#[inline(always)]
pub(super) fn find(stops: &Stops, input: &[u8], mut at: usize) -> usize {
    while let Some(vector) = input[at..].first_chunk() {
        if let Some(lane) = first_lane(stops, vector) {
            return at + lane;
        }
        at += LANES;
    }
    at
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
fn first_lane(stops: &Stops, vector: &[u8; LANES]) -> Option<usize> {
    let lanes = lanes_within(vector, stops);
    (lanes != 0).then_some(lanes.trailing_zeros() as usize)
}

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use self::first_lane_portably as first_lane;

/// LLVM makes vector code of this too, but takes half as long again to get the lane out of it.
#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), allow(dead_code))]
#[inline(always)]
fn first_lane_portably(stops: &Stops, vector: &[u8; LANES]) -> Option<usize> {
    let mut lanes = [0; LANES];
    for lane in 0..LANES {
        let mut any = false;
        unroll!(range in [0, 1, 2, 3] { any |= is_within(vector[lane], stops[range][0], stops[range][1]) });
        lanes[lane] = if any { u8::MAX } else { 0 };
    }
    let lanes = u128::from_le_bytes(lanes);
    (lanes != 0).then_some(lanes.trailing_zeros() as usize / 8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_find_each_byte_in_each_lane() {
        // 0xFE to 0x01, `"`, `0` to `9`, and 0x7F to 0x80.
        let stops = [[0x7E, 0x7B], [0x5D, 0x7E], [0x46, 0x75], [0xFF, 0x7D]];
        for (byte, lane) in (0..=u8::MAX).flat_map(|byte| (0..LANES).map(move |lane| (byte, lane)))
        {
            let mut vector = [b'a'; LANES];
            vector[lane..].fill(byte);
            let expected =
                matches!(byte, 0xFE..|..=1| b'"' | b'0'..=b'9' | 0x7F | 0x80).then_some(lane);
            assert_eq!(first_lane(&stops, &vector), expected);
            assert_eq!(first_lane_portably(&stops, &vector), expected);
        }
    }
}
