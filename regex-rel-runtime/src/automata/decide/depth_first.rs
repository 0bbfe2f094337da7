//! Looks for any string of a state: a greedy depth-first search that skips over long counts.
//!
//! The usual search has to rule out every shorter string first, but a verdict needs no shortest one.
//! Where a run of one class only counts down, all of it is taken in one step, which model checkers
//! call loop acceleration:
//!
//! ```text
//! a{9000}b   {a{0,8000}c}
//! a{1001}b   {a?c}           after 7,999 times "a"
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::antichain::{Antichain, Arrival, PairId};
use crate::automata::alphabet::{ClassId, Label};
use crate::automata::nfa::{Blocks, Count, Counting, Nfa, State};
use crate::syntax::UNBOUNDED;
use crate::util::budget::{Bounded, cost};

/// The fewest rounds that are worth skipping.
const FEWEST_SKIPPED: u32 = 3;

/// Whether `state` has a string.
pub(super) fn finds_string(nfa: &mut Nfa, state: State) -> Bounded<bool> {
    let mut search = DepthFirst::default();
    let mut blocks = Blocks::default();
    search.offer(nfa, state, &[]);
    while let Some((_, pair)) = search.queue.pop() {
        nfa.budget().spend(cost::ALLOCATE);
        if !search.seen.is_open(pair) {
            continue;
        } else if search.seen.escapes_by_length(nfa, pair) || search.seen.escapes(nfa, pair)? {
            return Ok(true);
        }
        let (state, set) = (search.seen[pair].state, search.seen.set(pair).to_vec());
        let mut classes = Vec::new();
        for id in nfa.edge_ids(state) {
            let edge = nfa.edge(id);
            nfa.split(&set, edge.label(), &mut blocks)?;
            for (label, excluded) in blocks.iter() {
                search.offer(nfa, edge.target, excluded);
                classes.push(label.first());
            }
        }
        for class in classes {
            if let Some((state, set)) = skip_rounds(nfa, state, &set, class)? {
                search.offer(nfa, state, &set);
            }
        }
    }
    Ok(false)
}

#[derive(Default)]
struct DepthFirst {
    seen: Antichain,
    /// The open pairs: first those nearest to a match, then those with least to escape, then the
    /// newest.
    queue: BinaryHeap<(Reverse<(u64, u32)>, PairId)>,
}

impl DepthFirst {
    fn offer(&mut self, nfa: &mut Nfa, state: State, set: &[State]) {
        let Some(pair) = self.seen.offer(nfa, state, set, Arrival::ROOT) else { return };
        let (state, states) = (self.seen[pair].state, nfa.states());
        let (mut to_go, mut to_escape) = (0, 0);
        for &part in states.conjuncts(&state) {
            to_go += u64::from(states.facts(part).lengths.min);
        }
        for &member in self.seen.set(pair) {
            to_escape += 1 + u32::from(states.facts(member).has_counter);
        }
        self.queue.push((Reverse((to_go, to_escape)), pair));
    }
}

/// The pair after a long run of `class`, if all that the run does is count down.
///
/// A counter's edges are the same at each count, until its minimum or its maximum runs out. So what
/// holds for one step holds until then. The new set may exclude more than the true one does, so a
/// string that escapes it is still a real one.
fn skip_rounds(
    nfa: &mut Nfa,
    state: State,
    set: &[State],
    class: ClassId,
) -> Bounded<Option<(State, Vec<State>)>> {
    let mut parts = nfa.states().conjuncts(&state).to_vec();
    let (conjuncts, label) = (parts.len(), Label::of(class));
    parts.extend_from_slice(set);
    nfa.budget().spend(cost::ALLOCATE + cost::VISIT * parts.len());
    let counters: Vec<_> = parts.iter().map(|&part| counting(nfa, part, label)).collect();
    let Some(rounds) = counters.iter().flatten().map(|it| room(it.counter.count)).min() else {
        return Ok(None);
    };

    // A conjunct that does not count must loop on `class`. So must the set, apart from its counters:
    // one step of its steady members, and of what follows a counter that may end at any round, must
    // lead to nothing beyond those members.
    let mut steady = Vec::new();
    let mut moving = Vec::new();
    let mut blocks = Blocks::default();
    for (at, &part) in parts.iter().enumerate() {
        match counters[at] {
            None if at < conjuncts => {
                let mut next = vec![part];
                nfa.step(&mut next, class, &mut blocks)?;
                if !next.contains(&part) {
                    return Ok(None);
                }
            }
            None => steady.push(part),
            Some(counting) if at >= conjuncts && counting.counter.count.min == 0 => {
                moving.push(counting.read(counting.counter.rest, nfa.states()))
            }
            Some(_) => {}
        }
    }
    moving.extend_from_slice(&steady);
    nfa.step(&mut moving, class, &mut blocks)?;
    if !nfa.states().covers_all(&steady, &moving) {
        return Ok(None);
    }

    for (at, part) in parts.iter_mut().enumerate() {
        if let Some(counting) = counters[at] {
            *part = counting.with(counting.counter.count.less(rounds), nfa.states());
        }
    }
    let (states, mut set) = (nfa.states(), parts.split_off(conjuncts));
    states.normalise(&mut set);
    Ok(Some((states.all(&parts), set)))
}

/// `state` as a counter with enough rounds to skip, each of which can read one character of
/// `class`. If it counts UTF-16 units, that character must be one unit.
fn counting(nfa: &mut Nfa, state: State, class: Label) -> Option<Counting> {
    let counting @ Counting { counter, units } = nfa.states().counting(state)?;
    let is_one_step = units.is_none() || nfa.alphabet().member(class.first()).len_utf16() == 1;
    let terms = nfa.states().terms();
    let reads =
        terms.is_set(counter.body) && terms.mask(counter.body, class.word) & class.mask != 0;
    (is_one_step && reads && room(counter.count) >= FEWEST_SKIPPED).then_some(counting)
}

/// How many rounds can be skipped: all but the last before the minimum runs out, or else the
/// maximum.
fn room(count: Count) -> u32 {
    match count {
        Count { min: 0, max: UNBOUNDED } => 0,
        Count { min: 0, max: end } | Count { min: end, .. } => end - 1,
    }
}
