//! Works out a text as rustc would, since a proc macro cannot have it expand `concat!` and its kin.
//!
//! That can go wrong: inside a `macro_rules!`, rustc looks for a file beside a call that we cannot
//! see. So a text that reads a file or a variable comes with an item by which rustc confirms it.
//! That item also has Cargo watch them.

use std::path::PathBuf;
use std::{env, fs, io};

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::call::fit_for_impl;
use crate::diagnostic::{Error, Result};
use crate::parse::{Form, Text};

#[derive(Default)]
pub(super) struct Value {
    /// What rustc should make of the text.
    exact: String,
    /// The same, less the byte-order mark and the final line end of each file.
    pub(super) pattern: String,
}

impl Value {
    pub(super) fn of(text: &Text) -> Result<Value> {
        let same = |value: String| Value { exact: value.clone(), pattern: value };
        match &text.form {
            Form::Plain(value) => Ok(same(value.clone())),
            Form::Concat(pieces) => {
                let mut whole = Value::default();
                for piece in pieces {
                    let piece = Value::of(piece)?;
                    whole.exact += &piece.exact;
                    whole.pattern += &piece.pattern;
                }
                Ok(whole)
            }
            Form::Include(name) => {
                let exact = include(&Value::of(name)?.exact, name.place.0)
                    .map_err(|why| Error::new(name.place, why))?;
                let text = exact.strip_prefix('\u{FEFF}').unwrap_or(&exact);
                let text = text.strip_suffix("\r\n").or(text.strip_suffix('\n')).unwrap_or(text);
                Ok(Value { pattern: text.to_owned(), exact })
            }
            Form::Variable(name) => {
                let name = Value::of(name)?.exact;
                env::var(&name).map(same).map_err(|why| {
                    let help = "help: Cargo sets `OUT_DIR` only for a package with a build script";
                    Error::new(text.place, format!("cannot read `{name}`: {why}"))
                        .lines((name == "OUT_DIR").then(|| help.to_owned()))
                })
            }
        }
    }

    /// An item that stops the build unless rustc makes this of `text`, if that reads anything.
    pub(super) fn confirmation(&self, text: &Text, private: &TokenStream) -> Option<TokenStream> {
        /// The bytes that rustc compares well before it would complain of the time.
        const QUICK: usize = 1 << 18;
        if !reads_outside(text) {
            return None;
        }
        // A crate may forbid these lints, so each is allowed only where it could fire.
        let exact = &self.exact;
        let slow = (exact.len() > QUICK).then(|| quote!(#[allow(long_running_const_eval)]));
        let idle = has_idle_concat(text).then(|| quote!(#[allow(clippy::useless_concat)]));
        let check = fit_for_impl(&quote!(#private::same_text! { #text, #exact }));
        Some(quote!(#slow #idle #check))
    }
}

/// Whether `text` depends on a file or a variable.
fn reads_outside(text: &Text) -> bool {
    match &text.form {
        Form::Plain(_) => false,
        Form::Concat(pieces) => pieces.iter().any(reads_outside),
        Form::Include(_) | Form::Variable(_) => true,
    }
}

/// Whether `text` has a `concat!` that joins nothing.
fn has_idle_concat(text: &Text) -> bool {
    match &text.form {
        Form::Plain(_) => false,
        Form::Concat(pieces) => pieces.len() < 2 || pieces.iter().any(has_idle_concat),
        Form::Include(name) | Form::Variable(name) => has_idle_concat(name),
    }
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
