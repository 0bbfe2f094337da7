//! The code that the macros expand to, once the proc macro has made the tables.
//!
//! As `macro_rules!` it reads as plain Rust, and nobody has to compile the code that would build it.

mod checks;
mod records;
mod rules;
mod validated;
