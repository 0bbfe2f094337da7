//! Each kind of vector against plain arrays, and each scanner against its portable twin.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;

use super::scanners::{Offsets, Run, Scanner};
use super::simd::{Arrays, Simd};
use super::target;
use crate::layout::prefilter::{
    BytePair, Extent, Filter, FilterParts, NO_BOUND, PROBES, Probe, TEDDY_PROBES, Test, WINDOW,
};

fn outcomes<S: Simd<16>>(simd: S, a: &[u8; 16], b: &[u8; 16]) -> ([u32; 4], bool) {
    let (a, b) = (simd.load(a), simd.load(b));
    let masks = [
        simd.equal(a, b),
        simd.greater(a, b),
        simd.greater(simd.wrapping_add(a, b), simd.splat(0xF0)),
        simd.equal(simd.or(a, b), a),
    ];
    (masks.map(|mask| simd.bits(mask)), simd.is_zero(simd.and(a, b)))
}

/// Tries a scanner from every position of `text`, and gives how many times it found one.
fn agree<T: Scanner>(parts: &FilterParts, test: Test, count: usize, text: &[u8]) -> usize {
    let encoded = FilterParts { test, count, ..parts.clone() }.encode();
    let (filter, end) = (Filter(&encoded), text.len() + 1 - WINDOW);
    let mut hits = 0;
    for starts in (0..end).flat_map(|at| [at..end, 0..at + 1]) {
        let expected = T::scalar(filter, text, starts.clone());
        for found in target::on_every_vector::<T>(filter, text, starts.clone()) {
            assert_eq!(found, expected, "{test:?} of {count} in {starts:?}");
        }
        hits += usize::from(expected.is_some());
    }
    hits
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        cases: 60,
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn vectors_agree_with_arrays(a in any::<[u8; 16]>(), mut b in any::<[u8; 16]>(), same in 0..=16_usize) {
        b[..same].copy_from_slice(&a[..same]);
        for b in [b, a.map(|byte| !byte), core::array::from_fn(|at| if at == same { a[at] } else { 0 })] {
            prop_assert_eq!(outcomes(target::BASELINE, &a, &b), outcomes(Arrays, &a, &b));
        }
    }

    /// The filter is made from a place in the text, so that it has hits, and near misses too.
    #[test]
    fn scanners_agree_with_their_twins(
        letters in any::<[u8; 3]>(),
        picks in vec(0..24_usize, WINDOW..330),
        place in any::<prop::sample::Index>(),
        offsets in subsequence(Vec::from_iter(0..WINDOW), TEDDY_PROBES..=PROBES).prop_shuffle(),
        others in any::<[[u8; 2]; WINDOW]>(),
        run in 1..=WINDOW,
    ) {
        let text: Vec<u8> = picks.iter().map(|&pick| letters[pick.min(2)]).collect();
        let sought = &text[place.index(text.len() + 1 - WINDOW)..];
        let probe = |&offset: &usize| {
            let [other, buckets] = others[offset];
            let ignored = sought[offset] ^ other;
            let pair = BytePair { offset, ignored, value: other | ignored };
            let mut probe = Probe { pair, ..Probe::default() };
            for (byte, buckets) in [(sought[offset], 0x80), (other, buckets)] {
                probe.low[usize::from(byte % 16)] |= buckets;
                probe.high[usize::from(byte / 16)] |= buckets;
            }
            probe
        };
        let parts = FilterParts {
            extent: Extent { lead: 0, reach: WINDOW, tail: NO_BOUND, horizon: NO_BOUND },
            test: Test::End,
            count: 0,
            spares: offsets.len() - 1,
            probes: offsets.iter().map(probe).collect(),
            steps: Vec::new(),
        };
        let hits = [
            agree::<Offsets<true, 1>>(&parts, Test::PackedPair, 1, &text),
            agree::<Offsets<true, 2>>(&parts, Test::PackedPair, 2, &text),
            agree::<Offsets<true, 3>>(&parts, Test::PackedPair, 3, &text),
            agree::<Offsets<false, 1>>(&parts, Test::Teddy, 1, &text),
            agree::<Offsets<false, 2>>(&parts, Test::Teddy, 2, &text),
            agree::<Offsets<false, 3>>(&parts, Test::Teddy, 3, &text),
            agree::<Offsets<false, 4>>(&parts, Test::Teddy, 4, &text),
        ];
        prop_assert!(!hits.contains(&0));
        let first = Probe { pair: BytePair::default(), ..parts.probes[0] };
        agree::<Run>(&FilterParts { probes: vec![first], ..parts }, Test::Run, run, &text);
    }
}
