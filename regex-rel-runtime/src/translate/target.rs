//! What each syntax can write, and within which limits of its own engine.
//!
//! What a spelling means is not listed here. Its parser is asked, so the two cannot differ.

use crate::syntax::{self, Op, Syntax, UNBOUNDED};

#[derive(Clone, Copy)]
pub(super) enum Target {
    Classroom(Classroom),
    Dialect(&'static EngineSyntax),
}

/// The look-around that a syntax has.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum LookAround {
    #[default]
    None,
    /// Look-behind has a fixed width in UTF-16 code units.
    FixedUnits,
    /// Look-behind has a fixed width in characters.
    Fixed,
    Any,
}

/// A syntax of symbols and operators alone.
#[derive(Clone, Copy)]
pub(super) struct Classroom {
    pub(super) syntax: Syntax,
    pub(super) empty: &'static str,
    pub(super) union: &'static str,
    pub(super) plus: Option<&'static str>,
    pub(super) any: Option<&'static str>,
    pub(super) has_option: bool,
    pub(super) has_powers: bool,
}

impl Classroom {
    pub(super) fn has_symbol(&self, c: char) -> bool {
        let parsed = syntax::parse(c.encode_utf8(&mut [0; 4]), self.syntax, 1);
        parsed.is_ok_and(|pattern| pattern.ops == [Op::Char(c)])
    }
}

/// The syntax of a regex engine.
pub(super) struct EngineSyntax {
    pub(super) syntax: Syntax,
    pub(super) look_around: LookAround,
    /// What opens a named group, up to the name.
    pub(super) named_group: &'static str,
    pub(super) highest_count: u32,
    /// The product of nested counts is held to `highest_count` too.
    pub(super) multiplies_counts: bool,
    /// How deep groups may nest.
    pub(super) deepest: usize,
    /// Brackets have `--` for a difference.
    pub(super) subtracts: bool,
    /// The flags for lines may be set for the whole pattern.
    pub(super) sets_line_flags: bool,
    /// The flags for case and Unicode that are worth trying, the plainest first.
    pub(super) flag_sets: &'static [FlagSet],
}

/// Flags that change what letters and classes mean.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct FlagSet {
    pub(super) ignores_case: bool,
    /// The flag for Unicode or for ASCII, which is written last.
    pub(super) charset: &'static str,
    /// What opens a group in which the flags are off.
    pub(super) escape: Option<&'static str>,
}

impl FlagSet {
    /// How many flags it sets.
    pub(super) fn flags(self) -> usize {
        usize::from(self.ignores_case) + usize::from(!self.charset.is_empty())
    }
}

const PLAIN: FlagSet = FlagSet { ignores_case: false, charset: "", escape: None };
const CASELESS: FlagSet = FlagSet { ignores_case: true, charset: "", escape: Some("(?-i:") };

const RUST: EngineSyntax = EngineSyntax {
    syntax: Syntax::Rust,
    look_around: LookAround::None,
    named_group: "(?<",
    highest_count: UNBOUNDED - 1,
    multiplies_counts: false,
    // The regex crate allows 250 levels, of which a group with its operators takes up to four.
    deepest: 62,
    subtracts: true,
    sets_line_flags: true,
    flag_sets: &[
        PLAIN,
        CASELESS,
        FlagSet { ignores_case: false, charset: "-u", escape: Some("(?u:") },
        FlagSet { ignores_case: true, charset: "-u", escape: Some("(?u-i:") },
    ],
};

const FANCY: EngineSyntax = EngineSyntax {
    syntax: Syntax::Fancy,
    look_around: LookAround::Fixed,
    flag_sets: &[PLAIN, CASELESS],
    ..RUST
};

const PCRE: EngineSyntax = EngineSyntax {
    syntax: Syntax::Pcre,
    highest_count: 65_535,
    deepest: 200,
    subtracts: false,
    ..FANCY
};

