//! `syntax = ..`, `mode = ..` and `limit = ..`, and a dialect's `version = ..`.

use proc_macro2::Span;
use regex_rel_runtime::__private::{SYNTAXES, Version, parse_version};
use regex_rel_runtime::{Mode, Syntax};
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitInt, LitStr, Result, Token};

use super::expect::{eat, eat_word, end, expect, expected, name};
use crate::diagnostic::list;

pub(crate) const MODES: [Mode; 2] = [Mode::Whole, Mode::Search];

const KEYS: [&str; 3] = ["syntax", "mode", "limit"];

/// Reads the name of a syntax, if one comes next.
pub(super) fn eat_syntax(input: ParseStream) -> Option<Syntax> {
    SYNTAXES.iter().find(|syntax| eat_word(input, &syntax.to_string())).copied()
}

/// Reads `, version = ".."` after the text that `syntax` wraps, if that comes next.
pub(super) fn version(input: ParseStream, syntax: Syntax) -> Result<Option<Version>> {
    if !(eat::<Token![,]>(input) && eat_word(input, "version")) {
        return Ok(None);
    }
    expect::<Token![=]>(input, "`=`")?;
    let wrong = expected(input, "a version in quotes, as in `\"10.47\"`");
    let text: LitStr = input.parse().map_err(|_| wrong)?;
    let version = parse_version(syntax, &text.value());
    version.map(Some).map_err(|error| Error::new(text.span(), error.message()))
}

/// The options that were given, each with the span of its key.
#[derive(Clone, Copy, Default)]
pub(crate) struct Options {
    pub(crate) syntax: Option<(Syntax, Span)>,
    pub(crate) mode: Option<(Mode, Span)>,
    pub(crate) limit: Option<(u32, Span)>,
    /// A literal that names no version has the newest. Only a second reading sets this.
    pub(crate) is_newest: bool,
}

/// The options that end a call or an item, each after a comma.
impl Parse for Options {
    fn parse(input: ParseStream) -> Result<Options> {
        let mut options = Options::default();
        while eat::<Token![,]>(input) && !input.is_empty() && !input.peek(Token![;]) {
            options.read(input, &[])?;
        }
        Ok(options)
    }
}

impl Options {
    pub(super) fn is_next(input: ParseStream) -> bool {
        input.cursor().ident().is_some_and(|(key, _)| KEYS.iter().any(|known| key == known))
    }

    /// Reads one option. `other_keys` are those that the caller takes itself.
    pub(super) fn read(&mut self, input: ParseStream, other_keys: &[&str]) -> Result<()> {
        let keys = format!("an option: {}", list(&[other_keys, &KEYS].concat(), "or"));
        if input.cursor().ident().is_some_and(|(key, _)| key == "version") {
            let message =
                "a version belongs to one literal, as in `pcre(\"…\", version = \"10.47\")`";
            return Err(input.error(message));
        } else if !Options::is_next(input) {
            return Err(expected(input, &keys));
        }
        let key = name(input, &keys)?;
        expect::<Token![=]>(input, "`=`")?;
        let is_repeated = if key == "syntax" {
            let syntax =
                eat_syntax(input).ok_or_else(|| expected(input, &list(&SYNTAXES, "or")))?;
            self.syntax.replace((syntax, key.span())).is_some()
        } else if key == "mode" {
            self.mode.replace((mode(input)?, key.span())).is_some()
        } else {
            self.limit.replace((factor(input)?, key.span())).is_some()
        };
        if is_repeated {
            return Err(Error::new(key.span(), format!("`{key}` is given twice")));
        }
        end(input, "`,`")
    }

    /// These options, with those of `outer` where they are silent.
    pub(crate) fn or(self, outer: Options) -> Options {
        let Options { syntax, mode, limit, is_newest } = self;
        Options {
            syntax: syntax.or(outer.syntax),
            mode: mode.or(outer.mode),
            limit: limit.or(outer.limit),
            is_newest: is_newest || outer.is_newest,
        }
    }

    /// How many times the default limits to allow.
    pub(crate) fn factor(self) -> u32 {
        self.limit.map_or(1, |(factor, _)| factor)
    }
}

fn mode(input: ParseStream) -> Result<Mode> {
    if eat_word(input, "whole") {
        Ok(Mode::Whole)
    } else if eat_word(input, "search") {
        Ok(Mode::Search)
    } else {
        Err(expected(input, "`whole` or `search`"))
    }
}

fn factor(input: ParseStream) -> Result<u32> {
    let wrong =
        expected(input, "a whole number from 1 up: how many times the default limits to allow");
    let number = input.parse::<LitInt>().and_then(|number| number.base10_parse());
    number.ok().filter(|&factor| factor > 0).ok_or(wrong)
}
