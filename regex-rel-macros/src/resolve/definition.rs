//! What a name stands for: a closed expression, with every literal's syntax and mode settled.
//!
//! No name is left inside, since it would be looked up where the definition is used and could
//! prove the wrong thing. Equal steps are kept once, so names that use each other twice over do
//! not double at each level.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Bound;

use regex_rel_runtime::__private::with_limit;
use regex_rel_runtime::{Language, Mode};

use super::reading::Reading;
use crate::parse::{Counts, Operator};

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Step {
    Literal(Reading),
    Operation(Operation),
}

/// An operator over earlier steps, each known by its number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Operation {
    Join(Operator, usize, usize),
    Complement(usize),
    Repeat(usize, Counts),
}

#[derive(Clone)]
pub(crate) struct Definition {
    /// The last is the whole.
    pub(super) steps: Vec<(Step, Language)>,
    pub(super) limit: u32,
}

impl Definition {
    pub(crate) fn language(&self) -> Language {
        let (_, whole) = self.steps.last().expect("a pattern has an operand");
        with_limit(whole.clone(), self.limit)
    }

    pub(crate) fn literals(&self) -> Vec<&Reading> {
        let steps = self.steps.iter();
        steps
            .filter_map(|(step, _)| if let Step::Literal(it) = step { Some(it) } else { None })
            .collect()
    }

    /// The literal that is the whole definition, if one is.
    pub(crate) fn sole_literal(&self) -> Option<&Reading> {
        if let [(Step::Literal(reading), _)] = &self.steps[..] { Some(reading) } else { None }
    }

    /// Whether a literal in search mode gives it strings that no other operand keeps in bounds.
    pub(crate) fn searches(&self) -> bool {
        let mut searches = Vec::<bool>::new();
        for (step, _) in &self.steps {
            searches.push(match *step {
                Step::Literal(Reading { mode, .. }) => mode == Mode::Search,
                Step::Operation(operation) => match operation {
                    Operation::Join(Operator::Union | Operator::Concat, a, b) => {
                        searches[a] || searches[b]
                    }
                    Operation::Join(Operator::Intersection, a, b) => searches[a] && searches[b],
                    Operation::Join(Operator::Difference, a, _) | Operation::Repeat(a, _) => {
                        searches[a]
                    }
                    Operation::Complement(_) => false,
                },
            });
        }
        searches.pop() == Some(true)
    }

    /// The text, if the definition is one literal.
    pub(crate) fn text(&self) -> Option<&str> {
        self.sole_literal().map(|literal| &*literal.text)
    }

    /// A hash of the expression, the same in every crate of a build.
    pub(crate) fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        for (step, _) in &self.steps {
            step.hash(&mut hasher);
        }
        hasher.finish()
    }
}

pub(super) struct Builder {
    pub(super) definition: Definition,
    numbers: HashMap<Step, usize>,
}

impl Builder {
    pub(super) fn new(limit: u32) -> Builder {
        Builder { definition: Definition { steps: Vec::new(), limit }, numbers: HashMap::new() }
    }

    fn add(&mut self, step: Step, language: Language) -> usize {
        if let Some(&number) = self.numbers.get(&step) {
            return number;
        }
        let number = self.definition.steps.len();
        self.numbers.insert(step.clone(), number);
        self.definition.steps.push((step, language));
        number
    }

    pub(super) fn literal(&mut self, reading: Reading, language: Language) -> usize {
        self.add(Step::Literal(reading), language)
    }

    pub(super) fn apply(&mut self, operation: Operation) -> usize {
        let at = |step: usize| &self.definition.steps[step].1;
        let language = match operation {
            Operation::Join(Operator::Union, a, b) => at(a).union(at(b)),
            Operation::Join(Operator::Intersection, a, b) => at(a).intersection(at(b)),
            Operation::Join(Operator::Difference, a, b) => at(a).difference(at(b)),
            Operation::Join(Operator::Concat, a, b) => at(a).concat(at(b)),
            Operation::Complement(a) => at(a).complement(),
            Operation::Repeat(a, Counts { min, max }) => {
                at(a).repeat((Bound::Included(min), max.map_or(Bound::Unbounded, Bound::Included)))
            }
        };
        self.add(Step::Operation(operation), language)
    }

    /// Adds the steps of `other`, and returns the number of its last.
    pub(super) fn include(&mut self, other: &Definition) -> usize {
        self.definition.limit = self.definition.limit.max(other.limit);
        let mut new = Vec::with_capacity(other.steps.len());
        for (step, language) in &other.steps {
            new.push(match *step {
                Step::Literal(_) => self.add(step.clone(), language.clone()),
                Step::Operation(operation) => self.apply(match operation {
                    Operation::Join(operator, a, b) => Operation::Join(operator, new[a], new[b]),
                    Operation::Complement(a) => Operation::Complement(new[a]),
                    Operation::Repeat(a, counts) => Operation::Repeat(new[a], counts),
                }),
            });
        }
        new[new.len() - 1]
    }
}
