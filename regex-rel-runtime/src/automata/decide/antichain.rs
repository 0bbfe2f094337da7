//! The pairs that a search has met, and which new ones they subsume.
//!
//! After De Wulf, Doyen, Henzinger and Raskin, "Antichains: a new algorithm for checking
//! universality of finite automata" (2006). Once a search has met `(p, {q})`, it can skip
//! `(p, {q, r})` at that depth or deeper: a string of `p` that escapes both `q` and `r` also escapes
//! `q` alone. So each state keeps only its smallest sets, of which none includes another.

use std::collections::HashMap;
use std::ops::{Index, Range};

use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Nfa, State};
use crate::util::budget::{Bounded, cost};
use crate::util::id::id_type;

/// How many pairs of one state a new pair is compared with. Older ones only catch exact repeats,
/// which keeps a wide antichain from taking quadratic time.
const WINDOW: usize = 512;

/// What a pair takes beside its own fields and its set: in a search's queue, and once retired.
const BYTES_QUEUED: usize = 16;
const BYTES_RETIRED: usize = 96;

id_type! {
    /// A [`Pair`], in the order that they were met.
    pub(super) struct PairId;
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Open,
    Expanded,
    Subsumed,
}

/// A state, and the set that a string must escape from there.
pub(super) struct Pair {
    pub(super) state: State,
    pub(super) depth: u32,
    /// The pair that it was reached from, and by which class.
    parent: Option<(PairId, ClassId)>,
    status: Status,
    set: Range<u32>,
    /// A Bloom filter of its members' shapes, which rules out most inclusions in one operation.
    signature: u64,
    /// The next older pair in the window of the same state.
    next: Option<PairId>,
}

/// How a pair was reached.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    pub(super) depth: u32,
    pub(super) parent: Option<(PairId, ClassId)>,
    /// It comes ahead of its turn, so shallower pairs of its state may still follow.
    pub(super) is_early: bool,
}

impl Arrival {
    /// For a search's first pair, and for all pairs where no witness is wanted.
    pub(super) const ROOT: Arrival = Arrival { depth: 0, parent: None, is_early: false };
}

#[derive(Default)]
pub(super) struct Antichain {
    pairs: Vec<Pair>,
    /// The sets of all pairs, end to end.
    members: Vec<State>,
    /// The newest pair of each state, and how many states have one.
    heads: Vec<Option<PairId>>,
    states: usize,
    /// The depth of each pair that has left its window.
    retired: HashMap<(State, Vec<State>), u32>,
    bytes: usize,
}

impl Index<PairId> for Antichain {
    type Output = Pair;

    #[inline(always)]
    fn index(&self, pair: PairId) -> &Pair {
        &self.pairs[pair.index()]
    }
}

impl Antichain {
    pub(super) fn len(&self) -> usize {
        self.pairs.len()
    }

    /// How many states have a pair.
    pub(super) fn states(&self) -> usize {
        self.states
    }

    #[inline(always)]
    pub(super) fn set(&self, pair: PairId) -> &[State] {
        let set = &self[pair].set;
        &self.members[set.start as usize..set.end as usize]
    }

    pub(super) fn is_open(&self, pair: PairId) -> bool {
        self[pair].status == Status::Open
    }

    pub(super) fn mark_expanded(&mut self, pair: PairId) {
        self.pairs[pair.index()].status = Status::Expanded;
    }

    /// The classes that lead from the first pair to this one.
    pub(super) fn path_to(&self, mut pair: PairId) -> Vec<ClassId> {
        let mut path = Vec::with_capacity(self[pair].depth as usize);
        while let Some((parent, class)) = self[pair].parent {
            path.push(class);
            pair = parent;
        }
        path.reverse();
        path
    }

    pub(super) fn clear(&mut self, nfa: &mut Nfa) {
        for pair in self.pairs.drain(..) {
            self.heads[pair.state.index()] = None;
        }
        self.members.clear();
        self.retired = HashMap::new();
        self.states = 0;
        nfa.budget().release(std::mem::take(&mut self.bytes));
    }

    /// Expands the states of a pair, and says whether the empty string escapes it.
    pub(super) fn escapes(&self, nfa: &mut Nfa, pair: PairId) -> Bounded<bool> {
        let state = self[pair].state;
        nfa.expand(state)?;
        Ok(!nfa.expand_all(self.set(pair))? && nfa.accepts(state))
    }

