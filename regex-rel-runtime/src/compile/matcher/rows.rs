//! The tables of the kernels that step bytes. Each is `None` if the DFA does not fit it.

use std::ops::Range;

use super::Stepper;
use super::bytes::{ByteDfa, MOST_ENTRIES};
use crate::layout::kernels::bytes::{FIELD, OUTCOMES, direct_width};
use crate::layout::matcher::Kernel;

fn outcomes_fit(dfa: &ByteDfa<'_>, bits: u32) -> bool {
    (0..dfa.places()).all(|state| dfa.outcome(state) < 1 << bits)
}

/// The entries of a table with a row for each byte, whose states are `scale` apart.
fn by_byte(dfa: &ByteDfa<'_>, scale: u32) -> Vec<u8> {
    let (states, mut entries) = (dfa.states(), Vec::with_capacity(256 * dfa.states()));
    let (columns, ..) = dfa.columns();
    let mut first_rows = [None; 256];
    for byte in 0..=u8::MAX {
        match *first_rows[usize::from(columns[usize::from(byte)])].get_or_insert(entries.len()) {
            same if same < entries.len() && byte != OUTCOMES => {
                entries.extend_from_within(same..same + states);
            }
            _ => {
                for state in 0..states {
                    entries.push(match byte {
                        OUTCOMES => dfa.outcome(state) as u8,
                        _ => (dfa.next(state, byte) * scale) as u8,
                    });
                }
            }
        }
    }
    entries
}

pub(super) fn shift(dfa: &ByteDfa<'_>) -> Option<Stepper> {
    if dfa.states() > (u64::BITS / FIELD) as usize || !outcomes_fit(dfa, FIELD) {
        return None;
    }
    let mut table = Vec::new();
    for row in by_byte(dfa, FIELD).chunks(dfa.states()) {
        let packed = row.iter().rfold(0, |packed, &field| packed << FIELD | u64::from(field));
        table.extend_from_slice(&packed.to_le_bytes());
    }
    Some(Stepper { kernel: Kernel::Shift, table, scale: FIELD })
}

pub(super) fn direct(dfa: &ByteDfa<'_>, kernel: Kernel) -> Option<Stepper> {
    let width = direct_width(kernel as u8);
    if dfa.states() > width || !outcomes_fit(dfa, u8::BITS) {
        return None;
    }
    let mut table = vec![0; 255 * width + 256];
    for (row, entries) in table.chunks_mut(width).zip(by_byte(dfa, 1).chunks(dfa.states())) {
        row[..entries.len()].copy_from_slice(entries);
    }
    Some(Stepper { kernel, table, scale: 1 })
}

pub(super) fn flat(dfa: &ByteDfa<'_>) -> Option<Stepper> {
    // Full rows are only worth their size where most of the table is inside characters anyway.
    let bytes: Vec<u8> = (0..=OUTCOMES).collect();
    let is_worthwhile = dfa.states() - dfa.places() >= 16 * dfa.places();
    is_worthwhile.then(|| by_state(dfa, Kernel::Flat, [0; 256], &bytes, 0x80..0xC0))?
}

pub(super) fn classed(dfa: &ByteDfa<'_>) -> Option<Stepper> {
    let (mut columns, mut samples, inner_width) = dfa.columns();
    columns[usize::from(OUTCOMES)] = samples.len() as u8;
    samples.push(OUTCOMES);
    by_state(dfa, Kernel::Classed, columns, &samples, 0..inner_width)
}

/// A table with a row for each state and a column for each of `bytes`. A state inside a character
/// has only the `inner` columns, and its row overlaps its neighbours' in the others.
fn by_state(
    dfa: &ByteDfa<'_>,
    kernel: Kernel,
    columns: [u8; 256],
    bytes: &[u8],
    inner: Range<usize>,
) -> Option<Stepper> {
    let (places, width) = (dfa.places(), bytes.len());
    let len = places * width + (dfa.states() - places) * inner.len();
    if len > MOST_ENTRIES || !outcomes_fit(dfa, u16::BITS) {
        return None;
    }
    let offset = |state: usize| match state.checked_sub(places) {
        None => state * width,
        Some(later) => places * width + later * inner.len() - inner.start,
    };
    let (mut offsets, mut table) = (Vec::new(), columns.to_vec());
    for state in 0..dfa.states() {
        offsets.push((offset(state) as u16).to_le_bytes());
    }
    table.resize(256 + 2 * len, 0);
    let (entries, offsets) = (table[256..].as_chunks_mut().0, &*offsets);
    for state in 0..offsets.len() {
        let row = &mut entries[offset(state)..];
        let Range { start: mut column, end } =
            if state < places { 0..width } else { inner.clone() };
        while column < end {
            row[column] = match bytes[column] {
                OUTCOMES => (dfa.outcome(state) as u16).to_le_bytes(),
                byte => offsets[dfa.next(state, byte) as usize],
            };
            column += 1;
        }
    }
    Some(Stepper { kernel, table, scale: width as u32 })
}
