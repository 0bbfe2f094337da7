//! Sets of states: one step of the subset construction, for whoever needs it.
//!
//! A *normalised* set is sorted, and has no member that another one covers.

use std::mem::take;

use super::{Edge, Nfa, State, Term};
use crate::engine::alphabet::Label;
use crate::engine::budget::Bounded;
use crate::engine::sort::{sort_and_dedup, sort_by_key};

/// The parts of a label that lead to different sets, the most readable first.
#[derive(Default)]
pub(crate) struct Blocks {
    /// Each part, and where its set ends in `targets`.
    parts: Vec<(Label, usize)>,
    targets: Vec<State>,
    set: Vec<State>,
}

impl Blocks {
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.parts.len()
    }

    #[inline(always)]
    pub(crate) fn get(&self, at: usize) -> (Label, &[State]) {
        let parts = &*self.parts;
        let start = if at == 0 { 0 } else { parts[at - 1].1 };
        (parts[at].0, &self.targets[start..parts[at].1])
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Label, &[State])> {
        (0..self.len()).map(|at| self.get(at))
    }
}

impl Nfa {
    /// Splits `label` by where it takes the expanded states of `set`.
    pub(crate) fn split(&mut self, set: &[State], label: Label, into: &mut Blocks) -> Bounded<()> {
        into.parts.clear();
        into.targets.clear();
        if label.mask.is_power_of_two() {
            return self.follow(set, label, into);
        }
        let mut edges = take(&mut self.scratch.edges);
        edges.clear();
        for &member in set {
            let ids = self.edge_ids_in(member, label.word);
            self.budget.spend(2 + ids.end - ids.start);
            for edge in &self.edges[ids] {
                if edge.mask & label.mask != 0 {
                    edges.push(*edge);
                }
            }
        }
        let mut rest = label.mask;
        while rest != 0 {
            // The block of the lowest class is what no edge tells apart from it.
            let (lowest, mut block) = (rest & rest.wrapping_neg(), rest);
            into.set.clear();
            for edge in &*edges {
                if edge.mask & lowest != 0 {
                    block &= edge.mask;
                    into.set.push(edge.target);
                } else {
                    block &= !edge.mask;
                }
            }
            self.budget.spend(6 + edges.len());
            self.normalise(&mut into.set);
            into.targets.extend_from_slice(&into.set);
            into.parts.push((label.with(block), into.targets.len()));
            rest &= !block;
        }
        self.scratch.edges = edges;
        self.budget.check()
    }

    /// [`Nfa::split`] for a label of one class, which is its only block.
    #[inline(always)]
    fn follow(&mut self, set: &[State], label: Label, into: &mut Blocks) -> Bounded<()> {
        for &member in set {
            let ids = self.edge_ids_in(member, label.word);
            self.budget.spend(2 + ids.end - ids.start);
            for edge in &self.edges[ids] {
                if edge.mask & label.mask != 0 {
                    into.targets.push(edge.target);
                }
            }
        }
        self.normalise(&mut into.targets);
        into.parts.push((label, into.targets.len()));
        self.budget.check()
    }

    /// Moves `set` over one class.
    pub(crate) fn step(
        &mut self,
        set: &mut Vec<State>,
        class: u32,
        blocks: &mut Blocks,
    ) -> Bounded<()> {
        self.expand_all(set)?;
        self.split(set, Label::of(class), blocks)?;
        std::mem::swap(set, &mut blocks.targets);
        Ok(())
    }

    /// Whether some state of `set` matches the string that `classes` spell.
    pub(crate) fn matches(&mut self, set: &[State], classes: &[u32]) -> Bounded<bool> {
        let (mut set, mut blocks) = (set.to_vec(), Blocks::default());
        for &class in classes {
            if set.is_empty() {
                break;
            }
            self.step(&mut set, class, &mut blocks)?;
        }
        self.expand_all(&set)
    }

    /// Whether two states both accept or have a class in common. If not, they are disjoint.
    pub(crate) fn may_start_alike(&mut self, left: State, right: State) -> Bounded<bool> {
        self.expand_all(&[left, right])?;
        let is_shared = |edge: Edge| {
            self.edge_ids_in(right, edge.word).any(|id| self.edge(id).mask & edge.mask != 0)
        };
        let both_accept = self.accepts(left) && self.accepts(right);
        Ok(both_accept || self.edge_ids(left).any(|id| is_shared(self.edge(id))))
    }

    #[inline]
    pub(crate) fn normalise(&mut self, set: &mut Vec<State>) {
        if set.len() > 1 {
            self.budget.spend(set.len() * (2 + set.len().ilog2() as usize));
            sort_and_dedup(set, |state| state.0 as u128);
            self.drop_covered(set);
        }
        if let [State::NOTHING, ..] = set[..] {
            set.remove(0);
        }
    }

    fn drop_covered(&mut self, set: &mut Vec<State>) {
        let mut keys = take(&mut self.scratch.keys);
        keys.clear();
        for &member in &*set {
            let facts = self.facts(member);
            if member == self.universal {
                *set = vec![member];
                keys.clear();
                break;
            } else if facts.counted {
                keys.push((facts.shape as u64) << 32 | member.0 as u64);
            }
        }
        if keys.len() > 1 {
            sort_by_key(&mut keys, |key| key as u128);
            for alike in keys.chunk_by(|a, b| a >> 32 == b >> 32).filter(|alike| alike.len() > 1) {
                // Each is only held against the best so far. Missing a cover costs time, no more.
                let mut best = State(alike[0] as u32);
                for &key in &alike[1..] {
                    let other = State(key as u32);
                    let covered = if self.covers(best, other) {
                        other
                    } else if self.covers(other, best) {
                        std::mem::replace(&mut best, other)
                    } else {
                        continue;
                    };
                    self.budget.spend(set.len() / 8);
                    if let Ok(at) = set.binary_search(&covered) {
                        set.remove(at);
                    }
                }
            }
        }
        self.scratch.keys = keys;
    }

    /// Replaces each `a - b` of a normalised set that has `b` anyway by `a`.
    pub(crate) fn drop_needless_subtractions(&mut self, set: &mut Vec<State>) {
        let original = set.clone();
        for member in set.iter_mut() {
            if let Term::Minus(kept, list) = self.term(*member) {
                let excluded = self.list(list).to_vec();
                *member = if self.covers_all(&original, &excluded) { kept } else { *member };
            }
        }
        self.normalise(set);
    }

    /// Whether each member of `inner` is covered by one of `outer`. Both are normalised.
    pub(crate) fn covers_all(&mut self, outer: &[State], inner: &[State]) -> bool {
        let mut at = 0;
        self.budget.spend(outer.len() + inner.len());
        for &member in inner {
            while at < outer.len() && outer[at].0 < member.0 {
                at += 1;
            }
            let present = at < outer.len() && outer[at] == member;
            if !present && (!self.facts(member).counted || !self.any_covers(outer, member)) {
                return false;
            }
        }
        true
    }

    #[inline(always)]
    pub(crate) fn any_covers(&mut self, set: &[State], state: State) -> bool {
        let shape = self.facts(state).shape;
        self.budget.spend(set.len());
        for &member in set {
            let alike = self.facts(member).shape == shape || member == self.universal;
            if alike && self.covers(member, state) {
                return true;
            }
        }
        false
    }
}
