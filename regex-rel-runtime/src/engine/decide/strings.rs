//! Lists the strings of a state like an odometer: by length, then by readability from the left.
//!
//! A character is only tried if the string can then be finished at the length in hand, so there
//! are no dead ends, and memory does not grow with the number of strings.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use super::Prover;
use crate::engine::budget::Bounded;
use crate::engine::nfa::{Blocks, State};
use crate::engine::syntax::UNBOUNDED;

/// For each class, the set that it leads to if the string can be finished from there.
type Choices = Arc<[Option<Arc<[State]>>]>;

/// One position of the current string.
#[derive(Clone, Debug)]
struct Wheel {
    choices: Choices,
    /// The index in `order` of the range that is being turned through, and its unused part.
    range: usize,
    unused: Range<u32>,
}

#[derive(Clone, Debug)]
pub(crate) struct Enumerator {
    prover: Prover,
    start: State,
    order: Vec<(Range<u32>, u32)>,
    /// The length of the strings being listed, once there is one.
    length: Option<usize>,
    wheels: Vec<Wheel>,
    text: String,
    /// The choices of a set with so many characters to go.
    known: HashMap<(Arc<[State]>, usize), Choices>,
}

impl Enumerator {
    pub(crate) fn new(prover: Prover, start: State) -> Enumerator {
        let order = prover.nfa.alphabet.readable_order();
        let (wheels, text, known) = Default::default();
        Enumerator { prover, start, order, length: None, wheels, text, known }
    }

    pub(crate) fn next(&mut self) -> Bounded<Option<String>> {
        self.prover.nfa.budget.renew_work();
        let mut set = loop {
            if self.wheels.is_empty() {
                let least = self.length.map_or(0, |length| length + 1);
                let Some(length) = self.shortest_within(&[self.start], least, None)? else {
                    return Ok(None);
                };
                self.length = Some(length);
                break Arc::from([self.start]);
            }
            self.text.pop();
            match self.turn() {
                Some(set) => break set,
                None => self.wheels.pop(),
            };
        };
        while let to_go @ 1.. = self.length.unwrap_or(0) - self.wheels.len() {
            let choices = self.choices(set, to_go)?;
            self.wheels.push(Wheel { choices, range: 0, unused: self.order[0].0.clone() });
            set = self.turn().expect("the string can be finished");
        }
        Ok(Some(self.text.clone()))
    }

    /// Moves the last wheel to its next character, and returns the set that this leads to.
    fn turn(&mut self) -> Option<Arc<[State]>> {
        let wheel = self.wheels.last_mut()?;
        loop {
            if let Some(set) = &wheel.choices[self.order[wheel.range].1 as usize]
                && let Some(c) = wheel.unused.find_map(char::from_u32)
            {
                self.text.push(c);
                return Some(set.clone());
            }
            wheel.range += 1;
            wheel.unused = self.order.get(wheel.range)?.0.clone();
        }
    }

    /// The choices of a set that has a string of exactly `to_go` characters.
    fn choices(&mut self, set: Arc<[State]>, to_go: usize) -> Bounded<Choices> {
        let key = (set, to_go);
        if let Some(choices) = self.known.get(&key) {
            return Ok(choices.clone());
        }
        let nfa = &mut self.prover.nfa;
        let (mut blocks, mut moves) = (Blocks::default(), Vec::new());
        nfa.expand_all(&key.0)?;
        for word in 0..nfa.alphabet.words() {
            nfa.split(&key.0, nfa.alphabet.full(word), &mut blocks)?;
            let alive = blocks.iter().filter(|(_, set)| !set.is_empty());
            moves.extend(alive.map(|(label, set)| (label, Arc::<[State]>::from(set))));
        }
        let mut choices = vec![None; nfa.alphabet.len()];
        nfa.budget.spend(64 + choices.len());
        nfa.budget.hold(192 + size_of_val(&*choices) + 4 * key.0.len() * moves.len());
        let is_forced = moves.len() == 1;
        for (mut label, set) in moves {
            if is_forced || self.shortest_within(&set, to_go - 1, Some(to_go - 1))?.is_some() {
                while label.mask != 0 {
                    choices[label.first() as usize] = Some(set.clone());
                    label.mask &= label.mask - 1;
                }
            }
        }
        Ok(self.known.entry(key).or_insert(choices.into()).clone())
    }

    /// The least length between `min` and `max` at which the first such state of `set` has a string.
    fn shortest_within(
        &mut self,
        set: &[State],
        min: usize,
        max: Option<usize>,
    ) -> Bounded<Option<usize>> {
        let nfa = &mut self.prover.nfa;
        let any = nfa.any_character();
        let lengths = nfa.repeat(any, min as u32, max.map_or(UNBOUNDED, |max| max as u32));
        for &state in set {
            let fitting = self.prover.nfa.both(state, lengths);
            if let Some(word) = self.prover.shortest(fitting, &[])? {
                return Ok(Some(word.len()));
            }
        }
        Ok(None)
    }
}
