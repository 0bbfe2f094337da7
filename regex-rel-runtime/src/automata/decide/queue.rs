//! The priority queue of the searches.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Indices, each with two keys. The least first key comes out first, then the least second key,
/// then the least index.
///
/// An entry is one number, which compares without a branch where a tuple would take two:
///
/// ```text
/// | unused | first key | second key | index |     32 bits each
/// ```
#[derive(Default)]
pub(super) struct Queue(BinaryHeap<Reverse<u128>>);

impl Queue {
    pub(super) fn push(&mut self, [first, second]: [u32; 2], index: usize) {
        self.0.push(Reverse((first as u128) << 64 | (second as u128) << 32 | index as u128));
    }

    pub(super) fn pop(&mut self) -> Option<([u32; 2], usize)> {
        let Reverse(entry) = self.0.pop()?;
        Some(([(entry >> 64) as u32, (entry >> 32) as u32], entry as u32 as usize))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }
}
