//! Lexers' tables, and the checks on their rules.

mod checks;
#[allow(dead_code, reason = "the engine's tests use the rest")]
#[path = "../engine/support/mod.rs"]
mod support;
mod tokens;
mod twin;
