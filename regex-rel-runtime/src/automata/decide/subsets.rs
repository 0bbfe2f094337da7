//! The plain way to a shortest string: breadth-first through the subset construction.
//!
//! It walks a product of minimal DFAs, and is the last resort of a search that has stalled. A product
//! of loose patterns has many states for each string, which multiplies the search's pairs, while its
//! DFA may still be small.

use super::{Found, Word};
use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Blocks, Nfa, State};
use crate::util::budget::Bounded;
use crate::util::intern::Lists;

pub(super) fn shortest(nfa: &mut Nfa, start: State) -> Bounded<Found> {
    let (mut sets, mut blocks) = (Lists::new(), Blocks::default());
    sets.intern(&[start], nfa.budget());
    // The set and the class that each set was first reached by.
    let mut arrivals = vec![(0, ClassId::FIRST)];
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
            return Ok(Found::Shortest(word));
        }
        for word in 0..nfa.alphabet().words() {
            nfa.split(&set, nfa.alphabet().full(word), &mut blocks)?;
            for (label, targets) in blocks.iter() {
                if sets.intern(targets, nfa.budget()) as usize == arrivals.len() {
                    nfa.budget().hold(size_of::<(usize, ClassId)>());
                    arrivals.push((current, label.first()));
                }
            }
        }
        current += 1;
    }
    Ok(Found::Nothing)
}
