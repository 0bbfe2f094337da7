//! Works out a text as rustc would, since a proc macro cannot have it expand `concat!` and its kin.
//!
//! That can go wrong: inside a `macro_rules!`, rustc looks for a file beside a call that we cannot
//! see. So a text that reads a file or a variable comes with an item by which rustc confirms it.
//! That item also has Cargo watch them.

use std::path::PathBuf;
use std::{env, fs, io};

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::scope::{Scope, allow_slow_comparison};
use crate::call::{Call, fit_for_impl};
use crate::diagnostic::{Error, Result};
use crate::parse::{Form, Path, Text};

/// The most bytes that names may splice into one text. Each `concat!(A, A)` doubles it.
const LONGEST_SPLICE: usize = 16 << 20;

#[derive(Default)]
struct Value {
    /// What rustc should make of the text.
    exact: String,
    /// The same, less the byte-order mark and the final line end of each file.
    trimmed: String,
}

impl Scope {
    /// The string that `text` stands for.
    pub(super) fn value(&self, text: &Text) -> Result<String> {
        self.evaluate(text).map(|value| value.trimmed)
    }

    /// The same, with an item among the call's asides that stops the build if rustc disagrees.
    pub(crate) fn confirmed_value(&self, call: &mut Call, text: &Text) -> Result<String> {
        let Value { exact, trimmed } = self.evaluate(text)?;
        if reads_outside(text) {
            let (private, spliced) = (&call.private, self.spliced(text)?);
            let slow = allow_slow_comparison(&exact);
            let idle = has_idle_concat(text).then(|| quote!(#[allow(clippy::useless_concat)]));
            let check = fit_for_impl(&quote!(#private::same_text! { #spliced, #exact }));
            call.asides.extend(quote!(#slow #idle #check));
        }
        Ok(trimmed)
    }

    fn evaluate(&self, text: &Text) -> Result<Value> {
        let same = |value: String| Value { exact: value.clone(), trimmed: value };
        match &text.form {
            Form::Plain(value) => Ok(same(value.clone())),
            Form::Name(name) => Ok(same(self.text(name)?.to_owned())),
            Form::Concat(pieces) => {
                let length = |name: &&Path| self.text(name).map_or(0, str::len);
                if text.names().iter().map(length).sum::<usize>() > LONGEST_SPLICE {
                    let message =
                        "the texts that are spliced here are over the fixed limit of 16 MiB";
                    return Err(Error::new(text.place, message));
                }
                let mut whole = Value::default();
                for piece in pieces {
                    let piece = self.evaluate(piece)?;
                    whole.exact += &piece.exact;
                    whole.trimmed += &piece.trimmed;
                }
                Ok(whole)
            }
            Form::Include(name) => {
                let exact = include(&self.evaluate(name)?.exact, name.place.0)
                    .map_err(|why| Error::new(name.place, why))?;
                let text = exact.strip_prefix('\u{FEFF}').unwrap_or(&exact);
                let text = text.strip_suffix("\r\n").or(text.strip_suffix('\n')).unwrap_or(text);
                Ok(Value { trimmed: text.to_owned(), exact })
            }
            Form::Variable(name) => {
                let name = self.evaluate(name)?.exact;
                env::var(&name).map(same).map_err(|why| {
                    let help = "help: Cargo sets `OUT_DIR` only for a package with a build script";
                    Error::new(text.place, format!("cannot read `{name}`: {why}"))
                        .lines((name == "OUT_DIR").then(|| help.to_owned()))
                })
            }
        }
    }

    /// `text` as rustc can expand it, which is with a literal for each name.
    fn spliced(&self, text: &Text) -> Result<TokenStream> {
        if let Form::Name(name) = &text.form {
            return Ok(self.text(name)?.to_token_stream());
        }
        let mut tokens: Vec<TokenTree> = text.to_token_stream().into_iter().collect();
        if let Some(TokenTree::Group(arguments)) = tokens.last_mut() {
            let mut parts = Vec::new();
            for part in text.parts() {
                parts.push(self.spliced(part)?);
            }
            let span = arguments.span();
            *arguments = Group::new(Delimiter::Parenthesis, quote!(#(#parts),*));
            arguments.set_span(span);
        }
        Ok(tokens.into_iter().collect())
    }
}

/// Whether `text` depends on a file or a variable.
fn reads_outside(text: &Text) -> bool {
    matches!(text.form, Form::Include(_) | Form::Variable(_))
        || text.parts().iter().any(reads_outside)
}

/// Whether `text` has a `concat!` that joins nothing.
fn has_idle_concat(text: &Text) -> bool {
    matches!(&text.form, Form::Concat(pieces) if pieces.len() < 2)
        || text.parts().iter().any(has_idle_concat)
}

/// The text of the file `name`, which is relative to the source file of `span`.
fn include(name: &str, span: Span) -> std::result::Result<String, String> {
    let mut path = PathBuf::from(name);
    if path.is_relative() {
        let source = span.unwrap().local_file().filter(|source| source.file_name().is_some());
        let source = source.ok_or(
            "cannot tell which file this path is relative to, as happens in rust-analyzer\n\
             help: start at the package, as in \
             `include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/src/id.re\"))`",
        )?;
        path = source.with_file_name("").join(path);
    }
    let read = || {
        // A device or a pipe might never end.
        if !path.metadata()?.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        fs::read_to_string(&path)
    };
    read().map_err(|error| format!("cannot read `{}`: {error}", path.display()))
}
