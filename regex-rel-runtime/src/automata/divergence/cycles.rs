//! Unfolds the loops that can go round on nothing, for the engines that stop a path when it comes
//! back to a node.
//!
//! What such an engine tries between two characters is a depth-first search, so each place where a
//! character may have led gets a copy of its search tree. After the `a` of `(?:a|)+b`, that is "`a`,
//! or else `b`": the empty round comes back to the loop's choice, and is cut off.

use crate::automata::ordered::{Graph, Kind, Node, NodeId, Nodes};
use crate::layout::regex::SIDES;
use crate::util::budget::{Bounded, Budget, cost};

/// The nodes of a graph that has no backtracking and matches as `graph` does, and its entry.
/// The last node is still the `Accept`.
pub(super) fn unfold(graph: &Graph, budget: &mut Budget) -> Bounded<(Nodes, NodeId)> {
    let mut unfolding = Unfolding {
        old: &graph.nodes,
        new: Nodes::default(),
        roots: vec![None; graph.nodes.len()],
        pending: Vec::new(),
        visits: vec![0; graph.nodes.len()],
        searches: 0,
    };
    let fail = unfolding.new.add(Kind::FAIL, Node::LOOSE);
    let accept = unfolding.new.add(Kind::Goto, Node::LOOSE);
    let entry = unfolding.root(graph.entry);
    let cases = cases(graph);
    while let Some((old, new)) = unfolding.pending.pop() {
        let mut rest = fail;
        for &contexts in &cases {
            let tree = unfolding.search(old, contexts, [fail, accept], budget)?;
            rest = match cases.len() {
                1 => tree,
                _ => {
                    let case = unfolding.new.add(Kind::Look(contexts), tree);
                    unfolding.new.add(Kind::Split(rest), case)
                }
            };
        }
        unfolding.new.link(new, rest);
    }
    let last = unfolding.new.add(Kind::Accept, Node::LOOSE);
    unfolding.new.link(accept, last);
    Ok((unfolding.new, entry))
}

/// The sets of contexts that no assertion of `graph` tells apart.
fn cases(graph: &Graph) -> Vec<u64> {
    let mut cases = vec![(1 << (SIDES * SIDES)) - 1];
    for &(_, holds) in &graph.looks {
        cases = cases.iter().flat_map(|case| [case & holds, case & !holds]).collect();
        cases.retain(|&case| case != 0);
    }
    cases
}

struct Unfolding<'a> {
    old: &'a [Node],
    new: Nodes,
    /// The copy of each node that a character leads to.
    roots: Vec<Option<NodeId>>,
    /// The roots that are still loose, each after its original.
    pending: Vec<(NodeId, NodeId)>,
    /// The last search that came to each node.
    visits: Vec<usize>,
    searches: usize,
}

impl Unfolding<'_> {
    fn root(&mut self, old: NodeId) -> NodeId {
        *self.roots[old as usize].get_or_insert_with(|| {
            let new = self.new.add(Kind::Goto, Node::LOOSE);
            self.pending.push((old, new));
            new
        })
    }

    /// Copies what a search from `root` visits in `contexts`.
    fn search(
        &mut self,
        root: NodeId,
        contexts: u64,
        [fail, accept]: [NodeId; 2],
        budget: &mut Budget,
    ) -> Bounded<NodeId> {
        self.searches += 1;
        let tree = self.new.add(Kind::Goto, fail);
        // Each original comes with the copy whose `next` is to lead to it.
        let mut stack = vec![(root, tree)];
        while let Some((old, parent)) = stack.pop() {
            budget.spend(cost::VISIT);
            budget.hold(2 * size_of::<Node>());
            budget.check()?;
            if std::mem::replace(&mut self.visits[old as usize], self.searches) == self.searches {
                continue;
            }
            let Node { kind, next } = self.old[old as usize];
            let copy = match kind {
                Kind::Look(holds) if holds & contexts == 0 => continue,
                Kind::Look(_) | Kind::Goto => {
                    stack.push((next, parent));
                    continue;
                }
                Kind::Accept => accept,
                Kind::Step(_) => {
                    let next = self.root(next);
                    self.new.add(kind, next)
                }
                Kind::Tag(_) => {
                    let copy = self.new.add(kind, fail);
                    stack.push((next, copy));
                    copy
                }
                Kind::Split(other) => {
                    let second = self.new.add(Kind::Goto, fail);
                    let copy = self.new.add(Kind::Split(second), fail);
                    stack.extend([(other, second), (next, copy)]);
                    copy
                }
                Kind::Backtracking(_) => {
                    unreachable!("an engine that backtracks checks its rounds")
                }
            };
            self.new.link(parent, copy);
        }
        Ok(tree)
    }
}
