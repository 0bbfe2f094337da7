//! The enums of `rules!`.

use proc_macro2::Ident;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token, braced, token};

use super::attributes::{Attributes, Owner, Visibility};
use super::expect::{comma, eat_word, expect, expected, name, until, with_help};
use super::{Options, Path, Pattern, Source};

pub(crate) struct RuleList {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) variants: Vec<Variant>,
    pub(crate) settings: Result<Settings>,
}

pub(crate) struct Variant {
    pub(crate) attributes: Attributes,
    pub(crate) name: Ident,
    pub(crate) pattern: Result<Pattern>,
}

/// What `#[rules(..)]` says.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) ordered: bool,
    pub(crate) covers: Option<Source>,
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
        let variants = variants(&body)?;
        if variants.is_empty() {
            let message = "expected at least one rule, as in `Number = \"[0-9]+\"`";
            return Err(Error::new(name.span(), message));
        }
        let settings = Settings::new(&attributes, &variants);
        Ok(RuleList { attributes, visibility, name, variants, settings })
    }
}

impl RuleList {
    pub(crate) fn names(&self) -> Vec<&Path> {
        let settings = self.settings.iter().flat_map(|settings| &settings.covers);
        let rules = self.variants.iter().flat_map(|variant| &variant.pattern);
        settings.chain(rules.map(|pattern| &pattern.source)).flat_map(Source::names).collect()
    }
}

fn variants(body: ParseStream) -> Result<Vec<Variant>> {
    let mut variants = Vec::<Variant>::new();
    while !body.is_empty() {
        let variant: Variant = body.parse()?;
        match variants.iter_mut().find(|earlier| earlier.name == variant.name) {
            Some(earlier) if earlier.pattern.is_ok() => {
                let twice = format!("`{}` is defined twice", variant.name);
                let twice = Error::new(variant.name.span(), twice);
                earlier.pattern = Err(with_help(&twice, "join the patterns with `|`"));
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
        let mut pattern = pattern(&body.fork());
        until(body, ',');
        while Options::is_next(body) {
            until(body, ',');
        }
        if let Some(span) = attributes.cfg_span {
            let message = "a rule cannot have a `#[cfg]`: all rules share one DFA, \
                           and a macro cannot evaluate it\n\
                           help: write the enum twice, each under a `#[cfg]`";
            pattern = Err(Error::new(span, message));
        }
        Ok(Variant { attributes, name, pattern })
    }
}

fn pattern(input: ParseStream) -> Result<Pattern> {
    expect::<Token![=]>(input, "`=`")?;
    let (source, mut options) = (input.parse()?, Options::default());
    loop {
        comma(input)?;
        if !Options::is_next(input) {
            return Pattern::new(source, options);
        }
        options.read(input, &[])?;
    }
}

impl Settings {
    fn new(attributes: &Attributes, variants: &[Variant]) -> Result<Settings> {
        let mut settings = Settings::default();
        for setting in &attributes.settings {
            setting.each(&mut |input| settings.read(input))?;
        }
        let mut patterns: Vec<_> =
            settings.covers.iter().map(|source| (source, Options::default())).collect();
        for variant in variants {
            // A rule that cannot be read may well have a literal.
            let Ok(pattern) = &variant.pattern else { return Ok(settings) };
            patterns.push((&pattern.source, pattern.options));
        }
        settings.options.check_reach(&patterns)?;
        Ok(settings)
    }

    fn read(&mut self, input: ParseStream) -> Result<()> {
        let span = input.span();
        if eat_word(input, "ordered") {
            self.ordered = true;
        } else if eat_word(input, "covers") {
            expect::<Token![=]>(input, "`=`")?;
            if self.covers.replace(input.parse()?).is_some() {
                return Err(Error::new(
                    span,
                    "`covers` is given twice; join the patterns with `|`",
                ));
            }
        } else {
            self.options.read(input, &["ordered", "covers"])?;
        }
        Ok(())
    }
}
