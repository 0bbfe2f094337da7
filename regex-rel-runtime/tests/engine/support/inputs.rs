//! Strings to match: every short one, long ones that match, and near misses.

use proptest::prelude::Rng;
use proptest::test_runner::TestRng;
use regex_rel_runtime::{Dfa, StateId};

/// A character for each thing that the generated patterns can tell apart.
pub const VARIED: &str = "ab K\u{212A}é٣😀\n\r";

/// Every string over `letters` of up to `longest` characters, shortest first.
pub fn every_string(letters: &str, longest: usize) -> Vec<String> {
    let (mut all, mut start) = (vec![String::new()], 0);
    for _ in 0..longest {
        let extend = |stem: String| letters.chars().map(move |c| format!("{stem}{c}"));
        let longer: Vec<_> = all[start..].iter().cloned().flat_map(extend).collect();
        start = all.len();
        all.extend(longer);
    }
    all
}

fn below(rng: &mut TestRng, bound: usize) -> usize {
    rng.next_u32() as usize % bound
}

/// A random walk of up to `len` characters that avoids the dead state, cut back to where it last
/// matched. It often keeps to ASCII or to one character for a while, which makes runs.
pub fn walk(dfa: &Dfa, len: usize, rng: &mut TestRng) -> String {
    let live = |state: StateId| {
        dfa.transitions(state).filter(|(_, to)| !dfa.is_dead(*to)).collect::<Vec<_>>()
    };
    let mut moves = vec![None; dfa.states().len()];
    let (mut text, mut state, mut matched) = (String::new(), dfa.start(), None);
    let (ascii_only, stickiness) = (below(rng, 2) == 0, [1, 2, 200][below(rng, 3)]);
    for _ in 0..len {
        let moves = moves[state.index()].get_or_insert_with(|| live(state));
        let ascii = moves.partition_point(|(range, _)| range.start().is_ascii());
        let choices =
            if ascii > 0 && (ascii_only || below(rng, 2) == 0) { ascii } else { moves.len() };
        if choices == 0 {
            break;
        }
        let range = &moves[below(rng, choices)].0;
        let last = if ascii_only && range.start().is_ascii() {
            '\x7F'.min(*range.end())
        } else {
            *range.end()
        };
        let again = text.chars().next_back().filter(|&c| !dfa.is_dead(dfa.next_state(state, c)));
        let c = match again {
            Some(c) if below(rng, stickiness) > 0 => c,
            _ => [*range.start(), last][below(rng, 2)],
        };
        text.push(c);
        state = dfa.next_state(state, c);
        matched = if dfa.is_accepting(state) { Some(text.len()) } else { matched };
    }
    text.truncate(matched.unwrap_or(text.len()));
    text
}

/// `text` with one character replaced, inserted or deleted.
pub fn near_miss(text: &str, rng: &mut TestRng) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    let at = below(rng, chars.len() + 1);
    let neighbour = chars
        .get(at)
        .and_then(|&c| char::from_u32((c as u32 + 2 * below(rng, 2) as u32).max(1) - 1));
    let other = VARIED.chars().nth(below(rng, 16)).or(neighbour).unwrap_or('\0');
    match below(rng, 3) {
        0 if at < chars.len() => chars[at] = other,
        1 if at < chars.len() => drop(chars.remove(at)),
        _ => chars.insert(at, other),
    }
    chars.into_iter().collect()
}
