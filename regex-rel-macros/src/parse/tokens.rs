//! A cursor over one level of tokens.

use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use crate::diagnostic::{Error, Place, Result};

/// How deep brackets may nest in a call. Everything that recurses over tokens relies on it.
const DEEPEST: usize = 128;

#[derive(Clone)]
pub(crate) struct Tokens {
    trees: Rc<[TokenTree]>,
    at: usize,
    end: usize,
    /// Where to point if something is missing at the end.
    end_span: Span,
}

impl Tokens {
    fn new(stream: TokenStream, end_span: Span) -> Tokens {
        let trees: Rc<[TokenTree]> = stream.into_iter().collect();
        Tokens { at: 0, end: trees.len(), trees, end_span }
    }

    /// The tokens of `stream`, without the invisible groups that `macro_rules!` puts around its
    /// fragments. One that holds an operator becomes parentheses, which keeps its precedence.
    pub(crate) fn normalised(stream: TokenStream) -> Result<Tokens> {
        fn normalise(stream: TokenStream, depth: usize, into: &mut Vec<TokenTree>) -> Result<()> {
            for tree in stream {
                let TokenTree::Group(group) = tree else {
                    into.push(tree);
                    continue;
                };
                if depth == DEEPEST {
                    let message = format!("brackets are over the fixed nesting limit of {DEEPEST}");
                    return Err(Error::new(group.span(), message));
                }
                let mut inner = Vec::new();
                normalise(group.stream(), depth + 1, &mut inner)?;
                let is_operator = |tree: &TokenTree| "|&-+".chars().any(|c| is_punct(tree, c));
                let delimiter = match group.delimiter() {
                    Delimiter::None if inner.iter().skip(1).any(is_operator) => {
                        Delimiter::Parenthesis
                    }
                    Delimiter::None => {
                        into.extend(inner);
                        continue;
                    }
                    visible => visible,
                };
                let mut rebuilt = Group::new(delimiter, inner.into_iter().collect());
                rebuilt.set_span(group.span());
                into.push(rebuilt.into());
            }
            Ok(())
        }
        let mut trees = Vec::new();
        normalise(stream, 0, &mut trees)?;
        Ok(Tokens::new(trees.into_iter().collect(), Span::call_site()))
    }

    pub(crate) fn rest(&self) -> &[TokenTree] {
        &self.trees[self.at..self.end]
    }

    pub(crate) fn to_stream(&self) -> TokenStream {
        self.rest().iter().cloned().collect()
    }

    /// The tokens that have been read since the cursor was at `start`.
    pub(crate) fn since(&self, start: &Tokens) -> TokenStream {
        self.trees[start.at..self.at].iter().cloned().collect()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.at == self.end
    }

    pub(crate) fn next(&mut self) -> Option<TokenTree> {
        let tree = self.rest().first()?.clone();
        self.at += 1;
        Some(tree)
    }

    /// The span of the next token.
    pub(crate) fn span(&self) -> Span {
        self.rest().first().map_or_else(|| self.last_span(), TokenTree::span)
    }

    /// The span of the token that was read last.
    pub(crate) fn last_span(&self) -> Span {
        self.at.checked_sub(1).map_or(self.end_span, |last| self.trees[last].span())
    }

    /// All the tokens that are left.
    pub(crate) fn place(&self) -> Place {
        Place(self.span(), self.rest().last().map_or(self.span(), TokenTree::span))
    }

    pub(crate) fn expected(&self, what: &str) -> Error {
        let position = if self.is_empty() && self.at > 0 { "after this, " } else { "" };
        Error::new(self.span(), format!("{position}expected {what}"))
    }

    /// Reads the punctuation `symbol`, which may have several characters, if it comes next.
    pub(crate) fn eat(&mut self, symbol: &str) -> bool {
        let found = self.rest().len() >= symbol.len()
            && self.rest().iter().zip(symbol.chars()).all(|(tree, c)| is_punct(tree, c));
        self.at += if found { symbol.len() } else { 0 };
        found
    }

    pub(crate) fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    pub(crate) fn peek_ident(&self) -> Option<&Ident> {
        match self.rest().first() {
            Some(TokenTree::Ident(ident)) => Some(ident),
            _ => None,
        }
    }

    pub(crate) fn eat_keyword(&mut self, keyword: &str) -> bool {
        self.peek_ident().is_some_and(|ident| ident == keyword) && self.next().is_some()
    }

    pub(crate) fn ident(&mut self, what: &str) -> Result<Ident> {
        let ident = self.peek_ident().cloned().ok_or_else(|| self.expected(what))?;
        self.at += 1;
        Ok(ident)
    }

    pub(crate) fn eat_group(&mut self, delimiter: Delimiter) -> Option<Tokens> {
        let TokenTree::Group(group) = self.rest().first()? else { return None };
        let inside =
            (group.delimiter() == delimiter).then(|| Tokens::new(group.stream(), group.span()))?;
        self.at += 1;
        Some(inside)
    }

    pub(crate) fn group(&mut self, delimiter: Delimiter, what: &str) -> Result<Tokens> {
        self.eat_group(delimiter).ok_or_else(|| self.expected(what))
    }

    /// Reads the tokens up to the next `separator` or the end, and then the separator.
    pub(crate) fn until(&mut self, separator: char) -> Tokens {
        let len = self.rest().iter().take_while(|tree| !is_punct(tree, separator)).count();
        let part = Tokens { end: self.at + len, ..self.clone() };
        self.at = (part.end + 1).min(self.end);
        part
    }

    /// Checks that nothing is left, where `what` could have followed.
    pub(crate) fn finish(&self, what: &str) -> Result<()> {
        if self.is_empty() { Ok(()) } else { Err(self.expected(what)) }
    }
}

fn is_punct(tree: &TokenTree, c: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == c)
}
