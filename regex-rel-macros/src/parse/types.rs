//! Types, as far as a macro can tell them from their spelling.

use proc_macro2::{TokenStream, TokenTree};
use regex_rel_runtime::__private::Primitive;
use syn::parse::{Parse, ParseStream};
use syn::{Lifetime, Result, Token};

use super::expect::{eat, expect, expected, since};
use super::path::Path;

/// The type of a field that is made from a matched text.
pub(crate) struct FieldType {
    pub(crate) written: TokenStream,
    /// It is an `Option` of the value.
    pub(crate) is_optional: bool,
    pub(crate) value: Result<Value>,
}

/// What a field makes of its text.
pub(crate) enum Value {
    /// `&str` or `String`.
    Text,
    Primitive(Primitive, String),
    /// Any other plain path is taken for a type from `validated!`.
    Validated(Path),
    /// A `Result`.
    Attempt,
}

impl Parse for FieldType {
    fn parse(input: ParseStream) -> Result<FieldType> {
        let (whole, inner, written) = (input.fork(), input.fork(), any_type(input)?);
        let is_optional = generic(&inner).is_some_and(|name| name == "Option");
        let value = if is_optional { inner } else { whole }.parse();
        Ok(FieldType { written, is_optional, value })
    }
}

impl FieldType {
    /// The name that has to be a type from `validated!`, if it has one.
    pub(crate) fn validated(&self) -> Option<&Path> {
        if let Ok(Value::Validated(path)) = &self.value { Some(path) } else { None }
    }
}

/// The lifetime in `<'a>`, or no tokens if there are no brackets. It is that of the `text` which
/// `owner` borrows from.
pub(super) fn lifetime(input: ParseStream, owner: &str, text: &str) -> Result<TokenStream> {
    if !eat::<Token![<]>(input) {
        return Ok(TokenStream::new());
    }
    let start = input.cursor();
    expect::<Lifetime>(input, &format!("a lifetime, the only parameter that {owner} can have"))?;
    let lifetime = since(start, input);
    expect::<Token![>]>(input, &format!("`>`: {owner} has one lifetime, that of the {text}"))?;
    Ok(lifetime)
}

/// The tokens of a type, up to a comma or the end.
pub(super) fn any_type(input: ParseStream) -> Result<TokenStream> {
    let start = input.cursor();
    while !input.is_empty() && !input.peek(Token![,]) {
        if input.peek(Token![<]) {
            generic_arguments(input)?;
        } else {
            input.parse::<TokenTree>()?;
        }
    }
    let tokens = since(start, input);
    if tokens.is_empty() {
        return Err(expected(input, "a type"));
    }
    Ok(tokens)
}

/// Reads from a `<` to its `>`.
pub(super) fn generic_arguments(input: ParseStream) -> Result<()> {
    let mut depth = 0;
    loop {
        if eat::<Token![<]>(input) {
            depth += 1;
        } else if eat::<Token![>]>(input) {
            depth -= 1;
        } else if !eat::<Token![->]>(input) {
            input.parse::<TokenTree>().map_err(|_| expected(input, "`>`"))?;
        }
        if depth == 0 {
            return Ok(());
        }
    }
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
