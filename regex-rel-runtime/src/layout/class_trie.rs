//! The three-level trie that gives the class of a character above ASCII.
//!
//! ```text
//! code point   20         9 8      4 3    0
//!              [   top    ][ middle ][ leaf ]
//!
//! entries      length of the top | leaf of each two-byte character | top | middles | leaves
//! ```
//!
//! Entries have 16 bits. One of the top or of a middle is the offset of the node below, in units of
//! a leaf's length. One of a leaf is a class.

pub(crate) const MIDDLE_BITS: u32 = 5;
pub(crate) const LEAF_BITS: u32 = 4;

/// Where the top starts, after the short cuts for the characters of two bytes.
pub(crate) const TOPS_AT: usize = 0x800 >> LEAF_BITS;
