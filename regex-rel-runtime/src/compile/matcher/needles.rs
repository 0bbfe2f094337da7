//! Finds pairs of rare bytes without which a search is not affected by a character.
//!
//! Take the DFA in its idle state, and run it twice: over a text, and over the same less its first
//! character. Once the two runs meet, that character was of no account. So only the characters that
//! keep them apart matter, and the bytes of those are known for as long as they have one width.

use super::{class_of, is_settled};
use crate::automata::alphabet::END;
use crate::automata::dfa::Dfa;
use crate::layout::kernels::needles::REACH;
use crate::util::frequency::Script;

/// Each needle is a pass over the text, and about this many cost as much as stepping it.
const MOST_NEEDLES: usize = 8;

/// The share of places that may have a needle. Each costs as much as stepping a hundred bytes.
const MOST_FREQUENT: f32 = 0.005;

/// Bounds on what is looked at.
const MOST_IDLE_CANDIDATES: usize = 16;
const MOST_WAYS_OUT: usize = 32;
const MOST_PAIRS: usize = 16;

/// The characters of one width that differ from `code` in no other bits than `varying`.
#[derive(Clone, Copy)]
struct Hull {
    code: u32,
    varying: u32,
}

/// At least the characters of a set, for each width.
type Hulls = [Option<Hull>; 4];

/// The bits of a byte that may vary, and the byte with all of those set.
type Probe = [u8; 2];

struct Needle {
    near: Probe,
    far: Probe,
    distance: usize,
}

impl Needle {
    /// The two rarest of `probes`, or the only one twice, and the place of the first.
    fn rarest(probes: &[Probe]) -> (usize, Needle) {
        let rarest = |but: usize| {
            let (mut best, mut least) = (0, f32::INFINITY);
            for (at, &probe) in probes.iter().enumerate() {
                if at != but && share(probe) < least {
                    (best, least) = (at, share(probe));
                }
            }
            best
        };
        let first = rarest(usize::MAX);
        let (near, far) = (first.min(rarest(first)), first.max(rarest(first)));
        (near, Needle { near: probes[near], far: probes[far], distance: far - near })
    }

    /// A place where all that passes `probes` has this needle.
    fn place_in(&self, probes: &[Probe]) -> Option<usize> {
        probes
            .windows(self.distance + 1)
            .position(|window| window[0] == self.near && window[self.distance] == self.far)
    }
}

impl Hull {
    fn add_to(self, hull: &mut Option<Hull>) {
        let hull = hull.get_or_insert(self);
        hull.varying |= self.varying | (hull.code ^ self.code);
    }

    fn push_probes(self, width: usize, probes: &mut Vec<Probe>) {
        for place in 0..width {
            let (marker, bits) = match place {
                0 => [(0, 0x7F), (0xC0, 0x1F), (0xE0, 0x0F), (0xF0, 0x07)][width - 1],
                _ => (0x80, 0x3F),
            };
            let byte = |code: u32| (code >> (6 * (width - 1 - place))) as u8 & bits;
            probes.push([byte(self.varying), marker | byte(self.code | self.varying)]);
        }
    }
}

/// The idle state, and its needles as [`needles`](crate::run::matcher::kernels::needles) reads them, if the DFA
/// searches and they are few and rare.
pub(super) fn encode(dfa: &Dfa) -> Option<(u32, Vec<u8>)> {
    if dfa.dead.is_some() {
        return None;
    }
    let (idle, hulls) = (idle_state(dfa)?, hulls(dfa));
    let mut openings = Vec::new();
    for &(target, width, hull) in &ways_out(dfa, &hulls, idle)? {
        let mut probes = Vec::new();
        hull.push_probes(width, &mut probes);
        follow(dfa, &hulls, (target, idle), &mut probes);
        probes.truncate(REACH);
        // The needle of a short opening may serve a longer one as well.
        openings
            .insert(openings.partition_point(|known: &Vec<_>| known.len() <= probes.len()), probes);
    }
    let (mut needles, mut lead, mut longest, mut frequency) = (Vec::new(), 0, 0, 0.0);
    for probes in &openings {
        let known = needles.iter().find_map(|needle: &Needle| needle.place_in(probes));
        lead = lead.max(known.unwrap_or_else(|| {
            let (place, needle) = Needle::rarest(probes);
            frequency +=
                share(needle.near) * if needle.distance > 0 { share(needle.far) } else { 1.0 };
            longest = longest.max(needle.distance);
            needles.push(needle);
            place
        }));
    }
    let mut encoded = vec![lead as u8, longest as u8];
    for Needle { distance, near, far } in &needles {
        encoded.extend_from_slice(&[*distance as u8, near[0], near[1], far[0], far[1]]);
    }
    ((1..=MOST_NEEDLES).contains(&needles.len()) && frequency <= MOST_FREQUENT)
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
        if share > most && !is_settled(dfa, state) {
            (idle, most) = (Some(state), share);
        }
    }
    idle
}

