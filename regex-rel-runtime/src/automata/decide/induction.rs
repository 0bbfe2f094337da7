//! Proves that a difference is empty by proving something stronger, which may well be false.
//!
//! An intersection is within a set if one of its conjuncts is. And `x{2,9}t` is within `y{1,20}u` if
//! `x` is within `y` and `t` within `u`, so that counts in the millions cost no more than these.
//!
//! # Why it is a proof
//!
//! Each pair is traded for others, of which one has an escaping string if the pair has one:
//!
//! | A pair is traded for | And that string is |
//! |---|---|
//! | its successors, as in the usual search | a character shorter |
//! | the pairs of the bodies and of the rests | a piece of it, and the state is a smaller term |
//! | the same without a counter's maximum | the same, and the term has one maximum fewer |
//!
//! Suppose that all pairs have been traded, and some have an escaping string. Take the one with the
//! shortest, then the smallest term, then the fewest maxima. Its string is not empty if it was stepped,
//! as that is checked. So one of the pairs that it was traded for comes before it, which is absurd.
//!
//! # Why it ends
//!
//! A term has finitely many subterms and partial derivatives. The trades add only the star of a
//! counter's body and a counter without its maximum, and neither adds anything when it is done again.
//! So there are finitely many pairs, and the antichain admits each once.

use super::antichain::{Antichain, Arrival, PairId};
use crate::automata::nfa::{Blocks, Count, Counter, Nfa, State};
use crate::syntax::UNBOUNDED;
use crate::util::budget::{Bounded, cost};

/// The highest count that is still stepped through, which is exact.
const HIGHEST_STEPPED: u32 = 2;

pub(super) fn proves_empty(nfa: &mut Nfa, difference: State) -> Bounded<bool> {
    let states = nfa.states();
    let (kept, excluded) = states.as_difference(difference);
    let (conjuncts, excluded) = (states.conjuncts(&kept).to_vec(), excluded.to_vec());
    for (done, &conjunct) in conjuncts.iter().enumerate() {
        let share = nfa.budget().work_left() / (conjuncts.len() - done) as u64;
        let (state, set) =
            in_units(nfa, conjunct, &excluded).unwrap_or((conjunct, excluded.clone()));
        if nfa.within(share, |nfa| is_within(nfa, state, &set)) == Ok(true) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The same pair over code units, where its counters show, if all of it reads UTF-16 alike.
fn in_units(nfa: &mut Nfa, state: State, set: &[State]) -> Option<(State, Vec<State>)> {
    let states = nfa.states();
    let (inner, swapped) = states.inside_units(state)?;
    let inside = |&member| Some(states.inside_units(member).filter(|it| it.1 == swapped)?.0);
    let mut insides = set.iter().map(inside).collect::<Option<_>>()?;
    states.normalise(&mut insides);
    Some((inner, insides))
}

/// Searches breadth first, and trades each pair of counters for the two smaller pairs.
fn is_within(nfa: &mut Nfa, state: State, set: &[State]) -> Bounded<bool> {
    let mut seen = Antichain::default();
    let mut blocks = Blocks::default();
    seen.offer(nfa, state, set, Arrival::ROOT);
    for pair in (0..).map(PairId::new) {
        if pair.index() == seen.len() {
            break;
        }
        let state = seen[pair].state;
        nfa.budget().spend(cost::ALLOCATE);
        nfa.budget().check()?;
        if !seen.is_open(pair) {
            continue;
        }
        let set = seen.set(pair).to_vec();
        if let Some(smaller) = smaller_pairs(nfa, state, &set) {
            for &(inner, outer) in &smaller {
                seen.offer(nfa, inner, &[outer], Arrival::ROOT);
            }
            continue;
        } else if let Some(wider) = without_maximum(nfa, state, &set) {
            seen.offer(nfa, wider, &set, Arrival::ROOT);
            continue;
        } else if seen.escapes(nfa, pair)? {
            return Ok(false);
        }
        for id in nfa.edge_ids(state) {
            let edge = nfa.edge(id);
            nfa.split(&set, edge.label(), &mut blocks)?;
            for (_, excluded) in blocks.iter() {
                seen.offer(nfa, edge.target, excluded, Arrival::ROOT);
            }
        }
    }
    Ok(true)
}

/// The pairs of the bodies and of the rests, if `state` starts with a long counter, and a member of
/// `set` with one that is as wide.
fn smaller_pairs(nfa: &mut Nfa, state: State, set: &[State]) -> Option<[(State, State); 2]> {
    let states = nfa.states();
    let inner = states.counter(state)?;
    if !is_long(inner.count) {
        return None;
    }
    let mut best: Option<Counter> = None;
    for &member in set {
        let Some(outer) = states.counter(member) else { continue };
        let terms = states.terms();
        let are_sets = terms.is_set(inner.body) && terms.is_set(outer.body);
        let fits = outer.count.includes(inner.count)
            && (!are_sets || terms.is_subset(inner.body, outer.body));
        // A counter with the very same rest is the likeliest to do.
        if fits && best.is_none_or(|best| best.rest != inner.rest) {
            best = Some(outer);
        }
    }
    let outer = best?;
    // Against a star, one inner round may take any number of outer ones, as in `(ab){9}` and `[ab]*`.
    let rounds = if outer.count == Count::ANY {
        states.terms().repeat(outer.body, Count::ANY)
    } else {
        outer.body
    };
    let pair = |inner, outer| (State::of(inner), State::of(outer));
    Some([pair(inner.body, rounds), pair(inner.rest, outer.rest)])
}

/// `state` without the maximum of the long counter of units that it starts with, if `set` has
/// strings of any length. Units cannot be paired with a counter of characters.
fn without_maximum(nfa: &mut Nfa, state: State, set: &[State]) -> Option<State> {
    let states = nfa.states();
    let counting = states.counting(state).filter(|it| it.units.is_some())?;
    let count = counting.counter.count;
    let is_endless = |&member: &State| states.facts(member).lengths.max == UNBOUNDED;
    if count.max == UNBOUNDED || !is_long(count) || !set.iter().any(is_endless) {
        return None;
    }
    Some(counting.with(Count { max: UNBOUNDED, ..count }, states))
}

fn is_long(Count { min, max }: Count) -> bool {
    (if max == UNBOUNDED { min } else { max }) > HIGHEST_STEPPED
}
