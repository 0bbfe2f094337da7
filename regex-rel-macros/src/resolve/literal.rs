//! Reads one literal, and warns where it is unlikely to mean what its author meant.

use std::rc::Rc;

use regex_rel_runtime::__private::{detect, doubt};
use regex_rel_runtime::{ErrorKind, Language, Mode, Syntax};

use super::text::Value;
use crate::call::Call;
use crate::diagnostic::{Error, Result, warning};
use crate::parse::{Literal, Options};

/// A text, and all that settles which strings it stands for.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Reading {
    pub(crate) text: Rc<str>,
    pub(crate) syntax: Syntax,
    pub(crate) mode: Mode,
}

impl Reading {
    pub(super) fn language(
        &self,
        limit: u32,
    ) -> std::result::Result<Language, regex_rel_runtime::Error> {
        Language::parse_with(&self.text, self.syntax, settings(self.mode, limit))
    }

    /// Whether the text is a short run of punctuation, such as an operator, that does not stand for
    /// itself. Escapes, a class, `.*` and `.+` show that its author meant a pattern.
    pub(crate) fn looks_like_a_token(&self) -> bool {
        let text = &*self.text;
        let is_meant = matches!(text.as_bytes(), [b'[', _, .., b']'] | [b'.', b'*' | b'+'])
            || (text.len() > 1 && text.contains('\\'));
        text.len() <= 4
            && text.bytes().all(|byte| byte.is_ascii_punctuation())
            && text.contains(|c| r"\.+*?()|[{^$".contains(c))
            && self.syntax != Syntax::Literal
            && !is_meant
    }

    /// The remedy for a text that [looks like a token](Reading::looks_like_a_token).
    pub(crate) fn literal_help(&self) -> Option<String> {
        let text = &self.text;
        self.looks_like_a_token()
            .then(|| format!("help: for the text `{text}` itself, write `literal({text:?})`"))
    }
}

fn settings(mode: Mode, limit: u32) -> regex_rel_runtime::Options {
    regex_rel_runtime::Options::new().mode(mode).limit(limit)
}

pub(super) fn read(
    call: &mut Call,
    literal: &Literal,
    options: Options,
) -> Result<(Reading, Language)> {
    let (value, place) = (Value::of(&literal.text)?, literal.text.place);
    let (mode, limit) = (options.mode.map_or(Mode::Whole, |(mode, _)| mode), options.factor());
    let named = literal.syntax.or(options.syntax.map(|(syntax, _)| syntax));
    let syntax = named.unwrap_or_else(|| detect(&value.pattern, settings(mode, limit)));
    let reading = Reading { text: value.pattern.as_str().into(), syntax, mode };
    let language = reading.language(limit).map_err(|error| {
        let is_slip = literal.syntax.is_none() && error.kind() == ErrorKind::Syntax;
        Error::engine(place, &error).lines(reading.literal_help().filter(|_| is_slip))
    })?;

    call.asides.extend(value.confirmation(&literal.text, &call.private));
    if let Some(doubt) = named.is_none().then(|| doubt(&reading.text, syntax)).flatten() {
        call.asides.extend(warning(place.0, &doubt.warning(|syntax| format!("syntax = {syntax}"))));
    }
    if syntax != Syntax::JavaScript && has_slashes(&reading.text) && language.is_empty() == Ok(true)
    {
        let message = "this pattern matches nothing, because its slashes are read as characters; \
                       leave them out, or prove things about the literal with `javascript(\"/…/\")`";
        call.asides.extend(warning(place.0, message));
    }
    Ok((reading, language))
}

/// Whether `text` has the shape `/source/flags`.
fn has_slashes(text: &str) -> bool {
    let flags = text.strip_prefix('/').and_then(|rest| rest.rsplit_once('/'));
    flags.is_some_and(|(_, flags)| flags.bytes().all(|flag| flag.is_ascii_alphabetic()))
}
