//! Other readings that the author of a pattern may have meant.
//!
//! Nothing here changes a verdict. A front end asks its question again under each reading, and
//! speaks only if that matters. What the user has named is never doubted.

mod lecture;
mod pasted;
mod slips;
mod text;

use std::ops::Range;

pub use self::slips::{Slip, slip};
use crate::language::Language;
use crate::syntax::{LaterMeaning, Syntax, known_versions};
use crate::util::error::{Error, ErrorKind};
use crate::util::options::{Mode, Options, Version};

/// A longer pattern was written by a program, which knows its syntax.
const LONGEST_DOUBTED: usize = 16 << 10;

/// A pattern as it was first read.
#[derive(Clone, Copy, Debug)]
pub struct Written<'a> {
    /// Its text.
    pub text: &'a str,
    /// The syntax that it was read in.
    pub syntax: Syntax,
    /// The mode and the limits that it was read with.
    pub options: Options,
    /// The user chose the syntax.
    pub names_syntax: bool,
    /// The user chose the mode.
    pub names_mode: bool,
}

/// The setting that chooses a reading, for every pattern that does not name its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// This syntax.
    Syntax(Syntax),
    /// Search mode.
    Search,
    /// The newest known version of a dialect's engine.
    Newest,
}

/// How much a pattern's text speaks for a reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    /// It is as natural in the first reading, as `ab+c` is.
    Faint,
    /// It is more natural in the second, as `(a+b)*` is.
    Fair,
    /// Hardly anyone would write it for the first, as with `a^*`.
    Strong,
}

/// A plausible reading of all the patterns of a question.
#[derive(Clone, Debug)]
pub struct SecondReading {
    /// What chooses it.
    pub choice: Choice,
    /// What it makes of the pattern, as a clause.
    pub cause: &'static str,
    /// The index of the pattern that speaks for it most.
    pub pattern: usize,
    /// The bytes of that pattern which do.
    pub span: Range<usize>,
    /// How much they do.
    pub strength: Strength,
    /// Each pattern under this reading.
    pub languages: Vec<Language>,
}

/// What speaks for a reading in one pattern.
struct Sign {
    cause: &'static str,
    span: Range<usize>,
    strength: Strength,
}

impl Choice {
    /// Every choice that a pattern may speak for.
    pub const ALL: [Choice; 5] = [
        Choice::Syntax(Syntax::Math),
        Choice::Syntax(Syntax::JavaScript),
        Choice::Syntax(Syntax::Pcre),
        Choice::Search,
        Choice::Newest,
    ];
}

impl<'a> Written<'a> {
    /// The pattern as `choice` has it read, unless it names its own.
    pub fn under(self, choice: Choice) -> Written<'a> {
        match choice {
            Choice::Syntax(syntax) if !self.names_syntax => Written { syntax, ..self },
            Choice::Search if !self.names_mode => {
                Written { options: self.options.mode(Mode::Search), ..self }
            }
            Choice::Newest if self.version().is_none() => {
                let version = known_versions(self.syntax).map(|[_, newest]| newest);
                Written { options: Options { version, ..self.options }, ..self }
            }
            _ => self,
        }
    }

    /// The version of its engine that the user has named.
    pub fn version(&self) -> Option<Version> {
        self.options.version
    }

    /// The error that the newest version of its engine has for it, where it names none. `first` is
    /// its language.
    pub fn refusal_by_newest(&self, first: &Language) -> Option<Error> {
        first.tree()?.later_meaning.as_ref().filter(|_| self.version().is_none())?;
        let error =
            Language::parse_with(self.text, self.syntax, self.under(Choice::Newest).options)
                .err()?;
        (error.kind() == ErrorKind::Syntax).then_some(error)
    }

    /// Its language under `choice`, given the `first`.
    fn reread(&self, first: &Language, choice: Choice) -> Option<Language> {
        let Written { text, syntax, options, .. } = self.under(choice);
        // Only a dialect's tree depends on the options.
        if syntax == self.syntax && syntax.dialect().is_none() {
            return Some(Language::from_tree(text, first.tree()?.clone(), options));
        }
        Language::parse_with(text, syntax, options).ok()
    }

    fn is_open_to(&self, choice: Choice) -> bool {
        let other = self.under(choice);
        (other.syntax != self.syntax || other.options != self.options)
            && self.text.len() <= LONGEST_DOUBTED
    }
}

/// The reading of `choice`, if something in `patterns` speaks for it and they all parse under it.
/// `firsts` has the language of each as it was written.
pub fn second_reading(
    patterns: &[Written<'_>],
    firsts: &[Language],
    choice: Choice,
) -> Option<SecondReading> {
    // The `^` of `a^*` and of `/^a/` is no anchor.
    let is_explained = || {
        let syntaxes = Choice::ALL.into_iter().filter(|other| matches!(other, Choice::Syntax(_)));
        let mut readings = syntaxes.filter_map(|other| second_reading(patterns, firsts, other));
        readings.any(|reading| reading.strength == Strength::Strong)
    };
    let (pattern, Sign { cause, span, strength }) = match choice {
        Choice::Syntax(Syntax::Math) => strongest(patterns, choice, lecture::sign),
        Choice::Syntax(Syntax::JavaScript) => strongest(patterns, choice, pasted::literal),
        Choice::Syntax(Syntax::Pcre) => strongest(patterns, choice, pasted::pcre),
        Choice::Syntax(_) => None,
        Choice::Newest => later_meaning(patterns, firsts),
        Choice::Search => pasted::anchors(patterns, firsts).filter(|_| !is_explained()),
    }?;
    let languages =
        patterns.iter().zip(firsts).map(|(written, first)| written.reread(first, choice));
    Some(SecondReading {
        choice,
        cause,
        pattern,
        span,
        strength,
        languages: languages.collect::<Option<_>>()?,
    })
}

/// The first thing that a later version reads in another way, in a pattern that names no version.
fn later_meaning(patterns: &[Written<'_>], firsts: &[Language]) -> Option<(usize, Sign)> {
    let mut bare =
        firsts.iter().enumerate().filter(|&(index, _)| patterns[index].version().is_none());
    bare.find_map(|(index, first)| {
        let LaterMeaning { clause, span } = first.tree()?.later_meaning.clone()?;
        Some((index, Sign { cause: clause, span, strength: Strength::Strong }))
    })
}

/// The strongest `sign` in those of `patterns` that are open to `choice`, and the pattern's index.
fn strongest(
    patterns: &[Written<'_>],
    choice: Choice,
    sign: fn(&Written<'_>) -> Option<Sign>,
) -> Option<(usize, Sign)> {
    let mut strongest: Option<(usize, Sign)> = None;
    for (index, written) in patterns.iter().enumerate() {
        if written.is_open_to(choice)
            && let Some(sign) = sign(written)
            && strongest.as_ref().is_none_or(|(_, best)| sign.strength > best.strength)
        {
            strongest = Some((index, sign));
        }
    }
    strongest
}
