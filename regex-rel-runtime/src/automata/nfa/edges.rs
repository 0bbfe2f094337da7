//! The edges of the states that have been expanded.

use std::ops::Range;

use super::State;
use crate::automata::alphabet::Label;
use crate::util::budget::{Budget, cost};

#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub(crate) mask: u64,
    pub(crate) word: u32,
    pub(crate) target: State,
}

impl Edge {
    #[inline(always)]
    pub(crate) fn label(&self) -> Label {
        Label { word: self.word, mask: self.mask }
    }
}

/// The edges of one state, as they are found.
#[derive(Clone, Default)]
pub(super) struct Draft {
    edges: Vec<Edge>,
    pub(super) accepts: bool,
}

impl Draft {
    #[inline(always)]
    pub(super) fn clear(&mut self) {
        self.edges.clear();
        self.accepts = false;
    }

    #[inline(always)]
    pub(super) fn add(&mut self, label: Label, target: State) {
        if label.mask != 0 && target != State::NOTHING {
            self.edges.push(Edge { mask: label.mask, word: label.word, target });
        }
    }
}

/// Where a state's edges are, and whether it accepts.
///
/// ```text
/// start: | the first edge, 32 bits              |
/// end:   | ACCEPTS | one past the last, 31 bits |
/// ```
#[derive(Clone, Copy)]
struct EdgeRange {
    start: u32,
    end: u32,
}

/// The range of a state that has not been expanded.
const PENDING: EdgeRange = EdgeRange { start: u32::MAX, end: 0 };
const ACCEPTS: u32 = 1 << 31;

/// A state's edges are sorted by word, with one for each word and target. No class leads both to
/// the state that has every string and to another.
#[derive(Clone)]
pub(super) struct Edges {
    ranges: Vec<EdgeRange>,
    edges: Vec<Edge>,
    universal: State,
    is_one_word: bool,
}

impl Edges {
    pub(super) fn new(universal: State, words: u32, room: usize) -> Edges {
        let (ranges, edges) = (Vec::new(), Vec::with_capacity(room));
        Edges { ranges, edges, universal, is_one_word: words == 1 }
    }

    #[inline(always)]
    pub(super) fn has(&self, state: State) -> bool {
        state.index() < self.ranges.len()
            && self.ranges.as_slice()[state.index()].start != PENDING.start
    }

    #[inline(always)]
    pub(super) fn accepts(&self, state: State) -> bool {
        debug_assert!(self.has(state));
        self.ranges.as_slice()[state.index()].end & ACCEPTS != 0
    }

    #[inline(always)]
    pub(super) fn ids(&self, state: State) -> Range<usize> {
        debug_assert!(self.has(state));
        let range = self.ranges.as_slice()[state.index()];
        range.start as usize..(range.end & !ACCEPTS) as usize
    }

    #[inline(always)]
    pub(super) fn ids_in(&self, state: State, word: u32) -> Range<usize> {
        let all = self.ids(state);
        if self.is_one_word {
            return all;
        }
        let edges = &self.edges[all.clone()];
        let bound = |word| all.start + edges.partition_point(|edge| edge.word < word);
        bound(word)..bound(word + 1)
    }

    #[inline(always)]
    pub(super) fn get(&self, id: usize) -> Edge {
        self.edges.as_slice()[id]
    }

    #[inline(always)]
    pub(super) fn of(&self, state: State) -> &[Edge] {
        &self.edges[self.ids(state)]
    }

    /// Those edges of `state` that may have a class of `word`.
    #[inline(always)]
    pub(super) fn in_word(&self, state: State, word: u32) -> &[Edge] {
        &self.edges[self.ids_in(state, word)]
    }

    pub(super) fn store(&mut self, state: State, draft: &mut Draft, budget: &mut Budget) {
        let (start, universal) = (self.edges.len(), self.universal);
        draft.edges.sort_unstable_by_key(|edge| {
            let rank = if edge.target == universal { 0 } else { edge.target.index() };
            (edge.word, rank)
        });
        // The classes that lead to the universal state, whose edge sorts first. They need no other.
        let mut settled = Label { word: 0, mask: 0 };
        for &(mut edge) in &draft.edges {
            settled = if settled.word == edge.word { settled } else { edge.label().with(0) };
            edge.mask &= !settled.mask;
            settled.mask |= if edge.target == universal { edge.mask } else { 0 };
            match &mut self.edges[start..] {
                _ if edge.mask == 0 => {}
                [.., last] if last.word == edge.word && last.target == edge.target => {
                    last.mask |= edge.mask
                }
                _ => self.edges.push(edge),
            }
        }
        budget.spend(cost::INSERT + cost::LOOK_UP * draft.edges.len());
        budget.hold(size_of_val(&self.edges[start..]));
        if self.ranges.len() <= state.index() {
            self.ranges.resize(state.index() + 256, PENDING);
        }
        let end = self.edges.len() as u32 | if draft.accepts { ACCEPTS } else { 0 };
        self.ranges[state.index()] = EdgeRange { start: start as u32, end };
    }
}
