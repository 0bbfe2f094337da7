//! Writes one set of characters: by its name if it has one, and else in brackets, with names for as
//! much of it as they shorten.

use super::escape::{list, literal};
use crate::syntax::{CharSet, Syntax};
use crate::translate::arena::STEPS_PER_PART;
use crate::translate::target::EngineSyntax;
use crate::util::budget::Budget;

/// A name may hold this many ranges too many, which are then taken out again.
const MOST_EXCEPTIONS: usize = 128;

/// How many characters it must save to use a name, to have exceptions, or to list nearly everything
/// as `[^\W_]` does. Each asks more of a reader than a plain list.
const NAME_SIZE: usize = 2;
const EXCEPTION_SIZE: usize = 8;
const INSIDE_OUT_SIZE: usize = 12;

const HALF_OF_THE_BMP: u32 = 0x8000;

/// The length of a general category's name.
const CATEGORY_SIZE: usize = r"\p{Lu}".len();

/// A range that a name breaks into more pieces than this is kept whole.
const MOST_PIECES: usize = 8;

/// The inside of a pair of brackets.
struct Cover<'a> {
    names: Vec<&'a (String, CharSet)>,
    listed: CharSet,
    /// What the names hold but the set does not.
    exceptions: CharSet,
}

pub(super) struct Speller<'a> {
    pub(super) dialect: &'a EngineSyntax,
    /// The names that may stand in brackets.
    pub(super) names: Vec<&'a (String, CharSet)>,
    /// The pattern ignores case, so one case of a letter says both.
    pub(super) folds: bool,
}

