//! Builds the graph of a syntax tree, one operand at a time.

use std::ops::RangeInclusive;

use super::factor::Factoring;
use super::loops::Loop;
use super::node::{Backtracking, Fragment, Kind, Node, NodeId, Nodes};
use super::sets::{SetId, Sets};
use super::shape::Shape;
use crate::layout::regex::context;
use crate::syntax::{Look, Op, Preferences, Side, SyntaxTree, UNBOUNDED};
use crate::util::budget::{Bounded, Budget, cost};

/// One of the parts that the whole pattern is a sequence of, if groups are ignored.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    /// Its nodes run from this one to the next part's.
    pub(crate) first: NodeId,
    pub(crate) entry: NodeId,
    pub(crate) shape: Shape,
}

#[derive(Clone, Copy)]
struct Operand {
    nodes: Fragment,
    /// Its parts run from this one to those of the next operand.
    first_part: usize,
    shape: Shape,
    /// The lowest and the highest number of a group in it.
    groups: Option<(u32, u32)>,
}

pub(crate) struct Graph {
    /// The last is the `Accept` of the whole pattern.
    pub(crate) nodes: Nodes,
    pub(crate) entry: NodeId,
    pub(crate) shape: Shape,
    pub(crate) parts: Vec<Part>,
    /// Each distinct assertion, with the contexts in which it holds.
    pub(crate) looks: Vec<(Look, u64)>,
    /// It has an endless loop whose body can be empty.
    pub(crate) has_empty_loop: bool,
}

impl Graph {
    /// The graph of a pattern of the `regex` crate.
    pub(crate) fn new(
        pattern: &SyntaxTree,
        sets: &mut Sets,
        budget: &mut Budget,
    ) -> Bounded<Graph> {
        Graph::with_preferences(pattern, &Preferences::default(), sets, budget)
    }

