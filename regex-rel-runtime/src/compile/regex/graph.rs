//! Thompson's construction, with a preferred side to every choice.
//!
//! A loop whose body can be empty ends when a path comes back to a node that it has passed. Which
//! groups that leaves set depends on where the nodes are, so loops have exactly the choices that
//! the `regex` crate gives them.

use super::factor::Factoring;
use super::sets::{SetId, Sets};
use super::shape::Shape;
use crate::layout::regex::context;
use crate::syntax::{Look, Op, Side, SyntaxTree, UNBOUNDED};
use crate::util::budget::{Bounded, Budget, cost};

pub(super) type NodeId = u32;

/// The `next` of a node that has none yet.
pub(super) const LOOSE: NodeId = NodeId::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Reads a character.
    Step(SetId),
    /// Goes on only in these contexts.
    Look(u64),
    /// Sets a slot to the position.
    Tag(u32),
    Goto,
    /// Prefers `next` to this node.
    Split(NodeId),
    Accept,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) kind: Kind,
    pub(super) next: NodeId,
}

/// One of the parts that the whole pattern is a sequence of, if groups are ignored.
#[derive(Clone, Copy)]
pub(super) struct Part {
    /// Its nodes run from this one to the next part's.
    pub(super) first: NodeId,
    pub(super) entry: NodeId,
    pub(super) shape: Shape,
}

/// An operand. Its nodes and its parts run from its first to those of the next operand.
#[derive(Clone, Copy)]
struct Fragment {
    first: NodeId,
    first_part: usize,
    entry: NodeId,
    /// Its one loose node.
    exit: NodeId,
    shape: Shape,
}

pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
    pub(super) entry: NodeId,
    pub(super) shape: Shape,
    pub(super) parts: Vec<Part>,
    /// Each distinct assertion, with the contexts in which it holds.
    pub(super) looks: Vec<(Look, u64)>,
}

impl Graph {
    pub(super) fn new(
        pattern: &SyntaxTree,
        sets: &mut Sets,
        budget: &mut Budget,
    ) -> Bounded<Graph> {
        let (nodes, parts, looks) = Default::default();
        let mut graph = Graph { nodes, entry: 0, shape: Shape::EMPTY, parts, looks };
        let (mut stack, mut factoring) = (Vec::<Fragment>::new(), Factoring::new(sets));
        for &op in &pattern.ops {
            let base = stack.len() - op.arity();
            let operands = &stack[base..];
            let fragment = match op {
                Op::Empty => graph.leaf(Kind::Goto, Shape::EMPTY),
                Op::Char(c) => graph.leaf(Kind::Step(sets.of_char(c, budget)), Shape::of_char(c)),
                Op::Set(set) => {
                    let set = &pattern.sets[set as usize];
                    graph.leaf(Kind::Step(sets.of_set(set, budget)), Shape::of_set(set))
                }
                Op::Look(look) => {
                    let contexts = graph.contexts(look);
                    graph.leaf(Kind::Look(contexts), Shape::EMPTY)
                }
                Op::Concat(_) => graph.concat(operands),
                Op::Alternate(_) => {
                    let (mut whole, entries) = graph.join(operands);
                    whole.entry = factoring.choice(&mut graph, entries, sets, budget)?;
                    graph.one_part(whole)
                }
                Op::Repeat { min, max, lazy } => {
                    let whole = graph.repeat(operands[0], min, max, lazy, budget)?;
                    graph.one_part(whole)
                }
                Op::Capture(group) => graph.capture(operands[0], group),
                Op::Around(_) => unreachable!("a pattern with look-around is refused"),
            };
            stack.truncate(base);
            stack.push(fragment);
            budget.spend(cost::VISIT);
            budget.check()?;
        }
        let accept = graph.push(Kind::Accept, LOOSE);
        graph.link(stack[0].exit, accept);
        Ok(Graph { entry: stack[0].entry, shape: stack[0].shape, ..graph })
    }

    #[inline(always)]
    pub(super) fn push(&mut self, kind: Kind, next: NodeId) -> NodeId {
        self.nodes.push(Node { kind, next });
        self.nodes.len() as NodeId - 1
    }

    #[inline(always)]
    pub(super) fn link(&mut self, loose: NodeId, next: NodeId) {
        self.nodes[loose as usize].next = next;
    }

