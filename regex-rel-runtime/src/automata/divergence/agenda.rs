//! The order in which the search takes its states.
//!
//! Breadth first finds a shortest text, and settles nearly every question. But after a gap such as
//! `.{0,200}` each place where the next word may have started is a thread of its own, and there are
//! too many sets of those to get to the gap's end. A difference seldom needs more than a few
//! threads, so a search that has grown turns to the states with the fewest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// How many states are taken breadth first, and after that, one in how many.
const PATIENCE: usize = 256;
const STRIDE: usize = 4;

/// Hands out each of the states, which are numbered as they are added, once.
#[derive(Default)]
pub(super) struct Agenda {
    is_taken: Vec<bool>,
    taken: usize,
    /// All before this one are taken.
    oldest: usize,
    /// Each state's size, and its number.
    smallest: BinaryHeap<Reverse<(u32, usize)>>,
}

impl Agenda {
    pub(super) fn add(&mut self, size: u32) {
        self.smallest.push(Reverse((size, self.is_taken.len())));
        self.is_taken.push(false);
    }

    pub(super) fn take(&mut self) -> Option<usize> {
        while self.taken < self.is_taken.len() {
            let state = if self.taken < PATIENCE || self.taken.is_multiple_of(STRIDE) {
                self.oldest += 1;
                self.oldest - 1
            } else {
                self.smallest.pop()?.0.1
            };
            if !std::mem::replace(&mut self.is_taken[state], true) {
                self.taken += 1;
                return Some(state);
            }
        }
        None
    }
}
