//! What sets each engine apart, as of node 20, CPython 3.11, PCRE2 10.42, OpenJDK 17 and Go 1.19.
//!
//! Sets and assertions are spelled in the `fancy` syntax, sets without their brackets.

use super::Role;
use super::folding::Folding;
use crate::syntax::Syntax;

/// The grammar of one engine, and the meaning of its leaves.
pub(crate) struct Dialect {
    pub(super) syntax: Syntax,
    pub(crate) name: &'static str,
    /// It matches UTF-16 code units.
    pub(super) reads_units: bool,
    /// A stray `]` or `}` and a needless escape are errors.
    pub(super) is_strict: bool,

    /// The letters that `(?flags)` takes.
    pub(super) flags: &'static str,
    /// What `(?x)` skips.
    pub(super) blanks: &'static str,
    /// It has `(?#comments)`.
    pub(super) has_comments: bool,
    /// It has `\Q` and `\E`.
    pub(super) has_quotes: bool,
    /// It has atomic groups and possessive counts.
    pub(super) has_atomics: bool,
    pub(super) look_behind: LookBehind,
    /// What may stand between `(?` and the name of a group.
    pub(super) name_openers: &'static [&'static str],
    /// The first character of a name, and the others.
    pub(super) name_characters: [&'static str; 2],

    pub(super) greatest_count: u64,
    /// A `{` that starts no count stands for itself.
    pub(super) has_bare_brace: bool,
    /// What takes no count, besides what has one.
    pub(super) uncountable: &'static [Role],

    /// The letters whose escapes are control characters, classes, and assertions or the like.
    pub(super) controls: &'static str,
    pub(super) classes: &'static str,
    pub(super) assertions: &'static str,
    /// The letters whose escapes give a character by its number or name.
    pub(super) codes: &'static str,

    pub(super) brackets: Brackets,
    pub(super) dash_after_class: Dash,

    pub(super) lines: Lines,
    /// Without and with the flag for Unicode classes.
    pub(super) words: [Words; 2],
    /// Without and with the flag for Unicode case.
    pub(super) folding: [Folding; 2],
}

/// The bodies that a look-behind may have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LookBehind {
    /// There is no look-around at all.
    Absent,
    OneLength,
    OneLengthPerAlternative,
    Bounded,
    Any,
}

/// What a `[` means inside brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Brackets {
    Flat,
    /// It may start `[:name:]`.
    Posix,
    /// It starts a class, and `&&` intersects unions.
    Nested,
    /// It starts a class, and `&&` or `--` joins single operands.
    Algebraic,
}

/// What `[\d-x]` means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dash {
    Refused,
    /// The dash starts the next item.
    Starts,
    /// The dash and both its neighbours are members, whichever is the class.
    Joins,
}

pub(super) struct Lines {
    /// What `.` leaves out.
    pub(super) ends: &'static str,
    /// `$` without the multi-line flag.
    pub(super) dollar: &'static str,
    /// `^` and `$` with it.
    pub(super) start: &'static str,
    pub(super) end: &'static str,
}

/// `\d`, `\s`, `\w` and `\b`.
pub(super) struct Words {
    pub(super) digit: &'static str,
    pub(super) space: &'static str,
    pub(super) word: &'static str,
    pub(super) boundary: Boundary,
}

