//! The trie that gives the class of each character above ASCII.

use super::radix::Spans;
use crate::layout::class_trie::{LEAF_BITS, MIDDLE_BITS, TOPS_AT};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::intern::Lists;

const LEAF: usize = 1 << LEAF_BITS;
const MIDDLE: usize = 1 << MIDDLE_BITS;

/// The [trie](crate::layout::class_trie), with `first` added to
/// each class. `intervals` are the first code point and the class of each run of characters.
pub(crate) fn class_trie(
    intervals: &[(u32, u32)],
    first: u32,
    budget: &mut Budget,
) -> Bounded<Vec<u8>> {
    let levels = Levels::new(intervals, budget);
    let mut encoded = (levels.tops.len() as u16).to_le_bytes().to_vec();
    for entry in levels.entries(first) {
        let entry = u16::try_from(entry).map_err(|_| budget.exceeded(Limit::Classes))?;
        encoded.extend_from_slice(&entry.to_le_bytes());
    }
    Ok(encoded)
}

/// The three levels, with equal nodes shared.
struct Levels {
    tops: Vec<u32>,
    middles: Lists<u32>,
    leaves: Lists<u32>,
}

impl Levels {
    fn new(intervals: &[(u32, u32)], budget: &mut Budget) -> Levels {
        let mut spans = Spans::above_ascii(intervals, |class| class);
        let classes = intervals.iter().fold(0, |most, &(_, class)| most.max(class as usize + 1));
        let mut levels = Levels { tops: Vec::new(), middles: Lists::new(), leaves: Lists::new() };
        // Most nodes lie within one class, and are the same as the last such node.
        let (mut flat_leaves, mut flat_middles) = (vec![None; classes], vec![None; classes]);
        let block = (MIDDLE * LEAF) as u32;
        for start in (0..=spans.last_change().div_ceil(block)).map(|top| top * block) {
            let flat = spans.uniform(start, start + block).map(|class| class as usize);
            if let Some(middle) = flat.and_then(|class| flat_middles[class]) {
                levels.tops.push(middle);
                continue;
            }
            let middle: [u32; MIDDLE] = std::array::from_fn(|leaf| {
                let start = start + (leaf * LEAF) as u32;
                if let Some(class) = spans.uniform(start, start + LEAF as u32) {
                    let known = &mut flat_leaves[class as usize];
                    return *known
                        .get_or_insert_with(|| levels.leaves.intern(&[class; LEAF], budget));
                }
                let mut classes = [0; LEAF];
                for (code, class) in (start..).zip(&mut classes) {
                    *class = spans.uniform(code, code + 1).expect("one code point has one class");
                }
                levels.leaves.intern(&classes, budget)
            });
            let middle = levels.middles.intern(&middle, budget);
            levels.tops.push(middle);
            if let Some(class) = flat {
                flat_middles[class] = Some(middle);
            }
        }
        levels
    }

    /// The entries of the whole trie. A node is referred to by its offset in leaves' lengths.
    fn entries(&self, first: u32) -> Vec<u32> {
        let middles_at = (TOPS_AT + self.tops.len()).div_ceil(LEAF);
        let leaves_at = (middles_at + self.middles.items().len() / LEAF) as u32;
        let mut entries = Vec::new();
        for leaf in 0..TOPS_AT {
            let middle = self.tops[(leaf / MIDDLE).min(self.tops.len() - 1)];
            entries.push(leaves_at + self.middles.get(middle)[leaf % MIDDLE]);
        }
        for middle in &self.tops {
            entries.push(middles_at as u32 + middle * (MIDDLE / LEAF) as u32);
        }
        entries.resize(middles_at * LEAF, 0);
        for leaf in self.middles.items() {
            entries.push(leaves_at + leaf);
        }
        for class in self.leaves.items() {
            entries.push(first + class);
        }
        entries
    }
}
