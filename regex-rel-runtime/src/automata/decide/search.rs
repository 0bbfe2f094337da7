//! Finds a shortest string that one state matches and a set of states does not.
//!
//! It is A* over pairs of a state and a set, with ties going to the shallower pair so that the
//! [antichain](super::antichain) meets small sets first. A pair's *estimate* never exceeds the
//! length of a witness through it, so the first witness taken from the queue is a shortest one.
//!
//! Two things keep that true. A child's estimate is raised to its parent's, since a witness through
//! the child is one through the parent: so the estimates that are taken never fall. And a child is
//! followed ahead of the queue only if it keeps its parent's estimate, which was the lowest there.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::take;

use super::antichain::{Antichain, Arrival, Status};
use super::simulation::{NEVER, Simulation};
use super::{Found, Goal, Word};
use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Blocks, Nfa, State};
use crate::util::budget::{Bounded, cost};

/// How many pairs, beyond two for each state, bring the simulation in.
const SPARE_PAIRS: usize = 32;

#[derive(Default)]
pub(super) struct Search {
    always_simulates: bool,
    seen: Antichain,
    /// Each open pair as its estimate, depth and number, from the highest bits down.
    queue: BinaryHeap<Reverse<u128>>,
    simulation: Simulation,
    /// The budget's work when this search began.
    began_at: u64,
    blocks: Blocks,
    set: Vec<State>,
}

/// A pair whose turn it is.
#[derive(Clone, Copy)]
struct Turn {
    pair: u32,
    estimate: u32,
    /// It was reached by following a child at once, not through the queue.
    early: bool,
}

impl Search {
    /// A search that consults the simulation from its first step.
    pub(super) fn simulating() -> Search {
        Search { always_simulates: true, ..Search::default() }
    }

    pub(super) fn run(
        &mut self,
        nfa: &mut Nfa,
        kept: State,
        excluded: &[State],
        goal: Goal,
    ) -> Bounded<Found> {
        self.began_at = nfa.budget().work();
        self.simulation.renew();
        let found = self.explore(nfa, kept, excluded, goal);
        self.seen.clear(nfa);
        self.queue.clear();
        if found.is_err() {
            // It may have been stopped halfway through an update.
            self.simulation.clear(nfa);
        }
        found
    }

    fn explore(
        &mut self,
        nfa: &mut Nfa,
        kept: State,
        excluded: &[State],
        goal: Goal,
    ) -> Bounded<Found> {
        let mut set = take(&mut self.set);
        set.clear();
        set.extend_from_slice(excluded);
        nfa.states().normalise(&mut set);
        let mut ahead = self.offer(nfa, kept, &set, Arrival::ANYHOW, 0)?;
        self.set = set;

        // Following children that keep their parent's estimate finds an easy witness at once, but
        // meets large sets before small ones. So it may take only as many turns as the queue has.
        let (mut early_turns, mut queued_turns) = (0u64, 0u64);
        while let Some(turn) = ahead.take().map_or_else(|| self.pop(nfa), |turn| Ok(Some(turn)))? {
            if turn.early {
                early_turns += 1
            } else {
                queued_turns += 1
            }
            let may_follow = turn.early || early_turns <= queued_turns;
            if goal == Goal::Any && self.seen.escapes_by_length(nfa, turn.pair) {
                return Ok(Found::Something);
            } else if self.seen.escapes(nfa, turn.pair)? {
                debug_assert!(self.seen.pairs[turn.pair as usize].depth >= turn.estimate);
                return Ok(Found::Shortest(self.word(turn.pair)));
            }
            ahead = self.expand(nfa, turn, may_follow)?;
        }
        Ok(Found::Nothing)
    }

    fn pop(&mut self, nfa: &mut Nfa) -> Bounded<Option<Turn>> {
        while let Some(Reverse(key)) = self.queue.pop() {
            nfa.budget().spend(cost::INSERT);
            let turn = Turn { pair: key as u32, estimate: (key >> 64) as u32, early: false };
            if !self.seen.is_open(turn.pair) {
                continue;
            }
            // The simulation may have learned something since the pair was queued.
            match self.estimate(nfa, turn.pair)? {
                None => {}
                Some(estimate) if estimate > turn.estimate => self.push(Turn { estimate, ..turn }),
                Some(_) => return Ok(Some(turn)),
            }
        }
        Ok(None)
    }

