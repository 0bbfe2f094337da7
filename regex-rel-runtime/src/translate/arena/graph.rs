//! From an automaton whose edges are expressions to the expressions of its paths.
//!
//! States are eliminated one by one, each time the one that adds the least text, as in Delgado and
//! Morais, "Approximation to the smallest regular expression for a given regular language" (2004).

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::{Arena, ExprId, STEPS_PER_NODE, STEPS_PER_PART};
use crate::syntax::UNBOUNDED;
use crate::translate::failure::{Attempt, Failure};

/// The strings that lead to each of some states. No state comes twice.
pub(in crate::translate) type Paths = Vec<(u32, ExprId)>;

/// What leaves one state.
#[derive(Default)]
pub(in crate::translate) struct Vertex {
    pub(in crate::translate) moves: Paths,
    /// The number of an exit, and the strings that lead there from this state.
    pub(in crate::translate) exit: Option<(u32, ExprId)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Entry,
    State(usize),
    Exit(u32),
}

#[derive(Default)]
struct GnfaEdges {
    outgoing: BTreeMap<Place, ExprId>,
    incoming: BTreeSet<Place>,
}

pub(in crate::translate) struct Gnfa {
    entry: GnfaEdges,
    states: Vec<GnfaEdges>,
}

impl Gnfa {
    /// The states that `start` leads to, as `describe` has them.
    pub(in crate::translate) fn explore(
        arena: &mut Arena,
        start: u32,
        describe: &mut dyn FnMut(&mut Arena, u32) -> Attempt<Vertex>,
    ) -> Attempt<Gnfa> {
        let mut graph = Gnfa { entry: GnfaEdges::default(), states: vec![GnfaEdges::default()] };
        let (mut found, mut indices) = (vec![start], HashMap::from([(start, 0)]));
        graph.link(arena, Place::Entry, Place::State(0), ExprId::EMPTY)?;
        let mut from = 0;
        while let Some(&state) = found.get(from) {
            let Vertex { moves, exit } = describe(arena, state)?;
            for (target, strings) in moves {
                let to = *indices.entry(target).or_insert_with(|| {
                    found.push(target);
                    graph.states.push(GnfaEdges::default());
                    found.len() - 1
                });
                graph.link(arena, Place::State(from), Place::State(to), strings)?;
            }
            if let Some((exit, strings)) = exit {
                graph.link(arena, Place::State(from), Place::Exit(exit), strings)?;
            }
            if found.len() > arena.room {
                return Err(Failure::TooLong);
            }
            from += 1;
        }
        Ok(graph)
    }

    /// The strings that lead from the start to each exit.
    pub(in crate::translate) fn paths(mut self, arena: &mut Arena) -> Attempt<Paths> {
        let mut costs: Vec<_> = (0..self.states.len()).map(|at| self.cost(arena, at)).collect();
        let mut queue: BTreeSet<_> = costs.iter().copied().zip(0..).collect();
        while let Some((_, state)) = queue.pop_first() {
            for neighbour in self.eliminate(arena, state)? {
                if let Place::State(at) = neighbour {
                    queue.remove(&(costs[at], at));
                    costs[at] = self.cost(arena, at);
                    queue.insert((costs[at], at));
                }
            }
        }
        let exits = self.entry.outgoing.into_iter().filter_map(|(place, strings)| match place {
            Place::Exit(exit) => Some((exit, strings)),
            _ => None,
        });
        Ok(exits.collect())
    }

    fn edges(&mut self, place: Place) -> &mut GnfaEdges {
        if let Place::State(at) = place { &mut self.states[at] } else { &mut self.entry }
    }

    fn link(&mut self, arena: &mut Arena, from: Place, to: Place, strings: ExprId) -> Attempt<()> {
        arena.budget.spend(STEPS_PER_NODE);
        let edge = self.edges(from).outgoing.entry(to).or_insert(ExprId::NOTHING);
        *edge = arena.or(*edge, strings);
        arena.admit(*edge)?;
        if let (Place::State(at), true) = (to, from != to) {
            self.states[at].incoming.insert(from);
        }
        Ok(())
    }

    /// The text that eliminating a state adds. Then the text that it moves, so that the links of a
    /// long chain are joined evenly instead of copying an ever longer start.
    fn cost(&mut self, arena: &mut Arena, state: usize) -> (u64, u64) {
        let (place, GnfaEdges { outgoing, incoming }) = (Place::State(state), &self.states[state]);
        arena.budget.spend(STEPS_PER_NODE + 4 * STEPS_PER_PART * (outgoing.len() + incoming.len()));
        let size = |strings: &ExprId| u64::from(arena.facts(*strings).size);
        let source =
            |from| if let Place::State(at) = from { &self.states[at] } else { &self.entry };
        let before: u64 = incoming.iter().map(|&from| size(&source(from).outgoing[&place])).sum();
        let cycle = outgoing.get(&place).map(size);
        let after = outgoing.values().map(size).sum::<u64>() - cycle.unwrap_or(0);
        let (ins, outs) =
            (incoming.len() as u64, outgoing.len() as u64 - u64::from(cycle.is_some()));
        let copies = [(before, outs), (after, ins), (cycle.unwrap_or(0), ins * outs)];
        let added = copies.map(|(text, times)| text.saturating_mul(times.saturating_sub(1)));
        (if outs == 0 { 0 } else { added.into_iter().fold(0, u64::saturating_add) }, before + after)
    }

    /// Replaces a state by edges that pass it by, and returns its neighbours.
    fn eliminate(&mut self, arena: &mut Arena, state: usize) -> Attempt<BTreeSet<Place>> {
        let place = Place::State(state);
        let GnfaEdges { mut outgoing, mut incoming } = std::mem::take(&mut self.states[state]);
        let cycle = outgoing.remove(&place).unwrap_or(ExprId::NOTHING);
        let cycles = arena.repeat(cycle, 0, UNBOUNDED);
        for &to in outgoing.keys() {
            if let Place::State(at) = to {
                self.states[at].incoming.remove(&place);
            }
        }
        for &from in &incoming {
            let before = self.edges(from).outgoing.remove(&place).expect("an incoming edge");
            let before = arena.then(before, cycles);
            for (&to, &after) in &outgoing {
                let strings = arena.then(before, after);
                self.link(arena, from, to, strings)?;
            }
        }
        incoming.extend(outgoing.keys());
        Ok(incoming)
    }
}
