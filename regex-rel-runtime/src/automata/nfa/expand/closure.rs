//! The ε-closure of a term: all that it can do up to its next character.
//!
//! Each way through ends in a class and the term that is left, which is a partial derivative. From
//! `(a|b?)c` those are `a` then `c`, `b` then `c`, and `c` then nothing.
//!
//! Assertions on the way constrain what may come next. `\b` and its kin narrow the *sides* of the next
//! character. Look-around narrows the *guard*, a state that all the rest of the string must be in: from
//! `(?=.*z)ab` the way is `a` then `b`, under the guard `.*z.*`.

use std::collections::HashMap;

use crate::automata::alphabet::Label;
use crate::automata::nfa::edges::Draft;
use crate::automata::nfa::facts::Count;
use crate::automata::nfa::states::{Context, State, States};
use crate::automata::nfa::terms::{ANY_SIDE, Term, TermKind, TermList};
use crate::util::budget::{Bounded, cost};
use crate::util::intern::Key;

/// What the assertions so far allow to come next.
#[derive(Clone, Copy)]
pub(super) struct Constraint {
    pub(super) sides: u8,
    pub(super) guard: State,
}

/// Where a way through the closure ends.
#[derive(Clone, Copy)]
pub(super) enum Reached {
    /// A character, and the term that it leaves.
    Read(Label, Term),
    /// The end of the term.
    End,
    /// The end of a look-behind's body.
    Finish,
}

#[derive(Clone, Default)]
pub(super) struct Closure {
    walk: u32,
    /// A term, what follows it, and the constraint there.
    steps: Vec<(Term, Term, Constraint)>,
    /// For each term, the last walk that came by without a guard, and the sides with which it did.
    marks: Vec<(u32, u8)>,
    /// The sides with which this walk came by a term under a guard.
    guarded_marks: HashMap<(Term, State), u8>,
    pub(super) reached: Vec<(Reached, Constraint)>,
}

/// Where a walk takes place.
pub(super) struct Position<'a> {
    pub(super) context: Context,
    pub(super) trackers: &'a [State],
    /// The bodies of look-behinds that end here, each with a guard under which it does.
    pub(super) finished: &'a [(u32, State)],
}

impl Closure {
    /// Adds to `draft` the edges that need neither a context nor a guard, and leaves the rest of
    /// what it finds in `reached`.
    pub(super) fn walk(
        &mut self,
        states: &mut States,
        at: &Position<'_>,
        term: Term,
        draft: &mut Draft,
    ) -> Bounded<()> {
        self.walk += 1;
        self.steps.clear();
        self.reached.clear();
        if !self.guarded_marks.is_empty() {
            // Clearing it would take as long as its greatest size so far.
            self.guarded_marks = HashMap::new();
        }
        let universal = states.universal();
        let mut step = Some((term, Term::EMPTY, Constraint { sides: ANY_SIDE, guard: universal }));
        while let Some((term, next, constraint)) = step {
            let terms = states.terms();
            terms.budget().spend(cost::VISIT);
            match terms.kind(term) {
                TermKind::Nothing => {}
                TermKind::Empty if next == Term::EMPTY => {
                    self.reached.push((Reached::End, constraint))
                }
                TermKind::Empty => {
                    let sides = self.visit(next, constraint, universal);
                    self.push(next, Term::EMPTY, Constraint { sides, ..constraint });
                }
                TermKind::Class(label) => {
                    let is_open = constraint.sides == ANY_SIDE && constraint.guard == universal;
                    if is_open && !terms.facts(next).looks_back() {
                        draft.add(label, State::of(next));
                    } else {
                        self.reached.push((Reached::Read(label, next), constraint));
                    }
                }
                TermKind::Look(condition) => {
                    let sides = constraint.sides & condition.allowed_after(at.context.side);
                    self.push(Term::EMPTY, next, Constraint { sides, ..constraint });
                }
                TermKind::Seq(head, tail) => {
                    step = Some((head, terms.seq(tail, next), constraint));
                    continue;
                }
                TermKind::Either(members) => self.branch(states, members, next, constraint),
                TermKind::Repeat(..) => self.repeat(states, at, (term, next, constraint)),
                TermKind::Ahead { body, negated } => {
                    let Context { side, recent, .. } = at.context;
                    let rest = states.after(side, recent, at.trackers, body);
                    self.assert(states, &[rest], negated, next, constraint);
                }
                TermKind::Behind { body, negated, bit } => {
                    let ending = at.finished.iter().filter(|&&(tag, _)| tag == body.key());
                    let mut guards: Vec<_> = ending.map(|&(_, guard)| guard).collect();
                    if at.context.recent & bit.of_one_char() != 0 {
                        guards.push(universal);
                    }
                    terms.budget().spend(at.finished.len());
                    self.assert(states, &guards, negated, next, constraint);
                }
                TermKind::Finish => self.reached.push((Reached::Finish, constraint)),
            }
            states.budget().check()?;
            step = self.steps.pop();
        }
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, term: Term, next: Term, constraint: Constraint) {
        if constraint.sides != 0 && constraint.guard != State::NOTHING {
            self.steps.push((term, next, constraint));
        }
    }

