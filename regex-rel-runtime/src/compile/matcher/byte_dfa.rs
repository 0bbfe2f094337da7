//! A DFA over the bytes of valid UTF-8.
//!
//! The DFA moves to a character's target as soon as the bytes so far decide it, and the states
//! between characters ignore continuation bytes. So `[^"]*` needs no state inside a character.

use super::order::Order;
use crate::automata::dfa::{Columns, Dfa, Outcome};
use crate::compile::radix::{Inner, Spans};
use crate::compile::ranges::{Members, class_of};
use crate::util::budget::Budget;
use crate::util::intern::Lists;

/// How many entries 16-bit offsets can reach.
pub(super) const MOST_ENTRIES: usize = 1 << 16;

/// How many times the states may tell wide intervals apart, in all. That is three uses of `\w`:
/// beyond it, a trie that all states share is far smaller and quicker to build.
const MOST_WIDE_DISTINCTIONS: usize = 5_500;

/// The same for a DFA without loops, whose input is short and seldom worth a large table.
const MOST_WIDE_DISTINCTIONS_UNLOOPED: usize = 500;

/// A byte that UTF-8 never has. Its column is that of every byte which leaves all states as they are.
const IGNORED: u8 = 0xFF;

const FIRST_LEAD: usize = 0xC2;
const LEADS: usize = 0xF5 - FIRST_LEAD;

pub(super) struct ByteDfa<'a> {
    dfa: &'a Dfa,
    order: &'a Order,
    ascii_classes: [u32; 128],
    /// For each rank, its index in `leads`.
    leads_of: Vec<u32>,
    /// The target of each lead byte.
    leads: Vec<[u32; LEADS]>,
    /// They are numbered after the ranks.
    inner: Inner,
}

impl<'a> ByteDfa<'a> {
    /// `None` if it would be large.
    pub(super) fn new(dfa: &'a Dfa, order: &'a Order, members: &Members) -> Option<ByteDfa<'a>> {
        if dfa.table.len() > MOST_ENTRIES {
            return None;
        }
        let wide = &dfa.intervals[dfa.interval_of(0x80)..];
        let wide_classes: Vec<u32> =
            (0..dfa.classes as u32).filter(|&class| members.has_wide[class as usize]).collect();

        // The sizes above bound the work here, so it is not charged.
        let budget = &mut Budget::new(1);
        let (mut behaviours, mut spans, mut leads_of) = (Lists::new(), Vec::new(), Vec::new());
        let (mut distinctions, mut loops) = (0, false);
        for rank in 0..order.states.len() {
            let target = |class: u32| target(dfa, order, rank, class);
            let behaviour: Vec<u32> = wide_classes.iter().map(|&class| target(class)).collect();
            let id = behaviours.intern(&behaviour, budget);
            let is_uniform = behaviour.iter().all(|&other| other == behaviour[0]);
            loops |= !is_uniform && behaviour.contains(&(rank as u32));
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

        let ascii_classes = std::array::from_fn(|byte| class_of(dfa, byte as u32));
        let (mut inner, mut leads) = (Inner::new(order.states.len() as u32, true), Vec::new());
        for spans in &mut spans {
            leads.push(std::array::from_fn(|lead| {
                inner.after_lead((FIRST_LEAD + lead) as u8, spans)
            }));
        }
        Some(ByteDfa { dfa, order, ascii_classes, leads_of, leads, inner })
    }

    /// The states between characters and those inside one.
    pub(super) fn states(&self) -> usize {
        self.ranks() + self.inner.states.len()
    }

    pub(super) fn ranks(&self) -> usize {
        self.order.states.len()
    }

    pub(super) fn outcome(&self, state: usize) -> Outcome {
        let rank = self.order.states.get(state).copied().flatten();
        rank.map_or(0, |state| self.dfa.outcomes[state as usize])
    }

    /// Where `byte` leads. What valid UTF-8 rules out stays where it is.
    #[inline(always)]
    pub(super) fn next(&self, state: usize, byte: u8) -> u32 {
        let (byte, inner) = (usize::from(byte), state.checked_sub(self.ranks()));
        match (inner, byte) {
            (None, ..0x80) => target(self.dfa, self.order, state, self.ascii_classes[byte]),
            (None, FIRST_LEAD..0xF5) => {
                self.leads[self.leads_of[state] as usize][byte - FIRST_LEAD]
            }
            (Some(inner), 0x80..0xC0) => self.inner.states.get(inner as u32)[byte - 0x80],
            _ => state as u32,
        }
    }

    /// Each byte's column, a byte of each column, and how many columns a state inside a character
    /// needs. Those come first, so that such states can have shorter rows.
    pub(super) fn columns(&self) -> ([u8; 256], Vec<u8>, usize) {
        let (mut columns, mut samples) = ([0; 256], vec![IGNORED]);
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
            for row in rows.chunks(width) {
                alike.refine(row);
            }
            alike
        };
        let inner_width = match self.inner.states.len() {
            0 => 1,
            _ => assign(0x80, &alike(64, self.inner.states.items()), 64),
        };
        assign(0, &alike(128, &self.ascii_classes), 128);
        assign(FIRST_LEAD, &alike(LEADS, self.leads.as_flattened()), LEADS);
        (columns, samples, inner_width)
    }
}

/// The rank that `class` leads to from `rank`.
#[inline(always)]
fn target(dfa: &Dfa, order: &Order, rank: usize, class: u32) -> u32 {
    match order.states[rank] {
        Some(state) => order.rank(dfa.row(state)[class as usize]).0,
        None => 0,
    }
}
