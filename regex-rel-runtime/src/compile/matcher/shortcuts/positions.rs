//! Recognises languages whose strings all have one length, as identifiers and codes often do.

use crate::automata::dfa::Dfa;
use crate::compile::ranges::{ByteRange, Members, biased, byte_ranges};
use crate::layout::kernels::LANES;
use crate::layout::kernels::positions::RANGES;

/// The longest string that is checked by position. Such a check reads all of it, mismatch or not.
const LONGEST: usize = 256;

/// The length in bytes of every match, or zero if there are several.
pub(crate) fn length(dfa: &Dfa, members: &Members) -> usize {
    depths(dfa, members).and_then(|depths| *depths.iter().max()?).unwrap_or(0)
}

/// The windows that `run::matcher` reads, if each position of the [`length`] has a set of bytes of
/// its own, whatever the others hold.
pub(crate) fn encode(dfa: &Dfa, members: &Members, length: usize) -> Option<Vec<u8>> {
    let is_chain = dfa.outcomes.len() == length + 2;
    if !is_chain || !(LANES / 2..=LONGEST).contains(&length) {
        return None;
    }
    // Breadth-first numbering puts a chain in order.
    let live = (0..).filter(|&state| dfa.dead != Some(state)).take(length);
    let positions: Vec<_> = live.map(|state| allowed(dfa, members, state)).collect();
    positions.iter().all(|ranges| ranges.len() <= RANGES).then(|| windows(&positions))
}

/// How many bytes lead to each live state, if that is always the same, and so for every match.
fn depths(dfa: &Dfa, members: &Members) -> Option<Vec<Option<usize>>> {
    let mut depths = vec![None; dfa.outcomes.len()];
    depths[0] = Some(0);
    for state in (0..depths.len() as u32).filter(|&state| dfa.dead != Some(state)) {
        let next = depths[state as usize]? + 1;
        for (class, &target) in dfa.row(state).iter().enumerate() {
            let goes_on = dfa.dead != Some(target);
            let is_irregular = dfa.outcomes[state as usize] != 0 || members.has_wide[class];
            if goes_on && (is_irregular || *depths[target as usize].get_or_insert(next) != next) {
                return None;
            }
        }
    }
    // A lone pattern's accepting states have all been merged, but those of rules have not.
    (dfa.outcomes.iter().filter(|&&outcome| outcome != 0).count() == 1).then_some(depths)
}

fn allowed(dfa: &Dfa, members: &Members, state: u32) -> Vec<ByteRange> {
    let classes = dfa.row(state).iter().zip(&members.ascii);
    let live = classes.filter(|&(&target, _)| dfa.dead != Some(target));
    byte_ranges(live.fold(0, |all, (_, ascii)| all | ascii), false)
}

fn windows(positions: &[Vec<ByteRange>]) -> Vec<u8> {
    let (length, mut encoded) = (positions.len(), Vec::new());
    for start in (0..length).step_by(LANES) {
        let position = |lane: usize| match length.checked_sub(LANES) {
            Some(last_start) => start.min(last_start) + lane,
            None if lane < LANES / 2 => lane,
            None => length + lane - LANES,
        };
        for range in 0..RANGES {
            // A position with fewer ranges repeats them.
            let of_lane = |lane| positions[position(lane)][range % positions[position(lane)].len()];
            for part in 0..2 {
                encoded.extend((0..LANES).map(|lane| biased(of_lane(lane))[part]));
            }
        }
    }
    encoded
}
