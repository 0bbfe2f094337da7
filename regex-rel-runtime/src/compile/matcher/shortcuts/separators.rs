//! Finds the separators of a search, between which a match needs a number of characters.

use crate::automata::dfa::Dfa;
use crate::compile::ranges::class_of;

/// With fewer characters, nearly every word is long enough.
const FEWEST: usize = 3;

/// The separators as `run::matcher` reads them, if a space takes the
/// DFA back to its start for as long as it cannot have matched.
pub(crate) fn encode(dfa: &Dfa) -> Option<Vec<u8>> {
    // ASCII classes come first, and states are numbered breadth-first, so each depth is a range.
    let mut separates = vec![true; dfa.classes.min(0x80)];
    let (mut depth, mut states) = (0, 0..1);
    while depth < i8::MAX as usize && states.clone().all(|state| dfa.outcomes[state as usize] == 0)
    {
        let mut end = states.end;
        for state in states.clone() {
            end = dfa.row(state).iter().fold(end, |end, &target| end.max(target + 1));
            for (separates, &target) in separates.iter_mut().zip(dfa.row(state)) {
                *separates &= target == 0;
            }
        }
        (depth, states) = (depth + 1, states.end..end);
    }
    let is_separator = |byte: u8| separates[class_of(dfa, byte.into()) as usize];
    let (mut low, mut high) = (b' ', b' ');
    while low > 0 && is_separator(low - 1) {
        low -= 1;
    }
    while high < 0x7F && is_separator(high + 1) {
        high += 1;
    }
    (depth >= FEWEST && is_separator(b' ')).then(|| vec![low, high, depth as u8])
}
