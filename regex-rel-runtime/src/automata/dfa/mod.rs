//! From an NFA to the canonical minimal DFA.
//!
//! For `ab|[bc]b`, whose classes are `a`, `b`, `c` and the rest:
//!
//! ```text
//! determinise   {ab|[bc]b} -a,b,c-> {b} -b-> {ε}     sets of NFA states; other edges are left out
//! minimise      no two of these are equivalent
//! canonical          rest  a,c  b                    equal columns merge, and the table is complete
//!               0    1     2    2
//!               1    1     1    1                    dead
//!               2    1     1    3
//!               3    1     1    1                    accepts
//! ```

mod canonical;
mod determinise;
mod embed;
mod minimise;

use std::fmt;
use std::ops::RangeInclusive;

pub(crate) use self::canonical::Columns;
pub(crate) use self::determinise::{Outcome, Sparse};
pub(crate) use self::embed::minimal_state;
pub(crate) use self::minimise::equivalent_states;
use super::alphabet::{Alphabet, END};
use super::nfa::{Nfa, State};
use crate::util::budget::{Bounded, Budget, Limit};

/// The minimal complete DFA of a language, in a form that depends on the language alone.
///
/// Two languages are equal exactly when their DFAs are, and equal DFAs hash alike. States are
/// numbered from zero, breadth-first from the start, taking characters in ascending order. The
/// dead state is among them if any string reaches it.
///
/// ```
/// use regex_rel_runtime::{Language, Syntax};
///
/// let dfa = Language::parse("ab(ab)*", Syntax::Textbook)?.dfa()?;
/// assert_eq!(dfa, Language::parse("a(ba)*b", Syntax::Textbook)?.dfa()?);
/// assert_eq!(dfa.states().len(), 4);
///
/// let end = "abab".chars().fold(dfa.start(), |state, c| dfa.next_state(state, c));
/// assert!(dfa.is_accepting(end));
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
///
/// # Panics
///
/// A method may panic if it is given a [`StateId`] of another DFA.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Dfa {
    /// The first code point and the class of each run of characters of one class.
    pub(crate) intervals: Vec<(u32, u32)>,
    pub(crate) classes: usize,
    /// A row of targets for each state, with a column for each class.
    pub(crate) table: Vec<u32>,
    pub(crate) outcomes: Vec<Outcome>,
    pub(crate) dead: Option<u32>,
}

/// A state of a [`Dfa`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(u32);

impl StateId {
    /// The state's number.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Dfa {
    /// The DFA of the union of `starts`.
    pub(crate) fn new(nfa: &mut Nfa, starts: &[State]) -> Bounded<Dfa> {
        let sparse = determinise::determinise(nfa, starts)?;
        let (alphabet, budget) = nfa.alphabet_and_budget();
        Dfa::minimal(&sparse, alphabet, budget)
    }

    /// The same under the limits of a static matcher, with what is left of them.
    pub(crate) fn for_static_matcher(mut nfa: Nfa, starts: &[State]) -> Bounded<(Dfa, Budget)> {
        nfa.budget().limit_work(Limit::StaticWork);
        Ok((Dfa::new(&mut nfa, starts)?, nfa.budget().clone()))
    }

    /// The smallest DFA that gives each string the same outcome as `sparse` does.
    pub(crate) fn minimal(
        sparse: &Sparse,
        alphabet: &Alphabet,
        budget: &mut Budget,
    ) -> Bounded<Dfa> {
        let blocks = minimise::equivalent_states(sparse, budget)?;
        canonical::canonical(sparse, &blocks, alphabet, budget)
    }

    #[inline(always)]
    pub(crate) fn row(&self, state: u32) -> &[u32] {
        &self.table[state as usize * self.classes..][..self.classes]
    }

    /// The index in `intervals` of the one that holds `code`.
    pub(crate) fn interval_of(&self, code: u32) -> usize {
        self.intervals.partition_point(|&(start, _)| start <= code) - 1
    }

    /// The state before any input, which has the number zero.
    pub fn start(&self) -> StateId {
        StateId(0)
    }

    /// Every state, in the order of its number.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        (0..self.outcomes.len() as u32).map(StateId)
    }

    /// The state that `c` leads to from `state`.
    pub fn next_state(&self, state: StateId, c: char) -> StateId {
        let (_, class) = self.intervals[self.interval_of(c.into())];
        StateId(self.row(state.0)[class as usize])
    }

    /// Whether the strings that lead to `state` are in the language.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.outcomes[state.index()] != 0
    }

    /// Whether no string leads from `state` to an accepting one.
    pub fn is_dead(&self, state: StateId) -> bool {
        self.dead == Some(state.0)
    }

    /// Where every character leads from `state`, as the longest ranges, in ascending order.
    pub fn transitions(
        &self,
        state: StateId,
    ) -> impl Iterator<Item = (RangeInclusive<char>, StateId)> {
        let row = self.row(state.0);
        let targets = self.intervals.iter().map(|&(start, class)| (start, row[class as usize]));
        let mut targets = targets.peekable();
        std::iter::from_fn(move || {
            let (start, target) = targets.next()?;
            while targets.next_if(|&(_, same)| same == target).is_some() {}
            let end = targets.peek().map_or(END, |&(next, _)| next);
            let last = char::from_u32(end - 1).unwrap_or('\u{D7FF}');
            Some((char::from_u32(start)?..=last, StateId(target)))
        })
    }
}

impl fmt::Debug for Dfa {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut map = f.debug_map();
        for state in self.states() {
            let live = self.transitions(state).filter(|&(_, target)| !self.is_dead(target));
            let edges: Vec<_> = live.map(|(range, target)| (range, target.0)).collect();
            let mark = if self.is_accepting(state) { "*" } else { "" };
            map.entry(&format_args!("{}{mark}", state.0), &format_args!("{edges:?}"));
        }
        map.finish()
    }
}
