//! Reads the macros' arguments. The grammar is small enough that `syn` would be most of the time
//! that these macros add to a build.

mod attributes;
mod items;
mod literal;
mod options;
mod rules;
mod source;
mod tokens;

pub(crate) use self::items::{Block, Conversion, Family, Item, Kind};
pub(crate) use self::literal::{Text, string};
pub(crate) use self::options::{MODES, Options};
pub(crate) use self::rules::{RuleList, Variant};
pub(crate) use self::source::{Node, Operator, Path, Source};
pub(crate) use self::tokens::Tokens;
