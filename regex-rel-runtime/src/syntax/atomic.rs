//! Lowers atomic groups to look-ahead, so that a set of strings never depends on a preference.
//!
//! An atomic group matches only as a backtracking engine first would. That is its body with each
//! choice guarded by a negative look-ahead: no earlier choice, followed by the rest of the group,
//! matches here. So `(?>a|ab)` is `a|(?!a)ab`, and `a*+` is `a*(?!a)`. A guard has no groups.

use std::ops::Range;

use super::{Around, CharSet, EmptyRound, Lengths, Op, SyntaxTree, UNBOUNDED};
use crate::util::budget::Budget;
use crate::util::error::{Error, ErrorKind};

/// What planning and writing one node costs, and the bytes that it keeps meanwhile.
const STEPS_PER_TASK: usize = 40;
const BYTES_PER_TASK: usize = 64;

/// An atomic group or a possessive count.
pub(super) struct Atomic {
    /// The number of ops in the pattern once its body is complete.
    pub(super) end: usize,
    pub(super) span: Range<usize>,
}

/// Rewrites the bodies of `atomics`, which are in the order of their ends.
pub(super) fn lower(
    pattern: &mut SyntaxTree,
    atomics: &[Atomic],
    empty_round: EmptyRound,
    budget: &mut Budget,
) -> Result<(), Error> {
    if atomics.is_empty() {
        return Ok(());
    }
    let mut tree = Tree { nodes: Vec::new(), operands: Vec::new(), tasks: Vec::new() };
    let (mut values, mut next) = (Vec::new(), 0);
    for (at, &op) in pattern.ops.iter().enumerate() {
        let first = values.len() - op.arity();
        let mut node = tree.add(Kind::Op(op), &values[first..]);
        while atomics.get(next).is_some_and(|atomic| atomic.end == at + 1) {
            node = tree.add(Kind::Atomic(next as u32), &[node]);
            next += 1;
        }
        values.truncate(first);
        values.push(node);
    }
    pattern.ops.clear();
    tree.tasks.push(Task::Every(values[0]));
    // The atomic groups that are being written, innermost last.
    let (mut open, mut marks) = (Vec::<u32>::new(), Vec::new());
    let mut guards = 0;
    while let Some(task) = tree.tasks.pop() {
        let planned = tree.tasks.len();
        match task {
            Task::Write(Op::Capture(_)) if guards > 0 => {}
            Task::EnterGuard => guards += 1,
            Task::LeaveGuard => guards -= 1,
            Task::Write(op) => pattern.ops.push(op),
            Task::Enter(atomic) => open.push(atomic),
            Task::Leave => drop(open.pop()),
            Task::Every(node) => tree.every(node),
            Task::Any(node) => tree.any(node),
            Task::Mark => marks.push(pattern.ops.len()),
            Task::KeepEmpty => keep_empty(pattern, marks.pop().expect("a mark"), budget),
            // Engines leave such a loop at different moments, which shows if anything must follow.
            // In fancy-regex it always shows, as some of its loops are the `regex` crate's.
            Task::First(node, rest)
                if tree.has_empty_rounds(node)
                    && (rest.is_some() || empty_round == EmptyRound::NoRevisit) =>
            {
                let message = "an atomic group or a possessive count around a loop whose body can \
                               match the empty string is not supported";
                let span = atomics[open[open.len() - 1] as usize].span.clone();
                return Err(Error::new(ErrorKind::Unsupported, message).at(span));
            }
            Task::First(node, rest) => tree.first(node, rest),
        }
        // Tasks are planned in the order of their output, and taken from the top.
        tree.tasks[planned..].reverse();
        let added = tree.tasks.len() - planned;
        budget.spend(STEPS_PER_TASK * added);
        budget.hold(BYTES_PER_TASK * added);
        budget.check()?;
    }
    Ok(())
}

/// Leaves the value that starts at op `start` only its empty matches.
fn keep_empty(pattern: &mut SyntaxTree, start: usize, budget: &mut Budget) {
    let nothing = Op::Set(pattern.sets.len() as u32);
    pattern.sets.push(CharSet::default());
    budget.spend(pattern.ops.len() - start);
    // The values that are still to be passed inside a look-around.
    let mut shielded = 0;
    for op in pattern.ops[start..].iter_mut().rev() {
        match op {
            _ if shielded > 0 => shielded = shielded + op.arity() - 1,
            Op::Around(_) => shielded = 1,
            Op::Char(_) | Op::Set(_) => *op = nothing,
            _ => {}
        }
    }
}

type NodeId = u32;

/// What must match after a node for its atomic group to end. `None` stands for what always does.
type Rest = Option<NodeId>;

#[derive(Clone, Copy)]
enum Kind {
    Op(Op),
    /// The atomic group with this index.
    Atomic(u32),
}

#[derive(Clone, Copy)]
struct Node {
    kind: Kind,
    /// Where its operands start and end in [`Tree::operands`].
    operands: (u32, u32),
    lengths: Lengths,
    /// It is known to match something at every position.
    never_fails: bool,
    /// It is known to have at most one match at each position.
    has_no_choice: bool,
}

