//! The macros as a user calls them. Every expansion here must also pass the strictest lints.

#![deny(warnings, clippy::pedantic, clippy::nursery, unused_qualifications, unreachable_pub)]
#![allow(clippy::redundant_pub_crate)]

mod assertions;
mod functions;
mod lexers;
mod long_witnesses;
mod look_around;
mod matchers;
mod named_texts;
mod names;
mod records;
mod regexes;
mod rules;
mod same;
mod texts;
mod tokens;
mod validated;
mod validated_text;
mod versions;
