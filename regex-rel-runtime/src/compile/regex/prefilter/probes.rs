//! The tests that a window allows, each with the cycles that it should take for a byte of text.

use super::buckets::{BUCKETS, buckets};
use super::bytes::{ByteSet, Frequencies, Nybbles};
use super::window::{Offset, Window};
use crate::layout::prefilter::{BytePair, PAIR_PROBES, PROBES, Probe, TEDDY_PROBES, Test};
use crate::util::bits::ones;

/// The cycles of a DFA's step over one byte.
pub(super) const STEP: f32 = 5.5;

/// The cycles of scanning a byte: for each pair, for each probe of Teddy, and for a run.
const PAIR: f32 = 0.025;
const TEDDY_PROBE: f32 = 0.06;
const RUN: f32 = 0.7;

/// The cycles of trying all the probes on a position that has passed a packed pair, or Teddy.
const PAIR_HIT: f32 = 50.0;
const TEDDY_HIT: f32 = 120.0;

/// Teddy confirms a vector of hits at once, so they never cost more than if this share were hits.
const TEDDY_BATCH: f32 = 1.0 / 32.0;

/// The least share of positions that is taken to pass a test at one offset, two, and more. A text
/// that has a rare byte at all tends to have it often.
const LEAST_RATES: [f32; TEDDY_PROBES] = [0.002, 0.0001, 0.0, 0.0];

/// The greatest share of a text for a sign that is worth a scan on its own.
const SIGN: f32 = 0.001;

/// The greatest share of positions that may pass a probe which is to take the place of another.
const SPARE: f32 = 0.1;

/// What is added to the share of a pair that ignores several bits. It passes bytes that the pattern
/// does not ask for, any of which may fill a text.
const LOOSE: f32 = 0.1;

/// How many times as often as by chance two bytes of a pattern stand side by side in a text, and
/// how many times as often they stand further apart.
const NEIGHBOURS: f32 = 4.0;
const KIN: f32 = 1.5;

/// The share of positions that is taken to pass an offset, given that they have the same bytes at
/// another. Who seeks `aaaab` has a text full of `a`.
pub(super) const REPEATED: f32 = 0.5;

/// How many of the bytes that would end a run by chance do not, if it goes on over spaces. Prose
/// and indentation come in long stretches.
const ACROSS_WORDS: f32 = 0.7;

/// The same for a run of more letters than most words have. Code and logs are full of long names.
const WITHIN_NAMES: f32 = 0.2;
const WORD: usize = 8;

/// The part of a filter that looks at the bytes after its cut.
#[derive(Clone)]
pub(super) struct Probing {
    pub(super) test: Test,
    pub(super) count: usize,
    pub(super) spares: usize,
    pub(super) probes: Vec<Probe>,
    pub(super) cost: f32,
}

/// The cheapest scan for each test. Each position that passes costs `candidate` cycles.
pub(super) fn scans(window: &Window, candidate: f32, frequencies: &Frequencies) -> Vec<Probing> {
    let mut scans = Vec::new();
    if window.depth > 0 {
        let (probes, in_buckets, in_pairs) = probes(window, frequencies);
        scans.push(probing(Test::PackedPair, window, &probes, &in_pairs, candidate));
        // Teddy could tell no more of a single text.
        let is_letter = |at: &Offset| at.bytes.len() <= 2 && at.nybbles.low.is_power_of_two();
        if window.paths.len() > 1 || !window.offsets.iter().all(is_letter) {
            scans.push(probing(Test::Teddy, window, &probes, &in_buckets, candidate));
        }
    }
    if !window.leads.is_empty() {
        scans.push(run(window, candidate, frequencies));
    }
    scans
}

