//! Both graphs with a single tag left in each, minimised together.
//!
//! Whatever the patterns have in common from some point to their end becomes the same nodes, so
//! the search stops once it is past their last difference. Often they become one graph altogether:
//! `(a)b+` and `a(b)+` do, if only the end of the match is followed.

use std::collections::VecDeque;

use super::pair::GraphPair;
use crate::automata::alphabet::Label;
use crate::automata::dfa::{Sparse, equivalent_states};
use crate::automata::ordered::{Backtracking, Kind, Node, NodeId, Nodes};
use crate::util::budget::{Bounded, Budget, cost};
use crate::util::intern::Lists;

/// What a node takes here, in the minimisation, and in the search.
const BYTES_PER_NODE: usize = 160;

pub(super) struct Projection {
    /// In the order in which a match prefers them, and with no `Goto`.
    pub(super) nodes: Vec<Node>,
    /// What each of the entries that were asked for has become.
    pub(super) entries: Vec<NodeId>,
    /// How deep atomic groups nest.
    pub(super) atomic_depth: usize,
}

impl Projection {
    /// Keeps what `entries` lead to, and of each operand's tags only those of its slot in `slots`.
    pub(super) fn new(
        pair: &GraphPair,
        entries: &[NodeId],
        slots: [u32; 2],
        budget: &mut Budget,
    ) -> Bounded<Projection> {
        budget.spend(cost::VISIT * pair.nodes.len());
        let mut nodes = pair.nodes.clone();
        for (at, node) in (0..).zip(nodes.iter_mut()) {
            let slot = slots[usize::from(at >= pair.operands[1].first)];
            node.kind = match node.kind {
                Kind::Tag(tag) if tag == slot => Kind::Tag(0),
                Kind::Backtracking(Backtracking::Unset { first, last })
                    if (first..=last).contains(&slot) =>
                {
                    Kind::Backtracking(Backtracking::Unset { first: 0, last: 0 })
                }
                Kind::Tag(_) | Kind::Backtracking(Backtracking::Unset { .. }) => Kind::Goto,
                kind => kind,
            };
        }
        Projection::reached(nodes, entries).minimised(budget)
    }

    /// The same with every tag, which is of use only to see whether the two become one graph.
    pub(super) fn with_all_tags(
        pair: &GraphPair,
        entries: &[NodeId],
        budget: &mut Budget,
    ) -> Bounded<Projection> {
        Projection::reached(pair.nodes.clone(), entries).minimised(budget)
    }

    /// The nodes that `entries` lead to, numbered depth first.
    fn reached(mut nodes: Nodes, entries: &[NodeId]) -> Projection {
        let mut numbers = vec![None; nodes.len()];
        let (mut order, mut atomic_depth) = (Vec::new(), 0);
        let entries: Vec<NodeId> = entries.iter().map(|&node| nodes.skip_gotos(node)).collect();
        let mut stack: Vec<(NodeId, usize)> = entries.iter().rev().map(|&node| (node, 0)).collect();
        while let Some((at, depth)) = stack.pop() {
            if numbers[at as usize].is_some() {
                continue;
            }
            numbers[at as usize] = Some(order.len() as NodeId);
            let mut node = nodes[at as usize].relinked(|target| nodes.skip_gotos(target));
            let depth = match node.kind {
                Kind::Backtracking(Backtracking::AtomicStart) => depth + 1,
                Kind::Backtracking(Backtracking::AtomicEnd) => depth - 1,
                _ => depth,
            };
            atomic_depth = atomic_depth.max(depth);
            let next = (node.next != Node::LOOSE).then_some((node.next, depth));
            match node.kind {
                Kind::Backtracking(Backtracking::Around { body, .. }) => {
                    stack.extend(next.into_iter().chain([(body, 0)]));
                }
                _ => stack.extend(node.branch_mut().map(|to| (*to, depth)).into_iter().chain(next)),
            }
            order.push(node);
        }
        let number = |node: NodeId| numbers[node as usize].expect("a node that was reached");
        Projection {
            nodes: order.into_iter().map(|node| node.relinked(number)).collect(),
            entries: entries.into_iter().map(number).collect(),
            atomic_depth,
        }
    }

