//! Gives a minimal DFA the one form that depends on its language alone.
//!
//! Classes that no state tells apart are merged and numbered by their first character. States are
//! numbered breadth-first from the start, taking classes in that order.

use super::Dfa;
use super::determinise::Sparse;
use super::minimise::DEAD;
use crate::automata::alphabet::Alphabet;
use crate::util::budget::{Bounded, Budget};

const UNNUMBERED: u32 = u32::MAX;

pub(super) fn canonical(
    sparse: &Sparse,
    block_of: &[u32],
    alphabet: &Alphabet,
    budget: &mut Budget,
) -> Bounded<Dfa> {
    // A state of each block. The dead block needs none.
    let mut members = vec![None];
    for (state, &block) in block_of.iter().enumerate() {
        if block != DEAD {
            members.resize(members.len().max(block as usize + 1), None);
            members[block as usize] = Some(state);
        }
    }
    // Every block costs a full row, first here and then in the table.
    budget.spend(members.len() * alphabet.len());
    budget.check()?;
    let fill = |row: &mut [u32], block: u32| {
        row.fill(DEAD);
        for &(label, target) in members[block as usize].map_or(&[][..], |s| sparse.edges_of(s)) {
            let target = block_of[target as usize];
            for class in label.classes() {
                row[class.index()] = target;
            }
        }
    };

    let mut row = vec![DEAD; alphabet.len()];
    let mut columns = Columns::new(alphabet.len());
    for block in 0..members.len() as u32 {
        fill(&mut row, block);
        columns.refine(&row);
    }
    let (mut class_of, mut samples) = (vec![UNNUMBERED; alphabet.len()], Vec::new());
    let mut intervals: Vec<(u32, u32)> = Vec::new();
    for (start, column) in alphabet.intervals() {
        let class = &mut class_of[columns.leader(column)];
        if *class == UNNUMBERED {
            *class = samples.len() as u32;
            samples.push(column as usize);
        }
        if intervals.last().is_none_or(|&(_, last)| last != *class) {
            intervals.push((start, *class));
        }
    }

    budget.spend(members.len() * samples.len());
    budget.hold(4 * members.len() * samples.len());
    budget.check()?;
    let mut table = Vec::with_capacity(members.len() * samples.len());
    let (mut order, mut numbers) = (vec![block_of[0]], vec![UNNUMBERED; members.len()]);
    let mut outcomes = Vec::new();
    numbers[block_of[0] as usize] = 0;
    while let Some(&block) = order.get(outcomes.len()) {
        outcomes.push(members[block as usize].map_or(0, |state| sparse.outcomes[state]));
        fill(&mut row, block);
        for &column in &samples {
            let target = row[column] as usize;
            if numbers[target] == UNNUMBERED {
                numbers[target] = order.len() as u32;
                order.push(target as u32);
            }
            table.push(numbers[target]);
        }
    }
    let dead = Some(numbers[DEAD as usize]).filter(|&number| number != UNNUMBERED);
    Ok(Dfa { intervals, classes: samples.len(), table, outcomes, dead })
}

/// Finds the equal columns of a table that is seen a row at a time.
pub(crate) struct Columns {
    /// The first column that has agreed with each one so far.
    leaders: Vec<usize>,
    /// The columns that are not their own leader.
    followers: Vec<usize>,
}

impl Columns {
    pub(crate) fn new(columns: usize) -> Columns {
        Columns { leaders: vec![0; columns], followers: (1..columns).collect() }
    }

    pub(crate) fn leader(&self, column: u32) -> usize {
        self.leaders[column as usize]
    }

    pub(crate) fn refine(&mut self, row: &[u32]) {
        let (leaders, mut strays) = (&mut *self.leaders, Vec::new());
        for &column in &self.followers {
            if row[column] != row[leaders[column]] {
                strays.push((leaders[column], row[column], column));
            }
        }
        if !strays.is_empty() {
            strays.sort_unstable();
            for alike in strays.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
                for &(.., column) in alike {
                    leaders[column] = alike[0].2;
                }
            }
            self.followers.retain(|&column| leaders[column] != column);
        }
    }
}
