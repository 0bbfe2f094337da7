//! The settings that a pattern is read with.

use std::fmt;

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

/// A release of a regex engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    /// The first number.
    pub major: u32,
    /// The second, which is zero for an engine that has only one.
    pub minor: u32,
}

impl Version {
    /// It comes after every release.
    pub(crate) const NEVER: Version = Version::new(u32::MAX, u32::MAX);

    pub(crate) const fn new(major: u32, minor: u32) -> Version {
        Version { major, minor }
    }

    /// `options` for this version.
    pub fn apply(self, options: Options) -> Options {
        options.version(self.major, self.minor)
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.minor {
            0 => write!(f, "{}", self.major),
            minor => write!(f, "{}.{minor}", self.major),
        }
    }
}

/// The mode and the limits of a pattern, and the version of its engine.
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
    pub(crate) version: Option<Version>,
}

impl Options {
    /// Whole mode and the default limits.
    pub const fn new() -> Options {
        Options { mode: Mode::Whole, limit: 1, version: None }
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

    /// Reads another engine's pattern as this version of that engine does. Java and JavaScript,
    /// whose versions are node's, take a `minor` of zero.
    ///
    /// Without a version, a dialect has the meanings of the oldest that is known, and also takes
    /// the grammar that later ones added. Parsing fails for a version before the oldest, and for a
    /// syntax that has none. A version after the newest that is known is read as that one.
    ///
    /// ```
    /// use regex_rel_runtime::{Language, Options, Syntax};
    ///
    /// // `{,3}` was text until PCRE2 10.43 made it a count.
    /// let old = Language::parse("a{,3}", Syntax::Pcre)?;
    /// let new = Language::parse_with("a{,3}", Syntax::Pcre, Options::new().version(10, 47))?;
    /// assert!(old.matcher()?.is_match("a{,3}") && new.matcher()?.is_match("aa"));
    /// # Ok::<(), regex_rel_runtime::Error>(())
    /// ```
    #[must_use]
    pub const fn version(self, major: u32, minor: u32) -> Options {
        Options { version: Some(Version::new(major, minor)), ..self }
    }
}

impl Default for Options {
    fn default() -> Options {
        Options::new()
    }
}
