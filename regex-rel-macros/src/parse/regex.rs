//! The pattern of a `Regex`.

use regex_rel_runtime::{Mode, Syntax};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token};

use super::expect::{eat, end, expected, with_help};
use super::options::Options;
use super::source::{Literal, Node, Pattern, Source};
use super::text::{JOIN_TEXTS, Text};

/// One text, in the `rust` syntax and search mode, and a limit.
pub(crate) struct Regex(pub(crate) Pattern);

impl Parse for Regex {
    fn parse(input: ParseStream) -> Result<Regex> {
        let join = |error: Error| with_help(&error, JOIN_TEXTS);
        if !Text::is_next(input) {
            return Err(join(expected(
                input,
                "a string literal, the name of a `text`, or `concat!`",
            )));
        }
        let text: Text = input.parse()?;
        let what = "`,` or the end\nnote: a regex is one text. Operators work on sets of strings, \
                    which have no groups and no first match";
        end(input, what).map_err(join)?;

        let ahead = input.fork();
        let has_option = eat::<Token![,]>(&ahead) && !ahead.is_empty() && !ahead.peek(Token![;]);
        if has_option && !Options::is_next(&ahead) {
            return Err(expected(
                &ahead,
                "`limit`\nhelp: a flag goes in the pattern, as `(?i)` does",
            ));
        }

        let (place, mut options): (_, Options) = (text.place, input.parse()?);
        if let Some((_, span)) = options.syntax {
            return Err(Error::new(span, "a regex always has the syntax of the `regex` crate"));
        } else if let Some((_, span)) = options.mode {
            let message = "a regex always searches\n\
                           help: to match a whole string, put the pattern between `^(?:` and `)$`";
            return Err(Error::new(span, message));
        }
        options.mode = Some((Mode::Search, place.0));
        let nodes =
            vec![Node::Literal(Literal { text, syntax: Some(Syntax::Rust), version: None })];
        Ok(Regex(Pattern { source: Source { nodes, place }, options }))
    }
}
