//! The syntax tree as a textbook has it: binary operators, and counted repetitions written out.

use std::rc::Rc;

use regex_rel_runtime::__private::{Op, SyntaxTree, UNBOUNDED};
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::Allowance;
use super::symbol::Symbol;
use crate::report::Report;
use crate::show::labels::everything;

#[derive(Clone, Debug)]
pub enum Kind {
    Leaf(Symbol),
    Concat,
    Union,
    Repeat { optional: bool, looping: bool },
}

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Kind,
    /// The nodes in its subtree, itself included.
    size: usize,
}

/// Nodes in postfix order, so the root is the last.
pub struct Tree {
    pub nodes: Vec<Node>,
}

const STAR: Kind = Kind::Repeat { optional: true, looping: true };
const PLUS: Kind = Kind::Repeat { optional: false, looping: true };
const OPTIONAL: Kind = Kind::Repeat { optional: true, looping: false };

impl Tree {
    /// With `search`, the tree of `Σ* pattern Σ*`.
    pub fn new(
        pattern: &SyntaxTree,
        search: bool,
        allowance: &mut Allowance,
    ) -> Result<Tree, Report> {
        allowance.admit(pattern.ops.len() - pattern.groups.len())?;
        let mut tree = Tree { nodes: Vec::new() };
        let set = |set| Kind::Leaf(Symbol::Set(Rc::new(set)));
        if search {
            tree.extend([set(everything()), STAR]);
        }
        for &op in &pattern.ops {
            match op {
                Op::Empty => tree.push(Kind::Leaf(Symbol::Empty)),
                Op::Char(c) => tree.push(set(ClassUnicode::new([ClassUnicodeRange::new(c, c)]))),
                Op::Set(index) => tree.push(set(pattern.sets[index as usize].to_class())),
                Op::Look(look) => tree.push(Kind::Leaf(Symbol::Look(look))),
                Op::Concat(operands) => tree.join(operands, &Kind::Concat, allowance)?,
                Op::Alternate(operands) => tree.join(operands, &Kind::Union, allowance)?,
                Op::Repeat { min, max, .. } => tree.repeat(min, max, allowance)?,
                Op::Capture(_) => {}
                Op::Around(_) => unreachable!("`show` refuses look-around before it builds a tree"),
            }
            allowance.admit(tree.nodes.len())?;
        }
        if search {
            tree.extend([Kind::Concat, set(everything()), STAR, Kind::Concat]);
        }
        let leaves = tree
            .nodes
            .iter()
            .map(|node| if let Kind::Leaf(leaf) = &node.kind { leaf.ranges().len() } else { 0 });
        allowance.spend(leaves.sum())?;
        Ok(tree)
    }

    /// The operands of the node at `at`. A node with one has it twice, and a leaf has none.
    pub fn operands(&self, at: usize) -> Option<(usize, usize)> {
        match self.nodes[at].kind {
            Kind::Leaf(_) => None,
            Kind::Repeat { .. } => Some((at - 1, at - 1)),
            Kind::Concat | Kind::Union => Some((at - 1 - self.nodes[at - 1].size, at - 1)),
        }
    }

    pub fn push(&mut self, kind: Kind) {
        let at = self.nodes.len();
        self.nodes.push(Node { kind, size: 1 });
        if let Some((left, _)) = self.operands(at) {
            self.nodes[at].size = at - left + self.nodes[left].size;
        }
    }

    fn extend(&mut self, kinds: impl IntoIterator<Item = Kind>) {
        kinds.into_iter().for_each(|kind| self.push(kind));
    }

    fn pop_subtree(&mut self) -> Vec<Node> {
        let size = self.nodes.last().map_or(0, |root| root.size);
        self.nodes.split_off(self.nodes.len() - size)
    }

    /// Joins the last subtrees from the left, as `(ab)c`.
    fn join(
        &mut self,
        operands: u32,
        kind: &Kind,
        allowance: &mut Allowance,
    ) -> Result<(), Report> {
        let later: Vec<_> = (1..operands).map(|_| self.pop_subtree()).collect();
        for subtree in later.into_iter().rev() {
            allowance.spend(subtree.len())?;
            self.nodes.extend(subtree);
            self.push(kind.clone());
        }
        Ok(())
    }

    /// Writes `x{2,4}` as `xxx?x?`, and `x{2,}` as `xx+`.
    fn repeat(&mut self, min: u32, max: u32, allowance: &mut Allowance) -> Result<(), Report> {
        let copies = if max == UNBOUNDED { min.max(1) } else { max };
        let body = if copies == 1 { Vec::new() } else { self.pop_subtree() };
        if copies == 0 {
            self.push(Kind::Leaf(Symbol::Empty));
        }
        for copy in 0..copies {
            allowance.admit(self.nodes.len())?;
            allowance.spend(body.len())?;
            self.nodes.extend_from_slice(&body);
            match (max == UNBOUNDED && copy + 1 == copies, copy < min) {
                (true, true) => self.push(PLUS),
                (true, false) => self.push(STAR),
                (false, false) => self.push(OPTIONAL),
                (false, true) => {}
            }
            self.extend((copy > 0).then_some(Kind::Concat));
        }
        Ok(())
    }
}
