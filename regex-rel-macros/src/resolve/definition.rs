//! What a name stands for: a closed expression, with every literal's syntax and mode settled.
//!
//! No name is left inside, since it would be looked up where the definition is used and could
//! prove the wrong thing. Equal steps are kept once, so names that use each other twice over do
//! not double at each level.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use proc_macro2::{Literal as Token, TokenStream};
use quote::quote;
use regex_rel_runtime::__private::{SYNTAXES, with_limit};
use regex_rel_runtime::{Language, Mode, Options, Syntax};

use crate::diagnostic::{Error, Result};
use crate::parse::{MODES, Operator, Tokens, string};

/// Changes whenever the encoding or its meaning does, as two versions may meet in one build.
const FORMAT: usize = 1;

const OPERATORS: [Operator; 5] = [
    Operator::Union,
    Operator::Intersection,
    Operator::Difference,
    Operator::Concat,
    Operator::Complement,
];

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Literal {
    pub(crate) text: Rc<str>,
    pub(crate) syntax: Syntax,
    pub(crate) mode: Mode,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Step {
    Literal(Literal),
    /// An operator over earlier steps. A complement has its operand twice.
    Apply(Operator, usize, usize),
}

#[derive(Clone)]
pub(crate) struct Definition {
    /// The last is the whole.
    steps: Vec<(Step, Language)>,
    limit: u32,
}

impl Definition {
    pub(crate) fn language(&self) -> Language {
        let (_, whole) = self.steps.last().expect("a pattern has an operand");
        with_limit(whole.clone(), self.limit)
    }

    pub(crate) fn literals(&self) -> impl Iterator<Item = &Literal> {
        self.steps.iter().filter_map(|(step, _)| match step {
            Step::Literal(literal) => Some(literal),
            Step::Apply(..) => None,
        })
    }

    /// The text, if the definition is one literal.
    pub(crate) fn text(&self) -> Option<&str> {
        self.literals().next().filter(|_| self.steps.len() == 1).map(|literal| &*literal.text)
    }

    /// A hash of the expression, the same in every crate of a build.
    pub(crate) fn fingerprint(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.steps.iter().for_each(|(step, _)| step.hash(&mut hasher));
        hasher.finish()
    }

    /// The format, the limit and whether the name is also a constant, then a text and two numbers
    /// or three numbers for each step. A definition that has an error is empty.
    pub(crate) fn encode(definition: Option<&Definition>, is_constant: bool) -> TokenStream {
        let Some(definition) = definition else { return TokenStream::new() };
        let number = |value: Option<usize>| Token::usize_unsuffixed(value.expect("it is listed"));
        let mut tokens = vec![
            number(Some(FORMAT)),
            number(Some(definition.limit as usize)),
            number(Some(is_constant.into())),
        ];
        for (step, _) in &definition.steps {
            tokens.extend_from_slice(&match step {
                Step::Literal(Literal { text, syntax, mode }) => [
                    Token::string(text),
                    number(SYNTAXES.iter().position(|listed| listed == syntax)),
                    number(MODES.iter().position(|(_, listed)| listed == mode)),
                ],
                Step::Apply(operator, left, right) => [
                    number(OPERATORS.iter().position(|listed| listed == operator)),
                    number(Some(*left)),
                    number(Some(*right)),
                ],
            });
        }
        quote!(#(#tokens)*)
    }

    pub(crate) fn decode(mut tokens: Tokens) -> Result<Option<(Definition, bool)>> {
        fn number(tokens: &mut Tokens, below: usize) -> Result<usize> {
            let value = tokens.next().and_then(|tree| tree.to_string().parse().ok());
            value.filter(|&value| value < below).ok_or_else(Error::reported)
        }
        if tokens.is_empty() {
            return Ok(None);
        }
        let (format, limit) =
            (number(&mut tokens, usize::MAX)?, number(&mut tokens, usize::MAX)? as u32);
        let (mut builder, is_constant) = (Builder::new(limit), number(&mut tokens, 2)? == 1);
        while format == FORMAT && !tokens.is_empty() {
            if let Ok(operator) = number(&mut tokens.clone(), OPERATORS.len()) {
                let known = builder.definition.steps.len();
                tokens.next();
                builder.apply(
                    OPERATORS[operator],
                    number(&mut tokens, known)?,
                    number(&mut tokens, known)?,
                );
                continue;
            }
            let text = string(&mut tokens, "a pattern")?;
            let syntax = SYNTAXES[number(&mut tokens, SYNTAXES.len())?];
            let (_, mode) = MODES[number(&mut tokens, MODES.len())?];
            let language =
                Language::parse_with(&text, syntax, Options::new().mode(mode).limit(limit));
            builder.literal(
                Literal { text: text.into(), syntax, mode },
                language.map_err(|_| Error::reported())?,
            );
        }
        let definition = builder.finish();
        if definition.steps.is_empty() {
            Err(Error::reported())
        } else {
            Ok(Some((definition, is_constant)))
        }
    }
}

pub(super) struct Builder {
    definition: Definition,
    numbers: HashMap<Step, usize>,
}

impl Builder {
    pub(super) fn new(limit: u32) -> Builder {
        Builder { definition: Definition { steps: Vec::new(), limit }, numbers: HashMap::new() }
    }

    fn add(&mut self, step: Step, language: Language) -> usize {
        let steps = &mut self.definition.steps;
        *self.numbers.entry(step.clone()).or_insert_with(|| {
            steps.push((step, language));
            steps.len() - 1
        })
    }

    pub(super) fn literal(&mut self, literal: Literal, language: Language) -> usize {
        self.add(Step::Literal(literal), language)
    }

    fn apply(&mut self, operator: Operator, left: usize, right: usize) -> usize {
        let (a, b) = (&self.definition.steps[left].1, &self.definition.steps[right].1);
        let language = match operator {
            Operator::Union => a.union(b),
            Operator::Intersection => a.intersection(b),
            Operator::Difference => a.difference(b),
            Operator::Concat => a.concat(b),
            Operator::Complement => a.complement(),
        };
        self.add(Step::Apply(operator, left, right), language)
    }

    /// Applies `operator` to what it takes from the end of `operands`.
    pub(super) fn apply_to_last(&mut self, operator: Operator, operands: &mut Vec<usize>) -> usize {
        let mut pop = || operands.pop().expect("operands come first");
        let right = pop();
        self.apply(operator, if operator == Operator::Complement { right } else { pop() }, right)
    }

    /// Adds the steps of `other`, and returns the number of its last.
    pub(super) fn include(&mut self, other: &Definition) -> usize {
        self.definition.limit = self.definition.limit.max(other.limit);
        let mut numbers = Vec::with_capacity(other.steps.len());
        for (step, language) in &other.steps {
            numbers.push(match *step {
                Step::Literal(_) => self.add(step.clone(), language.clone()),
                Step::Apply(operator, left, right) => {
                    self.apply(operator, numbers[left], numbers[right])
                }
            });
        }
        numbers[numbers.len() - 1]
    }

    pub(super) fn finish(self) -> Definition {
        self.definition
    }
}
