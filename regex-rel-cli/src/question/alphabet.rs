//! The symbols that a question is kept to, as an exercise's "over the alphabet {0, 1}" does.

use regex_rel_runtime::__private::{
    CharSet, Op, SyntaxTree, UNBOUNDED, Unit, Written, char_set, language_of, quote, syntax_tree,
};
use regex_rel_runtime::{Language, Mode, Syntax};
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::Operand;
use crate::report::Report;

const STAR: Op = Op::Repeat { min: 0, max: UNBOUNDED, lazy: false };

#[derive(Clone, Debug)]
pub struct Alphabet {
    symbols: ClassUnicode,
    is_inferred: bool,
}

fn tree(language: &Language) -> &SyntaxTree {
    syntax_tree(language).expect("a parsed language is one pattern")
}

fn characters(pattern: &SyntaxTree) -> impl Iterator<Item = char> {
    pattern.ops.iter().filter_map(|op| if let Op::Char(c) = *op { Some(c) } else { None })
}

/// The different sets of `pattern`, if they are few and hold whole characters. Patterns share one
/// copy of a large class among all its mentions, and working on each would undo that.
fn distinct_sets(pattern: &SyntaxTree) -> Option<Vec<&CharSet>> {
    const MOST: usize = 256;
    let mut sets = Vec::new();
    for set in &pattern.sets {
        if !sets.contains(&set) {
            sets.push((sets.len() < MOST).then_some(set)?);
        }
    }
    (pattern.unit == Unit::Char).then_some(sets)
}

fn has_any_symbol(written: &Written<'_>, language: &Language) -> bool {
    written.syntax == Syntax::Math && tree(language).sets.iter().any(|s| *s != CharSet::default())
}

/// The members of `set`, and what a negated one leaves out: `[^b]` names `b`. `.` names no line end.
fn named_by(set: &CharSet) -> ClassUnicode {
    let mut named = set.to_class();
    if named.ranges().last().is_some_and(|last| last.end() == char::MAX) {
        let ranges = [('\0', '\t'), ('\u{B}', char::MAX)];
        named
            .union(&ClassUnicode::new(ranges.map(|(low, high)| ClassUnicodeRange::new(low, high))));
    }
    named
}

fn single(c: char) -> ClassUnicodeRange {
    ClassUnicodeRange::new(c, c)
}

impl Alphabet {
    /// The value of `--alphabet`: `01`, or as a course writes it, `{0, 1}`, or with ranges, `[a-z]`.
    pub fn parse(text: &str) -> Result<Alphabet, String> {
        let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close);
        let braced = inside('{', '}').or(inside('[', ']').filter(|inner| !inner.is_empty()));
        let is_symbol = |c: &char| *c != ',' && !c.is_whitespace();
        let symbols: Vec<char> = braced.unwrap_or(text).chars().filter(is_symbol).collect();
        let (mut rest, mut ranges) = (&symbols[..], Vec::new());
        while let Some(&first) = rest.first() {
            let (last, length) =
                if let [_, '-', last, ..] = *rest { (last, 3) } else { (first, 1) };
            if last < first {
                return Err(format!("the range `{first}-{last}` runs backwards"));
            }
            ranges.push(ClassUnicodeRange::new(first, last));
            rest = &rest[length..];
        }
        if ranges.is_empty() {
            return Err("an alphabet needs a symbol, as in `01` or `a-z`".to_owned());
        }
        Ok(Alphabet { symbols: ClassUnicode::new(ranges), is_inferred: false })
    }

    /// The symbols that the patterns name, if they name any and one of them has a `Σ`.
    pub(super) fn infer(written: &[Written<'_>], languages: &[Language]) -> Option<Alphabet> {
        let patterns = || written.iter().zip(languages);
        patterns().find(|(written, language)| has_any_symbol(written, language))?;
        let mut symbols = ClassUnicode::empty();
        for (written, language) in patterns() {
            let sets = distinct_sets(tree(language))?;
            symbols.union(&ClassUnicode::new(characters(tree(language)).map(single)));
            if written.syntax != Syntax::Math {
                sets.iter().for_each(|set| symbols.union(&named_by(set)));
            }
        }
        (!symbols.ranges().is_empty()).then_some(Alphabet { symbols, is_inferred: true })
    }

    fn has(&self, c: char) -> bool {
        let ranges = self.symbols.ranges();
        ranges.get(ranges.partition_point(|r| r.end() < c)).is_some_and(|r| r.start() <= c)
    }

    /// The strings of `language` that have only these symbols. Where it can, it stays one pattern,
    /// in whole mode, so that it keeps its shape in a picture or a translation.
    pub(super) fn keep(&self, language: &Language, written: &Written<'_>) -> Language {
        let (mut pattern, whole) = (tree(language).clone(), written.options.mode(Mode::Whole));
        let all = char_set(&self.symbols);
        let Some(sets) = distinct_sets(tree(language)) else {
            let any = SyntaxTree {
                ops: vec![Op::Set(0), STAR],
                sets: vec![all],
                ..SyntaxTree::default()
            };
            return language.intersection(&language_of(written.text, any, whole));
        };
        let narrow = |set: &&CharSet| {
            let mut class = set.to_class();
            class.intersect(&self.symbols);
            char_set(&class)
        };
        let narrowed: Vec<_> = sets.iter().map(narrow).collect();
        for set in &mut pattern.sets {
            let at = sets.iter().position(|other| *other == set).expect("one of the sets");
            set.clone_from(&narrowed[at]);
        }
        let [none, any] = [0, 1].map(|extra| Op::Set(pattern.sets.len() as u32 + extra));
        pattern.sets.extend([CharSet::default(), all]);
        for op in &mut pattern.ops {
            if matches!(*op, Op::Char(c) if !self.has(c)) {
                *op = none;
            }
        }
        if written.options != whole {
            pattern.ops = [&[any, STAR], &pattern.ops[..], &[any, STAR, Op::Concat(3)]].concat();
        }
        language_of(written.text, pattern, whole)
    }

    /// A warning if this can hardly be the alphabet that was meant.
    pub(super) fn warning(&self, operands: &[Operand<'_>]) -> Option<Report> {
        if !self.is_inferred {
            return operands.iter().find_map(|operand| {
                let pattern = Some(tree(&operand.language)).filter(|p| p.unit == Unit::Char)?;
                let stranger = quote(&characters(pattern).find(|&c| !self.has(c))?.to_string());
                let message = format!("{stranger} is not in the alphabet, so it matches nothing");
                Some(Report::warning(message).at(operand.whole()))
            });
        }
        let [only] = self.symbols.ranges() else { return None };
        let operand = operands.iter().find(|o| has_any_symbol(&o.written, &o.language))?;
        let symbol = quote(&only.start().to_string());
        (only.len() == 1).then(|| {
            Report::warning(format!("`Σ` stands for {symbol} alone, as no other symbol is named"))
                .at(operand.whole())
                .help("list the symbols, as in `--alphabet 01`")
        })
    }
}