impl Speller<'_> {
    /// The shortest text found for `chars`, which is an atom.
    pub(super) fn spell(&self, chars: &CharSet, budget: &mut Budget) -> String {
        if let Some(c) = self.essential(chars).only() {
            return literal(c, self.dialect.syntax);
        } else if let Some((name, _)) = self.names.iter().find(|(_, named)| named == chars) {
            return name.clone();
        }
        let mut best = (usize::MAX, String::new());
        for (inside, negated) in [(chars.clone(), false), (chars.complement(), true)] {
            let is_inside_out = inside.contains('\0') && inside.len() > HALF_OF_THE_BMP;
            // A property can cover a little more than the categories that it is made of, and so
            // lead the choice astray. Hence the short names get a try of their own.
            for longest_name in [CATEGORY_SIZE, usize::MAX] {
                let text = self.bracket(&self.cover(&inside, longest_name, budget), negated);
                best = best.min((text.len() + INSIDE_OUT_SIZE * usize::from(is_inside_out), text));
            }
        }
        best.1
    }

    /// The part of `chars` from which ignoring case gives the rest.
    fn essential(&self, chars: &CharSet) -> CharSet {
        if !self.folds {
            return chars.clone();
        }
        let others = [('k', '\u{212A}'), ('s', 'ſ'), ('i', 'İ'), ('i', 'ı')];
        let pairs = ('a'..='z').zip('A'..='Z').chain(others);
        let implied = pairs.filter(|&(lower, _)| chars.contains(lower)).map(|(_, c)| (c, c));
        let rest = chars.difference(&CharSet::from_ranges(implied.collect()));
        let lower = rest.iter().take(4).find(|c| !c.is_ascii() && c.is_lowercase());
        let is_one_letter =
            |&lower: &char| rest.iter().all(|c| c.to_uppercase().eq(lower.to_uppercase()));
        match lower.filter(is_one_letter) {
            Some(lower) => CharSet::one(lower),
            None if size(&rest) < size(chars) => rest,
            None => chars.clone(),
        }
    }

    /// Adds the name that shortens the list most, for as long as one does.
    fn cover(&self, chars: &CharSet, longest_name: usize, budget: &mut Budget) -> Cover<'_> {
        let (outside, mut candidates) = (chars.complement(), Vec::new());
        for &name in self.names.iter().filter(|(name, _)| name.len() <= longest_name) {
            budget.spend(2 * STEPS_PER_PART * (name.1.ranges().count() + chars.ranges().count()));
            let strays = name.1.difference(chars);
            let excess = coarse(&strays, &outside);
            // A property's strays would be other ones in the target's version of Unicode.
            let is_near = match name.0.len() <= CATEGORY_SIZE {
                true => {
                    strays.len() < name.1.len() / 4 && excess.ranges().count() <= MOST_EXCEPTIONS
                }
                false => strays.ranges().all(|(_, last)| last.is_ascii()),
            };
            let is_cut_off = strays.ranges().count() > MOST_PIECES && excess.ranges().count() <= 2;
            if is_near || is_cut_off {
                candidates.push((name, excess));
            }
        }
        let listed = self.essential(chars);
        let mut cover = Cover { names: Vec::new(), listed, exceptions: CharSet::default() };
        let total = |listed: &CharSet, exceptions: &CharSet| {
            size(listed) + size(exceptions) + if exceptions.is_empty() { 0 } else { EXCEPTION_SIZE }
        };
        loop {
            let (mut best, mut least) = (None, total(&cover.listed, &cover.exceptions));
            for (name, excess) in &candidates {
                let ranges = name.1.ranges().count() + cover.listed.ranges().count();
                budget.spend(4 * STEPS_PER_PART * ranges);
                let listed = coarse(&cover.listed.difference(&name.1), chars);
                let exceptions = cover.exceptions.union_with(excess);
                let size = NAME_SIZE + name.0.len() + total(&listed, &exceptions);
                if size < least {
                    (best, least) = (Some((*name, listed, exceptions)), size);
                }
            }
            let Some((name, listed, exceptions)) = best else { break };
            cover.names.push(name);
            (cover.listed, cover.exceptions) = (listed, exceptions);
        }
        // The regex crate negates wrongly if the surrogate gap parts two items.
        let gap = CharSet::range('\u{D7FF}', '\u{E000}');
        if gap.difference(chars).is_empty() && gap.intersection(&cover.listed).only().is_some() {
            cover.listed = cover.listed.union_with(&gap);
        }
        cover
    }

    fn bracket(&self, cover: &Cover<'_>, negated: bool) -> String {
        let list = |chars: &CharSet| list(chars, self.dialect.syntax);
        let (listed, exceptions) = (list(&cover.listed), list(&cover.exceptions));
        let names: String = cover.names.iter().map(|(name, _)| name.as_str()).collect();
        // First or last in its brackets, `-` needs no escape, but under JavaScript's flag `v`.
        let (rest, dash) = match listed
            .strip_suffix(r"\-")
            .filter(|rest| !rest.ends_with('-') && self.dialect.syntax != Syntax::JavaScript)
        {
            Some(rest) => (rest, "-"),
            None => (&*listed, ""),
        };
        let caret = if negated { "^" } else { "" };
        if exceptions.is_empty() {
            return format!("[{caret}{names}{rest}{dash}]");
        } else if self.dialect.subtracts {
            return format!("[{caret}{dash}{names}{rest}--{exceptions}]");
        } else if negated {
            return format!("(?:[^{names}{rest}{dash}]|[{exceptions}])");
        }
        // `[^\Wa]` is `\w` without `a`.
        let (mut choices, mut others) = (Vec::new(), String::new());
        for (name, chars) in &cover.names {
            let excess = list(&coarse(&chars.intersection(&cover.exceptions), &cover.exceptions));
            if excess.is_empty() {
                others += name;
            } else {
                let letter = char::from(name.as_bytes()[1] ^ (b'a' ^ b'A'));
                choices.push(format!(r"[^\{letter}{}{excess}]", &name[2..]));
            }
        }
        if !(others.is_empty() && listed.is_empty()) {
            choices.push(format!("[{others}{rest}{dash}]"));
        }
        if let [only] = &choices[..] { only.clone() } else { format!("(?:{})", choices.join("|")) }
    }
}

/// `pieces`, with the whole of each range of `bounds` that holds many of them. A name may break one
/// long range into hundreds, which are better said as that range.
fn coarse(pieces: &CharSet, bounds: &CharSet) -> CharSet {
    let (mut starts, mut whole) = (pieces.ranges().map(|(first, _)| first).peekable(), Vec::new());
    for (first, last) in bounds.ranges() {
        if std::iter::from_fn(|| starts.next_if(|&start| start <= last)).count() > MOST_PIECES {
            whole.push((first, last));
        }
    }
    pieces.union_with(&CharSet::from_ranges(whole))
}

/// About the characters that it takes to list `chars`.
fn size(chars: &CharSet) -> usize {
    let width = |c: char| if (' '..='~').contains(&c) { 1 } else { 5 };
    let range = |(first, last)| width(first) + if first == last { 0 } else { 1 + width(last) };
    chars.ranges().map(range).sum()
}
