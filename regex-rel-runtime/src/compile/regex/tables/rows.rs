//! Lays out the transitions of a DFA. A state becomes a row: where its transitions are counted from.

use crate::automata::ordered::Sets;
use crate::compile::regex::determinise::TaggedDfa;
use crate::layout::accelerator::Accelerator;
use crate::layout::regex::SIDES;
use crate::layout::tagged_dfa::Transition;

/// The check of a transition that no row has.
const VACANT: [u8; 2] = [u8::MAX; 2];

/// How many places a row tries at the first gap, before it looks near the end.
const TRIES: usize = 32;

pub(super) struct RowLayout {
    /// The row to start in after each class and then at the edge, or just one if they agree.
    pub(super) starts: Vec<u32>,
    pub(super) transitions: Vec<[u8; 8]>,
    pub(super) checks: Vec<[u8; 2]>,
}

impl RowLayout {
    fn vacant(dfa: &TaggedDfa, sets: &Sets, rows: &[u32], transitions: usize) -> RowLayout {
        let sides = if dfa.starts == [dfa.starts[0]; SIDES] { &[][..] } else { &sets.sides };
        let mut starts = Vec::with_capacity(sides.len() + 1);
        for &side in sides.iter().chain(&[0]) {
            starts.push(rows[dfa.starts[side as usize] as usize]);
        }
        RowLayout { starts, transitions: vec![[0; 8]; transitions], checks: Vec::new() }
    }
}

#[inline(always)]
fn encode(transition: Transition, rows: &[u32]) -> [u8; 8] {
    Transition::new(rows[transition.next as usize], transition.flags(), transition.payload())
        .encode()
}

/// Every row has a transition for each class, and one for the edge. If any state has an accelerator,
/// every row has a place for one after that.
pub(super) fn dense(
    dfa: &TaggedDfa,
    sets: &Sets,
    accelerators: &[(usize, Accelerator)],
) -> RowLayout {
    let sides = &*sets.sides;
    let width = sides.len() + 1 + usize::from(!accelerators.is_empty());
    let rows: Vec<u32> =
        (0..dfa.ends.len()).map(|state| (state * width * Transition::BYTES) as u32).collect();
    let mut table = RowLayout::vacant(dfa, sets, &rows, rows.len() * width);
    for (state, row) in table.transitions.chunks_mut(width).enumerate() {
        let defaults = dfa.defaults[state].map(|transition| encode(transition, &rows));
        for (entry, &side) in row.iter_mut().zip(sides) {
            *entry = defaults[side as usize];
        }
        row[sides.len()] = defaults[0];
        for &(label, transition) in dfa.edges_of(state) {
            let transition = encode(transition, &rows);
            for class in label.classes() {
                row[class.index()] = transition;
            }
        }
    }
    for (state, accelerator) in accelerators {
        table.transitions[(state + 1) * width - 1].copy_from_slice(accelerator.as_flattened());
    }
    table
}

/// Rows overlap, so that each one's transitions fill the gaps of others (Tarjan and Yao, "Storing a
/// sparse table", 1979). No two start at the same place, so a transition's class tells whose it is.
/// `None` if that takes more than `most_bytes`.
pub(super) fn sparse(dfa: &TaggedDfa, sets: &Sets, most_bytes: usize) -> Option<RowLayout> {
    let (classes, states) = (sets.sides.len(), dfa.ends.len());
    let width = classes + SIDES;
    // Row zero is the dead state's, and has no transitions.
    let (mut rows, mut is_row, mut checks) = (vec![0; states], vec![true], vec![VACANT; 1]);
    let (mut live, mut placed) = (Vec::new(), Vec::new());
    // The first place that may be of use, where the search for a row that needs more room goes
    // on, and the place after the last transition. None of them ever falls.
    let (mut gap, mut roomy, mut end) = (0, 0, 0);
    for (state, place) in rows.iter_mut().enumerate().skip(1) {
        let lowest = live_transitions(dfa, state, classes, &mut live);
        is_row.resize(end + 2 * width + TRIES, false);
        checks.resize(end + 3 * width + TRIES, VACANT);
        let fits = |row: usize| {
            !is_row[row] && live.iter().all(|&(class, _)| checks[row + class] == VACANT)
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
        (*place, is_row[row], end) = ((row * Transition::BYTES) as u32, true, end.max(row + 1));
        for &(class, transition) in &live {
            checks[row + class] = (class as u16).to_le_bytes();
            placed.push((row + class, transition));
            end = end.max(row + class + 1);
        }
        if (end + width) * (Transition::BYTES + VACANT.len()) > most_bytes {
            return None;
        }
    }
    checks.resize(end + width, VACANT);
    let mut table = RowLayout::vacant(dfa, sets, &rows, checks.len());
    for &(at, transition) in &placed {
        table.transitions[at] = encode(transition, &rows);
    }
    Some(RowLayout { checks, ..table })
}

/// Lists the classes in which `state` does more than die, and gives the lowest.
fn live_transitions(
    dfa: &TaggedDfa,
    state: usize,
    classes: usize,
    into: &mut Vec<(usize, Transition)>,
) -> usize {
    into.clear();
    let mut lowest = classes;
    for &(label, transition) in dfa.edges_of(state) {
        lowest = lowest.min(label.first().index());
        into.extend(label.classes().map(|class| (class.index(), transition)));
    }
    for (side, &transition) in dfa.defaults[state].iter().enumerate() {
        if transition.has(Transition::MATCH) {
            into.push((classes + side, transition));
        }
    }
    lowest
}