/// The best packed pair or Teddy out of the probes for each offset, which let these `shares` pass.
fn probing(
    test: Test,
    window: &Window,
    probes: &[Probe],
    shares: &Shares,
    candidate: f32,
) -> Probing {
    let is_teddy = test == Test::Teddy;
    let (each, hit, most) = if is_teddy {
        (TEDDY_PROBE, TEDDY_HIT, TEDDY_PROBES)
    } else {
        (PAIR, PAIR_HIT, PAIR_PROBES)
    };
    let Ranking { mut order, mut rates, mut passing } = rank(window, &shares[..window.depth], most);

    let first = probes[order[0]].pair;
    let is_sign =
        !is_teddy && first.ignored == 0 && first.value.is_ascii_punctuation() && rates[0] <= SIGN;
    for at in 0..rates.len() {
        rates[at] = match rates.get(1) {
            // If the sign is common after all, the scanner takes on a second pair.
            Some(&with_second) if at == 0 && is_sign => with_second,
            _ => rates[at] + LEAST_RATES[at],
        };
    }
    let mut count = 1;
    for at in 1..rates.len() {
        if (rates[count - 1] - rates[at]) * hit > each * (at + 1 - count) as f32 {
            count = at + 1;
        }
    }
    let hits = if is_teddy { rates[count - 1].min(TEDDY_BATCH) } else { rates[count - 1] };

    // The other offsets confirm a hit.
    let mut spares = order.len();
    for (share, offset) in rarest_first(shares) {
        let is_in_reach = offset < window.depth;
        if order.len() < PROBES && !order.contains(&offset) && (is_in_reach || is_teddy) {
            spares += usize::from(spares == order.len() && is_in_reach && share < SPARE);
            order.push(offset);
            for bucket in 0..passing.len() {
                passing[bucket] *= (shares[offset][bucket] * NEIGHBOURS).clamp(0.25, 1.0);
            }
        }
    }
    let cost = each * count as f32 + hits * hit + passing.iter().sum::<f32>() * candidate;
    let probes = order.iter().map(|&offset| probes[offset]).collect();
    Probing { test, count, spares, probes, cost }
}

struct Ranking {
    order: Vec<usize>,
    /// The share of positions that is left after each offset, and what each bucket has in the end.
    rates: Vec<f32>,
    passing: Vec<f32>,
}

/// Each offset that rules out enough to be worth a probe, after its least share in any bucket.
fn rarest_first(shares: &[Vec<f32>]) -> Vec<(f32, usize)> {
    let mut sorted = Vec::<(f32, usize)>::new();
    for (offset, shares) in shares.iter().enumerate() {
        let share = shares.iter().fold(1.0, |least, &share| share.min(least));
        if share < REPEATED {
            sorted.insert(sorted.partition_point(|other| other.0 <= share), (share, offset));
        }
    }
    sorted
}

/// Picks up to `most` offsets, each the one that lets least pass of what the earlier ones do.
///
/// `shares` has for each offset the share of bytes that pass into each bucket.
fn rank(window: &Window, shares: &[Vec<f32>], most: usize) -> Ranking {
    let mut passing = vec![1.0; shares[0].len()];
    let (mut order, mut rates) = (Vec::new(), Vec::new());
    // For each offset, how much likelier than by chance it is to pass, and its least share.
    let mut odds = vec![Some((1.0_f32, 0.0_f32)); shares.len()];
    while order.len() < most.min(shares.len()) {
        let left = |passing: f32, share: f32, (likelier, least): (f32, f32)| {
            passing * (share * likelier).clamp(least, 1.0)
        };
        let mut best = (f32::INFINITY, 0, (1.0, 0.0));
        for (offset, shares) in shares.iter().enumerate() {
            let Some(odds) = odds[offset] else { continue };
            let mut rate = 0.0;
            for bucket in 0..passing.len() {
                rate += left(passing[bucket], shares[bucket], odds);
            }
            if rate < best.0 {
                best = (rate, offset, odds);
            }
        }
        let (rate, taken, its_odds) = best;
        for (passing, &share) in passing.iter_mut().zip(&shares[taken]) {
            *passing = left(*passing, share, its_odds);
        }
        odds[taken] = None;
        for (offset, odds) in odds.iter_mut().enumerate() {
            let Some((likelier, least)) = odds else { continue };
            *likelier = likelier.max(if offset.abs_diff(taken) == 1 { NEIGHBOURS } else { KIN });
            if window.offsets[offset].bytes == window.offsets[taken].bytes && passing.len() == 1 {
                *least = REPEATED;
            }
        }
        order.push(taken);
        rates.push(rate.min(1.0));
    }
    Ranking { order, rates, passing }
}

