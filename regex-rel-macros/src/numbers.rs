//! A number for each of some keys.
//!
//! This is the engine's map, which a user's build has compiled already, unlike `HashMap`.

use std::hash::{DefaultHasher, Hash, Hasher};

use regex_rel_runtime::__private::Map;

pub(crate) struct Numbers<K>(Map<K, usize>);

impl<K> Default for Numbers<K> {
    fn default() -> Numbers<K> {
        Numbers(Map::default())
    }
}

impl<K: Eq + Hash> Numbers<K> {
    pub(crate) fn get(&self, key: &K) -> Option<usize> {
        self.0.get(hash(key), key).copied()
    }

    pub(crate) fn insert(&mut self, key: K, number: usize) {
        self.0.insert(hash(&key), key, number);
    }
}

/// A hash that is the same in every crate of a build.
pub(crate) fn hash(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
