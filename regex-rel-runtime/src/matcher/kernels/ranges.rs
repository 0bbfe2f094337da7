//! Checks many bytes against ranges at once, in loops that LLVM turns into vector code.

/// The bytes of one vector.
pub(crate) const LANES: usize = 16;

/// Runs are skipped in blocks of this many bytes. It has many divisors, since a cycle of states
/// can only be skipped if its length is one.
pub(crate) const BLOCK: usize = 96;

type Vector = [u8; LANES];

/// A range for each lane: its lowest bytes, then how far above those it reaches.
type Bounds = [Vector; 2];

/// Whether each byte is within one of the ranges of its lane.
#[inline(always)]
const fn all_within<const N: usize>(vectors: &[Vector; N], mut ranges: &[Bounds]) -> bool {
    let mut excess = [[u8::MAX; LANES]; N];
    while let [[low, reach], rest @ ..] = ranges {
        let mut vector = 0;
        while vector < N {
            let mut lane = 0;
            while lane < LANES {
                let beyond =
                    vectors[vector][lane].wrapping_sub(low[lane]).saturating_sub(reach[lane]);
                let least = excess[vector][lane];
                excess[vector][lane] = if beyond < least { beyond } else { least };
                lane += 1;
            }
            vector += 1;
        }
        ranges = rest;
    }
    let (mut any, mut at) = (0, 0);
    while at < N * LANES {
        any |= excess[at / LANES][at % LANES];
        at += 1;
    }
    any == 0
}

/// Classes of bytes whose long runs need not be stepped through.
///
/// Each is a vector of four 32-bit fields, then its ranges. The fields are the first and the last
/// state that it applies to, the number of ranges, and how many bytes at the end of a run must
/// still be stepped because the state depends on them.
#[derive(Clone, Copy)]
pub(crate) struct Runs<'a>(&'a [Vector]);

impl<'a> Runs<'a> {
    #[inline(always)]
    pub(crate) const fn new(encoded: &'a [u8]) -> Runs<'a> {
        Runs(encoded.as_chunks().0)
    }

    /// How many bytes can be dropped from the start of `input` without changing where it leads.
    #[inline(always)]
    pub(super) const fn skippable(self, state: u32, input: &[u8]) -> usize {
        const fn field(fields: &Vector, at: usize) -> u32 {
            u32::from_le_bytes(fields.as_chunks().0[at])
        }
        let mut runs = self.0;
        while let [fields, rest @ ..] = runs {
            let (ranges, later) = rest.split_at(2 * field(fields, 2) as usize);
            if field(fields, 0) <= state && state <= field(fields, 1) {
                let run = run_len(input, ranges.as_chunks().0);
                return run.saturating_sub(field(fields, 3) as usize);
            }
            runs = later;
        }
        0
    }
}

/// The length of the whole blocks at the start of `input` that are within `ranges`.
#[inline]
const fn run_len(input: &[u8], ranges: &[Bounds]) -> usize {
    let blocks = input.as_chunks::<LANES>().0.as_chunks::<{ BLOCK / LANES }>().0;
    let mut count = 0;
    while count < blocks.len() && all_within(&blocks[count], ranges) {
        count += 1;
    }
    count * BLOCK
}

/// The ranges of each position of a language that has one length and no other condition.
///
/// Input is read in windows of one vector, with as many ranges for each. The last window overlaps
/// the one before it, and input under a vector long is read as its first and its last half vector.
#[derive(Clone, Copy)]
pub(crate) struct Positions<'a>(&'a [Bounds]);

impl<'a> Positions<'a> {
    /// How many ranges each window has.
    pub(crate) const RANGES: usize = 4;

    #[inline(always)]
    pub(crate) const fn new(encoded: &'a [u8]) -> Positions<'a> {
        Positions(encoded.as_chunks().0.as_chunks().0)
    }

    /// Whether `input`, which has the language's length, is in it.
    #[inline]
    pub(crate) const fn hold(self, input: &[u8]) -> bool {
        let windows = self.0.as_chunks::<{ Positions::RANGES }>().0;
        let last = match (input.last_chunk(), input.first_chunk(), input.last_chunk()) {
            (Some(last), _, _) => *last,
            (None, Some(low), Some(high)) => (u64::from_le_bytes(*low) as u128
                | (u64::from_le_bytes(*high) as u128) << 64)
                .to_le_bytes(),
            _ => return false,
        };
        let (mut window, vectors) = (windows.len() - 1, input.as_chunks().0);
        let mut holds = all_within(&[last], &windows[window]);
        while window > 0 {
            window -= 1;
            holds &= all_within(&[vectors[window]], &windows[window]);
        }
        holds
    }
}
