//! The scanners that a window allows, each with the cycles that it should take for a byte of text.

use super::bytes::{ByteSet, Frequencies, Halves};
use super::window::{BUCKETS, Window};
use super::{Cut, STEP};
use crate::layout::prefilter::{PROBES, Probe, Scanner, Test};

/// The cycles of scanning a byte: for each probe of the first two tests, and for a run.
const BYTES_PROBE: f32 = 0.012;
const BUCKETS_PROBE: f32 = 0.06;
const RUN: f32 = 0.2;

/// The cycles of leaving a scanner for the automaton, and coming back.
const CANDIDATE: f32 = 80.0;

/// The candidates for each byte that no probe gets rid of, because they are what is searched for.
const LEAST_RATE: f32 = 0.0005;

/// How many times as often as by chance two bytes of a pattern stand side by side in a text, and
/// how many times as often they stand further apart.
const NEIGHBOURS: f32 = 4.0;
const KIN: f32 = 1.5;

/// How many of the bytes that would end a run by chance do not, if it goes on over spaces. Prose
/// and indentation come in long stretches.
const ACROSS_WORDS: f32 = 0.7;

/// `detour` is what each candidate costs on top.
pub(super) fn for_window(
    window: &Window,
    &Cut { lead, reach, .. }: &Cut,
    detour: f32,
    frequencies: &Frequencies,
) -> Vec<(Scanner, f32)> {
    let (mut scanners, candidate) = (Vec::new(), CANDIDATE + detour);
    let by_bytes = (Test::Bytes, byte_probes(window, frequencies), 3, BYTES_PROBE);
    let by_buckets = (Test::Buckets, bucket_probes(window, frequencies), PROBES, BUCKETS_PROBE);
    for (test, mut options, most, each) in [by_bytes, by_buckets] {
        let mut scanner = Scanner { test, count: 0, lead, reach, probes: [Probe::UNUSED; PROBES] };
        let mut passing = vec![1.0; options.first().map_or(0, |choice| choice.shares.len())];
        while scanner.count < most && !options.is_empty() {
            let probe = take_best(&mut options, &scanner.probes[..scanner.count], &mut passing);
            scanner.probes[scanner.count] = probe;
            scanner.count += 1;
            let rate = passing.iter().sum::<f32>().min(1.0) + LEAST_RATE;
            scanners.push((scanner, each * scanner.count as f32 + rate * candidate));
        }
    }
    if !window.leads.is_empty() {
        let (count, probes, cost) = best_run(window, candidate, frequencies);
        scanners.push((Scanner { test: Test::Run, count, lead, reach, probes }, cost));
    }
    scanners
}

/// A probe, and the share of bytes that it lets pass into each distinct bucket.
struct Choice {
    probe: Probe,
    shares: Vec<f32>,
}

/// Takes the option that lets least pass of what is `passing` the `taken` probes, and updates that.
fn take_best(options: &mut Vec<Choice>, taken: &[Probe], passing: &mut Vec<f32>) -> Probe {
    let mut best = (f32::INFINITY, 0, Vec::new());
    for (at, Choice { probe, shares }) in options.iter().enumerate() {
        let likelier = match taken.iter().any(|other| other.offset.abs_diff(probe.offset) == 1) {
            true => NEIGHBOURS,
            false if taken.is_empty() => 1.0,
            false => KIN,
        };
        let (mut sum, mut left) = (0.0, passing.clone());
        for bucket in 0..left.len() {
            left[bucket] *= (shares[bucket] * likelier).min(1.0);
            sum += left[bucket];
        }
        if sum < best.0 {
            best = (sum, at, left);
        }
    }
    *passing = best.2;
    options.remove(best.1).probe
}

/// For each offset, the test of the bits that all its bytes agree in.
fn byte_probes(window: &Window, frequencies: &Frequencies) -> Vec<Choice> {
    /// The bits that differ among some halves, those that any has, and every half that is like them.
    fn cube(halves: u16) -> (u8, u8, u16) {
        let (mut free, mut any, mut alike) = (0, 0, u16::MAX);
        for (bit, having) in [0xAAAA, 0xCCCC, 0xF0F0, 0xFF00].into_iter().enumerate() {
            let (some, all) = (halves & having != 0, halves & !having == 0);
            any |= u8::from(some) << bit;
            free |= u8::from(some && !all) << bit;
            alike &= if !some {
                !having
            } else if all {
                having
            } else {
                u16::MAX
            };
        }
        (free, any, alike)
    }
    let mut choices = Vec::new();
    for (offset, at) in window.offsets.iter().enumerate() {
        let halves = at.bytes.halves();
        let (low, high) = (cube(halves.low), cube(halves.high));
        let mut probe = Probe { offset, ..Probe::UNUSED };
        (probe.low[0], probe.high[0]) = (high.0 << 4 | low.0, high.1 << 4 | low.1);
        let passing = Halves { low: low.2, high: high.2 }.bytes();
        choices.push(Choice { probe, shares: vec![frequencies.share(passing)] });
    }
    choices
}

fn bucket_probes(window: &Window, frequencies: &Frequencies) -> Vec<Choice> {
    let mut choices = Vec::new();
    for offset in 0..window.offsets.len() {
        choices.push(Choice { probe: Probe { offset, ..Probe::UNUSED }, shares: Vec::new() });
    }
    for bucket in 0..BUCKETS as usize {
        // The buckets of one path lie side by side, and only the first is needed.
        if bucket > 0
            && window.offsets.iter().all(|at| at.buckets[bucket] == at.buckets[bucket - 1])
        {
            continue;
        }
        for (choice, at) in choices.iter_mut().zip(&window.offsets) {
            fill_bucket(&mut choice.probe, bucket, at.buckets[bucket]);
            choice.shares.push(frequencies.share(at.buckets[bucket].bytes()));
        }
    }
    choices
}

fn fill_bucket(probe: &mut Probe, bucket: usize, halves: Halves) {
    for (table, mut rest) in [(&mut probe.low, halves.low), (&mut probe.high, halves.high)] {
        while rest != 0 {
            table[rest.trailing_zeros() as usize] |= 1 << bucket;
            rest &= rest - 1;
        }
    }
}

/// Its length, its probes and its cost.
fn best_run(
    window: &Window,
    candidate: f32,
    frequencies: &Frequencies,
) -> (usize, [Probe; PROBES], f32) {
    let (mut bytes, mut share, mut best) = (ByteSet::NONE, 0.0, (f32::INFINITY, 0, ByteSet::NONE));
    for (count, &leads) in (1..).zip(&window.leads) {
        let before = bytes;
        bytes.add(leads);
        if bytes != before {
            share = frequencies.share(bytes);
            if bytes.0[0] >> b' ' & 1 == 1 {
                share += (1.0 - share) * ACROSS_WORDS;
            }
        }
        // The automaton is called once for each run that is long enough, and reads all of it.
        let runs = (0..count).fold(1.0 - share, |runs, _| runs * share) + LEAST_RATE;
        let cost = RUN + KIN * runs * (candidate + STEP * (count as f32 + 1.0 / (1.0 - share)));
        if cost < best.0 {
            best = (cost, count, bytes);
        }
    }
    let (cost, count, bytes) = best;

    let mut probes = [Probe::UNUSED; PROBES];
    for (bucket, product) in bytes.products().into_iter().enumerate() {
        fill_bucket(&mut probes[0], bucket.min(BUCKETS as usize - 1), product);
    }
    (count, probes, cost)
}
