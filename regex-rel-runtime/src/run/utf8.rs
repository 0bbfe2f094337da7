//! Facts about valid UTF-8, for `const fn`s that hold it as bytes.

#[inline(always)]
pub(crate) const fn is_boundary(input: &[u8], at: usize) -> bool {
    at >= input.len() || input[at] as i8 >= -0x40
}

/// The start of the character that has the byte at `at`.
#[inline(always)]
pub(crate) const fn floor_boundary(input: &[u8], mut at: usize) -> usize {
    while at > 0 && !is_boundary(input, at) {
        at -= 1;
    }
    at
}

#[cfg(feature = "__search")]
#[inline(always)]
pub(crate) const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The first boundary between characters from `at` on.
#[cfg(feature = "__search")]
#[inline]
pub(crate) const fn next_boundary(input: &[u8], mut at: usize) -> usize {
    while !is_boundary(input, at) {
        at += 1;
    }
    at
}

/// Where the character that ends at `at` starts.
#[cfg(feature = "__search")]
#[inline]
pub(crate) const fn previous_boundary(input: &[u8], at: usize) -> usize {
    floor_boundary(input, at - 1)
}

/// Reads overlapping words, since `[u8]::is_ascii` ends in a loop that mispredicts.
#[inline(always)]
pub(crate) const fn is_ascii(input: &[u8]) -> bool {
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

/// A one in each byte.
pub(crate) const ONES: u64 = u64::from_ne_bytes([1; 8]);

/// A one in each byte of `word` that is not the first of its character.
#[inline(always)]
pub(crate) const fn continuation_marks(word: u64) -> u64 {
    word >> 7 & !(word >> 6) & ONES
}
