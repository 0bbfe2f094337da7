//! Finds the pairs of rare bytes that a search can skip to.
//!
//! The DFA of a search for `QZ|Ж7` idles in its start state, and has two ways out: `Q`, and `Ж`. To
//! learn what must follow `Q`, run two copies side by side, one that has read it and one that is
//! still idle. Any character but `Z` takes both to the same state, so the `Q` made no difference,
//! and a search may skip it. That gives the prefixes `51 5A` and `D0 96 37`, and of each the two
//! rarest bytes are its pair.
//!
//! A prefix ends where the characters that keep the copies apart have different widths.

use crate::automata::alphabet::END;
use crate::automata::dfa::Dfa;
use crate::compile::matcher::loops::is_sink;
use crate::compile::ranges::class_of;
use crate::layout::kernels::pairs::REACH;
use crate::util::frequency::Script;

/// Each pair is a pass over the text, and about this many cost as much as stepping it.
const MOST_PAIRS: usize = 8;

/// The share of places that may have a pair. Each costs as much as stepping a hundred bytes.
const MOST_FREQUENT: f32 = 0.005;

/// Bounds on what is looked at.
const MOST_IDLE_CANDIDATES: usize = 16;
const MOST_WAYS_OUT: usize = 32;
const MOST_COPIES: usize = 16;

/// The characters of one width that differ from `code` in no other bits than `varying`.
#[derive(Clone, Copy)]
struct CharMask {
    code: u32,
    varying: u32,
}

/// For each width, a mask that holds at least the characters of a set.
type CharMasks = [Option<CharMask>; 4];

/// The bits of a byte that may vary, and the byte with all of those set.
type ByteMask = [u8; 2];

struct MaskedPair {
    near: ByteMask,
    far: ByteMask,
    distance: usize,
}

impl MaskedPair {
    /// The two rarest bytes of `prefix`, or the only one twice, and the place of the first.
    fn rarest(prefix: &[ByteMask]) -> (usize, MaskedPair) {
        let rarest = |but: usize| {
            let others = (0..prefix.len()).filter(|&at| at != but);
            others.min_by(|&a, &b| share(prefix[a]).total_cmp(&share(prefix[b]))).unwrap_or(0)
        };
        let first = rarest(usize::MAX);
        let (near, far) = (first.min(rarest(first)), first.max(rarest(first)));
        (near, MaskedPair { near: prefix[near], far: prefix[far], distance: far - near })
    }

    /// A place where all that passes `prefix` has this pair.
    fn place_in(&self, prefix: &[ByteMask]) -> Option<usize> {
        prefix
            .windows(self.distance + 1)
            .position(|window| window[0] == self.near && window[self.distance] == self.far)
    }
}

impl CharMask {
    fn add_to(self, mask: &mut Option<CharMask>) {
        let mask = mask.get_or_insert(self);
        mask.varying |= self.varying | (mask.code ^ self.code);
    }

    fn push_bytes(self, width: usize, prefix: &mut Vec<ByteMask>) {
        for place in 0..width {
            let (marker, bits) = match place {
                0 => [(0, 0x7F), (0xC0, 0x1F), (0xE0, 0x0F), (0xF0, 0x07)][width - 1],
                _ => (0x80, 0x3F),
            };
            let byte = |code: u32| (code >> (6 * (width - 1 - place))) as u8 & bits;
            prefix.push([byte(self.varying), marker | byte(self.code | self.varying)]);
        }
    }
}

/// The idle state, and its pairs as `run::matcher` reads them, if the DFA
/// searches and they are few and rare.
pub(crate) fn encode(dfa: &Dfa) -> Option<(u32, Vec<u8>)> {
    if dfa.dead.is_some() {
        return None;
    }
    let (idle, masks) = (idle_state(dfa)?, masks(dfa));
    let mut prefixes = Vec::new();
    for &(target, width, mask) in &ways_out(dfa, &masks, idle)? {
        let mut prefix = Vec::new();
        mask.push_bytes(width, &mut prefix);
        follow(dfa, &masks, (target, idle), &mut prefix);
        prefix.truncate(REACH);
        // The pair of a short prefix may serve a longer one as well.
        prefixes
            .insert(prefixes.partition_point(|known: &Vec<_>| known.len() <= prefix.len()), prefix);
    }
    let (mut pairs, mut lead, mut longest, mut frequency) = (Vec::new(), 0, 0, 0.0);
    for prefix in &prefixes {
        let known = pairs.iter().find_map(|pair: &MaskedPair| pair.place_in(prefix));
        lead = lead.max(known.unwrap_or_else(|| {
            let (place, pair) = MaskedPair::rarest(prefix);
            frequency += share(pair.near) * if pair.distance > 0 { share(pair.far) } else { 1.0 };
            longest = longest.max(pair.distance);
            pairs.push(pair);
            place
        }));
    }
    let mut encoded = vec![lead as u8, longest as u8];
    for MaskedPair { distance, near, far } in &pairs {
        encoded.extend_from_slice(&[*distance as u8, near[0], near[1], far[0], far[1]]);
    }
    ((1..=MOST_PAIRS).contains(&pairs.len()) && frequency <= MOST_FREQUENT)
        .then_some((idle, encoded))
}

