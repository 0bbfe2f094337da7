//! A tagged NFA (Laurikari, "NFAs with tagged transitions", 2000): the ordered graph without its
//! empty steps. A state is where a thread stands after a character, and lists in order of preference
//! all that it can do next. For `(a+?)b`:
//!
//! ```text
//! state 0   set slot 0, read a -> 1
//! state 1   set slot 1, read b -> 2;   or else read a -> 1
//! state 2   accept
//! ```
//!
//! A state's moves are found by a depth-first walk that passes no node twice. It ends at the first
//! way to accept, since that beats the rest. If the walk meets an assertion, it is made once for each
//! kind of context.

use crate::automata::ordered::{Graph, Kind, Node, NodeId, SetId, Sets};
use crate::layout::regex::{self as layout, SIDES, context};
use crate::util::budget::{Bounded, Budget, cost};
use crate::util::intern::Lists;

const EVERY_CONTEXT: u64 = (1 << (SIDES * SIDES)) - 1;

/// The contexts in which the side before is the edge of the text.
const AT_START: u64 = (1 << SIDES) - 1;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct TaggedState(pub(super) u32);

impl TaggedState {
    /// Where every thread starts.
    pub(super) const START: TaggedState = TaggedState(0);
    /// Where a move leads that ends the match.
    pub(super) const ACCEPT: TaggedState = TaggedState(layout::Move::ACCEPT);
}

#[derive(Clone, Copy)]
pub(super) struct TaggedMove {
    pub(super) contexts: u64,
    /// What it reads, unless it leads to [`TaggedState::ACCEPT`].
    pub(super) set: SetId,
    pub(super) next: TaggedState,
    /// The slots that it sets first, as a number in [`TaggedNfa::tags`].
    pub(super) tags: u32,
}

pub(super) struct TaggedNfa {
    moves: Vec<TaggedMove>,
    /// Where each state's moves start, then where the last one's end.
    starts: Vec<u32>,
    /// Whether each state's moves depend on the context.
    pub(super) is_conditional: Vec<bool>,
    /// The first list is empty.
    pub(super) tags: Lists<u32>,
    /// The state at each cut.
    pub(super) cuts: Vec<TaggedState>,
    /// No more threads than this are ever alive.
    pub(super) most_threads: usize,
}

impl TaggedNfa {
    pub(super) fn new(
        graph: &Graph,
        sets: &Sets,
        cuts: &[NodeId],
        budget: &mut Budget,
    ) -> Bounded<TaggedNfa> {
        let mut builder = NfaBuilder {
            nodes: &graph.nodes,
            states: vec![None; graph.nodes.len()],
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
        let cuts = cuts.iter().map(|&node| builder.state_at(node)).collect();

        let kinds = kinds_of_context(graph);
        let mut starts = vec![0];
        let mut is_conditional = Vec::new();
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
        let NfaBuilder { moves, tags, .. } = builder;
        Ok(TaggedNfa { moves, starts, is_conditional, tags, cuts, most_threads })
    }

    pub(super) fn states(&self) -> usize {
        self.is_conditional.len()
    }

    /// How many moves there are in all.
    pub(super) fn size(&self) -> usize {
        self.moves.len()
    }

    #[inline(always)]
    pub(super) fn moves(&self, state: TaggedState) -> &[TaggedMove] {
        let starts = &*self.starts;
        &self.moves[starts[state.0 as usize] as usize..starts[state.0 as usize + 1] as usize]
    }

    /// Whether matches start only where the text does.
    pub(super) fn is_anchored(&self) -> bool {
        self.moves(TaggedState::START).iter().all(|way| way.contexts & !AT_START == 0)
    }

    /// Whether matches end only where the text does.
    pub(super) fn is_anchored_at_end(&self) -> bool {
        let at_end = (0..SIDES).fold(0, |all, before| all | context(before, 0));
        self.moves.iter().all(|way| way.next != TaggedState::ACCEPT || way.contexts & !at_end == 0)
    }

    /// Whether most moves read one class or two, as those of words in either case do.
    pub(super) fn is_mostly_text(&self, sets: &Sets) -> bool {
        let classes =
            |set| sets.labels(set).iter().map(|label| label.mask.count_ones()).sum::<u32>();
        let is_text = |way: &&TaggedMove| way.next == TaggedState::ACCEPT || classes(way.set) <= 2;
        self.moves.iter().filter(is_text).count() >= self.moves.len() / 2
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

/// The most `Step` nodes that read any one class, given how many read each set.
///
/// No list of threads is longer. Each thread in one has just read the same character, and so has
/// passed a `Step` that reads its class. A `Step` leads to one state, and a list has no state twice,
/// so no two have passed the same one. The thread that is spawned next is not in the list.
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

struct NfaBuilder<'a> {
    nodes: &'a [Node],
    /// The state at each node, and the node of each state.
    states: Vec<Option<TaggedState>>,
    roots: Vec<NodeId>,
    /// The last walk that passed each node. They count from one.
    visits: Vec<u32>,
    walks: u32,
    /// The choices that a walk has yet to take, each with the length that `path` had there.
    pending: Vec<(NodeId, u32)>,
    path: Vec<u32>,
    moves: Vec<TaggedMove>,
    tags: Lists<u32>,
    /// How many steps that can be reached read each set.
    uses: Vec<usize>,
}

impl NfaBuilder<'_> {
    fn state_at(&mut self, mut node: NodeId) -> TaggedState {
        while let Node { kind: Kind::Goto, next } = self.nodes[node as usize] {
            node = next;
        }
        if let Some(state) = self.states[node as usize] {
            return state;
        }
        let state = TaggedState(self.roots.len() as u32);
        self.states[node as usize] = Some(state);
        self.roots.push(node);
        state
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
                        break self.add(contexts, 0, TaggedState::ACCEPT, budget);
                    }
                }
                node = next;
            }
        }
        budget.spend(cost::LOOK_UP * (self.moves.len() - first));
        budget.hold(size_of::<TaggedMove>() * (self.moves.len() - first));
        has_look
    }

    fn add(&mut self, contexts: u64, set: SetId, next: TaggedState, budget: &mut Budget) {
        let tags = if self.path.is_empty() { 0 } else { self.tags.intern(&self.path, budget) };
        self.moves.push(TaggedMove { contexts, set, next, tags });
    }
}
