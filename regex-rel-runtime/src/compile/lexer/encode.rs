//! From a lexer's automaton to the tables that [`layout::lexer`](crate::layout::lexer) describes.

use super::automaton::{DEAD, Mealy, Transition};
use crate::automata::dfa::{Dfa, Outcome};
use crate::compile::accelerator::LoopBytes;
use crate::compile::class_trie::class_trie;
use crate::compile::ranges::{Members, class_of};
use crate::layout::accelerator::Accelerator;
use crate::layout::lexer::{ACCELERATORS, REACH, ROWS_AT, column, kind};
use crate::util::budget::{Bounded, Budget, Limit};

/// How a state is encoded.
#[derive(Default)]
struct Row {
    offset: u32,
    /// The offset of its row of outcomes, or zero if the next character has no say in them.
    outcomes: u32,
    /// The number of the accelerator of its self-loop.
    accelerator: Option<usize>,
}

struct Encoder<'a> {
    automaton: &'a Mealy,
    members: Members,
    /// The different states that a token can start in.
    starts: Vec<u32>,
    rows: Vec<Row>,
    accelerators: Vec<Accelerator>,
    skipped: u32,
}

/// The tables of `automaton`, which has the classes of `dfa`. The first `skipped` rules give no token.
pub(super) fn encode(
    automaton: &Mealy,
    dfa: &Dfa,
    skipped: usize,
    budget: &mut Budget,
) -> Bounded<Vec<u8>> {
    let members = Members::of(dfa);
    let mut starts = [&automaton.starts[..], &[automaton.first]].concat();
    starts.sort_unstable();
    starts.dedup();
    let mut encoder = Encoder {
        automaton,
        members,
        starts,
        rows: Vec::new(),
        accelerators: Vec::new(),
        skipped: skipped as u32,
    };
    let len = encoder.lay_out_states();
    let trie = class_trie(&dfa.intervals, column::FIRST_CLASS as u32, budget)?;
    let trie_at = ROWS_AT + 4 * len;
    let size = trie_at + trie.len().max(4 * REACH);
    budget.admit(Limit::Tables, size)?;
    if size / 4 > kind::PAYLOAD as usize {
        return Err(budget.exceeded(Limit::Memory));
    }

    // Classes are numbered by their first character, so those of ASCII fit a byte.
    let mut columns: Vec<u8> =
        (0..0x80).map(|code| (column::FIRST_CLASS as u32 + class_of(dfa, code)) as u8).collect();
    columns.resize(0xC0, column::CONTINUATION as u8);
    columns.resize(0x100, column::LEAD as u8);
    let first_entries = columns.iter().map(|&column| encoder.first_entry(column.into()));
    let first_entries: Vec<u32> = first_entries.collect();
    let blanks = (0..0x80).filter(|&byte| first_entries[byte] == kind::BLANK);
    let blanks = LoopBytes { ascii: blanks.fold(0, |all, byte| all | 1 << byte), wide: false };
    let blanks = blanks.accelerator();
    let (has_blanks, looks_behind) = (blanks.is_some(), encoder.starts.len() > 1);
    let decodes = encoder.members.has_wide.iter().filter(|&&has_wide| has_wide).count() > 1;
    let fields = [
        trie_at,
        encoder.accelerators.len(),
        has_blanks.into(),
        looks_behind.into(),
        decodes.into(),
    ];

    let mut encoded = columns;
    for entry in first_entries {
        encoded.extend_from_slice(&entry.to_le_bytes());
    }
    for field in fields {
        encoded.extend_from_slice(&(field as u32).to_le_bytes());
    }
    encoded.extend(encoder.accelerators.as_flattened().as_flattened());
    encoded.resize(ROWS_AT - size_of::<Accelerator>(), 0);
    encoded.extend(blanks.unwrap_or_default().as_flattened());
    encoded.resize(size, 0);
    encoder.write_rows(encoded[ROWS_AT..trie_at].as_chunks_mut().0);
    encoded[trie_at..][..trie.len()].copy_from_slice(&trie);
    Ok(encoded)
}

