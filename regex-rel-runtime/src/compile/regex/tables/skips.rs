//! Marks the loops that a search should leave to a vector scan: those on nearly every character.

use crate::automata::ordered::Sets;
use crate::compile::accelerator::LoopBytes;
use crate::compile::regex::determinise::OrderedDfa;
use crate::compile::regex::prefilter::{ByteSet, Frequencies};
use crate::layout::accelerator::Accelerator;
use crate::layout::regex::Cell;

/// The greatest share of a text that may stop a skip. Shorter runs are stepped sooner than scanned.
const MOST_EXITS: f32 = 0.06;

/// Gives [`Cell::SKIP`] to the cells of such loops, and returns the accelerators that they name.
pub(super) fn mark(
    dfa: &mut OrderedDfa,
    sets: &Sets,
    frequencies: &Frequencies,
) -> Vec<Accelerator> {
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
            // Ranges of bytes cannot tell those characters apart, so each would end a skip.
            continue;
        }
        let are_rare = frequencies.share(ByteSet([!ascii, if has_wide { 0 } else { u128::MAX }]))
            <= MOST_EXITS;
        let bytes = LoopBytes { ascii, wide: has_wide };
        let Some(exits) = bytes.accelerator().filter(|_| are_rare) else { continue };
        let number = all.iter().position(|&other| other == exits).unwrap_or(all.len());
        let Ok(high) = u8::try_from(number) else { continue };
        if number == all.len() {
            all.push(exits);
        }
        for (_, other) in edges.iter_mut().filter(|(_, other)| *other == cell) {
            other.flags |= Cell::SKIP | u16::from(high) << 8;
        }
    }
    all
}
