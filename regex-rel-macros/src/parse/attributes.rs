//! The attributes and the visibility in front of an item.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result, Token, bracketed, parenthesized, token};

use super::expect::{close, comma, eat, eat_word, expected, group, since, until};

#[derive(Default)]
pub(crate) struct Attributes {
    pub(crate) docs: TokenStream,
    pub(crate) cfgs: TokenStream,
    /// Where the first `#[cfg]` is.
    pub(crate) cfg_span: Option<Span>,
    pub(crate) others: TokenStream,
    pub(super) settings: Vec<Setting>,
}

/// An attribute that is addressed to the macro.
pub(super) struct Setting {
    /// The condition of the `#[cfg_attr]` that it stands in.
    pub(super) condition: Option<TokenStream>,
    pub(super) arguments: Group,
}

/// The item that attributes stand on, where that matters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    Record,
    Rules,
    /// An enum of `rules!` that has a field, and so derives nothing by itself.
    Tokens,
    Validated,
    Other,
}

impl Owner {
    /// The name of the attribute that is addressed to the macro.
    fn setting(self) -> Option<&'static str> {
        match self {
            Owner::Record => Some("record"),
            Owner::Rules | Owner::Tokens => Some("rules"),
            Owner::Validated => Some("validated"),
            Owner::Other => None,
        }
    }

    /// The list of a `#[derive]`, less the traits that the item has anyway.
    fn still_to_derive(self, list: ParseStream) -> Result<TokenStream> {
        let supplied: &[&str] = match self {
            Owner::Rules => &["Debug", "Clone", "Copy", "PartialEq", "Eq", "Hash"],
            Owner::Validated => &["Debug", "Clone", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"],
            Owner::Record | Owner::Tokens | Owner::Other => &[],
        };
        let mut kept = TokenStream::new();
        while !list.is_empty() {
            let path = until(list, ',');
            if self == Owner::Validated {
                refuse_unchecked_derive(&path)?;
            }
            if !supplied.contains(&&*path.to_string()) {
                kept.extend(quote!(#path,));
            }
        }
        Ok(kept)
    }
}

impl Attributes {
    pub(super) fn read(input: ParseStream, owner: Owner) -> Result<Attributes> {
        let mut attributes = Attributes::default();
        while input.peek(Token![#]) {
            attributes.read_one(input, owner)?;
        }
        Ok(attributes)
    }

    fn read_one(&mut self, input: ParseStream, owner: Owner) -> Result<()> {
        let start = input.cursor();
        input.parse::<Token![#]>()?;
        if !input.peek(token::Bracket) {
            return Err(expected(input, "`[`"));
        }
        let content;
        let span = bracketed!(content in input).span.join();
        let attribute = since(start, input);
        match Ident::parse_any(&content).map_or(String::new(), |name| name.to_string()).as_str() {
            "doc" => self.docs.extend(attribute),
            "cfg" => {
                self.cfg_span.get_or_insert(span);
                self.cfgs.extend(attribute);
            }
            "derive" if content.peek(token::Paren) => {
                let list;
                parenthesized!(list in content);
                let list = owner.still_to_derive(&list)?;
                self.others.extend(quote!(#[derive(#list)]));
            }
            "cfg_attr" if hides(&attribute, owner.setting()) => {
                self.settings.push(conditional_setting(&content, owner).map_err(|_| {
                    let message = "this `#[cfg_attr]` would change what is proved, \
                                   and a macro cannot evaluate it\n\
                                   help: write the item twice, each under a `#[cfg]`";
                    Error::new(span, message)
                })?);
            }
            name if Some(name) == owner.setting() => {
                let arguments = group(&content, Delimiter::Parenthesis);
                let arguments = arguments.ok_or_else(|| expected(&content, "`(`"))?;
                self.settings.push(Setting { condition: None, arguments });
            }
            _ => self.others.extend(attribute),
        }
        content.parse::<TokenStream>().map(drop)
    }
}

/// `(condition, validated(..))`, the one setting that changes no proof.
fn conditional_setting(input: ParseStream, owner: Owner) -> Result<Setting> {
    let content;
    parenthesized!(content in input);
    let condition = Some(until(&content, ','));
    let is_own = owner == Owner::Validated && eat_word(&content, "validated");
    let arguments = group(&content, Delimiter::Parenthesis).filter(|_| is_own);
    let arguments = arguments.ok_or_else(|| expected(&content, "`validated(..)`"))?;
    eat::<Token![,]>(&content);
    close(&content, "`)`").map(|()| Setting { condition, arguments })
}

impl Setting {
    /// Calls `read` at the start of each argument.
    pub(super) fn each(&self, read: &mut dyn FnMut(ParseStream) -> Result<()>) -> Result<()> {
        let all = |input: ParseStream| {
            while !input.is_empty() {
                read(input)?;
                comma(input)?;
            }
            Ok(())
        };
        all.parse2(self.arguments.stream())
    }
}

fn refuse_unchecked_derive(path: &TokenStream) -> Result<()> {
    let Some(last) = path.clone().into_iter().last() else { return Ok(()) };
    let message = match &*last.to_string() {
        "Serialize" | "Deserialize" => {
            "write `#[validated(serde)]` instead, which checks as it reads"
        }
        "Default" => "a derived `Default` would skip the check; implement it with `checked!`",
        _ => return Ok(()),
    };
    Err(Error::new(last.span(), message))
}

/// Whether a `cfg_attr(..)` in `stream` holds a `cfg(..)`, or an attribute named `own`.
fn hides(stream: &TokenStream, own: Option<&str>) -> bool {
    let mut before = String::new();
    stream.clone().into_iter().any(|tree| {
        let TokenTree::Group(arguments) = tree else {
            before = tree.to_string();
            return false;
        };
        match &*before {
            "#" | "cfg_attr" => hides(&arguments.stream(), own),
            name => name == "cfg" || Some(name) == own,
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

pub(crate) struct Visibility {
    tokens: TokenStream,
    /// It is a plain `pub`, so other crates may see the item.
    pub(crate) is_public: bool,
}

impl Parse for Visibility {
    fn parse(input: ParseStream) -> Result<Visibility> {
        let start = input.cursor();
        let is_public = eat::<Token![pub]>(input) && group(input, Delimiter::Parenthesis).is_none();
        Ok(Visibility { tokens: since(start, input), is_public })
    }
}

impl ToTokens for Visibility {
    fn to_tokens(&self, into: &mut TokenStream) {
        self.tokens.to_tokens(into);
    }
}