    fn push(&mut self, turn: Turn) {
        let depth = self.seen.pairs[turn.pair as usize].depth;
        let key = (turn.estimate as u128) << 64 | (depth as u128) << 32 | turn.pair as u128;
        self.queue.push(Reverse(key));
    }

    /// A lower bound on the length of a witness through `pair`, or `None` if there is none.
    fn estimate(&mut self, nfa: &mut Nfa, pair: u32) -> Bounded<Option<u32>> {
        let (state, depth) = {
            let pair = &self.seen.pairs[pair as usize];
            (pair.state, pair.depth)
        };
        let mut rest = nfa.facts(state).lengths.min;
        // While states have about one set each, the search is linear and needs no help.
        if self.always_simulates || self.seen.pairs.len() > SPARE_PAIRS + 2 * self.seen.states {
            let spent = nfa.budget().work() - self.began_at;
            match self.simulation.escape_bound(nfa, state, self.seen.set(pair), spent)? {
                NEVER => return Ok(None),
                bound => rest = rest.max(bound),
            }
        }
        Ok(Some(depth.saturating_add(rest)))
    }

    /// Queues the children of a pair, and returns the one to follow at once, if any.
    fn expand(&mut self, nfa: &mut Nfa, turn: Turn, may_follow: bool) -> Bounded<Option<Turn>> {
        let (mut set, mut blocks) = (take(&mut self.set), take(&mut self.blocks));
        set.clear();
        set.extend_from_slice(self.seen.set(turn.pair));
        let parent = &mut self.seen.pairs[turn.pair as usize];
        parent.status = Status::Expanded;
        let (state, depth) = (parent.state, parent.depth + 1);

        let mut best: Option<(Turn, (usize, ClassId))> = None;
        for id in nfa.edge_ids(state) {
            let edge = nfa.edge(id);
            nfa.split(&set, edge.label(), &mut blocks)?;
            for at in 0..blocks.len() {
                let (label, excluded) = blocks.get(at);
                let by =
                    Arrival { depth, parent: turn.pair, class: label.first(), early: turn.early };
                let Some(child) = self.offer(nfa, edge.target, excluded, by, turn.estimate)? else {
                    continue;
                };
                let rank = (excluded.len(), by.class);
                let promising = may_follow && child.estimate == turn.estimate;
                if !promising
                    || best.is_some_and(|(held, rank_held)| {
                        rank_held <= rank && self.seen.is_open(held.pair)
                    })
                {
                    self.push(child);
                } else if let Some((displaced, _)) = best.replace((child, rank)) {
                    self.push(displaced);
                }
            }
        }
        (self.set, self.blocks) = (set, blocks);
        Ok(best
            .map(|(child, _)| Turn { early: true, ..child })
            .filter(|&child| self.seen.is_open(child.pair)))
    }

    /// Records a pair, unless no shortest witness needs it. `floor` is its parent's estimate.
    fn offer(
        &mut self,
        nfa: &mut Nfa,
        state: State,
        set: &[State],
        by: Arrival,
        floor: u32,
    ) -> Bounded<Option<Turn>> {
        let Some(pair) = self.seen.offer(nfa, state, set, by) else { return Ok(None) };
        let estimate = self.estimate(nfa, pair)?;
        Ok(estimate.map(|estimate| Turn { pair, estimate: estimate.max(floor), early: false }))
    }

    fn word(&self, end: u32) -> Word {
        let mut pair = &self.seen.pairs[end as usize];
        let mut word = vec![ClassId::FIRST; pair.depth as usize];
        for class in word.iter_mut().rev() {
            *class = pair.class;
            pair = &self.seen.pairs[pair.parent as usize];
        }
        word
    }
}
