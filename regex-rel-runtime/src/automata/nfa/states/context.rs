//! What a term's assertions need to know of the string so far.
//!
//! A look-behind is an automaton that runs from the start of the string, as in Varatalu, Veanes and
//! Ernits, "RE#: high performance derivative-based regex matching with intersection, complement,
//! and restricted lookarounds" (2025). A state keeps only as much of the context as its term can
//! still ask about, so that pasts which it cannot tell apart lead to one state.
//!
//! ```text
//! what is left    keeps
//! \bx             whether the last character is a word character
//! (?<=[0-9])x     whether it is a digit
//! .*(?<=ab)x      the states of `.*ab` so far, its *trackers*
//! x               nothing
//! ```

use super::{Operation, State, StateList, States};
use crate::automata::nfa::facts::LookBehinds;
use crate::automata::nfa::terms::{Term, TermKind};
use crate::syntax::Side;
use crate::util::budget::Bounded;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Context {
    /// What the last character is to `^`, `\b` and their kin.
    pub(crate) side: Side,
    /// The look-behinds of one character whose set has the last character.
    pub(crate) recent: u16,
    /// The states of the other look-behinds' automata, each [tagged](Operation::Tagged) with the
    /// number of its body.
    trackers: Option<StateList>,
}

impl Context {
    /// The context of a term that is a state as it is.
    pub(crate) const NEUTRAL: Context = Context { side: Side::Other, recent: 0, trackers: None };

    pub(super) fn bits(self) -> u64 {
        let trackers = self.trackers.map_or(0, |list| list.0 as u64 + 1);
        trackers << 24 | (self.recent as u64) << 8 | self.side as u64
    }
}

impl States {
    #[inline(always)]
    pub(crate) fn trackers(&self, context: Context) -> &[State] {
        context.trackers.map_or(&[], |list| self.list(list))
    }

    /// The state of `term` after a character on `side`, in the sets of `recent`, which has led to
    /// `trackers`.
    pub(crate) fn after(
        &mut self,
        side: Side,
        recent: u16,
        trackers: &[State],
        term: Term,
    ) -> State {
        let facts = *self.terms.facts(term);
        let is_needed = |&tracker: &State| {
            self.tag(tracker)
                .is_some_and(|(body, _)| facts.behinds.meets(LookBehinds::tracked(body)))
        };
        let needed: Vec<_> = trackers.iter().copied().filter(is_needed).collect();
        self.budget().spend(trackers.len());
        let context = Context {
            side: if facts.sight.sees(side) { side } else { Side::Other },
            recent: recent & facts.behinds.of_one_char(),
            trackers: (!needed.is_empty()).then(|| self.intern_list(&needed)),
        };
        match context {
            Context::NEUTRAL => State::of(term),
            _ => self.intern(Operation::After(context, term)),
        }
    }

    /// The state of `term` at the start of the string.
    pub(crate) fn start(&mut self, term: Term) -> Bounded<State> {
        let mut trackers = Vec::new();
        for body in self.terms.tracked_bodies(term)? {
            let finish = self.terms.intern(TermKind::Finish);
            let tracked = self.terms.seq(body, finish);
            let tracker = self.after(Side::Edge, 0, &trackers, tracked);
            trackers.push(self.tagged(body.0, tracker));
            self.budget().check()?;
        }
        self.normalise(&mut trackers);
        Ok(self.after(Side::Edge, 0, &trackers, term))
    }

    /// The number and the inside of a tagged state.
    pub(crate) fn tag(&self, state: State) -> Option<(u32, State)> {
        match self.kind(state) {
            super::StateKind::Operation(Operation::Tagged(tag, inner)) => Some((tag, inner)),
            _ => None,
        }
    }
}
