//! Java's `java.util.regex`, as OpenJDK runs it.

use crate::syntax::dialect::flags::Flags;
use crate::syntax::dialect::folding::Folding;
use crate::syntax::dialect::names::{
    self, Meaning, Table, is_short_category, property, script, set,
};
use crate::syntax::dialect::table::*;

pub(crate) const ASCII_BOUNDARY: Change = Change::meaning(
    Engine::Java,
    Version::new(19, 0),
    r"from JDK 19 on, a word boundary follows `\w`, which is ASCII",
);
/// `\p{IsEmoji}` and its kin.
pub(crate) const EMOJI: Change = Change::addition(Engine::Java, Version::new(21, 0));

pub(crate) const DIALECT: Dialect = Dialect {
    engine: Engine::Java,
    name: "Java",
    versions: &[Version::new(17, 0), Version::new(19, 0), Version::new(21, 0), Version::new(25, 0)],
    reads_units: false,
    is_strict: false,
    flags: "cdimsuxU",
    blanks: "\t\n\x0B\x0C\r ",
    has_comments: false,
    has_quotes: true,
    has_atomics: true,
    has_atomic_rounds: true,
    look_behind: LookBehind::Bounded,
    name_openers: &["<"],
    name_characters: ["A-Za-z", "0-9A-Za-z"],
    unset_groups: Unset::MayLinger,
    greatest_count: i32::MAX as u64,
    has_spaced_counts: true,
    has_bare_brace: false,
    uncountable: &[],
    controls: "aefnrt",
    classes: "dhpsvw",
    assertions: "AbBGRXzZ",
    codes: "cNux",
    has_backspace: false,
    property: named,
    brackets: Brackets::Nested,
    dash_after_class: Dash::Starts,
    lines: Lines {
        ends: r"\n\r\x85\u2028\u2029",
        dollar: r"(?=(?:(?Rm:$)\r?\n|[\r\x85\u2028\u2029])?\z)",
        start: r"(?:(?Rm:^)|(?<=[\x85\u2028\u2029]))(?!\z)",
        end: r"(?Rm:$)|(?=[\x85\u2028\u2029])",
    },
    words: [
        Words { boundary: Boundary::WithMarks(r"\pL\d_"), ..ASCII },
        Words { word: r"\w", boundary: Boundary::WithMarks(r"\w"), ..ALPHANUMERIC },
    ],
    folding: [Folding::Ascii, Folding::UpperThenLower],
};

/// The lines under `(?d)`.
pub(in crate::syntax::dialect) const UNIX_LINES: Lines =
    Lines { start: r"(?m:^)(?!\z)", ..LINE_FEEDS };

fn named(name: &str, flags: Flags, release: &Release) -> Option<Meaning> {
    let listed = |table, name: &str| {
        let spelling = names::meaning(table, name)?;
        Some(set(match spelling {
            _ if !flags.has(Flags::IGNORE_CASE) => spelling,
            "a-z" | "A-Z" => "A-Za-z",
            r"\p{Lower}" | r"\p{Upper}" | r"\p{gc=Lt}" => r"\p{Cased}",
            _ => spelling,
        }))
    };
    let plain = |name: &str| match name {
        "Lu" | "Ll" | "Lt" if flags.has(Flags::IGNORE_CASE) => Some(property("LC")),
        _ if is_short_category(name) => Some(property(name)),
        _ => listed(UNPREFIXED, name),
    };
    let posix = |name: &str| listed(POSIX, &name.to_ascii_uppercase());
    let block = |name: &str| {
        let known = names::meaning(BLOCKS, &names::loose(name));
        Some(known.map_or(Meaning::NoData("this Unicode block"), set))
    };
    if let Some((kind, value)) = name.split_once('=') {
        return match &*kind.to_ascii_lowercase() {
            "sc" | "script" => script("sc", value),
            "blk" | "block" => block(value),
            "gc" | "general_category" => plain(value),
            _ => None,
        };
    }
    match name.split_at_checked(2) {
        Some(("In", name)) => block(name),
        Some(("Is", name)) => (listed(BINARY, &name.to_ascii_uppercase()))
            .or_else(|| listed(OF_EMOJI, &name.to_ascii_uppercase()).filter(|_| release.has(EMOJI)))
            .or_else(|| posix(name))
            .or_else(|| plain(name))
            .or_else(|| script("sc", name)),
        _ => posix(name).filter(|_| flags.has(Flags::UNICODE_CLASSES)).or_else(|| plain(name)),
    }
}