/// The state near the start that should loop on most of a text.
fn idle_state(dfa: &Dfa) -> Option<u32> {
    let mut shares = vec![0.0; dfa.classes];
    for byte in 0..0x80 {
        shares[class_of(dfa, byte.into()) as usize] += Script::Other.share(byte);
    }
    let (mut idle, mut most) = (None, 0.0);
    for state in 0..dfa.outcomes.len().min(MOST_IDLE_CANDIDATES) as u32 {
        let looping = (0..dfa.classes).filter(|&class| dfa.row(state)[class] == state);
        let share = looping.fold(0.0, |sum, class| sum + shares[class]);
        if share > most && !is_sink(dfa, state) {
            (idle, most) = (Some(state), share);
        }
    }
    idle
}

fn masks(dfa: &Dfa) -> Vec<CharMasks> {
    const WIDTHS: [u32; 5] = [0, 0x80, 0x800, 0x1_0000, END];
    let mut masks = vec![[None; 4]; dfa.classes];
    for (at, &(start, class)) in dfa.intervals.iter().enumerate() {
        let end = dfa.intervals.get(at + 1).map_or(END, |next| next.0);
        for width in 0..4 {
            let (code, end) = (start.max(WIDTHS[width]), end.min(WIDTHS[width + 1]));
            if code < end {
                let varying = u32::MAX.unbounded_shr((code ^ (end - 1)).leading_zeros());
                CharMask { code, varying }.add_to(&mut masks[class as usize][width]);
            }
        }
    }
    masks
}

/// The ways out of `idle`, each as a target and the characters of one width that lead to it.
fn ways_out(dfa: &Dfa, masks: &[CharMasks], idle: u32) -> Option<Vec<(u32, usize, CharMask)>> {
    let mut targets: Vec<(u32, CharMasks)> = Vec::new();
    for (class, &target) in dfa.row(idle).iter().enumerate() {
        match targets.iter().position(|&(same, _)| same == target) {
            _ if target == idle => {}
            Some(at) => merge(&masks[class], &mut targets[at].1),
            None if targets.len() == MOST_WAYS_OUT => return None,
            None => targets.push((target, masks[class])),
        }
    }
    let mut ways = Vec::new();
    for &(target, masks) in &targets {
        for width in 1..=4 {
            ways.extend(masks[width - 1].map(|mask| (target, width, mask)));
        }
    }
    Some(ways)
}

fn merge(masks: &CharMasks, into: &mut CharMasks) {
    for (mask, into) in masks.iter().zip(into) {
        mask.inspect(|mask| mask.add_to(into));
    }
}

/// Adds each byte that must follow if the two states of `start` are to give different outcomes.
fn follow(dfa: &Dfa, masks: &[CharMasks], start: (u32, u32), prefix: &mut Vec<ByteMask>) {
    let mut copies = vec![start];
    let agree =
        |&(left, right): &(u32, u32)| dfa.outcomes[left as usize] == dfa.outcomes[right as usize];
    // Where the outcomes differ already, the input may end.
    while prefix.len() < REACH && copies.iter().all(agree) {
        let mut apart: CharMasks = [None; 4];
        for &(left, right) in &std::mem::take(&mut copies) {
            for (class, masks) in masks.iter().enumerate() {
                let next = (dfa.row(left)[class], dfa.row(right)[class]);
                if next.0 != next.1 {
                    merge(masks, &mut apart);
                    if copies.len() <= MOST_COPIES && !copies.contains(&next) {
                        copies.push(next);
                    }
                }
            }
        }
        let (width, mask) = match apart {
            [Some(mask), None, None, None] => (1, mask),
            [None, Some(mask), None, None] => (2, mask),
            [None, None, Some(mask), None] => (3, mask),
            [None, None, None, Some(mask)] => (4, mask),
            _ => return,
        };
        mask.push_bytes(width, prefix);
        if copies.len() > MOST_COPIES {
            return;
        }
    }
}

fn share([varying, all_set]: ByteMask) -> f32 {
    let (mut sum, mut cleared) = (Script::Other.share(all_set), varying);
    while cleared != 0 {
        sum += Script::Other.share(all_set ^ cleared);
        cleared = (cleared - 1) & varying;
    }
    sum.min(1.0)
}