/// Something to write.
#[derive(Clone, Copy)]
enum Task {
    Write(Op),
    Enter(u32),
    Leave,
    /// What is written between these two has no groups.
    EnterGuard,
    LeaveGuard,
    /// What is written between these two keeps only its empty matches.
    Mark,
    KeepEmpty,
    /// Every match of the node.
    Every(NodeId),
    /// Something that has a match just where the node has one, and is as short as may be.
    Any(NodeId),
    /// The most preferred match of the node after which the rest matches. Where there is none, it
    /// may still match, since the rest then fails.
    First(NodeId, Rest),
}

struct Tree {
    nodes: Vec<Node>,
    operands: Vec<NodeId>,
    tasks: Vec<Task>,
}

impl Tree {
    fn add(&mut self, kind: Kind, operands: &[NodeId]) -> NodeId {
        let parts = || operands.iter().map(|&operand| self.node(operand));
        let lengths = match kind {
            Kind::Op(op) => Lengths::of(op, parts().map(|part| part.lengths)),
            Kind::Atomic(_) => self.node(operands[0]).lengths,
        };
        let all_succeed = parts().all(|part| part.never_fails);
        let none_chooses = parts().all(|part| part.has_no_choice);
        let (never_fails, has_no_choice) = match kind {
            Kind::Op(Op::Char(_) | Op::Set(_) | Op::Look(_) | Op::Around(_)) => (false, true),
            Kind::Op(Op::Empty | Op::Concat(_) | Op::Capture(_)) => (all_succeed, none_chooses),
            Kind::Op(Op::Alternate(_)) => (parts().any(|part| part.never_fails), false),
            Kind::Op(Op::Repeat { min, max, .. }) => {
                (min == 0 || all_succeed, min == max && none_chooses)
            }
            Kind::Atomic(_) => (all_succeed, true),
        };
        let has_no_choice = has_no_choice || lengths.max == 0;
        let start = self.operands.len() as u32;
        self.operands.extend_from_slice(operands);
        let operands = (start, self.operands.len() as u32);
        self.nodes.push(Node { kind, operands, lengths, never_fails, has_no_choice });
        self.nodes.len() as NodeId - 1
    }

    fn node(&self, id: NodeId) -> Node {
        self.nodes[id as usize]
    }

    fn parts(&self, id: NodeId) -> (Kind, Vec<NodeId>) {
        let Node { kind, operands: (start, end), .. } = self.node(id);
        (kind, self.operands[start as usize..end as usize].to_vec())
    }

    /// `node`, and then `rest`.
    fn before(&mut self, node: NodeId, rest: Rest) -> Rest {
        match rest {
            None => (!self.node(node).never_fails).then_some(node),
            Some(rest) => Some(self.add(Kind::Op(Op::Concat(2)), &[node, rest])),
        }
    }

    fn plan_each(&mut self, nodes: &[NodeId], task: fn(NodeId) -> Task) {
        for &node in nodes {
            self.tasks.push(task(node));
        }
    }

    fn write(&mut self, op: Op) {
        if !matches!(op, Op::Concat(1) | Op::Alternate(1) | Op::Repeat { min: 1, max: 1, .. }) {
            self.tasks.push(Task::Write(op));
        }
    }

    /// Writes a look-ahead that holds where `body` has no match.
    fn forbid(&mut self, body: NodeId) {
        self.tasks.extend([Task::EnterGuard, Task::Any(body), Task::LeaveGuard]);
        self.write(Op::Around(Around { behind: false, negated: true }));
    }

    fn every(&mut self, id: NodeId) {
        match self.parts(id) {
            (Kind::Atomic(index), body) => {
                self.tasks.extend_from_slice(&[
                    Task::Enter(index),
                    Task::First(body[0], None),
                    Task::Leave,
                ]);
            }
            (Kind::Op(op @ Op::Around(Around { behind: false, .. })), body) => {
                self.tasks.extend_from_slice(&[Task::Any(body[0]), Task::Write(op)]);
            }
            (Kind::Op(op), operands) => {
                self.plan_each(&operands, Task::Every);
                self.write(op);
            }
        }
    }

    fn any(&mut self, id: NodeId) {
        if self.node(id).never_fails {
            return self.write(Op::Empty);
        }
        match self.parts(id) {
            (Kind::Atomic(_) | Kind::Op(Op::Capture(_) | Op::Repeat { min: 1, .. }), body) => {
                self.tasks.push(Task::Any(body[0]));
            }
            (Kind::Op(Op::Repeat { min, .. }), body) => {
                self.tasks.push(Task::Every(body[0]));
                self.write(Op::Repeat { min, max: min, lazy: false });
            }
            (Kind::Op(op @ Op::Alternate(_)), choices) => {
                self.plan_each(&choices, Task::Any);
                self.write(op);
            }
            (Kind::Op(Op::Concat(_)), factors) => {
                let last = factors.iter().rposition(|&factor| !self.node(factor).never_fails);
                let last = last.expect("a factor can fail");
                self.plan_each(&factors[..last], Task::Every);
                self.tasks.push(Task::Any(factors[last]));
                self.write(Op::Concat(last as u32 + 1));
            }
            _ => self.every(id),
        }
    }

