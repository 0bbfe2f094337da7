//! Builds a [tagged DFA](crate::layout::tagged_dfa) whole, by the subset construction over lists of
//! threads in order of preference.
//!
//! A transition takes the threads' moves in order. It keeps the first that reaches each state of the
//! NFA, and drops all after one that accepts. While nothing has matched, a new thread may be spawned
//! behind the rest. Threads are therefore also in the order of their starts. For `aab`, where `1` and
//! `2` are the states after so many letters:
//!
//! ```text
//! [] -a-> [1] -a-> [2, 1] -a-> [2, 1]    the oldest thread dies, and each other moves up a place
//!                         -b-> [3]
//! ```
//!
//! The DFA is not minimised: its transitions tell where each thread comes from, so that few states of
//! different threads would be equal.

use super::nfa::{TaggedNfa, TaggedState, split_masks};
use super::plan::RegexPlan;
use super::sides::SideKind;
use crate::automata::alphabet::Label;
use crate::automata::ordered::Sets;
use crate::layout::regex::{SIDES, context};
use crate::layout::tagged_dfa::{Backlink, Successors, Summary, Transition};
use crate::util::budget::{Budget, cost};
use crate::util::intern::Lists;

/// When to give up.
#[derive(Clone, Copy)]
pub(super) struct Allowance {
    pub(super) most_states: u64,
    pub(super) most_threads: usize,
    pub(super) most_work: u64,
}

/// A DFA whose transitions name states by their numbers. State zero is dead, and the starts come next.
pub(super) struct TaggedDfa {
    /// The state that a search starts in after each side.
    pub(super) starts: [u32; SIDES],
    /// For each state, what each side does if no thread reads its character.
    pub(super) defaults: Vec<[Transition; SIDES]>,
    /// What the other classes do, state by state, and where each state's edges end.
    pub(super) edges: Vec<(Label, Transition)>,
    pub(super) ends: Vec<usize>,
    /// A transition's payload is an index into the items of these.
    pub(super) backlinks: Lists<u32>,
    /// Whether any transition is [`Transition::LOST`].
    pub(super) loses_start: bool,
    /// The most threads in one state.
    pub(super) most_threads: usize,
}

impl TaggedDfa {
    pub(super) fn edges_of(&self, state: usize) -> &[(Label, Transition)] {
        &self.edges[if state == 0 { 0 } else { self.ends[state - 1] }..self.ends[state]]
    }
}

/// A move that is open to a thread, on some classes.
#[derive(Clone, Copy)]
struct Offer {
    label: Label,
    next: TaggedState,
    backlink: Backlink,
}

/// The DFA of `plan`, unless it is too large. If it `respawns`, a thread is spawned at every position
/// and not only at the first.
pub(super) fn determinise(
    plan: &RegexPlan<'_>,
    respawns: bool,
    allowance: Allowance,
) -> Option<TaggedDfa> {
    let RegexPlan { nfa, sets, side_kinds, .. } = plan;
    if nfa.tags.len() > u16::MAX.into() || nfa.states() as u64 > allowance.most_states {
        return None;
    }
    let mut builder = DfaBuilder {
        nfa,
        sets,
        allowance,
        respawns,
        has_backlinks: respawns || !plan.pattern.groups.is_empty(),
        // Only the allowance limits this attempt, and what it holds is bounded by its work.
        budget: Budget::new(1),
        states: Lists::new(),
        dfa: TaggedDfa {
            starts: [0; SIDES],
            defaults: Vec::new(),
            edges: Vec::new(),
            ends: Vec::new(),
            backlinks: Lists::new(),
            loses_start: false,
            most_threads: 0,
        },
        payloads: Vec::new(),
        offers: Vec::new(),
        blocks: Vec::new(),
        target: Vec::new(),
        backlinks: Vec::new(),
        visits: vec![0; nfa.states()],
        transitions: 0,
    };
    builder.states.intern(&[0], &mut builder.budget);
    for kind in side_kinds {
        let before = if nfa.is_conditional[0] { kind.as_before } else { 0 };
        let start = builder.states.intern(&[Summary::start(before).word()], &mut builder.budget);
        for &side in &kind.sides {
            builder.dfa.starts[side] = start;
        }
    }

    let mut state = Vec::new();
    while builder.dfa.ends.len() < builder.states.len() {
        state.clear();
        state.extend_from_slice(builder.states.get(builder.dfa.ends.len() as u32));
        builder.expand(Summary::from_word(state[0]), &state[1..], side_kinds)?;
    }
    Some(builder.dfa)
}

/// Groups `offers` by the word of their labels, and keeps their order within each.
fn by_word(offers: &mut [Offer], words: usize) {
    let mut starts = vec![0; words + 1];
    for offer in &*offers {
        starts[offer.label.word as usize + 1] += 1;
    }
    for word in 1..words {
        starts[word] += starts[word - 1];
    }
    for &offer in &offers.to_vec() {
        let start = &mut starts[offer.label.word as usize];
        offers[*start] = offer;
        *start += 1;
    }
}

struct DfaBuilder<'a> {
    nfa: &'a TaggedNfa,
    sets: &'a Sets,
    allowance: Allowance,
    respawns: bool,
    /// Without groups or later starts, they would tell nothing.
    has_backlinks: bool,
    budget: Budget,
    /// Each state's [`Summary`], then its threads.
    states: Lists<u32>,
    dfa: TaggedDfa,
    /// Where each list of backlinks starts.
    payloads: Vec<u32>,
    offers: Vec<Offer>,
    blocks: Vec<u64>,
    /// The state and the backlinks of the transition that is being made.
    target: Vec<u32>,
    backlinks: Vec<u32>,
    /// The last transition in which a thread reached each state of the NFA. They count from one.
    visits: Vec<u32>,
    transitions: u32,
}