const JAVASCRIPT: EngineSyntax = EngineSyntax {
    syntax: Syntax::JavaScript,
    look_around: LookAround::Any,
    highest_count: i32::MAX as u32 - 1,
    // A JSON Schema or an HTML form takes a source alone, and reads it under `u` or `v`.
    flag_sets: &[FlagSet { charset: "u", ..PLAIN }],
    sets_line_flags: false,
    ..PCRE
};

const PYTHON: EngineSyntax = EngineSyntax {
    syntax: Syntax::Python,
    named_group: "(?P<",
    highest_count: i32::MAX as u32 - 1,
    flag_sets: &[
        PLAIN,
        CASELESS,
        FlagSet { charset: "a", ..PLAIN },
        FlagSet { charset: "a", ..CASELESS },
    ],
    ..PCRE
};

const JAVA: EngineSyntax = EngineSyntax {
    syntax: Syntax::Java,
    look_around: LookAround::FixedUnits,
    highest_count: i32::MAX as u32 - 1,
    flag_sets: &[PLAIN, CASELESS, FlagSet { charset: "u", ..CASELESS }],
    ..PCRE
};

const GO: EngineSyntax = EngineSyntax {
    syntax: Syntax::Go,
    look_around: LookAround::None,
    named_group: "(?P<",
    highest_count: 1_000,
    multiplies_counts: true,
    ..PCRE
};

impl Target {
    pub(super) fn looks_around(self) -> bool {
        matches!(self, Target::Dialect(dialect) if dialect.looks_around())
    }

    pub(super) fn of(syntax: Syntax) -> Target {
        let textbook = Classroom {
            syntax,
            empty: "E",
            union: "|",
            plus: Some("+"),
            any: None,
            has_option: true,
            has_powers: false,
        };
        let algebraic =
            Classroom { empty: "_", union: "+", plus: None, has_option: false, ..textbook };
        match syntax {
            Syntax::Textbook => Target::Classroom(textbook),
            Syntax::Dragon => Target::Classroom(Classroom { empty: "e", ..textbook }),
            Syntax::Algebraic => Target::Classroom(algebraic),
            Syntax::Literal => Target::Classroom(Classroom { empty: "", ..algebraic }),
            Syntax::Math => Target::Classroom(Classroom {
                empty: "ε",
                plus: Some("⁺"),
                any: Some("Σ"),
                has_powers: true,
                ..algebraic
            }),
            Syntax::Rust => Target::Dialect(&RUST),
            Syntax::Fancy => Target::Dialect(&FANCY),
            Syntax::JavaScript => Target::Dialect(&JAVASCRIPT),
            Syntax::Python => Target::Dialect(&PYTHON),
            Syntax::Pcre => Target::Dialect(&PCRE),
            Syntax::Java => Target::Dialect(&JAVA),
            Syntax::Go => Target::Dialect(&GO),
        }
    }
}

impl EngineSyntax {
    pub(super) fn looks_around(&self) -> bool {
        self.look_around != LookAround::None
    }

    /// What a pattern that cannot be lowered for it must have had.
    pub(super) fn missing_look_around(&self) -> &'static str {
        if self.looks_around() { "such look-behind" } else { "look-around" }
    }

    /// Whether the engine takes the flags and escapes of `text`. Unlike our parser of its syntax,
    /// fancy-regex has no flag `u`, and limits the digits of a code point.
    pub(super) fn allows_spelling(&self, text: &str) -> bool {
        let has_u =
            |flags: &str| flags.trim_start_matches(|c| "imsxUR-".contains(c)).starts_with('u');
        self.syntax != Syntax::Fancy
            || !(text.split("(?").skip(1).any(has_u) || text.contains("{000"))
    }

    /// Whether the groups of `text` nest no deeper than the engine allows.
    pub(super) fn allows_nesting(&self, text: &str) -> bool {
        let (mut bytes, mut depth, mut in_brackets) = (text.bytes(), 0usize, false);
        while let Some(byte) = bytes.next() {
            match byte {
                b'\\' => drop(bytes.next()),
                b'[' | b']' => in_brackets = byte == b'[',
                b'(' if !in_brackets => depth += 1,
                b')' if !in_brackets => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth > self.deepest {
                return false;
            }
        }
        true
    }
}
