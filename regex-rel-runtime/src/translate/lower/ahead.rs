//! Removes look-ahead, by running the DFA of each body alongside what follows it.

use std::collections::HashMap;

use super::product::{IDLE, Watcher, add_path, multiply};
use crate::language::Language;
use crate::translate::automaton::Automaton;
use crate::translate::chars::Chars;
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::translate::tree::{Graph, Id, Node, Paths, STEPS_PER_NODE, Tree, Vertex};
use crate::util::options::{Mode, Options};

const BYTES_PER_DUTY: usize = 64;

/// An expression with the strings of `form` in its mode, and no look-ahead.
pub(super) fn remove(tree: &mut Tree, form: Form) -> Attempt<Id> {
    let mut duties = Duties::default();
    duties.state(tree, Vec::new());
    multiply(tree, &mut duties, form, &[IDLE])
}

/// One look-ahead that is not decided yet.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Duty {
    automaton: usize,
    state: u32,
    negated: bool,
}

/// A watcher whose state is the set of duties that the rest of the text must meet.
#[derive(Default)]
struct Duties {
    automata: Vec<Automaton>,
    by_body: HashMap<Id, usize>,
    sets: Vec<Vec<Duty>>,
    by_set: HashMap<Vec<Duty>, u32>,
}

impl Duties {
    /// The DFA of the strings that start with a match of `body`.
    fn automaton(&mut self, tree: &mut Tree, body: Id) -> Attempt<usize> {
        if let Some(&known) = self.by_body.get(&body) {
            return Ok(known);
        }
        let anchored = tree.concat(&[Id::START, body]);
        let options = Options::new().mode(Mode::Search).limit(tree.factor);
        let language = Language::from_tree("", tree.export(anchored)?, options);
        self.automata.push(Automaton::new(tree, &language)?);
        self.by_body.insert(body, self.automata.len() - 1);
        Ok(self.automata.len() - 1)
    }

    /// `duties` with one more, unless that can no longer be met.
    fn with(&self, mut duties: Vec<Duty>, duty: Duty) -> Option<Vec<Duty>> {
        match self.automata[duty.automaton].verdict(duty.state) {
            Some(matches) if matches == duty.negated => return None,
            Some(_) => {}
            None if duties.contains(&Duty { negated: !duty.negated, ..duty }) => return None,
            None => duties.push(duty),
        }
        Some(duties)
    }

    fn state(&mut self, tree: &mut Tree, mut duties: Vec<Duty>) -> u32 {
        duties.sort_unstable();
        duties.dedup();
        tree.budget.spend(STEPS_PER_NODE * (1 + duties.len()));
        *self.by_set.entry(duties).or_insert_with_key(|duties| {
            tree.budget.hold(BYTES_PER_DUTY * (1 + duties.len()));
            self.sets.push(duties.clone());
            self.sets.len() as u32 - 1
        })
    }
}

impl Watcher for Duties {
    fn ignores(&self, tree: &Tree, node: Id) -> bool {
        !tree.facts(node).looks_ahead
    }

    fn read(&mut self, tree: &mut Tree, state: u32, chars: &Chars) -> Attempt<Paths> {
        let mut parts = vec![(Vec::new(), chars.clone())];
        for &duty in &self.sets[state as usize] {
            let moves = self.automata[duty.automaton].moves(tree, duty.state);
            for (duties, chars) in std::mem::take(&mut parts) {
                for (state, taken) in &moves {
                    let ranges = chars.ranges().len() + taken.ranges().len();
                    tree.budget.spend(STEPS_PER_NODE + 4 * (ranges + duties.len()));
                    let shared = chars.intersection(taken);
                    if !shared.is_empty() {
                        let next = self.with(duties.clone(), Duty { state: *state, ..duty });
                        parts.extend(next.map(|next| (next, shared)));
                    }
                }
                tree.budget.check()?;
            }
        }
        let mut paths = Vec::new();
        for (duties, chars) in parts {
            let (state, set) = (self.state(tree, duties), tree.set(chars));
            add_path(tree, &mut paths, state, set)?;
        }
        Ok(paths)
    }

    fn pass(&mut self, tree: &mut Tree, state: u32, assertion: Id) -> Attempt<Option<(u32, Id)>> {
        Ok(match tree.node(assertion) {
            Node::Around { body, behind: false, negated } => {
                let automaton = self.automaton(tree, body)?;
                let duty = Duty { automaton, state: Automaton::START, negated };
                let duties = self.with(self.sets[state as usize].clone(), duty);
                duties.map(|duties| (self.state(tree, duties), Id::EMPTY))
            }
            _ if assertion == Id::KEPT_END => self.may_end(state).then_some((IDLE, assertion)),
            _ => Some((state, assertion)),
        })
    }

    fn may_end(&self, state: u32) -> bool {
        let is_met =
            |duty: &Duty| self.automata[duty.automaton].accepts(duty.state) != duty.negated;
        self.sets[state as usize].iter().all(is_met)
    }

    fn finish(&mut self, tree: &mut Tree, state: u32) -> Attempt<Id> {
        let graph = Graph::explore(tree, state, &mut |tree, state| {
            Ok(match state {
                IDLE => Vertex { moves: Vec::new(), exit: Some((IDLE, Id::EMPTY)) },
                _ => Vertex {
                    moves: self.read(tree, state, &Chars::all())?,
                    exit: self.may_end(state).then_some((IDLE, Id::KEPT_END)),
                },
            })
        })?;
        Ok(graph.paths(tree)?.first().map_or(Id::NOTHING, |&(_, strings)| strings))
    }
}
