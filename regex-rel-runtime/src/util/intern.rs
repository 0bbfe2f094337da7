//! Hash-consing: equal values get equal ids, in order of first appearance.
//!
//! Any other map in the engine is a `HashMap`. Interning is the inner loop of every question, over
//! millions of nodes, and there an [`Index`] misses the cache less often than a Swiss table does: with
//! hashbrown's `HashTable` in its place, comparing two lists of 100,000 words takes a third longer.

use super::budget::{Budget, cost};

/// Folds one more word into a hash.
#[inline(always)]
pub(crate) fn mix(hash: u64, word: u64) -> u64 {
    let product = (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ (product >> 32)
}

/// A hash under which eight ids in a row fall in one cache line of an [`Index`]. A long literal or a
/// counter makes its nodes in a row, and is then read in that order.
#[inline(always)]
pub(crate) fn mix_in_order(kind: u64, id: u32, rest: u64) -> u64 {
    mix(mix(kind << 40, (id / 8) as u64), rest) ^ (id % 8) as u64
}

/// Finds the places of values by their hash, with linear probing. The caller stores the values.
#[derive(Clone, Default)]
pub(crate) struct Index {
    /// A power of two of them, at most half of which are taken.
    slots: Vec<Slot>,
    taken: usize,
}

#[derive(Clone, Copy)]
struct Slot {
    hash: u32,
    place: u32,
}

const VACANT: u32 = u32::MAX;

impl Index {
    /// What an entry takes when the table has just doubled and the old one is still there.
    pub(crate) const BYTES_PER_ENTRY: usize = 32;

    pub(crate) fn with_capacity(entries: usize) -> Index {
        let slots = (2 * entries).max(64).next_power_of_two();
        Index { slots: vec![Slot { hash: 0, place: VACANT }; slots], taken: 0 }
    }

    /// The place with this hash for which `is_match` holds.
    #[inline(always)]
    pub(crate) fn find(&self, hash: u64, is_match: impl Fn(usize) -> bool) -> Option<usize> {
        let (slots, hash) = (self.slots.as_slice(), hash as u32);
        let mask = slots.len().checked_sub(1)?;
        let mut at = hash as usize & mask;
        while slots[at].place != VACANT {
            if slots[at].hash == hash && is_match(slots[at].place as usize) {
                return Some(slots[at].place as usize);
            }
            at = (at + 1) & mask;
        }
        None
    }

    /// Records the place of a value that has none yet, and returns it.
    pub(crate) fn insert(&mut self, hash: u64, place: usize) -> usize {
        if 2 * self.taken >= self.slots.len() {
            for slot in std::mem::replace(self, Index::with_capacity(2 * self.taken)).slots {
                if slot.place != VACANT {
                    self.fill(slot);
                }
            }
        }
        self.fill(Slot { hash: hash as u32, place: place as u32 });
        place
    }

    #[inline(always)]
    fn fill(&mut self, slot: Slot) {
        let slots = self.slots.as_mut_slice();
        let mut at = slot.hash as usize & (slots.len() - 1);
        while slots[at].place != VACANT {
            at = (at + 1) & (slots.len() - 1);
        }
        slots[at] = slot;
        self.taken += 1;
    }
}

/// Something that is known by one number.
pub(crate) trait Key: Copy + Eq {
    fn key(self) -> u32;
}

impl Key for u32 {
    #[inline(always)]
    fn key(self) -> u32 {
        self
    }
}

#[inline(always)]
pub(crate) fn hash_list<T: Key>(list: &[T]) -> u64 {
    let mut hash = list.len() as u64 + 1;
    for item in list {
        hash = mix(hash, item.key() as u64);
    }
    hash
}

impl Key for u8 {
    fn key(self) -> u32 {
        self.into()
    }
}

/// Distinct lists, end to end in one vector.
#[derive(Clone)]
pub(crate) struct Lists<T> {
    items: Vec<T>,
    ends: Vec<u32>,
    index: Index,
}

impl<T: Key> Lists<T> {
    pub(crate) fn new() -> Lists<T> {
        Lists {
            items: Vec::with_capacity(64),
            ends: Vec::with_capacity(16),
            index: Index::default(),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub(crate) fn get(&self, id: u32) -> &[T] {
        let (ends, id) = (self.ends.as_slice(), id as usize);
        let start = if id == 0 { 0 } else { ends[id - 1] };
        &self.items[start as usize..ends[id] as usize]
    }

    /// Every list, one after the other.
    pub(crate) fn items(&self) -> &[T] {
        &self.items
    }

    pub(crate) fn intern(&mut self, list: &[T], budget: &mut Budget) -> u32 {
        let hash = hash_list(list);
        budget.spend(cost::LOOK_UP + list.len());
        let id = self.index.find(hash, |id| self.get(id as u32) == list).unwrap_or_else(|| {
            budget.hold(size_of_val(list) + size_of::<u32>() + Index::BYTES_PER_ENTRY);
            self.items.extend_from_slice(list);
            self.ends.push(self.items.len() as u32);
            self.index.insert(hash, self.ends.len() - 1)
        });
        id as u32
    }
}
