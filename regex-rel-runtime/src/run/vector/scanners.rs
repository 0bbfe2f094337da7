//! The scanner of each [`Test`](crate::layout::prefilter::Test), for any [`Wide`] vector.
//!
//! To find `ab.d`, a scanner loads the text at offsets 0, 1 and 3, so that lane `i` of each vector
//! has a byte of the candidate at `i`:
//!
//! ```text
//! offset 0   x a b c d a b …  = a?   0 1 0 0 0 1 0
//! offset 1   a b c d a b x …  = b?   0 1 0 0 0 1 0
//! offset 3   c d a b x x x …  = d?   0 1 0 0 0 0 0    all three: lane 1
//! ```
//!
//! Which offsets tell most depends on the text. So where false hits come thick, a scanner swaps its last
//! offset for the filter's next, until it has one that gives it little trouble.
//!
//! All that is here must be inlined into the function that enables the processor's features, and
//! so has no closures. An unoptimised build is spared that, since it would only be slower to compile.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::portable;
use super::simd::{LANES, Wide};
use crate::layout::prefilter::{Filter, WINDOW};

/// The fewest positions that are worth a vector.
const FEWEST: usize = 4;

/// False hits within so many bytes of each other are worth a change of probe.
const CLOSE: usize = 128;

/// A lone pair takes on a second once it has had more false hits than these allow.
const FREE_HITS: usize = 2;
const BYTES_PER_HIT: usize = 1024;

/// Finds the first of some `starts` that passes a filter. There is at least one, and each has the
/// filter's reach of text after it.
pub(super) trait Scanner {
    fn scalar(filter: Filter<'_>, text: &[u8], starts: Range<usize>) -> Option<usize>;

    fn vector<S: Wide>(
        simd: S,
        filter: Filter<'_>,
        text: &[u8],
        starts: Range<usize>,
    ) -> Option<usize>;
}

/// The packed pair test, or else Teddy, at `N` offsets.
pub(super) struct Offsets<const IS_PAIR: bool, const N: usize>;

pub(super) struct Run;

/// The text as each of `N` offsets sees it: `rows[i][at]` is byte `i` of the candidate at `at`.
struct ShiftedTexts<'a, S, const IS_PAIR: bool, const N: usize> {
    simd: S,
    filter: Filter<'a>,
    /// The number of each row's probe.
    probes: [usize; N],
    rows: [&'a [u8]; N],
}

/// A bit for each lane that is not zero.
#[cfg_attr(not(debug_assertions), inline(always))]
fn nonzero<S: Wide>(simd: S, lanes: S::Vector) -> u32 {
    !simd.bits(simd.equal(lanes, simd.splat(0)))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn load<S: Wide>(simd: S, bytes: &[u8]) -> S::Vector {
    simd.load(bytes.first_chunk().expect("a whole vector"))
}

/// The first `HALF` of `bytes` at the start of the low half of a vector, and the last `HALF` at the
/// start of the high half. Together they cover up to twice that many, with no load beyond the end.
#[cfg_attr(not(debug_assertions), inline(always))]
fn load_ends<S: Wide, const HALF: usize>(simd: S, bytes: &[u8]) -> S::Vector {
    let (mut low, mut high) = ([0; 16], [0; 16]);
    low[..HALF].copy_from_slice(&bytes[..HALF]);
    high[..HALF].copy_from_slice(&bytes[bytes.len() - HALF..]);
    simd.join(&low, &high)
}

/// Moves the `bits` of the lanes of [`load_ends`] to the places of their `len` bytes.
#[inline]
fn unfold(bits: u32, half: usize, len: usize) -> u32 {
    let mask = (1 << half) - 1;
    bits & mask | (bits >> 16 & mask) << (len - half)
}

/// A bit for each of a vector of candidates that passes, and the first of those candidates.
type Hits = (u32, usize);

impl<'a, S: Wide, const IS_PAIR: bool, const N: usize> ShiftedTexts<'a, S, IS_PAIR, N> {
    /// Gives a `row` to a `probe`, for `len` candidates at the start of `text`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn aim(&mut self, row: usize, probe: usize, text: &'a [u8], len: usize) {
        self.probes[row] = probe;
        self.rows[row] = &text[self.filter.pair(probe).offset..][..len];
    }

    /// Clears the lanes of `common` in which `bytes` of a `row` fail.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn narrow(&self, common: S::Vector, row: usize, bytes: S::Vector) -> S::Vector {
        let simd = self.simd;
        let passing = if IS_PAIR {
            let pair = self.filter.pair(self.probes[row]);
            simd.equal(simd.or(bytes, simd.splat(pair.ignored)), simd.splat(pair.value))
        } else {
            let (_, low, high) = self.filter.probe(self.probes[row]);
            simd.buckets(low, high, bytes)
        };
        simd.and(common, passing)
    }

