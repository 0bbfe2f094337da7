//! The text of a string literal, a `concat!` or an `include_str!`.

use std::path::PathBuf;

use litrs::Literal;
use proc_macro2::{Delimiter, Ident, Span, TokenTree};

use super::{Path, Tokens};
use crate::diagnostic::{Error, Place, Result};

pub(crate) struct Text {
    pub(crate) value: String,
    pub(crate) place: Place,
    /// The files that it was read from, by absolute path.
    pub(crate) files: Vec<String>,
}

/// Reads a plain string literal.
pub(crate) fn string(tokens: &mut Tokens, what: &str) -> Result<String> {
    let error = tokens.expected(what);
    match tokens.next().map(|tree| Literal::parse(tree.to_string())) {
        Some(Ok(Literal::String(literal))) if literal.suffix().is_empty() => {
            Ok(literal.into_value())
        }
        _ => Err(error),
    }
}

impl Text {
    pub(super) fn literal(tokens: &mut Tokens, what: &str) -> Result<Text> {
        let place = tokens.span().into();
        Ok(Text { value: string(tokens, what)?, place, files: Vec::new() })
    }

    /// Reads the arguments of the macro `path`, whose `!` has been read.
    pub(super) fn macro_call(path: &Path, tokens: &mut Tokens) -> Result<Text> {
        let delimiters = [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace];
        let arguments = delimiters.into_iter().find_map(|delimiter| tokens.eat_group(delimiter));
        let mut arguments = arguments.ok_or_else(|| tokens.expected("the macro's arguments"))?;
        let place = Place(path.place.0, tokens.last_span());
        let mut text = Text { value: String::new(), place, files: Vec::new() };
        let is = |name: &str| {
            ["", "::"].iter().any(|root| {
                ["std", "core"].iter().any(|home| path.text == format!("{root}{home}::{name}"))
            }) || path.text == name
        };
        if is("concat") {
            while !arguments.is_empty() {
                let part = Text::argument(arguments.until(','), true)?;
                text.value += &part.value;
                text.files.extend(part.files);
            }
        } else if is("include_str") {
            let name = Text::argument(arguments.until(','), false)?;
            arguments.finish("one file name")?;
            let (file, value) =
                include(&name.value, name.place.0).map_err(|why| Error::new(name.place, why))?;
            (text.value, text.files) = (value, [name.files, vec![file]].concat());
        } else {
            let message = "only `concat!` and `include_str!` can be read here, \
                           as a macro cannot expand others";
            return Err(Error::new(place, message));
        }
        Ok(text)
    }

    fn argument(mut tokens: Tokens, any_literal: bool) -> Result<Text> {
        let (place, wrong) =
            (tokens.place(), tokens.expected("a literal, `concat!` or `include_str!`"));
        let is_bool = |ident: &Ident| ident == "true" || ident == "false";
        let text = if tokens.peek_ident().is_some_and(|ident| !is_bool(ident))
            || tokens.clone().eat("::")
        {
            let path = Path::parse(&mut tokens, "a macro")?;
            if !tokens.eat("!") {
                return Err(wrong.line("help: join names with `+`, as in `PREFIX + \"[0-9]+\"`"));
            }
            Text::macro_call(&path, &mut tokens)?
        } else if any_literal {
            let sign = if tokens.eat("-") { "-" } else { "" };
            let value = tokens.next().as_ref().and_then(concat_piece).ok_or(wrong)?;
            Text { value: sign.to_owned() + &value, place, files: Vec::new() }
        } else {
            Text::literal(&mut tokens, "a file name")?
        };
        tokens.finish("`,`").map(|()| text)
    }
}

/// What `concat!` makes of a literal.
fn concat_piece(tree: &TokenTree) -> Option<String> {
    match Literal::parse(tree.to_string()).ok()? {
        Literal::String(text) if text.suffix().is_empty() => Some(text.into_value()),
        Literal::Char(c) => Some(c.value().to_string()),
        Literal::Bool(truth) => Some(truth.value().to_string()),
        Literal::Integer(number) => number.value::<u128>().map(|value| value.to_string()),
        Literal::Float(number) => Some(number.number_part().replace('_', "")),
        _ => None,
    }
}

/// The absolute path of the file `name`, and its text less a byte-order mark and a final line end.
fn include(name: &str, span: Span) -> std::result::Result<(String, String), String> {
    let mut path = PathBuf::from(name);
    if path.is_relative() {
        let source =
            span.unwrap().local_file().ok_or("cannot tell which file this path is relative to")?;
        path = source.with_file_name("").join(path);
    }
    let read = || {
        // A device or a pipe might never end.
        if !path.metadata()?.is_file() {
            return Err(std::io::Error::other("it is not a regular file"));
        }
        Ok((std::path::absolute(&path)?, std::fs::read_to_string(&path)?))
    };
    let (absolute, text) =
        read().map_err(|error| format!("cannot read `{}`: {error}", path.display()))?;
    let absolute = absolute.to_str().ok_or("the file's path is not valid UTF-8")?.to_owned();
    let text = text.strip_prefix('\u{FEFF}').unwrap_or(&text);
    let text = text.strip_suffix("\r\n").or(text.strip_suffix('\n')).unwrap_or(text);
    Ok((absolute, text.to_owned()))
}
