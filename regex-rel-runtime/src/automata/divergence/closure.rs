//! What a node comes to at one position of a text, as formulas over the steps that it may take next.
//!
//! A node `q` has these properties, each of which is true or false of a position:
//!
//! | Property | Says |
//! |---|---|
//! | `S(q)` | some path leads from `q` to `Accept` |
//! | `T(q)` | the preferred one leaves the tag at the mark |
//!
//! A choice has `S = S(a) or S(b)`, and `T = if S(a) then T(a) else T(b)`. A step's properties
//! depend on the rest of the text, so they are the variables.
//!
//! Two things refine that. A path may not set the tag at all, so `T` depends on whether the tag was
//! at the mark before `q`. And a choice in an atomic group asks only for a path to that group's
//! end, so there is an `S` for each group around `q`. Inside one atomic group, a node has:
//!
//! ```text
//! index      0                      1                2                   3
//! property   S to the group's end   S to `Accept`    T, if not marked    T, if marked already
//! ```

use super::bdd::{Diagrams, Formula, Variable};
use super::projection::Projection;
use crate::automata::ordered::{Backtracking, Kind, Node, NodeId};
use crate::layout::regex::context;
use crate::syntax::Side;
use crate::util::budget::{Bounded, Budget, cost};
use crate::util::intern::Lists;

/// Where the mark is, seen from a position.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    Ahead,
    Here,
    Behind,
}

/// The properties of every backward step at a position, which the text before it has settled as
/// far as it can.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct History(pub(super) u32);

impl History {
    /// No backward step leads anywhere, as at the start of a text.
    pub(super) const BLANK: History = History(0);
}

/// All that the nodes can tell about a position.
#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    pub(super) before: Side,
    pub(super) after: Side,
    pub(super) mark: Mark,
    pub(super) history: History,
}

/// A node, and how many of the rounds around it have read nothing yet.
type NodeInRounds = (NodeId, u32);

/// Stands for a property that has not been worked out. A node's last one is worked out last.
const UNKNOWN: Formula = Formula(u32::MAX);

pub(super) struct Evaluator<'a> {
    nodes: &'a [Node],
    pub(super) diagrams: Diagrams,
    /// How many times `S` comes, from the innermost atomic group outwards. Then come the two `T`.
    scopes: usize,
    /// For each node, whether the tag may still be set or unset.
    has_tag: Vec<bool>,
    /// A look-behind can set the tag, at a position that the match has left.
    pub(super) tags_behind: bool,
    /// In the order of their nodes.
    pub(super) backward_steps: Vec<NodeId>,
    histories: Lists<u32>,
    /// Each position and thread that was asked about, and their properties in the same order.
    asked: Lists<u32>,
    properties: Vec<Formula>,
    stack: Vec<(NodeInRounds, usize)>,
}

