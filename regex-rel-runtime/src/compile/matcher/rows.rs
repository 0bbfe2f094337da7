//! The tables of the kernels that step bytes.

use std::ops::Range;

use super::byte_dfa::{ByteDfa, MOST_ENTRIES};
use super::order::Table;
use crate::layout::kernels::bytes::{FIELD, OUTCOMES, direct_width};
use crate::layout::matcher::Kernel;

/// The table of `kernel`, if that steps bytes and the DFA fits it.
pub(super) fn table(dfa: &ByteDfa<'_>, kernel: Kernel) -> Option<Table> {
    match kernel {
        Kernel::Shift => shift(dfa),
        Kernel::Direct16 | Kernel::Direct32 | Kernel::Direct64 => direct(dfa, kernel),
        Kernel::Flat => flat(dfa),
        Kernel::Classed => classed(dfa),
        Kernel::Decoded | Kernel::Trie | Kernel::Linked => None,
    }
}

fn outcomes_fit(dfa: &ByteDfa<'_>, bits: u32) -> bool {
    (0..dfa.ranks()).all(|state| dfa.outcome(state) < 1 << bits)
}

/// The entries of a table with a row for each byte, whose states are `stride` apart.
fn by_byte(dfa: &ByteDfa<'_>, stride: u32) -> Vec<u8> {
    let (states, mut entries) = (dfa.states(), Vec::with_capacity(256 * dfa.states()));
    let (columns, ..) = dfa.columns();
    let mut first_rows = [None; 256];
    for byte in 0..=u8::MAX {
        match *first_rows[usize::from(columns[usize::from(byte)])].get_or_insert(entries.len()) {
            same if same < entries.len() && byte != OUTCOMES => {
                entries.extend_from_within(same..same + states);
            }
            _ if byte == OUTCOMES => {
                entries.extend((0..states).map(|state| dfa.outcome(state) as u8))
            }
            _ => entries.extend((0..states).map(|state| (dfa.next(state, byte) * stride) as u8)),
        }
    }
    entries
}

fn shift(dfa: &ByteDfa<'_>) -> Option<Table> {
    if dfa.states() > (u64::BITS / FIELD) as usize || !outcomes_fit(dfa, FIELD) {
        return None;
    }
    let mut table = Vec::new();
    for row in by_byte(dfa, FIELD).chunks(dfa.states()) {
        let packed = row.iter().rfold(0, |packed, &field| packed << FIELD | u64::from(field));
        table.extend_from_slice(&packed.to_le_bytes());
    }
    Some(Table { kernel: Kernel::Shift, bytes: table, stride: FIELD })
}

fn direct(dfa: &ByteDfa<'_>, kernel: Kernel) -> Option<Table> {
    let width = direct_width(kernel as u8);
    if dfa.states() > width || !outcomes_fit(dfa, u8::BITS) {
        return None;
    }
    let mut table = vec![0; 255 * width + 256];
    for (row, entries) in table.chunks_mut(width).zip(by_byte(dfa, 1).chunks(dfa.states())) {
        row[..entries.len()].copy_from_slice(entries);
    }
    Some(Table { kernel, bytes: table, stride: 1 })
}

fn flat(dfa: &ByteDfa<'_>) -> Option<Table> {
    // Full rows are only worth their size where most of the table is inside characters anyway.
    let bytes: Vec<u8> = (0..=OUTCOMES).collect();
    let is_worthwhile = dfa.states() - dfa.ranks() >= 16 * dfa.ranks();
    is_worthwhile.then(|| by_state(dfa, Kernel::Flat, [0; 256], &bytes, 0x80..0xC0))?
}

fn classed(dfa: &ByteDfa<'_>) -> Option<Table> {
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
) -> Option<Table> {
    let (ranks, width) = (dfa.ranks(), bytes.len());
    let len = ranks * width + (dfa.states() - ranks) * inner.len();
    if len > MOST_ENTRIES || !outcomes_fit(dfa, u16::BITS) {
        return None;
    }
    let offset = |state: usize| match state.checked_sub(ranks) {
        None => state * width,
        Some(later) => ranks * width + later * inner.len() - inner.start,
    };
    let offsets: Vec<_> =
        (0..dfa.states()).map(|state| (offset(state) as u16).to_le_bytes()).collect();
    let mut table = columns.to_vec();
    table.resize(256 + 2 * len, 0);
    let entries = table[256..].as_chunks_mut().0;
    for state in 0..offsets.len() {
        let row = &mut entries[offset(state)..];
        for column in if state < ranks { 0..width } else { inner.clone() } {
            row[column] = match bytes[column] {
                OUTCOMES => (dfa.outcome(state) as u16).to_le_bytes(),
                byte => offsets[dfa.next(state, byte) as usize],
            };
        }
    }
    Some(Table { kernel, bytes: table, stride: width as u32 })
}
