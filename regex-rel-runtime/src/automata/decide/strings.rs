//! Lists the strings of a state like an odometer: by length, then by readability from the left.
//!
//! A character is only tried if the string can then be finished at the length in hand, so there
//! are no dead ends, and memory does not grow with the number of strings.

use std::collections::HashMap;

use super::Prover;
use crate::automata::alphabet::ClassId;
use crate::automata::nfa::{Blocks, Count, State};
use crate::syntax::UNBOUNDED;
use crate::util::budget::{Bounded, cost};
use crate::util::intern::Lists;

/// The choice of a class after which the string cannot be finished.
const CLOSED: u32 = u32::MAX;

/// What a row takes beside its choices.
const BYTES_PER_ROW: usize = 96;

/// One position of the current string.
struct Wheel {
    /// Where its row of `choices` starts.
    row: usize,
    /// The index in `order` of the interval that is being turned through, and its next code point.
    interval: usize,
    code: u32,
}

pub(crate) struct Enumerator {
    prover: Prover,
    start: State,
    order: Vec<(u32, u32, ClassId)>,
    /// The length of the strings being listed, once there is one.
    length: Option<usize>,
    wheels: Vec<Wheel>,
    text: String,
    sets: Lists<State>,
    /// Rows that hold, for each class, the set that it leads to or [`CLOSED`].
    choices: Vec<u32>,
    /// The row of a set with so many characters to go.
    rows: HashMap<(u32, usize), usize>,
}

impl Enumerator {
    pub(crate) fn new(prover: Prover, start: State) -> Enumerator {
        Enumerator {
            order: prover.nfa.alphabet().readable_order(),
            prover,
            start,
            length: None,
            wheels: Vec::new(),
            text: String::new(),
            sets: Lists::new(),
            choices: Vec::new(),
            rows: HashMap::new(),
        }
    }

    pub(crate) fn next(&mut self) -> Bounded<Option<String>> {
        self.prover.nfa.budget().renew_work();
        let mut set = loop {
            if self.wheels.is_empty() {
                let least = self.length.map_or(0, |length| length + 1);
                let Some(length) = self.shortest_within(&[self.start], least, None)? else {
                    return Ok(None);
                };
                self.length = Some(length);
                break self.sets.intern(&[self.start], self.prover.nfa.budget());
            }
            self.text.pop();
            match self.turn() {
                Some(set) => break set,
                None => self.wheels.pop(),
            };
        };
        while let to_go @ 1.. = self.length.unwrap_or(0) - self.wheels.len() {
            let row = self.row(set, to_go)?;
            self.wheels.push(Wheel { row, interval: 0, code: self.order[0].0 });
            set = self.turn().expect("the string can be finished");
        }
        Ok(Some(self.text.clone()))
    }

    /// Moves the last wheel to its next character, and returns the set that this leads to.
    fn turn(&mut self) -> Option<u32> {
        let wheel = self.wheels.last_mut()?;
        loop {
            let (_, end, class) = self.order[wheel.interval];
            let set = self.choices[wheel.row + class.index()];
            while set != CLOSED && wheel.code < end {
                wheel.code += 1;
                if let Some(c) = char::from_u32(wheel.code - 1) {
                    self.text.push(c);
                    return Some(set);
                }
            }
            wheel.interval += 1;
            wheel.code = self.order.get(wheel.interval)?.0;
        }
    }

    /// The row of a set that has a string of exactly `to_go` characters.
    fn row(&mut self, set: u32, to_go: usize) -> Bounded<usize> {
        if let Some(&row) = self.rows.get(&(set, to_go)) {
            return Ok(row);
        }
        let (nfa, members) = (&mut self.prover.nfa, self.sets.get(set).to_vec());
        let (mut blocks, mut moves) = (Blocks::default(), Vec::new());
        nfa.expand_all(&members)?;
        for word in 0..nfa.alphabet().words() {
            nfa.split(&members, nfa.alphabet().full(word), &mut blocks)?;
            for (label, targets) in blocks.iter() {
                if !targets.is_empty() {
                    moves.push((label, self.sets.intern(targets, nfa.budget())));
                }
            }
        }
        let row = self.choices.len();
        self.choices.resize(row + nfa.alphabet().len(), CLOSED);
        nfa.budget().spend(2 * cost::ALLOCATE + self.choices.len() - row);
        nfa.budget().hold(BYTES_PER_ROW + size_of_val(&self.choices[row..]));
        for &(label, next) in &moves {
            let (members, rest) = (self.sets.get(next).to_vec(), to_go - 1);
            if moves.len() == 1 || self.shortest_within(&members, rest, Some(rest))?.is_some() {
                for class in label.classes() {
                    self.choices[row + class.index()] = next;
                }
            }
        }
        self.rows.insert((set, to_go), row);
        Ok(row)
    }

    /// The least length between `min` and `max` at which the first such state of `set` has a string.
    fn shortest_within(
        &mut self,
        set: &[State],
        min: usize,
        max: Option<usize>,
    ) -> Bounded<Option<usize>> {
        let count = Count { min: min as u32, max: max.map_or(UNBOUNDED, |max| max as u32) };
        let lengths = self.prover.nfa.states().of_length(count);
        for &state in set {
            let fitting = self.prover.nfa.states().all(&[state, lengths]);
            if let Some(string) = self.prover.shortest(fitting, &[])? {
                return Ok(Some(string.len()));
            }
        }
        Ok(None)
    }
}
