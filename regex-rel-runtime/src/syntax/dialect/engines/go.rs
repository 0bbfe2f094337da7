//! Go's `regexp`, which has RE2's syntax.

use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::names::{
    self, CATEGORIES, Meaning, SCRIPTS, is_short_category, property, script, set,
};
use crate::syntax::dialect::table::*;

/// `(?<name>…)`.
pub(crate) const SHORT_NAMES: Change = Change::addition(Engine::Go, Version::new(1, 22));
/// More properties, and their names in any case and with any `_`, `-` or space.
pub(crate) const LOOSE_NAMES: Change = Change::addition(Engine::Go, Version::new(1, 25));
pub(crate) const WIDER_OTHER: Change = Change::meaning(
    Engine::Go,
    Version::new(1, 25),
    r"from Go 1.25 on, `\pC` has the unassigned characters",
);
pub(crate) const LOSES_SCRIPTS: Change = Change::meaning(
    Engine::Go,
    Version::new(1, 25),
    "Go 1.25 and 1.26 know no script whose name has several words",
);
/// `[Aa].|A`.
pub(crate) const FACTORS_CASES: Change = Change::mend(Engine::Go, Version::new(1, 26));
/// The scripts that 1.25 lost.
pub(crate) const FINDS_SCRIPTS: Change = Change::addition(Engine::Go, Version::new(1, 27));

const WORDS: Words = Words { space: r"\t\n\f\r ", ..ASCII };

pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::Go,
    name: "Go",
    versions: &[
        Version::new(1, 19),
        Version::new(1, 22),
        Version::new(1, 25),
        Version::new(1, 26),
        Version::new(1, 27),
    ],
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
    unset_groups: Unset::Fails,
    greatest_count: 1_000,
    has_spaced_counts: false,
    has_bare_brace: true,
    uncountable: &[],
    controls: "afnrtv",
    classes: "dpsw",
    assertions: "AbBz",
    codes: "x",
    has_backspace: false,
    property: |name, _, release| named(name, release),
    brackets: Brackets::Posix,
    dash_after_class: Dash::Starts,
    lines: Lines { dollar: r"\z", ..LINE_FEEDS },
    words: [WORDS, WORDS],
    folding: [Folding::Simple; 2],
};

fn named(name: &str, release: &Release) -> Option<Meaning> {
    let loose = name.replace(['_', '-', ' '], "").to_ascii_lowercase();
    let find = |names| names::find_loose(names, &loose);
    let known = find("Any ASCII Assigned Surrogate").or_else(|| find(CATEGORIES));
    let is_old = |known| {
        name == known && (name == "Any" || is_short_category(name) && !names::has("Cn LC", name))
    };
    match known {
        Some(known) if !is_old(known) && !release.has(LOOSE_NAMES) => None,
        Some("C") if name == "C" && !release.has(WIDER_OTHER) => Some(set(r"\p{Cc}\p{Cf}\p{Co}")),
        Some("Surrogate") => Some(property("Cs")),
        Some(known) => Some(property(known)),
        None => {
            let known = find(SCRIPTS)?;
            let is_valid = match known[1..].contains(|c: char| c.is_ascii_uppercase()) {
                true => release.has(FINDS_SCRIPTS) || name == known && !release.has(LOSES_SCRIPTS),
                false => name == known || release.has(LOOSE_NAMES),
            };
            script("sc", known).filter(|_| is_valid)
        }
    }
}
