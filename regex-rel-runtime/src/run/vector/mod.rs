//! Scans over many bytes at once, for regexes and lexers.
//!
//! ```text
//! simd        what a vector can do, as traits
//! x86, neon   those traits for SSE2, SSSE3, AVX2 and NEON: all of this folder's `unsafe`
//! scanners    each scanner once, for any vector
//! portable    its twin, which other targets run and the tests compare
//! ```

mod portable;
#[cfg_attr(
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    )),
    allow(dead_code, reason = "there is no vector to run them on")
)]
mod scanners;
#[allow(dead_code, reason = "not every target has a use for all of it")]
mod simd;

#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "x86.rs")]
#[cfg_attr(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    path = "neon.rs"
)]
mod target;
#[cfg(all(test, feature = "engine"))]
mod tests;

use self::scanners::{Offsets, Run, Scanner};
use self::simd::Simd;
use crate::layout::prefilter::{Extent, Filter, NO_BOUND, Test};

/// Finds the first position that could be the cut of a match which starts at `at` or later.
pub(crate) type Scan = fn(Filter<'_>, text: &[u8], at: usize) -> Option<usize>;

/// The code for the test of `filter`. A binary links only that which its filters ask for.
#[inline]
pub(crate) const fn scan_for(filter: Filter<'_>) -> Scan {
    match (filter.test(), filter.count()) {
        (Test::PackedPair, 1) => scan::<Offsets<true, 1>>,
        (Test::PackedPair, 2) => scan::<Offsets<true, 2>>,
        (Test::PackedPair, _) => scan::<Offsets<true, 3>>,
        (Test::Teddy, 1) => scan::<Offsets<false, 1>>,
        (Test::Teddy, 2) => scan::<Offsets<false, 2>>,
        (Test::Teddy, 3) => scan::<Offsets<false, 3>>,
        (Test::Teddy, _) => scan::<Offsets<false, 4>>,
        (Test::Run, _) => scan::<Run>,
        (Test::End, _) => {
            |filter, text, at| (text.len() - at >= filter.extent().lead).then_some(text.len())
        }
    }
}

fn scan<T: Scanner>(filter: Filter<'_>, text: &[u8], at: usize) -> Option<usize> {
    let Extent { lead, reach, tail, horizon } = filter.extent();
    let mut start = at.saturating_add(lead);
    if tail != NO_BOUND {
        start = start.max(text.len().saturating_sub(tail));
    }
    let end = (text.len() + 1).saturating_sub(reach);
    if start >= end {
        None
    } else if end - start <= horizon || horizon == NO_BOUND {
        target::scan::<T>(filter, text, start..end)
    } else {
        target::scan::<T>(filter, text, start..start + horizon).or(Some(start + horizon))
    }
}

/// A bit for each byte of `vector` that is in one of `ranges`: with the range's bias added, it is
/// above the floor as a signed number. It needs no more than every processor of the target has.
#[inline(always)]
pub(crate) fn lanes_in(vector: &[u8; 16], ranges: impl IntoIterator<Item = [[u8; 16]; 2]>) -> u32 {
    let simd = target::BASELINE;
    let (bytes, mut any) = (simd.load(vector), simd.splat(0));
    for [bias, floor] in ranges {
        let biased = simd.wrapping_add(bytes, simd.load(&bias));
        any = simd.or(any, simd.greater(biased, simd.load(&floor)));
    }
    simd.bits(any)
}
