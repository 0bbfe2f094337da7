//! States: finished sets of strings, which the algebra combines. None sees what came before it.
//!
//! A state is a [`Term`] that reads all the rest of the string, or an [`Operation`]. Equal states
//! have equal numbers, and an operation's operands were made before it.

mod algebra;
mod context;
mod rewrite;
mod sets;

pub(super) use self::context::Context;
pub(crate) use self::rewrite::Rewrite;
use super::facts::{Count, Facts};
use super::terms::{BYTES_PER_NODE, Counter, Term, TermKind, Terms};
use crate::syntax::Lengths;
use crate::util::budget::{Budget, cost};
use crate::util::intern::{Index, Key, Lists, mix, mix_in_order};

/// What an intersection takes beside its list. With a list of two, that comes to one node.
const BYTES_PER_INTERSECTION: usize = 44;

/// A set of strings.
///
/// ```text
/// | the number of a term, 31 bits       | 0 |
/// | the number of an operation, 31 bits | 1 |
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct State(u32);

impl State {
    pub(crate) const NOTHING: State = State::of(Term::NOTHING);
    pub(crate) const EMPTY: State = State::of(Term::EMPTY);

    /// The strings of `term` after a character that none of its assertions takes note of.
    #[inline(always)]
    pub(crate) const fn of(term: Term) -> State {
        State(term.0 << 1)
    }

    #[inline(always)]
    fn of_operation(number: usize) -> State {
        State((number as u32) << 1 | 1)
    }

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Key for State {
    #[inline(always)]
    fn key(self) -> u32 {
        self.0
    }
}

/// An interned list of states.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct StateList(u32);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operation {
    /// A term after a past that its assertions can see.
    After(Context, Term),
    Or(State, State),
    /// An intersection of two or more, sorted, of which none is a subtraction.
    All(StateList),
    /// The strings of a state that is no subtraction, less those of a normalised set.
    Minus(State, StateList),
    Then(State, State),
    Repeat(State, Count),
    /// The strings whose UTF-16 a state has. If `swapped`, a low surrogate comes before its high one.
    Units {
        inner: State,
        swapped: bool,
    },
    /// A state on behalf of the rule, or the look-behind, with this number.
    Tagged(u32, State),
    /// A state of a DFA, which came with its edges. The number only sets it apart.
    Given(u32),
}

#[derive(Clone, Copy)]
pub(crate) enum StateKind {
    Term(Term),
    Operation(Operation),
}

impl Operation {
    #[inline(always)]
    fn hash(self) -> u64 {
        let (variant, first, second) = match self {
            Operation::After(context, term) => (1, term.0, context.bits()),
            Operation::Or(left, right) => (2, left.0, right.0 as u64),
            Operation::All(list) => (3, list.0, 0),
            Operation::Minus(kept, list) => (4, kept.0, list.0 as u64),
            Operation::Then(first, second) => (5, first.0, second.0 as u64),
            Operation::Repeat(body, count) => (6, body.0, count.bits()),
            Operation::Units { inner, swapped } => (7, inner.0, swapped as u64),
            Operation::Tagged(tag, inner) => (8, inner.0, tag as u64),
            Operation::Given(number) => (9, number, 0),
        };
        mix_in_order(variant, first, second)
    }
}

/// A state that starts with a counter, of characters or of UTF-16 units.
#[derive(Clone, Copy)]
pub(crate) struct Counting {
    pub(crate) counter: Counter,
    /// If it counts units, whether they are swapped.
    pub(crate) units: Option<bool>,
}

impl Counting {
    /// The same state with another count.
    pub(crate) fn with(self, count: Count, states: &mut States) -> State {
        let term = states.terms.counting(Counter { count, ..self.counter });
        self.read(term, states)
    }

    /// The state that reads `term` as this one reads its counter.
    pub(crate) fn read(self, term: Term, states: &mut States) -> State {
        self.units.map_or(State::of(term), |swapped| states.units(State::of(term), swapped))
    }
}

