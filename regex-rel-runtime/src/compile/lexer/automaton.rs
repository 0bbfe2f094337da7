//! The automaton of a lexer, whose moves say which token ends *before* the character they read.
//!
//! Framed rules give a DFA that judges a token at the end of the text in one family of states, and
//! a token with a character after it in another. A state here is a pair of one of each. The second
//! is known by its row alone, since its own outcome is about the position before. So a minimal DFA
//! gives a minimal automaton.

use super::frame::Frame;
use crate::automata::dfa::{Dfa, Outcome};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::intern::Lists;

/// The state in which no token can end any more.
pub(super) const SPENT: u32 = 0;

/// The steps and the bytes that one move costs, here and as an entry of the tables.
const MOVE_STEPS: usize = 2;
const MOVE_BYTES: usize = size_of::<Move>() + 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Move {
    pub(super) target: u32,
    /// The outcome of the text before the character.
    pub(super) outcome: Outcome,
}

pub(super) struct Automaton {
    /// The state in which a token starts at the start of the text.
    pub(super) first: u32,
    /// The same after a character of each class.
    pub(super) starts: Vec<u32>,
    /// The outcome of each state at the end of the text.
    pub(super) at_end: Vec<Outcome>,
    /// A row for each state, with a move for each class.
    moves: Vec<Move>,
}

impl Automaton {
    pub(super) fn new(dfa: &Dfa, is_framed: bool, budget: &mut Budget) -> Bounded<Automaton> {
        let mut states = States::new(dfa, budget)?;
        let mut start = |before: Option<usize>| {
            let framed = |after| {
                let tag = Frame { before: before.is_some(), after }.tag();
                let tagged = dfa.next_state(dfa.start(), tag).index() as u32;
                before.map_or(tagged, |class| dfa.row(tagged)[class])
            };
            let (whole, followed) = if is_framed { (framed(false), framed(true)) } else { (0, 0) };
            states.number(whole, followed, budget)
        };
        let (first, mut starts) = (start(None), Vec::new());
        for class in 0..dfa.classes {
            starts.push(start(Some(class)));
        }
        let mut automaton = Automaton {
            first,
            starts,
            at_end: vec![0],
            moves: vec![Move { target: SPENT, outcome: 0 }; dfa.classes],
        };
        while automaton.at_end.len() < states.pairs.len() {
            let pair = states.pairs.get(automaton.at_end.len() as u32);
            let (at_end, whole, followed) =
                (dfa.outcomes[pair[0] as usize], dfa.row(pair[0]), dfa.row(pair[1]));
            for class in 0..dfa.classes {
                let outcome =
                    if is_framed { dfa.outcomes[followed[class] as usize] } else { at_end };
                let target = states.number(whole[class], followed[class], budget);
                automaton.moves.push(Move { target, outcome });
            }
            automaton.at_end.push(at_end);
            budget.spend(MOVE_STEPS * dfa.classes);
            budget.hold(MOVE_BYTES * dfa.classes);
            budget.admit(Limit::States, states.pairs.len())?;
            budget.check()?;
        }
        Ok(automaton)
    }

    #[inline(always)]
    pub(super) fn row(&self, state: u32) -> &[Move] {
        &self.moves[state as usize * self.starts.len()..][..self.starts.len()]
    }

    /// Whether a token can end in `state`.
    pub(super) fn may_end(&self, state: u32) -> bool {
        self.at_end[state as usize] != 0 || self.row(state).iter().any(|next| next.outcome != 0)
    }

    /// Those of the first `rules` that are never the longest match of any text.
    pub(super) fn outrun(&self, rules: usize, budget: &mut Budget) -> Bounded<Vec<usize>> {
        // From a quiet state, some text goes on without another match.
        let (mut wins, mut is_quiet) = (vec![false; rules + 1], Vec::new());
        for &outcome in &self.at_end {
            wins[outcome as usize] = true;
            is_quiet.push(outcome == 0);
        }
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) && wins[1..].contains(&false) {
            for state in (0..is_quiet.len()).rev() {
                for &Move { target, outcome } in self.row(state as u32) {
                    if is_quiet[target as usize] {
                        wins[outcome as usize] = true;
                        has_changed |=
                            outcome == 0 && !std::mem::replace(&mut is_quiet[state], true);
                    }
                }
            }
            budget.spend(self.moves.len());
            budget.check()?;
        }
        let mut outrun = Vec::new();
        for rule in 0..rules {
            if !wins[rule + 1] {
                outrun.push(rule);
            }
        }
        Ok(outrun)
    }
}

/// Numbers the pairs as they are met.
struct States {
    /// For each state of the DFA, the first that has the same row.
    alike: Vec<u32>,
    pairs: Lists<u32>,
    /// For each state of the DFA, the other half and the number of its latest pair.
    latest: Vec<Option<(u32, u32)>>,
}

impl States {
    fn new(dfa: &Dfa, budget: &mut Budget) -> Bounded<States> {
        let (mut rows, mut firsts, mut alike) = (Lists::new(), Vec::new(), Vec::new());
        for state in 0..dfa.outcomes.len() as u32 {
            let row = rows.intern(dfa.row(state), budget) as usize;
            if row == firsts.len() {
                firsts.push(state);
            }
            alike.push(firsts[row]);
            budget.check()?;
        }
        let mut pairs = Lists::new();
        let spent = dfa.dead.map_or([u32::MAX; 2], |dead| [dead, alike[dead as usize]]);
        pairs.intern(&spent, budget);
        Ok(States { latest: vec![None; alike.len()], alike, pairs })
    }

    #[inline(always)]
    fn number(&mut self, whole: u32, followed: u32, budget: &mut Budget) -> u32 {
        match self.latest[whole as usize] {
            Some((same, number)) if same == followed => number,
            _ => {
                let number = self.pairs.intern(&[whole, self.alike[followed as usize]], budget);
                self.latest[whole as usize] = Some((followed, number));
                number
            }
        }
    }
}
