//! What the names in a call stand for.

use std::collections::HashMap;

use proc_macro2::TokenStream;
use quote::quote;

use super::answer::{Answer, Constant};
use super::definition::Definition;
use crate::call::{Call, Stop};
use crate::diagnostic::{Error, Result};
use crate::parse::{Form, Literal, Path, Source};

#[derive(Default)]
pub(crate) struct Scope {
    /// By slot. One whose definition has an error of its own is empty.
    answers: HashMap<usize, Answer>,
    /// The slot of each mention of a name. Mentions go by their address and not by their spelling,
    /// since the `$crate::A` of one crate's macro is not that of another's.
    mentions: HashMap<*const Path, usize>,
}

impl Scope {
    /// The meanings of `names`, once `call` has run a second time.
    pub(crate) fn fetch(call: &mut Call, names: &[&Path]) -> std::result::Result<Scope, Stop> {
        let help = "is not a name from `patterns!` or `validated!`. A macro cannot read a plain \
                    `const`: define it as in `patterns! { text NAME = \"[a-z]+\"; }`, which is \
                    also a `const NAME: &str`. For a `static` or a `const` that is a `Regex`, write \
                    `regex` in place of `text`";
        Scope::fetch_or(call, names, help)
    }

    /// The same with the `types` of some fields too. `otherwise` says how to have another type.
    pub(crate) fn fetch_with_types(
        call: &mut Call,
        names: &[&Path],
        types: &[&Path],
        otherwise: &str,
    ) -> std::result::Result<Scope, Stop> {
        let help = match (names, types) {
            (_, []) => return Scope::fetch(call, names),
            ([], _) => format!("is not a type from `validated!`. {otherwise}"),
            _ => format!(
                "is not a name from `patterns!` or `validated!`. A macro cannot read a plain \
                 `const`: make it a `text`. {otherwise}"
            ),
        };
        Scope::fetch_or(call, &[types, names].concat(), &help)
    }

    /// As [`fetch`](Scope::fetch), with what to say of a name that rustc cannot find.
    pub(crate) fn fetch_or(
        call: &mut Call,
        names: &[&Path],
        help: &str,
    ) -> std::result::Result<Scope, Stop> {
        let (mut scope, mut distinct) = (Scope::default(), Vec::<&Path>::new());
        for &name in names {
            let same = distinct
                .iter()
                .position(|other| other.text == name.text && !name.text.starts_with('$'));
            scope.mention(name, same.unwrap_or(distinct.len()));
            if same.is_none() {
                distinct.push(name);
            }
        }
        if let ([first, rest @ ..], []) = (&distinct[..], &call.answers[..]) {
            return Err(call.look_up(first, rest, help));
        }
        for (at, name) in distinct.iter().enumerate() {
            let foreign =
                || Error::new(name.place, "this name is not from this version of regex-rel");
            let tokens = call.answers.get(at).cloned().ok_or_else(foreign)?;
            if tokens.is_empty() {
                continue;
            }
            let answer = syn::parse2(tokens).map_err(|_| foreign())?;
            let check = same_constant(call, name, &answer);
            call.asides.extend(check);
            scope.define(at, answer);
        }
        Ok(scope)
    }

    pub(crate) fn mention(&mut self, name: &Path, slot: usize) {
        self.mentions.insert(name, slot);
    }

    pub(crate) fn define(&mut self, slot: usize, answer: Answer) {
        self.answers.insert(slot, answer);
    }

    pub(super) fn answer(&self, name: &Path) -> Result<&Answer> {
        let slot = self.mentions.get(&std::ptr::from_ref(name));
        slot.and_then(|slot| self.answers.get(slot)).ok_or_else(Error::reported)
    }

    /// The pattern that `name` stands for, where a text will not do.
    pub(crate) fn get(&self, name: &Path) -> Result<&Definition> {
        match self.answer(name)? {
            Answer::Pattern(definition, _) => Ok(definition),
            Answer::Text(_) => {
                let message =
                    format!("`{}` is a `text`, and not a type from `validated!`", name.text);
                Err(Error::new(name.place, message))
            }
        }
    }

    /// The text that `name` stands for.
    pub(super) fn text(&self, name: &Path) -> Result<&str> {
        let (definition, constant) = match self.answer(name)? {
            Answer::Text(text) => return Ok(text),
            Answer::Pattern(definition, constant) => (definition, constant),
        };
        let kind = match constant {
            Some(Constant::Regex) => "a finished regex",
            _ => "a set of strings, which has no groups and no first match",
        };
        let text = definition.text().filter(|text| text.len() < 40).unwrap_or("…");
        Err(Error::new(name.place, format!("expected a text, but `{}` names {kind}", name.text))
            .line("note: the name of a `text` stands wherever a literal does, and inside `concat!`")
            .line(format!(
                "help: in `patterns!`, give its pattern a name as in `text NAME = {text:?};`"
            )))
    }

    /// The name that `literal` is, if it is a bare one and no text's.
    pub(super) fn pattern_name<'a>(&self, literal: &'a Literal) -> Option<&'a Path> {
        let (Form::Name(name), None) = (&literal.text.form, literal.syntax) else { return None };
        (!matches!(self.answer(name), Ok(Answer::Text(_)))).then_some(name)
    }

    /// The literals of `source` that the call itself reads, which the names of texts are among.
    pub(crate) fn literals<'a>(&self, source: &'a Source) -> Vec<&'a Literal> {
        source.literals().filter(|literal| self.pattern_name(literal).is_none()).collect()
    }
}

/// An item that stops the build if the constant `name` is not the one that its macro answered for.
fn same_constant(call: &Call, name: &Path, answer: &Answer) -> TokenStream {
    let private = &call.private;
    match answer {
        Answer::Pattern(_, None) => TokenStream::new(),
        Answer::Pattern(definition, Some(constant)) => {
            let (proved, fingerprint) = (
                definition.fingerprint(),
                match constant {
                    Constant::Matcher => quote!(fingerprint),
                    Constant::Regex => quote!(regex_fingerprint),
                },
            );
            quote!(#private::same_pattern! { #name, #private::#fingerprint(&#name), #proved })
        }
        Answer::Text(text) => {
            let (text, slow) = (&**text, allow_slow_comparison(text));
            let check = quote!(#private::same_pattern! { #name, #private::is_same_text(#name, #text), true });
            quote!(#slow const _: () = { #check };)
        }
    }
}

/// The attribute that lets rustc compare `text` with another. A crate may forbid the lint, so it is
/// allowed only where it could fire.
pub(super) fn allow_slow_comparison(text: &str) -> Option<TokenStream> {
    (text.len() > 1 << 18).then(|| quote!(#[allow(long_running_const_eval)]))
}
