//! Both graphs with a single tag left in each, minimised together.
//!
//! Whatever the patterns have in common from some point to their end becomes the same nodes, so
//! the search stops once it is past their last difference. Often they become one graph altogether:
//! `(a)b+` and `a(b)+` do, if only the end of the match is followed.

use super::pair::Pair;
use crate::automata::alphabet::Label;
use crate::automata::dfa::{Sparse, equivalent_states};
use crate::automata::ordered::{Backtracking, Kind, Node, NodeId};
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
        pair: &Pair,
        entries: &[NodeId],
        slots: [u32; 2],
        budget: &mut Budget,
    ) -> Bounded<Projection> {
        budget.spend(cost::VISIT * pair.nodes.len());
        let mut nodes = pair.nodes.to_vec();
        for (at, node) in (0..).zip(&mut nodes) {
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
        let reached = Projection::reached(nodes, entries);
        budget.hold(BYTES_PER_NODE * reached.nodes.len());
        reached.minimised(budget)
    }

    /// The nodes that `entries` lead to, numbered depth first.
    fn reached(mut nodes: Vec<Node>, entries: &[NodeId]) -> Projection {
        let mut numbers = vec![None; nodes.len()];
        let (mut order, mut atomic_depth) = (Vec::new(), 0);
        let entries: Vec<NodeId> =
            entries.iter().map(|&node| skip_gotos(&mut nodes, node)).collect();
        let mut stack: Vec<(NodeId, usize)> = entries.iter().rev().map(|&node| (node, 0)).collect();
        while let Some((at, depth)) = stack.pop() {
            if numbers[at as usize].is_some() {
                continue;
            }
            numbers[at as usize] = Some(order.len() as NodeId);
            let mut node = nodes[at as usize].relinked(|target| skip_gotos(&mut nodes, target));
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

    /// For each node, whether it leads to one of which `is_goal` holds, or is one.
    pub(super) fn leading_to(&self, is_goal: impl Fn(Kind) -> bool) -> Vec<bool> {
        let mut leads: Vec<bool> = self.nodes.iter().map(|node| is_goal(node.kind)).collect();
        let mut pending: Vec<NodeId> = (0..).zip(&leads).filter(|n| *n.1).map(|n| n.0).collect();
        if pending.is_empty() {
            return leads;
        }
        // Each edge as its target above its source.
        let mut edges = Vec::<u64>::with_capacity(2 * self.nodes.len());
        for (source, node) in (0..).zip(&self.nodes) {
            edges.extend(node.targets().map(|target| u64::from(target) << 32 | source));
        }
        edges.sort_unstable();
        while let Some(target) = pending.pop() {
            let first = edges.partition_point(|edge| edge >> 32 < target.into());
            for &edge in edges[first..].iter().take_while(|&edge| edge >> 32 == target.into()) {
                if !std::mem::replace(&mut leads[edge as u32 as usize], true) {
                    pending.push(edge as u32);
                }
            }
        }
        leads
    }
}

/// The first node from `start` on that is no `Goto`. Those on the way then lead straight to it.
fn skip_gotos(nodes: &mut [Node], start: NodeId) -> NodeId {
    let mut end = start;
    while let Node { kind: Kind::Goto, next } = nodes[end as usize] {
        end = next;
    }
    let mut at = start;
    while at != end {
        at = std::mem::replace(&mut nodes[at as usize].next, end);
    }
    end
}

/// All of a kind but the nodes that it leads to.
pub(super) fn signature(kind: Kind) -> [u32; 3] {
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
