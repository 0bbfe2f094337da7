//! From a lexer's automaton to the tables that [`Scanner`](crate::run::lexer::scanner::Scanner) reads.

use super::automaton::{Automaton, Move, SPENT};
use crate::automata::dfa::{Dfa, Outcome};
use crate::compile::class_trie::class_trie;
use crate::compile::matcher::class_of;
use crate::compile::ranges::{ByteRange, Members, biased, gaps};
use crate::layout::lexer::RANGES;
use crate::layout::lexer::{REACH, ROWS_AT, RUNS, column, kind};
use crate::util::budget::{Bounded, Budget, Limit};

/// How a state is encoded.
#[derive(Default)]
struct Place {
    /// The offset of its row.
    row: u32,
    /// The offset of its row of outcomes, or zero if the next character has no say in them.
    outcomes: u32,
    /// Every move leaves it spent with the same outcome.
    is_last: bool,
    /// The number of its run, if it has one that is skipped.
    run: Option<usize>,
}

struct Encoder<'a> {
    automaton: &'a Automaton,
    members: Members,
    places: Vec<Place>,
    /// What ends each run.
    runs: Vec<Vec<ByteRange>>,
    skipped: u32,
}

/// The tables of `automaton`, which has the classes of `dfa`. The first `skipped` rules give no token.
pub(super) fn encode(
    automaton: &Automaton,
    dfa: &Dfa,
    skipped: usize,
    budget: &mut Budget,
) -> Bounded<Vec<u8>> {
    let members = Members::of(dfa);
    let mut encoder = Encoder {
        automaton,
        members,
        places: Vec::new(),
        runs: Vec::new(),
        skipped: skipped as u32,
    };
    let len = encoder.place_states();
    let trie = class_trie(&dfa.intervals, column::FIRST_CLASS as u32, budget)?;
    let trie_at = ROWS_AT + 4 * len;
    let size = trie_at + trie.len().max(4 * REACH);
    budget.admit(Limit::Tables, size)?;
    if size / 4 > kind::PAYLOAD as usize {
        return Err(budget.exceeded(Limit::Memory));
    }

    // Classes are numbered by their first character, so those of ASCII fit a byte.
    let mut encoded = Vec::new();
    for code in 0..0x80 {
        encoded.push((column::FIRST_CLASS as u32 + class_of(dfa, code)) as u8);
    }
    encoded.resize(0xC0, column::CONTINUATION as u8);
    encoded.resize(0x100, column::LEAD as u8);
    let looks_behind = automaton.starts.iter().any(|&start| start != automaton.first);
    let decodes = encoder.members.has_wide.iter().filter(|&&has_wide| has_wide).count() > 1;
    for field in [trie_at, looks_behind.into(), decodes.into(), encoder.runs.len()] {
        encoded.extend_from_slice(&(field as u32).to_le_bytes());
    }
    for stops in &encoder.runs {
        for at in 0..RANGES {
            encoded.extend_from_slice(&biased(stops[at % stops.len()]));
        }
    }
    encoded.resize(size, 0);
    encoder.write_rows(encoded[ROWS_AT..trie_at].as_chunks_mut().0);
    encoded[trie_at..][..trie.len()].copy_from_slice(&trie);
    Ok(encoded)
}

impl Encoder<'_> {
    /// Lays the states out after the row of starts, and returns how many entries all of it takes.
    fn place_states(&mut self) -> usize {
        let automaton = self.automaton;
        let width = column::FIRST_CLASS + automaton.starts.len();
        let mut len = width;
        for (state, &at_end) in (0..).zip(&automaton.at_end) {
            let (row, mut place) = (automaton.row(state), Place::default());
            if row.iter().any(|next| next.outcome != at_end) {
                place.outcomes = len as u32;
                len += width;
            } else {
                place.is_last = state != SPENT && row.iter().all(|next| next.target == SPENT);
            }
            if state != SPENT
                && let Some(stops) = self.stops(state)
            {
                // States are numbered breadth-first, so the runs nearest the start are kept.
                if self.runs.len() < RUNS && !self.runs.contains(&stops) {
                    self.runs.push(stops.clone());
                }
                place.run = self.runs.iter().position(|known| *known == stops);
            }
            place.row = len as u32;
            len += width;
            self.places.push(place);
        }
        len
    }

    /// Ranges that hold every byte on which `state` does not loop, if there is an ASCII one on
    /// which it does.
    fn stops(&self, state: u32) -> Option<Vec<ByteRange>> {
        let (mut ascii, mut wide) = (0, true);
        for (class, next) in self.automaton.row(state).iter().enumerate() {
            if next.target == state {
                ascii |= self.members.ascii[class];
            } else {
                wide &= !self.members.has_wide[class];
            }
        }
        let mut stops = gaps(ascii, wide);
        while stops.len() > RANGES {
            // The narrowest range of the run is left to the table.
            let between = |at: &usize| stops[*at].0.wrapping_sub(stops[at - 1].1);
            let at = (1..stops.len()).min_by_key(between)?;
            stops[at - 1].1 = stops.remove(at).1;
        }
        (ascii != 0 && !stops.is_empty()).then_some(stops)
    }

    fn write_rows(&self, entries: &mut [[u8; 4]]) {
        let automaton = self.automaton;
        let mut write = |row: u32, column: usize, entry: u32| {
            entries[row as usize + column] = entry.to_le_bytes();
        };
        write(0, column::AT_END, self.places[automaton.first as usize].row);
        for (class, &start) in automaton.starts.iter().enumerate() {
            write(0, column::FIRST_CLASS + class, self.places[start as usize].row);
        }
        for (state, place) in (0..).zip(&self.places) {
            let is_start = state == automaton.first || automaton.starts.contains(&state);
            let mut lead = None;
            for (class, &next) in automaton.row(state).iter().enumerate() {
                let entry = self.entry(state, next, is_start && !self.members.has_wide[class]);
                write(place.row, column::FIRST_CLASS + class, entry);
                if place.outcomes != 0 {
                    write(place.outcomes, column::FIRST_CLASS + class, self.outcome(next.outcome));
                }
                if self.members.has_wide[class] {
                    let is_uniform = *lead.get_or_insert(entry) == entry;
                    lead = Some(if is_uniform { entry } else { kind::WIDE | place.row });
                }
            }
            write(place.row, column::AT_END, self.outcome(automaton.at_end[state as usize]));
            write(place.row, column::OUTCOMES, place.outcomes);
            write(place.row, column::LEAD, lead.expect("some class has wide characters"));
            write(place.row, column::CONTINUATION, place.row);
        }
    }

    #[inline(always)]
    fn entry(&self, state: u32, Move { target, outcome }: Move, may_end_at_once: bool) -> u32 {
        let place = &self.places[target as usize];
        match (target, outcome) {
            (SPENT, 0) => kind::FAILS,
            (SPENT, _) => kind::ENDED | self.token(outcome),
            _ if place.is_last && may_end_at_once => {
                kind::ENDS | self.token(self.automaton.at_end[target as usize])
            }
            _ if target == state => place.run.map_or(0, kind::run) | place.row,
            _ => place.row,
        }
    }

    /// The number of a rule's token. That of a skipped rule is beyond all the others.
    fn token(&self, outcome: Outcome) -> u32 {
        outcome.checked_sub(1 + self.skipped).unwrap_or(kind::PAYLOAD)
    }

    fn outcome(&self, outcome: Outcome) -> u32 {
        if outcome == 0 { 0 } else { self.token(outcome) + 1 }
    }
}
