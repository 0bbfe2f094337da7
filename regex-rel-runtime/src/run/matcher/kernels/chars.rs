//! The kernels for DFAs whose table over bytes would be large: they step whole characters.
//!
//! ```text
//! each byte's column | offset of the wide classes, end of the rows | rows | wide classes
//! ```
//!
//! A state is the offset of its row of 32-bit entries: its outcome, then a target for each class.
//! ASCII input needs no more, and is stepped as [`Bytes`](super::bytes::Bytes). The kernels differ
//! in how they class a *wide* character, which is one of several bytes:
//!
//! - **Trie** looks it up in a [`ClassTrie`].
//! - **Decoded** runs a [`Decoder`], which its shortcut needs anyway.
//! - **Linked** is as trie, but its rows are followed by [sparse states](links).

use super::decoder::Decoder;
use super::links;
use crate::layout::kernels::chars::ROWS_AT;
use crate::layout::matcher::Kernel;
use crate::run::class_trie::ClassTrie;
use crate::run::matcher::tables::{DECODED, LINKED, MatcherTables, TRIE};

#[inline(always)]
const fn field(table: &[u8], at: usize) -> u32 {
    u32::from_le_bytes(table.as_chunks().0[256 / 4 + at])
}

#[inline(always)]
const fn wide_classes(table: &[u8]) -> &[u8] {
    table.split_at(field(table, 0) as usize).1
}

#[inline(always)]
pub(super) const fn decoder(table: &[u8]) -> Decoder<'_> {
    Decoder::new(wide_classes(table))
}

#[derive(Clone, Copy)]
enum Wide<'a> {
    Trie(ClassTrie<'a>),
    Decoder(Decoder<'a>),
}

#[derive(Clone, Copy)]
pub(crate) struct Characters<'a, const KERNEL: u8> {
    columns: &'a [u8],
    entries: &'a [[u8; 4]],
    rows_end: u32,
    wide: Wide<'a>,
}

impl<'a, const KERNEL: u8> Characters<'a, KERNEL> {
    #[inline(always)]
    pub(crate) const fn new(table: &'a [u8]) -> Self {
        let (columns, entries) = table.split_at(ROWS_AT);
        let wide = match KERNEL {
            DECODED => Wide::Decoder(decoder(table)),
            _ => Wide::Trie(ClassTrie::new(wide_classes(table))),
        };
        Characters { columns, entries: entries.as_chunks().0, rows_end: field(table, 1), wide }
    }

    #[inline(always)]
    pub(crate) const fn step(self, state: u32, input: &[u8], at: usize) -> (u32, usize) {
        let (column, width) = match (input[at], self.wide) {
            (byte @ ..0x80, _) => (self.columns[byte as usize] as usize, 1),
            (_, Wide::Decoder(decoder)) => decoder.column_at(input, at),
            (_, Wide::Trie(trie)) => trie.class_at(input, at),
        };
        let next = match KERNEL {
            LINKED => links::follow(self.entries, self.rows_end, state, column),
            _ => u32::from_le_bytes(self.entries[state as usize + column]),
        };
        (next, at + width)
    }
}

/// The state after the character that starts at `at`, and where the next one starts.
#[inline(always)]
pub(crate) const fn step(
    tables: &MatcherTables<'_>,
    state: u32,
    input: &[u8],
    at: usize,
) -> (u32, usize) {
    match tables.header.kernel {
        Kernel::Decoded => Characters::<DECODED>::new(tables.body).step(state, input, at),
        Kernel::Linked => Characters::<LINKED>::new(tables.body).step(state, input, at),
        _ => Characters::<TRIE>::new(tables.body).step(state, input, at),
    }
}

#[inline]
pub(crate) const fn step_until_sink<const KERNEL: u8>(
    table: &[u8],
    mut state: u32,
    last_sink: u32,
    input: &[u8],
) -> u32 {
    let (characters, mut at) = (Characters::<KERNEL>::new(table), 0);
    while at < input.len() && state > last_sink {
        (state, at) = characters.step(state, input, at);
    }
    state
}
