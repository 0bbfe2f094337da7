//! The table of the kernel that steps whole characters.

use super::radix::Spans;
use super::{Order, Stepper};
use crate::engine::budget::{Bounded, Budget, Limit};
use crate::engine::dfa::Dfa;
use crate::engine::intern::Lists;
use crate::matcher::kernels::trie::{LEAF_BITS, MIDDLE_BITS, ROWS_AT};
use crate::matcher::tables::Kernel;

const LEAF: usize = 1 << LEAF_BITS;
const MIDDLE: usize = 1 << MIDDLE_BITS;

/// The column of the first class. Before it is the outcome's, which the bytes above ASCII name.
const FIRST_CLASS: u32 = 1;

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
    fn entries(&self) -> Vec<u32> {
        let middles_at = self.tops.len().div_ceil(LEAF);
        let leaves_at = (middles_at + self.middles.items().len() / LEAF) as u32;
        let top = |middle: &u32| middles_at as u32 + middle * (MIDDLE / LEAF) as u32;
        let mut entries: Vec<u32> = self.tops.iter().map(top).collect();
        entries.resize(middles_at * LEAF, 0);
        entries.extend(self.middles.items().iter().map(|leaf| leaves_at + leaf));
        entries.extend(self.leaves.items().iter().map(|class| FIRST_CLASS + class));
        entries
    }
}

pub(super) fn build(dfa: &Dfa, order: &Order, budget: &mut Budget) -> Bounded<Stepper> {
    let width = FIRST_CLASS as usize + dfa.classes;
    budget.spend(order.states.len() * width);
    budget.hold(4 * order.states.len() * width);
    budget.check()?;

    let levels = Levels::new(dfa, budget);
    let (entries, nodes_at) = (levels.entries(), ROWS_AT + 4 * order.states.len() * width);
    let mut table = Vec::with_capacity(nodes_at + 2 * entries.len() + 1024);
    // Classes are numbered by their first character, so those of ASCII fit a byte.
    table.extend((0..128).map(|code| (FIRST_CLASS + dfa.intervals[dfa.interval_of(code)].1) as u8));
    table.resize(256, 0);
    table.extend_from_slice(&(nodes_at as u32).to_le_bytes());
    table.extend_from_slice(&(levels.tops.len() as u32).to_le_bytes());
    table.resize(nodes_at, 0);

    let numbers: Vec<_> =
        order.places.iter().map(|place| (place * width as u32).to_le_bytes()).collect();
    let rows = table[ROWS_AT..].as_chunks_mut().0.chunks_mut(width);
    for (row, state) in rows.zip(&order.states) {
        let Some(state) = *state else { continue };
        let (targets, numbers) = (dfa.row(state), &*numbers);
        for class in 0..targets.len() {
            row[FIRST_CLASS as usize + class] = numbers[targets[class] as usize];
        }
        row[0] = dfa.outcomes[state as usize].to_le_bytes();
    }
    for entry in entries {
        let entry = u16::try_from(entry).map_err(|_| budget.exceeded(Limit::Classes))?;
        table.extend_from_slice(&entry.to_le_bytes());
    }
    Ok(Stepper { kernel: Kernel::Trie, table, scale: width as u32 })
}
