//! The graph without its empty steps: a state lists all that it can read next, in order.
//!
//! A state is where a thread stands after a character. Its moves are found by a depth-first walk
//! that passes no node twice, and ends at the first way to accept, since that beats the rest. If
//! the walk meets an assertion, it is made once for each kind of context.

use super::prefilter::Cut;
use crate::automata::ordered::{Graph, Kind, Node, NodeId};
use crate::automata::ordered::{SetId, Sets};
use crate::layout::regex::{self as layout, SIDES};
use crate::util::budget::{Bounded, Budget, cost};
use crate::util::intern::Lists;

const EVERY_CONTEXT: u64 = (1 << (SIDES * SIDES)) - 1;

/// The contexts in which the side before is the edge of the text.
const AT_START: u64 = (1 << SIDES) - 1;

pub(super) type StateId = u32;

/// Where every thread starts.
pub(super) const START: StateId = 0;
pub(super) const ACCEPT: StateId = layout::Move::ACCEPT;
const NO_STATE: StateId = StateId::MAX;

#[derive(Clone, Copy)]
pub(super) struct Move {
    pub(super) contexts: u64,
    /// What it reads, unless it leads to [`ACCEPT`].
    pub(super) set: SetId,
    pub(super) next: StateId,
    /// The slots that it sets first, as a number in [`Nfa::tags`].
    pub(super) tags: u32,
}

pub(super) struct Nfa {
    moves: Vec<Move>,
    /// Where each state's moves start, then where the last one's end.
    starts: Vec<u32>,
    /// Whether each state's moves depend on the context.
    pub(super) is_conditional: Vec<bool>,
    /// The first list is empty.
    pub(super) tags: Lists<u32>,
    /// The state at each cut.
    pub(super) cuts: Vec<StateId>,
    /// No more threads than this are ever alive.
    pub(super) most_threads: usize,
}

impl Nfa {
    pub(super) fn new(
        graph: &Graph,
        sets: &Sets,
        cuts: &[Cut],
        budget: &mut Budget,
    ) -> Bounded<Nfa> {
        let mut builder = Builder {
            nodes: &graph.nodes,
            states: vec![NO_STATE; graph.nodes.len()],
            roots: Vec::new(),
            visits: vec![0; graph.nodes.len()],
            walks: 0,
            pending: Vec::new(),
            path: Vec::new(),
            moves: Vec::new(),
            tags: Lists::new(),
            uses: vec![0; sets.len()],
        };
        builder.tags.intern(&[], budget);
        builder.state_at(graph.entry);
        let mut cut_states = Vec::new();
        for cut in cuts {
            cut_states.push(builder.state_at(graph.parts[cut.part].entry));
        }

        let (kinds, mut starts, mut is_conditional) =
            (kinds_of_context(graph), vec![0], Vec::new());
        while let Some(&root) = builder.roots.get(is_conditional.len()) {
            let first = builder.moves.len();
            let has_look = builder.walk(root, kinds[0], budget);
            if has_look {
                for &contexts in &kinds[1..] {
                    builder.walk(root, contexts, budget);
                }
            } else if kinds.len() > 1 {
                for way in &mut builder.moves[first..] {
                    way.contexts = EVERY_CONTEXT;
                }
            }
            is_conditional.push(has_look);
            starts.push(builder.moves.len() as u32);
            budget.check()?;
        }
        let most_threads = most_readers(&builder.uses, sets, budget).min(is_conditional.len());
        let Builder { moves, tags, .. } = builder;
        Ok(Nfa { moves, starts, is_conditional, tags, cuts: cut_states, most_threads })
    }

    pub(super) fn states(&self) -> usize {
        self.is_conditional.len()
    }

    /// How many moves there are in all.
    pub(super) fn size(&self) -> usize {
        self.moves.len()
    }

    #[inline(always)]
    pub(super) fn moves(&self, state: StateId) -> &[Move] {
        let starts = &*self.starts;
        &self.moves[starts[state as usize] as usize..starts[state as usize + 1] as usize]
    }

    /// Whether matches start only where the text does.
    pub(super) fn is_anchored(&self) -> bool {
        self.moves(START).iter().all(|way| way.contexts & !AT_START == 0)
    }
}

