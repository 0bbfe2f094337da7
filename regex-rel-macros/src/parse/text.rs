//! A text as it is written: a string literal, a name, or a call of a standard macro that makes one.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::discouraged::AnyDelimiter;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Lit, LitBool, LitStr, Result, Token, token};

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
    Name(Path),
    Concat(Vec<Text>),
    Include(Box<Text>),
    /// `env!`, with the name of the variable.
    Variable(Box<Text>),
}

const WHAT: &str = "a string literal, the name of a `text`, `concat!`, `include_str!` or `env!`";

/// The remedy wherever a pattern was to be made of pieces.
pub(super) const JOIN_TEXTS: &str = "name each piece in `patterns!`, as in `text WORD = \"[a-z]+\";`, \
                                     and join them with `concat!(\"(\", WORD, \")\")`";

impl Parse for Text {
    fn parse(input: ParseStream) -> Result<Text> {
        Text::read(input, |input| match starts_path(input) {
            true => name_or_call(input),
            false => string(input).map(Form::Plain),
        })
    }
}

impl Text {
    pub(super) fn is_next(input: ParseStream) -> bool {
        input.peek(LitStr) || starts_path(input)
    }

    /// The texts that this one is made from.
    pub(crate) fn parts(&self) -> &[Text] {
        match &self.form {
            Form::Plain(_) | Form::Name(_) => &[],
            Form::Concat(pieces) => pieces,
            Form::Include(name) | Form::Variable(name) => std::slice::from_ref(name),
        }
    }

    pub(crate) fn names(&self) -> Vec<&Path> {
        let mut names = if let Form::Name(name) = &self.form { vec![name] } else { Vec::new() };
        self.parts().iter().for_each(|part| names.append(&mut part.names()));
        names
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

fn string(input: ParseStream) -> Result<String> {
    let wrong = expected(input, WHAT);
    let literal: LitStr = input.parse().map_err(|_| wrong.clone())?;
    // The crate lazy-regex takes flags as a suffix, and `B` for bytes.
    let help = match literal.suffix() {
        "" => return Ok(literal.value()),
        flags if !flags.chars().all(|flag| "imsxUB".contains(flag)) => return Err(wrong),
        flags if flags.contains('B') => {
            "haystacks of bytes are left to the `regex` crate".to_owned()
        }
        flags => format!("flags go in the pattern: start it with `(?{flags})`"),
    };
    Err(with_help(&Error::new(literal.span(), "a literal takes no suffix"), &help))
}

fn starts_path(input: ParseStream) -> bool {
    (input.peek(Ident::peek_any) && !input.peek(LitBool)) || input.peek(Token![::])
}

fn name_or_call(input: ParseStream) -> Result<Form> {
    let start = input.fork();
    let path: Path = input.parse()?;
    if input.peek(token::Paren) {
        return Err(expected(&start, WHAT));
    } else if !eat::<Token![!]>(input) {
        return Ok(Form::Name(path));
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
            format!(
                "only `concat!`, `include_str!` and `env!` can be read here, \
             as a macro cannot expand others\nhelp: {JOIN_TEXTS}"
            ),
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
    let wrong =
        expected(input, "a literal, the name of a `text`, `concat!`, `include_str!` or `env!`");
    if Text::is_next(input) {
        return input.parse().map(|text: Text| text.form);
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
