//! Spells a set of characters as a short class in the `rust` syntax.

use std::cell::RefCell;
use std::collections::HashMap;

use regex_rel_runtime::__private::is_plain;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

/// The most ranges that a label lists before it trails off.
const MOST_RANGES: usize = 16;

/// How many of the pattern's `\p` classes are tried as names.
const MOST_PROPERTIES: usize = 4;

pub struct Labeller {
    /// The classes that have a name.
    names: Vec<(String, ClassUnicode)>,
    known: RefCell<HashMap<Vec<(char, char)>, String>>,
}

pub fn ranges(set: &ClassUnicode) -> Vec<(char, char)> {
    set.iter().map(|range| (range.start(), range.end())).collect()
}

pub fn everything() -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new('\0', char::MAX)])
}

fn without(set: &ClassUnicode, other: &ClassUnicode) -> ClassUnicode {
    let mut rest = set.clone();
    rest.difference(other);
    rest
}

fn class_named(name: &str) -> Option<ClassUnicode> {
    match regex_syntax::parse(name).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(class)) => Some(class),
        _ => None,
    }
}

impl Labeller {
    pub fn new(pattern: &str) -> Labeller {
        let properties = pattern.split('\\').filter_map(|escape| {
            let rest = escape.strip_prefix(['p', 'P'])?;
            let name =
                if rest.starts_with('{') { rest.get(..=rest.find('}')?) } else { rest.get(..1) }?;
            name.chars().all(|c| c.is_ascii_graphic()).then(|| format!(r"\p{name}"))
        });
        let mut spellings = vec![r"\d".to_owned(), r"\s".to_owned(), r"\w".to_owned()];
        for property in properties {
            if spellings.len() < 3 + MOST_PROPERTIES && !spellings.contains(&property) {
                spellings.push(property);
            }
        }
        let names =
            spellings.into_iter().filter_map(|name| Some((name.clone(), class_named(&name)?)));
        Labeller { names: names.collect(), known: RefCell::default() }
    }

    pub fn label(&self, set: &ClassUnicode) -> String {
        self.known.borrow_mut().entry(ranges(set)).or_insert_with(|| self.spell(set)).clone()
    }

    fn spell(&self, set: &ClassUnicode) -> String {
        let complement = without(&everything(), set);
        match (&ranges(set)[..], &ranges(&complement)[..]) {
            ([], _) => return "∅".to_owned(),
            (_, []) => return "Σ".to_owned(),
            (_, [('\n', '\n')]) => return ".".to_owned(),
            (&[(c, same)], _) if c == same => return alone(c),
            _ => {}
        }
        let spellings = [(set, ""), (&complement, "^")].into_iter().flat_map(|(set, negation)| {
            self.insides(set).into_iter().map(move |inside| {
                match (negation, self.is_name(&inside)) {
                    ("", true) => inside,
                    (_, true) => format!(r"\{}{}", inside[1..2].to_uppercase(), &inside[2..]),
                    _ => format!("[{negation}{inside}]"),
                }
            })
        });
        spellings.min_by_key(|label| label.chars().count()).unwrap_or_else(|| {
            format!("[{}…] ({} ranges)", listing(&set.ranges()[..3]), set.ranges().len())
        })
    }

    fn is_name(&self, text: &str) -> bool {
        self.names.iter().any(|(name, _)| name == text)
    }

    /// Ways to write `set` between brackets: as a list, or as names and a list, less others.
    fn insides(&self, set: &ClassUnicode) -> Vec<String> {
        let mut insides = Vec::from_iter(self.sum(set, set));
        if set.ranges().len() > 3 {
            for (name, class) in &self.names {
                let (extra, missing) = (without(set, class), without(class, set));
                if let (Some(extra), Some(missing)) =
                    (self.sum(&extra, set), self.sum(&missing, &without(&everything(), set)))
                    && !missing.is_empty()
                {
                    insides.push(format!("{name}{extra}--{missing}"));
                }
            }
        }
        insides
    }

    /// `set` as names and a list of the rest, if that list is short. A name may bring in more than
    /// `set`, so long as it stays `within`.
    fn sum(&self, set: &ClassUnicode, within: &ClassUnicode) -> Option<String> {
        let (mut text, mut rest) = (String::new(), set.clone());
        let mut held: Vec<_> = self.names.iter().filter(|_| set.ranges().len() > 3).collect();
        held.sort_by_key(|(_, class)| std::cmp::Reverse(class.ranges().len()));
        for (name, class) in held {
            let smaller = without(&rest, class);
            if smaller.ranges().len() < rest.ranges().len()
                && without(class, within).ranges().is_empty()
            {
                (text, rest) = (text + name, smaller);
            }
        }
        (rest.ranges().len() <= MOST_RANGES).then(|| text + &listing(rest.ranges()))
    }
}

fn listing(ranges: &[ClassUnicodeRange]) -> String {
    let member = |c| if r"\[]^-&~".contains(c) { format!(r"\{c}") } else { visible(c) };
    let range = |range: &ClassUnicodeRange| match range.len() {
        1 => member(range.start()),
        2 => member(range.start()) + &member(range.end()),
        _ => format!("{}-{}", member(range.start()), member(range.end())),
    };
    ranges.iter().map(range).collect()
}

/// One character as a label, escaped if it would pass for something else in a picture or a table.
fn alone(c: char) -> String {
    match c {
        'ε' | '∅' | 'Σ' | '#' | ' ' => format!("[{c}]"),
        '\\' | '.' | '^' | '$' | '|' | '*' | '+' | '?' | '(' | ')' | '[' | '{' => format!(r"\{c}"),
        _ => visible(c),
    }
}

fn visible(c: char) -> String {
    // `(?i)` brings in the Kelvin and Ångström signs, which look like the letters beside them.
    if is_plain(c) && !matches!(c, '\u{212A}' | '\u{212B}') {
        c.to_string()
    } else {
        c.escape_default().to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_short_and_mean_their_sets() {
        for (class, expected) in [
            ("[ab]", "[ab]"),
            ("[0-9a-f]", "[0-9a-f]"),
            ("[^ab]", "[^ab]"),
            (r"[^\n]", "."),
            (r"[\]\-\t]", r"[\t\-\]]"),
            (r"\w", r"\w"),
            (r"\D", r"\D"),
            (r"[\w.-]", r"[\w\-.]"),
            (r"[\w--[a-f]]", r"[\w--a-f]"),
            (r"[\w--\d]", r"[\w--\d]"),
            (r"[^\w\s]", r"[^\w\s]"),
            (r"[^\w.--a]", r"[^\w.--a]"),
            (r"[\p{Greek}x]", r"[\p{Greek}x]"),
            (r"[\w--\p{Lu}\p{Han}]", r"[\w--\p{Lu}\p{Han}]"),
            (r"\PL", r"\PL"),
        ] {
            let set = class_named(class).unwrap();
            assert_eq!(Labeller::new(class).label(&set), expected);
            assert_eq!(class_named(expected), Some(set));
        }
        let unnamed = Labeller::new("").label(&class_named(r"\p{Lu}").unwrap());
        assert!(unnamed.starts_with("[A-ZÀ-ÖØ-Þ…] ("), "{unnamed}");
    }
}
