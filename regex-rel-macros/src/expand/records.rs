//! `records!`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use regex_rel_runtime::__private::Group;
use regex_rel_runtime::Language;
use syn::ext::IdentExt;

use super::notes::unicode;
use super::regex;
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Errors, Place, Result, list, show};
use crate::parse::{Field, Pattern, Record, Value};
use crate::resolve::{Definition, Scope};

pub(super) fn expand(call: &mut Call) -> Expansion {
    let record: Record = call.parse_arguments()?;
    let Record { attributes, visibility, name, lifetime, fields, .. } = &record;
    let (mut declared, mut names) = (TokenStream::new(), Vec::new());
    for Field { attributes, visibility, name, written_type, value, .. } in fields {
        let cfgs = &attributes.cfgs;
        declared.extend(quote!(#cfgs #attributes #visibility #name: #written_type,));
        if let Ok(Value::Validated(path)) = value {
            names.push(path);
        }
    }
    let (types, texts) = (names.len(), record.regex.iter().flat_map(|it| it.source.names()));
    names.extend(texts);
    let type_help = "is not a type from `validated!`. For any other `T: FromStr`, give the field \
                     the type `Result<T, T::Err>`";
    let scope = match (types, names.len() - types) {
        (0, _) => Scope::fetch(call, &names)?,
        (_, 0) => Scope::fetch_or(call, &names, type_help)?,
        _ => Scope::fetch_or(
            call,
            &names,
            "is not a type from `validated!` or a `text` from `patterns!`",
        )?,
    };

    let (regex, value) = match build(call, &scope, &record) {
        Ok((regex, fields)) => (Ok(regex), quote!(#name { #fields })),
        Err(error) => (Err(error), quote!(::core::unreachable!())),
    };
    let (private, regex::Built { value: regex, groups }) =
        (&call.private, regex::or_stub(call, regex));
    let haystack = if lifetime.is_empty() { quote!('_) } else { lifetime.clone() };
    Ok(quote! {
        #attributes #visibility struct #name<#lifetime> { #declared }
        #private::record_methods! {
            #name<#lifetime>, #haystack, Regex<#groups> = { #regex }, |__captures| #value
        }
    })
}

/// The regex, and the fields of a struct expression that reads them from its `__captures`.
fn build(call: &mut Call, scope: &Scope, record: &Record) -> Result<(regex::Built, TokenStream)> {
    let Pattern { source, options } = record.regex.as_ref()?;
    let definition = regex::resolve(call, scope, source, *options)?;
    let language = definition.language();
    let (groups, mut errors) = (Group::all(&language), Errors::default());
    let mut fields = TokenStream::new();
    for field in &record.fields {
        let group = group_of(field, &groups);
        let proof = group.map(|group| Proof { field, group, scope, regex: &definition });
        errors.keep(proof.and_then(|proof| proof.initialiser(call))).to_tokens(&mut fields);
    }
    errors.finish()?;
    Ok((regex::of(call, &definition, source.place)?, fields))
}

fn group_of<'a>(field: &Field, groups: &'a [Group<'a>]) -> Result<&'a Group<'a>> {
    let name = field.name.unraw().to_string();
    groups.iter().find(|group| group.name == name).ok_or_else(|| {
        let names: Vec<_> = groups.iter().map(|group| group.name).collect();
        Error::new(field.name.span(), format!("the regex has no group named `{name}`"))
            .lines((!names.is_empty()).then(|| format!("note: it has {}", list(&names, "and"))))
            .line(format!("help: name a group with `(?<{name}>…)`"))
    })
}

/// That a field can be made from its group in every match.
struct Proof<'a> {
    field: &'a Field,
    group: &'a Group<'a>,
    scope: &'a Scope,
    regex: &'a Definition,
}

impl Proof<'_> {
    /// `name: value,`, if the proof holds.
    fn initialiser(&self, call: &mut Call) -> Result<TokenStream> {
        let Field { attributes, name, is_optional, .. } = self.field;
        let (convert, private) = (self.conversion(call)?, &call.private);
        let (cfgs, number) = (&attributes.cfgs, self.group.number);
        let value = quote!(#private::field(&__captures, #number, #convert));
        if *is_optional {
            return Ok(quote!(#cfgs #name: #value,));
        }
        let Some(text) = self.ask(self.group.match_without())? else {
            return Ok(quote!(#cfgs #name: #private::present(#value),));
        };
        let message = format!("the group `{}` does not take part in every match", self.group.name);
        Err(Error::new(self.place(), message)
            .line(format!("the regex can match {} without it", show(&text)))
            .line("help: make the field an `Option`"))
    }

    /// A function from the group's text to the field's value, if it cannot fail.
    fn conversion(&self, call: &mut Call) -> Result<TokenStream> {
        let private = &call.private;
        match self.field.value.as_ref()? {
            Value::Text => Ok(quote!(::core::convert::From::from)),
            Value::Attempt => Ok(quote!(::core::primitive::str::parse)),
            Value::Primitive(primitive, name) => {
                let narrower = format!("such as `{}`", primitive.example());
                let note = name
                    .ends_with("size")
                    .then(|| format!("note: `{name}` counts as 32 bits wide"));
                self.check_within(&primitive.language(), name, &narrower)
                    .map_err(|error| error.lines(note))?;
                let name = format_ident!("{name}");
                Ok(quote!(#private::parsed::<::core::primitive::#name>))
            }
            Value::Validated(path) => {
                let valid = self.scope.get(path)?;
                self.check_within(&valid.language(), &path.text, "such as the type's own")?;
                let proved = valid.fingerprint();
                // The field itself draws any warning about its type.
                call.asides.extend(quote! {
                    #[allow(deprecated)]
                    const _: () = {
                        #private::same_pattern! {
                            #path, <#path as #private::Newtype>::__FINGERPRINT, #proved
                        }
                    };
                });
                Ok(quote!(#private::proved::<#path>))
            }
        }
    }

    /// Checks that every string of the group is `allowed` for the type `name`, as is `narrower`.
    fn check_within(&self, allowed: &Language, name: &str, narrower: &str) -> Result<()> {
        let Some(stray) = self.ask(self.group.stray(allowed))? else { return Ok(()) };
        let group = self.group.name;
        Err(Error::new(
            self.place(),
            format!("not every string of the group `{group}` is a valid `{name}`"),
        )
        .line(format!("the group matches {}", show(&stray)))
        .lines(unicode(self.regex, &stray))
        .line(format!("help: give the group a narrower pattern, {narrower}"))
        .line(format!("help: or make the field a `Result<{name}, <{name} as FromStr>::Err>`")))
    }

    fn ask<T>(&self, answer: std::result::Result<T, regex_rel_runtime::Error>) -> Result<T> {
        answer.map_err(|error| Error::engine(self.place(), &error))
    }

    fn place(&self) -> Place {
        Place::of(&self.field.written_type)
    }
}
