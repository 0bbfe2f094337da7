//! The pattern of a `Regex`.

use regex_rel_runtime::{Mode, Syntax};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token};

use super::expect::{eat, end, expected};
use super::options::Options;
use super::source::{Literal, Node, Pattern, Source};
use super::text::Text;

/// One text, in the `rust` syntax and search mode, and a limit.
pub(crate) struct Regex(pub(crate) Pattern);

impl Parse for Regex {
    fn parse(input: ParseStream) -> Result<Regex> {
        const WHY: &str = "note: a regex is one text. Names and operators stand for sets of \
                           strings, which have no groups and no first match";
        if !Text::is_next(input) {
            let what = format!("a string literal, `concat!` or `include_str!`\n{WHY}");
            return Err(expected(input, &what));
        }
        let text: Text = input.parse()?;
        end(input, &format!("`,` or the end\n{WHY}"))?;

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
        let nodes = vec![Node::Literal(Literal { text, syntax: Some(Syntax::Rust) })];
        Ok(Regex(Pattern { source: Source { nodes, place }, options }))
    }
}
