//! The nodes of an ordered graph.

use std::ops::{Deref, DerefMut};

use super::sets::SetId;

pub(crate) type NodeId = u32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Reads a character.
    Step(SetId),
    /// Goes on only in these [contexts](crate::layout::regex::context).
    Look(u64),
    /// Sets a slot to the position. Group one has slots 0 and 1.
    Tag(u32),
    Goto,
    /// Prefers `next` to this node.
    Split(NodeId),
    Accept,
    Backtracking(Backtracking),
}

/// What only the patterns of backtracking engines have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Backtracking {
    /// Reads the character before the position. A look-behind is built to run backwards.
    StepBack(SetId),
    /// Goes on if a path leads from `body` to an `Accept`, or if none does.
    Around {
        body: NodeId,
        negated: bool,
    },
    AtomicStart,
    /// Forgets the choices that were left open since the matching `AtomicStart`.
    AtomicEnd,
    RoundStart,
    /// Goes to `if_empty` if nothing was read since the matching `RoundStart`.
    RoundEnd {
        if_empty: NodeId,
    },
    /// Unsets the slots from `first` to `last`.
    Unset {
        first: u32,
        last: u32,
    },
}

impl Kind {
    /// Goes on in no context.
    pub(crate) const FAIL: Kind = Kind::Look(0);
}

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) next: NodeId,
}

impl Node {
    /// The `next` of a node that has none, or none yet.
    pub(crate) const LOOSE: NodeId = NodeId::MAX;

    /// The node that it leads to besides `next`, if there is one.
    pub(crate) fn branch_mut(&mut self) -> Option<&mut NodeId> {
        match &mut self.kind {
            Kind::Split(node)
            | Kind::Backtracking(
                Backtracking::Around { body: node, .. } | Backtracking::RoundEnd { if_empty: node },
            ) => Some(node),
            _ => None,
        }
    }

    /// The nodes that it leads to.
    pub(crate) fn targets(mut self) -> impl Iterator<Item = NodeId> {
        let branch = self.branch_mut().copied();
        (self.next != Node::LOOSE).then_some(self.next).into_iter().chain(branch)
    }

    /// The same node with other numbers for those that it leads to.
    pub(crate) fn relinked(mut self, mut renumber: impl FnMut(NodeId) -> NodeId) -> Node {
        if self.next != Node::LOOSE {
            self.next = renumber(self.next);
        }
        if let Some(branch) = self.branch_mut() {
            *branch = renumber(*branch);
        }
        self
    }
}

/// The nodes of a graph, by their numbers.
#[derive(Clone, Default)]
pub(crate) struct Nodes(Vec<Node>);

impl Nodes {
    #[inline(always)]
    pub(crate) fn add(&mut self, kind: Kind, next: NodeId) -> NodeId {
        self.0.push(Node { kind, next });
        self.0.len() as NodeId - 1
    }

    #[inline(always)]
    pub(crate) fn link(&mut self, loose: NodeId, next: NodeId) {
        self.0[loose as usize].next = next;
    }

    /// The first node from `start` on that is no `Goto`. Those on the way then lead straight to it.
    pub(crate) fn skip_gotos(&mut self, start: NodeId) -> NodeId {
        let mut end = start;
        while let Node { kind: Kind::Goto, next } = self.0[end as usize] {
            end = next;
        }
        let mut at = start;
        while at != end {
            at = std::mem::replace(&mut self.0[at as usize].next, end);
        }
        end
    }
}

impl From<Vec<Node>> for Nodes {
    fn from(nodes: Vec<Node>) -> Nodes {
        Nodes(nodes)
    }
}

impl Deref for Nodes {
    type Target = Vec<Node>;

    #[inline(always)]
    fn deref(&self) -> &Vec<Node> {
        &self.0
    }
}

impl DerefMut for Nodes {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Vec<Node> {
        &mut self.0
    }
}

/// The nodes of one operand, which run from its `first` to those of the next operand.
#[derive(Clone, Copy)]
pub(super) struct Fragment {
    pub(super) first: NodeId,
    pub(super) entry: NodeId,
    /// Its one loose node.
    pub(super) exit: NodeId,
}
