//! The settings that a pattern is read with.

/// Which strings a pattern stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mode {
    /// Those that it matches from start to end.
    #[default]
    Whole,
    /// Those that it matches somewhere, as `regex::Regex::is_match` has it.
    Search,
}

/// The mode and the limits of a pattern.
///
/// ```
/// use regex_rel_runtime::{Language, Mode, Options, Relation, Syntax};
///
/// let options = Options::new().mode(Mode::Search).limit(4);
/// let error = Language::parse_with("Error", Syntax::Rust, options)?;
/// let suffix = Language::parse_with("rror", Syntax::Rust, options)?;
/// assert_eq!(error.relation(&suffix)?, Relation::Subset);
/// # Ok::<(), regex_rel_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options {
    pub(crate) mode: Mode,
    pub(crate) limit: u32,
}

impl Options {
    /// Whole mode and the default limits.
    pub const fn new() -> Options {
        Options { mode: Mode::Whole, limit: 1 }
    }

    /// Sets the mode.
    #[must_use]
    pub const fn mode(self, mode: Mode) -> Options {
        Options { mode, ..self }
    }

    /// Allows `factor` times the default limits on length, nesting, work, memory and DFA states.
    /// Zero allows nothing.
    #[must_use]
    pub const fn limit(self, factor: u32) -> Options {
        Options { limit: factor, ..self }
    }
}

impl Default for Options {
    fn default() -> Options {
        Options::new()
    }
}
