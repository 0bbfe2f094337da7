//! `records!`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use regex_rel_runtime::__private::Group;
use syn::ext::IdentExt;

use super::conversion::Conversion;
use super::regex;
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Errors, Place, Result, list, show};
use crate::parse::{Field, Pattern, Record};
use crate::resolve::{Definition, Scope};

pub(super) fn expand(call: &mut Call) -> Expansion {
    let record: Record = call.parse_arguments()?;
    let Record { attributes, visibility, name, lifetime, fields, .. } = &record;
    let declared = fields.iter().map(|Field { attributes, visibility, name, ty }| {
        let (cfgs, ty) = (&attributes.cfgs, &ty.written);
        quote!(#cfgs #attributes #visibility #name: #ty)
    });
    let texts = record.regex.as_ref().map_or(Vec::new(), |regex| regex.source.names());
    let types: Vec<_> = fields.iter().filter_map(|field| field.ty.validated()).collect();
    let otherwise = "For any other `T: FromStr`, give the field the type `Result<T, T::Err>`";
    let scope = Scope::fetch_with_types(call, &texts, &types, otherwise)?;

    let (regex, value) = match build(call, &scope, &record) {
        Ok((regex, fields)) => (Ok(regex), quote!(#name { #fields })),
        Err(error) => (Err(error), quote!(::core::unreachable!())),
    };
    let (private, regex::Built { value: regex, groups }) =
        (&call.private, regex::or_stub(call, regex));
    let haystack = if lifetime.is_empty() { quote!('_) } else { lifetime.clone() };
    Ok(quote! {
        #attributes #visibility struct #name<#lifetime> { #(#declared),* }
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
        let value = group_of(field, &groups)
            .and_then(|group| initialiser(call, scope, &definition, field, group));
        errors.keep(value).to_tokens(&mut fields);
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

/// `name: value,`, if `field` can be made from `group` in every match of `regex`.
fn initialiser(
    call: &mut Call,
    scope: &Scope,
    regex: &Definition,
    field: &Field,
    group: &Group,
) -> Result<TokenStream> {
    let (Field { attributes, name, ty, .. }, stray) = (field, &|allowed: &_| group.stray(allowed));
    let conversion =
        Conversion { ty, scope, kind: "group", name: group.name, definition: regex, stray };
    let (convert, private) = (conversion.prove(call)?, &call.private);
    let (cfgs, number, place) = (&attributes.cfgs, group.number, Place::of(&ty.written));
    let value = quote!(#private::field(&__captures, #number, #convert));
    if ty.is_optional {
        return Ok(quote!(#cfgs #name: #value,));
    }
    let Some(text) = group.match_without().map_err(|error| Error::engine(place, &error))? else {
        return Ok(quote!(#cfgs #name: #private::present(#value),));
    };
    Err(Error::new(place, format!("the group `{}` does not take part in every match", group.name))
        .line(format!("the regex can match {} without it", show(&text)))
        .line("help: make the field an `Option`"))
}
