//! Turns a parsed pattern into the state that it starts in.

use super::{Nfa, State, Term};
use crate::engine::alphabet::Label;
use crate::engine::budget::Bounded;
use crate::engine::options::Mode;
use crate::engine::syntax::{Look, Op, Pattern, Side};

impl Nfa {
    pub(crate) fn import(&mut self, pattern: &Pattern, mode: Mode) -> Bounded<State> {
        // An operand is a run of factors. It stays open while it is only concatenated, which
        // flattens nested groups without copying.
        let mut factors: Vec<State> = Vec::with_capacity(32);
        let mut starts: Vec<usize> = Vec::with_capacity(32);
        let (mut members, mut labels) = (Vec::new(), Vec::new());
        for &op in &pattern.ops {
            let term = match op {
                Op::Empty => State::EMPTY,
                Op::Char(c) => self.letter(self.alphabet.class_of(c)),
                Op::Set(set) => {
                    self.alphabet.labels(&pattern.sets[set as usize], &mut labels);
                    members.clear();
                    for &label in &labels {
                        members.push(self.class(label));
                    }
                    if let [only] = members[..] { only } else { self.either(&members) }
                }
                Op::Look(look) => self.intern(Term::Look(look)),
                Op::Concat(operands) => {
                    starts.truncate(starts.len() + 1 - operands as usize);
                    continue;
                }
                Op::Repeat { min: 1, max: 1, .. } | Op::Capture(_) => continue,
                Op::Around(_) => unreachable!("no syntax has look-around"),
                Op::Repeat { min, max, .. } => {
                    let body = self.seal(&mut factors, starts.pop().expect("an operand"));
                    self.repeat(body, min, max)
                }
                Op::Alternate(operands) => {
                    members.clear();
                    for _ in 0..operands {
                        members.push(self.seal(&mut factors, starts.pop().expect("an operand")));
                    }
                    self.either(&members)
                }
            };
            starts.push(factors.len());
            if term != State::EMPTY {
                factors.push(term);
            }
            self.budget.check()?;
        }

        // An outermost anchor says no more than whole mode does, and dropping it lets `^a$` and
        // `a` share their states.
        let is = |factor: Option<&State>, look| {
            factor.is_some_and(|&f| self.term(f) == Term::Look(look))
        };
        let (starts_anchored, ends_anchored) =
            (is(factors.first(), Look::START), is(factors.last(), Look::END));
        if ends_anchored {
            factors.pop();
        } else if mode == Mode::Search {
            factors.push(self.universal);
        }
        if starts_anchored {
            factors.remove(0);
        } else if mode == Mode::Search {
            factors.insert(0, self.universal);
        }
        let whole = self.seal(&mut factors, 0);
        self.budget.check()?;
        Ok(self.after(Side::Edge, whole))
    }

    /// The term of one class. Most of a pattern is letters, so they skip the hash table.
    #[inline(always)]
    fn letter(&mut self, class: u32) -> State {
        if self.letters[class as usize] == State::NOTHING {
            self.letters[class as usize] = self.class(Label::of(class));
        }
        self.letters[class as usize]
    }

    /// Takes the factors from `start` on, and joins them into one term.
    fn seal(&mut self, factors: &mut Vec<State>, start: usize) -> State {
        let (mut head, mut tail) = (State::EMPTY, State::EMPTY);
        for &factor in factors[start..].iter().rev() {
            head = self.join_repeats(factor, head).unwrap_or_else(|| {
                tail = self.seq(head, tail);
                factor
            });
        }
        factors.truncate(start);
        self.seq(head, tail)
    }
}
