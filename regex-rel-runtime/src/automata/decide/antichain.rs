//! The pairs that a search has met, and which new ones they make needless.
//!
//! After De Wulf, Doyen, Henzinger and Raskin, "Antichains: a new algorithm for checking
//! universality of finite automata" (2006). A pair is needless if the same state was reached, no
//! deeper, with a set that excludes no more: whatever escapes the new set escapes that one too.

use std::collections::HashMap;
use std::ops::Range;

use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Nfa, State};
use crate::util::budget::{Bounded, cost};

pub(super) const NONE: u32 = u32::MAX;

/// How many pairs of one state a new pair is held against. Older ones only catch exact repeats,
/// which keeps a wide antichain from taking quadratic time.
const WINDOW: usize = 512;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    Open,
    Expanded,
    Needless,
}

/// A state, and the set that a string must escape from there.
pub(super) struct Pair {
    pub(super) state: State,
    pub(super) depth: u32,
    pub(super) parent: u32,
    /// The class that led here from the parent.
    pub(super) class: ClassId,
    pub(super) status: Status,
    set: Range<u32>,
    /// A bit for the shape of each member, to rule out most inclusions at a glance.
    signature: u64,
    /// The next pair of the same state.
    next: u32,
}

/// How a pair was reached.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    pub(super) depth: u32,
    pub(super) parent: u32,
    pub(super) class: ClassId,
    /// It comes ahead of its turn, so shallower pairs of its state may still follow.
    pub(super) early: bool,
}

impl Arrival {
    /// The arrival of a search's first pair, and of all pairs where no witness is wanted.
    pub(super) const ANYHOW: Arrival =
        Arrival { depth: 0, parent: NONE, class: ClassId::FIRST, early: false };
}

/// What a pair takes beside its own fields and its set: in a search's queue, and once retired.
const BYTES_QUEUED: usize = 16;
const BYTES_RETIRED: usize = 96;

#[derive(Default)]
pub(super) struct Antichain {
    pub(super) pairs: Vec<Pair>,
    /// How many states have a pair.
    pub(super) states: usize,
    members: Vec<State>,
    /// The newest pair of each state.
    heads: Vec<u32>,
    /// The depth of each pair that has left its window.
    retired: HashMap<(State, Vec<State>), u32>,
    bytes: usize,
}

impl Antichain {
    #[inline(always)]
    pub(super) fn set(&self, pair: u32) -> &[State] {
        let set = &(*self.pairs)[pair as usize].set;
        &self.members[set.start as usize..set.end as usize]
    }

    pub(super) fn clear(&mut self, nfa: &mut Nfa) {
        for pair in self.pairs.drain(..) {
            self.heads[pair.state.index()] = NONE;
        }
        self.members.clear();
        self.retired = HashMap::new();
        self.states = 0;
        nfa.budget().release(std::mem::take(&mut self.bytes));
    }

    #[inline(always)]
    pub(super) fn is_open(&self, pair: u32) -> bool {
        (*self.pairs)[pair as usize].status == Status::Open
    }

    /// Expands the states of a pair, and says whether the empty string escapes it.
    pub(super) fn escapes(&self, nfa: &mut Nfa, pair: u32) -> Bounded<bool> {
        let state = self.pairs[pair as usize].state;
        nfa.expand(state)?;
        Ok(!nfa.expand_all(self.set(pair))? && nfa.accepts(state))
    }

    /// Whether the state of a pair has a string that is shorter, or longer, than any of its set.
    pub(super) fn escapes_by_length(&self, nfa: &Nfa, pair: u32) -> bool {
        let own = nfa.facts(self.pairs[pair as usize].state);
        let (mut is_shorter, mut is_longer) = (own.plain, own.plain);
        for &member in self.set(pair) {
            is_shorter &= own.lengths.min < nfa.facts(member).lengths.min;
            is_longer &= own.lengths.max > nfa.facts(member).lengths.max;
        }
        is_shorter || is_longer
    }

