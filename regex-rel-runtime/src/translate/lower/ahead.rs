//! Removes look-ahead, by running the DFA of each body alongside what follows it.

use std::collections::HashMap;

use super::product::{IDLE, Transducer, add_path, multiply};
use crate::language::Language;
use crate::syntax::CharSet;
use crate::translate::arena::{Arena, Expr, ExprId, Gnfa, Paths, STEPS_PER_NODE, Vertex};
use crate::translate::automaton::Automaton;
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::util::options::{Mode, Options};

const BYTES_PER_OBLIGATION: usize = 64;

/// An expression with the strings of `form` in its mode, and no look-ahead.
pub(super) fn remove(arena: &mut Arena, form: Form) -> Attempt<ExprId> {
    let mut obligations = Obligations::default();
    obligations.state(arena, Vec::new());
    multiply(arena, &mut obligations, form, &[IDLE])
}

/// One look-ahead that is not decided yet.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Obligation {
    automaton: usize,
    state: u32,
    negated: bool,
}

/// A transducer whose state is the set of obligations that the rest of the text must meet.
#[derive(Default)]
struct Obligations {
    automata: Vec<Automaton>,
    by_body: HashMap<ExprId, usize>,
    sets: Vec<Vec<Obligation>>,
    by_set: HashMap<Vec<Obligation>, u32>,
}

impl Obligations {
    /// The DFA of the strings that start with a match of `body`.
    fn automaton(&mut self, arena: &mut Arena, body: ExprId) -> Attempt<usize> {
        if let Some(&known) = self.by_body.get(&body) {
            return Ok(known);
        }
        let anchored = arena.concat(&[ExprId::START, body]);
        let options = Options::new().mode(Mode::Search).limit(arena.factor);
        let language = Language::from_tree("", arena.export(anchored)?, options);
        self.automata.push(Automaton::new(arena, &language)?);
        self.by_body.insert(body, self.automata.len() - 1);
        Ok(self.automata.len() - 1)
    }

    /// `obligations` with one more, unless that can no longer be met.
    fn with(
        &self,
        mut obligations: Vec<Obligation>,
        obligation: Obligation,
    ) -> Option<Vec<Obligation>> {
        match self.automata[obligation.automaton].verdict(obligation.state) {
            Some(matches) if matches == obligation.negated => return None,
            Some(_) => {}
            None if obligations
                .contains(&Obligation { negated: !obligation.negated, ..obligation }) =>
            {
                return None;
            }
            None => obligations.push(obligation),
        }
        Some(obligations)
    }

    fn state(&mut self, arena: &mut Arena, mut obligations: Vec<Obligation>) -> u32 {
        obligations.sort_unstable();
        obligations.dedup();
        arena.budget.spend(STEPS_PER_NODE * (1 + obligations.len()));
        *self.by_set.entry(obligations).or_insert_with_key(|obligations| {
            arena.budget.hold(BYTES_PER_OBLIGATION * (1 + obligations.len()));
            self.sets.push(obligations.clone());
            self.sets.len() as u32 - 1
        })
    }
}

impl Transducer for Obligations {
    fn ignores(&self, arena: &Arena, node: ExprId) -> bool {
        !arena.facts(node).looks_ahead
    }

    fn read(&mut self, arena: &mut Arena, state: u32, chars: &CharSet) -> Attempt<Paths> {
        let mut parts = vec![(Vec::new(), chars.clone())];
        for &obligation in &self.sets[state as usize] {
            let moves = self.automata[obligation.automaton].moves(arena, obligation.state);
            for (obligations, chars) in std::mem::take(&mut parts) {
                for (state, taken) in &moves {
                    let ranges = chars.ranges().count() + taken.ranges().count();
                    arena.budget.spend(STEPS_PER_NODE + 4 * (ranges + obligations.len()));
                    let shared = chars.intersection(taken);
                    if !shared.is_empty() {
                        let next = self
                            .with(obligations.clone(), Obligation { state: *state, ..obligation });
                        parts.extend(next.map(|next| (next, shared)));
                    }
                }
                arena.budget.check()?;
            }
        }
        let mut paths = Vec::new();
        for (obligations, chars) in parts {
            let (state, set) = (self.state(arena, obligations), arena.set(chars));
            add_path(arena, &mut paths, state, set)?;
        }
        Ok(paths)
    }

    fn pass(
        &mut self,
        arena: &mut Arena,
        state: u32,
        assertion: ExprId,
    ) -> Attempt<Option<(u32, ExprId)>> {
        Ok(match arena.node(assertion) {
            Expr::Around { body, behind: false, negated } => {
                let automaton = self.automaton(arena, body)?;
                let obligation = Obligation { automaton, state: Automaton::START, negated };
                let obligations = self.with(self.sets[state as usize].clone(), obligation);
                obligations.map(|obligations| (self.state(arena, obligations), ExprId::EMPTY))
            }
            _ if assertion == ExprId::KEPT_END => self.may_end(state).then_some((IDLE, assertion)),
            _ => Some((state, assertion)),
        })
    }

    fn may_end(&self, state: u32) -> bool {
        let is_met = |obligation: &Obligation| {
            self.automata[obligation.automaton].accepts(obligation.state) != obligation.negated
        };
        self.sets[state as usize].iter().all(is_met)
    }

    fn finish(&mut self, arena: &mut Arena, state: u32) -> Attempt<ExprId> {
        let graph = Gnfa::explore(arena, state, &mut |arena, state| {
            Ok(match state {
                IDLE => Vertex { moves: Vec::new(), exit: Some((IDLE, ExprId::EMPTY)) },
                _ => Vertex {
                    moves: self.read(arena, state, &CharSet::all())?,
                    exit: self.may_end(state).then_some((IDLE, ExprId::KEPT_END)),
                },
            })
        })?;
        Ok(graph.paths(arena)?.first().map_or(ExprId::NOTHING, |&(_, strings)| strings))
    }
}
