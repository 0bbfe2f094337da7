//! Marks the loops that a search should leave to a vector scan: those on nearly every character.

use crate::automata::ordered::Sets;
use crate::compile::ranges::{biased, gaps};
use crate::compile::regex::determinise::OrderedDfa;
use crate::compile::regex::prefilter::{ByteSet, Frequencies};
use crate::layout::regex::{Cell, STOP_RANGES, Stops};

/// The greatest share of a text that may stop a skip. Shorter runs are stepped sooner than scanned.
const MOST_STOPS: f32 = 0.06;

/// Gives [`Cell::SKIP`] to the cells of such loops, and returns the stops that they name.
pub(super) fn mark(dfa: &mut OrderedDfa, sets: &Sets, frequencies: &Frequencies) -> Vec<Stops> {
    let mut ascii_members = [0_u128; 128];
    for c in '\0'..='\x7F' {
        ascii_members[sets.alphabet.class_of(c).index()] |= 1 << c as u32;
    }
    let ascii_classes = sets.alphabet.ascii_classes();

    let (mut all, mut first) = (Vec::new(), 0);
    for (state, &end) in dfa.ends.iter().enumerate() {
        let edges = &mut dfa.edges[std::mem::replace(&mut first, end)..end];
        let is_loop = |cell: Cell| cell.next as usize == state && cell.flags & Cell::EVENT == 0;
        let Some(&(_, cell)) = edges.iter().find(|(_, cell)| is_loop(*cell)) else { continue };
        let (mut ascii, mut wide_classes) = (0, 0);
        for &(mut label, _) in edges.iter().filter(|(_, other)| *other == cell) {
            while label.mask != 0 {
                match label.first().index() {
                    class if class < ascii_classes => ascii |= ascii_members[class],
                    _ => wide_classes += 1,
                }
                label.mask &= label.mask - 1;
            }
        }
        let has_wide = ascii_classes + wide_classes == sets.alphabet.len();
        if wide_classes > 0 && !has_wide {
            // Stops cannot tell those characters apart, so each would end a skip.
            continue;
        }
        let Some(stops) = stops(ascii, has_wide, frequencies) else { continue };
        let number = all.iter().position(|&other| other == stops).unwrap_or(all.len());
        let Ok(high) = u8::try_from(number) else { continue };
        if number == all.len() {
            all.push(stops);
        }
        for (_, other) in edges.iter_mut().filter(|(_, other)| *other == cell) {
            other.flags |= Cell::SKIP | u16::from(high) << 8;
        }
    }
    all
}

/// The stops of a loop on `ascii`, and on every other character if `has_wide`, if they are rare.
fn stops(ascii: u128, has_wide: bool, frequencies: &Frequencies) -> Option<Stops> {
    let others = ByteSet([!ascii, if has_wide { 0 } else { u128::MAX }]);
    let ranges = gaps(ascii, has_wide);
    if ranges.len() > STOP_RANGES || frequencies.share(others) > MOST_STOPS {
        return None;
    }
    // UTF-8 never has the last byte.
    Some(std::array::from_fn(|at| {
        let [bias, floor] = biased(ranges.get(at).copied().unwrap_or((u8::MAX, u8::MAX)));
        [[bias; 16], [floor; 16]]
    }))
}
