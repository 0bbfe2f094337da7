//! A closer bound on how many threads of an NFA are alive at once, which sizes the Pike VM's array.
//!
//! In `key=[a-z]{40}`, forty states read an `a`, but at most one of them is ever alive. A thread ten
//! letters into the count has seen `=` eleven characters ago, where one that is further has seen a
//! letter.
//!
//! So the states are split into *chains*, in which each can be reached only from the one before it.
//! Two threads that are `d` states apart in a chain have read the same text, so the sets that lead up
//! to the chain must each meet the set that comes `d` places later. If the least such `d` is the
//! chain's *period*, then a chain of `n` states has no more than `1 + (n - 1) / period` threads.

use super::nfa::{TaggedNfa, TaggedState};
use crate::automata::ordered::Sets;
use crate::util::bits::ones;

/// How many of the characters that lead up to a chain are compared.
const HISTORY: usize = 8;

/// Some classes, a bit each. Those of a large alphabet share bits, which only makes more sets meet.
type Classes = u64;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sources {
    None,
    One(usize),
    Several,
}

/// No list of threads of `nfa` is longer than this.
pub(super) fn most_threads(nfa: &TaggedNfa, sets: &Sets) -> usize {
    // Where each move comes from and leads to, and what it reads.
    let mut moves = Vec::new();
    for from in 0..nfa.states() {
        for way in nfa.moves(TaggedState(from as u32)) {
            if way.next != TaggedState::ACCEPT {
                let classes = sets.labels(way.set).iter().fold(0, |all, label| all | label.mask);
                moves.push((from, way.next.0 as usize, classes));
            }
        }
    }

    // For each state, what its thread may have read last, and before that, and so on.
    let mut histories: Vec<[Classes; HISTORY]> = vec![[0; HISTORY]; nfa.states()];
    let mut sources = vec![Sources::None; nfa.states()];
    for &(from, to, classes) in &moves {
        histories[to][0] |= classes;
        // A thread in the first state may just have been spawned, after any text.
        let is_only =
            from != 0 && to != 0 && [Sources::None, Sources::One(from)].contains(&sources[to]);
        sources[to] = if is_only { Sources::One(from) } else { Sources::Several };
    }
    for ago in 1..HISTORY {
        for &(from, to, _) in &moves {
            histories[to][ago] |= if from == 0 { Classes::MAX } else { histories[from][ago - 1] };
        }
    }
    let mut followers = vec![None; nfa.states()];
    let mut heads = Vec::new();
    for (state, &sources) in sources.iter().enumerate() {
        match sources {
            Sources::One(source) if followers[source].is_none() => followers[source] = Some(state),
            _ => heads.push(state),
        }
    }

    // All live threads have just read the same class.
    let mut threads = [0; Classes::BITS as usize];
    for head in heads {
        let mut read: Vec<Classes> = histories[head][1..].iter().rev().copied().collect();
        let mut readers = [0; Classes::BITS as usize];
        for state in std::iter::successors(Some(head), |&state| followers[state]) {
            read.push(histories[state][0]);
            for class in ones(histories[state][0]) {
                readers[class] += 1;
            }
        }
        let len = read.len() + 1 - HISTORY;
        let is_period = |&d: &usize| (0..HISTORY).all(|at| read[at] & read[at + d] != 0);
        let most = 1 + (len - 1) / (1..len).find(is_period).unwrap_or(len);
        for (threads, readers) in threads.iter_mut().zip(readers) {
            *threads += most.min(readers);
        }
    }
    threads.into_iter().fold(0, usize::max)
}
