//! The table of the kernel that steps whole characters.

use super::radix::Spans;
use super::{Order, Stepper};
use crate::engine::budget::{Bounded, Budget, Limit};
use crate::engine::dfa::Dfa;
use crate::engine::intern::Lists;
use crate::matcher::kernels::trie::{LEAF_BITS, MIDDLE_BITS};
use crate::matcher::tables::Kernel;

const LEAF: usize = 1 << LEAF_BITS;
const MIDDLE: usize = 1 << MIDDLE_BITS;

/// The three levels, with equal nodes shared.
struct Levels {
    tops: Vec<u32>,
    middles: Lists<u32>,
    leaves: Lists<u32>,
}

impl Levels {
    fn new(dfa: &Dfa, budget: &mut Budget) -> Levels {
        let mut spans = Spans::above_ascii(&dfa.intervals, |class| class);
        let mut levels = Levels { tops: Vec::new(), middles: Lists::new(), leaves: Lists::new() };
        // Most nodes lie within one class, and are the same as the last such node.
        let (mut flat_leaves, mut flat_middles) =
            (vec![None; dfa.classes], vec![None; dfa.classes]);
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
    fn entries(&self, dfa: &Dfa) -> Vec<u32> {
        let mut entries: Vec<u32> =
            (0..128).map(|code| dfa.intervals[dfa.interval_of(code)].1).collect();
        let middles_at = (128 + self.tops.len()).div_ceil(LEAF);
        let leaves_at = (middles_at + self.middles.items().len() / LEAF) as u32;
        entries.extend(
            self.tops.iter().map(|middle| middles_at as u32 + middle * (MIDDLE / LEAF) as u32),
        );
        entries.resize(middles_at * LEAF, 0);
        entries.extend(self.middles.items().iter().map(|leaf| leaves_at + leaf));
        entries.extend_from_slice(self.leaves.items());
        entries
    }
}

pub(super) fn build(dfa: &Dfa, order: &Order, budget: &mut Budget) -> Bounded<Stepper> {
    let width = dfa.classes + 1;
    budget.spend(order.states.len() * width);
    budget.hold(4 * order.states.len() * width);
    budget.check()?;

    let levels = Levels::new(dfa, budget);
    let entries = levels.entries(dfa);
    let rows_at = (8 + 2 * entries.len()).next_multiple_of(4);
    let mut table = Vec::with_capacity(rows_at + 4 * order.states.len() * width + 1024);
    table.extend_from_slice(&(rows_at as u32).to_le_bytes());
    table.extend_from_slice(&(levels.tops.len() as u32).to_le_bytes());
    for entry in entries {
        let entry = u16::try_from(entry).map_err(|_| budget.exceeded(Limit::Classes))?;
        table.extend_from_slice(&entry.to_le_bytes());
    }
    table.resize(rows_at + 4 * order.states.len() * width, 0);

    let numbers: Vec<_> =
        order.places.iter().map(|place| (place * width as u32).to_le_bytes()).collect();
    let rows = table[rows_at..].as_chunks_mut().0.chunks_mut(width);
    for (row, state) in rows.zip(&order.states) {
        let Some(state) = *state else { continue };
        let (targets, numbers) = (dfa.row(state), &*numbers);
        for class in 0..targets.len() {
            row[1 + class] = numbers[targets[class] as usize];
        }
        row[0] = dfa.outcomes[state as usize].to_le_bytes();
    }
    Ok(Stepper { kernel: Kernel::Trie, table, scale: width as u32 })
}
