//! `syntax = ..`, `mode = ..` and `limit = ..`.

use proc_macro2::Span;
use regex_rel_runtime::__private::SYNTAXES;
use regex_rel_runtime::{Mode, Syntax};

use super::{Source, Tokens};
use crate::diagnostic::{Error, Result, list};

pub(crate) const MODES: [(&str, Mode); 2] = [("whole", Mode::Whole), ("search", Mode::Search)];

const KEYS: [&str; 3] = ["syntax", "mode", "limit"];

/// The options that were given, each with the span of its key.
#[derive(Clone, Copy, Default)]
pub(crate) struct Options {
    pub(crate) syntax: Option<(Syntax, Span)>,
    pub(crate) mode: Option<(Mode, Span)>,
    pub(crate) limit: Option<(u32, Span)>,
}

impl Options {
    /// Reads a pattern and its options, which are all of `tokens`.
    pub(crate) fn after_source(mut tokens: Tokens) -> Result<(Source, Options)> {
        let source = Source::parse(tokens.until(','))?;
        Options::parse(tokens, source.has_literal()).map(|options| (source, options))
    }

    /// Reads all of `tokens`, as the options of patterns that may have no literal.
    pub(crate) fn parse(mut tokens: Tokens, has_literal: bool) -> Result<Options> {
        let mut options = Options::default();
        while !tokens.is_empty() {
            options.read(tokens.until(','), &[])?;
        }
        options.check_reach(&[(has_literal, Options::default())]).map(|()| options)
    }

    pub(super) fn starts(tokens: &Tokens) -> bool {
        tokens.peek_ident().is_some_and(|key| KEYS.iter().any(|known| key == known))
    }

    /// Reads one option. `other_keys` are those that the caller takes itself.
    pub(super) fn read(&mut self, mut tokens: Tokens, other_keys: &[&str]) -> Result<()> {
        let keys = format!("an option: {}", list(&[other_keys, &KEYS].concat(), "or"));
        if !Options::starts(&tokens) {
            return Err(tokens.expected(&keys));
        }
        let key = tokens.ident(&keys)?;
        tokens.expect("=")?;
        let is_repeated = if key == "syntax" {
            let syntax = choice(&mut tokens, &SYNTAXES.map(|syntax| (syntax.to_string(), syntax)))?;
            self.syntax.replace((syntax, key.span())).is_some()
        } else if key == "mode" {
            self.mode.replace((choice(&mut tokens, &MODES)?, key.span())).is_some()
        } else {
            self.limit.replace((factor(&mut tokens)?, key.span())).is_some()
        };
        if is_repeated {
            return Err(Error::new(key.span(), format!("`{key}` is given twice")));
        }
        tokens.finish("`,`")
    }

    /// Checks that the syntax and the mode each apply to some literal. Each pattern is given as
    /// whether it has one, and the options of its own.
    pub(super) fn check_reach(&self, patterns: &[(bool, Options)]) -> Result<()> {
        let (mut syntax, mut mode) =
            (self.syntax.map(|(_, span)| span), self.mode.map(|(_, span)| span));
        for (_, own) in patterns.iter().filter(|(has_literal, _)| *has_literal) {
            syntax = syntax.filter(|_| own.syntax.is_some());
            mode = mode.filter(|_| own.mode.is_some());
        }
        let idle = syntax.map(|span| ("syntax", span)).or(mode.map(|span| ("mode", span)));
        idle.map_or(Ok(()), |(key, span)| {
            let error =
                Error::new(span, format!("`{key}` reaches no literal, so it would do nothing"));
            Err(error.line(format!("note: a name keeps the {key} that it was defined with")))
        })
    }

    /// These options, with those of `outer` where they are silent.
    pub(crate) fn or(self, outer: Options) -> Options {
        let Options { syntax, mode, limit } = self;
        Options {
            syntax: syntax.or(outer.syntax),
            mode: mode.or(outer.mode),
            limit: limit.or(outer.limit),
        }
    }
}

fn choice<T: Copy>(tokens: &mut Tokens, choices: &[(impl AsRef<str>, T)]) -> Result<T> {
    let found = choices.iter().find(|(name, _)| tokens.eat_keyword(name.as_ref()));
    let names: Vec<_> = choices.iter().map(|(name, _)| name.as_ref()).collect();
    found.map(|&(_, value)| value).ok_or_else(|| tokens.expected(&list(&names, "or")))
}

fn factor(tokens: &mut Tokens) -> Result<u32> {
    let error =
        tokens.expected("a whole number from 1 up: how many times the default limits to allow");
    let number = tokens.next().and_then(|tree| litrs::IntegerLit::parse(tree.to_string()).ok());
    number.and_then(|number| number.value()).filter(|&factor| factor > 0).ok_or(error)
}