/// What the transitions of one state have in common, on one kind of side.
#[derive(Clone, Copy)]
struct Origin {
    from: Summary,
    /// The side that the character makes for the next position.
    before: usize,
    accepted: Option<Backlink>,
}

impl DfaBuilder<'_> {
    fn expand(&mut self, from: Summary, threads: &[u32], kinds: &[SideKind]) -> Option<()> {
        self.budget.spend(cost::INSERT);
        self.dfa.most_threads = self.dfa.most_threads.max(threads.len());
        if threads.len() > self.allowance.most_threads.min(usize::from(Backlink::SPAWNED) - 1)
            || self.states.len() as u64 > self.allowance.most_states
        {
            return None;
        }
        let mut defaults = [Transition::DEAD; SIDES];
        let mut offers = std::mem::take(&mut self.offers);
        for kind in kinds {
            let accepted = self.gather(from, threads, kind, &mut offers);
            let origin = Origin { from, before: kind.as_before, accepted };
            let default = self.transition(origin, &[], 0)?;
            for &side in &kind.sides {
                defaults[side] = default;
            }
            if kind.masks.len() > 1 && offers.len() > 1 {
                by_word(&mut offers, kind.masks.len());
            }
            for offers in offers.chunk_by(|one, next| one.label.word == next.label.word) {
                self.add_edges(origin, offers)?;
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
        threads: &[u32],
        kind: &SideKind,
        offers: &mut Vec<Offer>,
    ) -> Option<Backlink> {
        let (context, masks) = (context(from.before, kind.sides[0]), &*kind.masks);
        offers.clear();
        for place in 0..threads.len() + from.spawns as usize {
            let (state, source) = match threads.get(place) {
                Some(&state) => (TaggedState(state), place as u16),
                None => (TaggedState::START, Backlink::SPAWNED),
            };
            for way in self.nfa.moves(state) {
                self.budget.spend(cost::GLANCE);
                if way.contexts & context == 0 {
                    continue;
                }
                let backlink = Backlink { source, tags: way.tags as u16 };
                if way.next == TaggedState::ACCEPT {
                    return Some(backlink);
                }
                for &Label { word, mask } in self.sets.labels(way.set) {
                    self.budget.spend(cost::GLANCE);
                    let mask = mask & masks[word as usize];
                    if mask != 0 {
                        offers.push(Offer {
                            label: Label { word, mask },
                            next: way.next,
                            backlink,
                        });
                    }
                }
            }
        }
        None
    }

    /// Adds an edge for each block of classes that the same `offers` are open to. All are of one word.
    fn add_edges(&mut self, origin: Origin, offers: &[Offer]) -> Option<()> {
        self.blocks.clear();
        self.blocks.push(offers.iter().fold(0, |read, offer| read | offer.label.mask));
        for offer in offers {
            split_masks(&mut self.blocks, offer.label.mask);
        }
        while let Some(mask) = self.blocks.pop() {
            let transition = self.transition(origin, offers, mask)?;
            self.dfa.edges.push((offers[0].label.with(mask), transition));
        }
        Some(())
    }

    /// The transition that takes those of `offers` that are open to the classes of `mask`.
    fn transition(&mut self, origin: Origin, offers: &[Offer], mask: u64) -> Option<Transition> {
        let Origin { from, accepted, .. } = origin;
        let spawns = from.spawns && self.respawns && accepted.is_none();
        if offers.is_empty() && !spawns && accepted.is_none() {
            return Some(Transition::DEAD);
        }
        self.budget.spend(cost::INSERT + cost::GLANCE * offers.len());
        self.transitions += 1;
        self.target.clear();
        self.target.push(0);
        self.backlinks.clear();
        self.backlinks.push(accepted.map_or(0, Backlink::word));

        let (is_conditional, visits) = (&*self.nfa.is_conditional, &mut *self.visits);
        let mut can_tell = spawns && is_conditional[0];
        let mut successors = Successors::of(from);
        for &Offer { label, next: TaggedState(next), backlink } in offers {
            if label.mask & mask == 0 || visits[next as usize] == self.transitions {
                continue;
            }
            visits[next as usize] = self.transitions;
            can_tell |= is_conditional[next as usize];
            successors.add(backlink);
            self.target.push(next);
            self.backlinks.push(backlink.word());
        }

        let flags = successors.flags(accepted, spawns);
        self.dfa.loses_start |= flags & Transition::LOST != 0;
        let payload = match successors.backlinks(accepted) {
            len @ 1.. if self.has_backlinks => self.payload(len),
            _ => 0,
        };
        self.target[0] =
            successors.summary(if can_tell { origin.before } else { 0 }, spawns).word();
        let next = self.states.intern(&self.target, &mut self.budget);
        let fits = payload >> Transition::PAYLOAD_BITS == 0
            && self.budget.work() <= self.allowance.most_work;
        fits.then_some(Transition::new(next, flags, payload))
    }

    /// The payload that names the first `len` of the backlinks at hand.
    fn payload(&mut self, len: usize) -> u32 {
        let end = self.dfa.backlinks.items().len() as u32;
        let list = self.dfa.backlinks.intern(&self.backlinks[..len], &mut self.budget) as usize;
        if list == self.payloads.len() {
            self.payloads.push(end);
        }
        self.payloads[list]
    }
}
