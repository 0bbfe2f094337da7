//! A text as it is written: a string literal, or a call of a standard macro that makes one.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::discouraged::AnyDelimiter;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Lit, LitBool, LitStr, Result, Token};

use super::expect::{close, comma, eat, expected, since, with_help};
use super::path::Path;
use crate::diagnostic::Place;

pub(crate) struct Text {
    pub(crate) form: Form,
    pub(crate) place: Place,
    tokens: TokenStream,
}

pub(crate) enum Form {
    /// A literal, as `concat!` would write it.
    Plain(String),
    Concat(Vec<Text>),
    Include(Box<Text>),
    /// `env!`, with the name of the variable.
    Variable(Box<Text>),
}

const WHAT: &str = "a string literal, `concat!`, `include_str!` or `env!`";

impl Parse for Text {
    fn parse(input: ParseStream) -> Result<Text> {
        Text::read(input, |input| {
            if starts_path(input) {
                macro_call(input)
            } else {
                string(input, WHAT).map(Form::Plain)
            }
        })
    }
}

impl Text {
    /// Whether a string literal or a call of a macro comes next.
    pub(super) fn is_next(input: ParseStream) -> bool {
        let ahead = input.fork();
        string(&input.fork(), WHAT).is_ok()
            || (ahead.parse::<Path>().is_ok() && ahead.peek(Token![!]))
    }

    fn read(input: ParseStream, form: fn(ParseStream) -> Result<Form>) -> Result<Text> {
        let start = input.cursor();
        let form = form(input)?;
        let tokens = since(start, input);
        Ok(Text { form, place: Place::of(&tokens), tokens })
    }
}

impl ToTokens for Text {
    fn to_tokens(&self, into: &mut TokenStream) {
        self.tokens.to_tokens(into);
    }
}

pub(super) fn string(input: ParseStream, what: &str) -> Result<String> {
    let start = input.fork();
    match input.parse::<LitStr>() {
        Ok(literal) if literal.suffix().is_empty() => Ok(literal.value()),
        _ => Err(expected(&start, what)),
    }
}

fn starts_path(input: ParseStream) -> bool {
    (input.peek(Ident::peek_any) && !input.peek(LitBool)) || input.peek(Token![::])
}

fn macro_call(input: ParseStream) -> Result<Form> {
    let start = input.fork();
    let path: Path = input.parse()?;
    if !eat::<Token![!]>(input) {
        return Err(expected(&start, WHAT));
    }
    let arguments = input.parse_any_delimiter();
    let (_, _, content) = arguments.map_err(|_| expected(input, "the macro's arguments"))?;
    match path.in_standard_library("") {
        "concat" => pieces(&content).map(Form::Concat),
        "include_str" => {
            let name = content.parse()?;
            eat::<Token![,]>(&content);
            close(&content, "one file name").map(|()| Form::Include(name))
        }
        "env" => {
            let name = content.parse()?;
            if eat::<Token![,]>(&content) && !content.is_empty() {
                let _message_if_unset: Text = content.parse()?;
                eat::<Token![,]>(&content);
            }
            close(&content, "`)`").map(|()| Form::Variable(name))
        }
        _ => Err(Error::new_range(
            start.cursor()..input.cursor(),
            "only `concat!`, `include_str!` and `env!` can be read here, \
             as a macro cannot expand others",
        )),
    }
}

fn pieces(content: ParseStream) -> Result<Vec<Text>> {
    let mut pieces = Vec::new();
    while !content.is_empty() {
        pieces.push(Text::read(content, piece)?);
        comma(content)?;
    }
    Ok(pieces)
}

/// An argument of `concat!`.
fn piece(input: ParseStream) -> Result<Form> {
    let wrong = expected(input, "a literal, `concat!`, `include_str!` or `env!`");
    if Text::is_next(input) {
        return input.parse().map(|text: Text| text.form);
    } else if starts_path(input) {
        return Err(with_help(&wrong, "join names with `+`, as in `PREFIX + \"[0-9]+\"`"));
    }
    let sign = if eat::<Token![-]>(input) { "-" } else { "" };
    // A float keeps its spelling, be it `01f32`.
    let float = |token: proc_macro2::Literal, suffix: &str| {
        let mut digits = token.to_string();
        digits.truncate(digits.len() - suffix.len());
        digits.retain(|c| c != '_');
        digits
    };
    let value = match input.parse() {
        Ok(Lit::Char(c)) => c.value().to_string(),
        Ok(Lit::Bool(truth)) => truth.value.to_string(),
        Ok(Lit::Int(number)) if !number.suffix().starts_with('f') => number.base10_digits().into(),
        Ok(Lit::Int(number)) => float(number.token(), number.suffix()),
        Ok(Lit::Float(number)) => float(number.token(), number.suffix()),
        _ => return Err(wrong),
    };
    Ok(Form::Plain(format!("{sign}{value}")))
}
