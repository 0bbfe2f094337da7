//! A DFA over the bytes of valid UTF-8, and its tables for the two kernels that step bytes.
//!
//! The DFA moves to a character's target as soon as the bytes so far decide it, and the states
//! between characters ignore continuation bytes. So `[^"]*` needs no state inside a character.

use super::radix::Spans;
use super::{Order, Stepper};
use crate::engine::budget::Budget;
use crate::engine::dfa::{Columns, Dfa, Outcome};
use crate::engine::intern::Lists;
use crate::matcher::kernels::shift::FIELD;
use crate::matcher::kernels::tail::PAD;
use crate::matcher::tables::Kernel;

/// How many entries 16-bit offsets can reach.
const MOST_ENTRIES: usize = 1 << 16;

/// How many times the states may tell wide intervals apart, in all. That is three uses of `\w`:
/// beyond it, a trie that all states share is far smaller and quicker to build.
const MOST_WIDE_DISTINCTIONS: usize = 5_500;

/// The same for a DFA without loops, whose input is short and seldom worth a large table.
const MOST_WIDE_DISTINCTIONS_UNLOOPED: usize = 500;

const FIRST_LEAD: usize = 0xC2;
const LEADS: usize = 0xF5 - FIRST_LEAD;

pub(super) struct ByteDfa<'a> {
    dfa: &'a Dfa,
    order: &'a Order,
    ascii_classes: [u32; 128],
    /// For each place, its index in `leads`.
    leads_of: Vec<u32>,
    /// The target of each lead byte.
    leads: Vec<[u32; LEADS]>,
    /// The states inside a character, as a target for each continuation byte. They are numbered
    /// after the places.
    inner: Lists<u32>,
}

impl<'a> ByteDfa<'a> {
    /// `None` if it would be large.
    pub(super) fn new(dfa: &'a Dfa, order: &'a Order) -> Option<ByteDfa<'a>> {
        if dfa.table.len() > MOST_ENTRIES {
            return None;
        }
        let wide = &dfa.intervals[dfa.interval_of(0x80)..];
        let mut is_wide = vec![false; dfa.classes];
        wide.iter().for_each(|&(_, class)| is_wide[class as usize] = true);
        let wide_classes: Vec<usize> = (0..dfa.classes).filter(|&class| is_wide[class]).collect();

        // The sizes above bound the work here, so it is not charged.
        let budget = &mut Budget::new(1);
        let (mut behaviours, mut spans, mut leads_of) = (Lists::new(), Vec::new(), Vec::new());
        let (mut distinctions, mut loops) = (0, false);
        for place in 0..order.states.len() {
            let target = |class: u32| target(dfa, order, place, class);
            let behaviour: Vec<u32> =
                wide_classes.iter().map(|&class| target(class as u32)).collect();
            let id = behaviours.intern(&behaviour, budget);
            let is_uniform = behaviour.iter().all(|&other| other == behaviour[0]);
            loops |= !is_uniform && behaviour.contains(&(place as u32));
            if id as usize == spans.len() {
                spans.push(Spans::above_ascii(if is_uniform { &wide[..1] } else { wide }, target));
                distinctions += spans[id as usize].changes();
                if distinctions > MOST_WIDE_DISTINCTIONS {
                    return None;
                }
            }
            leads_of.push(id);
        }
        if !loops && distinctions > MOST_WIDE_DISTINCTIONS_UNLOOPED {
            return None;
        }

