//! The kernel for DFAs whose table over bytes would be large: it steps whole characters.
//!
//! ```text
//! each byte's column | the trie's offset, the length of its top level | rows | trie
//! ```
//!
//! A state is the offset of its row of 32-bit entries: its outcome, then a target for each class.
//! The trie has the columns of the characters above ASCII, in 16-bit entries: the top level, then
//! the nodes of the two lower levels. ASCII input needs no trie, and is stepped as
//! [`Bytes`](super::Bytes).

/// The bits of a code point that each of the two lower levels resolves.
pub(crate) const MIDDLE_BITS: u32 = 5;
pub(crate) const LEAF_BITS: u32 = 4;

pub(crate) const ROWS_AT: usize = 256 + 2 * 4;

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
    nodes: &'a [[u8; 2]],
    /// The last entry of the top level, which stands for all code points from there on.
    last_top: usize,
}

impl<'a> Trie<'a> {
    #[inline(always)]
    pub(crate) const fn new(table: &'a [u8]) -> Trie<'a> {
        let (columns, rest) = table.split_first_chunk().expect("a column for each byte");
        let [nodes_at, tops] = *rest.as_chunks().0.first_chunk().expect("an offset and a length");
        Trie {
            columns,
            entries: table.split_at(ROWS_AT).1.as_chunks().0,
            nodes: table.split_at(u32::from_le_bytes(nodes_at) as usize).1.as_chunks().0,
            last_top: u32::from_le_bytes(tops) as usize - 1,
        }
    }

    #[inline(always)]
    const fn node(self, at: usize) -> usize {
        u16::from_le_bytes(self.nodes[at]) as usize
    }

    #[inline(always)]
    const fn wide_column(self, code: usize) -> usize {
        let top = code >> (MIDDLE_BITS + LEAF_BITS);
        let middle = self.node(if top < self.last_top { top } else { self.last_top });
        let leaf = self.node((middle << LEAF_BITS) + (code >> LEAF_BITS) % (1 << MIDDLE_BITS));
        self.node((leaf << LEAF_BITS) + code % (1 << LEAF_BITS))
    }

    /// The state after the character that starts at `at`, and where the next one starts.
    #[inline(always)]
    pub(crate) const fn step(self, state: u32, input: &[u8], at: usize) -> (u32, usize) {
        #[inline(always)]
        const fn append(code: usize, continuation: u8) -> usize {
            code << 6 | continuation as usize & 0x3F
        }
        let lead = input[at] as usize;
        let (column, width) = if lead < 0x80 {
            (self.columns[lead] as usize, 1)
        } else if lead < 0xE0 {
            (self.wide_column(append(lead & 0x1F, input[at + 1])), 2)
        } else {
            let code = append(append(lead & 0x0F, input[at + 1]), input[at + 2]);
            if lead < 0xF0 {
                (self.wide_column(code), 3)
            } else {
                (self.wide_column(append(code, input[at + 3])), 4)
            }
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