    pub(crate) fn with_preferences(
        pattern: &SyntaxTree,
        preferences: &Preferences,
        sets: &mut Sets,
        budget: &mut Budget,
    ) -> Bounded<Graph> {
        let mut graph = Graph {
            nodes: Nodes::default(),
            entry: 0,
            shape: Shape::EMPTY,
            parts: Vec::new(),
            looks: Vec::new(),
            has_empty_loop: false,
        };
        let mut stack = Vec::<Operand>::new();
        let mut factoring = Factoring::new(sets);
        let mut atomics = preferences.atomics.iter().peekable();
        for (at, (&op, is_backward)) in pattern.ops.iter().zip(pattern.in_look_behind()).enumerate()
        {
            let base = stack.len() - op.arity();
            let operands = &stack[base..];
            let step = |set: SetId| match is_backward {
                true => Kind::Backtracking(Backtracking::StepBack(set)),
                false => Kind::Step(set),
            };
            let mut whole = match op {
                Op::Empty => graph.leaf(Kind::Goto, Shape::EMPTY),
                Op::Char(c) => graph.leaf(step(sets.of_char(c, budget)), Shape::of_char(c)),
                Op::Set(set) => {
                    let set = &pattern.sets[set as usize];
                    graph.leaf(step(sets.of_set(set, budget)), Shape::of_set(set))
                }
                Op::Look(look) => {
                    let contexts = graph.contexts(look);
                    graph.leaf(Kind::Look(contexts), Shape::EMPTY)
                }
                Op::Concat(_) => graph.concat(operands, is_backward),
                Op::Alternate(_) => {
                    let (mut whole, entries) = graph.join(operands);
                    whole.nodes.entry =
                        factoring.choice(&mut graph.nodes, entries, sets, budget)?;
                    graph.one_part(whole)
                }
                Op::Repeat { min, max, lazy } => {
                    let whole = graph.repeat(operands[0], min..=max, lazy, preferences, budget)?;
                    graph.one_part(whole)
                }
                Op::Capture(group) => graph.capture(operands[0], group, is_backward),
                Op::Around(around) => graph.look_around(operands[0], around.negated),
            };
            while atomics.next_if_eq(&&(at + 1)).is_some() {
                let ends = [Backtracking::AtomicStart, Backtracking::AtomicEnd];
                whole = graph.enclose(whole, ends.map(Kind::Backtracking));
            }
            stack.truncate(base);
            stack.push(whole);
            budget.spend(cost::VISIT);
            budget.check()?;
        }
        let Operand { nodes, shape, .. } = stack[0];
        let accept = graph.nodes.add(Kind::Accept, Node::LOOSE);
        graph.nodes.link(nodes.exit, accept);
        Ok(Graph { entry: nodes.entry, shape, ..graph })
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

    fn leaf(&mut self, kind: Kind, shape: Shape) -> Operand {
        let node = self.nodes.add(kind, Node::LOOSE);
        let nodes = Fragment { first: node, entry: node, exit: node };
        self.one_part(Operand { nodes, first_part: self.parts.len(), shape, groups: None })
    }

    fn one_part(&mut self, operand: Operand) -> Operand {
        let Operand { nodes: Fragment { first, entry, .. }, first_part, shape, .. } = operand;
        self.parts.truncate(first_part);
        self.parts.push(Part { first, entry, shape });
        operand
    }

    fn concat(&mut self, operands: &[Operand], is_backward: bool) -> Operand {
        let mut whole = operands[0];
        for next in &operands[1..] {
            if is_backward {
                self.nodes.link(next.nodes.exit, whole.nodes.entry);
                whole.nodes.entry = next.nodes.entry;
            } else {
                self.nodes.link(whole.nodes.exit, next.nodes.entry);
                whole.nodes.exit = next.nodes.exit;
            }
            whole.shape = whole.shape.then(next.shape);
            whole.groups = spanning(whole.groups, next.groups);
        }
        whole
    }

    /// Gives alternatives one exit. The choice between their entries is left to be made.
    fn join(&mut self, operands: &[Operand]) -> (Operand, Vec<NodeId>) {
        let mut whole = operands[0];
        whole.nodes.exit = self.nodes.add(Kind::Goto, Node::LOOSE);
        for operand in operands {
            self.nodes.link(operand.nodes.exit, whole.nodes.exit);
            whole.shape = whole.shape.or(operand.shape);
            whole.groups = spanning(whole.groups, operand.groups);
        }
        (whole, operands.iter().map(|operand| operand.nodes.entry).collect())
    }

    fn enclose(&mut self, body: Operand, [before, after]: [Kind; 2]) -> Operand {
        let entry = self.nodes.add(before, body.nodes.entry);
        let exit = self.nodes.add(after, Node::LOOSE);
        self.nodes.link(body.nodes.exit, exit);
        Operand { nodes: Fragment { entry, exit, ..body.nodes }, ..body }
    }

    fn capture(&mut self, body: Operand, group: u32, is_backward: bool) -> Operand {
        let (start, end) = (Kind::Tag(2 * group - 2), Kind::Tag(2 * group - 1));
        Operand {
            shape: body.shape.captured(),
            groups: spanning(body.groups, Some((group, group))),
            ..self.enclose(body, if is_backward { [end, start] } else { [start, end] })
        }
    }

    fn look_around(&mut self, body: Operand, negated: bool) -> Operand {
        let accept = self.nodes.add(Kind::Accept, Node::LOOSE);
        self.nodes.link(body.nodes.exit, accept);
        let around = Backtracking::Around { body: body.nodes.entry, negated };
        let node = self.nodes.add(Kind::Backtracking(around), Node::LOOSE);
        let nodes = Fragment { entry: node, exit: node, ..body.nodes };
        self.one_part(Operand { nodes, shape: Shape::EMPTY, ..body })
    }

    fn repeat(
        &mut self,
        mut body: Operand,
        count: RangeInclusive<u32>,
        lazy: bool,
        preferences: &Preferences,
        budget: &mut Budget,
    ) -> Bounded<Operand> {
        let most = if body.shape.never_reads() { 1 } else { UNBOUNDED };
        let (min, max) = (most.min(*count.start()), most.min(*count.end()));
        if max == 0 {
            self.nodes.truncate(body.nodes.first as usize);
            return Ok(Operand {
                first_part: body.first_part,
                ..self.leaf(Kind::Goto, Shape::EMPTY)
            });
        }
        if let Some((first, last)) = body.groups.filter(|_| preferences.resets_groups && max > 1) {
            let unset = Backtracking::Unset { first: 2 * first - 2, last: 2 * last - 1 };
            body.nodes.entry = self.nodes.add(Kind::Backtracking(unset), body.nodes.entry);
        }
        self.has_empty_loop |= max == UNBOUNDED && body.shape.chars.min == 0;
        let rounds = Loop { min, max, lazy, empty_round: preferences.empty_round };
        let nodes = rounds.build(&mut self.nodes, body.nodes, body.shape, budget)?;
        Ok(Operand { nodes, shape: body.shape.repeated(min, max), ..body })
    }
}

/// The least range that holds both.
fn spanning(one: Option<(u32, u32)>, other: Option<(u32, u32)>) -> Option<(u32, u32)> {
    match (one, other) {
        (Some(one), Some(other)) => Some((one.0.min(other.0), one.1.max(other.1))),
        _ => one.or(other),
    }
}
