//! The plain way to a shortest string: breadth first through the subset construction.
//!
//! It walks a product of minimal DFAs, and is the last resort of a search that has stalled. An
//! intersection of ambiguous patterns has many states for each string, which multiplies the search's
//! pairs, while its DFA may still be small.

use super::Found;
use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Blocks, Nfa, State};
use crate::util::budget::Bounded;
use crate::util::intern::Lists;

pub(super) fn shortest(nfa: &mut Nfa, start: State) -> Bounded<Found> {
    let mut sets = Lists::new();
    let mut blocks = Blocks::default();
    sets.intern(&[start], nfa.budget());
    // The set and the class that each set was first reached by.
    let mut parents = vec![(0, ClassId::FIRST)];
    let mut current = 0;
    while current < parents.len() {
        let set = sets.get(current as u32).to_vec();
        if nfa.expand_all(&set)? {
            let mut path = Vec::new();
            while current > 0 {
                let (parent, class) = parents[current];
                path.push(class);
                current = parent;
            }
            path.reverse();
            return Ok(Found::Shortest(path));
        }
        for word in 0..nfa.alphabet().words() {
            nfa.split(&set, nfa.alphabet().full(word), &mut blocks)?;
            for (label, targets) in blocks.iter() {
                if sets.intern(targets, nfa.budget()) as usize == parents.len() {
                    nfa.budget().hold(size_of::<(usize, ClassId)>());
                    parents.push((current, label.first()));
                }
            }
        }
        current += 1;
    }
    Ok(Found::Nothing)
}
