//! The kernel for DFAs of up to ten states: a step is one shift.
//!
//! Each byte has a 64-bit row that holds the targets of all states, six bits each, and a state is
//! the offset of its field. Rows are loaded ahead of need, so only the shift waits for the state.

use super::tail;

/// The bits of one state's field.
pub(crate) const FIELD: u32 = 6;

#[derive(Clone, Copy)]
pub(crate) struct Shift<'a> {
    rows: &'a [[u8; 8]; 256],
}

impl<'a> Shift<'a> {
    #[inline(always)]
    pub(crate) const fn new(table: &'a [u8]) -> Shift<'a> {
        Shift { rows: table.as_chunks().0.first_chunk().expect("a row for each byte") }
    }

    /// A step that leaves other fields above the state's, which the next shift ignores for free.
    #[inline(always)]
    const fn shift(self, state: u64, byte: u8) -> u64 {
        u64::from_le_bytes(self.rows[byte as usize]).wrapping_shr(state as u32)
    }

    #[inline(always)]
    const fn field(state: u64) -> u32 {
        state as u32 % (1 << FIELD)
    }

    #[inline(always)]
    pub(crate) const fn step(self, state: u32, byte: u8) -> u32 {
        Shift::field(self.shift(state as u64, byte))
    }

    #[inline(always)]
    const fn shift_each(self, mut state: u64, mut input: &[u8]) -> u64 {
        while let [byte, rest @ ..] = input {
            (state, input) = (self.shift(state, *byte), rest);
        }
        state
    }

    #[inline]
    pub(super) const fn step_each(self, state: u32, input: &[u8]) -> u32 {
        Shift::field(self.shift_each(state as u64, input))
    }

    #[inline]
    pub(super) const fn step_all(self, state: u32, input: &[u8]) -> u32 {
        let ((mut blocks, tail), mut state) = (tail::split(input), state as u64);
        while let [block, rest @ ..] = blocks {
            (state, blocks) = (self.shift_each(state, block), rest);
        }
        Shift::field(self.shift_each(state, &tail.to_le_bytes()))
    }
}
