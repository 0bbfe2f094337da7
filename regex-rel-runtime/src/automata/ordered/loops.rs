//! Builds a count by writing its rounds out: `x{2,3}` is `xx(?:x)?`, and `x{2,}` is `xx+`.
//!
//! A round that can be empty gets what its engine does about that. A backtracking engine checks
//! the round. The `regex` crate and Go only stop a path that comes back to a node. Which groups
//! that leaves set depends on where the choices are, so they are exactly where those two have them.

use super::node::{Backtracking, Fragment, Kind, Node, NodeId, Nodes};
use super::shape::Shape;
use crate::syntax::{EmptyRound, UNBOUNDED};
use crate::util::budget::{Bounded, Budget, cost};

pub(super) struct Loop {
    pub(super) min: u32,
    pub(super) max: u32,
    pub(super) lazy: bool,
    pub(super) empty_round: EmptyRound,
}

impl Loop {
    /// Repeats `body`, which has the last of `nodes` and the shape `shape`. `max` is not zero.
    pub(super) fn build(
        &self,
        nodes: &mut Nodes,
        body: Fragment,
        shape: Shape,
        budget: &mut Budget,
    ) -> Bounded<Fragment> {
        let is_endless = self.max == UNBOUNDED;
        let first_checked = self.first_checked().filter(|_| shape.chars.min == 0);
        let rounds = match is_endless {
            true => self.min.max(first_checked.unwrap_or(0) + 1),
            false => self.max,
        };
        let size = write_out(nodes, body.first, rounds, budget)?;
        let exit = nodes.add(Kind::Goto, Node::LOOSE);
        let choose = |nodes: &mut Nodes, again: NodeId| match self.lazy {
            true => nodes.add(Kind::Split(again), exit),
            false => nodes.add(Kind::Split(exit), again),
        };
        let if_empty = match self.empty_round {
            EmptyRound::Fails => nodes.add(Kind::FAIL, exit),
            _ => exit,
        };

        let mut entry = exit;
        for round in (0..rounds).rev() {
            let (mut start, mut end) = (body.entry + round * size, body.exit + round * size);
            let is_loop = is_endless && round == rounds - 1;
            if first_checked.is_some_and(|first| round >= first) && (is_loop || entry != if_empty) {
                start = nodes.add(Kind::Backtracking(Backtracking::RoundStart), start);
                let check = Kind::Backtracking(Backtracking::RoundEnd { if_empty });
                let check = nodes.add(check, Node::LOOSE);
                nodes.link(std::mem::replace(&mut end, check), check);
            }
            let after = if is_loop { choose(nodes, start) } else { entry };
            nodes.link(end, after);
            entry = match () {
                _ if round < self.min => start,
                _ if is_loop && shape.always_reads() => after,
                // So an `x*` whose `x` can be empty is `(?:x+)?`.
                _ => choose(nodes, start),
            };
        }
        Ok(Fragment { first: body.first, entry, exit })
    }

    /// The round from which on the engine checks for an empty one, counting from zero.
    fn first_checked(&self) -> Option<u32> {
        match self.empty_round {
            EmptyRound::NoRevisit => None,
            EmptyRound::Fails | EmptyRound::EndsOptional => Some(self.min),
            EmptyRound::EndsEndless => (self.max == UNBOUNDED).then(|| self.min.saturating_sub(1)),
            EmptyRound::EndsAny => Some(0),
        }
    }
}

/// Makes the nodes from `first` on into so many copies, and gives the size of one.
fn write_out(nodes: &mut Nodes, first: NodeId, copies: u32, budget: &mut Budget) -> Bounded<u32> {
    let original = first as usize..nodes.len();
    let (size, added) = (original.len() as u32, copies as usize - 1);
    // The cap is far over any limit, and keeps the charges from overflowing.
    let charged = added.saturating_mul(original.len() + 1).min(usize::MAX >> 8);
    budget.spend(cost::VISIT * charged);
    budget.hold(size_of::<Node>() * charged);
    budget.check()?;
    for copy in 1..copies {
        for node in original.clone() {
            let node = nodes[node].relinked(|target| target + copy * size);
            nodes.push(node);
        }
    }
    Ok(size)
}
