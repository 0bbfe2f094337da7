//! The enums of `rules!`.

use proc_macro2::{Delimiter, Ident};

use super::attributes::{Attributes, Owner, Visibility};
use super::{Options, Source, Tokens};
use crate::diagnostic::{Error, Result};

pub(crate) struct Variant {
    pub(crate) attributes: Attributes,
    pub(crate) name: Ident,
    pub(crate) pattern: Result<(Source, Options)>,
}

/// What `#[rules(..)]` says.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) ordered: bool,
    pub(crate) covers: Option<Source>,
    pub(crate) options: Options,
}

pub(crate) struct RuleList {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) variants: Vec<Variant>,
    pub(crate) settings: Result<Settings>,
}

impl RuleList {
    /// Reads the next enum.
    pub(crate) fn parse(tokens: &mut Tokens) -> Result<RuleList> {
        let attributes = Attributes::parse(tokens, Owner::Rules)?;
        let visibility = Visibility::parse(tokens);
        if !tokens.eat_keyword("enum") {
            return Err(tokens.expected("`enum`"));
        }
        let name = tokens.ident("the enum's name")?;
        let mut body = tokens.group(Delimiter::Brace, "the rules in braces")?;
        let mut variants = Vec::<Variant>::new();
        while !body.is_empty() {
            let variant = Variant::parse(&mut body)?;
            match variants.iter_mut().find(|earlier| earlier.name == variant.name) {
                Some(earlier) if earlier.pattern.is_ok() => {
                    let error = Error::new(
                        variant.name.span(),
                        format!("`{}` is defined twice", variant.name),
                    );
                    earlier.pattern = Err(error.line("help: join the patterns with `|`"));
                }
                Some(_) => {}
                None => variants.push(variant),
            }
        }
        if variants.is_empty() {
            return Err(Error::new(
                name.span(),
                "expected at least one rule, as in `Number = \"[0-9]+\"`",
            ));
        }
        let settings = Settings::parse(&attributes.settings, &variants);
        Ok(RuleList { attributes, visibility, name, variants, settings })
    }
}

impl Variant {
    fn parse(body: &mut Tokens) -> Result<Variant> {
        let mut entry = body.until(',');
        let attributes = Attributes::parse(&mut entry, Owner::Other)?;
        let name = entry.ident("the name of a rule")?;
        let (mut options, mut outcome) = (Options::default(), entry.expect("="));
        while Options::starts(body) {
            outcome = outcome.and(options.read(body.until(','), &[]));
        }
        if let Some(span) = attributes.cfg_span {
            let message = "a rule cannot have a `#[cfg]`: all rules share one DFA, \
                           and a macro cannot evaluate it";
            outcome =
                Err(Error::new(span, message)
                    .line("help: write the enum twice, each under a `#[cfg]`"));
        }
        let pattern = outcome.and_then(|()| Source::parse(entry)).and_then(|source| {
            options.check_reach(&[(source.has_literal(), Options::default())])?;
            Ok((source, options))
        });
        Ok(Variant { attributes, name, pattern })
    }
}

impl Settings {
    fn parse(attributes: &[Tokens], variants: &[Variant]) -> Result<Settings> {
        let mut settings = Settings::default();
        for mut arguments in attributes.iter().cloned() {
            while !arguments.is_empty() {
                let mut setting = arguments.until(',');
                let span = setting.span();
                if setting.eat_keyword("ordered") {
                    settings.ordered = true;
                    setting.finish("`,`")?;
                } else if setting.eat_keyword("covers") {
                    setting.expect("=")?;
                    if settings.covers.replace(Source::parse(setting)?).is_some() {
                        return Err(Error::new(
                            span,
                            "`covers` is given twice; join the patterns with `|`",
                        ));
                    }
                } else {
                    settings.options.read(setting, &["ordered", "covers"])?;
                }
            }
        }
        let mut patterns =
            vec![(settings.covers.as_ref().is_some_and(Source::has_literal), Options::default())];
        for variant in variants {
            patterns.push(match &variant.pattern {
                Ok((source, own)) => (source.has_literal(), *own),
                Err(_) => (true, Options::default()),
            });
        }
        settings.options.check_reach(&patterns)?;
        Ok(settings)
    }
}