    /// Lanes that are not zero for the candidates from `at` on that pass.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn test(&self, at: usize) -> S::Vector {
        let mut common = self.simd.splat(u8::MAX);
        for row in 0..N {
            common = self.narrow(common, row, load(self.simd, &self.rows[row][at..]));
        }
        common
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn bits(&self, lanes: S::Vector) -> u32 {
        if IS_PAIR { self.simd.bits(lanes) } else { nonzero(self.simd, lanes) }
    }

    /// A bit for each candidate that passes, where there are from `HALF` to twice as many.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn test_few<const HALF: usize>(&self) -> u32 {
        let mut common = self.simd.splat(u8::MAX);
        for row in 0..N {
            common = self.narrow(common, row, load_ends::<S, HALF>(self.simd, self.rows[row]));
        }
        unfold(self.bits(common), HALF, self.rows[0].len())
    }

    /// The first two vectors from `at` on that have a hit, or else the last two. The rows must be
    /// longer than a vector.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_hits(&mut self, mut at: usize, len: usize) -> [Hits; 2] {
        let simd = self.simd;
        // This changes nothing, but shows LLVM that one check of the bounds serves all the rows.
        for row in 0..N {
            self.rows[row] = &self.rows[row][..len];
        }
        at = at.min(len);
        while len - at > 2 * LANES {
            let (low, high) = (self.test(at), self.test(at + LANES));
            if !simd.is_zero(simd.or(low, high)) {
                return [(self.bits(low), at), (self.bits(high), at + LANES)];
            }
            // No hit is near. From here on, the first row's loads stay within cache lines.
            at += 2 * LANES - self.rows[0][at..].as_ptr().addr() % LANES;
            // The packed pair is so cheap that the loop itself counts, and so takes longer strides.
            while IS_PAIR && len - at > 4 * LANES {
                let near = simd.or(self.test(at), self.test(at + LANES));
                let far = simd.or(self.test(at + 2 * LANES), self.test(at + 3 * LANES));
                if !simd.is_zero(simd.or(near, far)) {
                    break;
                }
                at += 4 * LANES;
            }
        }
        // They overlap each other, or candidates that have failed already.
        let (from, last) = (at.min(len - LANES), len - LANES);
        [(self.bits(self.test(from)), from), (self.bits(self.test(last)), last)]
    }
}

/// The first of some `hits` that passes all the probes, tried one at a time.
#[cfg_attr(not(debug_assertions), inline(always))]
fn confirm_each<const IS_PAIR: bool>(
    filter: Filter<'_>,
    text: &[u8],
    (mut hits, from): Hits,
) -> Option<usize> {
    while hits != 0 {
        let lane = hits.trailing_zeros();
        let at = from + lane as usize;
        let passes = if IS_PAIR && text.len() >= WINDOW {
            let first = at.min(text.len() - WINDOW);
            let window = text[first..].first_chunk().expect("a whole window");
            let [ignored, values] = filter.pairs_in_window(at - first);
            u128::from_le_bytes(*window) | ignored == values
        } else {
            portable::passes::<IS_PAIR>(filter, text, at)
        };
        if passes {
            return Some(at);
        }
        hits ^= 1 << lane;
    }
    None
}

/// The same for Teddy, all at once.
#[cfg_attr(not(debug_assertions), inline(always))]
fn confirm_all<S: Wide>(
    simd: S,
    filter: Filter<'_>,
    text: &[u8],
    (hits, from): Hits,
) -> Option<usize> {
    let Some(near) = text[from..].first_chunk::<{ LANES + WINDOW }>() else {
        return confirm_each::<false>(filter, text, (hits, from));
    };
    let mut common = simd.splat(u8::MAX);
    for probe in 0..filter.probes() {
        let (offset, low, high) = filter.probe(probe);
        common = simd.and(common, simd.buckets(low, high, load(simd, &near[offset % WINDOW..])));
    }
    let hits = hits & nonzero(simd, common);
    if hits == 0 { None } else { Some(from + hits.trailing_zeros() as usize) }
}

