//! A pattern as it stands in a call: literals and names, and operators over them.

use regex_rel_runtime::__private::{SYNTAXES, Version};
use regex_rel_runtime::Syntax;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitInt, Result, Token, parenthesized, token};

use super::expect::{close, eat, end, expect, expected};
use super::options::{Options, eat_syntax, version};
use super::path::Path;
use super::text::Text;
use crate::diagnostic::{Place, list};

/// A pattern and the options after it.
pub(crate) struct Pattern {
    pub(crate) source: Source,
    pub(crate) options: Options,
}

impl Parse for Pattern {
    fn parse(input: ParseStream) -> Result<Pattern> {
        Ok(Pattern { source: input.parse()?, options: input.parse()? })
    }
}

pub(crate) struct Source {
    /// In postfix order.
    pub(crate) nodes: Vec<Node>,
    pub(crate) place: Place,
}

pub(crate) enum Node {
    /// A bare name is read as one too, since it may be a text's. Only its scope can tell.
    Literal(Literal),
    Join(Operator),
    Complement,
    Repeat(Counts),
}

pub(crate) struct Literal {
    pub(crate) text: Text,
    /// The syntax whose name wraps the text.
    pub(crate) syntax: Option<Syntax>,
    /// The version of its engine, if that is named there too.
    pub(crate) version: Option<Version>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    Union,
    Intersection,
    Difference,
    Concat,
}

/// The binary operators, from the loosest to the tightest, as in Rust.
const PRECEDENCE: [&[(char, Operator)]; 3] = [
    &[('|', Operator::Union)],
    &[('&', Operator::Intersection)],
    &[('+', Operator::Concat), ('-', Operator::Difference)],
];

impl Parse for Source {
    fn parse(input: ParseStream) -> Result<Source> {
        let source = Source::read(input)?;
        end(input, AFTER_PATTERN).map(|()| source)
    }
}

/// What may follow an operand.
pub(super) const AFTER_PATTERN: &str =
    "`|`, `&`, `-`, `+`, or the `,` or `;` that ends the pattern";

fn binary(input: ParseStream, level: usize, nodes: &mut Vec<Node>) -> Result<()> {
    let Some(operators) = PRECEDENCE.get(level) else { return operand(input, nodes) };
    binary(input, level + 1, nodes)?;
    while let Some((next, _)) = input.cursor().punct()
        && let Some(&(_, operator)) = operators.iter().find(|(c, _)| *c == next.as_char())
    {
        input.parse::<proc_macro2::Punct>()?;
        binary(input, level + 1, nodes)?;
        nodes.push(Node::Join(operator));
    }
    Ok(())
}

fn operand(input: ParseStream, nodes: &mut Vec<Node>) -> Result<()> {
    let mut complements = 0;
    while eat::<Token![!]>(input) {
        complements += 1;
    }
    if input.peek(token::Paren) {
        let content;
        parenthesized!(content in input);
        nodes.append(&mut content.parse::<Source>()?.nodes);
        close(&content, "`)`")?;
    } else if input.peek(Ident::peek_any) && input.peek2(token::Paren) {
        function(input, nodes)?;
    } else if Text::is_next(input) {
        nodes.push(Node::Literal(Literal { text: input.parse()?, syntax: None, version: None }));
    } else {
        return Err(expected(input, "a pattern: a string literal, or a name from `patterns!`"));
    }
    for _ in 0..complements {
        nodes.push(Node::Complement);
    }
    Ok(())
}

/// `repeat(..)`, or a syntax around a text. Without parentheses, each of these words is a name.
fn function(input: ParseStream, nodes: &mut Vec<Node>) -> Result<()> {
    let (syntax, function) = (eat_syntax(&input.fork()), Ident::parse_any(input)?);
    let arguments;
    parenthesized!(arguments in input);
    if function == "repeat" {
        nodes.append(&mut arguments.parse::<Source>()?.nodes);
        expect::<Token![,]>(&arguments, "`,` and a range, as in `repeat(PATTERN, 1..=3)`")?;
        nodes.push(Node::Repeat(arguments.parse()?));
    } else if let Some(syntax) = syntax {
        let text = arguments.parse()?;
        end(&arguments, "`)`: a syntax wraps one literal")?;
        let version = version(&arguments, syntax)?;
        nodes.push(Node::Literal(Literal { text, syntax: Some(syntax), version }));
    } else {
        let message = format!("expected `repeat`, or a syntax: {}", list(&SYNTAXES, "or"));
        return Err(Error::new(function.span(), message));
    }
    eat::<Token![,]>(&arguments);
    close(&arguments, "`)`")
}

impl Source {
    /// Reads a pattern, whatever follows it.
    pub(super) fn read(input: ParseStream) -> Result<Source> {
        let (first, mut nodes) = (input.cursor().span(), Vec::new());
        binary(input, 0, &mut nodes)?;
        Ok(Source { nodes, place: Place(first, input.cursor().prev_span()) })
    }

    /// Every name, of a pattern or of a text.
    pub(crate) fn names(&self) -> Vec<&Path> {
        let mut names = Vec::new();
        self.literals().for_each(|literal| names.append(&mut literal.text.names()));
        names
    }

    pub(crate) fn literals(&self) -> impl Iterator<Item = &Literal> {
        self.nodes
            .iter()
            .filter_map(|node| if let Node::Literal(it) = node { Some(it) } else { None })
    }
}

/// The counts from `min` to `max`, both included. There is none if `max` is the smaller.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Counts {
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
}

impl Parse for Counts {
    fn parse(input: ParseStream) -> Result<Counts> {
        let min = if input.peek(Token![..]) { 0 } else { count(input)? };
        if eat::<Token![..=]>(input) {
            return Ok(Counts { min, max: Some(count(input)?) });
        }
        expect::<Token![..]>(input, &format!("the rest of a range, as in `{min}..={min}`"))?;
        if input.is_empty() || input.peek(Token![,]) {
            return Ok(Counts { min, max: None });
        }
        Ok(match count(input)?.checked_sub(1) {
            Some(max) => Counts { min, max: Some(max) },
            None => Counts { min: 1, max: Some(0) },
        })
    }
}

fn count(input: ParseStream) -> Result<u32> {
    let wrong = expected(input, "a count: a literal that fits a `u32`");
    let count = if input.peek(LitInt) {
        input.parse::<LitInt>()?.base10_parse().ok()
    } else {
        input.parse::<Path>().is_ok_and(|path| path.text == "u32::MAX").then_some(u32::MAX)
    };
    count.ok_or(wrong)
}
