//! The kernel for DFAs whose table over bytes would be large: it steps whole characters.
//!
//! ```text
//! each byte's column | the trie's offset | rows | trie
//! ```
//!
//! A state is the offset of its row of 32-bit entries: its outcome, then a target for each class.
//! The trie has the columns of the characters above ASCII. ASCII input needs no trie, and is stepped
//! as [`Bytes`](super::Bytes).

use super::ClassTrie;

pub(crate) const ROWS_AT: usize = 256 + 4;

/// Reads overlapping words, since `[u8]::is_ascii` ends in a loop that mispredicts.
#[inline(always)]
pub(super) const fn is_ascii(input: &[u8]) -> bool {
    let mut bits = 0;
    if let Some(last) = input.last_chunk() {
        let mut words = input.as_chunks().0;
        bits = u64::from_ne_bytes(*last);
        while let [word, rest @ ..] = words {
            (bits, words) = (bits | u64::from_ne_bytes(*word), rest);
        }
    } else if let (Some(first), Some(last)) = (input.first_chunk(), input.last_chunk()) {
        bits = (u32::from_ne_bytes(*first) | u32::from_ne_bytes(*last)) as u64;
    } else if let ([first, ..], [.., last]) = (input, input) {
        bits = (*first | input[input.len() / 2] | *last) as u64;
    }
    bits & u64::from_ne_bytes([0x80; 8]) == 0
}

#[derive(Clone, Copy)]
pub(crate) struct Trie<'a> {
    columns: &'a [u8; 256],
    entries: &'a [[u8; 4]],
    wide: ClassTrie<'a>,
}

impl<'a> Trie<'a> {
    #[inline(always)]
    pub(crate) const fn new(table: &'a [u8]) -> Trie<'a> {
        let (columns, rest) = table.split_first_chunk().expect("a column for each byte");
        let (trie_at, rows) = rest.split_first_chunk().expect("an offset");
        let wide = ClassTrie::new(table.split_at(u32::from_le_bytes(*trie_at) as usize).1);
        Trie { columns, entries: rows.as_chunks().0, wide }
    }

    /// The state after the character that starts at `at`, and where the next one starts.
    #[inline(always)]
    pub(crate) const fn step(self, state: u32, input: &[u8], at: usize) -> (u32, usize) {
        let (column, width) = match input[at] {
            byte @ ..0x80 => (self.columns[byte as usize] as usize, 1),
            _ => self.wide.class_at(input, at),
        };
        (u32::from_le_bytes(self.entries[state as usize + column]), at + width)
    }

    #[inline]
    pub(super) const fn step_all(self, mut state: u32, input: &[u8]) -> u32 {
        let mut at = 0;
        while at < input.len() {
            (state, at) = self.step(state, input, at);
        }
        state
    }
}
