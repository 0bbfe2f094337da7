//! Reads one literal, and warns where it is unlikely to mean what its author meant.

use regex_rel_runtime::__private::{doubt, slip};
use regex_rel_runtime::{ErrorKind, Language, Syntax};

use super::reading::{Reading, named_syntax};
use super::scope::Scope;
use crate::call::Call;
use crate::diagnostic::{Error, Result, warning};
use crate::parse::{Literal, Options};

impl Scope {
    /// How `literal` is read under `options`.
    pub(crate) fn reading(&self, literal: &Literal, options: Options) -> Result<Reading> {
        Ok(Reading::of(&self.value(&literal.text)?, literal, options))
    }
}

pub(super) fn read(
    call: &mut Call,
    scope: &Scope,
    literal: &Literal,
    options: Options,
) -> Result<(Reading, Language)> {
    let place = literal.text.place;
    let value = scope.confirmed_value(call, &literal.text).map_err(|error| {
        let names = literal.text.names();
        let joins_sets =
            literal.syntax.is_none() && names.iter().any(|name| scope.get(name).is_ok());
        error.lines(joins_sets.then(|| "help: or join sets of strings with `+`".to_owned()))
    })?;
    let reading = Reading::of(&value, literal, options);
    let language = reading.language(options.factor()).map_err(|error| {
        let is_bare = literal.syntax.is_none() && error.kind() == ErrorKind::Syntax;
        Error::engine(place, &error).lines(reading.literal_help().filter(|_| is_bare))
    })?;

    let is_detected = named_syntax(literal, options).is_none();
    for message in warnings(&reading, &language, is_detected) {
        call.asides.extend(warning(place.0, &message));
    }
    Ok((reading, language))
}

/// A new warning breaks a build that denies them, so add one only for a new syntax, or for a result
/// that is plainly wrong.
fn warnings(reading: &Reading, language: &Language, is_detected: bool) -> Vec<String> {
    let (&Reading { ref text, syntax, .. }, mut warnings) = (reading, Vec::new());
    if is_detected && let Some(doubt) = doubt(text, syntax) {
        warnings.push(doubt.warning(|syntax| format!("syntax = {syntax}")));
    }
    if syntax == Syntax::Math {
        warnings.extend(slip(text, syntax).map(|slip| slip.message));
    }
    if syntax != Syntax::JavaScript && has_slashes(text) && language.is_empty() == Ok(true) {
        let message = "this pattern matches nothing, because its slashes are read as characters; \
                       leave them out, or read the literal with `javascript(\"/…/\")`";
        warnings.push(message.to_owned());
    }
    warnings
}

/// Whether `text` has the shape `/source/flags`.
fn has_slashes(text: &str) -> bool {
    let flags = text.strip_prefix('/').and_then(|rest| rest.rsplit_once('/'));
    flags.is_some_and(|(_, flags)| flags.bytes().all(|flag| flag.is_ascii_alphabetic()))
}