fn hulls(dfa: &Dfa) -> Vec<Hulls> {
    const WIDTHS: [u32; 5] = [0, 0x80, 0x800, 0x1_0000, END];
    let mut hulls = vec![[None; 4]; dfa.classes];
    for (at, &(start, class)) in dfa.intervals.iter().enumerate() {
        let end = dfa.intervals.get(at + 1).map_or(END, |next| next.0);
        for width in 0..4 {
            let (code, end) = (start.max(WIDTHS[width]), end.min(WIDTHS[width + 1]));
            if code < end {
                let varying = u32::MAX.unbounded_shr((code ^ (end - 1)).leading_zeros());
                Hull { code, varying }.add_to(&mut hulls[class as usize][width]);
            }
        }
    }
    hulls
}

/// The ways out of `idle`, each as a target and the characters of one width that lead to it.
fn ways_out(dfa: &Dfa, hulls: &[Hulls], idle: u32) -> Option<Vec<(u32, usize, Hull)>> {
    let mut targets: Vec<(u32, Hulls)> = Vec::new();
    for (class, &target) in dfa.row(idle).iter().enumerate() {
        match targets.iter().position(|&(same, _)| same == target) {
            _ if target == idle => {}
            Some(at) => merge(&hulls[class], &mut targets[at].1),
            None if targets.len() == MOST_WAYS_OUT => return None,
            None => targets.push((target, hulls[class])),
        }
    }
    let mut ways = Vec::new();
    for &(target, hulls) in &targets {
        for (at, &hull) in hulls.iter().enumerate() {
            if let Some(hull) = hull {
                ways.push((target, at + 1, hull));
            }
        }
    }
    Some(ways)
}

fn merge(hulls: &Hulls, into: &mut Hulls) {
    for width in 0..4 {
        if let Some(hull) = hulls[width] {
            hull.add_to(&mut into[width]);
        }
    }
}

/// Adds a probe for each byte that must follow if the states of `pair` are to give different outcomes.
fn follow(dfa: &Dfa, hulls: &[Hulls], pair: (u32, u32), probes: &mut Vec<Probe>) {
    let mut pairs = vec![pair];
    let agree =
        |&(left, right): &(u32, u32)| dfa.outcomes[left as usize] == dfa.outcomes[right as usize];
    // Where the outcomes differ already, the input may end.
    while probes.len() < REACH && pairs.iter().all(agree) {
        let mut apart: Hulls = [None; 4];
        for &(left, right) in &std::mem::take(&mut pairs) {
            for (class, hulls) in hulls.iter().enumerate() {
                let next = (dfa.row(left)[class], dfa.row(right)[class]);
                if next.0 != next.1 {
                    merge(hulls, &mut apart);
                    if pairs.len() <= MOST_PAIRS && !pairs.contains(&next) {
                        pairs.push(next);
                    }
                }
            }
        }
        let (width, hull) = match apart {
            [Some(hull), None, None, None] => (1, hull),
            [None, Some(hull), None, None] => (2, hull),
            [None, None, Some(hull), None] => (3, hull),
            [None, None, None, Some(hull)] => (4, hull),
            _ => return,
        };
        hull.push_probes(width, probes);
        if pairs.len() > MOST_PAIRS {
            return;
        }
    }
}

fn share([varying, all_set]: Probe) -> f32 {
    let (mut sum, mut cleared) = (Script::Other.share(all_set), varying);
    while cleared != 0 {
        sum += Script::Other.share(all_set ^ cleared);
        cleared = (cleared - 1) & varying;
    }
    sum.min(1.0)
}