impl Encoder<'_> {
    /// Lays the states out after the row of starts, and returns how many entries all of it takes.
    fn lay_out_states(&mut self) -> usize {
        let automaton = self.automaton;
        let width = column::FIRST_CLASS + automaton.starts.len();
        let mut len = width;
        for (state, &at_end) in (0..).zip(&automaton.at_end) {
            let (row, mut own) = (automaton.row(state), Row::default());
            if row.iter().any(|next| next.outcome != at_end) {
                own.outcomes = len as u32;
                len += width;
            }
            if state != DEAD
                && let Some(exits) =
                    LoopBytes::of(&self.members, |class| row[class].target == state).accelerator()
            {
                // States are numbered breadth-first, so the loops nearest the start are kept.
                if self.accelerators.len() < ACCELERATORS && !self.accelerators.contains(&exits) {
                    self.accelerators.push(exits);
                }
                own.accelerator = self.accelerators.iter().position(|known| *known == exits);
            }
            own.offset = len as u32;
            len += width;
            self.rows.push(own);
        }
        len
    }

    fn write_rows(&self, entries: &mut [[u8; 4]]) {
        let automaton = self.automaton;
        let mut write = |row: u32, column: usize, entry: u32| {
            entries[row as usize + column] = entry.to_le_bytes();
        };
        write(0, column::AT_END, self.rows[automaton.first as usize].offset);
        for (class, &start) in automaton.starts.iter().enumerate() {
            write(0, column::FIRST_CLASS + class, self.rows[start as usize].offset);
        }
        for (state, own) in (0..).zip(&self.rows) {
            for (class, &next) in automaton.row(state).iter().enumerate() {
                let entry = self.entry(state, next);
                write(own.offset, column::FIRST_CLASS + class, entry);
                if own.outcomes != 0 {
                    write(own.outcomes, column::FIRST_CLASS + class, self.outcome(next.outcome));
                }
            }
            write(own.offset, column::AT_END, self.outcome(automaton.at_end[state as usize]));
            write(own.offset, column::OUTCOMES, own.outcomes);
            write(own.offset, column::LEAD, self.lead_entry(state));
            write(own.offset, column::CONTINUATION, own.offset);
        }
    }

    #[inline(always)]
    fn entry(&self, state: u32, Transition { target, outcome }: Transition) -> u32 {
        let own = &self.rows[target as usize];
        match (target, outcome) {
            (DEAD, 0) => kind::FAILS,
            (DEAD, _) => kind::ENDED | self.token(outcome),
            _ if target == state => own.accelerator.map_or(0, kind::accelerated) | own.offset,
            _ => own.offset,
        }
    }

    /// The entry of `state` for the first byte of a wide character.
    fn lead_entry(&self, state: u32) -> u32 {
        let moves = self.automaton.row(state).iter().zip(&self.members.has_wide);
        let entries =
            moves.filter(|(_, has_wide)| **has_wide).map(|(&next, _)| self.entry(state, next));
        common(entries).unwrap_or(kind::WIDE | self.rows[state as usize].offset)
    }

    /// The entry for a token's first byte, which is of `column`.
    fn first_entry(&self, column: usize) -> u32 {
        let Some(class) = column.checked_sub(column::FIRST_CLASS) else {
            return common(self.starts.iter().map(|&start| self.lead_entry(start)))
                .unwrap_or(kind::LOOKS_BEHIND);
        };
        let state = match self.first_state(class) {
            None => return kind::LOOKS_BEHIND,
            Some(DEAD) => return kind::FAILS,
            Some(state) => state,
        };
        let (row, outcome) = (self.automaton.row(state), self.automaton.at_end[state as usize]);
        let always_ends = outcome != 0 && self.rows[state as usize].outcomes == 0;
        // All that lengthens the match would be skipped as well if it stood first.
        let starts_anew = |(class, next): (usize, &Transition)| {
            next.target == DEAD || (next.target == state && self.first_state(class) == Some(state))
        };
        if always_ends && outcome <= self.skipped && row.iter().enumerate().all(starts_anew) {
            kind::BLANK
        } else if always_ends && row.iter().all(|next| next.target == DEAD) {
            kind::ENDS | self.token(outcome)
        } else {
            self.rows[state as usize].offset
        }
    }

    /// The state after a token's first character, unless it depends on the one before.
    fn first_state(&self, class: usize) -> Option<u32> {
        common(self.starts.iter().map(|&start| self.automaton.row(start)[class].target))
    }

    /// The number of a rule's token. That of a skipped rule is beyond all the others.
    fn token(&self, outcome: Outcome) -> u32 {
        outcome.checked_sub(1 + self.skipped).unwrap_or(kind::PAYLOAD)
    }

    fn outcome(&self, outcome: Outcome) -> u32 {
        if outcome == 0 { 0 } else { self.token(outcome) + 1 }
    }
}

/// The value that all of `values` have, if they do.
fn common(mut values: impl Iterator<Item = u32>) -> Option<u32> {
    let first = values.next()?;
    values.all(|other| other == first).then_some(first)
}
