//! The output formats. Each escapes in its own way, so that pattern text stays text.

mod svg;
mod text;

pub use self::svg::svg;
pub use self::text::{dot, mermaid, mermaid_warning, table};
