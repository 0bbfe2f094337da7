//! The questions that every engine answers in its file under [`engines`](super::engines).
//!
//! Sets and assertions are spelled in the `fancy` syntax, sets without their brackets.

pub(super) use super::backreferences::Unset;
pub(super) use super::engine::Engine;
use super::flags::Flags;
use super::folding::Folding;
use super::names::Meaning;
pub(super) use super::release::{Change, Release};
pub(super) use crate::util::options::Version;

/// The grammar of one engine, and the meaning of its leaves.
pub(crate) struct Dialect {
    pub(super) engine: Engine,
    pub(crate) name: &'static str,
    /// The oldest known version, which this table describes, those that have a [`Change`], and the
    /// newest known.
    pub(crate) versions: &'static [Version],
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
    /// It never goes back into a round of a possessive count, so `(?:a|ab){2}+` misses "aba".
    pub(super) has_atomic_rounds: bool,
    pub(super) look_behind: LookBehind,
    /// What may stand between `(?` and the name of a group.
    pub(super) name_openers: &'static [&'static str],
    /// The first character of a name, and the others.
    pub(super) name_characters: [&'static str; 2],
    pub(super) unset_groups: Unset,

    pub(super) greatest_count: u64,
    /// A comment or a blank may stand between a count and its `?` or `+`.
    pub(super) has_spaced_counts: bool,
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
    /// In brackets, `\b` is a backspace.
    pub(super) has_backspace: bool,
    /// What the name in `\p{name}` means under the flags in force.
    pub(super) property: fn(&str, Flags, &Release) -> Option<Meaning>,

    pub(super) brackets: Brackets,
    pub(super) dash_after_class: Dash,

    pub(super) lines: Lines,
    /// Without and with the flag for Unicode classes.
    pub(super) words: [Words; 2],
    /// Without and with the flag for Unicode case.
    pub(super) folding: [Folding; 2],
}

/// What kind of item a count would apply to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// A character, and the index of its op.
    Literal(usize),
    /// A class, or a line break.
    Atom,
    Group,
    AtomicGroup,
    Assertion,
    LookAhead,
    LookBehind,
    Counted,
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
#[derive(Clone, Copy)]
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

pub(super) const ASCII: Words =
    Words { digit: "0-9", space: r"\t-\r ", word: "0-9A-Za-z_", boundary: Boundary::Ascii };
pub(super) const ALPHANUMERIC: Words =
    Words { digit: r"\d", space: r"\s", word: r"\pL\pN_", boundary: Boundary::OfWord };

pub(super) const LINE_FEEDS: Lines =
    Lines { ends: r"\n", dollar: r"(?=\n?\z)", start: "(?m:^)", end: "(?m:$)" };
