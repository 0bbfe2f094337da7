//! From a language to the tables of a matcher, a regex or a lexer.
//!
//! Each of the three has its format in [`layout`](crate::layout), and the code that runs it in
//! [`run`](crate::run), under the same name.

mod accelerator;
mod class_trie;
pub(crate) mod lexer;
pub(crate) mod matcher;
mod radix;
mod ranges;
pub(crate) mod record;
pub(crate) mod regex;