    /// Marks `term` as walked under `constraint`, and returns those of its sides that are new.
    #[inline(always)]
    fn visit(
        &mut self,
        term: Term,
        Constraint { sides, guard }: Constraint,
        universal: State,
    ) -> u8 {
        let index = term.key() as usize;
        if self.marks.len() <= index {
            self.marks.resize(index + 128, (0, 0));
        }
        let mark = &mut self.marks.as_mut_slice()[index];
        let mut seen = if mark.0 == self.walk { mark.1 } else { 0 };
        if guard == universal {
            *mark = (self.walk, seen | sides);
        } else {
            let mark = self.guarded_marks.entry((term, guard)).or_default();
            seen |= *mark;
            *mark = seen | sides;
        }
        sides & !seen
    }

    /// Goes on to `next` where the rest of the string is in one of `options`, or else in none.
    fn assert(
        &mut self,
        states: &mut States,
        options: &[State],
        negated: bool,
        next: Term,
        constraint: Constraint,
    ) {
        states.budget().spend(cost::ALLOCATE);
        if negated {
            let guard = states.minus(constraint.guard, options);
            return self.push(Term::EMPTY, next, Constraint { guard, ..constraint });
        }
        for &option in options {
            let guard = states.all(&[constraint.guard, option]);
            self.push(Term::EMPTY, next, Constraint { guard, ..constraint });
        }
    }

    #[inline(always)]
    fn repeat(&mut self, states: &mut States, at: &Position<'_>, step: (Term, Term, Constraint)) {
        let (term, next, mut constraint) = step;
        let universal = states.universal();
        let terms = states.terms();
        let TermKind::Repeat(body, count) = terms.kind(term) else { return };
        if count.min > 0 && terms.facts(body).lengths.min == 0 {
            // Where a round can be empty, so can all that the minimum asks for. Dropping the minimum
            // there leaves one counter, which covers those that each empty round would leave.
            let empty = terms.empty_if(body).allowed_after(at.context.side);
            let sides = constraint.sides & empty;
            self.push(
                terms.repeat(body, Count { min: 0, ..count }),
                next,
                Constraint { sides, ..constraint },
            );
            constraint.sides &= !empty;
        }
        let rest = if count == Count::ANY { term } else { terms.repeat(body, count.less(1)) };
        let again = terms.seq(rest, next);
        if count.min == 0 {
            self.push(Term::EMPTY, next, constraint);
            // With no minimum, this step has every string of `again`, under the same constraint. So
            // the walk loses nothing by skipping `again`, whichever way it gets there. That is
            // not so for `next` itself, which this step has only just handed on.
            if again != next {
                self.visit(again, constraint, universal);
            }
        }
        self.push(body, again, constraint);
    }

    /// Steps into each alternative. Those that start alike share their start, which turns a list
    /// of words into a trie one level at a time.
    fn branch(
        &mut self,
        states: &mut States,
        members: TermList,
        next: Term,
        constraint: Constraint,
    ) {
        let terms = states.terms();
        let (len, mut tails) = (terms.members(members).len(), Vec::new());
        for at in 0..len {
            let members = terms.members(members);
            let (head, tail) = terms.split_first(members[at]);
            if at + 1 < len && terms.split_first(members[at + 1]).0 == head {
                tails.push(tail);
            } else if tails.is_empty() {
                self.steps.push((members[at], next, constraint));
            } else {
                tails.push(tail);
                let rest = terms.either(&tails);
                tails.clear();
                self.steps.push((head, terms.seq(rest, next), constraint));
            }
        }
    }
}
