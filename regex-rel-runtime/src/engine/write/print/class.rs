//! Writes one set of characters: by its name if it has one, and else in brackets, with names for as
//! much of it as they shorten.

use std::fmt::Write;

use crate::engine::budget::Budget;
use crate::engine::syntax::Syntax;
use crate::engine::text::is_plain;
use crate::engine::write::chars::Chars;
use crate::engine::write::target::Dialect;
use crate::engine::write::tree::STEPS_PER_PART;

/// A name may hold this many ranges too many, which are then taken out again.
const MOST_EXCEPTIONS: usize = 8;

/// About the characters that it takes to say that there are exceptions.
const EXCEPTION_SIZE: usize = 8;

/// The length of a general category's name.
const CATEGORY_SIZE: usize = r"\p{Lu}".len();

const LETTERS_AND_DIGITS: [(char, char); 3] = [('a', 'z'), ('A', 'Z'), ('0', '9')];

/// The inside of a pair of brackets.
struct Cover<'a> {
    names: Vec<&'a (String, Chars)>,
    listed: Chars,
    /// What the names hold but the set does not.
    exceptions: Chars,
}

pub(super) struct Speller<'a> {
    pub(super) dialect: &'a Dialect,
    /// The names that may stand in brackets.
    pub(super) names: Vec<&'a (String, Chars)>,
    /// The pattern ignores case, so one case of a letter says both.
    pub(super) folds: bool,
}

