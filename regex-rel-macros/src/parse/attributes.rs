//! The attributes and the visibility in front of an item.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::Tokens;
use crate::diagnostic::{Error, Result};

#[derive(Default)]
pub(crate) struct Attributes {
    pub(crate) docs: TokenStream,
    pub(crate) cfgs: TokenStream,
    /// Where the first `#[cfg]` is.
    pub(crate) cfg_span: Option<Span>,
    pub(crate) others: TokenStream,
    /// The arguments of each attribute that is addressed to the macro.
    pub(super) settings: Vec<Tokens>,
}

impl Attributes {
    /// Reads attributes, taking those named `own` as settings.
    pub(super) fn parse(tokens: &mut Tokens, own: Option<&str>) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while let [pound, brackets, ..] = tokens.clone().rest()
            && tokens.eat("#")
        {
            let mut inside = tokens.group(Delimiter::Bracket, "`[`")?;
            let attribute = quote!(#pound #brackets);
            if own.is_some_and(|own| inside.eat_keyword(own)) {
                attributes.settings.push(inside.group(Delimiter::Parenthesis, "`(`")?);
            } else if inside.eat_keyword("cfg") {
                attributes.cfg_span.get_or_insert(brackets.span());
                attributes.cfgs.extend(attribute);
            } else if inside.eat_keyword("doc") {
                attributes.docs.extend(attribute);
            } else if inside.eat_keyword("cfg_attr") && hides(inside.to_stream(), own) {
                let message = "this `#[cfg_attr]` would change what is proved, and a macro cannot evaluate it";
                let help = "help: write the item twice, each under a `#[cfg]`";
                return Err(Error::new(brackets.span(), message).line(help));
            } else {
                attributes.others.extend(attribute);
            }
        }
        Ok(attributes)
    }
}

/// Whether `stream` holds a `cfg(..)`, or an attribute named `own`.
fn hides(stream: TokenStream, own: Option<&str>) -> bool {
    let trees: Vec<_> = stream.into_iter().collect();
    trees.iter().enumerate().any(|(at, tree)| {
        let TokenTree::Group(arguments) = tree else { return false };
        match at.checked_sub(1).map(|before| trees[before].to_string()).as_deref() {
            None | Some("cfg_attr") => hides(arguments.stream(), own),
            name => name == Some("cfg") || name == own,
        }
    })
}

/// The attributes that carry over to an item whose `#[cfg]`s hold.
impl ToTokens for Attributes {
    fn to_tokens(&self, into: &mut TokenStream) {
        self.docs.to_tokens(into);
        self.others.to_tokens(into);
    }
}

#[derive(Default)]
pub(crate) struct Visibility {
    tokens: TokenStream,
    /// It is a plain `pub`, so other crates may see the item.
    pub(crate) is_public: bool,
}

impl Visibility {
    pub(super) fn parse(tokens: &mut Tokens) -> Visibility {
        let start = tokens.clone();
        if !tokens.eat_keyword("pub") {
            return Visibility::default();
        }
        let is_public = tokens.eat_group(Delimiter::Parenthesis).is_none();
        Visibility { tokens: tokens.since(&start), is_public }
    }
}

impl ToTokens for Visibility {
    fn to_tokens(&self, into: &mut TokenStream) {
        self.tokens.to_tokens(into);
    }
}
