//! Errors and warnings, as tokens that make rustc print them.

use std::fmt::Display;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
pub(crate) use regex_rel_runtime::__private::quote_briefly as show;
use regex_rel_runtime::__private::{suggested_limit, with_carets};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The first and the last token of what a message is about. Spans cannot be joined on stable.
#[derive(Clone, Copy)]
pub(crate) struct Place(pub(crate) Span, pub(crate) Span);

impl Place {
    pub(crate) fn of(tokens: &TokenStream) -> Place {
        let mut spans = tokens.clone().into_iter().map(|tree| tree.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Place(first, spans.last().unwrap_or(first))
    }
}

impl From<Span> for Place {
    fn from(span: Span) -> Place {
        Place(span, span)
    }
}

/// Any number of messages. It has none if its cause is reported somewhere else.
#[derive(Clone, Default)]
pub(crate) struct Error(Vec<(Place, String)>);

impl Error {
    pub(crate) fn new(place: impl Into<Place>, message: impl Into<String>) -> Error {
        Error(vec![(place.into(), message.into())])
    }

    /// The failure of something that depends on a mistake which has its own message.
    pub(crate) fn reported() -> Error {
        Error::default()
    }

    pub(crate) fn engine(place: impl Into<Place>, error: &regex_rel_runtime::Error) -> Error {
        let plain = Error::new(place, with_carets(error));
        match suggested_limit(error) {
            Some(factor) => plain.line(format!("help: raise the limits with `limit = {factor}`")),
            None => plain,
        }
    }

    /// Adds a line to the last message.
    pub(crate) fn line(mut self, line: impl AsRef<str>) -> Error {
        if let Some((_, message)) = self.0.last_mut() {
            *message += "\n";
            *message += line.as_ref();
        }
        self
    }

    pub(crate) fn lines(self, lines: impl IntoIterator<Item = String>) -> Error {
        lines.into_iter().fold(self, Error::line)
    }

    /// An expression that reports the messages and fits any type, or `None` if there are none.
    pub(crate) fn to_expression(&self) -> Option<TokenStream> {
        let mut calls = TokenStream::new();
        for &(Place(first, last), ref text) in &self.0 {
            let mut message = Literal::string(text);
            message.set_span(last);
            // A path with the user's span is read in the user's edition, and 2015 has no `::core`.
            calls.extend(quote_spanned!(first=> compile_error!));
            calls.extend(quote_spanned!(last=> { #message }));
        }
        (!self.0.is_empty()).then(|| quote!({ #calls }))
    }
}

/// An item that reports the messages. Its type has no value, so the build stops even if the user
/// has another `compile_error!`.
impl ToTokens for Error {
    fn to_tokens(&self, into: &mut TokenStream) {
        if let Some(report) = self.to_expression() {
            into.extend(quote!(const _: ::core::convert::Infallible = #report;));
        }
    }
}

impl From<&syn::Error> for Error {
    fn from(error: &syn::Error) -> Error {
        // Only its tokens tell where the error ends.
        Error::new(Place::of(&error.to_compile_error()), error.to_string())
    }
}

impl From<syn::Error> for Error {
    fn from(error: syn::Error) -> Error {
        Error::from(&error)
    }
}

/// Gathers the errors of parts that do not depend on each other.
#[derive(Default)]
pub(crate) struct Errors(Option<Error>);

impl Errors {
    pub(crate) fn push(&mut self, mut error: Error) {
        self.0.get_or_insert_default().0.append(&mut error.0);
    }

    /// The value of `result`, whose error is kept.
    pub(crate) fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub(crate) fn any(&self) -> bool {
        self.0.is_some()
    }

    pub(crate) fn finish(self) -> Result<()> {
        self.0.map_or(Ok(()), Err)
    }
}

/// An item that draws a warning at `span`. On stable, only a deprecation can.
pub(crate) fn warning(span: Span, message: &str) -> TokenStream {
    let name = quote_spanned!(span=> DOUBTFUL_SYNTAX);
    quote! {
        const _: () = {
            #[deprecated(note = #message)]
            const #name: () = ();
            #name
        };
    }
}

/// Names in backticks, as a list in prose.
pub(crate) fn list(names: &[impl Display], conjunction: &str) -> String {
    let mut text = String::new();
    for (at, name) in names.iter().enumerate() {
        text += &match at {
            0 => format!("`{name}`"),
            _ if at + 1 == names.len() => format!(" {conjunction} `{name}`"),
            _ => format!(", `{name}`"),
        };
    }
    text
}
