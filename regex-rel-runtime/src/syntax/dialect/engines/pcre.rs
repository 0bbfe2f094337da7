//! PCRE2 in UTF mode, with lines that end in `\n`.

use crate::syntax::dialect::flags::Flags;
use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::names::{
    self, BINARY, CATEGORIES, Meaning, SCRIPTS, Table, property, script, set,
};
use crate::syntax::dialect::table::*;

pub(crate) const OPEN_COUNTS: Change =
    Change::meaning(Engine::Pcre, Version::new(10, 43), "from PCRE2 10.43 on, this starts a count");
pub(crate) const WIDER_WORDS: Change = Change::meaning(
    Engine::Pcre,
    Version::new(10, 43),
    "from PCRE2 10.43 on, marks and connectors are word characters",
);
pub(crate) const WIDER_HEX: Change = Change::meaning(
    Engine::Pcre,
    Version::new(10, 43),
    "from PCRE2 10.43 on, `[:xdigit:]` has the full-width digits",
);
/// Blanks inside the braces of an escape, as in `\x{ 41 }`.
pub(crate) const PADDED_BRACES: Change = Change::addition(Engine::Pcre, Version::new(10, 43));
/// An alternative of several lengths in a look-behind.
pub(crate) const VARIABLE_LOOK_BEHIND: Change =
    Change::addition(Engine::Pcre, Version::new(10, 43));
/// `(?a)` and its kin, and `(?r)`.
pub(crate) const ASCII_FLAGS: Change = Change::addition(Engine::Pcre, Version::new(10, 43));
/// Names of up to 128 bytes.
pub(crate) const LONG_NAMES: Change = Change::addition(Engine::Pcre, Version::new(10, 44));
pub(crate) const CASELESS_CATEGORIES: Change = Change::meaning(
    Engine::Pcre,
    Version::new(10, 45),
    "from PCRE2 10.45 on, this class ignores case too",
);
pub(crate) const STRICT_HEX: Change =
    Change::meaning(Engine::Pcre, Version::new(10, 45), r"from PCRE2 10.45 on, `\x` needs a digit");
pub(crate) const SPACED_RANGES: Change = Change::meaning(
    Engine::Pcre,
    Version::new(10, 45),
    "from PCRE2 10.45 on, this class cannot start a range",
);
/// `(?[…])`, and some lesser things: `[\k]`, `\p{ ^L}`, `(*CASELESS_RESTRICT)`.
pub(crate) const EXTENDED_CLASSES: Change = Change::addition(Engine::Pcre, Version::new(10, 45));
/// Mistakes in what 10.43 added. A bare name has those additions as they are now.
pub(crate) const SETTLED: Change = Change::addition(Engine::Pcre, Version::new(10, 45));
/// The search after a look-ahead for the first character, where case is not ignored.
pub(crate) const FINDS_ASSERTED: Change = Change::mend(Engine::Pcre, Version::new(10, 45));
/// Negated classes in brackets.
pub(crate) const KEEPS_WIDE: Change = Change::mend(Engine::Pcre, Version::new(10, 45));
/// What no known version has mended.
pub(crate) const UNMENDED: Change = Change::mend(Engine::Pcre, Version::NEVER);

pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::Pcre,
    name: "PCRE",
    versions: &[
        Version::new(10, 42),
        Version::new(10, 43),
        Version::new(10, 44),
        Version::new(10, 45),
        Version::new(10, 47),
    ],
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
    unset_groups: Unset::Fails,
    greatest_count: 65_535,
    has_spaced_counts: true,
    has_bare_brace: true,
    uncountable: &[Role::Assertion],
    controls: "aefnrt",
    classes: "dhpsvw",
    assertions: "AbBCGKRXzZ",
    codes: "cNox",
    has_backspace: true,
    property: named,
    brackets: Brackets::Posix,
    dash_after_class: Dash::Refused,
    lines: Lines { start: r"\A|(?m:^)(?!\z)", ..LINE_FEEDS },
    words: [ASCII, Words { space: r"\s\u180E", ..ALPHANUMERIC }],
    folding: [Folding::Simple; 2],
};

/// The word characters under `(*UCP)`, with [`WIDER_WORDS`].
pub(crate) const WORD: &str = r"\pL\pN\p{Mn}\p{Pc}";

fn named(name: &str, flags: Flags, release: &Release) -> Option<Meaning> {
    let name = &*names::loose(name);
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
        None if name == "xwd" && release.has(WIDER_WORDS) => Some(set(WORD)),
        None if names::has("ll lt lu", name)
            && flags.has(Flags::IGNORE_CASE)
            && release.has(CASELESS_CATEGORIES) =>
        {
            Some(property("LC"))
        }
        None if names::has(OF_UNICODE_16, name) && release.has(EXTENDED_CLASSES) => {
            Some(property(name))
        }
        // PCRE has only the characters that have a mirror image.
        None if names::has("bidim bidimirrored", name) => Some(Meaning::NoData("this property")),
        None => (names::meaning(OWN, name).map(set))
            .or_else(|| names::find_loose(CATEGORIES, name).filter(|n| n.len() <= 2).map(property))
            .or_else(|| names::find_loose(BINARY, name).map(property))
            .or_else(|| extended(name)),
    }
}

/// What the POSIX class `name` is under `flags`, if that is more than ASCII.
pub(crate) fn unicode_posix(name: &str, flags: Flags, release: &Release) -> Option<&'static str> {
    let is_digit = matches!(name, "digit" | "xdigit");
    if !flags.has(Flags::UNICODE_CLASSES)
        || flags.has(Flags::ASCII_POSIX)
        || is_digit && flags.has(Flags::ASCII_POSIX_DIGITS)
    {
        return None;
    }
    match name {
        "word" if release.has(WIDER_WORDS) => Some(WORD),
        "xdigit" if release.has(WIDER_HEX) => Some(r"\p{Hex}"),
        _ => names::meaning(UNICODE_POSIX, name),
    }
}

/// The binary properties that came with Unicode 15.1 and 16, in their loose form.
const OF_UNICODE_16: &str =
    "idcompatmathcontinue idcompatmathstart idsunaryoperator idsu modifiercombiningmark mcm";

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
const UNICODE_POSIX: Table = &[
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
