//! The tables of a [`Linked`] automaton: full rows for the states near the start, where a search
//! spends its time, and a list of edges for each of the rest.

use super::chars::{FIRST_CLASS, assemble};
use super::links::{DEAD, Linked, LinkedState, MATCHED};
use crate::automata::alphabet::Alphabet;
use crate::compile::class_trie::class_trie;
use crate::layout::matcher::{Header, Kernel, Shortcut};
use crate::util::budget::{Bounded, Budget};

/// How many entries the full rows may have in all.
const MOST_ROW_ENTRIES: usize = 1 << 18;

/// In a large alphabet each state is rare, but for the few that start a match.
const LARGE_ALPHABET: usize = 256;
const MOST_LARGE_ROWS: usize = 16;

/// Encodes `linked` as [`Header::split`] reads it, with at most `most_rows` full rows.
pub(super) fn encode(
    linked: &Linked,
    most_rows: usize,
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Bounded<Vec<u8>> {
    let (states, width) = (&*linked.states, FIRST_CLASS as usize + alphabet.len());
    let room = if width > LARGE_ALPHABET { MOST_LARGE_ROWS } else { usize::MAX };
    let rows = (MOST_ROW_ENTRIES / width)
        .min(room)
        .min(most_rows)
        .clamp(MATCHED as usize + 1, states.len());
    let (mut numbers, mut len) = (Vec::with_capacity(states.len()), 0);
    for (state, &is_live) in live_states(linked, budget)?.iter().enumerate() {
        numbers.push(if is_live { len as u32 } else { DEAD }.to_le_bytes());
        len += if state < rows { width } else { 3 + 2 * linked.edges(state as u32).len() };
    }
    budget.hold(4 * len);
    budget.check()?;

    let number = |state: u32| u32::from_le_bytes(numbers[state as usize]);
    let mut entries = vec![numbers[DEAD as usize]; width];
    entries.push(1u32.to_le_bytes());
    entries.resize(2 * width, numbers[MATCHED as usize]);
    for (state, &LinkedState { link, accepts, .. }) in
        states.iter().enumerate().skip(MATCHED as usize + 1)
    {
        let (edges, at) = (linked.edges(state as u32), entries.len());
        if state < rows {
            entries.extend_from_within(link as usize * width..(link as usize + 1) * width);
            for &(class, target) in edges {
                entries[at + (FIRST_CLASS + class) as usize] = numbers[target as usize];
            }
        } else {
            entries.extend_from_slice(&[
                [0; 4],
                numbers[link as usize],
                (edges.len() as u32).to_le_bytes(),
            ]);
            for &(class, target) in edges {
                entries.extend_from_slice(&[
                    (FIRST_CLASS + class).to_le_bytes(),
                    numbers[target as usize],
                ]);
            }
        }
        entries[at] = u32::from(accepts).to_le_bytes();
    }

    let intervals = alphabet.intervals();
    let trie = class_trie(&intervals, FIRST_CLASS, budget)?;
    let mut encoded = assemble(&|code| intervals[code as usize].1, &entries, rows * width, &trie);
    let (start, end) = (number(linked.start), encoded.len() as u32);
    Header {
        kernel: if rows == states.len() { Kernel::Trie } else { Kernel::Linked },
        shortcut: Shortcut::None,
        start,
        last_sink: number(MATCHED),
        idle: start,
        length: 0,
        loops_at: end,
        shortcut_at: end,
    }
    .encode(&mut encoded);
    Ok(encoded)
}

/// Whether each state can reach a match. A state has all the strings of its link.
fn live_states(linked: &Linked, budget: &mut Budget) -> Bounded<Vec<bool>> {
    let mut is_live: Vec<bool> = linked.states.iter().map(|state| state.accepts).collect();
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        // Most edges lead to later states.
        for state in (0..is_live.len()).rev() {
            if !is_live[state] {
                let edges = linked.edges(state as u32);
                is_live[state] = is_live[linked.states[state].link as usize]
                    || edges.iter().any(|&(_, target)| is_live[target as usize]);
                has_changed |= is_live[state];
                budget.spend(edges.len());
            }
        }
        budget.spend(is_live.len());
        budget.check()?;
    }
    Ok(is_live)
}