    fn contexts(&mut self, look: Look) -> u64 {
        if let Some(&(_, contexts)) = self.looks.iter().find(|(known, _)| *known == look) {
            return contexts;
        }
        let mut contexts = 0;
        for before in Side::ALL {
            contexts |= context(before as usize, 0) * u64::from(look.allowed_after(before));
        }
        self.looks.push((look, contexts));
        contexts
    }

    fn leaf(&mut self, kind: Kind, shape: Shape) -> Fragment {
        let (node, first_part) = (self.push(kind, LOOSE), self.parts.len());
        self.one_part(Fragment { first: node, first_part, entry: node, exit: node, shape })
    }

    fn one_part(&mut self, fragment: Fragment) -> Fragment {
        let Fragment { first, first_part, entry, shape, .. } = fragment;
        self.parts.truncate(first_part);
        self.parts.push(Part { first, entry, shape });
        fragment
    }

    fn concat(&mut self, operands: &[Fragment]) -> Fragment {
        let mut whole = operands[0];
        for next in &operands[1..] {
            self.link(whole.exit, next.entry);
            (whole.exit, whole.shape) = (next.exit, whole.shape.then(next.shape));
        }
        whole
    }

    /// Gives alternatives one exit. The choice between their entries is left to be made.
    fn join(&mut self, operands: &[Fragment]) -> (Fragment, Vec<NodeId>) {
        let mut whole = Fragment { exit: self.push(Kind::Goto, LOOSE), ..operands[0] };
        let mut entries = Vec::with_capacity(operands.len());
        for operand in operands {
            self.link(operand.exit, whole.exit);
            whole.shape = whole.shape.or(operand.shape);
            entries.push(operand.entry);
        }
        (whole, entries)
    }

    fn capture(&mut self, body: Fragment, group: u32) -> Fragment {
        let entry = self.push(Kind::Tag(2 * group - 2), body.entry);
        let exit = self.push(Kind::Tag(2 * group - 1), LOOSE);
        self.link(body.exit, exit);
        Fragment { entry, exit, shape: body.shape.captured(), ..body }
    }

    fn repeat(
        &mut self,
        body: Fragment,
        min: u32,
        max: u32,
        lazy: bool,
        budget: &mut Budget,
    ) -> Bounded<Fragment> {
        let (min, max) =
            if body.shape.never_reads() { (min.min(1), max.min(1)) } else { (min, max) };
        if max == 0 {
            self.nodes.truncate(body.first as usize);
            let node = self.push(Kind::Goto, LOOSE);
            return Ok(Fragment { entry: node, exit: node, shape: Shape::EMPTY, ..body });
        }
        let rounds = if max == UNBOUNDED { min.max(1) } else { max };
        let size = self.write_out(body.first, rounds, budget)?;
        let exit = self.push(Kind::Goto, LOOSE);
        let choose = |graph: &mut Graph, again: NodeId| match lazy {
            true => graph.push(Kind::Split(again), exit),
            false => graph.push(Kind::Split(exit), again),
        };

        let last_entry = body.entry + (rounds - 1) * size;
        let after_last = if max == UNBOUNDED { choose(self, last_entry) } else { exit };
        let mut entry = after_last;
        for round in (0..rounds).rev() {
            self.link(body.exit + round * size, entry);
            entry = match body.entry + round * size {
                required if round < min => required,
                _ if max == UNBOUNDED && body.shape.always_reads() => after_last,
                optional => choose(self, optional),
            };
        }
        Ok(Fragment { entry, exit, shape: body.shape.repeated(min, max), ..body })
    }

    /// Makes the nodes from `first` on into so many copies, and gives the size of one.
    fn write_out(&mut self, first: NodeId, copies: u32, budget: &mut Budget) -> Bounded<u32> {
        let original = first as usize..self.nodes.len();
        let (size, added) = (original.len() as u32, copies as usize - 1);
        // A copy may need a choice of its own. The cap is far over any limit, and cannot overflow.
        let nodes = added.saturating_mul(original.len() + 1).min(usize::MAX >> 8);
        budget.spend(cost::VISIT * nodes);
        budget.hold(size_of::<Node>() * nodes);
        budget.check()?;
        for copy in 1..copies {
            for node in original.clone() {
                let Node { kind, next } = self.nodes[node];
                let kind = match kind {
                    Kind::Split(other) => Kind::Split(other + copy * size),
                    _ => kind,
                };
                self.push(kind, next.saturating_add(copy * size));
            }
        }
        Ok(size)
    }
}
