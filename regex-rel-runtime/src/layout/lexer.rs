//! The layout of a lexer's tables.
//!
//! ```text
//! each byte's column | four fields | accelerators | rows | trie
//! ```
//!
//! A state is the offset of its row of 32-bit entries. An entry is the next state, or a [`kind`] of
//! event with a payload:
//!
//! ```text
//! 31   28 27                        0
//! [ kind ][ a state, or a token's number ]
//! ```

use super::accelerator::Accelerator;

/// What the high bits of an entry say. Each is beyond the offset of any row.
pub(crate) mod kind {
    /// The bits below a kind.
    pub(crate) const PAYLOAD: u32 = WIDE - 1;
    /// The state in the payload needs the class of the wide character that starts here.
    pub(crate) const WIDE: u32 = 1 << 28;
    /// No token ends here or later.
    pub(crate) const FAILS: u32 = 13 << 28;
    /// A token ends with this byte, which is its first. The payload is its number.
    ///
    /// A longer token always ends by [`ENDED`]. Were there two ways, LLVM would compute its end from
    /// the entry and not branch, and the next token would have to wait for that load.
    pub(crate) const ENDS: u32 = 14 << 28;
    /// A token has ended before this byte. The payload is its number.
    pub(crate) const ENDED: u32 = 15 << 28;

    /// The state in the payload has looped on itself, and has the accelerator with this number.
    pub(crate) const fn accelerated(number: usize) -> u32 {
        (2 + number as u32) << 28
    }
}

/// The columns of a row. Those of the classes follow.
pub(crate) mod column {
    /// The outcome at the end of the text: zero, or one more than the number of a token.
    pub(crate) const AT_END: usize = 0;
    /// The row that has the outcome before each class, or zero if that is always the same.
    pub(crate) const OUTCOMES: usize = 1;
    /// The first byte of a wide character, and each later one.
    pub(crate) const LEAD: usize = 2;
    pub(crate) const CONTINUATION: usize = 3;
    pub(crate) const FIRST_CLASS: usize = 4;
}

/// How many different accelerators a lexer can have. The kernel has an unrolled list that names each.
pub(crate) const ACCELERATORS: usize = 8;

pub(crate) const ACCELERATORS_AT: usize = 256 + 4 * 4;
pub(crate) const ROWS_AT: usize = ACCELERATORS_AT + ACCELERATORS * size_of::<Accelerator>();

/// A row may be read this far, whatever its width, so that no column needs a bounds check.
pub(crate) const REACH: usize = 256;
