//! The subset construction, over lists of threads in order of preference.
//!
//! A step takes the threads' moves in order. It keeps the first that reaches each state, and drops
//! all after one that accepts. While nothing has matched, a new thread may be spawned behind the
//! rest. Threads are therefore also in the order of their starts.
//!
//! The DFA is not minimised: its cells tell where each thread comes from, so that few states of
//! different threads would be equal, and an unoptimised build would wait for little.

use super::nfa::{ACCEPT, Nfa, START, StateId, split_masks};
use crate::automata::alphabet::Label;
use crate::automata::ordered::Sets;
use crate::layout::regex::{Cell, Link, SIDES, context};
use crate::syntax::Look;
use crate::util::budget::{Budget, cost};
use crate::util::intern::Lists;

/// What to build, and when to give up.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    /// A thread is spawned at every position, and not only at the first.
    pub(super) respawns: bool,
    pub(super) has_links: bool,
    pub(super) most_states: u64,
    pub(super) most_work: u64,
}

/// A DFA whose cells name states by their numbers. State zero is dead, and the starts come next.
pub(super) struct OrderedDfa {
    /// The state that a search starts in after each side.
    pub(super) starts: [u32; SIDES],
    /// For each state, what each side does if no thread reads its character.
    pub(super) defaults: Vec<[Cell; SIDES]>,
    /// What the other classes do, state by state, and where each state's edges end.
    pub(super) edges: Vec<(Label, Cell)>,
    pub(super) ends: Vec<usize>,
    /// The first list is empty.
    pub(super) links: Lists<u32>,
    /// Whether any cell is [`Cell::LOST`].
    pub(super) loses_start: bool,
    /// The most threads in one state.
    pub(super) most_threads: usize,
}

impl OrderedDfa {
    pub(super) fn edges_of(&self, state: usize) -> &[(Label, Cell)] {
        &self.edges[if state == 0 { 0 } else { self.ends[state - 1] }..self.ends[state]]
    }
}

/// What a state knows beside its threads. It is the first word of the state's list.
#[derive(Clone, Copy)]
struct Summary {
    /// The side before the position, or zero if no thread can tell.
    before: usize,
    spawns: bool,
    /// How many of the first threads are sure to have started where the very first did.
    elders: usize,
}

impl Summary {
    #[inline(always)]
    fn word(self) -> u32 {
        (self.before | (self.spawns as usize) << 3 | self.elders << 4) as u32
    }

    fn read(word: u32) -> Summary {
        Summary { before: word as usize % 8, spawns: word & 8 != 0, elders: word as usize >> 4 }
    }
}

/// A move that is open to a thread, on some classes.
#[derive(Clone, Copy)]
struct Offer {
    label: Label,
    next: StateId,
    link: Link,
}

/// Sides that no assertion tells apart.
struct SideKind {
    sides: Vec<usize>,
    /// The first side that is like them where it comes before a position.
    as_before: usize,
    /// Their classes, in each word.
    masks: Vec<u64>,
}

fn side_kinds(looks: &[(Look, u64)], sets: &Sets) -> Vec<SideKind> {
    let alike = |one: &dyn Fn(usize) -> u64, other: &dyn Fn(usize) -> u64| {
        let mut differing = false;
        for &(_, look) in looks {
            for at in 0..SIDES {
                differing |= (look & one(at) == 0) != (look & other(at) == 0);
            }
        }
        !differing
    };
    let alike_before = |a, b| alike(&|after| context(a, after), &|after| context(b, after));
    let alike_after = |a, b| alike(&|before| context(before, a), &|before| context(before, b));

    let (mut kinds, mut kind_of) = (Vec::<SideKind>::new(), [0; SIDES]);
    for side in 0..SIDES {
        let as_before = (0..side).find(|&other| alike_before(other, side)).unwrap_or(side);
        let is_alike =
            |kind: &SideKind| kind.as_before == as_before && alike_after(kind.sides[0], side);
        kind_of[side] = kinds.iter().position(is_alike).unwrap_or(kinds.len());
        if kind_of[side] == kinds.len() {
            let masks = vec![0; sets.alphabet.words() as usize];
            kinds.push(SideKind { sides: Vec::new(), as_before, masks });
        }
        kinds[kind_of[side]].sides.push(side);
    }
    for (class, &side) in sets.sides.iter().enumerate() {
        kinds[kind_of[side as usize]].masks[class / 64] |= 1 << (class % 64);
    }
    kinds
}

