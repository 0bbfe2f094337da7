//! Runs one of the patterns on a text, to say what it finds there.
//!
//! This is a backtracker that never tries a choice twice at one position. It shares nothing with
//! the search but the graph, so it also confirms each text that the search comes up with.

use super::pair::{GraphPair, MATCH_END, PatternGraph};
use super::symbols::{PairRole, Symbol};
use crate::automata::ordered::{Backtracking, Kind, Node, NodeId};
use crate::layout::regex::context;
use crate::syntax::{Side, Starts};
use crate::util::budget::{Bounded, Budget, cost};
use std::collections::HashSet;
use std::ops::Range;

/// The whole match and each group, as positions of the text.
pub(crate) type Spans = Vec<Option<Range<usize>>>;

/// The first match of `operand` from `offset` on. If `must_advance`, none is empty at `offset`.
pub(super) fn find(
    pair: &GraphPair,
    operand: PatternGraph,
    text: &[Symbol],
    offset: usize,
    must_advance: bool,
    budget: &mut Budget,
) -> Bounded<Option<Spans>> {
    let mut run = Backtracker {
        pair,
        text,
        slots: vec![None; 2 * operand.groups],
        end: 0,
        stack: Vec::new(),
        tried: HashSet::new(),
        trail: Vec::new(),
    };
    let last = if operand.starts == Starts::AtOffset { offset } else { text.len() };
    for start in offset..=last {
        let is_inside =
            text.get(start).is_some_and(|&next| pair.symbols.role(next) == PairRole::Low);
        if is_inside && operand.starts == Starts::AtCharacters {
            continue;
        }
        let empty_rounds = u32::from(must_advance && start == offset);
        if run.matches(Thread { node: operand.entry, at: start, empty_rounds }, budget)? {
            let groups = run.slots.chunks(2).map(|ends| Some(ends[0]?..ends[1]?));
            return Ok(Some([Some(start..run.end)].into_iter().chain(groups).collect()));
        }
    }
    Ok(None)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Thread {
    node: NodeId,
    at: usize,
    /// How many of the rounds around the node have read nothing yet.
    empty_rounds: u32,
}

#[derive(Clone, Copy)]
enum Frame {
    Choice(Thread),
    Restore {
        slot: usize,
        old: Option<usize>,
    },
    /// An atomic group is open. The trail was this long at its start.
    Atomic {
        trail: usize,
    },
    /// The same for a look-around, and what comes after it.
    Around {
        trail: usize,
        negated: bool,
        rest: Thread,
    },
}

struct Backtracker<'a> {
    pair: &'a GraphPair,
    text: &'a [Symbol],
    slots: Vec<Option<usize>>,
    end: usize,
    stack: Vec<Frame>,
    /// The choices that have failed or are being tried, as a set and in order.
    tried: HashSet<Thread>,
    trail: Vec<Thread>,
}