    /// Records the pair of a state and a normalised set, unless no shortest witness needs it. What
    /// the state subtracts goes into the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn offer(
        &mut self,
        nfa: &mut Nfa,
        state: State,
        set: &[State],
        by: Arrival,
    ) -> Option<u32> {
        nfa.budget().spend(cost::LOOK_UP + cost::VISIT);
        let states = nfa.states();
        if state == State::NOTHING || states.is_excluded(state, set) {
            return None;
        }
        let (kept, less @ [_, ..]) = states.peel(state) else {
            return self.insert(nfa, state, set, by);
        };
        let mut all = [less, set].concat();
        states.normalise(&mut all);
        states.drop_needless_subtractions(&mut all);
        if states.is_excluded(kept, &all) { None } else { self.insert(nfa, kept, &all, by) }
    }

    /// Records a pair unless it is needless, and drops those that it makes so.
    fn insert(&mut self, nfa: &mut Nfa, state: State, set: &[State], by: Arrival) -> Option<u32> {
        if self.heads.len() <= state.index() {
            self.heads.resize(nfa.states().len() + 64, NONE);
        }
        let mut signature = 0u64;
        for &member in set {
            signature |= 1 << (nfa.facts(member).shape % 64);
        }
        let mut cursor = self.heads[state.index()];
        self.states += usize::from(cursor == NONE);
        let (mut previous, mut seen) = (NONE, 0);
        while cursor != NONE {
            let old = &(*self.pairs)[cursor as usize];
            let (depth, theirs, status, next) = (old.depth, old.signature, old.status, old.next);
            nfa.budget().spend(1);
            if depth <= by.depth
                && theirs & !signature == 0
                && nfa.states().covers_all(set, self.set(cursor))
            {
                return None;
            }
            // A shallower pair must still be expanded, or the witness might not be the shortest.
            // Once it has been, it only serves to turn away later pairs. Those are no shallower than
            // this one, which turns them away as well, unless this one has come early.
            let spent = depth >= by.depth || (status == Status::Expanded && !by.early);
            if spent && signature & !theirs == 0 && nfa.states().covers_all(self.set(cursor), set) {
                self.pairs[cursor as usize].status = Status::Needless;
                self.link(state, previous, next);
            } else if seen == WINDOW {
                self.retire(nfa, cursor);
                self.link(state, previous, next);
            } else {
                (previous, seen) = (cursor, seen + 1);
            }
            cursor = next;
        }
        if !self.retired.is_empty() {
            nfa.budget().spend(cost::ALLOCATE + cost::GLANCE * set.len());
            let depth = self.retired.get(&(state, set.to_vec()));
            if depth.is_some_and(|&depth| depth <= by.depth) {
                return None;
            }
        }

        let (id, start) = (self.pairs.len() as u32, self.members.len() as u32);
        self.members.extend_from_slice(set);
        self.pairs.push(Pair {
            state,
            depth: by.depth,
            parent: by.parent,
            class: by.class,
            status: Status::Open,
            set: start..self.members.len() as u32,
            signature,
            next: std::mem::replace(&mut self.heads[state.index()], id),
        });
        self.hold(nfa, size_of::<Pair>() + size_of_val(set) + BYTES_QUEUED);
        Some(id)
    }

    fn link(&mut self, state: State, previous: u32, next: u32) {
        match previous {
            NONE => self.heads[state.index()] = next,
            _ => self.pairs[previous as usize].next = next,
        }
    }

    fn retire(&mut self, nfa: &mut Nfa, id: u32) {
        let Pair { state, depth, .. } = self.pairs[id as usize];
        let set = self.set(id).to_vec();
        self.hold(nfa, BYTES_RETIRED + size_of_val(&*set));
        self.retired.insert((state, set), depth);
    }

    #[inline(always)]
    fn hold(&mut self, nfa: &mut Nfa, bytes: usize) {
        self.bytes += bytes;
        nfa.budget().hold(bytes);
    }
}
