//! The scanners for x86-64, which use AVX2 if the processor has it and their portable twins if not.
//!
//! This is the only module with `unsafe` code. It asks the processor what it can do, calls AVX2
//! code once that is known, and loads vectors from arrays of their own size.

#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::sync::atomic::{AtomicU8, Ordering};

use super::{Probe, Scanner, portable};

/// The bytes in a vector.
const LANES: usize = 32;

/// The fewest positions that are worth a vector.
const FEWEST: usize = 4;

/// As [`portable::lanes_in`], with SSE2.
#[inline(always)]
pub(crate) fn lanes_in(vector: &[u8; 16], ranges: impl IntoIterator<Item = [[u8; 16]; 2]>) -> u32 {
    // SAFETY: the target has SSE2.
    unsafe {
        let (bytes, mut any) = (load_half(vector), _mm_setzero_si128());
        for [bias, floor] in ranges {
            let biased = _mm_add_epi8(bytes, load_half(&bias));
            any = _mm_or_si128(any, _mm_cmpgt_epi8(biased, load_half(&floor)));
        }
        _mm_movemask_epi8(any) as u32
    }
}

#[inline(always)]
fn load_half(bytes: &[u8; 16]) -> __m128i {
    // SAFETY: the array is as long as the vector, and this load needs no alignment.
    unsafe { _mm_loadu_si128(bytes.as_ptr().cast()) }
}

/// Whether the processor has AVX2, and `popcnt` with it.
#[inline]
fn has_avx2() -> bool {
    const UNKNOWN: u8 = 2;
    static ANSWER: AtomicU8 = AtomicU8::new(UNKNOWN);

    #[cold]
    #[allow(unused_unsafe, reason = "`cpuid` is safe only in later releases of Rust")]
    fn ask() -> bool {
        const POPCNT_OSXSAVE_AVX: u32 = 1 << 23 | 1 << 27 | 1 << 28;
        const SAVES_XMM_AND_YMM: u64 = 0b110;
        const AVX2: u32 = 1 << 5;
        // SAFETY: every x86-64 processor has `cpuid`, and OSXSAVE says that `xgetbv` is enabled.
        let answer = unsafe {
            __cpuid(0).eax >= 7
                && __cpuid(1).ecx & POPCNT_OSXSAVE_AVX == POPCNT_OSXSAVE_AVX
                && _xgetbv(0) & SAVES_XMM_AND_YMM == SAVES_XMM_AND_YMM
                && __cpuid_count(7, 0).ebx & AVX2 != 0
        };
        ANSWER.store(answer.into(), Ordering::Relaxed);
        answer
    }

    cfg!(all(target_feature = "avx2", target_feature = "popcnt"))
        || match ANSWER.load(Ordering::Relaxed) {
            1 => true,
            answer => answer == UNKNOWN && !cfg!(any(miri, target_env = "sgx")) && ask(),
        }
}

pub(super) fn bytes<const N: usize>(
    scanner: &Scanner,
    text: &[u8],
    at: usize,
    end: usize,
) -> Option<usize> {
    if end - at < FEWEST || !has_avx2() {
        return portable::bytes::<N>(scanner, text, at, end);
    }
    // SAFETY: the processor has AVX2.
    unsafe { wide_bytes::<N>(scanner, text, at, end) }
}

pub(super) fn buckets<const N: usize>(
    scanner: &Scanner,
    text: &[u8],
    at: usize,
    end: usize,
) -> Option<usize> {
    if end - at < FEWEST || !has_avx2() {
        return portable::buckets::<N>(scanner, text, at, end);
    }
    // SAFETY: the processor has AVX2.
    unsafe { wide_buckets::<N>(scanner, text, at, end) }
}

