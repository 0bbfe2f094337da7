//! Both constructions, determinised and minimised plainly, give the engine's own DFA.

use std::collections::HashMap;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use regex_rel_runtime::__private::syntax_tree;
use regex_rel_runtime::{Language, Syntax};

use super::automaton::{Flavour, State};
use super::symbol::Symbol;
use super::*;
use crate::args::Reading;

/// The NFA whose states are the start and the positions.
fn position_automaton(stage: &Positions) -> Automaton {
    let first = &stage.functions.last().unwrap().first;
    let sets = [first].into_iter().chain(stage.positions.iter().map(|(_, follow)| follow));
    let state = |next: &Vec<usize>| {
        let (marker, symbols): (Vec<usize>, _) =
            next.iter().partition(|&&to| to == stage.positions.len());
        let edges = symbols.into_iter().map(|to| (stage.positions[to - 1].0.clone(), to));
        State { edges: edges.collect(), ..State::new(!marker.is_empty()) }
    };
    Automaton { flavour: Flavour::Nfa, states: sets.map(state).collect() }
}

/// Whether each state accepts and where it goes on each sample, after Moore's minimisation and
/// breadth-first numbering.
fn canonical(dfa: &Automaton, samples: &[char]) -> Vec<(bool, Vec<usize>)> {
    let dead = dfa.states.len();
    let accepts = |state: usize| dfa.states.get(state).is_some_and(|state| state.accepting);
    let next = |state: usize, c| {
        let edges: &[(Symbol, usize)] = dfa.states.get(state).map_or(&[], |state| &state.edges);
        edges.iter().find(|(symbol, _)| symbol.reads(c)).map_or(dead, |&(_, to)| to)
    };
    let mut blocks = vec![0; dead + 1];
    loop {
        let mut firsts = HashMap::new();
        let key = |state| {
            (accepts(state), samples.iter().map(|&c| blocks[next(state, c)]).collect::<Vec<_>>())
        };
        let refined: Vec<_> =
            (0..=dead).map(|state| *firsts.entry(key(state)).or_insert(state)).collect();
        if std::mem::replace(&mut blocks, refined) == blocks {
            break;
        }
    }
    let (mut order, mut rows) = (vec![blocks[0]], Vec::new());
    while let Some(&state) = order.get(rows.len()) {
        let mut number = |block| {
            order.extend((!order.contains(&block)).then_some(block));
            order.iter().position(|&other| other == block).unwrap()
        };
        rows.push((
            accepts(state),
            samples.iter().map(|&c| number(blocks[next(state, c)])).collect(),
        ));
    }
    rows
}

fn patterns() -> impl Strategy<Value = String> {
    let leaves =
        &["a", "a", "b", "", "[^a]", r"\d", "[a&&b]", "^", "(?m:$)", "(?Rm:^)", r"\b", r"(?-u:\B)"]
            [..];
    let counts = &["*", "+", "?", "{0}", "{1}", "{2}", "{0,2}", "{1,3}", "{2,}"][..];
    select(leaves).prop_map(String::from).prop_recursive(4, 12, 3, move |inner| {
        let several = prop::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            (several, select(&["", "|"][..]))
                .prop_map(|(parts, joint)| format!("(?:{})", parts.join(joint))),
            (inner, select(counts)).prop_map(|(body, count)| format!("(?:{body}){count}")),
        ]
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn both_constructions_determinise_to_the_canonical_dfa(text in patterns(), search: bool) {
        let (reading, allowance) = (&Reading { syntax: None, search, whole: false, alphabet: None, limit: 10, level: None }, &mut Allowance::new(10));
        let language = Language::parse_with(&text, Syntax::Rust, reading.options()).unwrap();
        let (pattern, dfa) = (syntax_tree(&language).unwrap(), language.dfa().unwrap());
        let classes = classes(pattern, reading).unwrap();
        let mut samples: Vec<char> = classes.iter().map(|class| class.ranges()[0].start()).collect();
        samples.sort_unstable();
        let row = |state| samples.iter().map(|&c| dfa.next_state(state, c).index()).collect();
        let expected: Vec<_> = dfa.states().map(|state| (dfa.is_accepting(state), row(state))).collect();

        let syntax_tree = Tree::new(pattern, search, allowance).unwrap();
        let nfas = [thompson(&syntax_tree), position_automaton(&Positions::new(syntax_tree, allowance).unwrap())];
        for nfa in nfas {
            prop_assert_eq!(&canonical(&subsets(&nfa, &classes, allowance).unwrap(), &samples), &expected);
        }
        prop_assert_eq!(&canonical(&Automaton::minimal(&dfa, allowance).unwrap(), &samples), &expected);
    }
}
