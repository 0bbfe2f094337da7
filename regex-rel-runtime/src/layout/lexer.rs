//! The layout of a lexer's tables.
//!
//! ```text
//! each byte's column | each byte's first entry | five fields | accelerators | rows | trie
//! ```
//!
//! A state is the offset of its row of 32-bit entries. An entry is the next state, or a [`kind`] of
//! event with a payload:
//!
//! ```text
//! 31   28 27                           0
//! [ kind ][ a state, or a token's number ]
//! ```
//!
//! The first byte of a token has entries of its own, which settle many tokens at once. With the
//! rules `[(]` and `[a-z]+`, and ` +` skipped:
//!
//! ```text
//!               space      (          a to z
//! first entry   BLANK      ENDS 0     word
//! row of word   ENDED 1    ENDED 1    accelerated, word
//! ```

use super::accelerator::Accelerator;

/// What the high bits of an entry say. Each is beyond the offset of any row.
pub(crate) mod kind {
    /// The bits below a kind.
    pub(crate) const PAYLOAD: u32 = WIDE - 1;
    /// The state in the payload needs the class of the wide character that starts here.
    pub(crate) const WIDE: u32 = 1 << 28;
    /// No token ends here or later.
    pub(crate) const FAILS: u32 = 14 << 28;
    /// A token has ended before this byte. The payload is its number.
    pub(crate) const ENDED: u32 = 15 << 28;

    /// The state in the payload has looped on itself, and has the accelerator with this number.
    pub(crate) const fn accelerated(number: usize) -> u32 {
        (2 + number as u32) << 28
    }

    // Only first entries have these.

    /// The byte can be skipped by itself, whatever follows.
    pub(crate) const BLANK: u32 = 12 << 28;
    /// The token's first state depends on the character before it.
    pub(crate) const LOOKS_BEHIND: u32 = 13 << 28;
    /// The byte is a whole token. The payload is its number.
    ///
    /// Were there such entries in the rows too, LLVM would compute a token's end from its last entry
    /// and not branch, and the next token would have to wait for that load.
    pub(crate) const ENDS: u32 = ENDED;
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

/// How many different accelerators the states can have. The kernel has a list that names each. One
/// more follows them, for the blanks.
pub(crate) const ACCELERATORS: usize = 8;

/// The fields are the trie's offset, the number of accelerators, and whether any entry is `BLANK`,
/// `LOOKS_BEHIND` and `WIDE`.
pub(crate) const FIELDS_AT: usize = 256 + 256 * 4;
pub(crate) const ACCELERATORS_AT: usize = FIELDS_AT + 5 * 4;
pub(crate) const ROWS_AT: usize = ACCELERATORS_AT + (ACCELERATORS + 1) * size_of::<Accelerator>();

/// A row may be read this far, whatever its width, so that no column needs a bounds check.
pub(crate) const REACH: usize = 256;
