//! The enums of `rules!`.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result, Token, braced, token};

use super::attributes::{Attributes, Owner, Visibility};
use super::expect::{
    close, comma, eat, eat_word, end, expect, expected, group, name, until, with_help,
};
use super::function::function;
use super::options::Options;
use super::path::Path;
use super::source::{AFTER_PATTERN, Pattern, Source};
use super::types::{FieldType, any_type, lifetime};
use crate::diagnostic::Place;

pub(crate) struct RuleList {
    pub(crate) attributes: Attributes,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    /// That of the text, or no tokens.
    pub(crate) lifetime: TokenStream,
    pub(crate) variants: Vec<Variant>,
    /// As far as they could be read.
    pub(crate) settings: Settings,
    pub(crate) bad_setting: Option<Error>,
}

pub(crate) struct Variant {
    pub(crate) attributes: Attributes,
    pub(crate) name: Ident,
    /// What follows the name in the enum's declaration, if anything.
    pub(crate) fields: Option<Group>,
    /// The type of that one field, unless `pattern` is an error.
    pub(crate) ty: Option<FieldType>,
    /// `None` for a token that the lexer never gives.
    pub(crate) pattern: Option<Result<Pattern>>,
    pub(crate) function: Option<TokenStream>,
}

/// What `#[rules(..)]` says.
#[derive(Default)]
pub(crate) struct Settings {
    pub(crate) ordered: bool,
    pub(crate) lexer: bool,
    /// The one without a function comes first.
    pub(crate) skips: Vec<Skip>,
    pub(crate) error: Option<(TokenStream, Span)>,
    pub(crate) covers: Option<Source>,
    pub(crate) options: Options,
}

/// Text that gives no token.
pub(crate) struct Skip {
    pub(crate) span: Span,
    pub(crate) source: Source,
    pub(crate) function: Option<TokenStream>,
}

impl Parse for RuleList {
    fn parse(input: ParseStream) -> Result<RuleList> {
        let start = input.fork();
        let (mut attributes, visibility) = (Attributes::read(input, Owner::Rules)?, input.parse()?);
        expect::<Token![enum]>(input, "`enum`")?;
        let name = name(input, "the enum's name")?;
        let lifetime = lifetime(input, "an enum of tokens", "text")?;
        if !input.peek(token::Brace) {
            return Err(expected(input, "the rules in braces"));
        }
        let body;
        braced!(body in input);
        let (mut variants, mut settings) = (variants(&body)?, Settings::default());
        let bad_setting = settings.read(&attributes).err();
        if !settings.lexer {
            variants.iter_mut().for_each(Variant::refuse_what_needs_a_lexer);
        }
        if variants.iter().any(|variant| variant.fields.is_some()) {
            attributes = Attributes::read(&start, Owner::Tokens)?;
        } else if !lifetime.is_empty() {
            let message = "no variant has a field, so the enum needs no lifetime";
            return Err(Error::new(Place::of(&lifetime).0, message));
        }
        if variants.iter().all(|variant| variant.pattern.is_none()) {
            let message = "expected at least one rule, as in `Number = \"[0-9]+\"`";
            return Err(Error::new(name.span(), message));
        }
        Ok(RuleList { attributes, visibility, name, lifetime, variants, settings, bad_setting })
    }
}

impl RuleList {
    pub(crate) fn has_fields(&self) -> bool {
        self.variants.iter().any(|variant| variant.fields.is_some())
    }

    /// The fields' types that have to be from `validated!`.
    pub(crate) fn types(&self) -> Vec<&Path> {
        let proved = |it: &&Variant| matches!(it.pattern, Some(Ok(_))) && it.function.is_none();
        self.variants.iter().filter(proved).filter_map(|it| it.ty.as_ref()?.validated()).collect()
    }

    /// The names in its patterns.
    pub(crate) fn names(&self) -> Vec<&Path> {
        let mut names = Vec::new();
        self.settings.sources().iter().for_each(|source| names.append(&mut source.names()));
        for variant in &self.variants {
            if let Some(Ok(pattern)) = &variant.pattern {
                names.append(&mut pattern.source.names());
            }
        }
        names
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
        let fields = group(body, Delimiter::Parenthesis).or_else(|| group(body, Delimiter::Brace));
        // The rule is read from a fork, so that a mistake in it costs only this variant.
        let has_pattern = !body.is_empty() && !body.peek(Token![,]);
        let (mut pattern, function) = match has_pattern.then(|| rule(&body.fork())) {
            Some(Ok((pattern, function))) => (Some(Ok(pattern)), function),
            failure => (failure.and_then(Result::err).map(Err), None),
        };
        skip_rule(body)?;
        while has_pattern && Options::is_next(body) {
            until(body, ',');
        }
        let ty =
            fields.as_ref().and_then(|it| sole_field(it).map_err(|e| pattern = Some(Err(e))).ok());
        if let Some(span) = attributes.cfg_span {
            let message = "a rule cannot have a `#[cfg]`: all rules share one DFA, \
                           and a macro cannot evaluate it\n\
                           help: write the enum twice, each under a `#[cfg]`";
            pattern = Some(Err(Error::new(span, message)));
        }
        Ok(Variant { attributes, name, fields, ty, pattern, function })
    }
}

