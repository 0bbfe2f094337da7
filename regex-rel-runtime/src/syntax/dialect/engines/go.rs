//! Go's `regexp`, which has RE2's syntax.

use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::names::{
    self, Meaning, SCRIPTS, is_short_category, property, script, set,
};
use crate::syntax::dialect::table::*;

const WORDS: Words = Words { space: r"\t\n\f\r ", ..ASCII };

pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::Go,
    name: "Go",
    reads_units: false,
    is_strict: false,
    flags: "imsU",
    blanks: "",
    has_comments: false,
    has_quotes: true,
    has_atomics: false,
    has_atomic_rounds: false,
    look_behind: LookBehind::Absent,
    name_openers: &["P<"],
    name_characters: [ASCII.word; 2],
    greatest_count: 1_000,
    has_spaced_counts: false,
    has_bare_brace: true,
    uncountable: &[],
    controls: "afnrtv",
    classes: "dpsw",
    assertions: "AbBz",
    codes: "x",
    has_backspace: false,
    property: |name, _| named(name),
    brackets: Brackets::Posix,
    dash_after_class: Dash::Starts,
    lines: Lines { dollar: r"\z", ..LINE_FEEDS },
    words: [WORDS, WORDS],
    folding: [Folding::Simple; 2],
};

fn named(name: &str) -> Option<Meaning> {
    match name {
        "C" => Some(set(r"\p{Cc}\p{Cf}\p{Co}")),
        "Cn" | "LC" => None,
        _ if name == "Any" || is_short_category(name) => Some(property(name)),
        _ => script("sc", name).filter(|_| names::has(SCRIPTS, name)),
    }
}
