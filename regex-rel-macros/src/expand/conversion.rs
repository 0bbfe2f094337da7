//! Proves that the text of a record's group, or of a lexer's rule, converts to its field's type.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use regex_rel_runtime::Language;

use super::notes::unicode;
use crate::call::Call;
use crate::diagnostic::{Error, Place, Result, show};
use crate::parse::{FieldType, Value};
use crate::resolve::{Definition, Scope};

pub(super) type Stray = std::result::Result<Option<String>, regex_rel_runtime::Error>;

pub(super) struct Conversion<'a> {
    pub(super) ty: &'a FieldType,
    pub(super) scope: &'a Scope,
    /// What matches the text, as "group" or "rule", and its name.
    pub(super) kind: &'a str,
    pub(super) name: &'a str,
    /// The pattern that it is, or is part of.
    pub(super) definition: &'a Definition,
    /// Finds a text of it that a language lacks.
    pub(super) stray: &'a dyn Fn(&Language) -> Stray,
}

impl Conversion<'_> {
    /// A function from the text to the field's value, if it cannot fail.
    pub(super) fn prove(&self, call: &mut Call) -> Result<TokenStream> {
        let private = &call.private;
        match self.ty.value.as_ref()? {
            Value::Text => Ok(quote!(::core::convert::From::from)),
            Value::Attempt => Ok(quote!(::core::primitive::str::parse)),
            Value::Primitive(primitive, name) => {
                let narrower = format!("such as `{}`", primitive.example());
                let note = name
                    .ends_with("size")
                    .then(|| format!("note: `{name}` counts as 32 bits wide"));
                self.check_within(&primitive.language(), name, &narrower, note)?;
                let name = format_ident!("{name}");
                Ok(quote!(#private::parsed::<::core::primitive::#name>))
            }
            Value::Validated(path) => {
                let valid = self.scope.get(path)?;
                self.check_within(&valid.language(), &path.text, "such as the type's own", None)?;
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

    /// Checks that every text is `allowed` for the type `ty`, as those of `narrower` are.
    fn check_within(
        &self,
        allowed: &Language,
        ty: &str,
        narrower: &str,
        note: Option<String>,
    ) -> Result<()> {
        let (Conversion { kind, name, .. }, place) = (self, Place::of(&self.ty.written));
        let stray = (self.stray)(allowed).map_err(|error| Error::engine(place, &error))?;
        let Some(stray) = stray else { return Ok(()) };
        Err(Error::new(place, format!("not every string of the {kind} `{name}` is a valid `{ty}`"))
            .line(format!("the {kind} matches {}", show(&stray)))
            .lines(unicode(self.definition, &stray))
            .lines(note)
            .line(format!("help: give the {kind} a narrower pattern, {narrower}"))
            .line(format!("help: or make the field a `Result<{ty}, <{ty} as FromStr>::Err>`")))
    }
}
