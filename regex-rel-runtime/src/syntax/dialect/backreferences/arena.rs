//! The pattern as nodes that cases can share, and the way back to postfix order.

use std::rc::Rc;

use super::Backreference;
use crate::syntax::atomic::Atomic;
use crate::syntax::{CharSet, Lengths, Op, SyntaxTree};
use crate::util::budget::{Bounded, Budget, cost};

/// The bytes that a node keeps, and those of one operand, op or value of a group.
const BYTES_PER_NODE: usize = 96;
const BYTES_PER_ITEM: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct NodeId(u32);

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Op(Op),
    /// The atomic group or the reference with this index.
    Atomic(usize),
    Reference(usize),
}

#[derive(Clone)]
pub(super) struct Node {
    pub(super) kind: Kind,
    pub(super) operands: Rc<[NodeId]>,
    /// A reference counts as empty.
    pub(super) lengths: Lengths,
    /// It may have several matches at one position.
    pub(super) chooses: bool,
    /// It has a reference.
    pub(super) refers: bool,
    /// For a node of the pattern as it was read: how many ops there are up to its end, and the op
    /// of the last reference to a group in it.
    pub(super) end: usize,
    pub(super) last_use: Option<usize>,
}

pub(super) struct Arena<'a> {
    nodes: Vec<Node>,
    pattern: &'a mut SyntaxTree,
    pub(super) budget: &'a mut Budget,
}

impl<'a> Arena<'a> {
    /// The nodes of `pattern`, and its root. `last_use` gives the op of a group's last reference.
    pub(super) fn read(
        pattern: &'a mut SyntaxTree,
        atomics: &[Atomic],
        references: &[Backreference],
        last_use: impl Fn(u32) -> Option<usize>,
        budget: &'a mut Budget,
    ) -> (Arena<'a>, NodeId) {
        let ops = std::mem::take(&mut pattern.ops);
        let mut arena = Arena { nodes: Vec::new(), pattern, budget };
        let (mut atomics, mut references) =
            (atomics.iter().enumerate().peekable(), references.iter().enumerate().peekable());
        let mut values = Vec::new();
        for (at, op) in ops.into_iter().enumerate() {
            let reference = references.next_if(|(_, reference)| reference.op == at);
            let kind = reference.map_or(Kind::Op(op), |(index, _)| Kind::Reference(index));
            let mut id = arena.add(kind, values.split_off(values.len() - op.arity()));
            let node = &mut arena.nodes[id.0 as usize];
            node.end = at + 1;
            if let Op::Capture(group) = op {
                node.last_use = node.last_use.max(last_use(group));
            }
            while let Some((index, _)) = atomics.next_if(|(_, atomic)| atomic.end == at + 1) {
                id = arena.add(Kind::Atomic(index), vec![id]);
            }
            values.push(id);
        }
        (arena, values[0])
    }

    /// Makes `root` the pattern, and returns its atomic groups, which are copies of `atomics`.
    pub(super) fn write(&mut self, root: NodeId, atomics: &[Atomic]) -> Bounded<Vec<Atomic>> {
        let (mut copies, mut pending) = (Vec::new(), vec![(root, 0)]);
        while let Some((id, written)) = pending.pop() {
            self.charge(1)?;
            let node = &self.nodes[id.0 as usize];
            match (node.operands.get(written), node.kind) {
                (Some(&operand), _) => pending.extend([(id, written + 1), (operand, 0)]),
                (None, Kind::Op(op)) => self.pattern.ops.push(op),
                (None, Kind::Atomic(index)) => {
                    copies.push(Atomic {
                        end: self.pattern.ops.len(),
                        span: atomics[index].span.clone(),
                    });
                }
                (None, Kind::Reference(_)) => unreachable!("every reference has been replaced"),
            }
        }
        Ok(copies)
    }

    pub(super) fn charge(&mut self, items: usize) -> Bounded<()> {
        self.budget.spend(cost::VISIT * items);
        self.budget.hold(BYTES_PER_ITEM * items);
        self.budget.check()
    }

    pub(super) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    pub(super) fn char_set(&self, set: u32) -> &CharSet {
        &self.pattern.sets[set as usize]
    }