#[derive(Clone)]
pub(crate) struct States {
    terms: Terms,
    nodes: Vec<(Operation, Facts)>,
    index: Index,
    lists: Lists<State>,
    /// The intersection of each list, or nothing if it has none yet. These stay out of the index.
    intersections: Vec<State>,
    /// Buffers that are lent out and handed back, to spare the allocator.
    keys: Vec<(u32, State)>,
    conjuncts: Vec<State>,
}

impl States {
    pub(super) fn new(terms: Terms) -> States {
        States {
            terms,
            nodes: Vec::new(),
            index: Index::default(),
            lists: Lists::new(),
            intersections: Vec::new(),
            keys: Vec::new(),
            conjuncts: Vec::new(),
        }
    }

    #[inline(always)]
    pub(crate) fn terms(&mut self) -> &mut Terms {
        &mut self.terms
    }

    #[inline(always)]
    pub(super) fn budget(&mut self) -> &mut Budget {
        self.terms.budget()
    }

    /// One more than the greatest [index](State::index) so far.
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        2 * self.terms.len().max(self.nodes.len())
    }

    /// The state that has every string.
    #[inline(always)]
    pub(crate) fn universal(&self) -> State {
        State::of(self.terms.any_string())
    }

    /// The state of every string with a length in `count`.
    #[cfg(feature = "engine")]
    pub(crate) fn of_length(&mut self, count: Count) -> State {
        State::of(self.terms.repeat(self.terms.any_character(), count))
    }

    #[inline(always)]
    pub(crate) fn kind(&self, state: State) -> StateKind {
        match state.0 & 1 {
            0 => StateKind::Term(Term(state.0 >> 1)),
            _ => StateKind::Operation(self.nodes.as_slice()[state.index() >> 1].0),
        }
    }

    #[inline(always)]
    pub(crate) fn facts(&self, state: State) -> &Facts {
        match state.0 & 1 {
            0 => self.terms.facts(Term(state.0 >> 1)),
            _ => &self.nodes.as_slice()[state.index() >> 1].1,
        }
    }

    #[inline(always)]
    pub(crate) fn list(&self, list: StateList) -> &[State] {
        self.lists.get(list.0)
    }

    /// The states whose intersection `state` is, which may be itself alone.
    #[inline(always)]
    pub(crate) fn conjuncts<'a>(&'a self, state: &'a State) -> &'a [State] {
        match self.kind(*state) {
            StateKind::Operation(Operation::All(list)) => self.list(list),
            _ => std::slice::from_ref(state),
        }
    }

    /// A state as `kept - excluded`, where `kept` is no difference itself. `excluded` may be empty.
    #[inline(always)]
    pub(crate) fn as_difference(&self, state: State) -> (State, &[State]) {
        match self.kind(state) {
            StateKind::Operation(Operation::Minus(kept, list)) => (kept, self.list(list)),
            _ => (state, &[]),
        }
    }

    /// What a state reads UTF-16 with, and whether the units are swapped.
    pub(crate) fn inside_units(&self, state: State) -> Option<(State, bool)> {
        match self.kind(state) {
            StateKind::Operation(Operation::Units { inner, swapped }) => Some((inner, swapped)),
            _ => None,
        }
    }

    /// A state as `body{count} rest`, if no assertion of either can tell how many rounds have passed.
    pub(crate) fn counter(&self, state: State) -> Option<Counter> {
        let StateKind::Term(term) = self.kind(state) else { return None };
        let (head, rest) = self.terms.split_first(term);
        let TermKind::Repeat(body, count) = self.terms.kind(head) else { return None };
        let is_free = self.terms.facts(body).is_plain && self.terms.is_blind_to(rest, body);
        is_free.then_some(Counter { body, count, rest })
    }

    /// As [`counter`](States::counter), also if `state` reads UTF-16.
    pub(crate) fn counting(&self, state: State) -> Option<Counting> {
        let (inner, units) = self.inside_units(state).unzip();
        Some(Counting { counter: self.counter(inner.unwrap_or(state))?, units })
    }

    /// A new state that has no string shorter than `min_len`. Its edges are the caller's to give.
    pub(super) fn given(&mut self, min_len: u32) -> State {
        let state = self.intern(Operation::Given(self.nodes.len() as u32));
        self.nodes[state.index() >> 1].1.lengths.min = min_len;
        state
    }

    fn intern_list(&mut self, list: &[State]) -> StateList {
        StateList(self.lists.intern(list, self.terms.budget()))
    }

    /// The intersection of a sorted list, which is found by the number of that list.
    fn intern_all(&mut self, members: &[State]) -> State {
        let list = self.intern_list(members);
        self.intersections.resize(self.lists.len(), State::NOTHING);
        if self.intersections[list.0 as usize] == State::NOTHING {
            self.intersections[list.0 as usize] =
                self.push(Operation::All(list), 0, BYTES_PER_INTERSECTION);
        }
        self.intersections[list.0 as usize]
    }

    fn intern(&mut self, operation: Operation) -> State {
        self.budget().spend(cost::LOOK_UP);
        let hash = operation.hash();
        let nodes = self.nodes.as_slice();
        if let Some(at) = self.index.find(hash, |at| nodes[at].0 == operation) {
            return State::of_operation(at);
        }
        self.index.insert(hash, nodes.len());
        self.push(operation, hash as u32, BYTES_PER_NODE)
    }

    fn push(&mut self, operation: Operation, identity: u32, bytes: usize) -> State {
        self.budget().spend(cost::INSERT);
        self.budget().hold(bytes);
        self.nodes.push((operation, self.derive_facts(operation, identity)));
        State::of_operation(self.nodes.len() - 1)
    }

    fn derive_facts(&self, operation: Operation, identity: u32) -> Facts {
        // A wrapper keeps the shape of what it wraps, marked with all else that it holds.
        let wrap = |inner: State, rest: Operation| {
            let inner = self.facts(inner);
            Facts { shape: mix(rest.hash(), inner.shape as u64) as u32, is_plain: false, ..*inner }
        };
        let facts = match operation {
            Operation::After(context, term) => {
                wrap(State::of(term), Operation::After(context, Term::EMPTY))
            }
            Operation::Tagged(tag, inner) => wrap(inner, Operation::Tagged(tag, State::EMPTY)),
            Operation::Minus(kept, list) => {
                Facts { nullable: false, ..wrap(kept, Operation::Minus(State::EMPTY, list)) }
            }
            Operation::Units { inner, swapped } => {
                let facts = wrap(inner, Operation::Units { inner: State::EMPTY, swapped });
                let min = facts.lengths.min.div_ceil(2);
                Facts { lengths: Lengths { min, ..facts.lengths }, ..facts }
            }
            Operation::Then(first, second) => self.facts(first).then(self.facts(second)),
            Operation::Repeat(body, count) => self.facts(body).repeated(!body.0, count),
            Operation::Or(left, right) => {
                Facts::empty_union(identity).or(self.facts(left)).or(self.facts(right))
            }
            Operation::All(list) => {
                let mut all = Facts::leaf(Lengths::ANY, false, 1);
                for &member in self.list(list) {
                    let facts = self.facts(member);
                    all.lengths = all.lengths.and(facts.lengths);
                    all.shape = all.shape.wrapping_add(facts.shape);
                    all.has_counter |= facts.has_counter;
                    all.required_classes |= facts.required_classes;
                }
                // This is exact for "must contain" clauses, so a search goes straight through them.
                all.lengths.min = all.lengths.min.max(all.required_classes.count_ones());
                all
            }
            Operation::Given(_) => Facts::leaf(Lengths::ANY, false, identity),
        };
        facts.finished()
    }
}
