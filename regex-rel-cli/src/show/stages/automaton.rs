//! An automaton as it is shown: the NFA, the subset DFA or the minimal DFA.

use std::collections::BTreeMap;

use regex_rel_runtime::__private::Side;
use regex_rel_runtime::Dfa;
use regex_syntax::hir::ClassUnicodeRange;
use serde_json::{Value, json};

use super::Allowance;
use super::columns::columns;
use super::symbol::{Symbol, Symbols};
use crate::report::Report;
use crate::show::labels::Labeller;
use crate::show::view::{Edge, Graph, Node, Shape, Table, View, braces};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flavour {
    Nfa,
    Subsets,
    Minimal,
}

pub struct State {
    pub accepting: bool,
    pub edges: Vec<(Symbol, usize)>,
    /// In the subset DFA, the NFA's states, and what came before if an assertion needs to know.
    pub set: Vec<usize>,
    pub after: Option<Side>,
}

impl State {
    pub fn new(accepting: bool) -> State {
        State { accepting, edges: Vec::new(), set: Vec::new(), after: None }
    }

    fn context(&self) -> Option<&'static str> {
        self.after.map(|side| match side {
            Side::Edge => "at the start",
            Side::LineFeed => r"after \n",
            Side::CarriageReturn => r"after \r",
            Side::AsciiWord => r"after \w",
            Side::WideWord => r"after a non-ASCII \w",
            Side::Other => "after any other",
        })
    }
}

/// It starts in its first state, and rejects where it has no edge.
pub struct Automaton {
    pub flavour: Flavour,
    pub states: Vec<State>,
}

impl Automaton {
    /// The engine's DFA without its dead state, unless that is all it has.
    pub fn minimal(dfa: &Dfa, allowance: &mut Allowance) -> Result<Automaton, Report> {
        allowance.admit(dfa.states().len())?;
        let shown: Vec<_> =
            dfa.states().filter(|&state| state == dfa.start() || !dfa.is_dead(state)).collect();
        let mut states = Vec::new();
        for &state in &shown {
            let mut targets = BTreeMap::<usize, Vec<_>>::new();
            for (range, target) in dfa.transitions(state) {
                allowance.spend(1)?;
                if let (false, Ok(target)) = (dfa.is_dead(target), shown.binary_search(&target)) {
                    targets
                        .entry(target)
                        .or_default()
                        .push(ClassUnicodeRange::new(*range.start(), *range.end()));
                }
            }
            let edges = targets.into_iter().map(|(to, ranges)| (Symbol::set(ranges), to));
            states.push(State { edges: edges.collect(), ..State::new(dfa.is_accepting(state)) });
        }
        Ok(Automaton { flavour: Flavour::Minimal, states })
    }

    /// Subset states are lettered, to tell them from the numbers in their sets.
    fn name(&self, state: usize) -> String {
        if self.flavour != Flavour::Subsets {
            return state.to_string();
        }
        let digits = std::iter::successors(Some(state), |rest| (rest / 26).checked_sub(1));
        let letters: Vec<_> = digits.map(|digit| char::from(b'A' + (digit % 26) as u8)).collect();
        letters.into_iter().rev().collect()
    }

    fn edges(&self) -> impl Iterator<Item = (usize, &Symbol, usize)> {
        let states = self.states.iter().enumerate();
        states.flat_map(|(from, state)| {
            state.edges.iter().map(move |(symbol, to)| (from, symbol, *to))
        })
    }
}

impl View for Automaton {
    fn tables(&self, labeller: &Labeller, allowance: &mut Allowance) -> Result<Vec<Table>, Report> {
        let columns = columns(self.edges().map(|(_, symbol, _)| symbol), allowance)?;
        allowance.spend(4 * columns.len() * self.states.len())?;
        let has_sets = self.flavour == Flavour::Subsets;
        let mut heading = vec![String::new(), "state".to_owned()];
        heading.extend(has_sets.then(|| "NFA states".to_owned()));
        heading.extend(columns.iter().map(|column| column.label(labeller)));

        let mut rows = vec![heading];
        for (at, state) in self.states.iter().enumerate() {
            let marks = [if at == 0 { "->" } else { "  " }, if state.accepting { "*" } else { "" }];
            let mut row = vec![marks.concat(), self.name(at)];
            row.extend(has_sets.then(|| {
                format!("{} {}", braces(&state.set), state.context().unwrap_or_default())
            }));
            row.extend(columns.iter().map(|column| {
                let takes = |symbol: &Symbol| match column {
                    Symbol::Set(set) => symbol.reads(set.ranges()[0].start()),
                    _ => symbol == column,
                };
                let targets: Vec<_> = state
                    .edges
                    .iter()
                    .filter(|(symbol, _)| takes(symbol))
                    .map(|&(_, to)| to)
                    .collect();
                match targets[..] {
                    [] => "-".to_owned(),
                    [only] if self.flavour != Flavour::Nfa => self.name(only),
                    _ => braces(&targets),
                }
            }));
            rows.push(row);
        }
        let footnote = match self.flavour {
            Flavour::Nfa => "-> start, * accepting",
            _ => "-> start, * accepting; a - or any other character leads to the dead state",
        };
        Ok(vec![Table { rows, footnote: Some(footnote) }])
    }

    fn graph(&self, labeller: &Labeller) -> Graph {
        let nodes = self.states.iter().enumerate().map(|(at, state)| {
            let set = (self.flavour == Flavour::Subsets).then(|| braces(&state.set));
            let lines =
                [self.name(at)].into_iter().chain(set).chain(state.context().map(String::from));
            Node {
                lines: lines.collect(),
                shape: if state.accepting { Shape::AcceptingState } else { Shape::State },
            }
        });
        let edges =
            self.edges().map(|(from, symbol, to)| Edge { from, to, label: symbol.label(labeller) });
        Graph { nodes: nodes.collect(), edges: edges.collect(), is_automaton: true }
    }

    fn json(&self, labeller: &Labeller) -> Value {
        let states = self.states.iter().enumerate().map(|(at, state)| {
            let mut object =
                json!({ "id": at, "name": self.name(at), "accepting": state.accepting });
            if self.flavour == Flavour::Subsets {
                object["set"] = json!(state.set);
                object["context"] = json!(state.context());
            }
            object
        });
        let mut symbols = Symbols::default();
        let edges = self.edges().map(|(from, symbol, to)| {
            json!({
                "from": from,
                "to": to,
                "label": symbol.label(labeller),
                "symbol": symbols.number(symbol),
            })
        });
        let (states, edges): (Vec<_>, Vec<_>) = (states.collect(), edges.collect());
        json!({ "start": 0, "states": states, "edges": edges, "symbols": symbols.to_json() })
    }
}
