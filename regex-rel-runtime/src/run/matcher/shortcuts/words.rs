//! Looks an input up in a perfect hash table, for a language of a few short strings.
//!
//! The encoding is a 64-bit multiplier, a 64-bit count of slots, a byte for each slot with the
//! number of its word, and each word's key.

use crate::layout::kernels::words::{LONGEST, key, slot};

#[inline(always)]
pub(crate) const fn is_match(encoded: &[u8], input: &[u8]) -> bool {
    if input.len() > LONGEST {
        return false;
    }
    let [multiplier, slots] = *encoded.as_chunks().0.first_chunk().expect("two numbers");
    let (slots, keys) = encoded.split_at(16).1.split_at(u64::from_le_bytes(slots) as usize);
    let keys: &[[u8; 8]] = keys.as_chunks().0;

    let key = key(input);
    let number = slots[slot(key, u64::from_le_bytes(multiplier), slots.len())];
    let [a, b, c] = keys.as_chunks().0[number as usize];
    (u64::from_le_bytes(a) ^ key[0])
        | (u64::from_le_bytes(b) ^ key[1])
        | (u64::from_le_bytes(c) ^ key[2])
        == 0
}
