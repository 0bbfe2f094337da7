//! Looks an input up in a perfect hash table, for a language of a few short strings.
//!
//! The encoding is a 64-bit multiplier, a 64-bit count of slots, a byte for each slot with the
//! number of its word, and each word's key.

/// The longest word, in bytes.
pub(crate) const LONGEST: usize = 16;

/// Three numbers that no other string of up to [`LONGEST`] bytes has, from overlapping loads.
#[inline(always)]
pub(crate) const fn key(word: &[u8]) -> [u64; 3] {
    #[inline(always)]
    const fn load(bytes: &[u8], at: usize) -> u64 {
        let Some(four) = bytes.split_at(at).1.first_chunk() else { unreachable!() };
        u32::from_le_bytes(*four) as u64
    }
    let ([first, .., last] | [first @ last]) = *word else { return [0; 3] };
    let ends = u32::from_le_bytes([first, word[word.len() / 2], last, word.len() as u8]);
    // Indexing stands in for an `if`, which LLVM would make a branch that is hard to predict.
    let source = [&[0; 4], word][(word.len() >= 4) as usize];
    let end = source.len() - 4;
    let inner = if end < 4 { end } else { 4 };
    let outside = load(source, 0) | load(source, end) << 32;
    [ends as u64, outside, load(source, inner) | load(source, end - inner) << 32]
}

/// The slot of a key, out of up to 65,536.
#[inline(always)]
pub(crate) const fn slot(
    [ends, outside, inside]: [u64; 3],
    multiplier: u64,
    slots: usize,
) -> usize {
    let folded = inside.wrapping_mul(multiplier).rotate_left(32) ^ outside;
    let hash =
        folded.wrapping_mul(multiplier).wrapping_add(ends.wrapping_mul(multiplier.swap_bytes()));
    ((hash >> 48) as usize * slots) >> 16
}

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