/// The contexts, split into those that no assertion of `graph` tells apart.
fn kinds_of_context(graph: &Graph) -> Vec<u64> {
    let mut kinds = vec![EVERY_CONTEXT];
    for &(_, contexts) in &graph.looks {
        split_masks(&mut kinds, contexts);
    }
    kinds
}

/// Splits each of `masks` that has bits both inside and outside of `by`.
#[inline(always)]
pub(super) fn split_masks(masks: &mut Vec<u64>, by: u64) {
    let (mut at, len) = (0, masks.len());
    while at < len {
        let mask = masks[at];
        if mask & by != 0 && mask & !by != 0 {
            masks[at] = mask & by;
            masks.push(mask & !by);
        }
        at += 1;
    }
}

/// The most steps that read any one class, given how many read each set. All live threads have
/// just read the same character, each by a step of its own.
fn most_readers(uses: &[usize], sets: &Sets, budget: &mut Budget) -> usize {
    let (mut readers, mut classes, mut most) = (vec![0; sets.alphabet.len()], Vec::new(), 0);
    for (set, uses) in uses.iter().enumerate() {
        sets.classes(set as SetId, &mut classes);
        budget.spend(classes.len());
        for &class in &classes {
            readers[class as usize] += uses;
            most = most.max(readers[class as usize]);
        }
    }
    most
}

struct Builder<'a> {
    nodes: &'a [Node],
    /// The state at each node, and the node of each state.
    states: Vec<StateId>,
    roots: Vec<NodeId>,
    /// The last walk that passed each node. They count from one.
    visits: Vec<u32>,
    walks: u32,
    /// The choices that a walk has yet to take, each with the length that `path` had there.
    pending: Vec<(NodeId, u32)>,
    path: Vec<u32>,
    moves: Vec<Move>,
    tags: Lists<u32>,
    /// How many steps that can be reached read each set.
    uses: Vec<usize>,
}

impl Builder<'_> {
    fn state_at(&mut self, mut node: NodeId) -> StateId {
        while let Node { kind: Kind::Goto, next } = self.nodes[node as usize] {
            node = next;
        }
        let state = &mut self.states[node as usize];
        if *state == NO_STATE {
            *state = self.roots.len() as StateId;
            self.roots.push(node);
        }
        *state
    }

    /// Adds the moves from `root` in one kind of context. Whether it met an assertion.
    fn walk(&mut self, root: NodeId, contexts: u64, budget: &mut Budget) -> bool {
        let (first, mut has_look) = (self.moves.len(), false);
        self.walks += 1;
        self.pending.push((root, 0));
        while let Some((mut node, depth)) = self.pending.pop() {
            self.path.truncate(depth as usize);
            loop {
                budget.spend(cost::GLANCE);
                let last_visit = std::mem::replace(&mut self.visits[node as usize], self.walks);
                let Node { kind, next } = self.nodes[node as usize];
                match kind {
                    _ if last_visit == self.walks => break,
                    Kind::Goto => {}
                    Kind::Tag(slot) => self.path.push(slot),
                    Kind::Split(other) => self.pending.push((other, self.path.len() as u32)),
                    Kind::Look(allowed) => {
                        has_look = true;
                        if allowed & contexts == 0 {
                            break;
                        }
                    }
                    Kind::Step(set) => {
                        self.uses[set as usize] += usize::from(last_visit == 0);
                        let next = self.state_at(next);
                        break self.add(contexts, set, next, budget);
                    }
                    Kind::Backtracking(_) => unreachable!("a pattern of the regex crate"),
                    Kind::Accept => {
                        self.pending.clear();
                        break self.add(contexts, 0, ACCEPT, budget);
                    }
                }
                node = next;
            }
        }
        budget.spend(cost::LOOK_UP * (self.moves.len() - first));
        budget.hold(size_of::<Move>() * (self.moves.len() - first));
        has_look
    }

    fn add(&mut self, contexts: u64, set: SetId, next: StateId, budget: &mut Budget) {
        let tags = if self.path.is_empty() { 0 } else { self.tags.intern(&self.path, budget) };
        self.moves.push(Move { contexts, set, next, tags });
    }
}
