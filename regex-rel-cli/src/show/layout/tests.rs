//! Pictures, measured by brute force.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use regex_rel_runtime::{Language, Syntax};

use super::*;
use crate::show::labels::Labeller;
use crate::show::stages::{Allowance, Automaton};
use crate::show::view::{Edge, View};

fn minimal(pattern: &str) -> Graph {
    let dfa = Language::parse(pattern, Syntax::Rust).unwrap().dfa().unwrap();
    Automaton::minimal(&dfa, &mut Allowance::new(1)).unwrap().graph(&Labeller::new(pattern))
}

/// Nothing further from a label than this can be taken for its edge.
const FAR: f64 = 30.0;

/// The first thing that a reader could take amiss.
fn flaw(graph: &Graph, picture: &Picture) -> Option<String> {
    let curves: Vec<_> = picture.edges.iter().map(|curve| curve.points(2.0)).collect();
    let bounds: Vec<_> = curves.iter().map(|points| Rect::around(points.clone())).collect();
    let name = |edge: usize| format!("{} -> {}", graph.edges[edge].from, graph.edges[edge].to);
    let gap = |place: Rect, edge: usize| {
        let points = if place.gap(bounds[edge]) > FAR { &[] } else { &curves[edge][..] };
        points.iter().map(|&point| place.gap(Rect::at(point))).fold(FAR, f64::min)
    };
    for (own, &label) in picture.labels.iter().enumerate() {
        let (edge, to_own) = (&graph.edges[own], gap(label, own));
        let others = || (0..curves.len()).filter(|&other| other != own);
        if to_own == 0.0 || others().any(|other| gap(label, other) < (2.0 * to_own).max(8.0)) {
            return Some(format!("the label of {} is ambiguous", name(own)));
        }
        let mut solids = others().map(|other| &picture.labels[other]).chain(&picture.nodes);
        if solids.any(|&solid| solid.gap(label) == 0.0) {
            return Some(format!("the label of {} touches another or a state", name(own)));
        }
        let ends = |edge: usize| [curves[edge][0], curves[edge][curves[edge].len() - 1]];
        let meets =
            |other| ends(own).iter().any(|&a| ends(other).iter().any(|&b| (a - b).length() < 6.0));
        if let Some(other) = others().find(|&other| meets(other)) {
            return Some(format!("{} merges with {}", name(own), name(other)));
        }
        for (at, node) in picture.nodes.iter().enumerate() {
            let depth = |point: Point| node.size.x / 2.0 - (point - node.centre).length();
            let is_attached = |end: usize, state| at != state || depth(ends(own)[end]).abs() < 0.1;
            if curves[own].iter().any(|&point| depth(point) > 0.1) {
                return Some(format!("{} runs through state {at}", name(own)));
            } else if !is_attached(0, edge.from) || !is_attached(1, edge.to) {
                return Some(format!("{} misses state {at}", name(own)));
            }
        }
    }
    None
}

/// Automata of up to a dozen states, all reachable, with labels of several widths.
fn automata() -> impl Strategy<Value = Graph> {
    const LABELS: [&str; 5] = ["a", "b", "0", "[ab]", r"[\w\-.]"];
    let parts = (1..=12usize, 1..=5usize).prop_flat_map(|(states, letters)| {
        prop::collection::vec(prop::collection::vec((0..states, 0..LABELS.len()), letters), states)
    });
    parts.prop_map(|rows| {
        let node = |at: usize| Node { lines: vec![at.to_string()], shape: Shape::State };
        let mut edges = std::collections::BTreeMap::new();
        for (from, row) in rows.iter().enumerate() {
            edges.extend(row.iter().map(|&(to, label)| ((from, to), label)));
            edges.extend((from > 0).then(|| ((row[0].0 % from, from), 0)));
        }
        let edge = |((from, to), label): (_, usize)| Edge { from, to, label: LABELS[label].into() };
        let (nodes, edges) = ((0..rows.len()).map(node), edges.into_iter().map(edge));
        Graph { nodes: nodes.collect(), edges: edges.collect(), is_automaton: true }
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: Config::default().cases / 4, ..Config::default() })]

    // The search for better layers is slow, and a picture must be clear whatever it finds.
    #[test]
    fn no_small_automaton_is_ambiguous(graph in automata()) {
        prop_assert_eq!(flaw(&graph, &automaton(&graph, &Layers::new(&graph))), None);
    }
}

#[test]
fn the_classics_are_clear_and_have_no_crossing() {
    for pattern in
        ["(a|b)*abb", "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*", "(0|1(01*0)*1)*", "(a|b)*a(a|b)(a|b)"]
    {
        let graph = minimal(pattern);
        let layers = Layers::new(&graph).improved(&graph);
        let flaw = flaw(&graph, &automaton(&graph, &layers));
        assert_eq!((layers.crossings(), flaw), (0, None), "{pattern}");
    }
}

#[test]
fn a_dozen_states_that_all_join_are_clear() {
    let node = |at: usize| Node { lines: vec![at.to_string()], shape: Shape::State };
    let edge = |at: usize| Edge { from: at / 12, to: at % 12, label: "a".into() };
    let (nodes, edges) = ((0..12).map(node).collect(), (0..144).map(edge).collect());
    let graph = Graph { nodes, edges, is_automaton: true };
    assert_eq!(flaw(&graph, &picture(&graph, 1).unwrap()), None);
}
