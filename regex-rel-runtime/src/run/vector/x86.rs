//! The vectors of x86-64: SSE2 always, and SSSE3 and AVX2 if the processor says that it has them.
//!
//! Building with `--cfg regex_rel_no_avx2` passes over AVX2, to time the scanners at 128 bits.

#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::ops::Range;
use core::sync::atomic::{AtomicU8, Ordering};

use super::scanners::Scanner;
use super::simd::{LANES, Shuffle, Simd, Twice, Wide};
use crate::layout::prefilter::Filter;

/// What every processor of the target has.
pub(super) const BASELINE: Sse<false> = Sse(());

/// Proof of SSE2, and perhaps of SSSE3.
#[derive(Clone, Copy)]
pub(super) struct Sse<const HAS_SSSE3: bool>(());

/// Proof of AVX2.
#[derive(Clone, Copy)]
struct Avx2(());

macro_rules! binary {
    ($($method:ident = $intrinsic:ident),*) => {$(
        #[inline(always)]
        fn $method(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
            // SAFETY: `self` proves that the processor has the instruction.
            unsafe { $intrinsic(a, b) }
        }
    )*};
}

impl<const HAS_SSSE3: bool> Simd<16> for Sse<HAS_SSSE3> {
    type Vector = __m128i;

    binary!(and = _mm_and_si128, or = _mm_or_si128, wrapping_add = _mm_add_epi8);
    binary!(equal = _mm_cmpeq_epi8, greater = _mm_cmpgt_epi8);

    #[inline(always)]
    fn splat(self, byte: u8) -> __m128i {
        // SAFETY: the target has SSE2.
        unsafe { _mm_set1_epi8(byte as i8) }
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; 16]) -> __m128i {
        // SAFETY: the array is as long as the vector, and this load needs no alignment.
        unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) }
    }

    #[inline(always)]
    fn bits(self, lanes: __m128i) -> u32 {
        // SAFETY: the target has SSE2.
        unsafe { _mm_movemask_epi8(lanes) as u32 }
    }

    #[inline(always)]
    fn is_zero(self, lanes: __m128i) -> bool {
        self.bits(self.equal(lanes, self.splat(0))) == 0xFFFF
    }
}

impl Shuffle<16> for Sse<true> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn buckets(self, low: &[u8; 16], high: &[u8; 16], bytes: __m128i) -> __m128i {
        let nybble = self.splat(0x0F);
        // SAFETY: `self` proves that the processor has SSSE3.
        unsafe {
            let low = _mm_shuffle_epi8(self.load(low), self.and(bytes, nybble));
            let shifted = _mm_srli_epi16::<4>(bytes);
            self.and(low, _mm_shuffle_epi8(self.load(high), self.and(shifted, nybble)))
        }
    }
}

impl Simd<LANES> for Avx2 {
    type Vector = __m256i;

    binary!(and = _mm256_and_si256, or = _mm256_or_si256, wrapping_add = _mm256_add_epi8);
    binary!(equal = _mm256_cmpeq_epi8, greater = _mm256_cmpgt_epi8);

    #[inline(always)]
    fn splat(self, byte: u8) -> __m256i {
        // SAFETY: `self` proves that the processor has AVX2.
        unsafe { _mm256_set1_epi8(byte as i8) }
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; LANES]) -> __m256i {
        // SAFETY: as above. The array is as long as the vector, and this load needs no alignment.
        unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
    }

    #[inline(always)]
    fn bits(self, lanes: __m256i) -> u32 {
        // SAFETY: `self` proves that the processor has AVX2.
        unsafe { _mm256_movemask_epi8(lanes) as u32 }
    }

    #[inline(always)]
    fn is_zero(self, lanes: __m256i) -> bool {
        // SAFETY: `self` proves that the processor has AVX2.
        unsafe { _mm256_testz_si256(lanes, lanes) == 1 }
    }
}

impl Shuffle<LANES> for Avx2 {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(debug_assertions, inline)]
    fn buckets(self, low: &[u8; 16], high: &[u8; 16], bytes: __m256i) -> __m256i {
        let nybble = self.splat(0x0F);
        // SAFETY: `self` proves that the processor has AVX2.
        unsafe {
            let low = _mm256_shuffle_epi8(self.join(low, low), self.and(bytes, nybble));
            let shifted = _mm256_srli_epi16::<4>(bytes);
            self.and(low, _mm256_shuffle_epi8(self.join(high, high), self.and(shifted, nybble)))
        }
    }
}

impl Wide for Avx2 {
    #[inline(always)]
    fn join(self, low: &[u8; 16], high: &[u8; 16]) -> __m256i {
        // SAFETY: `self` proves that the processor has AVX2.
        unsafe { _mm256_set_m128i(BASELINE.load(high), BASELINE.load(low)) }
    }
}

