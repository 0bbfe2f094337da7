//! The kernels that step a byte at a time. The larger the DFA, the more a step costs.
//!
//! - **Shift**, for up to ten states. Each byte has a 64-bit row with the targets of all states,
//!   and a state is the offset of its field. Only a shift has to wait for the state.
//! - **Direct**, for up to 16, 32 or 64 states. Each byte has a row of one-byte targets. Only a
//!   load waits, and as 256 bytes can be read from the start of any row, no bounds check does.
//! - **Flat** and **classed**, for up to 65,536 entries. A state is the offset of its row of 16-bit
//!   entries. A flat row has a column for each byte, which suits the many states inside Unicode
//!   characters. In a classed one, bytes that act alike share a column.
//! - **Decoded** and **trie**, on ASCII input only, are classed with 32-bit entries.
//!
//! For `ab`, the shift kernel has the dead state at bit 0 and the three others at 6, 12 and 18:
//!
//! ```text
//! bits        23..18  17..12  11..6  5..0
//! row of a  [    0   |   0   |  12  |  0  ]     row >> 6 has 12 in its low bits
//! row of b  [    0   |  18   |   0  |  0  ]     row >> 12 has 18, which accepts
//! ```

use super::chars;
use crate::layout::kernels::bytes::{FIELD, OUTCOMES, direct_width};
use crate::layout::kernels::chars::ROWS_AT;
use crate::layout::matcher::DEAD;
use crate::run::matcher::tables::{CLASSED, DECODED, FLAT, MatcherTables, NODES, SHIFT, TRIE};

#[derive(Clone, Copy)]
pub(crate) struct Bytes<'a, const KERNEL: u8> {
    table: &'a [u8],
}

/// A state between two steps. The shift kernel leaves other fields above its own, which the next
/// shift ignores for free.
#[derive(Clone, Copy)]
pub(super) struct Raw(u64);

impl Raw {
    #[inline(always)]
    pub(super) const fn new(state: u32) -> Raw {
        Raw(state as u64)
    }
}

impl<'a, const KERNEL: u8> Bytes<'a, KERNEL> {
    #[inline(always)]
    pub(crate) const fn new(tables: &MatcherTables<'a>) -> Self {
        Bytes { table: tables.body }
    }

    #[inline(always)]
    pub(super) const fn state(self, Raw(raw): Raw) -> u32 {
        if const { KERNEL == SHIFT } { raw as u32 % (1 << FIELD) } else { raw as u32 }
    }

    /// Cutting the table to a constant length first lets LLVM check once, outside any loop.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) const fn next(self, Raw(state): Raw, byte: u8) -> Raw {
        let byte = byte as usize;
        Raw(match KERNEL {
            SHIFT => match self.table.as_chunks().0.first_chunk::<256>() {
                Some(rows) => u64::from_le_bytes(rows[byte]).wrapping_shr(state as u32),
                None => DEAD as u64,
            },
            FLAT | CLASSED => {
                let (columns, entries) = self.table.split_at(256);
                let column = if const { KERNEL == FLAT } { byte } else { columns[byte] as usize };
                u16::from_le_bytes(entries.as_chunks().0[state as usize + column]) as u64
            }
            DECODED | TRIE => {
                let (columns, entries) = self.table.split_at(ROWS_AT);
                let column = columns[byte] as usize;
                u32::from_le_bytes(entries.as_chunks().0[state as usize + column]) as u64
            }
            NODES => chars::decoder(self.table).next(state as u8, byte as u8) as u64,
            _ => {
                let rows = self.table.split_at(255 * direct_width(KERNEL) + 256).0;
                rows.split_at(byte * direct_width(KERNEL)).1[state as u8 as usize] as u64
            }
        })
    }

    /// Zero if `state` does not accept, and otherwise one more than its rule's number.
    #[inline(always)]
    pub(crate) const fn outcome(self, state: u32) -> u32 {
        self.step(state, OUTCOMES)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn step(self, state: u32, byte: u8) -> u32 {
        self.state(self.next(Raw::new(state), byte))
    }

    #[inline(always)]
    pub(super) const fn next_block(self, mut state: Raw, block: &[u8; 8]) -> Raw {
        unroll!(at in [0, 1, 2, 3, 4, 5, 6, 7] { state = self.next(state, block[at]) });
        state
    }

    #[inline(always)]
    pub(super) const fn next_each(self, mut state: Raw, mut input: &[u8]) -> Raw {
        while let [byte, rest @ ..] = input {
            (state, input) = (self.next(state, *byte), rest);
        }
        state
    }

    #[inline(always)]
    pub(super) const fn step_each(self, state: u32, input: &[u8]) -> u32 {
        self.state(self.next_each(Raw::new(state), input))
    }

    /// Steps long input, and stops soon after reaching a sink.
    #[inline(always)]
    pub(super) const fn step_until_sink(
        self,
        state: u32,
        last_sink: u32,
        mut blocks: &[[u8; 8]],
    ) -> u32 {
        let mut state = Raw::new(state);
        while let [block, rest @ ..] = blocks
            && self.state(state) > last_sink
        {
            (state, blocks) = (self.next_block(state, block), rest);
        }
        self.state(state)
    }
}
