//! PCRE2 in UTF mode, with lines that end in `\n`.

use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::names::{
    self, BINARY, CATEGORIES, Meaning, SCRIPTS, Table, property, script, set,
};
use crate::syntax::dialect::table::*;

pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::Pcre,
    name: "PCRE",
    reads_units: false,
    is_strict: false,
    flags: "imnsxJU",
    blanks: "\t\n\x0B\x0C\r \u{85}\u{200E}\u{200F}\u{2028}\u{2029}",
    has_comments: true,
    has_quotes: true,
    has_atomics: true,
    has_atomic_rounds: false,
    look_behind: LookBehind::OneLengthPerAlternative,
    name_openers: &["<", "P<", "'"],
    name_characters: [r"\pL_", r"\pL\d_"],
    greatest_count: 65_535,
    has_spaced_counts: true,
    has_bare_brace: true,
    uncountable: &[Role::Assertion],
    controls: "aefnrt",
    classes: "dhpsvw",
    assertions: "AbBCGKRXzZ",
    codes: "cNox",
    has_backspace: true,
    property: |name, _| named(&names::loose(name)),
    brackets: Brackets::Posix,
    dash_after_class: Dash::Refused,
    lines: Lines { start: r"\A|(?m:^)(?!\z)", ..LINE_FEEDS },
    words: [ASCII, Words { space: r"\s\u180E", ..ALPHANUMERIC }],
    folding: [Folding::Simple; 2],
};

/// `name` is in lower case, without spaces, dashes and underscores.
fn named(name: &str) -> Option<Meaning> {
    let script = |kind, name| script(kind, names::find_loose(SCRIPTS, name).unwrap_or(name));
    let extended = |name| match (script("sc", name)?, script("scx", name)?) {
        (Meaning::Set(own), Meaning::Set(shared)) => Some(Meaning::Set(own + &shared)),
        (other, _) => Some(other),
    };
    match name.split_once([':', '=']) {
        Some(("sc" | "script", value)) => script("sc", value),
        Some(("scx" | "scriptextensions", value)) => extended(value),
        Some(("bc" | "bidiclass", _)) => Some(Meaning::NoData("a bidirectional class")),
        Some(_) => None,
        // PCRE has only the characters that have a mirror image.
        None if names::has("bidim bidimirrored", name) => Some(Meaning::NoData("this property")),
        None => (names::meaning(OWN, name).map(set))
            .or_else(|| names::find_loose(CATEGORIES, name).filter(|n| n.len() <= 2).map(property))
            .or_else(|| names::find_loose(BINARY, name).map(property))
            .or_else(|| extended(name)),
    }
}

/// PCRE's own properties, in their loose form.
const OWN: Table = &[
    ("l&", r"\p{LC}"),
    ("xan", r"\pL\pN"),
    ("xps xsp", r"\s\u180E"),
    ("xuc", r"$@`\xA0-\x{10FFFF}"),
    ("xwd", r"\pL\pN_"),
    ("graphemelink grlink", r"\p{Grapheme_Link}"),
    ("prependedconcatenationmark pcm", r"\p{PCM}"),
];

/// The POSIX classes that `(*UCP)` widens.
pub(in crate::syntax::dialect) const UNICODE_POSIX: Table = &[
    ("alnum", r"\pL\pN"),
    ("alpha", r"\pL"),
    ("blank", r"\t\p{Zs}\u180E"),
    ("cntrl", r"\p{Cc}"),
    ("digit", r"\d"),
    ("graph", r"\pL\pM\pN\pP\pS\p{Cf}--[\u061C\u180E\u2066-\u2069]"),
    ("lower", r"\p{Ll}"),
    ("print", r"\pL\pM\pN\pP\pS\p{Cf}\p{Zs}--[\u061C\u2066-\u2069]"),
    ("punct", r"\pP[:punct:]"),
    ("space", r"\s\u180E"),
    ("upper", r"\p{Lu}"),
    ("word", r"\pL\pN_"),
];
