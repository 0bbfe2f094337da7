//! JavaScript's `RegExp`, as node runs it.

use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::names::{self, BINARY, CATEGORIES, Meaning, SCRIPTS, property, script};
use crate::syntax::dialect::table::*;

/// `(?i:…)` and its kin.
pub(crate) const MODIFIERS: Change = Change::addition(Engine::JavaScript, Version::new(23, 0));
/// One name for groups in different alternatives.
pub(crate) const SHARED_NAMES: Change = Change::addition(Engine::JavaScript, Version::new(23, 0));
/// `[^]` under `v`.
pub(crate) const NEGATES_EMPTY: Change = Change::mend(Engine::JavaScript, Version::new(22, 0));
/// `[[a-z]--a]` under `iv`.
pub(crate) const FOLDS_OPERANDS: Change = Change::mend(Engine::JavaScript, Version::new(24, 0));
/// Under `iv`, the other cases were added to a finished class, so `\P{ASCII}` got `k` from U+212A.
pub(crate) const FOLDS_EARLY: Change = Change::mend(Engine::JavaScript, Version::new(22, 0));
pub(crate) const EXACT_ASCII: Change = Change::meaning(
    Engine::JavaScript,
    Version::new(22, 0),
    "from node 22 on, this class does not ignore case under `v`",
);
/// `(?i:\u212A)` on a text that has only Latin-1.
pub(crate) const FOLDS_INTO_LATIN_1: Change =
    Change::addition(Engine::JavaScript, Version::new(26, 0));
/// What no known version has mended.
pub(crate) const UNMENDED: Change = Change::mend(Engine::JavaScript, Version::NEVER);

const WORDS: Words = Words { space: r"\t-\r\pZ\uFEFF", ..ASCII };

/// JavaScript without `u` or `v`, which has the grammar of the standard's Annex B.
pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::JavaScript,
    name: "JavaScript",
    versions: &[
        Version::new(20, 0),
        Version::new(22, 0),
        Version::new(23, 0),
        Version::new(24, 0),
        Version::new(26, 0),
    ],
    reads_units: true,
    is_strict: false,
    flags: "ims",
    blanks: "",
    has_comments: false,
    has_quotes: false,
    has_atomics: false,
    has_atomic_rounds: false,
    look_behind: LookBehind::Any,
    name_openers: &["<"],
    name_characters: [r"\p{IDS}$_", r"\p{IDC}$\u200C\u200D"],
    unset_groups: Unset::IsEmpty,
    greatest_count: u64::MAX,
    has_spaced_counts: false,
    has_bare_brace: true,
    uncountable: &[Role::Assertion, Role::LookBehind],
    controls: "fnrtv",
    classes: "dsw",
    assertions: "bB",
    codes: "cux",
    has_backspace: true,
    property: |name, _, _| named(name),
    brackets: Brackets::Flat,
    dash_after_class: Dash::Joins,
    lines: Lines {
        ends: r"\n\r\u2028\u2029",
        dollar: r"\z",
        start: r"\A|(?<=[\n\r\u2028\u2029])",
        end: r"\z|(?=[\n\r\u2028\u2029])",
    },
    words: [WORDS, WORDS],
    folding: [Folding::UpperCase; 2],
};

pub(in crate::syntax::dialect) const UNDER_U: Dialect = Dialect {
    reads_units: false,
    is_strict: true,
    has_bare_brace: false,
    uncountable: &[Role::Assertion, Role::LookAhead, Role::LookBehind],
    classes: "dpsw",
    dash_after_class: Dash::Refused,
    // The second applies where case is ignored.
    words: [WORDS, Words { word: r"0-9A-Za-z_\u017F\u212A", boundary: Boundary::OfWord, ..WORDS }],
    folding: [Folding::Simple; 2],
    ..DIALECT
};

pub(in crate::syntax::dialect) const UNDER_V: Dialect = Dialect {
    brackets: Brackets::Algebraic,
    property: |name, _, _| of_strings(name).or_else(|| named(name)),
    ..UNDER_U
};

fn named(name: &str) -> Option<Meaning> {
    let category = |name| match name {
        "Surrogate" => Some(property("Cs")),
        _ => names::has(CATEGORIES, name).then(|| property(name)),
    };
    let (kind, value) = match name.split_once('=') {
        Some(("gc" | "General_Category", value)) => return category(value),
        Some((kind @ ("sc" | "Script" | "scx" | "Script_Extensions"), value)) => (kind, value),
        Some(_) => return None,
        None if names::has("CWKCF Changes_When_NFKC_Casefolded", name) => {
            return Some(Meaning::NoData("this property"));
        }
        None if names::has(BINARY, name) || name == "Assigned" => return Some(property(name)),
        None => return category(name),
    };
    let is_code = matches!(value.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', b'a'..=b'z']);
    script(kind, value).filter(|_| is_code || value == "Unknown" || names::has(SCRIPTS, value))
}

fn of_strings(name: &str) -> Option<Meaning> {
    names::has(OF_STRINGS, name).then_some(Meaning::NoData("a property of strings"))
}

const OF_STRINGS: &str = "\
    Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence \
    RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence";