impl Backtracker<'_> {
    fn matches(&mut self, mut thread: Thread, budget: &mut Budget) -> Bounded<bool> {
        loop {
            budget.spend(cost::LOOK_UP);
            budget.check()?;
            let is_accept = self.pair.nodes[thread.node as usize].kind == Kind::Accept;
            let next = match is_accept && thread.empty_rounds == 0 {
                false => self.advance(thread, budget),
                true => match self.cut(budget) {
                    Some(Frame::Around { negated, rest, .. }) => (!negated).then_some(rest),
                    _ => return Ok(true),
                },
            };
            match next.or_else(|| self.go_back()) {
                Some(next) => thread = next,
                None => return Ok(false),
            }
        }
    }

    /// What `thread` becomes at its node, unless it fails there.
    fn advance(&mut self, thread: Thread, budget: &mut Budget) -> Option<Thread> {
        use Backtracking::*;
        let (Node { kind, next }, symbols) =
            (self.pair.nodes[thread.node as usize], &self.pair.symbols);
        let Thread { at, empty_rounds, .. } = thread;
        let (before, after) = (self.text[..at].last().copied(), self.text.get(at).copied());
        let (rest, trail) = (Thread { node: next, ..thread }, self.trail.len());
        match kind {
            Kind::Accept => return None,
            Kind::Goto => {}
            Kind::Step(set) => {
                let reads = symbols.contains(set, after?);
                return reads.then_some(Thread { node: next, at: at + 1, empty_rounds: 0 });
            }
            Kind::Backtracking(StepBack(set)) => {
                let reads = symbols.contains(set, before?);
                return reads.then_some(Thread { node: next, at: at - 1, empty_rounds: 0 });
            }
            Kind::Look(contexts) => {
                let side = |symbol: Option<Symbol>| symbol.map_or(Side::Edge, |s| symbols.side(s));
                let holds = contexts & context(side(before) as usize, side(after) as usize) != 0;
                return holds.then_some(rest);
            }
            Kind::Tag(MATCH_END) => self.end = at,
            Kind::Tag(slot) => self.set(slot, Some(at), budget),
            Kind::Backtracking(Unset { first, last }) => {
                (first..=last).for_each(|slot| self.set(slot, None, budget));
            }
            Kind::Split(_) if !self.tried.insert(thread) => return None,
            Kind::Split(other) => {
                budget.spend(cost::INSERT);
                budget.hold(size_of::<Frame>() + 4 * size_of::<Thread>());
                self.trail.push(thread);
                self.stack.push(Frame::Choice(Thread { node: other, ..thread }));
            }
            Kind::Backtracking(Around { body, negated }) => {
                self.stack.push(Frame::Around { trail, negated, rest });
                return Some(Thread { node: body, at, empty_rounds: 0 });
            }
            Kind::Backtracking(AtomicStart) => self.stack.push(Frame::Atomic { trail }),
            Kind::Backtracking(AtomicEnd) => drop(self.cut(budget)),
            Kind::Backtracking(RoundStart) => {
                return Some(Thread { empty_rounds: empty_rounds + 1, ..rest });
            }
            Kind::Backtracking(RoundEnd { if_empty }) if empty_rounds > 0 => {
                return Some(Thread { node: if_empty, at, empty_rounds: empty_rounds - 1 });
            }
            Kind::Backtracking(RoundEnd { .. }) => {}
        }
        Some(rest)
    }

    fn set(&mut self, slot: u32, position: Option<usize>, budget: &mut Budget) {
        budget.spend(cost::GLANCE);
        budget.hold(size_of::<Frame>());
        let old = std::mem::replace(&mut self.slots[slot as usize], position);
        self.stack.push(Frame::Restore { slot: slot as usize, old });
    }

    /// Closes the innermost atomic group or look-around, if one is open, and drops its choices.
    fn cut(&mut self, budget: &mut Budget) -> Option<Frame> {
        let is_open = |frame: &Frame| matches!(frame, Frame::Atomic { .. } | Frame::Around { .. });
        let base = self.stack.iter().rposition(is_open)?;
        let inside = self.stack.split_off(base);
        budget.spend(cost::GLANCE * inside.len());
        self.stack.extend(inside.iter().filter(|frame| matches!(frame, Frame::Restore { .. })));
        // The choices on the way here did not fail, so another path may come through them.
        if let Frame::Atomic { trail } | Frame::Around { trail, .. } = inside[0] {
            for thread in self.trail.drain(trail..) {
                self.tried.remove(&thread);
            }
        }
        Some(inside[0])
    }

    /// The next thread to try, with the slots as they were for it.
    fn go_back(&mut self) -> Option<Thread> {
        loop {
            match self.stack.pop()? {
                Frame::Choice(thread) | Frame::Around { negated: true, rest: thread, .. } => {
                    return Some(thread);
                }
                Frame::Restore { slot, old } => self.slots[slot] = old,
                Frame::Atomic { .. } | Frame::Around { .. } => {}
            }
        }
    }
}
