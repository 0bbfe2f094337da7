//! Walks a map from code points to values in aligned blocks, as both kinds of trie need.

/// A value for every code point, read in ascending order.
pub(super) struct Spans {
    /// Where each value starts to hold. Neighbours differ.
    spans: Vec<(u32, u32)>,
    current: usize,
}

impl Spans {
    /// Keeps what `intervals` say above ASCII, with each class replaced by its `value`.
    pub(super) fn above_ascii(intervals: &[(u32, u32)], value: impl Fn(u32) -> u32) -> Spans {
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
    pub(super) fn changes(&self) -> usize {
        self.spans.len() - 1
    }

    /// Where the last value starts to hold.
    pub(super) fn last_change(&self) -> u32 {
        self.spans[self.spans.len() - 1].0
    }

    /// The value of all code points from `start` up to `end`, if they have the same one.
    /// `start` must not fall from one call to the next.
    #[inline(always)]
    pub(super) fn uniform(&mut self, start: u32, end: u32) -> Option<u32> {
        let spans = &*self.spans;
        while self.current + 1 < spans.len() && spans[self.current + 1].0 <= start {
            self.current += 1;
        }
        let is_uniform = self.current + 1 == spans.len() || spans[self.current + 1].0 >= end;
        if is_uniform { Some(spans[self.current].1) } else { None }
    }
}
