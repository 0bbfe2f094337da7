//! A shortest string that two states share, by A* over their product.
//!
//! The usual search would intern each pair of states as an intersection and keep its edges, which
//! takes several times as long. A rule list asks this of every two rules, and never meets the same
//! pair again.

use super::queue::Queue;
use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Nfa, State};
use crate::util::budget::{Bounded, cost};
use crate::util::id::id_type;
use crate::util::intern::{Index, mix};

id_type! {
    /// A [`ProductState`].
    struct ProductId;
}

/// Two states, and the shortest way to them so far.
#[derive(Clone, Copy)]
struct ProductState {
    states: [State; 2],
    depth: u32,
    parent: Option<(ProductId, ClassId)>,
}

#[derive(Default)]
struct ProductSearch {
    seen: Vec<ProductState>,
    index: Index,
    /// The lowest estimate first, then the greatest depth.
    queue: Queue,
}

pub(super) fn shortest(nfa: &mut Nfa, states: [State; 2]) -> Bounded<Option<Vec<ClassId>>> {
    let mut search = ProductSearch::default();
    search.offer(nfa, ProductState { states, depth: 0, parent: None });
    while let Some(([_, inverted_depth], at)) = search.queue.pop() {
        let id = ProductId::new(at);
        let ProductState { states: [left, right], depth, .. } = search.seen[id.index()];
        // A shorter way has been found since.
        if depth < !inverted_depth {
            continue;
        }
        nfa.expand_all(&[left, right])?;
        if nfa.accepts(left) && nfa.accepts(right) {
            return Ok(Some(search.path_to(id)));
        }
        for edge in nfa.edge_ids(left) {
            let edge = nfa.edge(edge);
            let others = nfa.edge_ids_in(right, edge.word);
            nfa.budget().spend(others.len());
            for other in others {
                let other = nfa.edge(other);
                if edge.mask & other.mask != 0 {
                    let parent = Some((id, edge.label().with(edge.mask & other.mask).first()));
                    let states = [edge.target, other.target];
                    search.offer(nfa, ProductState { states, depth: depth + 1, parent });
                }
            }
            nfa.budget().check()?;
        }
    }
    Ok(None)
}

impl ProductSearch {
    #[inline(always)]
    fn offer(&mut self, nfa: &mut Nfa, new: ProductState) {
        nfa.budget().spend(cost::INSERT);
        let [left, right] = new.states;
        let to_go = nfa.facts(left).lengths.and(nfa.facts(right).lengths);
        if to_go.min > to_go.max {
            return;
        }
        let hash = mix((left.index() as u64) << 32, right.index() as u64);
        let at = match self.index.find(hash, |at| self.seen[at].states == new.states) {
            Some(at) if self.seen[at].depth <= new.depth => return,
            Some(at) => {
                self.seen[at] = new;
                at
            }
            None => {
                self.seen.push(new);
                self.index.insert(hash, self.seen.len() - 1)
            }
        };
        let estimate = new.depth.saturating_add(to_go.min);
        self.queue.push([estimate, !new.depth], at);
    }

    fn path_to(&self, mut id: ProductId) -> Vec<ClassId> {
        let mut path = Vec::new();
        while let Some((parent, class)) = self.seen[id.index()].parent {
            path.push(class);
            id = parent;
        }
        path.reverse();
        path
    }
}
