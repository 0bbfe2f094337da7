//! The two strategies that step a DFA, and what each kind of search notes on the way.
//!
//! A dense DFA follows every start at once, so it reads each character once. A packed one tries a
//! start at a time. Where its attempts have no bound on their length, it hands over to the
//! simulation once they have read more than a fixed multiple of the text that they have ruled out.

use super::simulation::Task;
use super::{Routines, eager, trail};
use crate::layout::regex::Cell;
use crate::run::accelerator::find_exit;
use crate::run::regex::prefilter::Candidates;
use crate::run::regex::{Program, Span, next_boundary, previous_boundary};

/// How many bytes failed attempts may read for each byte that they rule out, and on top of that.
const WASTE_PER_BYTE: usize = 16;
const FREE_WASTE: usize = 1024;

/// The routines for a dense or a `PACKED` DFA.
pub(in crate::run::regex) const fn routines<const PACKED: bool>(
    has_links: bool,
    is_eager: bool,
) -> Routines {
    Routines {
        earliest: earliest::<PACKED>,
        find: if has_links { find::<PACKED, true> } else { find::<PACKED, false> },
        captures: match (has_links, is_eager) {
            (false, false) => |program, text, at, _| find::<PACKED, false>(program, text, at),
            (false, true) => eager::captures::<PACKED, false>,
            (true, true) => eager::captures::<PACKED, true>,
            (true, false) => trail::captures::<PACKED>,
        },
    }
}

/// Sees each cell that a search takes.
pub(super) trait Observer {
    /// Whether the first match is enough, so that it need see no other step.
    const IS_HASTY: bool = false;
    /// Whether it is shown the eager cells.
    const IS_EAGER: bool = false;

    fn see(&mut self, cell: Cell, at: usize);

    fn has_matched(&self) -> bool;
}

/// Notes only whether and where the first match ends.
struct Earliest(Option<usize>);

impl Observer for Earliest {
    const IS_HASTY: bool = true;

    #[inline(always)]
    fn see(&mut self, cell: Cell, at: usize) {
        if cell.flags & Cell::MATCH != 0 {
            self.0 = Some(at);
        }
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.0.is_some()
    }
}

/// For each mix of the flags that bound a match, one past where it was last seen, or else zero.
/// A store for each step is cheaper than a test of each flag.
pub(super) struct Bounds([usize; 8]);

impl Bounds {
    pub(super) const NONE: Bounds = Bounds([0; 8]);

    /// One past the last position that had either mix of flags.
    #[inline(always)]
    fn last(&self, one: u16, other: u16) -> usize {
        self.0[one as usize].max(self.0[other as usize])
    }

    /// A position that the match starts no earlier than, and its end.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn span(&self) -> Option<Span> {
        let end = self.last(Cell::MATCH, Cell::MATCH | Cell::BORN);
        let end = end.max(self.0[(Cell::MATCH | Cell::LOST) as usize]).checked_sub(1)?;
        Some((self.last(Cell::BORN, Cell::BORN | Cell::MATCH) - 1, end))
    }

    /// Whether the match is sure to start at `start`, which [`Bounds::span`] gave.
    #[inline(always)]
    pub(super) fn is_exact(&self, start: usize) -> bool {
        self.last(Cell::LOST, Cell::LOST | Cell::MATCH) <= start
    }
}

impl Observer for Bounds {
    #[inline(always)]
    fn see(&mut self, cell: Cell, at: usize) {
        self.0[(cell.flags & (Cell::MATCH | Cell::BORN | Cell::LOST)) as usize] = at + 1;
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.span().is_some()
    }
}

fn earliest<const PACKED: bool>(program: &Program, text: &[u8], at: usize) -> Option<usize> {
    let mut seen = Earliest(None);
    match search::<PACKED, _>(program, text, at, &mut seen) {
        Ok(()) => seen.0,
        Err(GaveUp(at)) => Task::earliest(at).run(program, text, &mut []).map(|(_, end)| end),
    }
}

fn find<const PACKED: bool, const LINKS: bool>(
    program: &Program,
    text: &[u8],
    at: usize,
) -> Option<Span> {
    let mut seen = Bounds::NONE;
    if let Err(GaveUp(at)) = search::<PACKED, _>(program, text, at, &mut seen) {
        return Task::leftmost(at).run(program, text, &mut []);
    }
    let (start, end) = seen.span()?;
    if LINKS && !seen.is_exact(start) {
        return trail::captures::<PACKED>(program, text, start, &mut []);
    }
    Some((start, end))
}

/// The attempts took too long. No match starts before this position.
pub(super) struct GaveUp(pub(super) usize);

/// Shows `observer` the steps of a search from `at`, the last of which are those of the match.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn search<const PACKED: bool, O: Observer>(
    program: &Program,
    text: &[u8],
    mut at: usize,
    observer: &mut O,
) -> Result<(), GaveUp> {
    if !PACKED && program.prefilter.is_none() {
        walk::<PACKED, O>(program, text, at, usize::MAX, observer);
        return Ok(());
    }
    let (first, mut waste, mut candidates) = (at, 0, Candidates::new(program));
    while let Some((from, until)) = candidates.next(text, at) {
        at = from;
        if !PACKED {
            match walk::<PACKED, O>(program, text, at, until, observer) {
                Stop::Idle(next) => at = next,
                Stop::Over(_) => break,
            }
            continue;
        }
        while at <= until {
            let (Stop::Idle(end) | Stop::Over(end)) =
                walk::<PACKED, O>(program, text, at, usize::MAX, observer);
            if observer.has_matched() || program.header.is_anchored || at == text.len() {
                return Ok(());
            }
            waste += end - at;
            at = next_boundary(text, at + 1);
            let allowance = (at - first).saturating_mul(WASTE_PER_BYTE).saturating_add(FREE_WASTE);
            if waste > allowance && program.simulate.is_some() {
                return Err(GaveUp(at));
            }
        }
    }
    Ok(())
}

