//! Searches by skipping what cannot be part of a match, and stepping the rest.
//!
//! Only input that is met in the DFA's `hardy` state can be skipped. The stride grows while the stops
//! do not pay, so text that defeats the skipping costs little more than stepping does.

use super::{Tables, is_boundary, needles, split_at, stretches};
use crate::layout::kernels::needles::REACH;
use crate::layout::kernels::ranges::LANES;
use crate::layout::matcher::Shortcut;

/// How many bytes are stepped after a stop, at least and at most.
const SHORTEST_STRIDE: usize = LANES + 2 * REACH;
const LONGEST_STRIDE: usize = 1 << 15;

/// How many stops in a row may fail to pay before the stride grows.
const PATIENCE: usize = 8;

/// A state that has the same outcome as the one that `input` leads to.
#[inline(always)]
pub(crate) const fn seek(tables: &Tables<'_>, shortcut: &[u8], mut input: &[u8]) -> u32 {
    let has_needles = matches!(tables.header.shortcut, Shortcut::Needles);
    // How many bytes have to be skipped to pay for a stop.
    let cost = if has_needles { needles::cost(shortcut) } else { SHORTEST_STRIDE };
    let (mut state, mut debt) = (tables.header.start, 0usize);
    loop {
        let mut stride = REACH;
        if state == tables.header.hardy {
            let skippable = match has_needles {
                true => needles::skippable(shortcut, input),
                false => stretches::skippable(shortcut, input),
            };
            let Some(skipped) = skippable else { return state };
            input = split(input, skipped).1;
            (debt, stride) = (debt.saturating_sub(skipped), SHORTEST_STRIDE);
        }
        let (piece, rest) = split(input, stride + debt.saturating_sub(PATIENCE * cost));
        (state, input) = (tables.run(state, piece), rest);
        if input.is_empty() || state <= tables.header.settled {
            return state;
        }
        debt += if debt < LONGEST_STRIDE { debt / 8 + cost } else { 0 };
    }
}

/// Splits before the character that has the byte at `at`.
#[inline(always)]
const fn split(input: &[u8], mut at: usize) -> (&[u8], &[u8]) {
    while at > 0 && !is_boundary(input, at) {
        at -= 1;
    }
    split_at(input, at)
}
