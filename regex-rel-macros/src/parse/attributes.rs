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
    /// The condition under which a validated type has serde's traits.
    pub(crate) serde: Option<TokenStream>,
    /// The arguments of each attribute that is addressed to the macro.
    pub(super) settings: Vec<Tokens>,
}

/// The item that attributes stand on, where that matters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    Rules,
    Validated,
    Other,
}

impl Owner {
    /// The name of the attribute that is addressed to the macro.
    fn setting(self) -> Option<&'static str> {
        match self {
            Owner::Rules => Some("rules"),
            Owner::Validated => Some("validated"),
            Owner::Other => None,
        }
    }

    /// The list of a `#[derive]`, less the traits that the item has anyway.
    fn still_to_derive(self, mut list: Tokens) -> TokenStream {
        let supplied: &[&str] = match self {
            Owner::Rules => &["Debug", "Clone", "Copy", "PartialEq", "Eq", "Hash"],
            Owner::Validated => &["Debug", "Clone", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"],
            Owner::Other => &[],
        };
        let mut kept = TokenStream::new();
        while !list.is_empty() {
            let path = list.until(',').to_stream();
            if !supplied.contains(&&*path.to_string()) {
                kept.extend(quote!(#path,));
            }
        }
        kept
    }
}

impl Attributes {
    pub(super) fn parse(tokens: &mut Tokens, owner: Owner) -> Result<Attributes> {
        let (mut attributes, own) = (Attributes::default(), owner.setting());
        while let [pound, brackets, ..] = tokens.clone().rest()
            && tokens.eat("#")
        {
            let mut inside = tokens.group(Delimiter::Bracket, "`[`")?;
            let (attribute, name) =
                (quote!(#pound #brackets), inside.next().map(|name| name.to_string()));
            match (name.as_deref(), inside.eat_group(Delimiter::Parenthesis)) {
                (Some("doc"), _) => attributes.docs.extend(attribute),
                (Some("cfg"), _) => {
                    attributes.cfg_span.get_or_insert(brackets.span());
                    attributes.cfgs.extend(attribute);
                }
                (Some("derive"), Some(list)) => {
                    if owner == Owner::Validated {
                        refuse_unchecked_derives(&list)?;
                    }
                    let list = owner.still_to_derive(list);
                    attributes.others.extend(quote!(#[derive(#list)]));
                }
                (Some("cfg_attr"), Some(mut arguments)) if hides(arguments.to_stream(), own) => {
                    let condition = arguments.until(',').to_stream();
                    if arguments.to_stream().to_string().replace(' ', "") != "validated(serde)" {
                        let message = "this `#[cfg_attr]` would change what is proved, \
                                       and a macro cannot evaluate it";
                        let help = "help: write the item twice, each under a `#[cfg]`";
                        return Err(Error::new(brackets.span(), message).line(help));
                    }
                    attributes.serde = Some(condition);
                }
                (Some(name), arguments) if Some(name) == own => {
                    attributes.settings.push(arguments.ok_or_else(|| inside.expected("`(`"))?);
                }
                _ => attributes.others.extend(attribute),
            }
        }
        Ok(attributes)
    }
}

fn refuse_unchecked_derives(list: &Tokens) -> Result<()> {
    for tree in list.rest() {
        let message = match &*tree.to_string() {
            "Serialize" | "Deserialize" => {
                "write `#[validated(serde)]` instead, which checks as it reads"
            }
            "Default" => "a derived `Default` would skip the check; implement it with `parse`",
            _ => continue,
        };
        return Err(Error::new(tree.span(), message));
    }
    Ok(())
}

/// Whether `stream` holds a `cfg(..)`, or an attribute named `own`.
fn hides(stream: TokenStream, own: Option<&str>) -> bool {
    let trees: Vec<_> = stream.into_iter().collect();
    trees.iter().enumerate().any(|(at, tree)| {
        let TokenTree::Group(arguments) = tree else { return false };
        match at.checked_sub(1).map(|before| trees[before].to_string()).as_deref() {
            Some("cfg_attr") => hides(arguments.stream(), own),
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
