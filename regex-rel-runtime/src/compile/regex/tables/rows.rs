//! Lays out the cells of a DFA. A state becomes a row: where its cells are counted from.

use crate::automata::ordered::Sets;
use crate::compile::regex::determinise::OrderedDfa;
use crate::layout::regex::{Cell, SIDES};

/// The check of a cell that no row has.
const VACANT: [u8; 2] = [u8::MAX; 2];

/// How many places a row tries at the first gap, before it looks near the end.
const TRIES: usize = 32;

pub(super) struct Rows {
    /// The row to start in after each class and then at the edge, or just one if they agree.
    pub(super) starts: Vec<u32>,
    pub(super) cells: Vec<[u8; 8]>,
    pub(super) checks: Vec<[u8; 2]>,
}

impl Rows {
    fn vacant(dfa: &OrderedDfa, sets: &Sets, rows: &[u32], cells: usize) -> Rows {
        let sides = if dfa.starts == [dfa.starts[0]; SIDES] { &[][..] } else { &sets.sides };
        let mut starts = Vec::with_capacity(sides.len() + 1);
        for &side in sides.iter().chain(&[0]) {
            starts.push(rows[dfa.starts[side as usize] as usize]);
        }
        Rows { starts, cells: vec![[0; 8]; cells], checks: Vec::new() }
    }
}

#[inline(always)]
fn encode(cell: Cell, rows: &[u32]) -> [u8; 8] {
    Cell { next: rows[cell.next as usize], ..cell }.encode()
}

/// Every row has a cell for each class, and one for the edge.
pub(super) fn dense(dfa: &OrderedDfa, sets: &Sets) -> Rows {
    let (sides, width) = (&*sets.sides, sets.sides.len() + 1);
    let mut rows = Vec::new();
    for state in 0..dfa.ends.len() {
        rows.push((state * width * Cell::BYTES) as u32);
    }
    let mut table = Rows::vacant(dfa, sets, &rows, rows.len() * width);
    for (state, row) in table.cells.chunks_mut(width).enumerate() {
        let (defaults, mut class) = (dfa.defaults[state].map(|cell| encode(cell, &rows)), 0);
        while class < sides.len() {
            row[class] = defaults[sides[class] as usize];
            class += 1;
        }
        row[sides.len()] = defaults[0];
        for &(mut label, cell) in dfa.edges_of(state) {
            let cell = encode(cell, &rows);
            while label.mask != 0 {
                row[label.first().index()] = cell;
                label.mask &= label.mask - 1;
            }
        }
    }
    table
}

/// Rows overlap, so that each one's cells fill the gaps of others (Tarjan and Yao, "Storing a
/// sparse table", 1979). No two start at the same place, so a cell's column tells whose it is.
/// `None` if that takes more than `most_bytes`.
pub(super) fn packed(dfa: &OrderedDfa, sets: &Sets, most_bytes: usize) -> Option<Rows> {
    let (classes, states) = (sets.sides.len(), dfa.ends.len());
    let width = classes + SIDES;
    // Row zero is the dead state's, and has no cells.
    let (mut rows, mut is_row, mut checks) = (vec![0; states], vec![true], vec![VACANT; 1]);
    let (mut live, mut placed) = (Vec::new(), Vec::new());
    // The first place that may be of use, where the search for a row that needs more room goes
    // on, and the place after the last cell. None of them ever falls.
    let (mut gap, mut roomy, mut end) = (0, 0, 0);
    for (state, place) in rows.iter_mut().enumerate().skip(1) {
        let lowest = live_cells(dfa, state, classes, &mut live);
        is_row.resize(end + 2 * width + TRIES, false);
        checks.resize(end + 3 * width + TRIES, VACANT);
        let fits = |row: usize| {
            !is_row[row] && live.iter().all(|&(column, _)| checks[row + column] == VACANT)
        };
        while gap < end && checks[gap] != VACANT {
            gap += 1;
        }
        let early = gap.saturating_sub(lowest);
        let row = (early..early + TRIES).find(|&row| fits(row)).unwrap_or_else(|| {
            gap = end.min(gap + 1);
            roomy = roomy.max(end.saturating_sub(width));
            roomy = (roomy..).find(|&row| fits(row)).expect("room at the end");
            roomy
        });
        (*place, is_row[row], end) = ((row * Cell::BYTES) as u32, true, end.max(row + 1));
        for &(column, cell) in &live {
            checks[row + column] = (column as u16).to_le_bytes();
            placed.push((row + column, cell));
            end = end.max(row + column + 1);
        }
        if (end + width) * (Cell::BYTES + VACANT.len()) > most_bytes {
            return None;
        }
    }
    checks.resize(end + width, VACANT);
    let mut table = Rows::vacant(dfa, sets, &rows, checks.len());
    for &(at, cell) in &placed {
        table.cells[at] = encode(cell, &rows);
    }
    Some(Rows { checks, ..table })
}

/// Lists the columns in which `state` does more than die, and gives the lowest.
fn live_cells(
    dfa: &OrderedDfa,
    state: usize,
    classes: usize,
    into: &mut Vec<(usize, Cell)>,
) -> usize {
    into.clear();
    let mut lowest = classes;
    for &(mut label, cell) in dfa.edges_of(state) {
        lowest = lowest.min(label.first().index());
        while label.mask != 0 {
            into.push((label.first().index(), cell));
            label.mask &= label.mask - 1;
        }
    }
    for (side, &cell) in dfa.defaults[state].iter().enumerate() {
        if cell.flags & Cell::MATCH != 0 {
            into.push((classes + side, cell));
        }
    }
    lowest
}
