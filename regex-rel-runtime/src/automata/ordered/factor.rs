//! Builds the choice between alternatives as a trie, so that a list of words is one thread.
//!
//! Two alternatives share their first step if it reads the same set, and no alternative between
//! them could read any of it. So each character meets the alternatives in the order that they had.

use super::node::{Kind, Node, NodeId, Nodes};
use super::sets::{SetId, Sets};
use crate::util::budget::{Bounded, Budget, cost};

/// Alternatives that share their first step, or one that starts otherwise.
struct Branch {
    set: Option<SetId>,
    entries: Vec<NodeId>,
}

pub(super) struct Factoring {
    /// The last branch that reads each class. Branches are numbered from one, across all choices.
    readers: Vec<usize>,
    numbered: usize,
    classes: Vec<u32>,
}

impl Factoring {
    pub(super) fn new(sets: &Sets) -> Factoring {
        Factoring { readers: vec![0; sets.alphabet.len()], numbered: 0, classes: Vec::new() }
    }

    /// A node that leads to each of `entries`, in order of preference. None of their nodes may be
    /// loose, but for an exit that is no step.
    pub(super) fn choice(
        &mut self,
        nodes: &mut Nodes,
        entries: Vec<NodeId>,
        sets: &Sets,
        budget: &mut Budget,
    ) -> Bounded<NodeId> {
        let root = nodes.add(Kind::Goto, Node::LOOSE);
        let mut pending = vec![(root, entries)];
        while let Some((from, entries)) = pending.pop() {
            let (mut branches, mut rest) = (self.branches(nodes, &entries, sets, budget)?, None);
            while let Some(Branch { set, mut entries }) = branches.pop() {
                let mut entry = entries[0];
                if let (Some(set), 2..) = (set, entries.len()) {
                    for entry in &mut entries {
                        *entry = nodes[*entry as usize].next;
                    }
                    entry = nodes.add(Kind::Step(set), Node::LOOSE);
                    pending.push((entry, entries));
                }
                rest = Some(rest.map_or(entry, |rest| nodes.add(Kind::Split(rest), entry)));
            }
            nodes.link(from, rest.expect("an alternative"));
        }
        Ok(root)
    }

    fn branches(
        &mut self,
        nodes: &Nodes,
        entries: &[NodeId],
        sets: &Sets,
        budget: &mut Budget,
    ) -> Bounded<Vec<Branch>> {
        let (mut branches, first) = (Vec::<Branch>::new(), self.numbered + 1);
        // An alternative that starts with no step may read anything, so none moves past it.
        let mut first_open = first;
        for &entry in entries {
            budget.spend(cost::LOOK_UP);
            budget.check()?;
            let Kind::Step(set) = nodes[entry as usize].kind else {
                branches.push(Branch { set: None, entries: vec![entry] });
                first_open = first + branches.len();
                continue;
            };
            sets.classes(set, &mut self.classes);
            budget.spend(self.classes.len());
            let mut last_reader = 0;
            for &class in &self.classes {
                last_reader = last_reader.max(self.readers[class as usize]);
            }
            if last_reader >= first_open && branches[last_reader - first].set == Some(set) {
                branches[last_reader - first].entries.push(entry);
                continue;
            }
            for &class in &self.classes {
                self.readers[class as usize] = first + branches.len();
            }
            branches.push(Branch { set: Some(set), entries: vec![entry] });
        }
        self.numbered += branches.len();
        Ok(branches)
    }
}