/// The DFA of `nfa`, whose assertions hold in the contexts of `looks`, unless it is too large.
pub(super) fn determinise(
    nfa: &Nfa,
    sets: &Sets,
    looks: &[(Look, u64)],
    goal: Goal,
) -> Option<OrderedDfa> {
    let has_too_many_tags = goal.has_links && nfa.tags.len() > u16::MAX.into();
    if has_too_many_tags || nfa.states() as u64 > goal.most_states {
        return None;
    }
    let mut builder = Builder {
        nfa,
        sets,
        goal,
        // Only the goal limits this attempt, and what it holds is bounded by its work.
        budget: Budget::new(1),
        states: Lists::new(),
        dfa: OrderedDfa {
            starts: [0; SIDES],
            defaults: Vec::new(),
            edges: Vec::new(),
            ends: Vec::new(),
            links: Lists::new(),
            loses_start: false,
            most_threads: 0,
        },
        offers: Vec::new(),
        blocks: Vec::new(),
        target: Vec::new(),
        links: Vec::new(),
        visits: vec![0; nfa.states()],
        cells: 0,
    };
    builder.dfa.links.intern(&[], &mut builder.budget);
    builder.states.intern(&[0], &mut builder.budget);
    let kinds = side_kinds(looks, sets);
    for kind in &kinds {
        let before = if nfa.is_conditional[START as usize] { kind.as_before } else { 0 };
        let idle = [Summary { before, spawns: true, elders: 0 }.word()];
        let start = builder.states.intern(&idle, &mut builder.budget);
        for &side in kind.sides.iter() {
            builder.dfa.starts[side] = start;
        }
    }

    let mut state = Vec::new();
    while builder.dfa.ends.len() < builder.states.len() {
        state.clear();
        state.extend_from_slice(builder.states.get(builder.dfa.ends.len() as u32));
        builder.expand(Summary::read(state[0]), &state[1..], &kinds)?;
    }
    Some(builder.dfa)
}

struct Builder<'a> {
    nfa: &'a Nfa,
    sets: &'a Sets,
    goal: Goal,
    budget: Budget,
    /// Each state's [`Summary`], then its threads.
    states: Lists<u32>,
    dfa: OrderedDfa,
    offers: Vec<Offer>,
    blocks: Vec<u64>,
    /// The state and the links of the cell that is being made.
    target: Vec<u32>,
    links: Vec<u32>,
    /// The last cell in which a thread reached each state of the NFA. They count from one.
    visits: Vec<u32>,
    cells: u32,
}

/// What the cells of one state have in common, on one kind of side.
#[derive(Clone, Copy)]
struct Step {
    from: Summary,
    /// The side that the character makes for the next position.
    before: usize,
    accepted: Option<Link>,
}

