//! Searches by letting a prefilter skip to each candidate, and stepping the DFA from there.
//!
//! The prefilter runs only while the DFA is idle. Each candidate adds its cost to a debt, and each
//! skipped byte pays one off. The stride grows with the debt, so text that is full of false
//! candidates costs little more than stepping does.

use super::{pairs, separators};
use crate::layout::kernels::LANES;
use crate::layout::kernels::pairs::REACH;
use crate::layout::matcher::Shortcut;
use crate::run::matcher::tables::{MatcherTables, split_at};
use crate::run::utf8::floor_boundary;

/// How many bytes are stepped after a candidate, at least and at most.
const SHORTEST_STRIDE: usize = LANES + 2 * REACH;
const LONGEST_STRIDE: usize = 1 << 15;

/// How many candidates in a row may fail to pay before the stride grows.
const PATIENCE: usize = 8;

/// A state that has the same outcome as the one that `input` leads to.
#[inline(always)]
pub(crate) const fn search(tables: &MatcherTables<'_>, mut input: &[u8]) -> u32 {
    let shortcut = tables.shortcut();
    let has_pairs = matches!(tables.header.shortcut, Shortcut::Pairs);
    // How many bytes have to be skipped to pay for a candidate.
    let cost = if has_pairs { pairs::cost(shortcut) } else { SHORTEST_STRIDE };
    let (mut state, mut debt) = (tables.header.start, 0usize);
    loop {
        let mut stride = REACH;
        if state == tables.header.idle {
            let skippable = match has_pairs {
                true => pairs::skippable(shortcut, input),
                false => separators::skippable(shortcut, input),
            };
            let Some(skipped) = skippable else { return state };
            input = split(input, skipped).1;
            (debt, stride) = (debt.saturating_sub(skipped), SHORTEST_STRIDE);
        }
        let (piece, rest) = split(input, stride + debt.saturating_sub(PATIENCE * cost));
        (state, input) = (tables.run(state, piece), rest);
        if input.is_empty() || state <= tables.header.last_sink {
            return state;
        }
        debt += if debt < LONGEST_STRIDE { debt / 8 + cost } else { 0 };
    }
}

/// Splits before the character that has the byte at `at`.
#[inline(always)]
const fn split(input: &[u8], at: usize) -> (&[u8], &[u8]) {
    split_at(input, floor_boundary(input, at))
}
