//! Finds a shortest string that one state matches and a set of states does not.
//!
//! It is A* (Hart, Nilsson and Raphael, 1968) over pairs of a state and a set, with ties going to the
//! shallower pair so that the [antichain](super::antichain) meets small sets first. A pair's
//! *estimate* is its depth plus the least length of its state's strings, or the
//! [simulation](super::simulation)'s bound if that is more. It never exceeds the length of a witness
//! through the pair, so the first witness taken from the queue is a shortest one.
//!
//! Two things keep that true. A child's estimate is raised to its parent's, since a witness through
//! the child is one through the parent: so the estimates that are taken never fall. And a child is
//! followed ahead of the queue only if it keeps its parent's estimate, which was the lowest there.

use std::mem::take;

use super::antichain::{Antichain, Arrival, Pair, PairId};
use super::queue::Queue;
use super::simulation::{NEVER, Simulation};
use super::{Found, Goal};
use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Blocks, Nfa, State};
use crate::util::budget::{Bounded, cost};

/// How many pairs, beyond two for each state, bring the simulation in.
const SPARE_PAIRS: usize = 32;

#[derive(Default)]
pub(super) struct Search {
    always_simulates: bool,
    seen: Antichain,
    /// The open pairs: the lowest estimate first, then the least depth, then the oldest.
    queue: Queue,
    simulation: Simulation,
    /// The budget's work when this search began.
    began_at: u64,
    /// Buffers that are lent out and handed back, to spare the allocator.
    blocks: Blocks,
    set: Vec<State>,
}

/// A pair whose turn it is.
#[derive(Clone, Copy)]
struct Turn {
    pair: PairId,
    estimate: u32,
    /// It was reached by following a child at once, not through the queue.
    is_early: bool,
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
        let mut ahead = self.offer(nfa, kept, &set, Arrival::ROOT, 0)?;
        self.set = set;

        // Following children that keep their parent's estimate finds an easy witness at once, but
        // meets large sets before small ones. So it may take only as many turns as the queue has.
        let (mut early_turns, mut queued_turns) = (0u64, 0u64);
        while let Some(turn) = ahead.take().map_or_else(|| self.pop(nfa), |turn| Ok(Some(turn)))? {
            early_turns += u64::from(turn.is_early);
            queued_turns += u64::from(!turn.is_early);
            let may_follow = turn.is_early || early_turns <= queued_turns;
            if goal == Goal::Any && self.seen.escapes_by_length(nfa, turn.pair) {
                return Ok(Found::Something);
            } else if self.seen.escapes(nfa, turn.pair)? {
                debug_assert!(self.seen[turn.pair].depth >= turn.estimate);
                return Ok(Found::Shortest(self.seen.path_to(turn.pair)));
            }
            ahead = self.expand(nfa, turn, may_follow)?;
        }
        Ok(Found::Nothing)
    }

    fn pop(&mut self, nfa: &mut Nfa) -> Bounded<Option<Turn>> {
        while let Some(([estimate, _], at)) = self.queue.pop() {
            nfa.budget().spend(cost::INSERT);
            let turn = Turn { pair: PairId::new(at), estimate, is_early: false };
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
        self.queue.push([turn.estimate, self.seen[turn.pair].depth], turn.pair.index());
    }

    /// A lower bound on the length of a witness through `pair`, or `None` if there is none.
    fn estimate(&mut self, nfa: &mut Nfa, pair: PairId) -> Bounded<Option<u32>> {
        let Pair { state, depth, .. } = self.seen[pair];
        let mut rest = nfa.facts(state).lengths.min;
        // While states have about one set each, the search is linear and needs no help.
        if self.always_simulates || self.seen.len() > SPARE_PAIRS + 2 * self.seen.states() {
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
        self.seen.mark_expanded(turn.pair);
        let state = self.seen[turn.pair].state;
        let depth = self.seen[turn.pair].depth + 1;

        // The child to follow has the least left to escape, and then the most readable class.
        let mut best: Option<(Turn, (usize, ClassId))> = None;
        for id in nfa.edge_ids(state) {
            let edge = nfa.edge(id);
            nfa.split(&set, edge.label(), &mut blocks)?;
            for (label, excluded) in blocks.iter() {
                let by = Arrival {
                    depth,
                    parent: Some((turn.pair, label.first())),
                    is_early: turn.is_early,
                };
                let Some(child) = self.offer(nfa, edge.target, excluded, by, turn.estimate)? else {
                    continue;
                };
                let rank = (excluded.len(), label.first());
                let is_beaten = best.is_some_and(|(held, its_rank)| {
                    its_rank <= rank && self.seen.is_open(held.pair)
                });
                if !may_follow || child.estimate > turn.estimate || is_beaten {
                    self.push(child);
                } else if let Some((displaced, _)) = best.replace((child, rank)) {
                    self.push(displaced);
                }
            }
        }
        (self.set, self.blocks) = (set, blocks);
        Ok(best
            .map(|(child, _)| Turn { is_early: true, ..child })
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
        Ok(estimate.map(|estimate| Turn { pair, estimate: estimate.max(floor), is_early: false }))
    }
}
