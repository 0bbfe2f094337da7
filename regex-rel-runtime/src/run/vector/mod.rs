//! Scans over many bytes at once, for regexes and lexers.
//!
//! Each has a version for x86-64, and a portable twin that other targets run and the tests compare.

mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

pub(crate) use self::fastest::lanes_in;
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use self::portable as fastest;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use self::x86 as fastest;
use crate::layout::prefilter::{Probe, Scanner, Test};

/// Finds the first of the positions from `at` up to `end` that passes a scanner's test.
/// `at < end`, and each such position has the scanner's reach after it.
pub(crate) type Scan = fn(&Scanner, &[u8], usize, usize) -> Option<usize>;

impl Scanner {
    /// The code for its test. A binary links only those that its scanners ask for.
    #[inline]
    pub(crate) const fn scan(&self) -> Scan {
        match (self.test, self.count) {
            (Test::Bytes, 1) => fastest::bytes::<1>,
            (Test::Bytes, 2) => fastest::bytes::<2>,
            (Test::Bytes, _) => fastest::bytes::<3>,
            (Test::Buckets, 1) => fastest::buckets::<1>,
            (Test::Buckets, 2) => fastest::buckets::<2>,
            (Test::Buckets, 3) => fastest::buckets::<3>,
            (Test::Buckets, _) => fastest::buckets::<4>,
            (Test::Run, _) => fastest::run,
            (Test::End, _) => |_, text, _, _| Some(text.len()),
        }
    }
}

#[inline]
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}