/// Java's names that take no prefix.
const UNPREFIXED: Table = &[
    ("all", r"\p{Any}"),
    ("ASCII", "[:ascii:]"),
    ("Alnum", "[:alnum:]"),
    ("Alpha", "[:alpha:]"),
    ("Blank", "[:blank:]"),
    ("Cntrl", "[:cntrl:]"),
    ("Digit", "[:digit:]"),
    ("Graph", "[:graph:]"),
    ("Lower", "a-z"),
    ("Print", "[:print:]"),
    ("Punct", "[:punct:]"),
    ("Space", "[:space:]"),
    ("Upper", "A-Z"),
    ("XDigit", "[:xdigit:]"),
    ("L1", r"\x00-\xFF"),
    ("LD javaLetterOrDigit", r"\pL\d"),
    ("javaAlphabetic", r"\p{Alpha}"),
    ("javaDefined", r"\p{Assigned}\p{Cs}"),
    ("javaDigit", r"\p{Nd}"),
    ("javaISOControl", r"\p{Cc}"),
    ("javaIdentifierIgnorable", r"\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}"),
    ("javaIdeographic", r"\p{Ideo}"),
    (
        "javaJavaIdentifierPart",
        r"\pL\p{Nl}\p{Sc}\p{Pc}\d\p{Mc}\p{Mn}\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}",
    ),
    ("javaJavaIdentifierStart", r"\pL\p{Nl}\p{Sc}\p{Pc}"),
    ("javaLetter", r"\pL"),
    ("javaLowerCase", r"\p{Lower}"),
    ("javaMirrored", r"\p{Bidi_M}"),
    ("javaSpaceChar", r"\pZ"),
    ("javaTitleCase", r"\p{gc=Lt}"),
    ("javaUnicodeIdentifierPart", r"\p{IDC}\u2E2F\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}"),
    ("javaUnicodeIdentifierStart", r"\p{IDS}\u2E2F"),
    ("javaUpperCase", r"\p{Upper}"),
    ("javaWhitespace", r"\t-\r\x1C-\x1F\pZ--[\xA0\u2007\u202F]"),
];

/// Java's POSIX names under `(?U)` or after `Is`, in upper case.
const POSIX: Table = &[
    ("ALNUM", r"\p{Alpha}\d"),
    ("ALPHA", r"\p{Alpha}"),
    ("BLANK", r"\t\p{Zs}"),
    ("CNTRL", r"\p{Cc}"),
    ("DIGIT", r"\p{Nd}"),
    ("GRAPH", r"\pL\pM\pN\pP\pS\p{Cf}\p{Co}"),
    ("LOWER", r"\p{Lower}"),
    ("PRINT", r"\pL\pM\pN\pP\pS\p{Cf}\p{Co}\p{Zs}"),
    ("PUNCT", r"\pP"),
    ("SPACE", r"\p{space}"),
    ("UPPER", r"\p{Upper}"),
    ("XDIGIT", r"\d\p{Hex}"),
];

/// Java's other names after `Is`, in upper case.
const BINARY: Table = &[
    ("ALPHABETIC", r"\p{Alpha}"),
    ("ASSIGNED", r"\p{Assigned}\p{Cs}"),
    ("CONTROL", r"\p{Cc}"),
    ("HEXDIGIT HEX_DIGIT", r"\d\p{Hex}"),
    ("IDEOGRAPHIC", r"\p{Ideo}"),
    ("JOINCONTROL JOIN_CONTROL", r"\p{Join_C}"),
    ("LETTER", r"\pL"),
    ("LOWERCASE", r"\p{Lower}"),
    ("NONCHARACTERCODEPOINT NONCHARACTER_CODE_POINT", r"\p{NChar}"),
    ("PUNCTUATION", r"\pP"),
    ("TITLECASE", r"\p{gc=Lt}"),
    ("UPPERCASE", r"\p{Upper}"),
    ("WHITESPACE WHITE_SPACE", r"\p{space}"),
    ("WORD", r"\w\p{Pc}"),
];

/// Those that came with [`EMOJI`].
const OF_EMOJI: Table = &[
    ("EMOJI", r"\p{Emoji}"),
    ("EMOJI_COMPONENT", r"\p{EComp}"),
    ("EMOJI_MODIFIER", r"\p{EMod}"),
    ("EMOJI_MODIFIER_BASE", r"\p{EBase}"),
    ("EMOJI_PRESENTATION", r"\p{EPres}"),
    ("EXTENDED_PICTOGRAPHIC", r"\p{ExtPict}"),
];

/// The blocks that patterns name most, in their loose form. regex-syntax has none.
const BLOCKS: Table = &[
    ("basiclatin", r"\u0000-\u007F"),
    ("latin1supplement", r"\u0080-\u00FF"),
    ("latinextendeda", r"\u0100-\u017F"),
    ("latinextendedb", r"\u0180-\u024F"),
    ("combiningdiacriticalmarks", r"\u0300-\u036F"),
    ("greek greekandcoptic", r"\u0370-\u03FF"),
    ("cyrillic", r"\u0400-\u04FF"),
    ("hebrew", r"\u0590-\u05FF"),
    ("arabic", r"\u0600-\u06FF"),
    ("devanagari", r"\u0900-\u097F"),
    ("thai", r"\u0E00-\u0E7F"),
    ("generalpunctuation", r"\u2000-\u206F"),
    ("cjksymbolsandpunctuation", r"\u3000-\u303F"),
    ("hiragana", r"\u3040-\u309F"),
    ("katakana", r"\u30A0-\u30FF"),
    ("cjkunifiedideographs", r"\u4E00-\u9FFF"),
    ("hangulsyllables", r"\uAC00-\uD7AF"),
    ("halfwidthandfullwidthforms", r"\uFF00-\uFFEF"),
];
