//! Looks an input up in a perfect hash table, for a language of a few short strings.
//!
//! The encoding is a 64-bit multiplier, a 64-bit count of slots, a byte for each slot with the
//! number of its word, and each word's key.

use crate::layout::kernels::words::{LONGEST, key, slot};

#[derive(Clone, Copy)]
pub(crate) struct Words<'a> {
    multiplier: u64,
    slots: &'a [u8],
    keys: &'a [[[u8; 8]; 3]],
}

impl<'a> Words<'a> {
    #[inline(always)]
    pub(crate) const fn new(encoded: &'a [u8]) -> Words<'a> {
        let [multiplier, slots] = *encoded.as_chunks().0.first_chunk().expect("two numbers");
        let (slots, keys) = encoded.split_at(16).1.split_at(u64::from_le_bytes(slots) as usize);
        Words {
            multiplier: u64::from_le_bytes(multiplier),
            slots,
            keys: keys.as_chunks().0.as_chunks().0,
        }
    }

    #[inline(always)]
    pub(crate) const fn contain(self, input: &[u8]) -> bool {
        if input.len() > LONGEST {
            return false;
        }
        let key = key(input);
        let [a, b, c] =
            self.keys[self.slots[slot(key, self.multiplier, self.slots.len())] as usize];
        (u64::from_le_bytes(a) ^ key[0])
            | (u64::from_le_bytes(b) ^ key[1])
            | (u64::from_le_bytes(c) ^ key[2])
            == 0
    }
}
