//! Walks a map from code points to values in aligned blocks, as every kind of trie needs.

use crate::util::budget::Budget;
use crate::util::intern::Lists;

/// A value for every code point, read in ascending order.
pub(crate) struct Spans {
    /// Where each value starts to hold. Neighbours differ.
    spans: Vec<(u32, u32)>,
    current: usize,
}

impl Spans {
    /// Keeps what `intervals` say above ASCII, with each class replaced by its `value`.
    pub(crate) fn above_ascii(intervals: &[(u32, u32)], value: impl Fn(u32) -> u32) -> Spans {
        let first = intervals.partition_point(|&(start, _)| start <= 0x80) - 1;
        let mut spans = Vec::with_capacity(intervals.len() - first);
        let mut last = None;
        for &(start, class) in &intervals[first..] {
            let value = value(class);
            if last.replace(value) != Some(value) {
                spans.push((start, value));
            }
        }
        Spans { spans, current: 0 }
    }

    /// How often the value changes.
    pub(crate) fn changes(&self) -> usize {
        self.spans.len() - 1
    }

    /// Where the last value starts to hold.
    pub(crate) fn last_change(&self) -> u32 {
        self.spans[self.spans.len() - 1].0
    }

    /// The value of all code points from `start` up to `end`, if they have the same one.
    /// `start` must not fall from one call to the next.
    #[inline(always)]
    pub(crate) fn uniform(&mut self, start: u32, end: u32) -> Option<u32> {
        let spans = &*self.spans;
        while self.current + 1 < spans.len() && spans[self.current + 1].0 <= start {
            self.current += 1;
        }
        let is_uniform = self.current + 1 == spans.len() || spans[self.current + 1].0 >= end;
        if is_uniform { Some(spans[self.current].1) } else { None }
    }
}

/// The states inside a character, as a target for each continuation byte, with equal ones shared.
pub(crate) struct Inner {
    /// The number of the first. The lower numbers are the values of the spans.
    pub(crate) first: u32,
    pub(crate) states: Lists<u32>,
    /// Whether a character leads to its value as soon as the bytes so far decide it.
    is_eager: bool,
}

impl Inner {
    pub(crate) fn new(first: u32, is_eager: bool) -> Inner {
        Inner { first, states: Lists::new(), is_eager }
    }

    /// The state after a lead byte. Leads must not fall from one call to the next with the same `spans`.
    pub(crate) fn after_lead(&mut self, lead: u8, spans: &mut Spans) -> u32 {
        // Each length of sequence starts at the first code point that needs it.
        let (marker, continuations, floor) = match lead {
            ..0xE0 => (0xC0, 1, 0x80),
            0xE0..0xF0 => (0xE0, 2, 0x800),
            _ => (0xF0, 3, 0x1_0000),
        };
        // The sizes that the callers allow bound the work here, so it is not charged.
        self.after(u32::from(lead - marker), continuations, floor, spans, &mut Budget::new(1))
    }

    /// The state that knows a code point's high bits, with so many continuation bytes to come.
    fn after(
        &mut self,
        prefix: u32,
        continuations: u32,
        floor: u32,
        spans: &mut Spans,
        budget: &mut Budget,
    ) -> u32 {
        let (start, end) = (prefix << (6 * continuations), (prefix + 1) << (6 * continuations));
        if let Some(value) = spans.uniform(if start < floor { floor } else { start }, end) {
            let waits = if self.is_eager { 0 } else { continuations };
            return (0..waits)
                .fold(value, |next, _| self.first + self.states.intern(&[next; 64], budget));
        }
        let mut targets = [0; 64];
        for (bits, target) in (0..).zip(&mut targets) {
            *target = self.after(prefix << 6 | bits, continuations - 1, floor, spans, budget);
        }
        self.first + self.states.intern(&targets, budget)
    }
}
