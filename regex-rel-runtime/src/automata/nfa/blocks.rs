//! One step of the subset construction, over many classes at once.
//!
//! The edges of a set of states cut a label into *blocks*, which symbolic automata call minterms. With
//! edges `[a-c] -> p` and `[b-d] -> q`, the label `[a-e]` has four:
//!
//! ```text
//! a -> {p}    b, c -> {p, q}    d -> {q}    e -> {}
//! ```

use super::edges::{Edge, Edges};
use super::states::{State, States};
use crate::automata::alphabet::Label;
use crate::util::budget::{Bounded, cost};

/// The parts of a label that lead to different normalised sets, the most readable first.
#[derive(Clone, Default)]
pub(crate) struct Blocks {
    /// Each part, and where its set ends in `targets`.
    parts: Vec<(Label, usize)>,
    targets: Vec<State>,
    set: Vec<State>,
    edges: Vec<Edge>,
}

impl Blocks {
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.parts.len()
    }

    #[inline(always)]
    pub(crate) fn get(&self, at: usize) -> (Label, &[State]) {
        let parts = self.parts.as_slice();
        let start = if at == 0 { 0 } else { parts[at - 1].1 };
        (parts[at].0, &self.targets[start..parts[at].1])
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Label, &[State])> {
        (0..self.len()).map(|at| self.get(at))
    }

    /// Trades `set` for that of the only block.
    #[inline(always)]
    pub(super) fn swap_only(&mut self, set: &mut Vec<State>) {
        std::mem::swap(set, &mut self.targets);
    }

    /// Splits `label` by where it takes the expanded states of `set`.
    pub(super) fn split(
        &mut self,
        states: &mut States,
        edges: &Edges,
        set: &[State],
        label: Label,
    ) -> Bounded<()> {
        self.parts.clear();
        self.targets.clear();
        self.edges.clear();
        let is_one_class = label.mask.is_power_of_two();
        for &member in set {
            let candidates = edges.in_word(member, label.word);
            states.budget().spend(cost::GLANCE + candidates.len());
            for edge in candidates {
                match edge.mask & label.mask {
                    0 => {}
                    _ if is_one_class => self.targets.push(edge.target),
                    _ => self.edges.push(*edge),
                }
            }
        }
        if is_one_class {
            states.normalise(&mut self.targets);
            self.parts.push((label, self.targets.len()));
            return states.budget().check();
        }
        let mut rest = label.mask;
        while rest != 0 {
            // The block of the lowest class is what no edge tells apart from it.
            let (lowest, mut block) = (rest & rest.wrapping_neg(), rest);
            self.set.clear();
            for edge in &self.edges {
                if edge.mask & lowest != 0 {
                    block &= edge.mask;
                    self.set.push(edge.target);
                } else {
                    block &= !edge.mask;
                }
            }
            states.budget().spend(cost::VISIT + cost::GLANCE + self.edges.len());
            states.normalise(&mut self.set);
            self.targets.extend_from_slice(&self.set);
            self.parts.push((label.with(block), self.targets.len()));
            rest &= !block;
        }
        states.budget().check()
    }
}
