//! The sizes of a lazy DFA's caches, by which the macro tells whether a pattern can run in them.
//!
//! A cache is 32-bit words:
//!
//! ```text
//! | head | marks | new state | new backlinks | index | rows ->    free    <- lists |
//! ```
//!
//! The three parts after the head are scratch space for working out one transition. The lists are the
//! threads of the states and the backlinks of the transitions, and the index is a hash table by which
//! equal ones are stored once. The rows lie apart from those, since they are all that a walk reads.

use super::regex::SIDES;

/// How many blocks of memory the pool has of each size, in bytes, from the smallest.
pub(crate) const BLOCKS: [(usize, usize); 4] =
    [(512, 32 << 10), (64, 256 << 10), (8, 2 << 20), (4, 16 << 20)];

pub(crate) const LARGEST_BLOCK: usize = BLOCKS[BLOCKS.len() - 1].1;

/// The words of the head: where the free part starts and ends, how many lists there are, and the row
/// that a search starts in after each side.
pub(crate) const ROWS_END: usize = 0;
pub(crate) const LISTS_START: usize = 1;
pub(crate) const LISTS: usize = 2;
pub(crate) const STARTS: usize = 3;
pub(crate) const HEAD_WORDS: usize = STARTS + SIDES;

/// The index takes at most one word in so many.
pub(crate) const INDEX_SHARE: usize = 8;

/// What decides the sizes of a cache's parts.
#[derive(Clone, Copy)]
pub(crate) struct Dimensions {
    pub(crate) classes: usize,
    /// The states of the NFA, and the most that are alive at once.
    pub(crate) states: usize,
    pub(crate) threads: usize,
}

impl Dimensions {
    /// A transition for each class, one for the edge, and one's room for where the state's list is.
    #[inline]
    pub(crate) fn row_words(self) -> usize {
        2 * (self.classes + 2)
    }

    #[inline]
    pub(crate) fn mark_words(self) -> usize {
        self.states.div_ceil(u32::BITS as usize)
    }

    /// The longest list: a summary and the threads, or the backlinks of the match and the threads.
    #[inline]
    pub(crate) fn list_words(self) -> usize {
        1 + self.threads
    }

    /// The most that one transition adds: a row, and two lists with their headers.
    #[inline]
    pub(crate) fn step_words(self) -> usize {
        self.row_words() + 2 * (2 + self.list_words())
    }

    /// The smallest cache in which a search gets anywhere. Just after it is cleared, it must hold
    /// the start states and the current one, and have room for a step.
    #[inline]
    pub(crate) fn least_bytes(self) -> usize {
        let scratch = HEAD_WORDS + 1 + self.mark_words() + 2 * self.list_words();
        let words = scratch + SIDES * (self.row_words() + 3) + 2 * self.step_words();
        // Even the smallest index must have room for those lists.
        4 * (words + words.div_ceil(INDEX_SHARE - 1)).max(32 * INDEX_SHARE)
    }
}