        let ascii_classes =
            std::array::from_fn(|byte| dfa.intervals[dfa.interval_of(byte as u32)].1);
        let mut bytes =
            ByteDfa { dfa, order, ascii_classes, leads_of, leads: Vec::new(), inner: Lists::new() };
        for mut spans in spans {
            let leads = std::array::from_fn(|lead| {
                // Each length of sequence starts at the first code point that needs it.
                let (marker, continuations, floor) = match lead + FIRST_LEAD {
                    ..0xE0 => (0xC0, 1, 0x80),
                    0xE0..0xF0 => (0xE0, 2, 0x800),
                    _ => (0xF0, 3, 0x1_0000),
                };
                let prefix = (lead + FIRST_LEAD - marker) as u32;
                bytes.state_after(prefix, continuations, floor, &mut spans, budget)
            });
            bytes.leads.push(leads);
        }
        Some(bytes)
    }

    /// The state that knows a code point's high bits, with so many continuation bytes to come.
    fn state_after(
        &mut self,
        prefix: u32,
        continuations: u32,
        floor: u32,
        spans: &mut Spans,
        budget: &mut Budget,
    ) -> u32 {
        let (start, end) = (prefix << (6 * continuations), (prefix + 1) << (6 * continuations));
        if let Some(target) = spans.uniform(if start < floor { floor } else { start }, end) {
            return target;
        }
        let mut targets = [0; 64];
        for (bits, target) in (0..).zip(&mut targets) {
            *target = self.state_after(prefix << 6 | bits, continuations - 1, floor, spans, budget);
        }
        self.order.states.len() as u32 + self.inner.intern(&targets, budget)
    }

    fn places(&self) -> usize {
        self.order.states.len()
    }

    fn outcome(&self, place: usize) -> Outcome {
        self.order.states[place].map_or(0, |state| self.dfa.outcomes[state as usize])
    }

    /// Where `byte` leads. What valid UTF-8 rules out stays where it is.
    fn next(&self, state: usize, byte: u8) -> u32 {
        let (byte, inner) = (usize::from(byte), state.checked_sub(self.places()));
        match (inner, byte) {
            (None, ..0x80) => target(self.dfa, self.order, state, self.ascii_classes[byte]),
            (None, FIRST_LEAD..0xF5) => {
                self.leads[self.leads_of[state] as usize][byte - FIRST_LEAD]
            }
            (Some(inner), 0x80..0xC0) => self.inner.get(inner as u32)[byte - 0x80],
            _ => state as u32,
        }
    }

    /// The table of the shift kernel, if there are few states and at most one rule.
    pub(super) fn shift_rows(&self) -> Option<Stepper> {
        let states = self.places() + self.inner.len();
        if states > (u64::BITS / FIELD) as usize || self.dfa.outcomes.iter().any(|&o| o > 1) {
            return None;
        }
        let mut table = Vec::with_capacity(8 * 256);
        for byte in 0..=u8::MAX {
            let mut row = 0;
            for state in 0..states {
                row |= u64::from(self.next(state, byte) * FIELD) << (state as u32 * FIELD);
            }
            table.extend_from_slice(&row.to_le_bytes());
        }
        let accepting =
            (0..self.places()).map(|at| u64::from(self.outcome(at)) << (at as u32 * FIELD));
        Some(Stepper { kernel: Kernel::Shift, table, scale: FIELD, outcomes: accepting.sum() })
    }

    /// The table of the byte kernel, if 16-bit entries can hold it.
    pub(super) fn offset_rows(&self) -> Option<Stepper> {
        let (columns, samples, inner_width) = self.columns();
        let (places, width) = (self.places(), samples.len() + 1);
        let entries = places * width + self.inner.len() * inner_width;
        if entries > MOST_ENTRIES || self.dfa.outcomes.iter().any(|&o| o > u16::MAX.into()) {
            return None;
        }
        let mut offsets: Vec<u16> = (0..places).map(|place| (place * width) as u16).collect();
        offsets.extend(
            (0..self.inner.len()).map(|inner| (places * width + inner * inner_width) as u16),
        );

        let mut table = Vec::with_capacity(256 + 2 * entries);
        table.extend_from_slice(&columns);
        let mut push = |entry: u16| {
            table.push(entry as u8);
            table.push((entry >> 8) as u8);
        };
        for state in 0..offsets.len() {
            for &byte in if state < places { &samples } else { &samples[..inner_width] } {
                push(offsets[self.next(state, byte) as usize]);
            }
            if state < places {
                push(self.outcome(state) as u16);
            }
        }
        Some(Stepper {
            kernel: Kernel::Bytes,
            table,
            scale: width as u32,
            outcomes: samples.len() as u64,
        })
    }

    /// Each byte's column, a byte of each column, and how many columns a state inside a character
    /// needs. Those come first, so that such states can have shorter rows.
    fn columns(&self) -> ([u8; 256], Vec<u8>, usize) {
        let (mut columns, mut samples) = ([0; 256], vec![PAD]);
        let mut assign = |first_byte: usize, alike: &Columns, bytes: usize| {
            for at in 0..bytes {
                columns[first_byte + at] = match alike.leader(at as u32) {
                    leader if leader < at => columns[first_byte + leader],
                    _ => {
                        samples.push((first_byte + at) as u8);
                        (samples.len() - 1) as u8
                    }
                };
            }
            samples.len()
        };
        let alike = |width: usize, rows: &[u32]| {
            let mut alike = Columns::new(width);
            rows.chunks(width).for_each(|row| alike.refine(row));
            alike
        };
        let inner_width = match self.inner.len() {
            0 => 1,
            _ => assign(0x80, &alike(64, self.inner.items()), 64),
        };
        assign(0, &alike(128, &self.ascii_classes), 128);
        assign(FIRST_LEAD, &alike(LEADS, self.leads.as_flattened()), LEADS);
        (columns, samples, inner_width)
    }
}

/// The place that `class` leads to from `place`.
#[inline(always)]
fn target(dfa: &Dfa, order: &Order, place: usize, class: u32) -> u32 {
    match order.states[place] {
        Some(state) => order.places[dfa.row(state)[class as usize] as usize],
        None => 0,
    }
}
