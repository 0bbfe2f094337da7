//! The plain way to a shortest string: breadth-first through the subset construction.
//!
//! It is the fallback for a search that has stalled. A product of several loose patterns has many
//! states for each string, which multiplies the search's pairs, while its DFA may still be small.

use super::Word;
use crate::engine::budget::Bounded;
use crate::engine::intern::Lists;
use crate::engine::nfa::{Blocks, Nfa, State};

pub(super) fn shortest(nfa: &mut Nfa, start: State) -> Bounded<Option<Word>> {
    let (mut sets, mut blocks) = (Lists::new(), Blocks::default());
    sets.intern(&[start], &mut nfa.budget);
    // The set and the class that each set was first reached by.
    let mut arrivals = vec![(0, 0)];
    let mut current = 0;
    while current < arrivals.len() {
        let set = sets.get(current as u32).to_vec();
        if nfa.expand_all(&set)? {
            let mut word = Word::new();
            while current > 0 {
                word.push(arrivals[current].1);
                current = arrivals[current].0;
            }
            word.reverse();
            return Ok(Some(word));
        }
        for word in 0..nfa.alphabet.words() {
            nfa.split(&set, nfa.alphabet.full(word), &mut blocks)?;
            for (label, targets) in blocks.iter() {
                if sets.intern(targets, &mut nfa.budget) as usize == arrivals.len() {
                    nfa.budget.hold(size_of::<(usize, u32)>());
                    arrivals.push((current, label.first()));
                }
            }
        }
        current += 1;
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use crate::engine::{Language, Syntax};

    #[test]
    fn agrees_with_the_search() {
        let patterns =
            ["", "[a&&b]", "a*", "(a|b)*abb", r"\w+\b.", "[ab]{2,5}", "(ab|é)*", "(?s).*"];
        let languages = patterns.map(|pattern| Language::parse(pattern, Syntax::Rust).unwrap());
        for (left, right) in
            languages.iter().flat_map(|left| languages.iter().map(move |right| (left, right)))
        {
            let check = left.ask_with(right, |prover, left, right| {
                let difference = prover.nfa.minus(left, &[right]);
                let plain = super::shortest(&mut prover.nfa, difference)?;
                assert_eq!(
                    plain.as_ref().map(Vec::len),
                    prover.shortest(left, &[right])?.map(|word| word.len())
                );
                plain.map_or(Ok(true), |word| prover.nfa.matches(&[difference], &word))
            });
            assert_eq!(check, Ok(true));
        }
    }
}
