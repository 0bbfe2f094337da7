//! Recognises languages of a few short strings, such as keywords, and hashes them perfectly.

use crate::engine::dfa::Dfa;
use crate::engine::intern::mix;
use crate::matcher::kernels::words::{LONGEST, key, slot};

const MOST_WORDS: usize = 128;

/// The table as [`Words`](crate::matcher::kernels::Words) reads it, if the language is such.
pub(super) fn encode(dfa: &Dfa) -> Option<Vec<u8>> {
    let keys: Vec<_> = words(dfa)?.iter().map(|word| key(word.as_bytes())).collect();
    // With this many slots, about one multiplier in twenty has no collision.
    let slots = (keys.len() * keys.len() / 6).max(16).next_power_of_two();
    (1..1000).map(|seed| mix(mix(seed, 0), 0) | 1).find_map(|multiplier| {
        // An empty slot names the first word, which no input of that slot can equal.
        let (mut numbers, mut is_taken) = (vec![0; slots], vec![false; slots]);
        for (number, &key) in keys.iter().enumerate() {
            let slot = slot(key, multiplier, slots);
            numbers[slot] =
                (!std::mem::replace(&mut is_taken[slot], true)).then_some(number as u8)?;
        }
        let head = [multiplier, slots as u64].into_iter().flat_map(u64::to_le_bytes);
        Some(
            head.chain(numbers)
                .chain(keys.iter().flatten().flat_map(|part| part.to_le_bytes()))
                .collect(),
        )
    })
}

/// All the strings, if there are some but few, and all are short.
fn words(dfa: &Dfa) -> Option<Vec<String>> {
    let (mut words, mut pending) = (Vec::new(), vec![(dfa.start(), String::new())]);
    while let Some((state, prefix)) = pending.pop() {
        let live = dfa.transitions(state).filter(|&(_, target)| !dfa.is_dead(target));
        for (c, target) in live.flat_map(|(range, target)| range.map(move |c| (c, target))) {
            // Each pending prefix leads to a word of its own.
            if words.len() + pending.len() >= MOST_WORDS || prefix.len() + c.len_utf8() > LONGEST {
                return None;
            }
            pending.push((target, format!("{prefix}{c}")));
        }
        words.extend(dfa.is_accepting(state).then_some(prefix));
    }
    (!words.is_empty()).then_some(words)
}
