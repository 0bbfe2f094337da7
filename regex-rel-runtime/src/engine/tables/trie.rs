//! The table of the kernel that steps whole characters.

use super::{Order, Stepper, class_trie};
use crate::engine::budget::{Bounded, Budget};
use crate::engine::dfa::Dfa;
use crate::matcher::kernels::trie::ROWS_AT;
use crate::matcher::tables::Kernel;

/// The column of the first class. Before it is the outcome's, which the bytes above ASCII name.
const FIRST_CLASS: u32 = 1;

pub(super) fn build(dfa: &Dfa, order: &Order, budget: &mut Budget) -> Bounded<Stepper> {
    let width = FIRST_CLASS as usize + dfa.classes;
    budget.spend(order.states.len() * width);
    budget.hold(4 * order.states.len() * width);
    budget.check()?;

    let trie = class_trie(&dfa.intervals, FIRST_CLASS, budget)?;
    let nodes_at = ROWS_AT + 4 * order.states.len() * width;
    let mut table = Vec::with_capacity(nodes_at + trie.len() + 1024);
    // Classes are numbered by their first character, so those of ASCII fit a byte.
    table.extend((0..128).map(|code| (FIRST_CLASS + dfa.intervals[dfa.interval_of(code)].1) as u8));
    table.resize(256, 0);
    table.extend_from_slice(&(nodes_at as u32).to_le_bytes());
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
    table.extend_from_slice(&trie);
    Ok(Stepper { kernel: Kernel::Trie, table, scale: width as u32 })
}
