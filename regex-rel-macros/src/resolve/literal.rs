//! Reads one literal, and warns where it is unlikely to mean what its author meant.

use std::rc::Rc;

use quote::ToTokens;
use regex_rel_runtime::__private::{Written, detect, doubt, slip};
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
    pub(crate) fn of(literal: &Literal, options: Options) -> Result<Reading> {
        Ok(Reading::of_text(&Value::of(&literal.text)?.pattern, literal, options))
    }

    fn of_text(text: &str, literal: &Literal, options: Options) -> Reading {
        let syntax = named_syntax(literal, options).unwrap_or_else(|| detected(text, options));
        Reading { text: text.into(), syntax, mode: mode(options) }
    }

    /// The syntax that the text would have if none were named.
    pub(crate) fn detected(&self, options: Options) -> Syntax {
        detected(&self.text, options)
    }

    /// This reading of `literal`, and how much of it the user chose.
    pub(crate) fn as_written(&self, literal: &Literal, options: Options) -> Written<'_> {
        Written {
            text: &self.text,
            syntax: self.syntax,
            options: settings(self.mode, options.factor()),
            names_syntax: named_syntax(literal, options).is_some(),
            names_mode: options.mode.is_some(),
        }
    }

    pub(super) fn language(
        &self,
        limit: u32,
    ) -> std::result::Result<Language, regex_rel_runtime::Error> {
        Language::parse_with(&self.text, self.syntax, settings(self.mode, limit))
    }

    /// The remedy if the text is a short run of punctuation, such as an operator, that does not
    /// stand for itself. Escapes, a class, `.*` and `.+` show that its author meant a pattern.
    pub(crate) fn literal_help(&self) -> Option<String> {
        let text = &*self.text;
        let is_meant = matches!(text.as_bytes(), [b'[', _, .., b']'] | [b'.', b'*' | b'+'])
            || (text.len() > 1 && text.contains('\\'));
        let is_token = text.len() <= 4
            && text.bytes().all(|byte| byte.is_ascii_punctuation())
            && text.contains(|c| r"\.+*?()|[{^$".contains(c));
        (is_token && !is_meant && self.syntax != Syntax::Literal)
            .then(|| format!("help: for the text `{text}` itself, write `literal({text:?})`"))
    }
}

fn detected(text: &str, options: Options) -> Syntax {
    detect(text, settings(mode(options), options.factor()))
}

fn mode(options: Options) -> Mode {
    options.mode.map_or(Mode::Whole, |(mode, _)| mode)
}

fn named_syntax(literal: &Literal, options: Options) -> Option<Syntax> {
    literal.syntax.or(options.syntax.map(|(syntax, _)| syntax))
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
    let reading = Reading::of_text(&value.pattern, literal, options);
    let language = reading.language(options.factor()).map_err(|error| {
        let is_bare = literal.syntax.is_none() && error.kind() == ErrorKind::Syntax;
        Error::engine(place, &error).lines(reading.literal_help().filter(|_| is_bare))
    })?;

    value.confirmation(&literal.text, &call.private).to_tokens(&mut call.asides);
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