impl<const IS_PAIR: bool, const N: usize> Scanner for Offsets<IS_PAIR, N> {
    #[inline]
    fn scalar(filter: Filter<'_>, text: &[u8], starts: Range<usize>) -> Option<usize> {
        portable::offsets::<IS_PAIR>(filter, text, starts)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn vector<S: Wide>(
        simd: S,
        filter: Filter<'_>,
        text: &[u8],
        starts: Range<usize>,
    ) -> Option<usize> {
        let (start, len) = (starts.start, starts.end - starts.start);
        if len < FEWEST {
            return Self::scalar(filter, text, starts);
        }
        let mut rows =
            ShiftedTexts::<S, IS_PAIR, N> { simd, filter, probes: [0; N], rows: [&[]; N] };
        for row in 0..N {
            rows.aim(row, row, &text[start..], len);
        }
        if len <= LANES {
            let hits = match len {
                16.. => rows.test_few::<16>(),
                8.. => rows.test_few::<8>(),
                _ => rows.test_few::<FEWEST>(),
            };
            return confirm_each::<IS_PAIR>(filter, text, (hits, start));
        }
        let (mut at, mut false_hits) = (0, 0);
        loop {
            let [low, high] = rows.next_hits(at, len);
            let (mut hits, mut from) = select_unpredictable(low.0 != 0, low, high);
            while hits != 0 {
                let found = match IS_PAIR {
                    true => confirm_each::<true>(filter, text, (hits, start + from)),
                    false => confirm_all(simd, filter, text, (hits, start + from)),
                };
                if found.is_some() {
                    return found;
                }
                (hits, from) = if from < high.1 { high } else { (0, from) };
            }
            let skipped = low.1.saturating_sub(at);
            at = high.1 + LANES;
            if at == len {
                return None;
            } else if IS_PAIR && N == 1 && filter.spares() > 1 {
                false_hits += 1;
                if false_hits > FREE_HITS + at / BYTES_PER_HIT {
                    return Offsets::<true, 2>::vector(simd, filter, text, start + at..starts.end);
                }
            } else if skipped < CLOSE {
                let next = rows.probes[N - 1] + 1;
                rows.aim(
                    N - 1,
                    if next < filter.spares() { next } else { N - 1 },
                    &text[start..],
                    len,
                );
            }
        }
    }
}

impl Run {
    /// A bit for each of `bytes` that the filter has in a bucket, and one for each continuation byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn classify<S: Wide>(simd: S, filter: Filter<'_>, bytes: S::Vector) -> [u32; 2] {
        let (_, low, high) = filter.probe(0);
        let continuations = simd.greater(simd.splat(0xC0), bytes);
        [nonzero(simd, simd.buckets(low, high, bytes)), simd.bits(continuations)]
    }

    /// The same for the bytes from `at` on, up to a vector of them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn classify_at<S: Wide>(simd: S, filter: Filter<'_>, text: &[u8], at: usize) -> [u32; 2] {
        let rest = &text[at..];
        if let Some(next) = rest.first_chunk() {
            return Run::classify(simd, filter, simd.load(next));
        }
        if let Some(last) = text.last_chunk() {
            let [members, inner] = Run::classify(simd, filter, simd.load(last));
            return [members >> (LANES - rest.len()), inner >> (LANES - rest.len())];
        }
        let (half, bytes) = match rest.len() {
            16.. => (16, load_ends::<S, 16>(simd, rest)),
            8.. => (8, load_ends::<S, 8>(simd, rest)),
            _ => (FEWEST, load_ends::<S, FEWEST>(simd, rest)),
        };
        let [members, inner] = Run::classify(simd, filter, bytes);
        [unfold(members, half, rest.len()), unfold(inner, half, rest.len())]
    }
}

impl Scanner for Run {
    #[inline]
    fn scalar(filter: Filter<'_>, text: &[u8], starts: Range<usize>) -> Option<usize> {
        portable::run(filter, text, starts)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn vector<S: Wide>(
        simd: S,
        filter: Filter<'_>,
        text: &[u8],
        starts: Range<usize>,
    ) -> Option<usize> {
        if text.len() - starts.start < FEWEST {
            return Run::scalar(filter, text, starts);
        }
        let count = filter.count();
        // `bits & bits << 1` keeps the ends of runs of two, and each such shift at most doubles that.
        let mut shifts = [1, 2, 4, 8];
        for shift in &mut shifts {
            *shift = count.saturating_sub(*shift).min(*shift);
        }
        // The run that reaches up to `at` starts at `start`, and has `len` characters so far.
        let (mut at, mut start, mut len) = (starts.start, starts.start, 0);
        while at < text.len() && start < starts.end {
            let [members, inner] = Run::classify_at(simd, filter, text, at);
            let (leads, strangers) = (members & !inner, !(members | inner));
            len += (leads & !strangers & strangers.wrapping_sub(1)).count_ones() as usize;
            if len >= count {
                return Some(start);
            }
            let mut ends = !strangers;
            for shift in shifts {
                ends &= ends << shift;
            }
            ends &= leads;
            if ends != 0 && inner != 0 {
                // That counted bytes. Adding carries each bit through the rest of its character.
                ends = leads;
                for _ in 1..count {
                    ends = (ends << 1).wrapping_add(inner) & leads;
                }
            }
            let strangers = strangers & !ends & ends.wrapping_sub(1);
            if strangers != 0 {
                let last = strangers.ilog2();
                (start, len) = (at + last as usize + 1, (leads >> last).count_ones() as usize);
            }
            if ends != 0 {
                return (start < starts.end).then_some(start);
            }
            at += LANES;
        }
        None
    }
}
