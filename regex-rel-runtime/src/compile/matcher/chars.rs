//! The table of the kernels that step whole characters.

use super::order::{Order, Table};
use crate::automata::dfa::Dfa;
use crate::compile::class_trie::class_trie;
use crate::compile::ranges::class_of;
use crate::layout::kernels::chars::ROWS_AT;
use crate::layout::matcher::Kernel;
use crate::util::budget::{Bounded, Budget};

/// The column of the first class. Before it is the outcome's, which the bytes above ASCII name.
pub(super) const FIRST_CLASS: u32 = 1;

/// The table for the decoded kernel if there is a `decoder`, and otherwise for the trie.
pub(super) fn table(
    dfa: &Dfa,
    order: &Order,
    decoder: Option<Vec<u8>>,
    budget: &mut Budget,
) -> Bounded<Table> {
    let width = FIRST_CLASS as usize + dfa.classes;
    budget.spend(order.states.len() * width);
    budget.hold(4 * order.states.len() * width);
    budget.check()?;

    let numbers: Vec<_> = (0..dfa.outcomes.len() as u32)
        .map(|state| (order.rank(state).0 * width as u32).to_le_bytes())
        .collect();
    let mut entries = vec![[0; 4]; width];
    for &state in order.states[1..].iter().flatten() {
        entries.push(dfa.outcomes[state as usize].to_le_bytes());
        entries.extend(dfa.row(state).iter().map(|&target| numbers[target as usize]));
    }
    let (kernel, wide) = match decoder {
        Some(decoder) => (Kernel::Decoded, decoder),
        None => (Kernel::Trie, class_trie(&dfa.intervals, FIRST_CLASS, budget)?),
    };
    let bytes = assemble(&|code| class_of(dfa, code), &entries, entries.len(), &wide);
    Ok(Table { kernel, bytes, stride: width as u32 })
}

/// The table as the kernels of `run::matcher` read it.
pub(super) fn assemble(
    class_of: &dyn Fn(u32) -> u32,
    entries: &[[u8; 4]],
    rows_end: usize,
    wide: &[u8],
) -> Vec<u8> {
    let wide_at = ROWS_AT + size_of_val(entries);
    // The classes of ASCII come first, so they fit a byte.
    let mut table = vec![0; 0x100];
    for code in 0..0x80 {
        table[code as usize] = (FIRST_CLASS + class_of(code)) as u8;
    }
    table.extend_from_slice(&(wide_at as u32).to_le_bytes());
    table.extend_from_slice(&(rows_end as u32).to_le_bytes());
    table.extend_from_slice(entries.as_flattened());
    table.extend_from_slice(wide);
    table
}
