//! Errors and warnings, as tokens that make rustc print them.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use regex_rel_runtime::__private::{quote as quote_text, suggested_limit, with_carets};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// The first and the last token of what a message is about. Spans cannot be joined on stable.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place(pub(crate) Span, pub(crate) Span);

impl From<Span> for Place {
    fn from(span: Span) -> Place {
        Place(span, span)
    }
}

/// Any number of messages. It has none if its cause is reported somewhere else.
#[derive(Clone, Debug, Default)]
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

    /// All the values, or all the errors.
    pub(crate) fn collect<T>(results: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
        let (mut values, mut failure) = (Vec::new(), None::<Error>);
        for result in results {
            match result {
                Ok(value) => values.push(value),
                Err(error) => failure.get_or_insert_default().0.extend(error.0),
            }
        }
        failure.map_or(Ok(values), Err)
    }

    pub(crate) fn is_silent(&self) -> bool {
        self.0.is_empty()
    }

    /// Calls of `compile_error!`, which may stand as items or as statements.
    pub(crate) fn into_tokens(self) -> TokenStream {
        let call = |(Place(first, last), text): (Place, String)| {
            let mut message = Literal::string(&text);
            message.set_span(last);
            let path = quote_spanned!(first=> ::core::compile_error!);
            let arguments = quote_spanned!(last=> { #message });
            quote!(#path #arguments)
        };
        self.0.into_iter().map(call).collect()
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

/// A witness as a message shows it: quoted, and cut short if it would flood the screen.
pub(crate) fn show(witness: &str) -> String {
    const LONGEST: usize = 400;
    match witness.char_indices().nth(LONGEST) {
        None => quote_text(witness),
        Some((cut, _)) => {
            let length = witness.chars().count();
            format!("a string of {length} characters that starts {}", quote_text(&witness[..cut]))
        }
    }
}

/// Names in backticks, as a list in prose.
pub(crate) fn list(names: impl IntoIterator<Item = impl ToString>, conjunction: &str) -> String {
    let names: Vec<_> = names.into_iter().map(|name| format!("`{}`", name.to_string())).collect();
    match names.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => names.concat(),
    }
}