#[derive(Clone, Copy)]
pub(super) enum Boundary {
    Ascii,
    /// Between a character of `\w` and anything else.
    OfWord,
    /// The same for this set, and a mark that rests on a letter or a digit counts as in it.
    WithMarks(&'static str),
}

pub(super) const HORIZONTAL_SPACE: &str = r"\t\p{Zs}\u180E";
pub(super) const VERTICAL_SPACE: &str = r"\n-\r\x85\u2028\u2029";

const ASCII: Words =
    Words { digit: "0-9", space: r"\t-\r ", word: "0-9A-Za-z_", boundary: Boundary::Ascii };
const ALPHANUMERIC: Words =
    Words { digit: r"\d", space: r"\s", word: r"\pL\pN_", boundary: Boundary::OfWord };
const JAVASCRIPT_WORDS: Words = Words { space: r"\t-\r\pZ\uFEFF", ..ASCII };

const LINE_FEEDS: Lines =
    Lines { ends: r"\n", dollar: r"(?=\n?\z)", start: "(?m:^)", end: "(?m:$)" };

/// Java's lines under `(?d)`.
pub(super) const UNIX_LINES: Lines = Lines { start: r"(?m:^)(?!\z)", ..LINE_FEEDS };

/// JavaScript without `u` or `v`, which has the grammar of the standard's Annex B.
const JAVASCRIPT: Dialect = Dialect {
    syntax: Syntax::JavaScript,
    name: "JavaScript",
    reads_units: true,
    is_strict: false,
    flags: "",
    blanks: "",
    has_comments: false,
    has_quotes: false,
    has_atomics: false,
    look_behind: LookBehind::Any,
    name_openers: &["<"],
    name_characters: [r"\p{IDS}$_", r"\p{IDC}$\u200C\u200D"],
    greatest_count: u64::MAX,
    has_bare_brace: true,
    uncountable: &[Role::Assertion, Role::LookBehind],
    controls: "fnrtv",
    classes: "dsw",
    assertions: "bB",
    codes: "cux",
    brackets: Brackets::Flat,
    dash_after_class: Dash::Joins,
    lines: Lines {
        ends: r"\n\r\u2028\u2029",
        dollar: r"\z",
        start: r"\A|(?<=[\n\r\u2028\u2029])",
        end: r"\z|(?=[\n\r\u2028\u2029])",
    },
    words: [JAVASCRIPT_WORDS, JAVASCRIPT_WORDS],
    folding: [Folding::UpperCase; 2],
};

pub(super) const JAVASCRIPT_U: Dialect = Dialect {
    reads_units: false,
    is_strict: true,
    has_bare_brace: false,
    uncountable: &[Role::Assertion, Role::LookAhead, Role::LookBehind],
    classes: "dpsw",
    dash_after_class: Dash::Refused,
    // The second applies where case is ignored.
    words: [
        JAVASCRIPT_WORDS,
        Words { word: r"0-9A-Za-z_\u017F\u212A", boundary: Boundary::OfWord, ..JAVASCRIPT_WORDS },
    ],
    folding: [Folding::Simple; 2],
    ..JAVASCRIPT
};

pub(super) const JAVASCRIPT_V: Dialect = Dialect { brackets: Brackets::Algebraic, ..JAVASCRIPT_U };

const PYTHON: Dialect = Dialect {
    syntax: Syntax::Python,
    name: "Python",
    reads_units: false,
    is_strict: false,
    flags: "aimsux",
    blanks: "\t\n\x0B\x0C\r ",
    has_comments: true,
    has_quotes: false,
    has_atomics: true,
    look_behind: LookBehind::OneLength,
    name_openers: &["P<"],
    name_characters: [r"\p{XIDS}_", r"\p{XIDC}"],
    greatest_count: u32::MAX as u64 - 1,
    has_bare_brace: true,
    uncountable: &[Role::Assertion],
    controls: "afnrtv",
    classes: "dsw",
    assertions: "AbBZ",
    codes: "NuUx",
    brackets: Brackets::Flat,
    dash_after_class: Dash::Refused,
    lines: LINE_FEEDS,
    words: [ASCII, Words { space: r"\s\x1C-\x1F", ..ALPHANUMERIC }],
    folding: [Folding::Ascii, Folding::EveryI],
};

const PCRE: Dialect = Dialect {
    syntax: Syntax::Pcre,
    name: "PCRE",
    flags: "imnsxJU",
    blanks: "\t\n\x0B\x0C\r \u{85}\u{200E}\u{200F}\u{2028}\u{2029}",
    has_quotes: true,
    look_behind: LookBehind::OneLengthPerAlternative,
    name_openers: &["<", "P<", "'"],
    name_characters: [r"\pL_", r"\pL\d_"],
    greatest_count: 65_535,
    controls: "aefnrt",
    classes: "dhpsvw",
    assertions: "AbBCGKRXzZ",
    codes: "cNox",
    brackets: Brackets::Posix,
    lines: Lines { start: r"\A|(?m:^)(?!\z)", ..LINE_FEEDS },
    words: [ASCII, Words { space: r"\s\u180E", ..ALPHANUMERIC }],
    folding: [Folding::Simple; 2],
    ..PYTHON
};

const JAVA: Dialect = Dialect {
    syntax: Syntax::Java,
    name: "Java",
    flags: "cdimsuxU",
    has_comments: false,
    has_quotes: true,
    look_behind: LookBehind::Bounded,
    name_openers: &["<"],
    name_characters: ["A-Za-z", "0-9A-Za-z"],
    greatest_count: i32::MAX as u64,
    has_bare_brace: false,
    uncountable: &[],
    controls: "aefnrt",
    classes: "dhpsvw",
    assertions: "AbBGRXzZ",
    codes: "cNux",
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
    ..PYTHON
};

const GO_WORDS: Words = Words { space: r"\t\n\f\r ", ..ASCII };

const GO: Dialect = Dialect {
    syntax: Syntax::Go,
    name: "Go",
    flags: "imsU",
    has_comments: false,
    has_quotes: true,
    has_atomics: false,
    look_behind: LookBehind::Absent,
    name_characters: [ASCII.word; 2],
    greatest_count: 1_000,
    uncountable: &[],
    classes: "dpsw",
    assertions: "AbBz",
    codes: "x",
    brackets: Brackets::Posix,
    dash_after_class: Dash::Starts,
    lines: Lines { dollar: r"\z", ..LINE_FEEDS },
    words: [GO_WORDS, GO_WORDS],
    folding: [Folding::Simple; 2],
    ..PYTHON
};

impl Dialect {
    pub(crate) const ALL: [&Dialect; 5] = [&JAVASCRIPT, &PYTHON, &PCRE, &JAVA, &GO];

    pub(crate) fn of(syntax: Syntax) -> Option<&'static Dialect> {
        Dialect::ALL.into_iter().find(|dialect| dialect.syntax == syntax)
    }
}
