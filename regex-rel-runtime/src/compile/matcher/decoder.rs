//! The table that classes characters a byte at a time.

use super::chars::FIRST_CLASS;
use super::shortcuts::counted::Counted;
use crate::automata::dfa::Dfa;
use crate::compile::radix::{Inner, Spans};
use crate::compile::ranges::class_of;
use crate::layout::kernels::bytes::OUTCOMES;
use crate::layout::kernels::decoder::verdict;

/// The decoder as the kernel reads it, or `None` if its nodes do not fit a byte.
pub(super) fn encode(dfa: &Dfa, counted: &Counted) -> Option<Vec<u8>> {
    let astral = u8::try_from(FIRST_CLASS as usize + dfa.classes).ok()?;
    let mut spans = Spans::above_ascii(&dfa.intervals, |class| FIRST_CLASS + class);
    let mut inner = Inner::new(u32::from(astral) + 1, false);
    // The node that each byte leads to at the start of a character.
    let mut starts = [u32::from(astral); 0x100];
    for code in 0..0x80 {
        starts[code as usize] = FIRST_CLASS + class_of(dfa, code);
    }
    for lead in 0xC2..0xF0 {
        starts[usize::from(lead)] = inner.after_lead(lead, &mut spans);
    }
    if inner.first as usize + inner.states.len() > 0x100 {
        return None;
    }

    let is_inside = |node: u8| match usize::from(node).checked_sub(FIRST_CLASS as usize) {
        None => true,
        Some(class) => counted.is_inside.get(class) == Some(&true),
    };
    let (mut encoded, mut rows, mut shared) = (Vec::new(), Vec::new(), [None; 0x100]);
    for byte in 0..=u8::MAX {
        let (start, mut offset) = (starts[usize::from(byte)], rows.len());
        if byte == OUTCOMES {
            rows.extend((0..astral).map(|node| if is_inside(node) { verdict::INSIDE } else { 0 }));
            rows.push(verdict::UNKNOWN);
        } else if let 0x80..0xC0 = byte {
            rows.extend(0..=astral);
            rows.extend(
                inner.states.items().chunks(64).map(|row| row[usize::from(byte) % 64] as u8),
            );
        } else if let Some(same) = shared[start as usize] {
            offset = same;
        } else {
            shared[start as usize] = Some(offset);
            rows.extend((0..=astral).map(|node| if is_inside(node) { start as u8 } else { node }));
        }
        encoded.extend_from_slice(&(offset as u16).to_le_bytes());
    }

    let beyond = &dfa.intervals[dfa.interval_of(0x1_0000)..];
    encoded.extend_from_slice(&(beyond.len() as u32).to_le_bytes());
    for &(start, class) in beyond {
        encoded.extend_from_slice(&(start << 8 | (FIRST_CLASS + class)).to_le_bytes());
    }
    encoded.extend_from_slice(&rows);
    encoded.resize(encoded.len() + 0x100, 0);
    Some(encoded)
}
