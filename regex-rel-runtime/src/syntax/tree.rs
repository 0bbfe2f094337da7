//! The syntax tree, flattened into postfix order so that nothing has to recurse over it.

use std::ops::Range;

use super::{CharSet, Look};

/// The `max` of a repetition without an upper bound.
pub const UNBOUNDED: u32 = u32::MAX;

/// One node of a [`SyntaxTree`]. Its operands are the values that the nodes before it left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    /// The empty string.
    Empty,
    /// One character.
    Char(char),
    /// One character of the set with this index in [`SyntaxTree::sets`].
    Set(u32),
    /// An assertion.
    Look(Look),
    /// This many operands, two or more, one after the other.
    Concat(u32),
    /// Any of this many operands, two or more.
    Alternate(u32),
    /// One operand, from `min` to `max` times.
    Repeat {
        /// The fewest times.
        min: u32,
        /// The most times, or [`UNBOUNDED`].
        max: u32,
        /// It prefers fewer times. That decides where a match ends, but not which strings match.
        lazy: bool,
    },
    /// One operand, as the group with this number. Groups count from one.
    Capture(u32),
    /// The empty string, where one operand does or does not match on one side of it.
    Around(Around),
}

impl Op {
    /// How many operands it takes.
    pub fn arity(self) -> usize {
        match self {
            Op::Empty | Op::Char(_) | Op::Set(_) | Op::Look(_) => 0,
            Op::Repeat { .. } | Op::Capture(_) | Op::Around(_) => 1,
            Op::Concat(operands) | Op::Alternate(operands) => operands as usize,
        }
    }
}

/// A kind of look-around.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Around {
    /// Its body ends at the position, instead of starting there.
    pub behind: bool,
    /// It holds where its body does not match.
    pub negated: bool,
}

/// What one step of a pattern reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    /// A character.
    #[default]
    Char,
    /// A UTF-16 code unit. No `char` is a surrogate, so U+10000 to U+107FF stand in for U+D800 to
    /// U+DFFF, and the characters above those mean nothing.
    Utf16,
}

/// A parsed pattern, as written: nothing is simplified yet. Its nodes leave exactly one value.
#[derive(Clone, Debug, Default)]
pub struct SyntaxTree {
    /// The nodes, in postfix order.
    pub ops: Vec<Op>,
    /// The sets that [`Op::Set`] refers to.
    pub sets: Vec<CharSet>,
    /// The name of each group, from group one on.
    pub groups: Vec<Option<Box<str>>>,
    /// What its characters and sets are made of.
    pub unit: Unit,
    /// The first thing in it that a later version of its engine reads in another way.
    pub later_meaning: Option<LaterMeaning>,
}

/// A part of a pattern whose meaning a later version of its engine has changed.
#[derive(Clone, Debug)]
pub struct LaterMeaning {
    /// The change, as a clause.
    pub clause: &'static str,
    /// The bytes of the pattern that it concerns.
    pub span: Range<usize>,
}

impl SyntaxTree {
    pub(crate) fn for_text(text: &str) -> SyntaxTree {
        SyntaxTree {
            ops: Vec::with_capacity(text.len() + text.len() / 4 + 2),
            ..SyntaxTree::default()
        }
    }

    /// The value of the root, where `combine` gives a node's value from those of its operands.
    pub(crate) fn fold<T>(&self, mut combine: impl FnMut(Op, &[T]) -> T) -> T {
        let mut values = Vec::new();
        for &op in &self.ops {
            let first = values.len() - op.arity();
            let value = combine(op, &values[first..]);
            values.truncate(first);
            values.push(value);
        }
        values.pop().expect("the nodes leave one value")
    }

    /// For each op, whether the innermost look-around that it stands in is a look-behind.
    pub(crate) fn in_look_behind(&self) -> Vec<bool> {
        let mut behind = vec![false; self.ops.len()];
        // Read from the end, a node comes before its operands, and leaves an answer for each.
        let mut operands = vec![false];
        for (at, &op) in self.ops.iter().enumerate().rev() {
            behind[at] = operands.pop().expect("a node is an operand or the root");
            let inside = if let Op::Around(around) = op { around.behind } else { behind[at] };
            operands.resize(operands.len() + op.arity(), inside);
        }
        behind
    }

    pub(crate) fn push_set(&mut self, set: CharSet) {
        if self.sets.last() != Some(&set) {
            self.sets.push(set);
        }
        self.ops.push(Op::Set(self.sets.len() as u32 - 1));
    }

    pub(crate) fn push_concat(&mut self, operands: usize) {
        match operands {
            0 => self.ops.push(Op::Empty),
            1 => {}
            _ => self.ops.push(Op::Concat(operands as u32)),
        }
    }

    pub(crate) fn push_alternate(&mut self, operands: usize) {
        if operands > 1 {
            self.ops.push(Op::Alternate(operands as u32));
        }
    }
}
