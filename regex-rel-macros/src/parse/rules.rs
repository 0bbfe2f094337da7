//! The enums of `rules!`.

use proc_macro2::{Ident, Span};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token, braced, token};

use super::attributes::{Attributes, Owner, Visibility};
use super::expect::{comma, eat_word, expect, expected, name, until, with_help};
use super::options::Options;
use super::path::Path;
use super::source::{Pattern, Source};

pub(crate) struct RuleList {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) variants: Vec<Variant>,
    /// As far as they could be read.
    pub(crate) settings: Settings,
    pub(crate) bad_setting: Option<Error>,
}

pub(crate) struct Variant {
    pub(crate) attributes: Attributes,
    pub(crate) name: Ident,
    /// `None` for a token that the lexer never gives.
    pub(crate) pattern: Option<Result<Pattern>>,
}

/// What `#[rules(..)]` says.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) ordered: bool,
    pub(crate) lexer: bool,
    pub(crate) skip: Option<(Source, Span)>,
    pub(crate) covers: Option<(Source, Span)>,
    pub(crate) options: Options,
}

impl Parse for RuleList {
    fn parse(input: ParseStream) -> Result<RuleList> {
        let (attributes, visibility) = (Attributes::read(input, Owner::Rules)?, input.parse()?);
        expect::<Token![enum]>(input, "`enum`")?;
        let name = name(input, "the enum's name")?;
        if !input.peek(token::Brace) {
            return Err(expected(input, "the rules in braces"));
        }
        let body;
        braced!(body in input);
        let (mut variants, mut settings) = (variants(&body)?, Settings::default());
        let bad_setting = settings.read(&attributes).err();
        for Variant { name, pattern, .. } in variants.iter_mut().filter(|_| !settings.lexer) {
            let message = "after this, expected `=`\n\
                           note: only with `#[rules(lexer)]` may a variant have no pattern";
            pattern.get_or_insert_with(|| Err(Error::new(name.span(), message)));
        }
        if variants.iter().all(|variant| variant.pattern.is_none()) {
            let message = "expected at least one rule, as in `Number = \"[0-9]+\"`";
            return Err(Error::new(name.span(), message));
        }
        Ok(RuleList { attributes, visibility, name, variants, settings, bad_setting })
    }
}

impl RuleList {
    pub(crate) fn names(&self) -> Vec<&Path> {
        let patterns = self.variants.iter().flat_map(|variant| variant.pattern.iter().flatten());
        let sources = self.settings.sources().chain(patterns.map(|pattern| &pattern.source));
        sources.flat_map(Source::names).collect()
    }
}

fn variants(body: ParseStream) -> Result<Vec<Variant>> {
    let mut variants = Vec::<Variant>::new();
    while !body.is_empty() {
        let variant: Variant = body.parse()?;
        match variants.iter_mut().find(|earlier| earlier.name == variant.name) {
            Some(earlier) if !matches!(earlier.pattern, Some(Err(_))) => {
                let twice = format!("`{}` is defined twice", variant.name);
                let twice = Error::new(variant.name.span(), twice);
                earlier.pattern = Some(Err(with_help(&twice, "join the patterns with `|`")));
            }
            Some(_) => {}
            None => variants.push(variant),
        }
    }
    Ok(variants)
}

impl Parse for Variant {
    fn parse(body: ParseStream) -> Result<Variant> {
        let attributes = Attributes::read(body, Owner::Other)?;
        let name = name(body, "the name of a rule")?;
        // The pattern is read from a fork, so that a mistake in it costs only this rule.
        let has_pattern = !body.is_empty() && !body.peek(Token![,]);
        let mut pattern = has_pattern.then(|| pattern(&body.fork()));
        until(body, ',');
        while has_pattern && Options::is_next(body) {
            until(body, ',');
        }
        if let Some(span) = attributes.cfg_span {
            let message = "a rule cannot have a `#[cfg]`: all rules share one DFA, \
                           and a macro cannot evaluate it\n\
                           help: write the enum twice, each under a `#[cfg]`";
            pattern = Some(Err(Error::new(span, message)));
        }
        Ok(Variant { attributes, name, pattern })
    }
}

fn pattern(input: ParseStream) -> Result<Pattern> {
    expect::<Token![=]>(input, "`=`").map_err(|error| match input.peek(token::Paren) {
        true => with_help(&error, "a variant holds no value; parse the text that it matched"),
        false => error,
    })?;
    let (source, mut options) = (input.parse()?, Options::default());
    loop {
        comma(input)?;
        if !Options::is_next(input) {
            return Ok(Pattern { source, options });
        }
        options.read(input, &[])?;
    }
}

impl Settings {
    pub(crate) fn sources(&self) -> impl Iterator<Item = &Source> {
        self.skip.iter().chain(&self.covers).map(|(source, _)| source)
    }

    fn read(&mut self, attributes: &Attributes) -> Result<()> {
        for setting in &attributes.settings {
            setting.each(&mut |input| self.read_one(input))?;
        }
        if let (Some((_, span)), false) = (&self.skip, self.lexer) {
            return Err(Error::new(
                *span,
                "only a lexer skips: write `#[rules(lexer, skip = ..)]`",
            ));
        }
        Ok(())
    }

    fn read_one(&mut self, input: ParseStream) -> Result<()> {
        let span = input.span();
        let source = |key: &str, slot: &mut Option<(Source, Span)>| {
            expect::<Token![=]>(input, "`=`")?;
            let twice = format!("`{key}` is given twice; join the patterns with `|`");
            slot.replace((input.parse()?, span)).map_or(Ok(()), |_| Err(Error::new(span, twice)))
        };
        if eat_word(input, "ordered") {
            self.ordered = true;
        } else if eat_word(input, "lexer") {
            self.lexer = true;
        } else if eat_word(input, "skip") {
            source("skip", &mut self.skip)?;
        } else if eat_word(input, "covers") {
            source("covers", &mut self.covers)?;
        } else {
            self.options.read(input, &["ordered", "covers", "lexer", "skip"])?;
        }
        Ok(())
    }
}