    pub(super) fn add(&mut self, kind: Kind, operands: Vec<NodeId>) -> NodeId {
        self.budget.spend(cost::ALLOCATE + cost::VISIT * operands.len());
        self.budget.hold(BYTES_PER_NODE + size_of_val(&operands[..]));
        let parts = || operands.iter().map(|&operand| self.node(operand));
        let (lengths, chooses) = match kind {
            Kind::Op(op) => {
                let chooses = match op {
                    Op::Alternate(_) => true,
                    Op::Repeat { min, max, .. } if min < max => true,
                    Op::Around(_) => false,
                    _ => parts().any(|part| part.chooses),
                };
                (Lengths::of(op, parts().map(|part| part.lengths)), chooses)
            }
            Kind::Atomic(_) => (self.node(operands[0]).lengths, false),
            Kind::Reference(_) => (Lengths::ZERO, false),
        };
        let node = Node {
            kind,
            lengths,
            chooses,
            refers: matches!(kind, Kind::Reference(_)) || parts().any(|part| part.refers),
            end: parts().map(|part| part.end).max().unwrap_or(0),
            last_use: parts().filter_map(|part| part.last_use).max(),
            operands: operands.into(),
        };
        self.nodes.push(node);
        NodeId(self.nodes.len() as u32 - 1)
    }

    pub(super) fn wrap(&mut self, op: Op, body: NodeId) -> NodeId {
        self.add(Kind::Op(op), vec![body])
    }

    pub(super) fn concat(&mut self, mut factors: Vec<NodeId>) -> NodeId {
        factors.retain(|&factor| !matches!(self.node(factor).kind, Kind::Op(Op::Empty)));
        match factors[..] {
            [] => self.add(Kind::Op(Op::Empty), factors),
            [only] => only,
            _ => self.add(Kind::Op(Op::Concat(factors.len() as u32)), factors),
        }
    }

    pub(super) fn alternate(&mut self, choices: Vec<NodeId>) -> NodeId {
        match choices[..] {
            [only] => only,
            _ => self.add(Kind::Op(Op::Alternate(choices.len() as u32)), choices),
        }
    }

    pub(super) fn set(&mut self, set: CharSet) -> NodeId {
        let op = set.only().map_or(Op::Set(self.pattern.sets.len() as u32), Op::Char);
        if let Op::Set(_) = op {
            self.pattern.sets.push(set);
        }
        self.add(Kind::Op(op), Vec::new())
    }

    /// What `find` makes of each node under `root`, and of whether the node stands in one that
    /// `encloses` holds for. It stops early once the budget is spent.
    fn collect<T>(
        &mut self,
        root: NodeId,
        encloses: fn(Kind) -> bool,
        find: impl Fn(&Self, &Node, bool) -> Option<T>,
    ) -> Vec<T> {
        let (mut found, mut pending) = (Vec::new(), vec![(root, false)]);
        while let Some((id, is_inside)) = pending.pop().filter(|_| self.budget.check().is_ok()) {
            self.budget.spend(cost::VISIT);
            let node = self.node(id);
            found.extend(find(self, node, is_inside));
            pending.extend(
                node.operands.iter().map(|&operand| (operand, is_inside || encloses(node.kind))),
            );
        }
        found
    }

    pub(super) fn groups(&mut self, root: NodeId) -> Vec<u32> {
        self.collect(root, |_| false, |_, node, _| node.group())
    }

    /// The groups under `root` that stand in a loop, a look-around or an atomic group.
    pub(super) fn committed_groups(&mut self, root: NodeId) -> Vec<u32> {
        let commits = |kind| {
            matches!(kind, Kind::Atomic(_) | Kind::Op(Op::Around(_) | Op::Repeat { max: 2.., .. }))
        };
        self.collect(root, commits, |_, node, is_inside| node.group().filter(|_| is_inside))
    }

    /// The index of a reference under `root` to a group that is there too.
    pub(super) fn inner_reference(
        &mut self,
        root: NodeId,
        references: &[Backreference],
    ) -> Option<usize> {
        let mut groups = self.groups(root);
        groups.sort_unstable();
        let is_inner = |index: usize| {
            references[index].groups.iter().any(|group| groups.binary_search(group).is_ok())
        };
        let find = |_: &Self, node: &Node, _| match node.kind {
            Kind::Reference(index) if is_inner(index) => Some(index),
            _ => None,
        };
        self.collect(root, |_| false, find).pop()
    }

    /// Whether a count under `root` has a choice about a round that may be empty.
    pub(super) fn has_empty_rounds(&mut self, root: NodeId) -> bool {
        let find = |arena: &Self, node: &Node, _| {
            let is_range = matches!(node.kind, Kind::Op(Op::Repeat { min, max, .. }) if min < max);
            (is_range && arena.node(node.operands[0]).lengths.min == 0).then_some(())
        };
        !self.collect(root, |_| false, find).is_empty()
    }
}

impl Node {
    fn group(&self) -> Option<u32> {
        if let Kind::Op(Op::Capture(group)) = self.kind { Some(group) } else { None }
    }
}