fn is_tag(kind: Kind) -> bool {
    matches!(kind, Kind::Tag(_) | Kind::Backtracking(Backtracking::Unset { .. }))
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(projection: &'a Projection, budget: &mut Budget) -> Evaluator<'a> {
        let nodes = &projection.nodes[..];
        let has_tag = projection.leading_to(is_tag);
        let is_backward = |&at: &NodeId| {
            matches!(nodes[at as usize].kind, Kind::Backtracking(Backtracking::StepBack(_)))
        };
        let backward_steps: Vec<NodeId> = (0..nodes.len() as NodeId).filter(is_backward).collect();
        let mut closure = Evaluator {
            nodes,
            diagrams: Diagrams::new(),
            scopes: projection.atomic_depth + 1,
            tags_behind: backward_steps.iter().any(|&step| has_tag[step as usize]),
            has_tag,
            backward_steps,
            histories: Lists::new(),
            asked: Lists::new(),
            properties: Vec::new(),
            stack: Vec::new(),
        };
        let blank = vec![Formula::FALSE; closure.width() * closure.backward_steps.len()];
        closure.history(&blank, budget);
        closure
    }

    /// How many properties a node has.
    pub(super) fn width(&self) -> usize {
        self.scopes + 2
    }

    /// The variable of one property of `node`.
    pub(super) fn variable(
        &mut self,
        node: NodeId,
        property: usize,
        budget: &mut Budget,
    ) -> Formula {
        self.diagrams.variable(node * self.width() as Variable + property as Variable, budget)
    }

    /// The node and the property that `formula` tests first.
    pub(super) fn top(&self, formula: Formula) -> (NodeId, usize) {
        let (variable, width) = (self.diagrams.top(formula), self.width() as Variable);
        (variable / width, (variable % width) as usize)
    }

    /// `T` of `node`, for a tag that is not at the mark so far.
    pub(super) fn tags_mark(&mut self, node: NodeId, budget: &mut Budget) -> Formula {
        self.variable(node, self.scopes, budget)
    }

    /// Numbers the properties of all backward steps.
    pub(super) fn history(&mut self, properties: &[Formula], budget: &mut Budget) -> History {
        let numbers: Vec<u32> = properties.iter().map(|formula| formula.0).collect();
        History(self.histories.intern(&numbers, budget))
    }

    /// The properties of `root` at `position`.
    pub(super) fn of(
        &mut self,
        root: NodeId,
        position: Surroundings,
        budget: &mut Budget,
    ) -> Bounded<&[Formula]> {
        self.stack.clear();
        let result = self.require((root, 0), position, budget);
        while let Some(&(thread, place)) = self.stack.last() {
            if self.properties[place + self.width() - 1] != UNKNOWN {
                self.stack.pop();
                continue;
            }
            let kind = self.nodes[thread.0 as usize].kind;
            if matches!(kind, Kind::Backtracking(Backtracking::StepBack(_))) {
                self.recall(thread.0, position, place, budget)?;
                continue;
            }
            let (height, mut places) = (self.stack.len(), [0; 2]);
            for (at, operand) in self.operands(thread, position).into_iter().enumerate() {
                places[at] = operand.map_or(0, |operand| self.require(operand, position, budget));
            }
            if self.stack.len() == height {
                self.combine(thread, position, places, place, budget)?;
            }
            budget.check()?;
        }
        Ok(&self.properties[result..result + self.width()])
    }

    /// Where the properties of `thread` start in `properties`. It is stacked if they are not known.
    fn require(
        &mut self,
        thread @ (node, empty): NodeInRounds,
        position: Surroundings,
        budget: &mut Budget,
    ) -> usize {
        let Surroundings { before, after, mark, history } = position;
        let sides = u32::from_le_bytes([before as u8, after as u8, mark as u8, 0]);
        let place =
            self.asked.intern(&[node, empty, sides, history.0], budget) as usize * self.width();
        if place == self.properties.len() {
            budget.hold(size_of::<Formula>() * self.width());
            self.properties.resize(place + self.width(), UNKNOWN);
        }
        if self.properties[place + self.width() - 1] == UNKNOWN {
            self.stack.push((thread, place));
        }
        place
    }

    /// Takes the properties of a backward step from the history. They are constants, unless its
    /// look-behind has a look-ahead that is still under way.
    fn recall(
        &mut self,
        step: NodeId,
        position: Surroundings,
        place: usize,
        budget: &mut Budget,
    ) -> Bounded<()> {
        let first = self.backward_steps.partition_point(|&other| other < step) * self.width();
        let recalled = &self.histories.get(position.history.0)[first..][..self.width()];
        let mut properties: Vec<Formula> = recalled.iter().copied().map(Formula).collect();
        let (height, parts) = (self.stack.len(), self.diagrams.parts(&properties, budget));
        let mut values = Vec::new();
        for &part in &parts {
            let (node, property) = self.top(part);
            let place = self.require((node, 0), position, budget);
            values.push(self.properties[place + property]);
        }
        if self.stack.len() == height {
            self.diagrams.substitute(&mut properties, &parts, &values, budget)?;
            self.properties[place..][..properties.len()].copy_from_slice(&properties);
        }
        budget.check()
    }

    /// The threads from whose properties those of `thread` follow.
    fn operands(
        &self,
        (node, empty): NodeInRounds,
        position: Surroundings,
    ) -> [Option<NodeInRounds>; 2] {
        use Backtracking::*;
        let Node { kind, next } = self.nodes[node as usize];
        match kind {
            Kind::Step(_) | Kind::Accept => [None, None],
            Kind::Look(contexts) => [holds(contexts, position).then_some((next, empty)), None],
            Kind::Split(other) => [Some((next, empty)), Some((other, empty))],
            Kind::Backtracking(Around { body, .. }) => [Some((next, empty)), Some((body, 0))],
            Kind::Backtracking(RoundStart) => [Some((next, empty + 1)), None],
            Kind::Backtracking(RoundEnd { if_empty }) if empty > 0 => {
                [Some((if_empty, empty - 1)), None]
            }
            _ => [Some((next, empty)), None],
        }
    }

    /// Works out the properties at `place`, given the places of the operands.
    fn combine(
        &mut self,
        (node, empty): NodeInRounds,
        position: Surroundings,
        [next, other]: [usize; 2],
        place: usize,
        budget: &mut Budget,
    ) -> Bounded<()> {
        use Backtracking::*;
        const FALSE: Formula = Formula::FALSE;
        let (scopes, kind) = (self.scopes, self.nodes[node as usize].kind);
        let (unmarked, marked) = (scopes, scopes + 1);
        budget.spend(cost::VISIT * self.width());
        for property in 0..self.width() {
            let (known, is_tag) = (&self.properties, property >= scopes);
            self.properties[place + property] = match kind {
                Kind::Accept if empty > 0 || property == unmarked => FALSE,
                Kind::Accept => Formula::TRUE,
                Kind::Look(contexts) if !holds(contexts, position) => FALSE,
                Kind::Step(_) => self.step(node, property, position, budget)?,
                Kind::Split(_) => {
                    let choice = [known[next], known[next + property], known[other + property]];
                    self.diagrams.ite(choice, budget)?
                }
                Kind::Tag(_) if is_tag && position.mark == Mark::Here => known[next + marked],
                Kind::Tag(_) | Kind::Backtracking(Unset { .. }) if is_tag => known[next + unmarked],
                Kind::Backtracking(Around { negated: true, .. }) => {
                    self.diagrams.ite([known[other], FALSE, known[next + property]], budget)?
                }
                Kind::Backtracking(Around { negated: false, .. }) => {
                    // The body may have moved the tag.
                    let moved =
                        [known[other + property], known[next + marked], known[next + unmarked]];
                    let rest = if is_tag {
                        self.diagrams.ite(moved, budget)?
                    } else {
                        known[next + property]
                    };
                    self.diagrams.and(known[other], rest, budget)?
                }
                // Inside a group, its own `S` comes first, and each outer one is a place further on.
                Kind::Backtracking(AtomicStart) if property + 1 < scopes => {
                    known[next + property + 1]
                }
                Kind::Backtracking(AtomicEnd) if property == 0 => Formula::TRUE,
                Kind::Backtracking(AtomicEnd) if !is_tag => known[next + property - 1],
                _ => known[next + property],
            };
        }
        Ok(())
    }

    /// One property of a step. The fewer distinct variables, the sooner two formulas are the same.
    fn step(
        &mut self,
        node: NodeId,
        property: usize,
        position: Surroundings,
        budget: &mut Budget,
    ) -> Bounded<Formula> {
        let has_tag = self.has_tag[node as usize];
        let may_reach_mark = has_tag && (position.mark == Mark::Ahead || self.tags_behind);
        match property.checked_sub(self.scopes) {
            None => Ok(self.variable(node, property, budget)),
            Some(0) if !may_reach_mark => Ok(Formula::FALSE),
            Some(1) if !has_tag => Ok(self.variable(node, self.scopes - 1, budget)),
            Some(_) => {
                let (succeeds, tags) =
                    (self.variable(node, 0, budget), self.variable(node, property, budget));
                self.diagrams.and(succeeds, tags, budget)
            }
        }
    }
}

fn holds(contexts: u64, position: Surroundings) -> bool {
    contexts & context(position.before as usize, position.after as usize) != 0
}
