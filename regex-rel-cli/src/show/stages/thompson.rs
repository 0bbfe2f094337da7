//! Thompson's construction. A concatenation merges the end of one part with the start of the next.

use super::automaton::{Automaton, Flavour, State};
use super::symbol::Symbol;
use super::tree::{Kind, Tree};

pub fn thompson(tree: &Tree) -> Automaton {
    // A part's states are consecutive, so its end is its start plus its span.
    let mut spans = Vec::<usize>::with_capacity(tree.nodes.len());
    for (at, node) in tree.nodes.iter().enumerate() {
        let (left, right) =
            tree.operands(at).map_or((0, 0), |(left, right)| (spans[left], spans[right]));
        spans.push(match node.kind {
            Kind::Leaf(_) => 1,
            Kind::Concat => left + right,
            Kind::Union => left + right + 3,
            Kind::Repeat { .. } => left + 2,
        });
    }

    let last = spans[spans.len() - 1];
    let mut states: Vec<_> = (0..=last).map(|state| State::new(state == last)).collect();
    let mut starts = vec![0; tree.nodes.len()];
    for (at, node) in tree.nodes.iter().enumerate().rev() {
        let (start, end) = (starts[at], starts[at] + spans[at]);
        let (left, right) = tree.operands(at).unwrap_or((at, at));
        let mut skip = |from: usize, to: usize| states[from].edges.push((Symbol::Empty, to));
        match &node.kind {
            Kind::Leaf(symbol) => states[start].edges.push((symbol.clone(), end)),
            Kind::Concat => (starts[left], starts[right]) = (start, start + spans[left]),
            Kind::Union => {
                (starts[left], starts[right]) = (start + 1, start + spans[left] + 2);
                for part in [left, right] {
                    skip(start, starts[part]);
                    skip(starts[part] + spans[part], end);
                }
            }
            Kind::Repeat { optional, looping } => {
                starts[left] = start + 1;
                skip(start, start + 1);
                if *optional {
                    skip(start, end);
                }
                if *looping {
                    skip(end - 1, start + 1);
                }
                skip(end - 1, end);
            }
        }
    }
    Automaton { flavour: Flavour::Nfa, states }
}
