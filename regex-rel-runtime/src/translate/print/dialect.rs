//! Text in the syntax of a regex engine, under the flags that make it shortest.

use std::collections::{HashMap, HashSet};

use super::class::Speller;
use super::vocabulary::Style;
use super::{Binding, Spelling, write};
use crate::syntax::{CharSet, UNBOUNDED};
use crate::translate::arena::{Arena, Expr, ExprId, STEPS_PER_NODE};
use crate::translate::failure::{Attempt, Failure};
use crate::translate::lower::Repertoire;
use crate::translate::target::EngineSyntax;

/// How many characters a flag for case or Unicode must save to be worth a reader's attention.
const FLAG_SIZE: usize = 4;

/// A set with no more ranges beyond ASCII is listed, so that it depends on no version of Unicode.
const MOST_LISTED_RANGES: usize = 6;

/// What it costs to spell a set or a name and to read that back, and what each range adds.
const STEPS_PER_SPELLING: usize = 2_000;
const STEPS_PER_RANGE: usize = 400;

fn plain(dialect: &EngineSyntax) -> Style {
    Style { syntax: dialect.syntax, flags: dialect.flag_sets[0], multi_line: false, dot_all: false }
}

/// The word for each assertion that has one.
fn words(
    arena: &mut Arena,
    dialect: &EngineSyntax,
    style: Style,
) -> Attempt<HashMap<ExprId, &'static str>> {
    let mut words = HashMap::new();
    for (word, pattern) in &style.vocabulary().assertions {
        let id = arena.import(pattern)?;
        // A plain look at one side is better known as look-around.
        let is_obscure = word.ends_with("-half}") && dialect.looks_around();
        if arena.facts(id).lengths.max == 0 && dialect.allows_spelling(word) && !is_obscure {
            words.entry(id).or_insert(*word);
        }
    }
    Ok(words)
}

/// The assertions that `dialect` can say in `root`.
pub(in crate::translate) fn repertoire(
    arena: &mut Arena,
    root: ExprId,
    dialect: &EngineSyntax,
) -> Attempt<Repertoire> {
    let mut words = words(arena, dialect, plain(dialect))?;
    // The regex crate can overlook a match after this finds an empty one inside a character.
    words.retain(|_, &mut word| word != r"(?-u:\B)" || arena.facts(root).lengths.min > 0);
    Ok(Repertoire { words: words.into_keys().collect(), look_around: dialect.look_around })
}

/// The text of a lowered expression, whose groups have `names`.
pub(in crate::translate) fn print(
    arena: &mut Arena,
    root: ExprId,
    dialect: &EngineSyntax,
    names: &[Option<Box<str>>],
) -> Attempt<String> {
    let mut printer =
        Printer { dialect, groups: openings(arena, dialect, names)?, sets: HashMap::new() };
    let mut best = (plain(dialect), printer.print(arena, root, plain(dialect)));
    let mut consider = |arena: &mut Arena, best: &mut (Style, Attempt<String>), style: Style| {
        let size = |style: Style, text: &Attempt<String>| {
            text.as_ref().map_or(usize::MAX, |text| text.len() + FLAG_SIZE * style.flags.flags())
        };
        let text = printer.print(arena, root, style);
        if size(style, &text) < size(best.0, &best.1) {
            *best = (style, text);
        }
    };
    for &flags in &dialect.flag_sets[1..] {
        consider(arena, &mut best, Style { flags, ..plain(dialect) });
    }
    let has = |best: &Attempt<String>, part| {
        dialect.sets_line_flags && best.as_ref().is_ok_and(|text| text.contains(part))
    };
    if has(&best.1, "(?s:.)") || has(&best.1, r"[\s\S]") {
        let style = Style { dot_all: true, ..best.0 };
        consider(arena, &mut best, style);
    }
    if has(&best.1, "(?m:") {
        let style = Style { multi_line: true, ..best.0 };
        consider(arena, &mut best, style);
    }
    best.1.and_then(
        |text| if dialect.allows_nesting(&text) { Ok(text) } else { Err(Failure::TooDeep) },
    )
}