/// Why and where a walk stopped.
enum Stop {
    /// No thread is alive, and none has matched.
    Idle(usize),
    /// The DFA or the text is at its end, or the observer has seen enough.
    Over(usize),
}

/// Steps from the start state at `at`. It stops for being idle only beyond `until`.
#[inline(always)]
fn walk<const PACKED: bool, O: Observer>(
    program: &Program,
    text: &[u8],
    at: usize,
    until: usize,
    observer: &mut O,
) -> Stop {
    let row = u32::from_le_bytes(match program.starts {
        [only] => *only,
        starts => starts[program.columns.before(text, at)],
    });
    walk_on::<PACKED, false, O>(program, text, at, row, until, observer)
}

/// Steps from `row`. The first character above ASCII switches to the `WIDE` copy of this, whose
/// values would otherwise crowd those of the usual loop out of their registers.
#[inline(never)]
fn walk_on<const PACKED: bool, const WIDE: bool, O: Observer>(
    program: &Program,
    text: &[u8],
    mut at: usize,
    mut row: u32,
    until: usize,
    observer: &mut O,
) -> Stop {
    let columns = &program.columns;
    let cells = if O::IS_EAGER { program.eager_cells } else { program.cells };
    let cell_at = |row: u32, column: usize| match PACKED {
        true => packed_cell(program, cells, row as usize, column),
        // Slicing by the column first leaves only a load between one row and the next.
        false if !O::IS_EAGER => read_cell(&cells[column * Cell::BYTES..], row as usize),
        // Beside the stores of slots, fewer instructions count for more.
        false => read_cell(cells, row as usize + column * Cell::BYTES),
    };
    let last = Cell::OVER | if O::IS_HASTY { Cell::MATCH } else { 0 };
    while at < text.len() {
        let (stretch, exits) = match at < until {
            true => (&text[..until.min(text.len())], last | Cell::SKIP),
            false => (text, last | Cell::SKIP | Cell::IDLE),
        };
        let mut step = |column: usize, at: usize| {
            let cell = cell_at(row, column);
            if !O::IS_HASTY {
                observer.see(cell, at);
            }
            row = cell.next;
            (cell.flags & exits != 0).then_some(cell)
        };
        let exit = 'stretch: loop {
            while let Some(&byte @ ..0x80) = stretch.get(at) {
                at += 1;
                if let exit @ Some(_) = step(columns.ascii(byte), at - 1) {
                    break 'stretch exit;
                }
            }
            while let Some(0x80..) = stretch.get(at) {
                if !WIDE {
                    return walk_on::<PACKED, true, O>(program, text, at, row, until, observer);
                }
                let (column, width) = columns.wide(text, at);
                at += width;
                if let exit @ Some(_) = step(column, at - width) {
                    break 'stretch exit;
                }
            }
            if at >= stretch.len() {
                break None;
            }
        };
        match exit {
            Some(cell) if O::IS_HASTY && cell.flags & Cell::MATCH != 0 => {
                observer.see(cell, previous_boundary(text, at));
                return Stop::Over(at);
            }
            Some(cell) if PACKED || cell.flags & last != 0 => return Stop::Over(at),
            Some(cell) if cell.flags & Cell::SKIP == 0 => return Stop::Idle(at),
            Some(cell) => {
                // Many runs are over at once, which a step tells sooner than a vector does.
                if let Some(&byte @ ..0x80) = text.get(at)
                    && cell_at(row, columns.ascii(byte)).flags & Cell::SKIP == 0
                {
                    continue;
                }
                at = skip(program, cell.flags, text, at);
                if !O::IS_HASTY && cell.flags & Cell::MATCH != 0 {
                    observer.see(cell, previous_boundary(text, at));
                }
            }
            None => {}
        }
    }
    observer.see(cell_at(row, columns.edge), at);
    Stop::Over(at)
}

/// The end of the run that a cell with these `flags` loops on. Inlined, its counters would take up
/// registers in the loop over the cells.
#[inline(never)]
fn skip(program: &Program, flags: u16, text: &[u8], at: usize) -> usize {
    let ranges: &[[u8; 2]] = program.accelerators.as_chunks().0;
    find_exit(&ranges.as_chunks().0[flags as usize >> 8], text, at)
}

#[inline(always)]
fn read_cell(cells: &[u8], offset: usize) -> Cell {
    Cell::read(cells[offset..offset + Cell::BYTES].first_chunk().expect("a whole cell"))
}

/// A packed row has cells for the classes that some thread reads, and for the sides that match.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
fn packed_cell(program: &Program, cells: &[u8], row: usize, column: usize) -> Cell {
    let own = |column: usize| {
        let check = u16::from_le_bytes(program.checks[row / Cell::BYTES + column]);
        (check as usize == column).then(|| read_cell(cells, row + column * Cell::BYTES))
    };
    let default = || own(program.columns.edge + program.columns.side(column));
    own(column).or_else(default).unwrap_or(Cell::DEAD)
}
