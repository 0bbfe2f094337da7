//! The formats of the tables, which `compile` writes and `run` reads. They are private, and rebuilt
//! at each compile.

// A build with only one of the two leaves the other's half unused.
#![cfg_attr(not(feature = "engine"), allow(dead_code))]

pub(crate) mod accelerator;
pub(crate) mod class_trie;
pub(crate) mod kernels;
pub(crate) mod lazy_dfa;
pub(crate) mod lexer;
pub(crate) mod matcher;
pub(crate) mod prefilter;
pub(crate) mod regex;
pub(crate) mod tagged_dfa;