#[inline]
pub(super) fn run(scanner: &Scanner, text: &[u8], at: usize, end: usize) -> Option<usize> {
    if text.len() - at < FEWEST || !has_avx2() {
        return portable::run(scanner, text, at, end);
    }
    // SAFETY: the processor has AVX2.
    unsafe { wide_run(scanner, text, at, end) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn load(bytes: &[u8; LANES]) -> __m256i {
    // SAFETY: the array is as long as a vector, and this load needs no alignment.
    unsafe { _mm256_loadu_si256(bytes.as_ptr().cast()) }
}

/// The first `HALF` of `bytes` at the start of the low half of a vector, and the last `HALF` at the
/// start of the high half.
#[inline]
#[target_feature(enable = "avx2")]
fn load_ends<const HALF: usize>(bytes: &[u8]) -> __m256i {
    let half = |bytes: &[u8]| {
        let mut padded = [0; 16];
        padded[..HALF].copy_from_slice(bytes);
        load_half(&padded)
    };
    _mm256_set_m128i(half(&bytes[bytes.len() - HALF..]), half(&bytes[..HALF]))
}

/// A bit for each lane that is not zero.
#[inline]
#[target_feature(enable = "avx2")]
fn nonzero(lanes: __m256i) -> u32 {
    !_mm256_movemask_epi8(_mm256_cmpeq_epi8(lanes, _mm256_setzero_si256())) as u32
}

/// A function that gives the buckets of each byte of a vector.
#[inline]
#[target_feature(enable = "avx2")]
fn classifier(probe: &Probe) -> impl Fn(__m256i) -> __m256i + Copy + use<> {
    let (low, high) = (load_ends::<16>(&probe.low), load_ends::<16>(&probe.high));
    move |bytes| {
        let half = |bytes| _mm256_and_si256(bytes, _mm256_set1_epi8(0x0F));
        let high = _mm256_shuffle_epi8(high, half(_mm256_srli_epi16::<4>(bytes)));
        _mm256_and_si256(_mm256_shuffle_epi8(low, half(bytes)), high)
    }
}

/// A bit for each position in which `test` leaves a bit in common for all of `rows`. They are of
/// one length, from [`FEWEST`] to [`LANES`].
#[inline]
#[target_feature(enable = "avx2")]
fn test_short<const N: usize>(rows: [&[u8]; N], test: impl Fn(usize, __m256i) -> __m256i) -> u32 {
    macro_rules! by_halves_of {
        ($half:literal) => {{
            let mut common = _mm256_set1_epi8(-1);
            for probe in 0..N {
                common = _mm256_and_si256(common, test(probe, load_ends::<$half>(rows[probe])));
            }
            let (hits, half) = (nonzero(common), (1 << $half) - 1);
            hits & half | (hits >> 16 & half) << (rows[0].len() - $half)
        }};
    }
    match rows[0].len() {
        16.. => by_halves_of!(16),
        8.. => by_halves_of!(8),
        _ => by_halves_of!(4),
    }
}

/// The first position at which `test` leaves a bit in common for the bytes of all `N` probes. If
/// it `IS_CHEAP`, the loop is a large part of the time, and takes longer strides.
#[inline]
#[target_feature(enable = "avx2")]
fn first<const N: usize, const IS_CHEAP: bool>(
    scanner: &Scanner,
    text: &[u8],
    at: usize,
    end: usize,
    test: impl Fn(usize, __m256i) -> __m256i + Copy,
) -> Option<usize> {
    let (len, mut rows) = (end - at, [&text[..0]; N]);
    for (row, probe) in rows.iter_mut().zip(&scanner.probes) {
        *row = &text[at + probe.offset..][..len];
    }
    let found = |done: usize, hits: u64| Some(at + done + hits.trailing_zeros() as usize);
    if len <= LANES {
        let hits = test_short(rows, test);
        return if hits == 0 { None } else { found(0, hits.into()) };
    }
    let common = |done: usize| {
        let mut common = _mm256_set1_epi8(-1);
        for (probe, row) in rows.iter().enumerate() {
            let bytes = row[done..].first_chunk().expect("a whole vector");
            common = _mm256_and_si256(common, test(probe, load(bytes)));
        }
        common
    };
    let is_zero = |lanes: __m256i| _mm256_testz_si256(lanes, lanes) == 1;
    let mut done = 0;
    while len - done > 2 * LANES {
        let (low, high) = (common(done), common(done + LANES));
        if !is_zero(_mm256_or_si256(low, high)) {
            return found(done, u64::from(nonzero(low)) | u64::from(nonzero(high)) << LANES);
        }
        // No hit is near. From here on, the first probe's loads stay within cache lines.
        done += 2 * LANES - rows[0][done..].as_ptr().addr() % LANES;
        while IS_CHEAP && len - done > 4 * LANES {
            let pair = |done: usize| _mm256_or_si256(common(done), common(done + LANES));
            if !is_zero(_mm256_or_si256(pair(done), pair(done + 2 * LANES))) {
                break;
            }
            done += 4 * LANES;
        }
    }
    // The last two vectors overlap each other, or positions that have failed already.
    let (done, last) = (done.min(len - LANES), len - LANES);
    let hits = u64::from(nonzero(common(done))) | u64::from(nonzero(common(last))) << (last - done);
    if hits == 0 { None } else { found(done, hits) }
}

#[target_feature(enable = "avx2")]
fn wide_bytes<const N: usize>(
    scanner: &Scanner,
    text: &[u8],
    at: usize,
    end: usize,
) -> Option<usize> {
    first::<N, true>(scanner, text, at, end, |probe, bytes| {
        let Probe { low: [free, ..], high: [value, ..], .. } = scanner.probes[probe];
        let (free, value) = (_mm256_set1_epi8(free as i8), _mm256_set1_epi8(value as i8));
        _mm256_cmpeq_epi8(_mm256_or_si256(bytes, free), value)
    })
}

#[target_feature(enable = "avx2")]
fn wide_buckets<const N: usize>(
    scanner: &Scanner,
    text: &[u8],
    at: usize,
    end: usize,
) -> Option<usize> {
    first::<N, false>(scanner, text, at, end, |probe, bytes| {
        classifier(&scanner.probes[probe])(bytes)
    })
}

#[inline]
#[target_feature(enable = "avx2,popcnt")]
fn wide_run(scanner: &Scanner, text: &[u8], at: usize, end: usize) -> Option<usize> {
    let (count, classify) = (scanner.count, classifier(&scanner.probes[0]));
    let continuations = |bytes| _mm256_cmpgt_epi8(_mm256_set1_epi8(0xC0_u8 as i8), bytes);
    let both = |bytes| (nonzero(classify(bytes)), nonzero(continuations(bytes)));
    // Each shift at most doubles the length of the runs whose last bytes are left.
    let shifts = [1, 2, 4, 8].map(|length| count.saturating_sub(length).min(length));
    // The run that reaches up to `done` starts at `start`, and has `len` characters so far.
    let (mut done, mut start, mut len) = (at, at, 0);
    while done < text.len() {
        let (members, inner) = match (text[done..].first_chunk(), text.last_chunk()) {
            (Some(next), _) => both(load(next)),
            (None, Some(last)) => {
                let ((members, inner), seen) = (both(load(last)), done + LANES - text.len());
                (members >> seen, inner >> seen)
            }
            (None, None) => (
                test_short([&text[done..]], |_, bytes| classify(bytes)),
                test_short([&text[done..]], |_, bytes| continuations(bytes)),
            ),
        };
        let (leads, strangers) = (members & !inner, !(members | inner));
        len += (leads & !strangers & strangers.wrapping_sub(1)).count_ones() as usize;
        if len >= count {
            return (start < end).then_some(start);
        }
        let mut ends = shifts.iter().fold(!strangers, |ends, shift| ends & ends << shift) & leads;
        if ends != 0 && inner != 0 {
            // Adding carries each bit through the rest of its character.
            ends = (1..count).fold(leads, |ends, _| (ends << 1).wrapping_add(inner) & leads);
        }
        let strangers = strangers & !ends & ends.wrapping_sub(1);
        if strangers != 0 {
            let last = strangers.ilog2();
            (start, len) = (done + last as usize + 1, (leads >> last).count_ones() as usize);
        }
        if ends != 0 {
            return (start < end).then_some(start);
        }
        done += LANES;
    }
    None
}

#[cfg(all(test, feature = "engine"))]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::super::{Scan, Test};
    use super::*;
    use crate::layout::prefilter::{PROBES, WINDOW};

    #[test]
    fn detects_what_the_standard_library_does() {
        assert_eq!(has_avx2(), std::is_x86_feature_detected!("avx2"));
    }

    /// Few of its entries are in a bucket, so that most positions fail.
    fn probe((offset, [low, high]): (usize, [[u8; 16]; 2])) -> Probe {
        let thin = |entry: u8| [0, 0x41, 0x41, entry][usize::from(entry % 4)];
        Probe { offset, low: low.map(thin), high: high.map(thin) }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            cases: 100,
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn scanners_agree_with_their_twins(
            probes in vec((0..WINDOW, any::<[[u8; 16]; 2]>()), PROBES),
            count in 1..=WINDOW,
            letters in any::<[u8; 3]>(),
            picks in vec(0..40_usize, WINDOW..300),
        ) {
            let probes: [Probe; PROBES] = std::array::from_fn(|at| probe(probes[at]));
            let text: Vec<u8> = picks.iter().map(|&pick| letters[pick.min(2)]).collect();
            let buckets_of = Scanner { test: Test::Buckets, count, lead: 0, reach: WINDOW, probes };
            let mut bytes_of = buckets_of;
            let sought = [letters[0], letters[2], letters[2]];
            for (probe, letter) in bytes_of.probes.iter_mut().zip(sought) {
                probe.high[0] = letter | probe.low[0];
            }
            let twins: [(&Scanner, Scan, Scan); 8] = [
                (&bytes_of, bytes::<1>, portable::bytes::<1>),
                (&buckets_of, buckets::<1>, portable::buckets::<1>),
                (&bytes_of, bytes::<2>, portable::bytes::<2>),
                (&bytes_of, bytes::<3>, portable::bytes::<3>),
                (&buckets_of, buckets::<2>, portable::buckets::<2>),
                (&buckets_of, buckets::<3>, portable::buckets::<3>),
                (&buckets_of, buckets::<4>, portable::buckets::<4>),
                (&buckets_of, run, portable::run),
            ];
            let vector = &probes[0].low;
            let ranges = [1, 2].map(|at| [probes[at].low, probes[at].high]);
            prop_assert_eq!(lanes_in(vector, ranges), portable::lanes_in(vector, ranges));
            let end = text.len() + 1 - WINDOW;
            for (scanner, wide, twin) in twins {
                for at in 0..end {
                    prop_assert_eq!(wide(scanner, &text, at, end), twin(scanner, &text, at, end));
                }
            }
        }
    }
}