impl Builder<'_> {
    fn expand(&mut self, from: Summary, threads: &[StateId], kinds: &[SideKind]) -> Option<()> {
        self.budget.spend(cost::INSERT);
        self.dfa.most_threads = self.dfa.most_threads.max(threads.len());
        if threads.len() >= Link::SPAWNED.into() || self.states.len() as u64 > self.goal.most_states
        {
            return None;
        }
        let (mut defaults, mut offers) = ([Cell::DEAD; SIDES], std::mem::take(&mut self.offers));
        for kind in kinds {
            let accepted = self.gather(from, threads, kind, &mut offers);
            let step = Step { from, before: kind.as_before, accepted };
            let default = self.cell(step, &[], 0)?;
            for &side in &kind.sides {
                defaults[side] = default;
            }
            if kind.masks.len() > 1 {
                offers.sort_by_key(|offer| offer.label.word);
            }
            let mut rest = &*offers;
            while let [first, ..] = rest {
                let (word, mut len, mut read) = (first.label.word, 0, 0);
                while len < rest.len() && rest[len].label.word == word {
                    read |= rest[len].label.mask;
                    len += 1;
                }
                self.add_edges(step, &rest[..len], Label { word, mask: read })?;
                rest = &rest[len..];
            }
        }
        self.offers = offers;
        self.dfa.defaults.push(defaults);
        self.dfa.ends.push(self.dfa.edges.len());
        Some(())
    }

    /// Lists the moves on characters of `kind`, up to the first that accepts, which it gives.
    fn gather(
        &mut self,
        from: Summary,
        threads: &[StateId],
        kind: &SideKind,
        offers: &mut Vec<Offer>,
    ) -> Option<Link> {
        let (context, masks) = (context(from.before, kind.sides[0]), &*kind.masks);
        offers.clear();
        for place in 0..threads.len() + from.spawns as usize {
            let (state, source) = match threads.get(place) {
                Some(&state) => (state, place as u16),
                None => (START, Link::SPAWNED),
            };
            for way in self.nfa.moves(state) {
                self.budget.spend(cost::GLANCE);
                if way.contexts & context == 0 {
                    continue;
                }
                let link = Link { source, tags: way.tags as u16 };
                if way.next == ACCEPT {
                    return Some(link);
                }
                for &Label { word, mask } in self.sets.labels(way.set) {
                    self.budget.spend(cost::GLANCE);
                    let mask = mask & masks[word as usize];
                    if mask != 0 {
                        offers.push(Offer { label: Label { word, mask }, next: way.next, link });
                    }
                }
            }
        }
        None
    }

    /// Adds an edge for each block of `read` that the same `offers` are open to.
    fn add_edges(&mut self, step: Step, offers: &[Offer], read: Label) -> Option<()> {
        self.blocks.clear();
        self.blocks.push(read.mask);
        for offer in offers {
            split_masks(&mut self.blocks, offer.label.mask);
        }
        while let Some(mask) = self.blocks.pop() {
            let cell = self.cell(step, offers, mask)?;
            self.dfa.edges.push((read.with(mask), cell));
        }
        Some(())
    }

    /// The cell that takes those of `offers` that are open to the classes of `mask`.
    fn cell(&mut self, step: Step, offers: &[Offer], mask: u64) -> Option<Cell> {
        let Step { from, accepted, .. } = step;
        let spawns = from.spawns && self.goal.respawns && accepted.is_none();
        if offers.is_empty() && !spawns && accepted.is_none() {
            return Some(Cell::DEAD);
        }
        self.budget.spend(cost::INSERT + cost::GLANCE * offers.len());
        self.cells += 1;
        self.target.clear();
        self.target.push(0);
        self.links.clear();
        self.links.push(accepted.map_or(0, Link::word));

        let (is_conditional, visits) = (&*self.nfa.is_conditional, &mut *self.visits);
        let (mut can_tell, mut is_event) = (spawns && is_conditional[START as usize], false);
        let (mut leader, mut threads, mut elders, mut at) = (None, 0, 0, 0);
        while at < offers.len() {
            let Offer { label, next, link } = offers[at];
            at += 1;
            if label.mask & mask == 0 || visits[next as usize] == self.cells {
                continue;
            }
            visits[next as usize] = self.cells;
            can_tell |= is_conditional[next as usize];
            is_event |= link.source as usize != threads || link.tags != 0;
            let first = *leader.get_or_insert(link.source);
            elders += (link.source == first || (link.source as usize) < from.elders) as usize;
            threads += 1;
            self.target.push(next);
            self.links.push(link.word());
        }

        let mut flags = start_flag(from.elders, leader, accepted);
        self.dfa.loses_start |= flags == Cell::LOST;
        flags |= if is_event { Cell::EVENT } else { 0 };
        flags |= if accepted.is_some() { Cell::MATCH } else { 0 };
        if threads == 0 {
            flags |= if spawns { Cell::IDLE } else { Cell::OVER };
        }
        let links = match (self.goal.has_links, is_event, accepted) {
            (false, ..) | (_, false, None) => 0,
            (_, false, Some(_)) => self.dfa.links.intern(&self.links[..1], &mut self.budget),
            (_, true, _) => self.dfa.links.intern(&self.links, &mut self.budget),
        };
        // With no more spawns, either the start is lost for good or all threads share it.
        let elders = if spawns { elders } else { threads };
        self.target[0] =
            Summary { before: if can_tell { step.before } else { 0 }, spawns, elders }.word();
        let next = self.states.intern(&self.target, &mut self.budget);
        let links =
            u16::try_from(links).ok().filter(|_| self.budget.work() <= self.goal.most_work)?;
        Some(Cell { next, links, flags })
    }
}

/// What a step tells of where the match starts, given the source of the first thread after it.
fn start_flag(elders: usize, leader: Option<u16>, accepted: Option<Link>) -> u16 {
    // The thread that accepts is the last, so the others start no later.
    let last = accepted.map(|link| link.source).or(leader);
    match (leader.or(last), last) {
        (Some(Link::SPAWNED), _) => Cell::BORN,
        (_, Some(source)) if source as usize >= elders => Cell::LOST,
        _ => 0,
    }
}
