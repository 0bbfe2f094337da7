//! Writes characters, alone and as the list inside brackets.

use crate::syntax::{CharSet, Syntax};
use crate::util::text::is_plain;

const LETTERS_AND_DIGITS: [(char, char); 3] = [('a', 'z'), ('A', 'Z'), ('0', '9')];

/// The longest range of ASCII punctuation that is listed, since few know what `:-@` holds.
const LONGEST_LISTED: usize = 7;

/// A list with more ranges is a table, which reads better in numbers throughout.
const MOST_LEGIBLE_RANGES: usize = 16;

/// One character outside brackets.
pub(super) fn literal(c: char, syntax: Syntax) -> String {
    // The Kelvin sign looks like a letter that it is not.
    escape(c, r"\[]^$.|?*+(){}", c != '\u{212A}', syntax)
}

/// The ranges of `chars` in the order that people write them: letters, digits, then the rest.
pub(super) fn list(chars: &CharSet, syntax: Syntax) -> String {
    // A range across several blocks, such as ` -~`, stays in one piece and in its place.
    let is_broad = |(first, last)| first < '0' && last >= 'Z' || first < 'A' && last >= 'z';
    let blocks: &[_] = if chars.ranges().any(is_broad) { &[] } else { &LETTERS_AND_DIGITS };
    let (mut ranges, mut rest) = (Vec::new(), chars.clone());
    for &(first, last) in blocks {
        ranges.extend(rest.intersection(&CharSet::range(first, last)).ranges());
        rest = rest.difference(&CharSet::range(first, last));
    }
    ranges.extend(rest.ranges());

    let is_table = ranges.len() > MOST_LEGIBLE_RANGES;
    // JavaScript's flag `v` reserves more.
    let special = if syntax == Syntax::JavaScript { r"\[]^-(){}|" } else { r"\[]^-" };
    let member = |c: char, is_legible| escape(c, special, is_legible && !is_table, syntax);
    let (mut text, mut has_dash) = (String::new(), false);
    for (first, last) in ranges {
        let is_punctuation = first >= ' ' && last.is_ascii() && !first.is_ascii_alphanumeric();
        // The surrogate gap counts, so that a range across it is never taken apart.
        if last as usize - first as usize >= if is_punctuation { LONGEST_LISTED } else { 2 } {
            // Past the European alphabets, the ends of a range are seldom well-known letters.
            let is_legible = last < '\u{460}' && first.is_alphabetic() && last.is_alphabetic();
            text += &format!("{}-{}", member(first, is_legible), member(last, is_legible));
            continue;
        }
        has_dash |= (first..=last).contains(&'-');
        for c in (first..=last).filter(|&c| c != '-') {
            // Scripts that run right to left would scramble the list on a screen.
            text += &member(c, !matches!(c, '\u{590}'..'\u{900}' | '\u{212A}'));
        }
    }
    text + if has_dash { r"\-" } else { "" }
}

fn escape(c: char, special: &str, is_legible: bool, syntax: Syntax) -> String {
    let code = u32::from(c);
    match c {
        '\t' | '\n' | '\r' => c.escape_default().collect(),
        '\x0C' => r"\f".to_owned(),
        _ if special.contains(c) || (c == '/' && syntax == Syntax::JavaScript) => format!(r"\{c}"),
        _ if is_plain(c) && (c.is_ascii() || is_legible) => c.to_string(),
        '\0'..='\u{FF}' => format!(r"\x{code:02X}"),
        _ if matches!(syntax, Syntax::Pcre | Syntax::Go) => format!(r"\x{{{code:X}}}"),
        '\0'..='\u{FFFF}' => format!(r"\u{code:04X}"),
        _ if syntax == Syntax::Python => format!(r"\U{code:08X}"),
        _ if syntax == Syntax::JavaScript => format!(r"\u{{{code:X}}}"),
        _ => format!(r"\x{{{code:X}}}"),
    }
}
