//! From patterns as written to the languages that they mean.

mod definition;
mod order;

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::{detect, doubt};
use regex_rel_runtime::{Language, Mode};

pub(crate) use self::definition::Definition;
use self::definition::{Builder, Literal};
pub(crate) use self::order::{Plan, plan};
use crate::call::Call;
use crate::diagnostic::{self, Error, Errors, Result};
use crate::parse::{Node, Options, Path, Source, Text};

/// What the names in a call mean.
#[derive(Default)]
pub(crate) struct Scope {
    /// `None` for a definition that has an error of its own.
    definitions: Vec<Option<Definition>>,
    /// By the place of a mention in memory, since `$crate::A` need not mean what `$crate::A` does.
    mentions: HashMap<*const Path, usize>,
}

impl Scope {
    /// The meanings of `names`, or else the tokens that will fetch them and run `call` again.
    pub(crate) fn fetch(
        call: &mut Call,
        names: &[&Path],
    ) -> std::result::Result<Scope, TokenStream> {
        let (mut scope, mut distinct) = (Scope::default(), Vec::<&Path>::new());
        for &name in names {
            let same = distinct
                .iter()
                .position(|other| other.text == name.text && !name.text.starts_with('$'));
            scope.mention(name, same.unwrap_or(distinct.len()));
            distinct.extend(same.is_none().then_some(name));
        }
        if let ([first, rest @ ..], []) = (&distinct[..], &call.answers[..]) {
            return Err(call.look_up(first, rest));
        }
        for (at, name) in distinct.iter().enumerate() {
            let foreign =
                || Error::new(name.place, "this name is not from this version of regex-rel");
            let answer = call.answers.get(at).cloned().ok_or_else(foreign)?;
            let decoded = Definition::decode(answer).map_err(|_| foreign())?;
            if let Some((definition, true)) = &decoded {
                let (private, proved) = (&call.private, definition.fingerprint());
                let actual = quote!(#private::fingerprint(&#name));
                call.asides.extend(quote!(#private::same_pattern! { #name, #actual, #proved }));
            }
            scope.define(at, decoded.map(|(definition, _)| definition));
        }
        Ok(scope)
    }

    pub(crate) fn mention(&mut self, name: &Path, slot: usize) {
        self.mentions.insert(name, slot);
    }

    pub(crate) fn define(&mut self, slot: usize, definition: Option<Definition>) {
        if self.definitions.len() <= slot {
            self.definitions.resize_with(slot + 1, || None);
        }
        self.definitions[slot] = definition;
    }

    pub(crate) fn get(&self, name: &Path) -> Result<&Definition> {
        let slot = self.mentions.get(&std::ptr::from_ref(name));
        slot.and_then(|&slot| self.definitions.get(slot)?.as_ref()).ok_or_else(Error::reported)
    }

    /// What `source` means. Warnings and watched files go to the call's asides.
    pub(crate) fn resolve(
        &self,
        call: &mut Call,
        source: &Source,
        options: Options,
    ) -> Result<Definition> {
        let mut builder = Builder::new(options.limit.map_or(1, |(factor, _)| factor));
        let (mut operands, mut errors) = (Vec::new(), Errors::default());
        for node in &source.nodes {
            let step = match node {
                Node::Literal(text) => read(call, text, options)
                    .map(|(literal, language)| builder.literal(literal, language)),
                Node::Name(name) => self.get(name).map(|definition| builder.include(definition)),
                Node::Apply(_) if errors.any() => continue,
                Node::Apply(operator) => Ok(builder.apply_to_last(*operator, &mut operands)),
            };
            match step {
                Ok(step) => operands.push(step),
                Err(error) => errors.push(error),
            }
        }
        errors.finish().map(|()| builder.finish())
    }
}

fn read(call: &mut Call, text: &Text, options: Options) -> Result<(Literal, Language)> {
    let files = &text.files;
    call.asides
        .extend(quote!(#(const _: &[::core::primitive::u8] = ::core::include_bytes!(#files);)*));

    let mode = options.mode.map_or(Mode::Whole, |(mode, _)| mode);
    let settings =
        regex_rel_runtime::Options::new().mode(mode).limit(options.limit.map_or(1, |(n, _)| n));
    let syntax = options.syntax.map_or_else(|| detect(&text.value, settings), |(syntax, _)| syntax);
    let language = Language::parse_with(&text.value, syntax, settings);
    let language = language.map_err(|error| Error::engine(text.place, &error))?;
    if let Some(doubt) = options.syntax.is_none().then(|| doubt(&text.value, syntax)).flatten() {
        let warning = doubt.warning(|syntax| format!("syntax = {syntax}"));
        call.asides.extend(diagnostic::warning(text.place.0, &warning));
    }
    Ok((Literal { text: text.value.as_str().into(), syntax, mode }, language))
}
