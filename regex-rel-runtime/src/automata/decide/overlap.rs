//! A shortest string that two states share, by A* over their pairs.
//!
//! The usual search would make a state of each pair and keep its edges, which takes several times as
//! long. A rule list asks this of every two rules, and never meets the same pair again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Word;
use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Nfa, State};
use crate::util::budget::{Bounded, cost};
use crate::util::intern::{Index, Key, mix};

/// Two states, and the shortest way to them so far.
#[derive(Clone, Copy)]
struct Pair {
    states: [State; 2],
    depth: u32,
    parent: u32,
    class: ClassId,
}

#[derive(Default)]
struct Product {
    pairs: Vec<Pair>,
    index: Index,
    /// Each open pair as its estimate, the complement of its depth, and its number.
    queue: BinaryHeap<Reverse<u128>>,
}

pub(super) fn shortest(nfa: &mut Nfa, states: [State; 2]) -> Bounded<Option<Word>> {
    let mut product = Product::default();
    product.offer(nfa, Pair { states, depth: 0, parent: 0, class: ClassId::FIRST });
    while let Some(Reverse(key)) = product.queue.pop() {
        let (parent, Pair { states: [left, right], depth, .. }) =
            (key as u32, product.pairs[key as u32 as usize]);
        if depth != !(key >> 32) as u32 {
            continue;
        }
        nfa.expand_all(&[left, right])?;
        if nfa.accepts(left) && nfa.accepts(right) {
            return Ok(Some(product.word(parent)));
        }
        for id in nfa.edge_ids(left) {
            let edge = nfa.edge(id);
            let others = nfa.edge_ids_in(right, edge.word);
            nfa.budget().spend(others.len());
            for other in others {
                let other = nfa.edge(other);
                if edge.mask & other.mask != 0 {
                    let class = edge.label().with(edge.mask & other.mask).first();
                    product.offer(
                        nfa,
                        Pair {
                            states: [edge.target, other.target],
                            depth: depth + 1,
                            parent,
                            class,
                        },
                    );
                }
            }
            nfa.budget().check()?;
        }
    }
    Ok(None)
}

impl Product {
    #[inline(always)]
    fn offer(&mut self, nfa: &mut Nfa, pair: Pair) {
        nfa.budget().spend(cost::INSERT);
        let ([left, right], pairs) = (pair.states, &*self.pairs);
        let to_go = nfa.facts(left).lengths.min.max(nfa.facts(right).lengths.min);
        if to_go > nfa.facts(left).lengths.max.min(nfa.facts(right).lengths.max) {
            return;
        }
        let hash = mix((left.key() as u64) << 32, right.key() as u64);
        let id = match self.index.find(hash, |id| pairs[id].states == pair.states) {
            Ok(id) if pairs[id as usize].depth <= pair.depth => return,
            Ok(id) => {
                self.pairs[id as usize] = pair;
                id
            }
            Err(vacant) => {
                self.pairs.push(pair);
                self.index.insert(hash, vacant)
            }
        };
        let estimate = pair.depth.saturating_add(to_go);
        self.queue
            .push(Reverse((estimate as u128) << 64 | (!pair.depth as u128) << 32 | id as u128));
    }

    fn word(&self, mut id: u32) -> Word {
        let mut word = Word::new();
        while id != 0 {
            word.push(self.pairs[id as usize].class);
            id = self.pairs[id as usize].parent;
        }
        word.reverse();
        word
    }
}