impl Speller<'_> {
    /// The shortest text found for `chars`, which is an atom.
    pub(super) fn spell(&self, chars: &Chars, budget: &mut Budget) -> String {
        if let Some(c) = self.essential(chars).only() {
            return self.character(c, false);
        } else if let Some((name, _)) = self.names.iter().find(|(_, named)| named == chars) {
            return name.clone();
        }
        // A property can cover a little more than the categories that it is made of, and so lead
        // the choice astray. Hence the short names get a try of their own.
        let tries = [CATEGORY_SIZE, usize::MAX].into_iter().flat_map(|longest| {
            [(chars.clone(), false, longest), (chars.complement(), true, longest)]
        });
        let texts = tries.map(|(inside, negated, longest)| {
            self.bracket(&self.cover(&inside, longest, budget), negated)
        });
        texts.min_by_key(String::len).expect("four tries")
    }

    /// The part of `chars` from which ignoring case gives the rest.
    fn essential(&self, chars: &Chars) -> Chars {
        if !self.folds {
            return chars.clone();
        }
        let others = [('k', '\u{212A}'), ('s', 'ſ'), ('i', 'İ'), ('i', 'ı')];
        let pairs = ('a'..='z').zip('A'..='Z').chain(others);
        let implied = pairs.filter(|&(lower, _)| chars.contains(lower)).map(|(_, c)| (c, c));
        let rest = chars.difference(&Chars::of(implied.collect()));
        let lower = rest.iter().take(4).find(|c| !c.is_ascii() && c.is_lowercase());
        let is_one_letter =
            |&lower: &char| rest.iter().all(|c| c.to_uppercase().eq(lower.to_uppercase()));
        match lower.filter(is_one_letter) {
            Some(lower) => Chars::one(lower),
            None if size(&rest) < size(chars) => rest,
            None => chars.clone(),
        }
    }

    /// Adds the name that shortens the list most, for as long as one does.
    fn cover(&self, chars: &Chars, longest_name: usize, budget: &mut Budget) -> Cover<'_> {
        let mut candidates = Vec::new();
        for &name in self.names.iter().filter(|(name, _)| name.len() <= longest_name) {
            budget.spend(STEPS_PER_PART * (name.1.ranges().len() + chars.ranges().len()));
            let excess = name.1.difference(chars);
            if excess.ranges().len() <= MOST_EXCEPTIONS && excess.len() < name.1.len() / 4 {
                candidates.push((name, excess));
            }
        }
        let listed = self.essential(chars);
        let mut cover = Cover { names: Vec::new(), listed, exceptions: Chars::default() };
        let total = |listed: &Chars, exceptions: &Chars| {
            size(listed) + size(exceptions) + if exceptions.is_empty() { 0 } else { EXCEPTION_SIZE }
        };
        loop {
            let (mut best, mut least) = (None, total(&cover.listed, &cover.exceptions));
            for (name, excess) in &candidates {
                let ranges = name.1.ranges().len() + cover.listed.ranges().len();
                budget.spend(2 * STEPS_PER_PART * ranges);
                let listed = cover.listed.difference(&name.1);
                let exceptions = cover.exceptions.union(excess);
                let size = name.0.len() + total(&listed, &exceptions);
                if size < least {
                    (best, least) = (Some((*name, listed, exceptions)), size);
                }
            }
            let Some((name, listed, exceptions)) = best else { return cover };
            cover.names.push(name);
            (cover.listed, cover.exceptions) = (listed, exceptions);
        }
    }

    fn bracket(&self, cover: &Cover<'_>, negated: bool) -> String {
        let (caret, listed) = (if negated { "^" } else { "" }, self.list(&cover.listed));
        let names: String = cover.names.iter().map(|(name, _)| name.as_str()).collect();
        let exceptions = self.list(&cover.exceptions);
        if exceptions.is_empty() {
            return format!("[{caret}{names}{}]", ending(&listed));
        } else if self.dialect.subtracts {
            return format!("[{caret}{names}{listed}--{exceptions}]");
        } else if negated {
            return format!("(?:[^{names}{listed}]|[{exceptions}])");
        }
        // `[^\Wa]` is `\w` without `a`.
        let (mut choices, mut others) = (Vec::new(), String::new());
        for (name, chars) in &cover.names {
            let excess = self.list(&chars.intersection(&cover.exceptions));
            if excess.is_empty() {
                others += name;
            } else {
                let letter = char::from(name.as_bytes()[1] ^ (b'a' ^ b'A'));
                choices.push(format!(r"[^\{letter}{}{excess}]", &name[2..]));
            }
        }
        if !(others.is_empty() && listed.is_empty()) {
            choices.push(format!("[{others}{listed}]"));
        }
        if let [only] = &choices[..] { only.clone() } else { format!("(?:{})", choices.join("|")) }
    }

    /// The ranges of `chars` in the order that people write them: letters, digits, the rest, `-`.
    fn list(&self, chars: &Chars) -> String {
        let blocks = LETTERS_AND_DIGITS.map(|(first, last)| Chars::range(first, last));
        // A range across several blocks, such as ` -~`, stays in one piece.
        let is_broad = |&(first, last): &(char, char)| {
            first < '0' && last >= 'Z' || first < 'A' && last >= 'z'
        };
        let broad = Chars::of(chars.ranges().filter(is_broad).collect());
        let mut rest = chars.difference(&broad);
        let mut ranges: Vec<(char, char)> = broad.ranges().collect();
        for block in &blocks {
            ranges.extend(rest.intersection(block).ranges());
            rest = rest.difference(block);
        }
        ranges.extend(rest.ranges());
        let (mut text, mut has_dash) = (String::new(), false);
        for (first, last) in ranges {
            let is_punctuation = (' '..='~').contains(&first) && !first.is_ascii_alphanumeric();
            let longest_listed = if is_punctuation && last.is_ascii() { 7 } else { 2 };
            if last as u32 - first as u32 >= longest_listed {
                let _ =
                    write!(text, "{}-{}", self.character(first, true), self.character(last, true));
                continue;
            }
            has_dash |= (first..=last).contains(&'-');
            text.extend((first..=last).filter(|&c| c != '-').map(|c| self.character(c, true)));
        }
        text + if has_dash { r"\-" } else { "" }
    }

    fn character(&self, c: char, in_brackets: bool) -> String {
        let (syntax, code) = (self.dialect.syntax, u32::from(c));
        let special = if in_brackets { r"\[]^-" } else { r"\[]^$.|?*+(){}" };
        // Elsewhere the ends of ranges are odd letters, look-alikes or written right to left.
        let is_legible =
            if in_brackets { code < 0x460 && c.is_alphabetic() } else { code != 0x212A };
        match c {
            '\t' | '\n' | '\r' => c.escape_default().collect(),
            '\x0C' => r"\f".to_owned(),
            _ if special.contains(c) || (c == '/' && syntax == Syntax::JavaScript) => {
                format!(r"\{c}")
            }
            _ if is_plain(c) && (c.is_ascii() || is_legible) => c.to_string(),
            '\0'..='\u{FF}' => format!(r"\x{code:02X}"),
            _ if matches!(syntax, Syntax::Pcre | Syntax::Go) => format!(r"\x{{{code:X}}}"),
            '\0'..='\u{FFFF}' => format!(r"\u{code:04X}"),
            _ if syntax == Syntax::Python => format!(r"\U{code:08X}"),
            _ if syntax == Syntax::JavaScript => format!(r"\u{{{code:X}}}"),
            _ => format!(r"\x{{{code:X}}}"),
        }
    }
}

/// A list as the last thing in its brackets, where `-` needs no escape.
fn ending(list: &str) -> String {
    match list.strip_suffix(r"\-") {
        Some(rest) if !rest.ends_with('-') => format!("{rest}-"),
        _ => list.to_owned(),
    }
}

/// About the characters that it takes to list `chars`.
fn size(chars: &Chars) -> usize {
    let width = |c: char| if (' '..='~').contains(&c) { 1 } else { 5 };
    let range = |(first, last)| width(first) + if first == last { 0 } else { 1 + width(last) };
    chars.ranges().map(range).sum()
}