/// The test of the bits that all of some `nybbles` agree in, and all that pass it.
fn pair(offset: usize, nybbles: Nybbles) -> (BytePair, Nybbles) {
    /// The bits that differ among some nybbles, those that any has, and every nybble that is like them.
    fn cube(nybbles: u16) -> (u8, u8, u16) {
        /// For each bit, the nybbles that have it.
        const HAVING: [u16; 4] = [0xAAAA, 0xCCCC, 0xF0F0, 0xFF00];
        if nybbles.is_power_of_two() {
            return (0, nybbles.trailing_zeros() as u8, nybbles);
        }
        let (mut ignored, mut value, mut alike) = (0, 0, u16::MAX);
        for (bit, having) in HAVING.into_iter().enumerate() {
            match (nybbles & having != 0, nybbles & !having != 0) {
                (true, true) => (ignored, value) = (ignored | 1 << bit, value | 1 << bit),
                (true, false) => (value, alike) = (value | 1 << bit, alike & having),
                (false, _) => alike &= !having,
            }
        }
        (ignored, value, alike)
    }
    let (low, high) = (cube(nybbles.low), cube(nybbles.high));
    let pair = BytePair { offset, ignored: high.0 << 4 | low.0, value: high.1 << 4 | low.1 };
    (pair, Nybbles { low: low.2, high: high.2 })
}

/// For each offset, the share of bytes that pass into each distinct bucket.
type Shares = Vec<Vec<f32>>;

/// The probe for each offset, what it lets pass, and what its pair does, as if into one bucket.
fn probes(window: &Window, frequencies: &Frequencies) -> (Vec<Probe>, Shares, Shares) {
    let (mut probes, mut in_buckets, mut in_pairs) = (Vec::new(), Vec::new(), Vec::new());
    let buckets = buckets(window, frequencies);
    for (offset, at) in window.offsets.iter().enumerate() {
        let (pair, passing) = pair(offset, at.nybbles);
        let mut probe = Probe { pair, low: [0; 16], high: [0; 16] };
        let mut shares = Vec::new();
        for (bucket, path) in buckets.iter().enumerate() {
            fill_bucket(&mut probe, bucket, path[offset]);
            shares.push(frequencies.share_of_nybbles(path[offset]));
        }
        probes.push(probe);
        in_buckets.push(shares);
        let is_loose = pair.ignored.count_ones() > 1;
        in_pairs
            .push(vec![frequencies.share_of_nybbles(passing) + if is_loose { LOOSE } else { 0.0 }]);
    }
    (probes, in_buckets, in_pairs)
}

fn fill_bucket(probe: &mut Probe, bucket: usize, nybbles: Nybbles) {
    for low in ones(nybbles.low.into()) {
        probe.low[low] |= 1 << bucket;
    }
    for high in ones(nybbles.high.into()) {
        probe.high[high] |= 1 << bucket;
    }
}

/// The scan for the run of characters whose length should cost least.
fn run(window: &Window, candidate: f32, frequencies: &Frequencies) -> Probing {
    let (mut bytes, mut share) = (ByteSet::NONE, 0.0);
    let mut best = (f32::INFINITY, 0, ByteSet::NONE);
    for (count, &leads) in (1..).zip(&window.leads) {
        let before = bytes;
        bytes.add(leads);
        if bytes != before {
            share = frequencies.share(bytes);
        }
        let has = |byte: u8| bytes.0[0] >> byte & 1 == 1;
        let is_name = has(b'e') && has(b't') && count > WORD;
        let clustering = if has(b' ') {
            ACROSS_WORDS
        } else if is_name {
            WITHIN_NAMES
        } else {
            0.0
        };
        let share = share + (1.0 - share) * clustering;
        // The automaton is called once for each run that is long enough, and reads all of it.
        let runs = (0..count).fold(1.0 - share, |runs, _| runs * share);
        let cost = RUN + KIN * runs * (candidate + STEP * (count as f32 + 1.0 / (1.0 - share)));
        if cost < best.0 {
            best = (cost, count, bytes);
        }
    }
    let (cost, count, bytes) = best;
    let mut probe = Probe::default();
    for (bucket, product) in bytes.products().into_iter().enumerate() {
        fill_bucket(&mut probe, bucket.min(BUCKETS - 1), product);
    }
    Probing { test: Test::Run, count, spares: 0, probes: vec![probe], cost }
}
