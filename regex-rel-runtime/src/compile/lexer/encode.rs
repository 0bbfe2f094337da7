//! From a lexer's automaton to the tables that [`layout::lexer`](crate::layout::lexer) describes.

use super::automaton::{Automaton, DEAD, Move};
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
    /// Every move leads to the dead state, with the same outcome.
    is_last: bool,
    /// The number of the accelerator of its self-loop.
    accelerator: Option<usize>,
}

struct Encoder<'a> {
    automaton: &'a Automaton,
    members: Members,
    rows: Vec<Row>,
    accelerators: Vec<Accelerator>,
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
    let mut encoded = Vec::new();
    for code in 0..0x80 {
        encoded.push((column::FIRST_CLASS as u32 + class_of(dfa, code)) as u8);
    }
    encoded.resize(0xC0, column::CONTINUATION as u8);
    encoded.resize(0x100, column::LEAD as u8);
    let looks_behind = automaton.starts.iter().any(|&start| start != automaton.first);
    let decodes = encoder.members.has_wide.iter().filter(|&&has_wide| has_wide).count() > 1;
    for field in [trie_at, looks_behind.into(), decodes.into(), encoder.accelerators.len()] {
        encoded.extend_from_slice(&(field as u32).to_le_bytes());
    }
    encoded.extend(encoder.accelerators.as_flattened().as_flattened());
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
            } else {
                own.is_last = state != DEAD && row.iter().all(|next| next.target == DEAD);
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
            let is_start = state == automaton.first || automaton.starts.contains(&state);
            let mut lead = None;
            for (class, &next) in automaton.row(state).iter().enumerate() {
                let entry = self.entry(state, next, is_start && !self.members.has_wide[class]);
                write(own.offset, column::FIRST_CLASS + class, entry);
                if own.outcomes != 0 {
                    write(own.outcomes, column::FIRST_CLASS + class, self.outcome(next.outcome));
                }
                if self.members.has_wide[class] {
                    let is_uniform = *lead.get_or_insert(entry) == entry;
                    lead = Some(if is_uniform { entry } else { kind::WIDE | own.offset });
                }
            }
            write(own.offset, column::AT_END, self.outcome(automaton.at_end[state as usize]));
            write(own.offset, column::OUTCOMES, own.outcomes);
            write(own.offset, column::LEAD, lead.expect("some class has wide characters"));
            write(own.offset, column::CONTINUATION, own.offset);
        }
    }

    #[inline(always)]
    fn entry(&self, state: u32, Move { target, outcome }: Move, may_end_at_once: bool) -> u32 {
        let own = &self.rows[target as usize];
        match (target, outcome) {
            (DEAD, 0) => kind::FAILS,
            (DEAD, _) => kind::ENDED | self.token(outcome),
            _ if own.is_last && may_end_at_once => {
                kind::ENDS | self.token(self.automaton.at_end[target as usize])
            }
            _ if target == state => own.accelerator.map_or(0, kind::accelerated) | own.offset,
            _ => own.offset,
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
