//! Where CPython departs from its manual.

use std::ops::Range;
use std::sync::LazyLock;

use super::Mistake;
use crate::syntax::classes::CASED;
use crate::syntax::dialect::engines::python;
use crate::syntax::dialect::folding::{Folding, lower};
use crate::syntax::dialect::{CharSet, Engine, Flags, Op, Parsed, Parser, built_in};
use crate::util::options::Mode;

const SKIPS_TO_CLASS: Mistake = Mistake {
    mend: python::UNMENDED,
    does: "searches for a leading class without its group's `a` or `u`",
    remedy: "spell that class as ranges",
};
const LOSES_CAPITAL: Mistake = Mistake {
    mend: python::FOLDS_ASTRAL,
    does: "loses a capital above U+FFFF from a class when it ignores case",
    remedy: "write the small letter",
};
const FOLDS_BEYOND_ASCII: Mistake = Mistake {
    mend: python::FOLDS_ASTRAL,
    does: "ignores more than ASCII case in a range that passes U+FFFF",
    remedy: "put it in `(?-i:…)`",
};
const FOLDS_TO_SEVERAL: Mistake = Mistake {
    mend: python::UNMENDED,
    does: "also takes a letter whose capital is several characters, of which the first is in a \
           range that passes U+FFFF",
    remedy: "end the range at U+FFFF, and start another at U+10000",
};

/// Each letter whose capital is several characters, with the first of those: `ŉ` gives `ʼN`.
static WITH_LONG_CAPITAL: LazyLock<Vec<(char, char)>> = LazyLock::new(|| {
    let mut letters = Vec::new();
    for c in built_in::class(CASED, false).least(usize::MAX) {
        let mut capital = lower(c).to_uppercase();
        if let (Some(first), Some(_)) = (capital.next(), capital.next()) {
            letters.push((c, first));
        }
    }
    letters
});

/// A class such as `\W` that is read under other flags than the global ones.
pub(crate) struct ScopedClass {
    op: usize,
    /// The first op of the group whose flags it has.
    scope: usize,
    span: Range<usize>,
}

/// How a part of a pattern starts, once CPython has made one class of `a|\W`, and has taken what is
/// common out of `\Wa|\Wb`.
#[derive(Clone, Copy)]
struct Start<'a> {
    first_op: usize,
    is_empty: bool,
    is_one_character: bool,
    class: Option<&'a ScopedClass>,
}

impl Parser<'_> {
    /// Notes the class that has been read since `start`, and whose op comes next.
    pub(crate) fn note_class(&mut self, set: &CharSet, start: usize) {
        let is_scoped = self.flags.has(Flags::UNICODE_CLASSES) == (self.global_type == Some('a'));
        if self.is(Engine::Python) && is_scoped && self.mode == Mode::Search && set.wide.is_some() {
            let text = self.text[start..self.at].to_ascii_lowercase();
            if [r"\d", r"\s", r"\w"].iter().any(|class| text.contains(class)) {
                let (op, scope) = (self.pattern.ops.len(), self.group.flags_from);
                self.evidence.scoped_classes.push(ScopedClass { op, scope, span: start..self.at });
            }
        }
    }

    /// CPython skips ahead to a class that starts the pattern, reading it under the global flags.
    pub(crate) fn check_leading_class(&mut self) {
        if self.evidence.scoped_classes.is_empty() {
            return;
        }
        let (mut classes, mut at) = (self.evidence.scoped_classes.iter().peekable(), 0);
        let whole = self.pattern.fold(|op, parts: &[Start<'_>]| {
            let first_op = parts.first().map_or(at, |first| first.first_op);
            let is_one_character = match op {
                Op::Char(_) | Op::Set(_) => true,
                Op::Concat(_) => {
                    let mut filled = parts.iter().filter(|part| !part.is_empty);
                    filled.next().is_some_and(|part| part.is_one_character)
                        && filled.next().is_none()
                }
                Op::Alternate(_) => parts.iter().all(|part| part.is_one_character),
                _ => false,
            };
            let class = match op {
                Op::Set(_) => classes.next_if(|class| class.op == at),
                Op::Concat(_) | Op::Capture(_) => {
                    parts.iter().find(|part| !part.is_empty).and_then(|part| part.class)
                }
                Op::Alternate(_)
                    if is_one_character || parts.iter().all(|part| part.class.is_some()) =>
                {
                    parts.iter().filter_map(|part| part.class).find(|class| class.scope <= first_op)
                }
                _ => None,
            };
            at += 1;
            let is_empty =
                matches!(op, Op::Empty | Op::Concat(_)) && parts.iter().all(|part| part.is_empty);
            Start { first_op, is_empty, is_one_character, class }
        });
        if let Some(span) = whole.class.map(|class| class.span.clone()) {
            self.mistrust(&SKIPS_TO_CLASS, span);
        }
    }

    /// Checks a single character. CPython makes classes of alternatives too.
    pub(crate) fn check_capital(&mut self, code: u32, in_brackets: bool, span: Range<usize>) {
        if self.folding() == Some(Folding::EveryI)
            && char::from_u32(code).is_some_and(|c| c > '\u{FFFF}' && c.is_uppercase())
            && (in_brackets || self.evidence.has_alternatives)
        {
            self.mistrust(&LOSES_CAPITAL, span);
        }
    }

    /// CPython has no table for a range that passes U+FFFF, and tries a character's upper case
    /// instead. This gives what it takes that way.
    pub(crate) fn taken_by_upper_case(
        &mut self,
        first: u32,
        last: u32,
        start: usize,
    ) -> Parsed<Option<CharSet>> {
        let Some(folding) = self.folding().filter(|_| self.is(Engine::Python) && last > 0xFFFF)
        else {
            return Ok(None);
        };
        if folding == Folding::Ascii {
            self.mistrust(&FOLDS_BEYOND_ASCII, start..self.at);
            return Ok(None);
        }
        let (range, mut taken) = (first..=last, Vec::new());
        for &(c, capital) in &*WITH_LONG_CAPITAL {
            if range.contains(&capital.into()) && !range.contains(&c.into()) {
                taken.push(CharSet::range(c, c));
            }
        }
        self.union(&taken).map(Some)
    }

    /// Checks that the `members` of some brackets have all that is `taken` by upper case anyway.
    pub(crate) fn check_taken(&mut self, taken: &[CharSet], members: &CharSet, start: usize) {
        if taken.iter().any(|taken| taken.intersection(members) != *taken) {
            self.mistrust(&FOLDS_TO_SEVERAL, start..self.at);
        }
    }
}
