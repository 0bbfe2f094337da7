//! Looks for any string of a state, depth first, and leaps over long counts.
//!
//! The usual search has to rule out every shorter string first. A verdict needs no shortest one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::antichain::{Antichain, Arrival};
use crate::automata::alphabet::{ClassId, Label};
use crate::automata::nfa::{Blocks, Count, Counting, Nfa, State};
use crate::syntax::UNBOUNDED;
use crate::util::budget::{Bounded, cost};

/// The fewest rounds that are worth a leap.
const SHORTEST_LEAP: u32 = 3;

/// Whether `state` has a string.
pub(super) fn finds_string(nfa: &mut Nfa, state: State) -> Bounded<bool> {
    let (mut dive, mut blocks) = (Dive::default(), Blocks::default());
    dive.offer(nfa, state, &[]);
    while let Some(Reverse(key)) = dive.queue.pop() {
        nfa.budget().spend(cost::ALLOCATE);
        let pair = !(key as u32);
        if !dive.seen.is_open(pair) {
            continue;
        } else if dive.seen.escapes_by_length(nfa, pair) || dive.seen.escapes(nfa, pair)? {
            return Ok(true);
        }
        let (state, set) = (dive.seen.pairs[pair as usize].state, dive.seen.set(pair).to_vec());
        let mut classes = Vec::new();
        for id in nfa.edge_ids(state) {
            let edge = nfa.edge(id);
            nfa.split(&set, edge.label(), &mut blocks)?;
            for (label, excluded) in blocks.iter() {
                dive.offer(nfa, edge.target, excluded);
                classes.push(label.first());
            }
        }
        for class in classes {
            if let Some((state, set)) = leap(nfa, state, &set, class)? {
                dive.offer(nfa, state, &set);
            }
        }
    }
    Ok(false)
}

#[derive(Default)]
struct Dive {
    seen: Antichain,
    /// The open pairs: first those nearest to a match, then those with least to escape, then the
    /// newest.
    queue: BinaryHeap<Reverse<u128>>,
}

impl Dive {
    fn offer(&mut self, nfa: &mut Nfa, state: State, set: &[State]) {
        let Some(pair) = self.seen.offer(nfa, state, set, Arrival::ANYHOW) else { return };
        let (state, states) = (self.seen.pairs[pair as usize].state, nfa.states());
        let (mut to_go, mut to_escape) = (0, 0);
        for &part in states.conjuncts(&state) {
            to_go += u128::from(states.facts(part).lengths.min);
        }
        for &member in self.seen.set(pair) {
            to_escape += 1 + u128::from(states.facts(member).counted);
        }
        self.queue.push(Reverse(to_go << 64 | to_escape << 32 | !pair as u128));
    }
}

/// The pair after a long run of `class`, if all that the run does is count down.
///
/// A counter's edges are the same at each count, until its minimum or its maximum runs out. So what
/// holds for one step holds until then. The new set may have too much, which hides no fault.
fn leap(
    nfa: &mut Nfa,
    state: State,
    set: &[State],
    class: ClassId,
) -> Bounded<Option<(State, Vec<State>)>> {
    let mut parts = nfa.states().conjuncts(&state).to_vec();
    let (conjuncts, label) = (parts.len(), Label::of(class));
    parts.extend_from_slice(set);
    nfa.budget().spend(cost::ALLOCATE + cost::VISIT * parts.len());
    let (mut counters, mut rounds) = (Vec::new(), UNBOUNDED);
    for &part in &parts {
        let counting = counting(nfa, part, label);
        rounds = counting.map_or(rounds, |it| rounds.min(room(it.counter.count)));
        counters.push(counting);
    }
    if rounds == UNBOUNDED {
        return Ok(None);
    }

    // What does not count must stay as it is, and what leaves a counter must be among that.
    let (mut steady, mut moving, mut blocks) = (Vec::new(), Vec::new(), Blocks::default());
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

/// `state` as a counter that has room for a leap over `class`. A character up to U+FFFF is one unit.
fn counting(nfa: &mut Nfa, state: State, class: Label) -> Option<Counting> {
    let counting @ Counting { counter, units } = nfa.states().counting(state)?;
    let is_one_step = units.is_none() || nfa.alphabet().member(class.first()).len_utf16() == 1;
    let terms = nfa.states().terms();
    let reads =
        terms.is_set(counter.body) && terms.mask(counter.body, class.word) & class.mask != 0;
    (is_one_step && reads && room(counter.count) >= SHORTEST_LEAP).then_some(counting)
}

/// How many rounds leave one more before the end of the count that comes next.
fn room(count: Count) -> u32 {
    match count {
        Count { min: 0, max: UNBOUNDED } => 0,
        Count { min: 0, max: end } | Count { min: end, .. } => end - 1,
    }
}
