//! The edges of a term, from what its closure reaches.

use super::Expansion;
use super::closure::{Constraint, Position, Reached};
use crate::automata::alphabet::Label;
use crate::automata::nfa::blocks::Blocks;
use crate::automata::nfa::states::{Context, State};
use crate::automata::nfa::terms::{ANY_SIDE, Term};
use crate::syntax::Side;
use crate::util::bits::ones;
use crate::util::budget::{Bounded, cost};

impl Expansion<'_> {
    /// Drafts `state`, which is `term` in `context`.
    #[inline(always)]
    pub(super) fn pattern(&mut self, state: State, context: Context, term: Term) -> Bounded<()> {
        let trackers = self.states.trackers(context).to_vec();
        if !self.needs_all(&trackers) {
            return Ok(());
        }
        let mut finished = Vec::new();
        for &tracker in &trackers {
            let Some((body, inner)) = self.states.tag(tracker) else { continue };
            if let Some(guard) = self.exit(inner) {
                finished.push((body, guard));
            }
        }
        let at = Position { context, trackers: &trackers, finished: &finished };
        self.work.closure.walk(self.states, &at, term, &mut self.work.draft)?;

        let (universal, mut exit) = (self.states.universal(), State::NOTHING);
        for at in 0..self.work.closure.reached.len() {
            let (reached, constraint @ Constraint { sides, guard }) = self.work.closure.reached[at];
            match reached {
                Reached::Finish => {
                    let ahead = self.on_sides(sides);
                    let guard = self.states.all(&[guard, ahead]);
                    exit = self.states.or(exit, guard);
                }
                _ if guard != universal && !self.needs(guard) => {}
                Reached::End => {
                    let is_allowed = guard == universal || self.edges.accepts(guard);
                    self.work.draft.accepts |= is_allowed && sides & Side::Edge.bit() != 0;
                }
                Reached::Read(label, next) => self.read(label, next, constraint, &trackers)?,
            }
        }
        if exit != State::NOTHING {
            self.work.exits.insert(state, exit);
        }
        Ok(())
    }

    /// The strings before which an expanded state of a look-behind's automaton is at its end.
    ///
    /// Such a state is what is left of the body, in an intersection with the look-aheads that it has
    /// passed. Only that one conjunct can have an exit. An exit comes from the mark at a body's end,
    /// no look-ahead has that mark, and a nested look-behind adds only its own look-aheads, since
    /// this function has put its exit in the place of its body.
    fn exit(&mut self, tracker: State) -> Option<State> {
        let (kept, excluded) = self.states.as_difference(tracker);
        let (mut conjuncts, excluded) = (self.states.conjuncts(&kept).to_vec(), excluded.to_vec());
        self.states.budget().spend(cost::ALLOCATE);
        let exits = &self.work.exits;
        let exit_of = |state: State| exits.get(&state).copied();
        let tracking = conjuncts.iter_mut().find(|state| exit_of(**state).is_some())?;
        *tracking = exit_of(*tracking)?;
        debug_assert!(conjuncts.iter().all(|&state| exit_of(state).is_none()));
        let kept = self.states.all(&conjuncts);
        Some(self.states.minus(kept, &excluded))
    }

    /// The strings that start on one of `sides`.
    fn on_sides(&mut self, sides: u8) -> State {
        if sides == ANY_SIDE {
            return self.states.universal();
        }
        let (alphabet, terms) = (self.alphabet, self.states.terms());
        let label = |word| Label { word, mask: alphabet.on_sides(word, sides) };
        let first = terms.classes((0..alphabet.words()).map(label));
        let end = if sides & Side::Edge.bit() == 0 { Term::NOTHING } else { Term::EMPTY };
        let some = terms.seq(first, terms.any_string());
        State::of(terms.either(&[some, end]))
    }

    /// Adds the edges that read `label` and leave `next`, one for each context that it can see.
    fn read(
        &mut self,
        mut label: Label,
        next: Term,
        constraint: Constraint,
        trackers: &[State],
    ) -> Bounded<()> {
        if constraint.sides != ANY_SIDE {
            label.mask &= self.alphabet.on_sides(label.word, constraint.sides);
        }
        if trackers.is_empty() || label.mask == 0 {
            self.read_after(label, next, constraint.guard, &[]);
        } else {
            let mut blocks = Blocks::default();
            blocks.split(self.states, self.edges, trackers, label)?;
            for (part, trackers) in blocks.iter() {
                self.read_after(part, next, constraint.guard, trackers);
            }
        }
        self.states.budget().check()
    }

    /// The same for a label that takes the look-behinds' automata to `trackers`.
    fn read_after(&mut self, mut label: Label, next: Term, guard: State, trackers: &[State]) {
        let facts = *self.states.facts(State::of(next));
        while label.mask != 0 {
            // The part of the lowest class is what `next` cannot tell apart from it.
            let (lowest, mut part) = (label.mask & label.mask.wrapping_neg(), label.mask);
            let mut holds = |mask: u64| {
                part &= if mask & lowest != 0 { mask } else { !mask };
                mask & lowest != 0
            };
            let (mut side, mut recent) = (Side::Other, 0);
            for seen in Side::ALL[1..].iter().filter(|&&side| facts.sight.sees(side)) {
                if holds(self.alphabet.on_sides(label.word, seen.bit())) {
                    side = *seen;
                }
            }
            let terms = self.states.terms();
            for bit in ones(facts.behinds.of_one_char().into()) {
                recent |=
                    u16::from(holds(terms.mask(terms.one_char_behind(bit), label.word))) << bit;
            }
            let target = self.states.after(side, recent, trackers, next);
            self.add_guarded(label.with(part), target, guard);
            label.mask &= !part;
        }
    }

    fn add_guarded(&mut self, label: Label, target: State, guard: State) {
        if guard == self.states.universal() {
            return self.work.draft.add(label, target);
        }
        for edge in self.edges.in_word(guard, label.word) {
            self.states.budget().spend(cost::VISIT);
            if edge.mask & label.mask != 0 {
                let both = self.states.all(&[target, edge.target]);
                self.work.draft.add(label.with(edge.mask & label.mask), both);
            }
        }
    }
}
