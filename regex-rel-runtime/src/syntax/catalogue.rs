//! Choosing a syntax, and reporting what it refuses.

use crate::syntax::{self, Syntax};
use crate::util::options::Options;

/// Every syntax. Each prints as the name that chooses it.
pub const SYNTAXES: [Syntax; 12] = [
    Syntax::Textbook,
    Syntax::Dragon,
    Syntax::Algebraic,
    Syntax::Rust,
    Syntax::Fancy,
    Syntax::JavaScript,
    Syntax::Python,
    Syntax::Pcre,
    Syntax::Java,
    Syntax::Go,
    Syntax::Literal,
    Syntax::Math,
];

/// What parses as `textbook` is textbook, what has look-around or an atomic group is `fancy`, and
/// the rest is `rust`.
pub fn detect(pattern: &str, options: Options) -> Syntax {
    syntax::detect(pattern, options.limit)
}
