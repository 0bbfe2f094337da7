//! Short input, in whole blocks.
//!
//! What costs most here is the mispredicted branch that ends a loop over the bytes. So a full first
//! block is stepped whatever the length, noting the state after each byte, and the rest goes on
//! from the one that leaves whole blocks. The steps beyond it are wasted, but nothing waits for them.
//!
//! For 11 bytes, bytes 0 to 7 are stepped, the state after byte 2 is kept, and 3 to 10 follow.

use super::bytes::{Bytes, Raw};
use crate::run::matcher::tables::split_at;

impl<const KERNEL: u8> Bytes<'_, KERNEL> {
    /// Stops soon after a sink that accepts. The dead state wraps round, and is stepped on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn step_short(self, state: u32, last_sink: u32, input: &[u8]) -> u32 {
        let (mut state, len) = (Raw::new(state), input.len());
        let mut after = [state; 8];
        if let (9.., Some(head)) = (len, input.first_chunk::<8>()) {
            unroll!(at in [0, 1, 2, 3, 4, 5, 6, 7] {
                state = self.next(state, head[at]);
                after[at] = state;
            });
            state = after[(len - 1) % 8];
            let mut blocks = split_at(input, (len - 1) % 8 + 1).1.as_chunks().0;
            while let [block, rest @ ..] = blocks
                && self.state(state).wrapping_sub(1) >= last_sink
            {
                (state, blocks) = (self.next_block(state, block), rest);
            }
        } else if let (Some(head), Some(tail)) = (input.first_chunk::<4>(), input.last_chunk::<4>())
        {
            unroll!(at in [0, 1, 2, 3] {
                state = self.next(state, head[at]);
                after[at + 1] = state;
            });
            state = after[(len - 4) % 8];
            unroll!(at in [0, 1, 2, 3] { state = self.next(state, tail[at]) });
        } else {
            state = self.next_each(state, input);
        }
        self.state(state)
    }
}
