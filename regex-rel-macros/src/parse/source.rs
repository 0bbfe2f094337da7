//! A pattern as it stands in a call: literals and names, and operators over them.

use proc_macro2::{Delimiter, TokenStream};
use quote::ToTokens;

use super::{Text, Tokens};
use crate::diagnostic::{Place, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    Union,
    Intersection,
    Difference,
    Concat,
    Complement,
}

/// The binary operators, from the loosest to the tightest, as in Rust.
const PRECEDENCE: [&[(&str, Operator)]; 3] = [
    &[("|", Operator::Union)],
    &[("&", Operator::Intersection)],
    &[("+", Operator::Concat), ("-", Operator::Difference)],
];

/// The path of a name.
pub(crate) struct Path {
    /// The path without spaces or `r#`.
    pub(crate) text: String,
    pub(crate) place: Place,
    tokens: TokenStream,
}

impl Path {
    pub(super) fn parse(tokens: &mut Tokens, what: &str) -> Result<Path> {
        let start = tokens.clone();
        let mut text = String::from(if tokens.eat("::") { "::" } else { "" });
        loop {
            text += tokens.ident(what)?.to_string().trim_start_matches("r#");
            if !tokens.eat("::") {
                break;
            }
            text += "::";
        }
        let place = Place(start.span(), tokens.last_span());
        Ok(Path { text, place, tokens: tokens.since(&start) })
    }
}

impl ToTokens for Path {
    fn to_tokens(&self, into: &mut TokenStream) {
        self.tokens.to_tokens(into);
    }
}

pub(crate) enum Node {
    Literal(Text),
    Name(Path),
    Apply(Operator),
}

pub(crate) struct Source {
    /// In postfix order.
    pub(crate) nodes: Vec<Node>,
    pub(crate) place: Place,
}

impl Source {
    /// Reads all of `tokens`.
    pub(crate) fn parse(mut tokens: Tokens) -> Result<Source> {
        let mut source = Source { nodes: Vec::new(), place: tokens.place() };
        source.binary(&mut tokens, 0)?;
        tokens
            .finish("`|`, `&`, `-`, `+`, or the `,` or `;` that ends the pattern")
            .map(|()| source)
    }

    fn binary(&mut self, tokens: &mut Tokens, level: usize) -> Result<()> {
        let Some(operators) = PRECEDENCE.get(level) else { return self.operand(tokens) };
        self.binary(tokens, level + 1)?;
        while let Some(&(_, operator)) = operators.iter().find(|(symbol, _)| tokens.eat(symbol)) {
            self.binary(tokens, level + 1)?;
            self.nodes.push(Node::Apply(operator));
        }
        Ok(())
    }

    fn operand(&mut self, tokens: &mut Tokens) -> Result<()> {
        const WHAT: &str = "a pattern: a string literal, or a name from `patterns!`";
        let complements = std::iter::from_fn(|| tokens.eat("!").then_some(())).count();
        if let Some(inside) = tokens.eat_group(Delimiter::Parenthesis) {
            self.nodes.extend(Source::parse(inside)?.nodes);
        } else if tokens.peek_ident().is_some() || tokens.clone().eat("::") {
            let path = Path::parse(tokens, WHAT)?;
            let is_macro = tokens.eat("!");
            let node = if is_macro {
                Node::Literal(Text::macro_call(&path, tokens)?)
            } else {
                Node::Name(path)
            };
            self.nodes.push(node);
        } else {
            self.nodes.push(Node::Literal(Text::literal(tokens, WHAT)?));
        }
        self.nodes.extend((0..complements).map(|_| Node::Apply(Operator::Complement)));
        Ok(())
    }

    pub(crate) fn names(&self) -> Vec<&Path> {
        let mut names = Vec::new();
        for node in &self.nodes {
            if let Node::Name(path) = node {
                names.push(path);
            }
        }
        names
    }

    pub(crate) fn has_literal(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node, Node::Literal(_)))
    }
}