    /// Whether the state of a pair has a string that is shorter, or longer, than any of its set.
    pub(super) fn escapes_by_length(&self, nfa: &Nfa, pair: PairId) -> bool {
        let (own, set) = (nfa.facts(self[pair].state), self.set(pair));
        own.is_plain
            && (set.iter().all(|&member| own.lengths.min < nfa.facts(member).lengths.min)
                || set.iter().all(|&member| own.lengths.max > nfa.facts(member).lengths.max))
    }

    /// Records the pair of a state and a normalised set, unless no shortest witness needs it. A
    /// state `a - b` becomes `a`, with `b` in the set.
    pub(super) fn offer(
        &mut self,
        nfa: &mut Nfa,
        state: State,
        set: &[State],
        by: Arrival,
    ) -> Option<PairId> {
        nfa.budget().spend(cost::LOOK_UP + cost::VISIT);
        let states = nfa.states();
        if state == State::NOTHING || states.is_excluded(state, set) {
            return None;
        }
        let (kept, subtracted @ [_, ..]) = states.as_difference(state) else {
            return self.insert(nfa, state, set, by);
        };
        let mut all = [subtracted, set].concat();
        states.normalise(&mut all);
        states.drop_needless_subtractions(&mut all);
        if states.is_excluded(kept, &all) { None } else { self.insert(nfa, kept, &all, by) }
    }

    /// Records a pair unless it is subsumed, and drops those that it subsumes.
    fn insert(
        &mut self,
        nfa: &mut Nfa,
        state: State,
        set: &[State],
        by: Arrival,
    ) -> Option<PairId> {
        if self.heads.len() <= state.index() {
            self.heads.resize(nfa.states().len() + 64, None);
        }
        let signature =
            set.iter().fold(0, |all, &member| all | 1 << (nfa.facts(member).shape % 64));
        let mut cursor = self.heads[state.index()];
        self.states += usize::from(cursor.is_none());
        let (mut previous, mut compared) = (None, 0);
        while let Some(old) = cursor {
            let Pair { depth, signature: theirs, status, next, .. } = self[old];
            nfa.budget().spend(1);
            if depth <= by.depth
                && theirs & !signature == 0
                && nfa.states().covers_all(set, self.set(old))
            {
                return None;
            }
            // A shallower pair must still be expanded, or the witness might not be the shortest.
            // Once it has been, it only serves to turn away later pairs. Those are no shallower than
            // this one, which turns them away as well, unless this one has come early.
            let may_go = depth >= by.depth || (status == Status::Expanded && !by.is_early);
            if may_go && signature & !theirs == 0 && nfa.states().covers_all(self.set(old), set) {
                self.pairs[old.index()].status = Status::Subsumed;
                self.link(state, previous, next);
            } else if compared == WINDOW {
                self.hold(nfa, BYTES_RETIRED + size_of_val(self.set(old)));
                self.retired.insert((state, self.set(old).to_vec()), depth);
                self.link(state, previous, next);
            } else {
                previous = cursor;
                compared += 1;
            }
            cursor = next;
        }
        if !self.retired.is_empty() {
            nfa.budget().spend(cost::ALLOCATE + cost::GLANCE * set.len());
            if self.retired.get(&(state, set.to_vec())).is_some_and(|&depth| depth <= by.depth) {
                return None;
            }
        }

        let id = PairId::new(self.pairs.len());
        let start = self.members.len() as u32;
        self.members.extend_from_slice(set);
        self.pairs.push(Pair {
            state,
            depth: by.depth,
            parent: by.parent,
            status: Status::Open,
            set: start..self.members.len() as u32,
            signature,
            next: self.heads[state.index()].replace(id),
        });
        self.hold(nfa, size_of::<Pair>() + size_of_val(set) + BYTES_QUEUED);
        Some(id)
    }

    /// Makes `next` follow `previous` in the window of `state`.
    fn link(&mut self, state: State, previous: Option<PairId>, next: Option<PairId>) {
        match previous {
            None => self.heads[state.index()] = next,
            Some(previous) => self.pairs[previous.index()].next = next,
        }
    }

    fn hold(&mut self, nfa: &mut Nfa, bytes: usize) {
        self.bytes += bytes;
        nfa.budget().hold(bytes);
    }
}
