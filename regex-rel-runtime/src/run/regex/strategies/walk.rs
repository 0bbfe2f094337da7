//! The loop that steps a [tagged DFA](crate::layout::tagged_dfa) through a text.

use crate::layout::regex::Section;
use crate::layout::tagged_dfa::Transition;
use crate::run::accelerator::find_exit;
use crate::run::regex::tables::Tables;
use crate::run::utf8::previous_boundary;

/// Sees each transition that a search takes.
pub(super) trait Observer {
    /// Whether the first match is enough, so that it need see no other transition.
    const IS_EARLIEST: bool = false;
    /// Whether it is shown the one-pass rows.
    const IS_ONE_PASS: bool = false;

    fn see(&mut self, transition: Transition, at: usize);

    fn has_matched(&self) -> bool;

    /// Hears that the backlinks of the transitions so far are gone.
    #[inline]
    #[allow(dead_code, reason = "not every target has a lazy DFA")]
    fn forget(&mut self) {}
}

/// Why and where a walk stopped.
pub(super) enum Stop {
    /// No thread is alive, and none has matched.
    Idle(usize),
    /// The DFA or the text is at its end, or the observer has seen enough.
    Over(usize),
    /// The transition of `row` on what comes at `at` is yet to be worked out.
    #[allow(dead_code, reason = "not every target has a lazy DFA")]
    Unknown { row: u32, at: usize },
}

/// The rows of a DFA, which overlap if it is `SPARSE`.
#[derive(Clone, Copy)]
pub(super) struct RowView<'a, const SPARSE: bool> {
    pub(super) tables: &'a Tables,
    pub(super) transitions: &'a [u8],
}

impl<'a, const SPARSE: bool> RowView<'a, SPARSE> {
    /// Those that the macro built for `O`.
    #[inline]
    pub(super) fn built_for<O: Observer>(tables: &'a Tables) -> Self {
        let transitions =
            if O::IS_ONE_PASS { tables.section(Section::OnePass) } else { tables.transitions };
        RowView { tables, transitions }
    }

    /// The start state that the macro built for the position `at`.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn start(&self, text: &[u8], at: usize) -> u32 {
        u32::from_le_bytes(match self.tables.starts.as_chunks().0 {
            [only] => *only,
            starts => starts[self.tables.class_before(text, at)],
        })
    }

    /// Steps from `row` at `at`. It stops for being idle only beyond `until`.
    ///
    /// The first character above ASCII switches to the `WIDE` copy of this, whose values would
    /// otherwise crowd those of the usual loop out of their registers.
    #[inline(never)]
    pub(super) fn walk<const WIDE: bool, O: Observer>(
        &self,
        text: &[u8],
        mut at: usize,
        mut row: u32,
        until: usize,
        observer: &mut O,
    ) -> Stop {
        let (classes, transitions) = (self.tables.classes(), self.transitions);
        let checks = if SPARSE { self.tables.section(Section::Checks).as_chunks().0 } else { &[] };
        let transition_of = |row: u32, class: usize| match SPARSE {
            true => self.sparse_transition(checks, row as usize, class),
            // Slicing by the class first leaves only a load between one row and the next.
            false if !O::IS_ONE_PASS => {
                read(&transitions[class * Transition::BYTES..], row as usize)
            }
            // Beside the stores of slots, fewer instructions count for more.
            false => read(transitions, row as usize + class * Transition::BYTES),
        };
        let last = Transition::OVER | if O::IS_EARLIEST { Transition::MATCH } else { 0 };
        while at < text.len() {
            // The flags that end the inner loop, and how far it may go with those.
            let (stretch, exits) = match at < until {
                true => (&text[..until.min(text.len())], last | Transition::ACCELERATED),
                false => (text, last | Transition::ACCELERATED | Transition::IDLE),
            };
            let mut step = |class: usize, at: usize| {
                let transition = transition_of(row, class);
                if !O::IS_EARLIEST {
                    observer.see(transition, at);
                }
                row = transition.next;
                if transition.has(exits) { Some(transition) } else { None }
            };
            let exit = 'stretch: loop {
                while let Some(&byte @ ..0x80) = stretch.get(at) {
                    at += 1;
                    if let exit @ Some(_) = step(classes.ascii(byte), at - 1) {
                        break 'stretch exit;
                    }
                }
                while let Some(0x80..) = stretch.get(at) {
                    if !WIDE {
                        return self.walk::<true, O>(text, at, row, until, observer);
                    }
                    let (class, width) = classes.wide(text, at);
                    at += width;
                    if let exit @ Some(_) = step(class, at - width) {
                        break 'stretch exit;
                    }
                }
                if at >= stretch.len() {
                    break None;
                }
            };
            let Some(exit) = exit else { continue };
            if O::IS_EARLIEST && exit.has(Transition::MATCH) {
                observer.see(exit, previous_boundary(text, at));
                return Stop::Over(at);
            } else if !SPARSE && exit.has(Transition::UNKNOWN) {
                return Stop::Unknown { row, at: previous_boundary(text, at) };
            } else if SPARSE || exit.has(Transition::OVER) {
                return Stop::Over(at);
            } else if !exit.has(Transition::ACCELERATED) {
                return Stop::Idle(at);
            }
            // Many runs are over at once, which a step tells sooner than a vector does.
            if let Some(&byte @ ..0x80) = text.get(at)
                && !transition_of(row, classes.ascii(byte)).has(Transition::ACCELERATED)
            {
                continue;
            }
            at = self.accelerate(row, text, at);
            if !O::IS_EARLIEST && exit.has(Transition::MATCH) {
                observer.see(exit, previous_boundary(text, at));
            }
        }
        let edge = transition_of(row, self.tables.edge());
        observer.see(edge, at);
        if edge.has(Transition::UNKNOWN) { Stop::Unknown { row, at } } else { Stop::Over(at) }
    }

    /// The end of the run that `row` loops on. Inlined, its counters would take up registers in the
    /// loop over the transitions.
    #[inline(never)]
    fn accelerate(&self, row: u32, text: &[u8], at: usize) -> usize {
        let last = row as usize + (self.tables.edge() + 1) * Transition::BYTES;
        let (ranges, _) = self.transitions[last..].as_chunks();
        find_exit(ranges.first_chunk().expect("an accelerator"), text, at)
    }

    /// A sparse row has transitions for the classes that some thread reads, and for the sides on
    /// which one matches.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn sparse_transition(
        &self,
        checks: &[[u8; 2]],
        row: usize,
        class: usize,
    ) -> Transition {
        let is_own = |class: usize| {
            u16::from_le_bytes(checks[row / Transition::BYTES + class]) as usize == class
        };
        let class =
            if is_own(class) { class } else { self.tables.edge() + self.tables.side(class) };
        match is_own(class) {
            true => read(self.transitions, row + class * Transition::BYTES),
            false => Transition::DEAD,
        }
    }
}

#[inline(always)]
fn read(transitions: &[u8], offset: usize) -> Transition {
    let bytes = &transitions[offset..offset + Transition::BYTES];
    Transition::read(bytes.first_chunk().expect("a whole transition"))
}
