//! The value of `--syntax` and its kin: a name, and perhaps a version after an `@`.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Arg, Command};
use regex_rel_runtime::__private::{SYNTAXES, Version, parse_version};
use regex_rel_runtime::Syntax;

#[derive(Clone, Copy, Debug)]
pub struct NamedSyntax {
    pub syntax: Syntax,
    pub version: Option<Version>,
}

/// Lists the bare names in help and completions.
#[derive(Clone)]
pub struct SyntaxParser(PossibleValuesParser);

impl Default for SyntaxParser {
    fn default() -> SyntaxParser {
        SyntaxParser(PossibleValuesParser::new(SYNTAXES.map(|syntax| &*syntax.to_string().leak())))
    }
}

impl TypedValueParser for SyntaxParser {
    type Value = NamedSyntax;

    fn parse_ref(
        &self,
        command: &Command,
        arg: Option<&Arg>,
        value: &OsStr,
    ) -> Result<NamedSyntax, clap::Error> {
        let parts = value.to_str().and_then(|value| value.split_once('@'));
        let name =
            self.0.parse_ref(command, arg, parts.map_or(value, |(name, _)| name.as_ref()))?;
        let syntax =
            SYNTAXES.into_iter().find(|syntax| syntax.to_string() == name).expect("a listed name");
        let version = parts.map(|(_, version)| parse_version(syntax, version)).transpose();
        let invalid = |error: regex_rel_runtime::Error| {
            command.clone().error(ErrorKind::InvalidValue, error.message())
        };
        Ok(NamedSyntax { syntax, version: version.map_err(invalid)? })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        self.0.possible_values()
    }
}
