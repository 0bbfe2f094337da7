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

/// The most probes in a scanner.
pub(crate) const PROBES: usize = 4;

/// How many bytes after the cut a scanner may look at.
#[cfg(feature = "engine")]
pub(crate) const WINDOW: usize = 16;

/// What a scanner asks of the bytes after a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    /// The byte at each probe has the bits of `high[0]` wherever `low[0]` has none.
    Bytes,
    /// The bytes at all probes have a bucket in common (Hyperscan's Teddy).
    Buckets,
    /// The next `count` bytes that start characters each have some bucket of the first probe.
    Run,
    /// There are none: the cut is at the end of the text.
    End,
}

/// A look at one byte.
#[derive(Clone, Copy)]
pub(crate) struct Probe {
    pub(crate) offset: usize,
    /// A byte is in the buckets, a bit each, that both of its halves are in.
    pub(crate) low: [u8; 16],
    pub(crate) high: [u8; 16],
}

impl Probe {
    pub(crate) const UNUSED: Probe = Probe { offset: 0, low: [0; 16], high: [0; 16] };

    #[inline(always)]
    pub(crate) fn buckets(&self, byte: u8) -> u8 {
        self.low[byte as usize % 16] & self.high[byte as usize / 16]
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Scanner {
    pub(crate) test: Test,
    /// How many probes are in use, or how long a run is.
    pub(crate) count: usize,
    /// The fewest bytes of a match before the cut, and after it. No probe reaches further.
    pub(crate) lead: usize,
    pub(crate) reach: usize,
    pub(crate) probes: [Probe; PROBES],
}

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