    /// A graph is a DFA over two letters, "next" and "branch", whose outcomes are its kinds.
    fn minimised(self, budget: &mut Budget) -> Bounded<Projection> {
        budget.spend(cost::ALLOCATE * self.nodes.len());
        budget.hold(BYTES_PER_NODE * self.nodes.len());
        budget.check()?;
        let (mut dfa, mut kinds) = (Sparse::default(), Lists::new());
        for node in &self.nodes {
            dfa.outcomes.push(1 + kinds.intern(&signature(node.kind), budget));
            dfa.starts.push(dfa.edges.len() as u32);
            dfa.edges
                .extend([1, 2].map(|mask| Label { word: 0, mask }).into_iter().zip(node.targets()));
        }
        dfa.starts.push(dfa.edges.len() as u32);
        let blocks = equivalent_states(&dfa, budget)?;

        let (mut numbers, mut kept) = (vec![Node::LOOSE; blocks.len() + 1], Vec::new());
        for (&block, &node) in blocks.iter().zip(&self.nodes) {
            if numbers[block as usize] == Node::LOOSE {
                numbers[block as usize] = kept.len() as NodeId;
                kept.push(node);
            }
        }
        let number = |node: NodeId| numbers[blocks[node as usize] as usize];
        Ok(Projection {
            nodes: kept.into_iter().map(|node| node.relinked(number)).collect(),
            entries: self.entries.into_iter().map(number).collect(),
            ..self
        })
    }

    /// The same graph with `to` in the place of `from`.
    pub(super) fn redirected(
        &self,
        from: NodeId,
        to: NodeId,
        budget: &mut Budget,
    ) -> Bounded<Projection> {
        let mut nodes = Nodes::from(self.nodes.clone());
        nodes[from as usize] = Node { kind: Kind::Goto, next: to };
        Projection::reached(nodes, &self.entries).minimised(budget)
    }

    /// For each node, the fewest steps on a path to one of which `is_goal` holds.
    pub(super) fn distances_to(&self, is_goal: fn(Kind) -> bool) -> Vec<Option<u32>> {
        let mut distances = vec![None; self.nodes.len()];
        let goals = (0..).zip(&self.nodes).filter(|(_, node)| is_goal(node.kind));
        let mut queue: VecDeque<(NodeId, u32)> = goals.map(|(goal, _)| (goal, 0)).collect();
        // Each edge as its target and its source.
        let mut edges = Vec::new();
        for (source, node) in (0..).zip(&self.nodes).filter(|_| !queue.is_empty()) {
            edges.extend(node.targets().map(|target| (target, source)));
        }
        edges.sort_unstable();
        while let Some((target, distance)) = queue.pop_front() {
            if distances[target as usize].is_some() {
                continue;
            }
            distances[target as usize] = Some(distance);
            let first = edges.partition_point(|edge| edge.0 < target);
            for &(_, source) in edges[first..].iter().take_while(|edge| edge.0 == target) {
                match self.nodes[source as usize].kind {
                    Kind::Step(_) => queue.push_back((source, distance + 1)),
                    _ => queue.push_front((source, distance)),
                }
            }
        }
        distances
    }

    /// For each node, whether it leads to one of which `is_goal` holds, or is one.
    pub(super) fn leading_to(&self, is_goal: fn(Kind) -> bool) -> Vec<bool> {
        self.distances_to(is_goal).iter().map(Option::is_some).collect()
    }
}

/// All of a kind but the nodes that it leads to.
fn signature(kind: Kind) -> [u32; 3] {
    use Backtracking::*;
    match kind {
        Kind::Step(set) => [0, set, 0],
        Kind::Look(contexts) => [1, contexts as u32, (contexts >> 32) as u32],
        Kind::Tag(slot) => [2, slot, 0],
        Kind::Goto => [3, 0, 0],
        Kind::Split(_) => [4, 0, 0],
        Kind::Accept => [5, 0, 0],
        Kind::Backtracking(StepBack(set)) => [6, set, 0],
        Kind::Backtracking(Around { negated, .. }) => [7, negated.into(), 0],
        Kind::Backtracking(AtomicStart) => [8, 0, 0],
        Kind::Backtracking(AtomicEnd) => [9, 0, 0],
        Kind::Backtracking(RoundStart) => [10, 0, 0],
        Kind::Backtracking(RoundEnd { .. }) => [11, 0, 0],
        Kind::Backtracking(Unset { first, last }) => [12, first, last],
    }
}
