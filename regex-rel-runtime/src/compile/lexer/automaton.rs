//! The automaton of a lexer: a Mealy machine, whose moves say which token ends *before* the
//! character that they read.
//!
//! The DFA of rules in context has one family of states for a token at the end of the text, and
//! another for a token with a character after it. A lexer cannot know which it is reading, so a state
//! here is a pair of one of each. The second is known by its row alone, since its own outcome is
//! about the position before. So a minimal DFA gives a minimal automaton.

use super::context::Sides;
use crate::automata::dfa::{Dfa, Outcome};
use crate::util::budget::{Bounded, Budget, Limit};
use crate::util::intern::Lists;

/// The state in which no token can end any more.
pub(super) const DEAD: u32 = 0;

/// The steps and the bytes that one move costs, here and as an entry of the tables.
const MOVE_STEPS: usize = 2;
const MOVE_BYTES: usize = size_of::<Transition>() + 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Transition {
    pub(super) target: u32,
    /// The outcome of the text before the character.
    pub(super) outcome: Outcome,
}

pub(super) struct Mealy {
    /// The state in which a token starts at the start of the text.
    pub(super) first: u32,
    /// The same after a character of each class.
    pub(super) starts: Vec<u32>,
    /// The outcome of each state at the end of the text.
    pub(super) at_end: Vec<Outcome>,
    /// A row for each state, with a move for each class.
    moves: Vec<Transition>,
}

impl Mealy {
    pub(super) fn new(dfa: &Dfa, has_context: bool, budget: &mut Budget) -> Bounded<Mealy> {
        let mut states = PairNumbers::new(dfa, budget)?;
        let mut start = |before: Option<usize>| {
            let after_tag = |after| {
                let tag = Sides { before: before.is_some(), after }.tag();
                let tagged = dfa.next_state(dfa.start(), tag).index() as u32;
                before.map_or(tagged, |class| dfa.row(tagged)[class])
            };
            let (whole, followed) =
                if has_context { (after_tag(false), after_tag(true)) } else { (0, 0) };
            states.number(whole, followed, budget)
        };
        let first = start(None);
        let starts = (0..dfa.classes).map(|class| start(Some(class))).collect();
        let mut automaton = Mealy {
            first,
            starts,
            at_end: vec![0],
            moves: vec![Transition { target: DEAD, outcome: 0 }; dfa.classes],
        };
        while automaton.at_end.len() < states.pairs.len() {
            let pair = states.pairs.get(automaton.at_end.len() as u32);
            let (at_end, whole, followed) =
                (dfa.outcomes[pair[0] as usize], dfa.row(pair[0]), dfa.row(pair[1]));
            for class in 0..dfa.classes {
                let outcome =
                    if has_context { dfa.outcomes[followed[class] as usize] } else { at_end };
                let target = states.number(whole[class], followed[class], budget);
                automaton.moves.push(Transition { target, outcome });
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
    pub(super) fn row(&self, state: u32) -> &[Transition] {
        &self.moves[state as usize * self.starts.len()..][..self.starts.len()]
    }

    /// Whether a token can end in `state`.
    pub(super) fn may_end(&self, state: u32) -> bool {
        self.at_end[state as usize] != 0 || self.row(state).iter().any(|next| next.outcome != 0)
    }

    /// Those of the first `rules` that are never the longest match of any text.
    pub(super) fn outrun(&self, rules: usize, budget: &mut Budget) -> Bounded<Vec<usize>> {
        // From a quiet state, some text goes on without another match. A rule wins if it ends on a
        // move to such a state, or at the end of the text.
        let mut is_quiet: Vec<bool> = self.at_end.iter().map(|&outcome| outcome == 0).collect();
        let mut wins = vec![false; rules + 1];
        self.at_end.iter().for_each(|&outcome| wins[outcome as usize] = true);
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) && wins[1..].contains(&false) {
            for state in (0..is_quiet.len()).rev() {
                for &Transition { target, outcome } in self.row(state as u32) {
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
        Ok((0..rules).filter(|rule| !wins[rule + 1]).collect())
    }
}

/// Numbers the pairs as they are met.
struct PairNumbers {
    /// For each state of the DFA, the first that has the same row.
    alike: Vec<u32>,
    pairs: Lists<u32>,
    /// For each state of the DFA, the other half and the number of its latest pair.
    latest: Vec<Option<(u32, u32)>>,
}

impl PairNumbers {
    fn new(dfa: &Dfa, budget: &mut Budget) -> Bounded<PairNumbers> {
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
        let dead = dfa.dead.map_or([u32::MAX; 2], |dead| [dead, alike[dead as usize]]);
        pairs.intern(&dead, budget);
        Ok(PairNumbers { latest: vec![None; alike.len()], alike, pairs })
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
