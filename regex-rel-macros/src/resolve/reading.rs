//! A literal with its syntax and its mode settled.

use std::rc::Rc;

use regex_rel_runtime::__private::{Version, Written, detect, known_versions};
use regex_rel_runtime::{Language, Mode, Syntax};

use crate::parse::{Literal, Options};

/// A text, and all that settles which strings it stands for.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Reading {
    pub(crate) text: Rc<str>,
    pub(crate) syntax: Syntax,
    pub(crate) version: Option<Version>,
    pub(crate) mode: Mode,
}

impl Reading {
    pub(super) fn of(text: &str, literal: &Literal, options: Options) -> Reading {
        let syntax = named_syntax(literal, options).unwrap_or_else(|| detected(text, options));
        let newest = known_versions(syntax).filter(|_| options.is_newest).map(|[_, newest]| newest);
        Reading {
            text: text.into(),
            syntax,
            version: literal.version.or(newest),
            mode: mode(options),
        }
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
            options: self.settings(options.factor()),
            names_syntax: named_syntax(literal, options).is_some(),
            names_mode: options.mode.is_some(),
        }
    }

    pub(super) fn language(&self, limit: u32) -> Result<Language, regex_rel_runtime::Error> {
        Language::parse_with(&self.text, self.syntax, self.settings(limit))
    }

    /// The options under which the runtime reads it.
    pub(crate) fn settings(&self, limit: u32) -> regex_rel_runtime::Options {
        let settings = settings(self.mode, limit);
        self.version.map_or(settings, |version| version.apply(settings))
    }

    /// The remedy if the text is a short run of punctuation, such as an operator, that does not
    /// stand for itself.
    pub(crate) fn literal_help(&self) -> Option<String> {
        let text = &*self.text;
        let is_token = text.len() <= 4
            && text.bytes().all(|byte| byte.is_ascii_punctuation())
            && text.contains(|c| r"\.+*?()|[{^$".contains(c));
        (is_token && !is_meant_as_pattern(text) && self.syntax != Syntax::Literal)
            .then(|| format!("help: for the text `{text}` itself, write `literal({text:?})`"))
    }
}

/// Whether punctuation makes sense as a pattern: it has an escape or a class, runs to the end of a
/// line as `//.*` does, or has any character between delimiters as `'.'` does.
fn is_meant_as_pattern(text: &str) -> bool {
    match text.as_bytes() {
        [_, _, ..] if text.contains('\\') => true,
        [b'[', _, .., b']'] | [b'.', b'*' | b'+'] | [b'<', b'.', b'>'] => true,
        // These are operators in some languages, as `...` and `.*=` are.
        [b'.', ..] => false,
        _ if text.contains(".*") || text.contains(".+") => true,
        [open, b'.', close] | [open, b'.', b'?', close] => open == close && !b"^$|".contains(open),
        _ => false,
    }
}

fn detected(text: &str, options: Options) -> Syntax {
    detect(text, settings(mode(options), options.factor()))
}

fn mode(options: Options) -> Mode {
    options.mode.map_or(Mode::Whole, |(mode, _)| mode)
}

pub(super) fn named_syntax(literal: &Literal, options: Options) -> Option<Syntax> {
    literal.syntax.or(options.syntax.map(|(syntax, _)| syntax))
}

fn settings(mode: Mode, limit: u32) -> regex_rel_runtime::Options {
    regex_rel_runtime::Options::new().mode(mode).limit(limit)
}
