//! The edges of a term that spells one pattern: its partial derivatives.

use super::term::List;
use super::{Edge, Nfa, State, Term};
use crate::engine::alphabet::Label;
use crate::engine::budget::Bounded;
use crate::engine::syntax::{Side, UNBOUNDED};

pub(super) const ANY_SIDE: u8 = 0b11_1111;

/// The walk over everything that a state can do without reading a character.
#[derive(Default)]
pub(super) struct Closure {
    id: u32,
    /// A term, what follows it, and the sides ahead that the assertions so far allow.
    steps: Vec<(State, State, u8)>,
    pub(super) edges: Vec<Edge>,
    pub(super) accepts: bool,
}

impl Closure {
    /// Starts a new walk.
    #[inline(always)]
    pub(super) fn begin(&mut self) {
        self.id += 1;
        self.steps.clear();
        self.edges.clear();
        self.accepts = false;
    }

    #[inline(always)]
    pub(super) fn add(&mut self, label: Label, target: State) {
        if label.mask != 0 && target != State::NOTHING {
            self.edges.push(Edge { mask: label.mask, word: label.word, target });
        }
    }
}

impl Nfa {
    /// Marks `state` as seen by this walk, and returns those of `sides` that are new to it.
    #[inline(always)]
    pub(super) fn visit(&mut self, state: State, sides: u8, closure: &Closure) -> u8 {
        let marks = &mut (*self.nodes)[state.index()].expansion;
        let seen = if marks.visitor == closure.id { marks.visited_sides } else { 0 };
        (marks.visitor, marks.visited_sides) = (closure.id, seen | sides);
        sides & !seen
    }

    pub(super) fn walk_pattern(
        &mut self,
        before: Side,
        term: State,
        closure: &mut Closure,
    ) -> Bounded<()> {
        let mut step = Some((term, State::EMPTY, ANY_SIDE));
        while let Some((term, next, ahead)) = step {
            self.budget.spend(4);
            match self.term(term) {
                Term::Nothing => {}
                Term::Empty if next == State::EMPTY => {
                    closure.accepts |= ahead & Side::Edge.bit() != 0
                }
                Term::Empty => match self.visit(next, ahead, closure) {
                    0 => {}
                    ahead => closure.steps.push((next, State::EMPTY, ahead)),
                },
                Term::Class(label) => self.read(label, next, ahead, closure),
                Term::Look(look) => match ahead & look.allowed_after(before) {
                    0 => {}
                    ahead => closure.steps.push((State::EMPTY, next, ahead)),
                },
                Term::Seq(head, tail) => {
                    step = Some((head, self.seq(tail, next), ahead));
                    continue;
                }
                Term::Either(list) => self.branch(list, next, ahead, closure),
                Term::Repeat { body, min, max } => {
                    let rest = match (min, max) {
                        (0, UNBOUNDED) => term,
                        (_, UNBOUNDED) => self.repeat(body, min - 1, max),
                        _ => self.repeat(body, min.saturating_sub(1), max - 1),
                    };
                    let again = self.seq(rest, next);
                    if min == 0 {
                        closure.steps.push((State::EMPTY, next, ahead));
                        if again != next {
                            // An empty round leads to nothing that skipping it does not.
                            self.visit(again, ahead, closure);
                        }
                    }
                    closure.steps.push((body, again, ahead));
                }
                _ => unreachable!("an operator inside a pattern"),
            }
            self.budget.check()?;
            step = closure.steps.pop();
        }
        Ok(())
    }

    /// Adds the edges that read `label` and leave `next`, one for each side that `next` can see.
    #[inline(always)]
    fn read(&mut self, mut label: Label, next: State, ahead: u8, closure: &mut Closure) {
        if ahead != ANY_SIDE {
            label.mask &= self.alphabet.on_sides(label.word, ahead);
        }
        let sight = self.facts(next).sight;
        if sight.0 > Side::Edge.bit() {
            for side in Side::ALL.into_iter().filter(|&side| sight.sees(side)) {
                let mask = label.mask & self.alphabet.on_sides(label.word, side.bit());
                if mask != 0 {
                    closure.add(label.with(mask), self.after(side, next));
                    label.mask &= !mask;
                }
            }
        }
        closure.add(label, next);
    }

    /// Steps into each alternative. Those that start alike share their start, which turns a list
    /// of words into a trie one level at a time.
    fn branch(&mut self, list: List, next: State, ahead: u8, closure: &mut Closure) {
        let (len, mut tails) = (self.list(list).len(), Vec::new());
        for at in 0..len {
            let members = self.list(list);
            let (head, tail) = self.split_first(members[at]);
            if at + 1 < len && self.split_first(members[at + 1]).0 == head {
                tails.push(tail);
            } else if tails.is_empty() {
                closure.steps.push((members[at], next, ahead));
            } else {
                tails.push(tail);
                let rest = self.either(&tails);
                tails.clear();
                closure.steps.push((head, self.seq(rest, next), ahead));
            }
        }
    }
}
