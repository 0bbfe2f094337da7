//! A random walk along the edges of the NFA, which only enters states that still have a string.
//!
//! So it never has to turn back, and can end at any time with a shortest string of where it is.

use std::collections::HashMap;

use super::palette::Palette;
use super::random::Random;
use crate::automata::alphabet::Label;
use crate::automata::decide::Prover;
use crate::automata::nfa::{Blocks, State};
use crate::util::budget::{Bounded, Limit, cost};

/// How many steps of one walk may bring it no nearer to an end.
const IDLE_STEPS: u32 = 40;

/// How much further from an end one step may lead.
const LONGEST_DETOUR: u32 = 1_000;

/// The work that may go into asking whether a state has a string. A harder state is avoided.
const PROBE_STEPS: u64 = 500_000;

/// The weight of ending, or of a step that reads one readable character. An unreadable one has 1.
const UNIT: u64 = 32;

const BYTES_PER_PROBE: usize = 16;

pub(super) struct Walker {
    prover: Prover,
    start: State,
    palette: Palette,
    /// Whether each state that was asked about is known to have a string.
    is_live: HashMap<usize, bool>,
    /// The memory that was in use before the first walk.
    base: u64,
}

/// All the edges from one state to another.
struct Step {
    labels: Vec<Label>,
    target: State,
}

impl Walker {
    /// A walker from `start`, unless that has no string.
    pub(super) fn new(mut prover: Prover, start: State) -> Bounded<Option<Box<Walker>>> {
        if !prover.exists(start, &[])? {
            return Ok(None);
        }
        // A shortest string that is out of reach need not be started on.
        let shortest = prover.nfa.facts(start).lengths.min as usize;
        prover.nfa.budget().spend(cost::ALLOCATE.saturating_mul(shortest));
        prover.nfa.budget().check()?;
        let (alphabet, budget) = prover.nfa.alphabet_and_budget();
        let (palette, base) = (Palette::new(alphabet, budget), budget.memory());
        budget.renew_work();
        Ok(Some(Box::new(Walker { prover, start, palette, is_live: HashMap::new(), base })))
    }

    /// Renews the work limit, and says whether the walks so far have left room for another.
    pub(super) fn renew(&mut self) -> bool {
        let budget = self.prover.nfa.budget();
        budget.renew_work();
        !budget.is_crowded_since(self.base)
    }

    /// Whether the work since the last renewal leaves plenty for ending a walk.
    pub(super) fn has_time(&mut self) -> bool {
        let budget = self.prover.nfa.budget();
        budget.work() < budget.work_left() / 8
    }

    pub(super) fn draw(&mut self, random: &mut Random) -> Bounded<String> {
        let (mut text, mut state, mut idle_steps) = (String::new(), self.start, 0);
        // Each walk has its own liking for loops, which spreads the lengths.
        let liking = 1 + random.below(3);
        while self.has_time() {
            let liking = if idle_steps < IDLE_STEPS { liking } else { 0 };
            let Some(step) = self.choose(state, liking, random)? else { break };
            let nfa = &mut self.prover.nfa;
            idle_steps +=
                u32::from(nfa.facts(step.target).lengths.min >= nfa.facts(state).lengths.min);
            text.push(self.palette.pick(&step.labels, random, nfa.budget()));
            state = step.target;
        }
        self.finish(state, &mut text, random)?;
        Ok(text)
    }

    /// A step to a state that has a string, or none to end the walk. `liking` multiplies the weight
    /// of steps that come no nearer to an end.
    fn choose(&mut self, state: State, liking: u64, random: &mut Random) -> Bounded<Option<Step>> {
        let mut steps = self.steps(state)?;
        let (nfa, mut weights) = (&self.prover.nfa, Vec::new());
        let here = nfa.facts(state);
        for step in &steps {
            let weight = match self.palette.counts(&step.labels).readable() {
                // An operator splits such steps off, where a plain pattern has them on purpose.
                0 if !here.is_plain => 1,
                0..=1 => UNIT,
                2..=9 => 2 * UNIT,
                _ => 3 * UNIT,
            };
            weights.push(match nfa.facts(step.target).lengths.min.checked_sub(here.lengths.min) {
                None => weight,
                Some(..=LONGEST_DETOUR) => weight * liking,
                Some(_) => 0,
            });
        }
        weights.push(if nfa.accepts(state) { UNIT } else { 0 });
        while let Some(at) = random.pick(&weights).filter(|&at| at < steps.len() && self.has_time())
        {
            if self.is_live(steps[at].target)? {
                return Ok(Some(steps.swap_remove(at)));
            }
            self.prover.nfa.budget().spend(cost::GLANCE * weights.len());
            weights[at] = 0;
        }
        Ok(None)
    }

    fn steps(&mut self, state: State) -> Bounded<Vec<Step>> {
        let nfa = &mut self.prover.nfa;
        nfa.expand(state)?;
        let mut edges: Vec<_> = nfa.edge_ids(state).map(|id| nfa.edge(id)).collect();
        let classes: u32 = edges.iter().map(|edge| edge.label().mask.count_ones()).sum();
        nfa.budget()
            .spend(2 * cost::ALLOCATE * (1 + edges.len()) + cost::LOOK_UP * classes as usize);
        edges.sort_by_key(|edge| edge.target.index());
        let steps = edges.chunk_by(|one, other| one.target == other.target).map(|alike| Step {
            labels: alike.iter().map(|edge| edge.label()).collect(),
            target: alike[0].target,
        });
        Ok(steps.collect())
    }

    fn is_live(&mut self, state: State) -> Bounded<bool> {
        if self.prover.nfa.facts(state).is_plain {
            return Ok(true);
        } else if let Some(&known) = self.is_live.get(&state.index()) {
            return Ok(known);
        }
        let reserve = self.prover.nfa.budget().ration(PROBE_STEPS);
        let found = self.prover.exists(state, &[]);
        self.prover.nfa.budget().restore(reserve);
        let is_live = match found {
            Err(exceeded) if exceeded.limit == Limit::Work => false,
            found => found?,
        };
        self.prover.nfa.budget().hold(BYTES_PER_PROBE);
        self.is_live.insert(state.index(), is_live);
        Ok(is_live)
    }

    /// Appends a shortest string of `state`, with each character drawn from those that do as well.
    fn finish(&mut self, state: State, text: &mut String, random: &mut Random) -> Bounded<()> {
        if self.prover.nfa.expand_all(&[state])? {
            return Ok(());
        }
        let word = self.prover.witness(state, &[])?.expect("the state has a string");
        let (nfa, mut set, mut blocks) = (&mut self.prover.nfa, vec![state], Blocks::default());
        for class in word {
            let wanted = Label::of(class);
            nfa.expand_all(&set)?;
            nfa.split(&set, nfa.alphabet().full(wanted.word), &mut blocks)?;
            let block = blocks.iter().find(|(label, _)| label.mask & wanted.mask != 0);
            let (label, targets) = block.expect("the string has a path");
            text.push(self.palette.pick(&[label], random, nfa.budget()));
            set = targets.to_vec();
        }
        Ok(())
    }
}
