//! The subset construction.
//!
//! An assertion is an ε-edge that depends on the characters around it. So a set that has one also
//! remembers what came before, and follows it only when the next character is known.

use std::collections::{BTreeMap, HashMap};

use regex_rel_runtime::__private::{Side, SyntaxTree};
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::Allowance;
use super::automaton::{Automaton, Flavour, State};
use super::symbol::Symbol;
use crate::args::Reading;
use crate::report::Report;

/// The classes of characters that `pattern` cannot tell apart, the most readable first.
pub fn classes(pattern: &SyntaxTree, reading: &Reading) -> Result<Vec<ClassUnicode>, Report> {
    let starts = regex_rel_runtime::__private::character_classes(pattern, reading.options());
    let starts: Vec<_> = starts?
        .into_iter()
        .filter_map(|(start, class)| Some((char::from_u32(start)?, class)))
        .collect();
    let mut ranges = BTreeMap::<u32, Vec<_>>::new();
    for (at, &(start, class)) in starts.iter().enumerate() {
        let last = starts.get(at + 1).and_then(|&(next, _)| (start..next).next_back());
        ranges
            .entry(class)
            .or_default()
            .push(ClassUnicodeRange::new(start, last.unwrap_or(char::MAX)));
    }
    Ok(ranges.into_values().map(ClassUnicode::new).collect())
}

pub fn subsets(
    nfa: &Automaton,
    classes: &[ClassUnicode],
    allowance: &mut Allowance,
) -> Result<Automaton, Report> {
    let representatives = representatives(nfa);
    let settle = |seeds: Vec<usize>, before: Side| {
        let set = nfa.closure(seeds, None);
        let looks = set
            .iter()
            .flat_map(|&state| &nfa.states[state].edges)
            .any(|(s, _)| matches!(s, Symbol::Look(_)));
        (set, if looks { representatives[before as usize] } else { Side::Other })
    };
    let mut keys = vec![settle(vec![0], Side::Edge)];
    let (mut numbers, mut states) = (HashMap::from([(keys[0].clone(), 0)]), Vec::new());
    while let Some((set, before)) = keys.get(states.len()).cloned() {
        let ready = Side::ALL.map(|after| nfa.closure(set.clone(), Some((before, after))));
        let mut targets = BTreeMap::<usize, Vec<ClassUnicodeRange>>::new();
        for class in classes {
            let sample = class.ranges()[0].start();
            let sources = &ready[Side::of(sample) as usize];
            let edges = sources.iter().flat_map(|&state| &nfa.states[state].edges);
            let seeds: Vec<_> =
                edges.filter(|(symbol, _)| symbol.reads(sample)).map(|&(_, to)| to).collect();
            allowance.spend(sources.len())?;
            if !seeds.is_empty() {
                let key = settle(seeds, Side::of(sample));
                allowance.spend(key.0.len() + class.ranges().len())?;
                let number = *numbers.entry(key.clone()).or_insert(keys.len());
                keys.extend((number == keys.len()).then_some(key));
                targets.entry(number).or_default().extend(class.iter());
            }
        }
        allowance.spend(ready.iter().map(Vec::len).sum())?;
        allowance.admit(keys.len())?;
        let accepting = ready[Side::Edge as usize].iter().any(|&state| nfa.states[state].accepting);
        let edges = targets.into_iter().map(|(to, ranges)| (Symbol::set(ranges), to));
        states.push(State {
            accepting,
            edges: edges.collect(),
            set,
            after: Some(before).filter(|&side| side != Side::Other),
        });
    }
    Ok(Automaton { flavour: Flavour::Subsets, states })
}

impl Automaton {
    /// The states that ε-edges reach, and those of assertions too if the sides around are known.
    fn closure(&self, mut pending: Vec<usize>, around: Option<(Side, Side)>) -> Vec<usize> {
        let (mut set, mut is_member) = (Vec::new(), vec![false; self.states.len()]);
        let is_free = |symbol: &Symbol| match symbol {
            Symbol::Empty => true,
            Symbol::Look(look) => around.is_some_and(|(before, after)| look.holds(before, after)),
            Symbol::Set(_) => false,
        };
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut is_member[state], true) {
                set.push(state);
                pending.extend(
                    self.states[state].edges.iter().filter(|(s, _)| is_free(s)).map(|&(_, to)| to),
                );
            }
        }
        set.sort_unstable();
        set
    }
}

/// For each side, the one that stands for all which the NFA's assertions take alike before them.
fn representatives(nfa: &Automaton) -> [Side; 6] {
    let edges = nfa.states.iter().flat_map(|state| &state.edges);
    let looks: Vec<_> = edges
        .filter_map(|(s, _)| if let Symbol::Look(look) = s { Some(look) } else { None })
        .collect();
    let alike = |a, b| {
        looks
            .iter()
            .all(|look| Side::ALL.iter().all(|&after| look.holds(a, after) == look.holds(b, after)))
    };
    Side::ALL.map(|side| {
        [Side::Other].into_iter().chain(Side::ALL).find(|&other| alike(side, other)).unwrap_or(side)
    })
}
