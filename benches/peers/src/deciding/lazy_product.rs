//! A breadth-first search of the product of two of regex-automata's lazy DFAs.

use std::collections::VecDeque;

use regex_automata::hybrid::LazyStateID;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use rustc_hash::FxHashSet;

use super::{Inclusions, Refusal};

const CACHE_CAPACITY: usize = 256 << 20;

pub fn decide(left: &str, right: &str) -> Result<Inclusions, Refusal> {
    let (mut left, mut right) = (LazyDfa::new(left)?, LazyDfa::new(right)?);
    let alphabet = distinguishable_bytes(&left.dfa, &right.dfa);
    let start = (left.start()?, right.start()?);
    let mut seen = FxHashSet::from_iter([start]);
    let mut queue = VecDeque::from([start]);
    let mut holds = Inclusions { left_in_right: true, right_in_left: true };

    while let Some((p, q)) = queue.pop_front() {
        let can_refute = holds.left_in_right && !p.is_dead() || holds.right_in_left && !q.is_dead();
        if !can_refute {
            continue;
        }
        match (left.accepts(p)?, right.accepts(q)?) {
            (true, false) => holds.left_in_right = false,
            (false, true) => holds.right_in_left = false,
            _ => {}
        }
        let mut previous = (p, q);
        for &byte in &alphabet {
            let next = (left.next(p, byte)?, right.next(q, byte)?);
            // Neighbouring bytes mostly lead to the same pair, which spares a look-up.
            if next != previous && seen.insert(next) {
                queue.push_back(next);
            }
            previous = next;
        }
    }
    Ok(holds)
}

/// One byte from each run of bytes that neither DFA tells apart.
fn distinguishable_bytes(left: &DFA, right: &DFA) -> Vec<u8> {
    let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
    bytes.dedup_by_key(|byte| (left.byte_classes().get(*byte), right.byte_classes().get(*byte)));
    bytes
}

struct LazyDfa {
    dfa: DFA,
    cache: Cache,
}

impl LazyDfa {
    fn new(pattern: &str) -> Result<LazyDfa, Refusal> {
        let config = DFA::config()
            .match_kind(MatchKind::All)
            .cache_capacity(CACHE_CAPACITY)
            // Clearing the cache would invalidate the states in the queue, so give up instead.
            .minimum_cache_clear_count(Some(0));
        let dfa = DFA::builder()
            .configure(config)
            .thompson(thompson::Config::new().which_captures(WhichCaptures::None))
            .build(pattern)
            .map_err(|_| Refusal::Unsupported)?;
        Ok(LazyDfa { cache: dfa.create_cache(), dfa })
    }

    fn start(&mut self) -> Result<LazyStateID, Refusal> {
        let anchored = start::Config::new().anchored(Anchored::Yes);
        self.dfa.start_state(&mut self.cache, &anchored).map_err(|_| Refusal::Limit)
    }

    fn next(&mut self, state: LazyStateID, byte: u8) -> Result<LazyStateID, Refusal> {
        self.dfa.next_state(&mut self.cache, state, byte).map_err(|_| Refusal::Limit)
    }

    fn accepts(&mut self, state: LazyStateID) -> Result<bool, Refusal> {
        let end = self.dfa.next_eoi_state(&mut self.cache, state).map_err(|_| Refusal::Limit)?;
        Ok(end.is_match())
    }
}
