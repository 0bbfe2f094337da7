//! Proves two graphs equal piece by piece, from their ends, where one search of the whole stalls.
//!
//! In `a.{0,99}b.{0,99}(?:x|xy)z` against `a.{0,99}b.{0,99}xy??z`, the gaps make too many states.
//! But the nodes just after them are soon proved equivalent. With those merged, the gaps are the
//! same nodes too. Checkers of circuits call this sweeping (Kuehlmann and Krohm, "Equivalence
//! checking using cuts and heaps", 1997).

use super::projection::Projection;
use super::search::Explorer;
use super::symbols::Symbols;
use crate::automata::ordered::{Backtracking, Kind, NodeId};
use crate::util::budget::{Bounded, Budget, cost};

/// How many nodes of the right are tried for one of the left, and the steps that each try gets.
const CANDIDATES: usize = 4;
const STEPS_PER_TRY: u64 = 300_000;

/// Merges equivalent nodes of `graph`, which has two entries, until it finds no more.
pub(super) fn sweep(graph: &mut Projection, symbols: &Symbols, budget: &mut Budget) -> Bounded<()> {
    while let Some([left, right]) =
        budget.scoped(|budget| equivalent_pair(graph, symbols, budget))?
    {
        *graph = budget.scoped(|budget| graph.redirected(left, right, budget))?;
    }
    Ok(())
}

/// A node that only the left leads to, and an equivalent one of the right, as late as can be found.
fn equivalent_pair(
    graph: &Projection,
    symbols: &Symbols,
    budget: &mut Budget,
) -> Bounded<Option<[NodeId; 2]>> {
    budget.spend(cost::SORT * graph.nodes.len());
    let mut is_seen = vec![false; graph.nodes.len()];
    let rights = outermost_nodes(graph, graph.entries[1], &mut is_seen);
    let lefts = outermost_nodes(graph, graph.entries[0], &mut is_seen);
    // Equivalent nodes are equally far from a match, unless an assertion is in the way.
    let distances = graph.distances_to(|kind| kind == Kind::Accept);
    let distance = |node: NodeId| distances[node as usize];
    let mut rights: Vec<_> =
        (0_u32..).zip(rights).map(|(rank, node)| (distance(node), rank, node)).collect();
    rights.sort_unstable();

    let mut search = Explorer::new(graph, symbols, budget);
    for left in lefts {
        let first = rights.partition_point(|right| right.0 < distance(left));
        for &(_, _, right) in
            rights[first..].iter().take(CANDIDATES).take_while(|right| right.0 == distance(left))
        {
            let reserve = budget.ration(STEPS_PER_TRY);
            let is_proved = search.are_equivalent([left, right], budget) == Ok(true);
            budget.restore(reserve);
            budget.check()?;
            if is_proved {
                return Ok(Some([left, right]));
            }
        }
    }
    Ok(None)
}

/// The nodes from `entry` on that are not seen yet, each after those that it leads to. It leaves
/// out those in an atomic group or a checked round, whose meaning depends on how they were reached.
fn outermost_nodes(graph: &Projection, entry: NodeId, is_seen: &mut [bool]) -> Vec<NodeId> {
    use Backtracking::*;
    enum Task {
        Enter { node: NodeId, depth: usize },
        Leave(NodeId),
    }
    let (mut order, mut tasks) = (Vec::new(), vec![Task::Enter { node: entry, depth: 0 }]);
    while let Some(task) = tasks.pop() {
        match task {
            Task::Leave(node) => order.push(node),
            Task::Enter { node, .. } if std::mem::replace(&mut is_seen[node as usize], true) => {}
            Task::Enter { node, depth } => {
                tasks.extend((depth == 0).then_some(Task::Leave(node)));
                let node = graph.nodes[node as usize];
                let depth = match node.kind {
                    Kind::Backtracking(AtomicStart | RoundStart) => depth + 1,
                    Kind::Backtracking(AtomicEnd | RoundEnd { .. }) => depth.saturating_sub(1),
                    _ => depth,
                };
                tasks.extend(node.targets().map(|node| Task::Enter { node, depth }));
            }
        }
    }
    order
}
