//! Everything that a term can do without reading a character: its partial derivatives.
//!
//! Assertions on the way narrow what may come next. `\b` and its kin narrow the *sides* of the next
//! character. Look-around narrows the *guard*, a state that all the rest of the string must be in.

use std::collections::HashMap;

use crate::automata::alphabet::Label;
use crate::automata::nfa::edges::Draft;
use crate::automata::nfa::facts::Count;
use crate::automata::nfa::states::{Context, State, States};
use crate::automata::nfa::terms::{ANY_SIDE, Form, Members, Term};
use crate::util::budget::{Bounded, cost};
use crate::util::intern::Key;

/// What the assertions so far allow to come next.
#[derive(Clone, Copy)]
pub(super) struct Outlook {
    pub(super) sides: u8,
    pub(super) guard: State,
}

/// What a walk comes to that is no edge yet.
#[derive(Clone, Copy)]
pub(super) enum Arrival {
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
    /// A term, what follows it, and the outlook there.
    steps: Vec<(Term, Term, Outlook)>,
    /// For each term, the last walk that came by without a guard, and the sides with which it did.
    marks: Vec<(u32, u8)>,
    /// The sides with which this walk came by a term under a guard.
    guarded_marks: HashMap<(Term, State), u8>,
    pub(super) arrivals: Vec<(Arrival, Outlook)>,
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
    /// what it finds in `arrivals`.
    pub(super) fn walk(
        &mut self,
        states: &mut States,
        at: &Position<'_>,
        term: Term,
        draft: &mut Draft,
    ) -> Bounded<()> {
        self.walk += 1;
        self.steps.clear();
        self.arrivals.clear();
        if !self.guarded_marks.is_empty() {
            // Clearing it would take as long as its greatest size so far.
            self.guarded_marks = HashMap::new();
        }
        let free = states.universal();
        let mut step = Some((term, Term::EMPTY, Outlook { sides: ANY_SIDE, guard: free }));
        while let Some((term, next, outlook)) = step {
            let terms = states.terms();
            terms.budget().spend(cost::VISIT);
            match terms.form(term) {
                Form::Nothing => {}
                Form::Empty if next == Term::EMPTY => self.arrivals.push((Arrival::End, outlook)),
                Form::Empty => {
                    let sides = self.visit(next, outlook, free);
                    self.push(next, Term::EMPTY, Outlook { sides, ..outlook });
                }
                Form::Class(label) => {
                    let is_open = outlook.sides == ANY_SIDE && outlook.guard == free;
                    if is_open && !terms.facts(next).looks_back() {
                        draft.add(label, State::of(next));
                    } else {
                        self.arrivals.push((Arrival::Read(label, next), outlook));
                    }
                }
                Form::Look(condition) => {
                    let sides = outlook.sides & condition.allowed_after(at.context.side);
                    self.push(Term::EMPTY, next, Outlook { sides, ..outlook });
                }
                Form::Seq(head, tail) => {
                    step = Some((head, terms.seq(tail, next), outlook));
                    continue;
                }
                Form::Either(members) => self.branch(states, members, next, outlook),
                Form::Repeat(..) => self.repeat(states, at, (term, next, outlook)),
                Form::Ahead { body, negated } => {
                    let Context { side, recent, .. } = at.context;
                    let rest = states.after(side, recent, at.trackers, body);
                    self.assert(states, &[rest], negated, next, outlook);
                }
                Form::Behind { body, negated, bit } => {
                    let mut guards = Vec::new();
                    for &(tag, guard) in at.finished {
                        if tag == body.key() {
                            guards.push(guard);
                        }
                    }
                    if at.context.recent & bit.short() != 0 {
                        guards.push(free);
                    }
                    terms.budget().spend(at.finished.len());
                    self.assert(states, &guards, negated, next, outlook);
                }
                Form::Finish => self.arrivals.push((Arrival::Finish, outlook)),
            }
            states.budget().check()?;
            step = self.steps.pop();
        }
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, term: Term, next: Term, outlook: Outlook) {
        if outlook.sides != 0 && outlook.guard != State::NOTHING {
            self.steps.push((term, next, outlook));
        }
    }

    /// Marks `term` as walked under `outlook`, and returns those of its sides that are new.
    #[inline(always)]
    fn visit(&mut self, term: Term, Outlook { sides, guard }: Outlook, free: State) -> u8 {
        let index = term.key() as usize;
        if self.marks.len() <= index {
            self.marks.resize(index + 128, (0, 0));
        }
        let mark = &mut (*self.marks)[index];
        let mut seen = if mark.0 == self.walk { mark.1 } else { 0 };
        if guard == free {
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
        outlook: Outlook,
    ) {
        states.budget().spend(cost::ALLOCATE);
        if negated {
            let guard = states.minus(outlook.guard, options);
            return self.push(Term::EMPTY, next, Outlook { guard, ..outlook });
        }
        for &option in options {
            let guard = states.all(&[outlook.guard, option]);
            self.push(Term::EMPTY, next, Outlook { guard, ..outlook });
        }
    }

    #[inline(always)]
    fn repeat(&mut self, states: &mut States, at: &Position<'_>, step: (Term, Term, Outlook)) {
        let ((term, next, mut outlook), free, terms) = (step, states.universal(), states.terms());
        let Form::Repeat(body, count) = terms.form(term) else { return };
        if count.min > 0 && terms.facts(body).lengths.min == 0 {
            // Where a round can be empty, so can all that the minimum asks for. Dropping the minimum
            // there leaves one counter, which covers those that each empty round would leave.
            let empty = terms.empty_if(body).allowed_after(at.context.side);
            let sides = outlook.sides & empty;
            self.push(
                terms.repeat(body, Count { min: 0, ..count }),
                next,
                Outlook { sides, ..outlook },
            );
            outlook.sides &= !empty;
        }
        let rest = if count == Count::ANY { term } else { terms.repeat(body, count.less(1)) };
        let again = terms.seq(rest, next);
        if count.min == 0 {
            self.push(Term::EMPTY, next, outlook);
            // With no minimum, this step has every string of `again`, under the same outlook. So
            // the walk loses nothing by skipping `again`, whichever way it gets there. That is
            // not so for `next` itself, which this step has only just handed on.
            if again != next {
                self.visit(again, outlook, free);
            }
        }
        self.push(body, again, outlook);
    }

    /// Steps into each alternative. Those that start alike share their start, which turns a list
    /// of words into a trie one level at a time.
    fn branch(&mut self, states: &mut States, members: Members, next: Term, outlook: Outlook) {
        let terms = states.terms();
        let (len, mut tails) = (terms.members(members).len(), Vec::new());
        for at in 0..len {
            let members = terms.members(members);
            let (head, tail) = terms.split_first(members[at]);
            if at + 1 < len && terms.split_first(members[at + 1]).0 == head {
                tails.push(tail);
            } else if tails.is_empty() {
                self.steps.push((members[at], next, outlook));
            } else {
                tails.push(tail);
                let rest = terms.either(&tails);
                tails.clear();
                self.steps.push((head, terms.seq(rest, next), outlook));
            }
        }
    }
}
