//! Python's `re`, on `str`, as CPython runs it.

use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::table::*;

/// `\z`.
pub(crate) const SMALL_Z: Change = Change::addition(Engine::Python, Version::new(3, 14));
pub(crate) const EMPTY_NON_BOUNDARY: Change = Change::meaning(
    Engine::Python,
    Version::new(3, 14),
    r"from Python 3.14 on, `\B` matches the empty string",
);
/// Ignoring case above U+FFFF. Later patches of 3.12 and 3.13 have this too.
pub(crate) const FOLDS_ASTRAL: Change = Change::mend(Engine::Python, Version::new(3, 14));
/// What no known version has mended.
pub(crate) const UNMENDED: Change = Change::mend(Engine::Python, Version::NEVER);

pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::Python,
    name: "Python",
    versions: &[Version::new(3, 11), Version::new(3, 14), Version::new(3, 15)],
    reads_units: false,
    is_strict: false,
    flags: "aimsux",
    blanks: "\t\n\x0B\x0C\r ",
    has_comments: true,
    has_quotes: false,
    has_atomics: true,
    has_atomic_rounds: true,
    look_behind: LookBehind::OneLength,
    name_openers: &["P<"],
    name_characters: [r"\p{XIDS}_", r"\p{XIDC}"],
    unset_groups: Unset::Fails,
    greatest_count: u32::MAX as u64 - 1,
    has_spaced_counts: false,
    has_bare_brace: true,
    uncountable: &[Role::Assertion],
    controls: "afnrtv",
    classes: "dsw",
    assertions: "AbBZ",
    codes: "NuUx",
    has_backspace: true,
    property: |_, _, _| None,
    brackets: Brackets::Flat,
    dash_after_class: Dash::Refused,
    lines: LINE_FEEDS,
    words: [ASCII, Words { space: r"\s\x1C-\x1F", ..ALPHANUMERIC }],
    folding: [Folding::Ascii, Folding::EveryI],
};
