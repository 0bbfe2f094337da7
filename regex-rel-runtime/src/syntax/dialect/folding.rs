//! What each engine matches when it ignores case. All start from Unicode's simple case folding.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::built_in;
use crate::syntax::CharSet;
use crate::syntax::classes::CASED;
use crate::util::budget::Budget;

/// What folding one character costs.
pub(super) const STEPS_PER_FOLD: usize = 40;

/// The characters that share their upper case with no other, as JavaScript has it without `u`: it
/// takes no upper case of several characters, none in ASCII for one outside, and no surrogate pair.
const WITH_OWN_UPPER_CASE: &str = concat!(
    r"\xDF\u017F\u0390\u03B0\u03F4\u1E9E\u1F80-\u1FAF\u1FB3\u1FBC\u1FC3\u1FCC\u1FD3\u1FE3\u1FF3",
    r"\u1FFC\u2126\u212A\u212B\uFB05\uFB06\x{10000}-\x{10FFFF}",
);

const EVERY_I: &str = r"Ii\u0130\u0131";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Folding {
    Ascii,
    Simple,
    /// As `Simple`, but no character in ASCII is a case of one outside.
    Restricted,
    /// As `Simple`, and the dotted and dotless `I` are all one letter.
    EveryI,
    /// Characters are alike if their upper cases are.
    UpperCase,
    /// Java's: a character also passes as its upper case, and as the lower case of that.
    UpperThenLower,
}

impl Folding {
    /// All that matches `set`, and about how many characters were looked at to find that out.
    pub(super) fn apply(self, set: &CharSet, is_range: bool) -> (CharSet, usize) {
        const LETTERS: u128 = (1 << 26) - 1;
        if self == Folding::Ascii {
            let letters = (set.ascii >> b'A' | set.ascii >> b'a') & LETTERS;
            let ascii = set.ascii | letters << b'A' | letters << b'a';
            return (CharSet { ascii, wide: set.wide.clone() }, 1);
        }
        if self == Folding::Restricted {
            let (wide, looked_at) =
                Folding::Simple.apply(&CharSet { ascii: 0, ..set.clone() }, is_range);
            return (
                CharSet { wide: wide.wide, ..Folding::Ascii.apply(set, is_range).0 },
                looked_at,
            );
        }
        let mut cased = built_in::class(CASED, false);
        if self == Folding::UpperCase {
            cased = built_in::class(&format!("{CASED}--[{WITH_OWN_UPPER_CASE}]"), false);
        }
        let mut class = set.intersection(&cased).to_class();
        class.case_fold_simple();
        let mut others = CharSet::from_class(&class).intersection(&cased);
        let every_i = built_in::class(EVERY_I, false);
        let joins_i = matches!(self, Folding::EveryI | Folding::UpperThenLower);
        if joins_i && set.intersection(&every_i) != CharSet::default() {
            others = CharSet::union(&[others, every_i]);
        }
        if self == Folding::UpperThenLower {
            others = passing_in_java(&others, set, is_range);
        }
        let looked_at = cased.wide_ranges().len() + class.iter().map(|r| r.len()).sum::<usize>();
        (CharSet::union(&[set.clone(), others]), looked_at)
    }

    /// What a backreference takes for `c`. Python and Java compare the two directly there.
    pub(super) fn in_backreference(self, c: char, budget: &mut Budget) -> CharSet {
        let key = match self {
            Folding::EveryI => lower,
            Folding::UpperThenLower => |c| lower(upper(c)),
            _ => |_| char::MAX,
        };
        let loosest = if self == Folding::UpperThenLower { Folding::EveryI } else { self };
        let (candidates, looked_at) = loosest.apply(&CharSet::range(c, c), false);
        budget.spend(STEPS_PER_FOLD * looked_at);
        let mut alike = Vec::new();
        for other in candidates.least(usize::MAX) {
            alike.extend((key(other) == key(c)).then(|| ClassUnicodeRange::new(other, other)));
        }
        CharSet::from_class(&ClassUnicode::new(alike))
    }
}

/// The `candidates` that Java takes for `set`, which is a range or a single character.
fn passing_in_java(candidates: &CharSet, set: &CharSet, is_range: bool) -> CharSet {
    let literal = set.only().filter(|_| !is_range).map(upper);
    let mut passing = Vec::new();
    for range in candidates.to_class().iter() {
        for c in range.start()..=range.end() {
            let passes = match literal {
                // A literal with one case is not folded, though `ẞ` has `ß` as its lower case.
                Some(literal) => lower(literal) != literal && lower(upper(c)) == lower(literal),
                None => set.contains(upper(c)) || set.contains(lower(upper(c))),
            };
            passing.extend(passes.then(|| ClassUnicodeRange::new(c, c)));
        }
    }
    CharSet::from_class(&ClassUnicode::new(passing))
}

/// The simple upper case of `c`. std has only the full one, which may be several characters.
fn upper(c: char) -> char {
    let mut full = c.to_uppercase();
    let simple = match u32::from(c) {
        code @ 0x1F80..=0x1FAF => char::from_u32(code | 8),
        code @ (0x1FB3 | 0x1FC3 | 0x1FF3) => char::from_u32(code + 9),
        _ if full.len() == 1 => full.next(),
        _ => None,
    };
    simple.unwrap_or(c)
}

pub(super) fn lower(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}
