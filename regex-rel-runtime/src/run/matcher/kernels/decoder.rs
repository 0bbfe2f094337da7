//! Classes characters a byte at a time, for a language that [counts](crate::run::matcher::shortcuts::counted) one class.
//!
//! A node is a byte. The lowest nodes are the columns of finished characters, and the rest stand
//! inside one. Each byte has a row with the next node for every node that it can follow. No byte
//! leads out of a column that is not counted, so the last node tells of all the characters before.
//!
//! ```text
//! the offset of each byte's row | the number of spans | spans | rows
//! ```
//!
//! One byte is too small for the nodes of characters of four bytes. Those lead to one last column,
//! and are looked up in the sorted spans: each is a code point above a column.

/// The node before any character.
pub(crate) const FRESH: u8 = 0;

#[derive(Clone, Copy)]
pub(super) struct Decoder<'a> {
    offsets: &'a [[u8; 2]; 256],
    spans: &'a [[u8; 4]],
    rows: &'a [u8],
}

impl<'a> Decoder<'a> {
    #[inline(always)]
    pub(super) const fn new(encoded: &'a [u8]) -> Decoder<'a> {
        let (offsets, rest) = encoded.split_at(512);
        let offsets = offsets.as_chunks().0.first_chunk().expect("an offset for each byte");
        let (count, rest) = rest.split_first_chunk().expect("a count");
        let (spans, rows) = rest.split_at(4 * u32::from_le_bytes(*count) as usize);
        Decoder { offsets, spans: spans.as_chunks().0, rows }
    }

    #[inline(always)]
    pub(super) const fn next(self, node: u8, byte: u8) -> u8 {
        let [low, high] = self.offsets[byte as usize];
        let offset = low as usize | (high as usize) << 8;
        // The rows are padded for this check, which unlike the next need not wait for the node.
        assert!(offset + 256 <= self.rows.len());
        self.rows[offset + node as usize]
    }

    /// The column and the width of the character that starts at `at`, which is not ASCII.
    #[inline(always)]
    pub(super) const fn column_at(self, input: &[u8], at: usize) -> (usize, usize) {
        let node = self.next(self.next(FRESH, input[at]), input[at + 1]);
        match input[at] {
            ..0xE0 => (node as usize, 2),
            0xE0..0xF0 => (self.next(node, input[at + 2]) as usize, 3),
            0xF0.. => (astral_column(self.spans, input.split_at(at).1), 4),
        }
    }
}

#[inline(never)]
const fn astral_column(mut spans: &[[u8; 4]], input: &[u8]) -> usize {
    let [lead, second, third, last, ..] = *input else { return 0 };
    let code = (lead as u32 & 7) << 18
        | (second as u32 & 0x3F) << 12
        | (third as u32 & 0x3F) << 6
        | last as u32 & 0x3F;
    while spans.len() > 1 {
        let (low, high) = spans.split_at(spans.len() / 2);
        spans = if u32::from_le_bytes(high[0]) >> 8 <= code { high } else { low };
    }
    spans[0][0] as usize
}
