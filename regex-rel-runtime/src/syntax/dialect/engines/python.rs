//! Python's `re`, on `str`, as CPython runs it.

use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::table::*;

pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::Python,
    name: "Python",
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
    greatest_count: u32::MAX as u64 - 1,
    has_spaced_counts: false,
    has_bare_brace: true,
    uncountable: &[Role::Assertion],
    controls: "afnrtv",
    classes: "dsw",
    assertions: "AbBZ",
    codes: "NuUx",
    has_backspace: true,
    property: |_, _| None,
    brackets: Brackets::Flat,
    dash_after_class: Dash::Refused,
    lines: LINE_FEEDS,
    words: [ASCII, Words { space: r"\s\x1C-\x1F", ..ALPHANUMERIC }],
    folding: [Folding::Ascii, Folding::EveryI],
};
