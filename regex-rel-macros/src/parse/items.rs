//! The items of `patterns!` and `validated!`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Error, Result, Token};

use super::attributes::{Attributes, Owner, Setting, Visibility};
use super::expect::{eat, eat_word, end, expect, expected, name, until, with_help};
use super::options::Options;
use super::path::Path;
use super::regex::Regex;
use super::source::{Literal, Node, Pattern, Source};
use super::text::{JOIN_TEXTS, Text};
use crate::diagnostic::Place;

/// Which macro a block belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Family {
    Patterns,
    Validated,
}

pub(crate) enum Kind {
    Const,
    Pattern,
    Regex,
    /// Its pattern is one bare literal.
    Text,
    Struct(Extras),
}

/// What `#[validated(..)]` asks for.
#[derive(Default)]
pub(crate) struct Extras {
    /// The `#[cfg]` conditions, any of which gives the type serde's traits.
    pub(crate) serde: Vec<TokenStream>,
    /// The same for acting as a `str`.
    pub(crate) str: Vec<TokenStream>,
    pub(crate) message: Option<Text>,
}

/// An item that gives a pattern a name.
pub(crate) struct Item {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) kind: Kind,
    pub(crate) name: Ident,
    /// An item with a bad pattern is still defined, so that its uses draw no errors of their own.
    pub(crate) pattern: Result<Pattern>,
    pub(crate) tokens: TokenStream,
}

/// `impl From<source> for target`.
pub(crate) struct Conversion {
    pub(crate) attributes: Attributes,
    pub(crate) source: Path,
    pub(crate) target: Path,
    pub(crate) options: Options,
    pub(crate) place: Place,
    pub(crate) tokens: TokenStream,
}

#[derive(Default)]
pub(crate) struct Block {
    pub(crate) items: Vec<Item>,
    pub(crate) conversions: Vec<Conversion>,
    /// What was too malformed to be either.
    pub(crate) errors: Vec<Error>,
}

impl Block {
    /// Reads each entry from a fork, so that a mistake costs only its own.
    pub(crate) fn read(input: ParseStream, family: Family) -> Block {
        let mut block = Block::default();
        while !input.is_empty() {
            let entry = input.fork();
            if let Err(error) = block.read_entry(&entry, until(input, ';'), family) {
                block.errors.push(error);
            }
        }
        block
    }

    fn read_entry(&mut self, input: ParseStream, tokens: TokenStream, of: Family) -> Result<()> {
        let owner = if of == Family::Validated { Owner::Validated } else { Owner::Other };
        let attributes = Attributes::read(input, owner)?;
        if of == Family::Validated && input.peek(Token![impl]) {
            self.conversions.push(Conversion::read(input, attributes, tokens)?);
            return Ok(());
        }

        let (visibility, mut extras) = (input.parse()?, Extras::default());
        let settled = attributes.settings.iter().try_for_each(|setting| extras.add(setting));
        let kind = match of {
            Family::Patterns if eat::<Token![const]>(input) => Kind::Const,
            Family::Patterns if eat_word(input, "pattern") => Kind::Pattern,
            Family::Patterns if eat_word(input, "regex") => Kind::Regex,
            Family::Patterns if eat_word(input, "text") => Kind::Text,
            Family::Patterns => {
                return Err(expected(input, "`const`, `pattern`, `regex` or `text`"));
            }
            Family::Validated if eat::<Token![struct]>(input) => Kind::Struct(extras),
            Family::Validated => return Err(expected(input, "`struct` or `impl From`")),
        };
        let name = name(input, "a name")?;
        let pattern = settled.and_then(|()| equals(input)).and_then(|()| match kind {
            Kind::Regex => input.parse().map(|Regex(pattern)| pattern),
            Kind::Text => lone_text(input),
            _ => input.parse(),
        });
        self.items.push(Item { attributes, visibility, kind, name, pattern, tokens });
        Ok(())
    }
}

impl Item {
    pub(crate) fn names(&self) -> Vec<&Path> {
        let mut names = self.pattern.as_ref().map_or(Vec::new(), |pattern| pattern.source.names());
        if let Kind::Struct(Extras { message: Some(message), .. }) = &self.kind {
            names.append(&mut message.names());
        }
        names
    }
}

fn lone_text(input: ParseStream) -> Result<Pattern> {
    let text: Text = input.parse()?;
    if input.peek(Token![,]) {
        return Err(input.error("a text has no options: give them where it is used"));
    }
    end(input, "`;`").map_err(|error| with_help(&error, JOIN_TEXTS))?;
    let (place, nodes) =
        (text.place, vec![Node::Literal(Literal { text, syntax: None, version: None })]);
    Ok(Pattern { source: Source { nodes, place }, options: Options::default() })
}

fn equals(input: ParseStream) -> Result<()> {
    expect::<Token![=]>(input, "`=`").map_err(|error| match input.peek(Token![:]) {
        true => with_help(
            &error,
            "leave the type out; it follows from the keyword, and `text` makes a `&str`",
        ),
        false => error,
    })
}

impl Conversion {
    fn read(input: ParseStream, attributes: Attributes, tokens: TokenStream) -> Result<Conversion> {
        const TYPE: &str = "a type from `validated!`";
        if let Some(setting) = attributes.settings.first() {
            return Err(Error::new(setting.arguments.span(), "`#[validated]` belongs on a struct"));
        }
        let first = input.parse::<Token![impl]>()?.span;
        if !(eat_word(input, "From") && eat::<Token![<]>(input)) {
            return Err(expected(input, "`From<`"));
        }
        let source = Path::read(input, TYPE)?;
        if !(eat::<Token![>]>(input) && eat::<Token![for]>(input)) {
            return Err(expected(input, "`> for`"));
        }
        let start = input.cursor();
        let target = Path::read(input, TYPE)?;
        if source.text == target.text && !source.text.starts_with('$') {
            let message = "every type already converts to itself";
            return Err(Error::new_range(start..input.cursor(), message));
        }
        end(input, "`;`")?;
        let (options, place): (Options, _) = (input.parse()?, Place(first, target.place.1));
        Ok(Conversion { attributes, source, target, options, place, tokens })
    }
}

impl Extras {
    fn add(&mut self, setting: &Setting) -> Result<()> {
        let condition = || setting.condition.clone().unwrap_or_else(|| quote!(all()));
        setting.each(&mut |input| {
            let span = input.span();
            if eat_word(input, "serde") {
                self.serde.push(condition());
            } else if eat_word(input, "str") {
                self.str.push(condition());
            } else if !eat_word(input, "message") {
                let what = "`serde`, `str` or `message`; other options follow the pattern";
                return Err(expected(input, what));
            } else if setting.condition.is_some() {
                return Err(Error::new(span, "`message` cannot stand in a `#[cfg_attr]`"));
            } else {
                expect::<Token![=]>(input, "`=`")?;
                if self.message.replace(input.parse()?).is_some() {
                    return Err(Error::new(span, "`message` is given twice"));
                }
            }
            Ok(())
        })
    }
}
