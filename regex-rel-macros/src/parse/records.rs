//! The structs of `records!`.

use proc_macro2::{Ident, TokenStream, TokenTree};
use regex_rel_runtime::__private::Primitive;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Lifetime, Result, Token, braced, token};

use super::attributes::{Attributes, Owner, Visibility};
use super::expect::{eat, expect, expected, name, since};
use super::path::Path;
use super::regex::Regex;
use super::source::Pattern;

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
    pub(crate) written_type: TokenStream,
    /// Its type is an `Option` of the value.
    pub(crate) is_optional: bool,
    pub(crate) value: Result<Value>,
}

/// What a field makes of its group's text.
pub(crate) enum Value {
    /// `&str` or `String`.
    Text,
    Primitive(Primitive, String),
    /// Any other plain path is taken for a type from `validated!`.
    Validated(Path),
    /// A `Result`.
    Attempt,
}

impl Parse for Record {
    fn parse(input: ParseStream) -> Result<Record> {
        let (attributes, visibility) = (Attributes::read(input, Owner::Record)?, input.parse()?);
        expect::<Token![struct]>(input, "`struct`")?;
        let (name, mut lifetime) = (name(input, "the struct's name")?, TokenStream::new());
        if eat::<Token![<]>(input) {
            let start = input.cursor();
            expect::<Lifetime>(input, "a lifetime, the only parameter that a record can have")?;
            lifetime = since(start, input);
            expect::<Token![>]>(input, "`>`: a record has one lifetime, that of the haystack")?;
        }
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
        let (whole, inner) = (input.fork(), input.fork());
        let written_type = skip_type(input)?;
        let is_optional = generic(&inner).is_some_and(|name| name == "Option");
        let value = if is_optional { inner } else { whole }.parse();
        Ok(Field { attributes, visibility, name, written_type, is_optional, value })
    }
}

/// The tokens of a type. The comma after it is read too.
fn skip_type(input: ParseStream) -> Result<TokenStream> {
    let (start, mut depth) = (input.cursor(), 0);
    while !input.is_empty() && (depth > 0 || !input.peek(Token![,])) {
        if eat::<Token![<]>(input) {
            depth += 1;
        } else if eat::<Token![>]>(input) {
            depth -= 1;
        } else if !eat::<Token![->]>(input) {
            input.parse::<TokenTree>()?;
        }
    }
    let tokens = since(start, input);
    if tokens.is_empty() {
        return Err(expected(input, "a type"));
    }
    eat::<Token![,]>(input);
    Ok(tokens)
}

/// Reads a path and a `<`, and returns the path's last name.
fn generic(input: ParseStream) -> Option<String> {
    let path = input.parse::<Path>().ok().filter(|_| eat::<Token![<]>(input))?;
    Some(path.text.rsplit_once(':').map_or(&*path.text, |(_, last)| last).to_owned())
}

impl Parse for Value {
    fn parse(input: ParseStream) -> Result<Value> {
        let wrong = expected(
            input,
            "`&str`, `String`, a number, `bool`, `char`, a type from `validated!` or a `Result`, \
             or an `Option` of one\nhelp: for any `T: FromStr`, write `Result<T, T::Err>`",
        );
        if let Some(name) = generic(&input.fork()) {
            return if name == "Result" { Ok(Value::Attempt) } else { Err(wrong) };
        }
        let is_reference = eat::<Token![&]>(input);
        eat::<Lifetime>(input);
        let Ok(path) = input.parse::<Path>() else { return Err(wrong) };
        let primitive = path.in_standard_library("primitive::");
        match (is_reference, Primitive::named(primitive)) {
            (true, _) if primitive == "str" => Ok(Value::Text),
            (true, _) => Err(wrong),
            _ if path.in_standard_library("string::") == "String" => Ok(Value::Text),
            (_, Some(kind)) => Ok(Value::Primitive(kind, primitive.to_owned())),
            (_, None) => Ok(Value::Validated(path)),
        }
    }
}
