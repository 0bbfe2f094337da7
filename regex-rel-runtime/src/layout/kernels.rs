//! What each kernel and shortcut of a matcher agrees on with its encoder. The files of
//! `run::matcher` that have the same names describe the tables.

/// The bytes of one vector.
pub(crate) const LANES: usize = 16;

pub(crate) mod bytes {
    use crate::layout::matcher::Kernel;

    /// The bits of one state's field in a shift row.
    pub(crate) const FIELD: u32 = 6;

    /// A byte that UTF-8 never has, whose entries are free to hold the outcomes.
    pub(crate) const OUTCOMES: u8 = 0xFE;

    /// The states that a row of a direct kernel has room for.
    #[inline(always)]
    pub(crate) const fn direct_width(kernel: u8) -> usize {
        16 << kernel.saturating_sub(Kernel::Direct16 as u8)
    }
}

pub(crate) mod decoder {
    /// What the row of [`OUTCOMES`](super::bytes::OUTCOMES) says of the characters so far.
    pub(crate) mod verdict {
        pub(crate) const INSIDE: u8 = 1;
        /// One of them has four bytes.
        pub(crate) const UNKNOWN: u8 = 2;
    }
}

pub(crate) mod chars {
    /// Where the rows start, after each byte's column and two fields.
    pub(crate) const ROWS_AT: usize = 256 + 2 * 4;
}

pub(crate) mod loops {
    /// Loops are skipped in blocks of this many bytes. It has many divisors, since a cycle of
    /// states can only be skipped if its length is one.
    pub(crate) const BLOCK: usize = 48;
}

pub(crate) mod pairs {
    /// How far into a match the bytes of a pair may be.
    pub(crate) const REACH: usize = 16;
}

pub(crate) mod positions {
    /// How many ranges each position may have.
    pub(crate) const RANGES: usize = 3;
}

pub(crate) mod words {
    /// The longest word, in bytes.
    pub(crate) const LONGEST: usize = 16;

    /// A word in three numbers, without a loop or a branch: its length with its first, middle and
    /// last byte, then four loads of four bytes that overlap to cover it. No two words share a key.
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
        let hash = folded
            .wrapping_mul(multiplier)
            .wrapping_add(ends.wrapping_mul(multiplier.swap_bytes()));
        ((hash >> 48) as usize * slots) >> 16
    }
}
