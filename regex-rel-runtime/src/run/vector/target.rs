//! What stands in for vectors on a target that has none which this crate knows.

use core::ops::Range;

use super::scanners::Scanner;
use super::simd::Arrays;
use crate::layout::prefilter::Filter;

pub(super) const BASELINE: Arrays = Arrays;

#[inline]
pub(super) fn scan<T: Scanner>(
    filter: Filter<'_>,
    text: &[u8],
    starts: Range<usize>,
) -> Option<usize> {
    T::scalar(filter, text, starts)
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
