//! A definition as the tokens that its name's macro answers with.
//!
//! The format, the limit and the kind of constant come first. Each step follows as a text with its
//! syntax and mode, or as a sign with numbers. A definition that has an error is empty.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use regex_rel_runtime::__private::SYNTAXES;
use syn::parse::{Parse, ParseStream};
use syn::{LitInt, LitStr, Result, Token};

use super::definition::{Builder, Definition, Operation, Step};
use super::literal::Reading;
use crate::parse::{Counts, MODES, Operator, eat};

/// Changes whenever the encoding or its meaning does, as two versions may meet in one build.
const FORMAT: u32 = 2;

const OPERATORS: [Operator; 4] =
    [Operator::Union, Operator::Intersection, Operator::Difference, Operator::Concat];

const CONSTANTS: [Option<Constant>; 3] = [None, Some(Constant::Matcher), Some(Constant::Regex)];

/// The type of the constant that has the same name as a pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Constant {
    Matcher,
    Regex,
}

pub(crate) struct Answer {
    pub(crate) definition: Definition,
    pub(crate) constant: Option<Constant>,
}

impl ToTokens for Answer {
    fn to_tokens(&self, into: &mut TokenStream) {
        fn index<T: PartialEq>(list: &[T], item: T) -> usize {
            list.iter().position(|listed| *listed == item).expect("it is listed")
        }
        let (limit, constant) = (self.definition.limit, index(&CONSTANTS, self.constant));
        into.extend(quote!(#FORMAT #limit #constant));
        for (step, _) in &self.definition.steps {
            into.extend(match *step {
                Step::Literal(Reading { ref text, syntax, mode }) => {
                    let (text, syntax) = (Literal::string(text), index(&SYNTAXES, syntax));
                    let mode = index(&MODES, mode);
                    quote!(#text #syntax #mode)
                }
                Step::Operation(Operation::Join(operator, left, right)) => {
                    let operator = index(&OPERATORS, operator);
                    quote!(+ #operator #left #right)
                }
                Step::Operation(Operation::Complement(operand)) => quote!(! #operand),
                Step::Operation(Operation::Repeat(operand, Counts { min, max })) => {
                    quote!(* #operand #min #max)
                }
            });
        }
    }
}

impl Parse for Answer {
    fn parse(input: ParseStream) -> Result<Answer> {
        let wrong = || input.error("not a definition of this format");
        let number = || input.parse::<LitInt>()?.base10_parse::<u32>();
        let below = |end| Some(number()? as usize).filter(|&index| index < end).ok_or_else(wrong);
        if number()? != FORMAT {
            return Err(wrong());
        }
        let (limit, constant) = (number()?, CONSTANTS[below(CONSTANTS.len())?]);
        let mut builder = Builder::new(limit);
        while builder.definition.steps.is_empty() || !input.is_empty() {
            let known = builder.definition.steps.len();
            if eat::<Token![+]>(input) {
                let operator = OPERATORS[below(OPERATORS.len())?];
                builder.apply(Operation::Join(operator, below(known)?, below(known)?));
            } else if eat::<Token![!]>(input) {
                builder.apply(Operation::Complement(below(known)?));
            } else if eat::<Token![*]>(input) {
                let (operand, min) = (below(known)?, number()?);
                let max = input.peek(LitInt).then(number).transpose()?;
                builder.apply(Operation::Repeat(operand, Counts { min, max }));
            } else {
                let reading = Reading {
                    text: input.parse::<LitStr>()?.value().into(),
                    syntax: SYNTAXES[below(SYNTAXES.len())?],
                    mode: MODES[below(MODES.len())?],
                };
                let language = reading.language(limit).map_err(|_| wrong())?;
                builder.literal(reading, language);
            }
        }
        Ok(Answer { definition: builder.definition, constant })
    }
}
