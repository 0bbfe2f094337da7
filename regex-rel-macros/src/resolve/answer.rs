//! A definition as the tokens that its name's macro answers with.
//!
//! The format comes first. For a text, only its literal follows. A pattern has its limit and the
//! kind of its constant, then each step as a text with its syntax, version and mode, or as a sign with
//! numbers. A definition that has an error is empty.

use std::rc::Rc;

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use regex_rel_runtime::__private::{SYNTAXES, Version};
use syn::parse::{Parse, ParseStream};
use syn::{LitInt, LitStr, Result, Token};

use super::definition::{Builder, Definition, Operation, Step};
use super::reading::Reading;
use crate::parse::{Counts, MODES, Operator, eat};

/// Changes whenever the encoding or its meaning does, as two versions may meet in one build.
const FORMAT: u32 = 3;

const OPERATORS: [Operator; 4] =
    [Operator::Union, Operator::Intersection, Operator::Difference, Operator::Concat];

const CONSTANTS: [Option<Constant>; 3] = [None, Some(Constant::Matcher), Some(Constant::Regex)];

/// The type of the constant that has the same name as a pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Constant {
    Matcher,
    Regex,
}

/// What a name stands for.
#[derive(Clone)]
pub(crate) enum Answer {
    Pattern(Definition, Option<Constant>),
    Text(Rc<str>),
}

impl ToTokens for Answer {
    fn to_tokens(&self, into: &mut TokenStream) {
        fn index<T: PartialEq>(list: &[T], item: T) -> usize {
            list.iter().position(|listed| *listed == item).expect("it is listed")
        }
        let (definition, constant) = match self {
            Answer::Pattern(definition, constant) => (definition, *constant),
            Answer::Text(text) => {
                let text = &**text;
                return into.extend(quote!(#FORMAT #text));
            }
        };
        let (limit, constant) = (definition.limit, index(&CONSTANTS, constant));
        into.extend(quote!(#FORMAT #limit #constant));
        for (step, _) in &definition.steps {
            into.extend(match *step {
                Step::Literal(Reading { ref text, syntax, version, mode }) => {
                    let (text, syntax) = (Literal::string(text), index(&SYNTAXES, syntax));
                    let mode = index(&MODES, mode);
                    let version = version.map(|Version { major, minor }| quote!(@ #major #minor));
                    quote!(#text #syntax #version #mode)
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
        let version = || Result::Ok(Version { major: number()?, minor: number()? });
        let below = |end| Some(number()? as usize).filter(|&index| index < end).ok_or_else(wrong);
        if number()? != FORMAT {
            return Err(wrong());
        } else if input.peek(LitStr) {
            return Ok(Answer::Text(input.parse::<LitStr>()?.value().into()));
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
                    version: eat::<Token![@]>(input).then(version).transpose()?,
                    mode: MODES[below(MODES.len())?],
                };
                let language = reading.language(limit).map_err(|_| wrong())?;
                builder.literal(reading, language);
            }
        }
        Ok(Answer::Pattern(builder.definition, constant))
    }
}
