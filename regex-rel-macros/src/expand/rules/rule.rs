//! One rule of an enum, with its pattern resolved.

use proc_macro2::{Span, TokenStream};
use regex_rel_runtime::Language;

use crate::parse::{Options, Source, Variant};
use crate::resolve::Definition;

/// A variant with a pattern, or `skip`.
pub(super) struct Rule<'a> {
    pub(super) name: String,
    pub(super) span: Span,
    pub(super) source: &'a Source,
    /// Those that follow the rule itself.
    pub(super) own_options: Options,
    pub(super) definition: Definition,
    /// `None` for a `skip`.
    pub(super) variant: Option<&'a Variant>,
    pub(super) function: Option<&'a TokenStream>,
}

impl Rule<'_> {
    /// The remedy if the rule was meant as a text and not as a pattern.
    pub(super) fn literal_help(&self) -> Option<String> {
        self.definition.sole_literal()?.literal_help()
    }
}

pub(super) fn languages(rules: &[Rule]) -> Vec<Language> {
    rules.iter().map(|rule| rule.definition.language()).collect()
}
