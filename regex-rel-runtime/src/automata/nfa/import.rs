//! Turns a parsed pattern into the state that it starts in.

use super::facts::Count;
use super::states::{State, States};
use super::terms::{Condition, Term, TermKind, Terms};
use crate::automata::alphabet::{Alphabet, Label};
use crate::syntax::{Around, Look, Op, SyntaxTree, Unit};
use crate::util::budget::Bounded;
use crate::util::options::Mode;

/// The stack on which a pattern's postfix nodes are evaluated.
///
/// Each value is a run of `factors`, from its entry in `starts`. A concatenation only forgets where
/// its later operands start, so `a(b(c))` is flattened without copying.
#[derive(Clone, Default)]
pub(super) struct Importer {
    factors: Vec<Term>,
    starts: Vec<usize>,
    /// The term of each class, once it has been needed.
    letters: Vec<Option<Term>>,
    /// The same for each kind of assertion, whose truth table is slow to work out.
    looks: [Option<Term>; Look::KINDS],
}

impl Importer {
    pub(super) fn import(
        &mut self,
        states: &mut States,
        alphabet: &Alphabet,
        pattern: &SyntaxTree,
        mode: Mode,
    ) -> Bounded<State> {
        self.read(states.terms(), alphabet, pattern)?;
        let terms = states.terms();

        // Look-aheads at the start of the string are operands of an intersection or a difference,
        // which a search can take apart.
        let (mut assertions, mut is_anchored) = (Vec::new(), mode == Mode::Whole);
        for &factor in &self.factors {
            match terms.kind(factor) {
                TermKind::Look(Condition::START) => is_anchored = true,
                TermKind::Ahead { .. } => {}
                _ => break,
            }
            assertions.push(factor);
        }
        if !is_anchored {
            assertions.clear();
        }
        self.factors.drain(..assertions.len());

        self.extend_to_edge(terms, false, mode == Mode::Search);
        self.extend_to_edge(terms, true, !is_anchored);
        let whole = self.pop(terms);
        let (mut kept, mut excluded) = (vec![states.start(whole)?], Vec::new());
        for &assertion in &assertions {
            if let TermKind::Ahead { body, negated } = states.terms().kind(assertion) {
                if negated { &mut excluded } else { &mut kept }.push(states.start(body)?);
            }
        }
        let mut start = kept[0];
        if kept.len() + excluded.len() > 1 {
            start = states.all(&kept);
            start = states.minus(start, &excluded);
            start = states.without_idle_bounds(start);
        }
        let start = if pattern.unit == Unit::Utf16 { states.units(start, false) } else { start };
        states.budget().check().map(|()| start)
    }

    fn read(
        &mut self,
        terms: &mut Terms,
        alphabet: &Alphabet,
        pattern: &SyntaxTree,
    ) -> Bounded<()> {
        self.letters.resize(alphabet.len(), None);
        self.factors.reserve(32);
        self.starts.reserve(32);
        let (mut members, mut labels) = (Vec::new(), Vec::new());
        for &op in &pattern.ops {
            let term = match op {
                Op::Empty => Term::EMPTY,
                // Most of a pattern is letters, so they skip the hash table.
                Op::Char(c) => {
                    let class = alphabet.class_of(c);
                    *self.letters[class.index()]
                        .get_or_insert_with(|| terms.intern(TermKind::Class(Label::of(class))))
                }
                Op::Set(set) => {
                    alphabet.labels(&pattern.sets[set as usize], &mut labels);
                    match labels[..] {
                        [a, b] if a.word == b.word => {
                            terms.intern(TermKind::Class(a.with(a.mask | b.mask)))
                        }
                        _ => terms.classes(labels.iter().copied()),
                    }
                }
                Op::Look(look) => *self.looks[look.index()]
                    .get_or_insert_with(|| terms.intern(TermKind::Look(Condition::of(look)))),
                Op::Concat(operands) => {
                    self.starts.truncate(self.starts.len() + 1 - operands as usize);
                    continue;
                }
                Op::Repeat { min: 1, max: 1, .. } | Op::Capture(_) => continue,
                Op::Repeat { min, max, .. } => {
                    let body = self.pop(terms);
                    terms.repeat(body, Count { min, max })
                }
                Op::Alternate(operands) => {
                    members.clear();
                    for _ in 0..operands {
                        members.push(self.pop(terms));
                    }
                    terms.either(&members)
                }
                Op::Around(Around { behind, negated }) => {
                    self.extend_to_edge(terms, behind, true);
                    let body = self.pop(terms);
                    terms.around(body, behind, negated)
                }
            };
            self.starts.push(self.factors.len());
            if term != Term::EMPTY {
                self.factors.push(term);
            }
            terms.budget().check()?;
        }
        Ok(())
    }

    /// Takes the last value, as one term.
    fn pop(&mut self, terms: &mut Terms) -> Term {
        let start = self.starts.pop().expect("an operand");
        let term = terms.sequence(&self.factors[start..]);
        self.factors.truncate(start);
        term
    }

    /// Makes the last value reach the start or the end of the string, over any characters if it
    /// `is_open`. An anchor there then says nothing more, and dropping it lets `^a$` and `a`
    /// share their states.
    fn extend_to_edge(&mut self, terms: &Terms, start: bool, is_open: bool) {
        let (first, end) = (self.starts[self.starts.len() - 1], self.factors.len());
        let (outermost, anchor) =
            if start { (first, Condition::START) } else { (end.wrapping_sub(1), Condition::END) };
        if first < end && terms.kind(self.factors[outermost]) == TermKind::Look(anchor) {
            self.factors.remove(outermost);
        } else if is_open {
            self.factors.insert(if start { first } else { end }, terms.any_string());
        }
    }
}
