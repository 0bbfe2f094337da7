//! Reads the macros' arguments. Nothing here opens a file or asks the engine.

mod assertion;
mod attributes;
mod declaration;
mod expect;
mod fragments;
mod function;
mod items;
mod options;
mod path;
mod records;
mod regex;
mod rules;
mod source;
mod text;
mod types;

pub(crate) use self::assertion::{Assertable, Assertion};
pub(crate) use self::declaration::Declarations;
pub(crate) use self::expect::{arguments, eat};
pub(crate) use self::fragments::flatten;
pub(crate) use self::items::{Block, Conversion, Extras, Family, Item, Kind};
pub(crate) use self::options::{MODES, Options};
pub(crate) use self::path::Path;
pub(crate) use self::records::{Field, Record};
pub(crate) use self::regex::Regex;
pub(crate) use self::rules::{RuleList, Settings, Skip, Variant};
pub(crate) use self::source::{Counts, Literal, Node, Operator, Pattern, Source};
pub(crate) use self::text::{Form, Text};
pub(crate) use self::types::{FieldType, Value};
