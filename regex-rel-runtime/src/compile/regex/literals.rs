//! Spells out a pattern that is only a few short texts: `[ab]c?` is "ac", "a", "bc" and "b".

use super::nfa::TaggedState;
use super::plan::RegexPlan;
use crate::util::bits::ones;

/// Comparing more texts at each candidate, or longer ones, could cost more than a DFA does.
const MOST_TEXTS: usize = 16;
const MOST_BYTES: u32 = 64;

/// The texts of a pattern with no groups and no assertions, the most preferred first.
pub(super) fn literals(
    RegexPlan { pattern, graph, nfa, sets, .. }: &RegexPlan<'_>,
) -> Option<Vec<String>> {
    let lengths = graph.shape.bytes;
    if !pattern.groups.is_empty()
        || !graph.looks.is_empty()
        || lengths.min == 0
        || lengths.max > MOST_BYTES
    {
        return None;
    }
    let mut texts = Vec::new();
    // A depth-first walk. The most preferred path is on top.
    let mut pending = vec![(TaggedState::START, String::new())];
    while let Some((state, text)) = pending.pop() {
        if state == TaggedState::ACCEPT {
            texts.push(text);
            continue;
        }
        let before = pending.len();
        for way in nfa.moves(state).iter().rev() {
            if way.next == TaggedState::ACCEPT {
                pending.push((way.next, text.clone()));
                continue;
            }
            let set = sets.characters(way.set);
            let mut codes = Vec::new();
            for half in [0, 64] {
                for bit in ones((set.ascii >> half) as u64) {
                    codes.push(half + bit as u32);
                }
            }
            for range in set.wide_ranges() {
                let (first, last) = (u32::from(range.start()), u32::from(range.end()));
                codes.extend(first..=last.min(first + MOST_TEXTS as u32));
            }
            if texts.len() + pending.len() + codes.len() > MOST_TEXTS {
                return None;
            }
            for code in codes {
                pending.push((way.next, format!("{text}{}", char::from_u32(code)?)));
            }
        }
        // Paths that end in an empty set would not be counted, and there may be very many.
        if pending.len() == before {
            return None;
        }
    }
    Some(texts)
}
