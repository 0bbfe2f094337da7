//! The two strategies that step a DFA, and what each kind of search notes on the way.
//!
//! A dense DFA follows every start at once, so it reads each character once. A packed one tries a
//! start at a time. Where its attempts have no bound on their length, it hands over to the
//! simulation once they have read more than a fixed multiple of the text that they have ruled out.

use core::hint::select_unpredictable;

use super::simulation::Task;
use super::{Routines, trail};
use crate::search::layout::Cell;
use crate::search::prefilter::Candidates;
use crate::search::{Program, Span, next_boundary};

/// How many bytes failed attempts may read for each byte that they rule out, and on top of that.
const WASTE_PER_BYTE: usize = 16;
const FREE_WASTE: usize = 1024;

/// The routines for a dense or a `PACKED` DFA, whose cells may have `LINKS`.
pub(in crate::search) const fn routines<const PACKED: bool, const LINKS: bool>() -> Routines {
    Routines {
        earliest: earliest::<PACKED>,
        find: find::<PACKED, LINKS>,
        captures: match LINKS {
            true => trail::captures::<PACKED>,
            false => |program, text, at, _| find::<PACKED, LINKS>(program, text, at),
        },
    }
}

/// Sees each cell that a search takes.
pub(super) trait Observer {
    /// Whether the first match is enough.
    const IS_HASTY: bool = false;

    fn see(&mut self, cell: Cell, at: usize);

    fn has_matched(&self) -> bool;
}

/// The position of an [`Observer`] that has seen no match.
pub(super) const NOWHERE: usize = usize::MAX;

struct Earliest(usize);

impl Observer for Earliest {
    const IS_HASTY: bool = true;

    #[inline(always)]
    fn see(&mut self, cell: Cell, at: usize) {
        if cell.flags & Cell::MATCH != 0 {
            self.0 = at;
        }
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.0 != NOWHERE
    }
}

/// Where each flag was last seen.
pub(super) struct Bounds {
    pub(super) born: usize,
    lost: usize,
    end: usize,
}

impl Bounds {
    pub(super) const NONE: Bounds = Bounds { born: 0, lost: 0, end: NOWHERE };

    /// Whether the match starts at `born`. It never starts earlier.
    #[inline]
    pub(super) fn is_exact(&self) -> bool {
        self.lost <= self.born
    }
}

impl Observer for Bounds {
    #[inline(always)]
    fn see(&mut self, cell: Cell, at: usize) {
        self.born = select_unpredictable(cell.flags & Cell::BORN != 0, at, self.born);
        self.lost = select_unpredictable(cell.flags & Cell::LOST != 0, at, self.lost);
        self.end = select_unpredictable(cell.flags & Cell::MATCH != 0, at, self.end);
    }

    #[inline(always)]
    fn has_matched(&self) -> bool {
        self.end != NOWHERE
    }
}

fn earliest<const PACKED: bool>(program: &Program, text: &[u8], at: usize) -> Option<usize> {
    let mut seen = Earliest(NOWHERE);
    match search::<PACKED, _>(program, text, at, &mut seen) {
        Ok(()) => seen.has_matched().then_some(seen.0),
        Err(GaveUp(at)) => Task::earliest(at).run(program, text, &mut []).map(|(_, end)| end),
    }
}

fn find<const PACKED: bool, const LINKS: bool>(
    program: &Program,
    text: &[u8],
    at: usize,
) -> Option<Span> {
    let mut seen = Bounds::NONE;
    match search::<PACKED, _>(program, text, at, &mut seen) {
        Ok(()) if !seen.has_matched() => None,
        Ok(()) if !LINKS || seen.is_exact() => Some((seen.born, seen.end)),
        Ok(()) => trail::captures::<PACKED>(program, text, seen.born, &mut []),
        Err(GaveUp(at)) => Task::leftmost(at).run(program, text, &mut []),
    }
}

/// The attempts took too long. No match starts before this position.
pub(super) struct GaveUp(pub(super) usize);

/// Shows `observer` the steps of a search from `at`, the last of which are those of the match.
#[inline(always)]
pub(super) fn search<const PACKED: bool, O: Observer>(
    program: &Program,
    text: &[u8],
    mut at: usize,
    observer: &mut O,
) -> Result<(), GaveUp> {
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
                walk::<PACKED, O>(program, text, at, NOWHERE, observer);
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
    mut at: usize,
    until: usize,
    observer: &mut O,
) -> Stop {
    let (columns, cells) = (&program.columns, program.cells);
    let mut row = u32::from_le_bytes(match program.starts {
        [only] => *only,
        starts => starts[columns.before(text, at)],
    }) as usize;
    let cell_at = |row: usize, column: usize| match PACKED {
        true => packed_cell(program, row, column),
        // Slicing by the column first leaves only a load between one row and the next.
        false => Cell::read(&cells[column..][row]),
    };
    while at < text.len() {
        let (column, width) = columns.at(text, at);
        let cell = cell_at(row, column);
        observer.see(cell, at);
        (row, at) = (cell.next as usize, at + width);
        if O::IS_HASTY && observer.has_matched() {
            return Stop::Over(at);
        }
        let last = select_unpredictable(!PACKED && at > until, program.header.last_idle, 0);
        if row <= last {
            return if row == 0 { Stop::Over(at) } else { Stop::Idle(at) };
        }
    }
    observer.see(cell_at(row, columns.edge), at);
    Stop::Over(at)
}

/// A packed row has cells for the classes that some thread reads, and for the sides that match.
#[inline(always)]
fn packed_cell(program: &Program, row: usize, column: usize) -> Cell {
    let owns = |column: usize| u16::from_le_bytes(program.checks[row + column]) as usize == column;
    if owns(column) {
        return Cell::read(&program.cells[row + column]);
    }
    let column = program.columns.edge + program.columns.side(column);
    if owns(column) { Cell::read(&program.cells[row + column]) } else { Cell::DEAD }
}