/// What opens each group: with its name, if that is new, in ASCII, and one that the dialect takes.
fn openings(
    arena: &mut Arena,
    dialect: &EngineSyntax,
    names: &[Option<Box<str>>],
) -> Attempt<Vec<String>> {
    let (mut used, mut openings) = (HashSet::new(), Vec::new());
    for name in names {
        let named = name.as_ref().filter(|&name| name.is_ascii() && used.insert(name));
        let named = named.map(|name| format!("{}{name}>", dialect.named_group));
        arena.budget.spend(if named.is_some() { STEPS_PER_SPELLING } else { STEPS_PER_NODE });
        arena.budget.check()?;
        let named = named.filter(|opening| plain(dialect).parse(&format!("{opening}a)")).is_some());
        openings.push(named.unwrap_or_else(|| "(".to_owned()));
    }
    Ok(openings)
}

struct Printer<'a> {
    dialect: &'a EngineSyntax,
    groups: Vec<String>,
    sets: HashMap<(Style, ExprId), Option<Spelling>>,
}

impl Printer<'_> {
    fn print(&mut self, arena: &mut Arena, root: ExprId, style: Style) -> Attempt<String> {
        let words = if arena.facts(root).asserts {
            words(arena, self.dialect, style)?
        } else {
            HashMap::new()
        };
        let body = write(arena, root, "(?:", &mut |arena, id| {
            Ok(match arena.node(id) {
                Expr::Set(chars) => self.set(arena, id, &chars, style).ok_or(Failure::Unequal)?,
                Expr::Concat(_) => Spelling::Joined(""),
                Expr::Alternate(_) => Spelling::Joined("|"),
                Expr::Repeat { min, max, lazy, .. } => Spelling::Postfix(count(min, max, lazy)),
                Expr::Capture { number, .. } => {
                    Spelling::Enclosed(self.groups[number as usize - 1].clone(), Binding::Atom)
                }
                Expr::Kept(assertion) => match (words.get(&assertion), arena.node(assertion)) {
                    (Some(&word), _) => Spelling::Word(word.to_owned(), Binding::Sequence),
                    (_, Expr::Around { behind, negated, .. }) if self.dialect.looks_around() => {
                        let (side, sign) =
                            (["", "<"][behind as usize], ["=", "!"][negated as usize]);
                        Spelling::Enclosed(format!("(?{side}{sign}"), Binding::Sequence)
                    }
                    _ => return Err(Failure::Unequal),
                },
                Expr::Around { .. } => return Err(Failure::Unequal),
            })
        })?;
        Ok(style.with_flags(&body))
    }

    fn set(
        &mut self,
        arena: &mut Arena,
        id: ExprId,
        chars: &CharSet,
        style: Style,
    ) -> Option<Spelling> {
        if let Some(known) = self.sets.get(&(style, id)) {
            return known.clone();
        }
        arena.budget.spend(STEPS_PER_SPELLING + STEPS_PER_RANGE * chars.ranges().count());
        let (base, vocabulary) = (plain(self.dialect), style.vocabulary());
        let wide = chars.ranges().filter(|(_, last)| !last.is_ascii()).count();
        let properties = (wide > MOST_LISTED_RANGES).then(|| base.properties());
        let mut spell = |folds| {
            let names =
                vocabulary.classes.iter().chain(properties.iter().flat_map(|names| &**names));
            let speller = Speller { dialect: self.dialect, names: names.collect(), folds };
            speller.spell(chars, &mut arena.budget)
        };
        let is_right = |text: &String| style.meaning(text).as_ref() == Some(chars);
        let atom = |text| Spelling::Word(text, Binding::Atom);
        let spelling = match vocabulary.lone_sets.iter().find(|(_, named)| named == chars) {
            Some((name, _)) => Some(atom(name.clone())),
            None if style.flags == base.flags => Some(atom(spell(false))),
            None => {
                Some(spell(style.flags.ignores_case)).filter(is_right).map(atom).or_else(|| {
                    let scope = style.flags.escape?;
                    match self.set(arena, id, chars, Style { flags: base.flags, ..style })? {
                        Spelling::Word(text, _) if is_right(&format!("{scope}{text})")) => {
                            Some(Spelling::Scoped(scope, text))
                        }
                        _ => None,
                    }
                })
            }
        };
        self.sets.insert((style, id), spelling.clone());
        spelling
    }
}

fn count(min: u32, max: u32, lazy: bool) -> String {
    let count = match (min, max) {
        (0, 1) => "?".to_owned(),
        (0, UNBOUNDED) => "*".to_owned(),
        (1, UNBOUNDED) => "+".to_owned(),
        (_, UNBOUNDED) => format!("{{{min},}}"),
        _ if min == max => return format!("{{{min}}}"),
        _ => format!("{{{min},{max}}}"),
    };
    if lazy { count + "?" } else { count }
}