impl Variant {
    fn refuse_what_needs_a_lexer(&mut self) {
        let (span, message) = match (&self.fields, &self.function, &self.pattern) {
            (Some(fields), ..) => (fields.span(), "only a lexer's token may hold a value"),
            (_, Some(function), _) => (Place::of(function).0, "only a lexer calls a function"),
            (.., None) => {
                let message = "after this, expected `=`\n\
                               note: only with `#[rules(lexer)]` may a variant have no pattern";
                return self.pattern = Some(Err(Error::new(self.name.span(), message)));
            }
            _ => return,
        };
        self.pattern = Some(Err(with_help(&Error::new(span, message), "add `#[rules(lexer)]`")));
    }
}

fn sole_field(fields: &Group) -> Result<FieldType> {
    let wrong = || {
        let error = Error::new(fields.span(), "a variant may hold one field, in parentheses");
        with_help(&error, "for several, hold a tuple or a struct, and make it with `=> function`")
    };
    let field = |input: ParseStream| {
        Attributes::read(input, Owner::Other)?;
        let ty = input.parse()?;
        eat::<Token![,]>(input);
        close(input, "`)`").map(|()| ty)
    };
    let ty = field.parse2(fields.stream()).ok();
    ty.filter(|_| fields.delimiter() == Delimiter::Parenthesis).ok_or_else(wrong)
}

/// `= PATTERN => function, options`.
fn rule(input: ParseStream) -> Result<(Pattern, Option<TokenStream>)> {
    expect::<Token![=]>(input, "`=`")?;
    let ((source, function), mut options) = (source_and_function(input)?, Options::default());
    loop {
        comma(input)?;
        if !Options::is_next(input) {
            return Ok((Pattern { source, options }, function));
        }
        options.read(input, &[])?;
    }
}

fn source_and_function(input: ParseStream) -> Result<(Source, Option<TokenStream>)> {
    let (source, function) = (Source::read(input)?, function(input)?);
    end(input, if function.is_some() { "`,`" } else { AFTER_PATTERN })?;
    Ok((source, function))
}

/// Reads past the comma that ends a rule, which one inside its function does not.
fn skip_rule(body: ParseStream) -> Result<()> {
    while !body.is_empty() && !eat::<Token![,]>(body) {
        if let Ok(None) = function(body) {
            body.parse::<TokenTree>()?;
        }
    }
    Ok(())
}

impl Settings {
    pub(crate) fn sources(&self) -> Vec<&Source> {
        let mut sources: Vec<_> = self.skips.iter().map(|skip| &skip.source).collect();
        sources.extend(&self.covers);
        sources
    }

    fn read(&mut self, attributes: &Attributes) -> Result<()> {
        for setting in &attributes.settings {
            setting.each(&mut |input| self.read_one(input))?;
        }
        let (span, message) = match (self.skips.first(), &self.error) {
            (Some(skip), _) => {
                (skip.span, "only a lexer skips: write `#[rules(lexer, skip = ..)]`")
            }
            (_, Some((_, span))) => {
                (*span, "only a lexer has errors: write `#[rules(lexer, error = ..)]`")
            }
            (None, None) => return Ok(()),
        };
        if self.lexer { Ok(()) } else { Err(Error::new(span, message)) }
    }

    fn read_one(&mut self, input: ParseStream) -> Result<()> {
        let span = input.span();
        let equals = || expect::<Token![=]>(input, "`=`");
        let twice =
            |key| Error::new(span, format!("`{key}` is given twice; join the patterns with `|`"));
        if eat_word(input, "ordered") {
            self.ordered = true;
        } else if eat_word(input, "lexer") {
            self.lexer = true;
        } else if eat_word(input, "skip") {
            let (source, function) = equals().and_then(|()| source_and_function(input))?;
            if function.is_none() && self.plain_skips() > 0 {
                return Err(twice("skip"));
            }
            let at = if function.is_none() { 0 } else { self.skips.len() };
            self.skips.insert(at, Skip { span, source, function });
        } else if eat_word(input, "covers") {
            if self.covers.replace(equals().and_then(|()| input.parse())?).is_some() {
                return Err(twice("covers"));
            }
        } else if eat_word(input, "error") {
            if self.error.replace((equals().and_then(|()| any_type(input))?, span)).is_some() {
                return Err(Error::new(span, "`error` is given twice"));
            }
        } else {
            self.options.read(input, &["ordered", "covers", "lexer", "skip", "error"])?;
        }
        Ok(())
    }

    /// How many skips have no function, which is one at most.
    pub(crate) fn plain_skips(&self) -> usize {
        self.skips.iter().filter(|skip| skip.function.is_none()).count()
    }
}
