//! Hash-consing: equal values get equal ids, in order of first appearance.
//!
//! Macros run this unoptimised, where `HashMap` costs several times a flat probe loop, and each
//! of its instances adds to every user's build.

use super::budget::{Budget, cost};

/// Folds one more word into a hash.
#[inline(always)]
pub(crate) fn mix(hash: u64, word: u64) -> u64 {
    let product = (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    product ^ (product >> 32)
}

/// A hash under which eight ids in a row share a line of the cache. Ids are mostly met in order.
#[inline(always)]
pub(crate) fn mix_in_order(kind: u64, id: u32, rest: u64) -> u64 {
    mix(mix(kind << 40, (id / 8) as u64), rest) ^ (id % 8) as u64
}

/// Finds ids by hash. The values themselves live with the caller.
#[derive(Clone, Default)]
pub(crate) struct Index {
    /// Half a hash above an id plus one, or zero where vacant. Never more than half full.
    slots: Vec<u64>,
    len: u32,
}

impl Index {
    /// What an entry takes when the table has just doubled and the old one is still there.
    pub(crate) const BYTES_PER_ENTRY: usize = 32;

    pub(crate) fn with_capacity(entries: usize) -> Index {
        Index { slots: vec![0; (2 * entries).max(2).next_power_of_two()], len: 0 }
    }

    /// The id for which `is_match` holds, or the vacant slot where it would go.
    #[inline(always)]
    pub(crate) fn find(&self, hash: u64, is_match: impl Fn(usize) -> bool) -> Result<u32, usize> {
        let (slots, hash) = (&*self.slots, hash as u32);
        if slots.is_empty() {
            return Err(0);
        }
        let mut at = hash as usize & (slots.len() - 1);
        loop {
            let slot = slots[at];
            if slot == 0 {
                return Err(at);
            }
            if (slot >> 32) as u32 == hash && is_match(slot as u32 as usize - 1) {
                return Ok(slot as u32 - 1);
            }
            at = (at + 1) & (slots.len() - 1);
        }
    }

    /// Gives the next id to the slot that [`Index::find`] has just returned.
    #[inline(always)]
    pub(crate) fn insert(&mut self, hash: u64, vacant: usize) -> u32 {
        self.insert_as(hash, vacant, self.len);
        self.len - 1
    }

    /// The same with any `id`, for a caller that finds some of its values in another way.
    pub(crate) fn insert_as(&mut self, hash: u64, mut vacant: usize, id: u32) {
        if self.slots.is_empty() {
            (self.slots, vacant) = (vec![0; 64], hash as usize % 64);
        }
        self.len += 1;
        self.slots[vacant] = hash << 32 | (id + 1) as u64;
        if self.len as usize * 2 > self.slots.len() {
            self.grow();
        }
    }

    fn grow(&mut self) {
        let mut grown = vec![0; self.slots.len() * 2];
        let (slots, mask) = (&mut *grown, self.slots.len() * 2 - 1);
        for &slot in &self.slots {
            if slot != 0 {
                let mut at = (slot >> 32) as usize & mask;
                while slots[at] != 0 {
                    at = (at + 1) & mask;
                }
                slots[at] = slot;
            }
        }
        self.slots = grown;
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
fn hash_list<T: Key>(list: &[T]) -> u64 {
    let (mut hash, mut at) = (list.len() as u64 + 1, 0);
    while at < list.len() {
        hash = mix(hash, list[at].key() as u64);
        at += 1;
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
        let (items, ends) = (Vec::with_capacity(64), Vec::with_capacity(16));
        Lists { items, ends, index: Index::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline(always)]
    pub(crate) fn get(&self, id: u32) -> &[T] {
        let (ends, id) = (&*self.ends, id as usize);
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
        match self.index.find(hash, |id| self.get(id as u32) == list) {
            Ok(id) => id,
            Err(vacant) => {
                budget.hold(size_of_val(list) + 4 + Index::BYTES_PER_ENTRY);
                self.items.extend_from_slice(list);
                self.ends.push(self.items.len() as u32);
                self.index.insert(hash, vacant)
            }
        }
    }
}
