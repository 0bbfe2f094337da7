//! Recognises languages of a few short strings, such as keywords, and hashes them perfectly.

use crate::automata::alphabet::END;
use crate::automata::dfa::Dfa;
use crate::layout::kernels::words::{LONGEST, key, slot};
use crate::util::intern::mix;

const MOST_WORDS: usize = 128;

/// The table as `run::matcher` reads it, if the language is such.
pub(crate) fn encode(dfa: &Dfa) -> Option<Vec<u8>> {
    let keys: Vec<_> = words(dfa)?.iter().map(|word| key(word.as_bytes())).collect();
    // With this many slots, about one multiplier in twenty has no collision.
    let slots = (keys.len() * keys.len() / 6).max(16).next_power_of_two();
    'multipliers: for seed in 1..1000 {
        let multiplier = mix(mix(seed, 0), 0) | 1;
        // An empty slot names the first word, which no input of that slot can equal.
        let (mut numbers, mut is_taken) = (vec![0; slots], vec![false; slots]);
        for (number, &key) in keys.iter().enumerate() {
            let slot = slot(key, multiplier, slots);
            if std::mem::replace(&mut is_taken[slot], true) {
                continue 'multipliers;
            }
            numbers[slot] = number as u8;
        }
        let mut encoded =
            [multiplier.to_le_bytes(), (slots as u64).to_le_bytes()].as_flattened().to_vec();
        encoded.extend_from_slice(&numbers);
        for part in keys.as_flattened() {
            encoded.extend_from_slice(&part.to_le_bytes());
        }
        return Some(encoded);
    }
    None
}

/// All the strings, if there are some but few, and all are short.
fn words(dfa: &Dfa) -> Option<Vec<String>> {
    let (mut words, mut pending) = (Vec::new(), vec![(0, String::new())]);
    while let Some((state, prefix)) = pending.pop() {
        for (at, &(start, class)) in dfa.intervals.iter().enumerate() {
            let target = dfa.row(state)[class as usize];
            if dfa.dead == Some(target) {
                continue;
            }
            for code in start..dfa.intervals.get(at + 1).map_or(END, |next| next.0) {
                let Some(c) = char::from_u32(code) else { continue };
                // Each pending prefix leads to a word of its own.
                if words.len() + pending.len() >= MOST_WORDS
                    || prefix.len() + c.len_utf8() > LONGEST
                {
                    return None;
                }
                pending.push((target, format!("{prefix}{c}")));
            }
        }
        if dfa.outcomes[state as usize] != 0 {
            words.push(prefix);
        }
    }
    (!words.is_empty()).then_some(words)
}
