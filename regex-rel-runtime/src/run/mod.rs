//! The run time: it runs finished tables, and needs neither `std` nor an allocator.

#[cfg(feature = "__search")]
mod accelerator;
mod class_trie;
#[cfg(feature = "__search")]
pub(crate) mod lexer;
pub(crate) mod matcher;
#[cfg(feature = "__search")]
pub(crate) mod regex;
mod utf8;
#[cfg(feature = "__search")]
mod vector;