    /// Whether `id` is a loop that has a choice, and that can go round on nothing.
    fn has_empty_rounds(&self, id: NodeId) -> bool {
        let Node { kind, operands: (body, _), has_no_choice, .. } = self.node(id);
        matches!(kind, Kind::Op(Op::Repeat { max: 2.., .. }) if !has_no_choice)
            && self.node(self.operands[body as usize]).lengths.min == 0
    }

    fn first(&mut self, id: NodeId, mut rest: Rest) {
        if self.node(id).has_no_choice {
            return self.every(id);
        }
        match self.parts(id) {
            (Kind::Op(op @ Op::Concat(_)), factors) => {
                let planned = self.tasks.len();
                for &factor in factors.iter().rev() {
                    self.tasks.push(Task::First(factor, rest));
                    rest = self.before(factor, rest);
                }
                self.tasks[planned..].reverse();
                self.write(op);
            }
            (Kind::Op(Op::Alternate(_)), choices) => self.first_choice(&choices, rest),
            (Kind::Op(Op::Repeat { min, max, lazy }), body) => {
                self.first_count(body[0], (min, max), lazy, rest);
            }
            (Kind::Op(op), captured) => {
                self.tasks.extend([Task::First(captured[0], rest), Task::Write(op)]);
            }
            (Kind::Atomic(_), _) => unreachable!("an atomic group has no choice"),
        }
    }

    /// Writes `a|b|c` as `a|(?!a)(?:b|(?!b)c)`, which guards with each choice only once.
    fn first_choice(&mut self, choices: &[NodeId], rest: Rest) {
        let mut guards = 0;
        for &choice in choices {
            self.tasks.push(Task::First(choice, rest));
            match self.before(choice, rest) {
                Some(taken) if guards + 1 < choices.len() => self.forbid(taken),
                _ => break,
            }
            guards += 1;
        }
        for _ in 0..guards {
            self.write(Op::Concat(2));
            self.write(Op::Alternate(2));
        }
    }

    fn first_count(&mut self, body: NodeId, (min, max): (u32, u32), lazy: bool, rest: Rest) {
        let count = |min, max| Op::Repeat { min, max, lazy };
        let less = |taken| if max == UNBOUNDED { max } else { max - taken };
        let is_simple = self.node(body).has_no_choice;
        if lazy && rest.is_none() && min < max {
            let fewest = self.add(Kind::Op(count(min, min)), &[body]);
            return self.tasks.push(Task::First(fewest, None));
        }
        // Where every round chooses alike, the loop can stay a loop.
        let is_uniform = if lazy { min == 0 } else { min <= 1 || is_simple };
        if is_uniform && max == UNBOUNDED {
            let more = self.add(Kind::Op(count(0, max)), &[body]);
            let after_round = self.before(more, rest);
            if let (true, Some(rest)) = (lazy, rest) {
                self.forbid(rest);
                self.tasks.extend_from_slice(&[
                    Task::First(body, after_round),
                    Task::Write(Op::Concat(2)),
                ]);
                return self.write(count(0, max));
            }
            self.tasks.push(Task::First(body, after_round));
            self.write(count(min, max));
            // It ends where there is no other round, or an empty one.
            let another = self.before(body, after_round);
            if let Some(another) = another {
                self.forbid(another);
            }
            if self.node(body).lengths.min == 0 {
                self.tasks.extend_from_slice(&[
                    Task::Mark,
                    Task::First(body, None),
                    Task::KeepEmpty,
                ]);
                self.write(Op::Alternate(1 + u32::from(another.is_some())));
            }
            return self.write(Op::Concat(2));
        }
        if is_uniform && rest.is_none() && max > 1 {
            self.tasks.push(Task::First(body, None));
            self.write(count(max, max));
            self.tasks.push(Task::First(body, None));
            self.write(count(min, max - 1));
            self.forbid(body);
            self.write(Op::Concat(2));
            return self.write(Op::Alternate(2));
        }
        // Otherwise the first round is written out, or all that must be where they have no choice.
        let rounds = if is_simple { min.max(1) } else { 1 };
        let mut taken = body;
        if rounds > 1 {
            taken = self.add(Kind::Op(count(rounds, rounds)), &[body]);
        }
        if max > rounds {
            let later =
                self.add(Kind::Op(count(min.saturating_sub(rounds), less(rounds))), &[body]);
            taken = self.add(Kind::Op(Op::Concat(2)), &[taken, later]);
        }
        if min > 0 {
            return self.tasks.push(Task::First(taken, rest));
        }
        let skipped = self.add(Kind::Op(Op::Empty), &[]);
        self.first_choice(&if lazy { [skipped, taken] } else { [taken, skipped] }, rest);
    }
}
