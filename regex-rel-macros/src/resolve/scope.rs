//! What the names in a call mean, and so what its patterns do.

use std::collections::HashMap;

use quote::quote;

use super::answer::{Answer, Constant};
use super::definition::{Builder, Definition, Operation};
use super::literal;
use crate::call::{Call, Stop};
use crate::diagnostic::{Error, Errors, Result};
use crate::parse::{Node, Options, Path, Source};

#[derive(Default)]
pub(crate) struct Scope {
    /// By slot. One whose definition has an error of its own is empty.
    definitions: HashMap<usize, Definition>,
    /// The slot of each mention of a name. Mentions go by their address and not by their spelling,
    /// since the `$crate::A` of one crate's macro is not that of another's.
    mentions: HashMap<*const Path, usize>,
}

impl Scope {
    /// The meanings of the patterns `names`, once `call` has run a second time.
    pub(crate) fn fetch(call: &mut Call, names: &[&Path]) -> std::result::Result<Scope, Stop> {
        let help = "is not a name from `patterns!` or `validated!`. A macro cannot read a plain \
                    `const`: define it as in `patterns! { pattern NAME = \"[a-z]+\"; }`";
        Scope::fetch_or(call, names, help)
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
            let Answer { definition, constant } = syn::parse2(tokens).map_err(|_| foreign())?;
            if let Some(constant) = constant {
                let (private, proved) = (&call.private, definition.fingerprint());
                let actual = match constant {
                    Constant::Matcher => quote!(#private::fingerprint(&#name)),
                    Constant::Regex => quote!(#private::regex_fingerprint(&#name)),
                };
                call.asides.extend(quote!(#private::same_pattern! { #name, #actual, #proved }));
            }
            scope.define(at, Some(definition));
        }
        Ok(scope)
    }

    pub(crate) fn mention(&mut self, name: &Path, slot: usize) {
        self.mentions.insert(name, slot);
    }

    pub(crate) fn define(&mut self, slot: usize, definition: Option<Definition>) {
        self.definitions.extend(definition.map(|definition| (slot, definition)));
    }

    pub(crate) fn get(&self, name: &Path) -> Result<&Definition> {
        let slot = self.mentions.get(&std::ptr::from_ref(name));
        slot.and_then(|slot| self.definitions.get(slot)).ok_or_else(Error::reported)
    }

    /// What `source` means. Warnings and checks for rustc go to the call's asides.
    pub(crate) fn resolve(
        &self,
        call: &mut Call,
        source: &Source,
        options: Options,
    ) -> Result<Definition> {
        let mut builder = Builder::new(options.factor());
        let (mut operands, mut errors) = (Vec::new(), Errors::default());
        for node in &source.nodes {
            let mut pop = || operands.pop().expect("operands come first");
            let step = match *node {
                Node::Literal(ref literal) => literal::read(call, literal, options)
                    .map(|(reading, language)| builder.literal(reading, language)),
                Node::Name(ref name) => self.get(name).map(|other| builder.include(other)),
                _ if errors.any() => continue,
                Node::Join(operator) => {
                    let right = pop();
                    Ok(builder.apply(Operation::Join(operator, pop(), right)))
                }
                Node::Complement => Ok(builder.apply(Operation::Complement(pop()))),
                Node::Repeat(counts) => Ok(builder.apply(Operation::Repeat(pop(), counts))),
            };
            if let Some(step) = errors.keep(step) {
                operands.push(step);
            }
        }
        errors.finish().map(|()| builder.definition)
    }
}
