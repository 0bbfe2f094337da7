//! The structs of `records!`.

use proc_macro2::{Ident, TokenStream};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result, Token, braced, token};

use super::attributes::{Attributes, Owner, Visibility};
use super::expect::{eat, expect, expected, name};
use super::regex::Regex;
use super::source::Pattern;
use super::types::{FieldType, lifetime};

pub(crate) struct Record {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    /// That of the haystack, or no tokens.
    pub(crate) lifetime: TokenStream,
    pub(crate) fields: Vec<Field>,
    pub(crate) regex: Result<Pattern>,
}

pub(crate) struct Field {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) ty: FieldType,
}

impl Parse for Record {
    fn parse(input: ParseStream) -> Result<Record> {
        let (attributes, visibility) = (Attributes::read(input, Owner::Record)?, input.parse()?);
        expect::<Token![struct]>(input, "`struct`")?;
        let name = name(input, "the struct's name")?;
        let lifetime = lifetime(input, "a record", "haystack")?;
        if !input.peek(token::Brace) {
            return Err(expected(input, "fields in braces, each named for a group"));
        }
        let body;
        braced!(body in input);
        let mut fields = Vec::new();
        while !body.is_empty() {
            fields.push(body.parse()?);
        }
        let regex = match &attributes.settings[..] {
            [setting] => Regex::parse.parse2(setting.arguments.stream()).map(|regex| regex.0),
            [] => Err(Error::new(name.span(), "expected `#[record(\"REGEX\")]` on this struct")),
            [_, second, ..] => Err(Error::new(second.arguments.span(), "a record has one regex")),
        };
        Ok(Record { attributes, visibility, name, lifetime, fields, regex })
    }
}

impl Parse for Field {
    fn parse(input: ParseStream) -> Result<Field> {
        let (attributes, visibility) = (Attributes::read(input, Owner::Other)?, input.parse()?);
        let name = name(input, "the name of a field")?;
        expect::<Token![:]>(input, "`:`")?;
        let ty = input.parse()?;
        eat::<Token![,]>(input);
        Ok(Field { attributes, visibility, name, ty })
    }
}