/// The best instructions that the processor has. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum CpuLevel {
    Sse2 = 1,
    Ssse3,
    /// With `popcnt`.
    Avx2,
}

/// A [`CpuLevel`], or zero before the processor is asked.
static LEVEL: AtomicU8 = AtomicU8::new(0);

#[cold]
#[allow(unused_unsafe, reason = "`cpuid` is safe only in later releases of Rust")]
fn detect() -> CpuLevel {
    const SSSE3: u32 = 1 << 9;
    const POPCNT_OSXSAVE_AVX: u32 = 1 << 23 | 1 << 27 | 1 << 28;
    const SAVES_XMM_AND_YMM: u64 = 0b110;
    const AVX2: u32 = 1 << 5;

    if cfg!(any(miri, target_env = "sgx")) {
        return CpuLevel::Sse2;
    }
    // SAFETY: every x86-64 processor has `cpuid`, and OSXSAVE says that `xgetbv` is enabled.
    unsafe {
        let features = __cpuid(1).ecx;
        let has_avx2 = __cpuid(0).eax >= 7
            && features & POPCNT_OSXSAVE_AVX == POPCNT_OSXSAVE_AVX
            && _xgetbv(0) & SAVES_XMM_AND_YMM == SAVES_XMM_AND_YMM
            && __cpuid_count(7, 0).ebx & AVX2 != 0;
        match has_avx2 && !cfg!(regex_rel_no_avx2) {
            true => CpuLevel::Avx2,
            false if features & SSSE3 != 0 => CpuLevel::Ssse3,
            false => CpuLevel::Sse2,
        }
    }
}

/// Runs a scanner on the widest vectors that the processor has.
#[inline]
pub(super) fn scan<T: Scanner>(
    filter: Filter<'_>,
    text: &[u8],
    starts: Range<usize>,
) -> Option<usize> {
    let is_built_for_avx2 = cfg!(all(target_feature = "avx2", target_feature = "popcnt"));
    if is_built_for_avx2 || LEVEL.load(Ordering::Relaxed) == CpuLevel::Avx2 as u8 {
        // SAFETY: the processor has AVX2 and `popcnt`.
        return unsafe { with_avx2::<T>(filter, text, starts) };
    }
    scan_narrow::<T>(filter, text, starts)
}

/// As [`scan`], where the processor has no AVX2 or is yet to be asked.
#[inline(never)]
fn scan_narrow<T: Scanner>(filter: Filter<'_>, text: &[u8], starts: Range<usize>) -> Option<usize> {
    match LEVEL.load(Ordering::Relaxed) {
        0 => {
            LEVEL.store(detect() as u8, Ordering::Relaxed);
            scan::<T>(filter, text, starts)
        }
        // A debug build would compile each scanner twice, for the sake of a few old processors.
        #[cfg(not(debug_assertions))]
        // SAFETY: the processor has SSSE3.
        level if level >= CpuLevel::Ssse3 as u8 => unsafe { with_ssse3::<T>(filter, text, starts) },
        _ => T::scalar(filter, text, starts),
    }
}

#[target_feature(enable = "avx2,popcnt")]
fn with_avx2<T: Scanner>(filter: Filter<'_>, text: &[u8], starts: Range<usize>) -> Option<usize> {
    T::vector(Avx2(()), filter, text, starts)
}

#[cfg_attr(debug_assertions, allow(dead_code))]
#[target_feature(enable = "ssse3")]
fn with_ssse3<T: Scanner>(filter: Filter<'_>, text: &[u8], starts: Range<usize>) -> Option<usize> {
    T::vector(Twice(Sse::<true>(())), filter, text, starts)
}

/// What a scanner finds on each kind of vector that the processor has.
#[cfg(all(test, feature = "engine"))]
pub(super) fn on_every_vector<T: Scanner>(
    filter: Filter<'_>,
    text: &[u8],
    starts: Range<usize>,
) -> Vec<Option<usize>> {
    let mut found = vec![scan::<T>(filter, text, starts.clone())];
    if std::is_x86_feature_detected!("ssse3") {
        // SAFETY: the processor has SSSE3.
        found.push(unsafe { with_ssse3::<T>(filter, text, starts) });
    }
    found
}

#[cfg(all(test, feature = "engine", not(regex_rel_no_avx2)))]
mod tests {
    use super::*;

    #[test]
    fn detects_what_the_standard_library_does() {
        assert_eq!(detect() >= CpuLevel::Ssse3, std::is_x86_feature_detected!("ssse3"));
        assert_eq!(detect() == CpuLevel::Avx2, std::is_x86_feature_detected!("avx2"));
    }
}
