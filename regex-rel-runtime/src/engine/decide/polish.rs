//! Trades a witness's odd characters for more readable ones that prove the same.
//!
//! The search prefers whatever kills the most states, which is often a line feed. A reader would
//! take that for the cause, even where a letter does as well.

use crate::engine::alphabet::Label;
use crate::engine::budget::Bounded;
use crate::engine::nfa::{Blocks, Nfa, State};

/// The work that polishing may take, whatever the witness's length.
const ALLOWANCE: u64 = 200_000;

pub(super) fn polish(
    nfa: &mut Nfa,
    kept: State,
    excluded: &[State],
    word: &mut [u32],
) -> Bounded<()> {
    let is_odd = |nfa: &Nfa, class| !nfa.alphabet().member(class).is_ascii_alphanumeric();
    let Some(last_odd) = word.iter().rposition(|&class| is_odd(nfa, class)) else { return Ok(()) };
    let deadline = nfa.budget().work() + ALLOWANCE;
    let (mut inside, mut outside) = (vec![kept], excluded.to_vec());
    let (mut choices, mut blocks) = (Blocks::default(), Blocks::default());
    for at in 0..=last_odd {
        if nfa.budget().work() > deadline {
            break;
        }
        if is_odd(nfa, word[at]) {
            nfa.expand_all(&inside)?;
            // The first word has the most readable classes.
            let below = 1u64.checked_shl(word[at]).map_or(u64::MAX, |bit| bit - 1);
            nfa.split(&inside, Label { word: 0, mask: below }, &mut choices)?;
            let alive = choices.iter().filter(|(_, set)| !set.is_empty());
            let mut candidates = alive.fold(0, |all, (label, _)| all | label.mask);
            let original = word[at];
            while candidates != 0 && nfa.budget().work() <= deadline {
                word[at] = candidates.trailing_zeros();
                if !nfa.matches(&outside, &word[at..])? && nfa.matches(&inside, &word[at..])? {
                    break;
                }
                word[at] = original;
                candidates &= candidates - 1;
            }
        }
        nfa.step(&mut inside, word[at], &mut blocks)?;
        nfa.step(&mut outside, word[at], &mut blocks)?;
    }
    Ok(())
}
