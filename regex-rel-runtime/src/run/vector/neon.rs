//! The vectors of 64-bit ARM, which the target is known to have.

#![allow(unsafe_code)]

use core::arch::aarch64::*;
use core::ops::Range;

use super::scanners::Scanner;
use super::simd::{Shuffle, Simd, Twice};
use crate::layout::prefilter::Filter;

pub(super) const BASELINE: Neon = Neon;

#[derive(Clone, Copy)]
pub(super) struct Neon;

macro_rules! binary {
    ($($method:ident = $intrinsic:ident),*) => {$(
        #[inline(always)]
        fn $method(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
            // SAFETY: the target has NEON.
            unsafe { $intrinsic(a, b) }
        }
    )*};
}

impl Simd<16> for Neon {
    type Vector = uint8x16_t;

    binary!(and = vandq_u8, or = vorrq_u8, wrapping_add = vaddq_u8, equal = vceqq_u8);

    #[inline(always)]
    fn splat(self, byte: u8) -> uint8x16_t {
        // SAFETY: the target has NEON.
        unsafe { vdupq_n_u8(byte) }
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; 16]) -> uint8x16_t {
        // SAFETY: the array is as long as the vector, and this load needs no alignment.
        unsafe { vld1q_u8(bytes.as_ptr()) }
    }

    #[inline(always)]
    fn greater(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: the target has NEON.
        unsafe { vcgtq_s8(vreinterpretq_s8_u8(a), vreinterpretq_s8_u8(b)) }
    }

    /// NEON has no `movemask`. Each lane keeps one bit, and three sums of neighbours gather eight
    /// of those in each of the first two lanes.
    #[inline(always)]
    fn bits(self, lanes: uint8x16_t) -> u32 {
        const WEIGHTS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
        let ones = self.and(lanes, self.load(&WEIGHTS));
        // SAFETY: the target has NEON.
        unsafe {
            let twos = vpaddq_u8(ones, ones);
            let fours = vpaddq_u8(twos, twos);
            vgetq_lane_u16::<0>(vreinterpretq_u16_u8(vpaddq_u8(fours, fours))).into()
        }
    }

    #[inline(always)]
    fn is_zero(self, lanes: uint8x16_t) -> bool {
        // SAFETY: the target has NEON.
        unsafe { vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpmaxq_u8(lanes, lanes))) == 0 }
    }
}

impl Shuffle<16> for Neon {
    #[inline(always)]
    fn buckets(self, low: &[u8; 16], high: &[u8; 16], bytes: uint8x16_t) -> uint8x16_t {
        // SAFETY: the target has NEON.
        unsafe {
            let low = vqtbl1q_u8(self.load(low), self.and(bytes, self.splat(0x0F)));
            self.and(low, vqtbl1q_u8(self.load(high), vshrq_n_u8::<4>(bytes)))
        }
    }
}

#[inline]
pub(super) fn scan<T: Scanner>(
    filter: Filter<'_>,
    text: &[u8],
    starts: Range<usize>,
) -> Option<usize> {
    T::vector(Twice(Neon), filter, text, starts)
}

/// What a scanner finds on each kind of vector that the processor has.
#[cfg(all(test, feature = "engine"))]
pub(super) fn on_every_vector<T: Scanner>(
    filter: Filter<'_>,
    text: &[u8],
    starts: Range<usize>,
) -> Vec<Option<usize>> {
    vec![scan::<T>(filter, text, starts)]
}
