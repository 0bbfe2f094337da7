//! Reads the end of an input as one padded block.
//!
//! On short input, what costs most is the mispredicted branch that ends a loop over its bytes.
//! Blocks of eight make the number of rounds far easier to predict.

use super::split_at;

/// A byte that UTF-8 never has. It leaves every state as it is.
#[cfg(feature = "engine")]
pub(crate) const PAD: u8 = 0xFF;

/// The blocks of eight that do not reach the end of `input`, and the rest with [`PAD`] among it.
#[inline(always)]
pub(super) const fn split(input: &[u8]) -> (&[[u8; 8]], u64) {
    let len = input.len();
    let Some(high) = input.last_chunk::<4>() else {
        return (
            &[],
            match *input {
                [first, .., last] | [first @ last] => {
                    let bytes = [first, input[len / 2], last, 0, 0, 0, 0, 0];
                    u64::from_le_bytes(bytes) | u64::MAX << (8 * len)
                }
                [] => u64::MAX,
            },
        );
    };
    let blocks = split_at(input, len - 1).0.as_chunks().0;
    // Two overlapping loads read the last eight bytes, or all there are; what they read twice, or
    // a block has read, is then padded over.
    let Some(&low) = split_at(input, len.saturating_sub(8)).1.first_chunk() else {
        return (blocks, 0);
    };
    let word = u32::from_le_bytes(low) as u64 | (u32::from_le_bytes(*high) as u64) << 32;
    let surplus = (1 << (8 * (len.wrapping_neg() % 8))) - 1;
    (blocks, word | if len < 8 { surplus << 32 } else { surplus })
}
