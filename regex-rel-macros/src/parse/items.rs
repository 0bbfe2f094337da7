//! The items of `patterns!` and `validated!`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::attributes::{Attributes, Owner, Visibility};
use super::{Options, Path, Source, Tokens};
use crate::diagnostic::{Error, Place, Result};

/// Which macro a block belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Family {
    Patterns,
    Validated,
}

#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Const,
    Pattern,
    Struct,
}

/// An item that gives a pattern a name.
pub(crate) struct Item {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) kind: Kind,
    pub(crate) name: Ident,
    /// An item with a bad pattern is still defined, so that its uses draw no errors of their own.
    pub(crate) pattern: Result<(Source, Options)>,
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
    pub(crate) fn parse(mut tokens: Tokens, family: Family) -> Block {
        let mut block = Block::default();
        while !tokens.is_empty() {
            let entry = tokens.until(';');
            if let Err(error) = block.read(entry, family) {
                block.errors.push(error);
            }
        }
        block
    }

    fn read(&mut self, mut entry: Tokens, family: Family) -> Result<()> {
        let (tokens, is_validated) = (entry.to_stream(), family == Family::Validated);
        let mut attributes = Attributes::parse(
            &mut entry,
            if is_validated { Owner::Validated } else { Owner::Other },
        )?;
        let start = entry.span();
        if is_validated && entry.eat_keyword("impl") {
            if let Some(setting) = attributes.settings.first() {
                return Err(Error::new(setting.place(), "`#[validated]` belongs on a struct"));
            }
            let (source, target) = conversion_paths(entry.until(','))?;
            let (options, place) = (Options::parse(entry, false)?, Place(start, target.place.1));
            self.conversions.push(Conversion {
                attributes,
                source,
                target,
                options,
                place,
                tokens,
            });
            return Ok(());
        }

        let visibility = Visibility::parse(&mut entry);
        let serde = wants_serde(&attributes.settings);
        if let Ok(true) = serde {
            attributes.serde = Some(quote!(all()));
        }
        let kind = match family {
            Family::Patterns if entry.eat_keyword("const") => Kind::Const,
            Family::Patterns if entry.eat_keyword("pattern") => Kind::Pattern,
            Family::Patterns => return Err(entry.expected("`const` or `pattern`")),
            Family::Validated if entry.eat_keyword("struct") => Kind::Struct,
            Family::Validated => return Err(entry.expected("`struct` or `impl From`")),
        };
        let name = entry.ident("a name")?;
        let pattern =
            serde.and_then(|_| equals(&mut entry)).and_then(|()| Options::after_source(entry));
        self.items.push(Item { attributes, visibility, kind, name, pattern, tokens });
        Ok(())
    }
}

impl Item {
    pub(crate) fn names(&self) -> Vec<&Path> {
        self.pattern.as_ref().map_or(Vec::new(), |(source, _)| source.names())
    }
}

fn equals(tokens: &mut Tokens) -> Result<()> {
    let help = tokens
        .clone()
        .eat(":")
        .then(|| "help: leave the type out; it follows from the keyword".to_owned());
    tokens.expect("=").map_err(|error| error.line_if(help))
}

fn conversion_paths(mut tokens: Tokens) -> Result<(Path, Path)> {
    const TYPE: &str = "a type from `validated!`";
    if !(tokens.eat_keyword("From") && tokens.eat("<")) {
        return Err(tokens.expected("`From<`"));
    }
    let source = Path::parse(&mut tokens, TYPE)?;
    if !(tokens.eat(">") && tokens.eat_keyword("for")) {
        return Err(tokens.expected("`> for`"));
    }
    let target = Path::parse(&mut tokens, TYPE)?;
    if source.text == target.text && !source.text.starts_with('$') {
        return Err(Error::new(target.place, "every type already converts to itself"));
    }
    tokens.finish("`;`").map(|()| (source, target))
}

fn wants_serde(settings: &[Tokens]) -> Result<bool> {
    for mut setting in settings.iter().cloned() {
        if !setting.eat_keyword("serde") {
            return Err(setting.expected("`serde`; other options follow the pattern"));
        }
        setting.eat(",");
        setting.finish("`)`")?;
    }
    Ok(!settings.is_empty())
}
