//! What the leaves of a `rust` pattern mean under the flags in force.
//!
//! Case folding distributes over union, and every other class operator keeps a folded set folded.
//! So only the leaves are folded, each once, where regex-syntax folds every enclosing class again.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use regex_syntax::ast::{self, Ast, ClassSetBinaryOpKind, ClassSetItem};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};

use super::{CharSet, Look};
use crate::util::budget::Budget;
use crate::util::error::Error;

/// Looking a property up can merge thousands of ranges, however few are left.
pub(super) const STEPS_PER_PROPERTY: usize = 100_000;
const STEPS_PER_RANGE: usize = 12;
const BYTES_PER_RANGE: usize = 24;

/// Every character that has another case.
pub(super) const CASED: &str = r"\p{Changes_When_Casemapped}";

/// A class of more characters than this is mostly of those that have no case.
const MOST_FOLDED_WHOLE: usize = 4_000;

pub(super) fn span_of(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// The flags that change what matches.
#[derive(Clone, Copy, Default)]
pub(super) struct LeafFlags {
    ignore_case: bool,
    multi_line: bool,
    dot_all: bool,
    crlf: bool,
    ascii_only: bool,
    pub(super) swap_greed: bool,
}

impl LeafFlags {
    pub(super) fn apply(&mut self, changes: &ast::Flags) {
        let state = |flag| changes.flag_state(flag);
        self.ignore_case = state(ast::Flag::CaseInsensitive).unwrap_or(self.ignore_case);
        self.multi_line = state(ast::Flag::MultiLine).unwrap_or(self.multi_line);
        self.dot_all = state(ast::Flag::DotMatchesNewLine).unwrap_or(self.dot_all);
        self.swap_greed = state(ast::Flag::SwapGreed).unwrap_or(self.swap_greed);
        self.crlf = state(ast::Flag::CRLF).unwrap_or(self.crlf);
        self.ascii_only = state(ast::Flag::Unicode).map_or(self.ascii_only, |unicode| !unicode);
    }

    /// Whether the literal `c` stands for just that character.
    pub(super) fn keeps(self, c: char) -> bool {
        !self.ignore_case && (!self.ascii_only || c.is_ascii())
    }

    fn translate(self, text: &str, leaf: &Ast) -> Result<Hir, Error> {
        let mut builder = TranslatorBuilder::new();
        builder.case_insensitive(self.ignore_case).multi_line(self.multi_line);
        builder.dot_matches_new_line(self.dot_all).crlf(self.crlf).unicode(!self.ascii_only);
        builder.build().translate(text, leaf).map_err(|cause| {
            let error = Error::syntax(cause.kind().to_string(), span_of(cause.span()));
            match cause.kind() {
                regex_syntax::hir::ErrorKind::InvalidUtf8 => error
                    .with_remedy("only text is matched here, and bytes are left to `regex::bytes`"),
                _ => error,
            }
        })
    }
}

/// The characters of an expression that matches exactly one.
fn characters(hir: Hir) -> ClassUnicode {
    match hir.into_kind() {
        HirKind::Class(Class::Unicode(class)) => class,
        HirKind::Class(Class::Bytes(class)) => class.to_unicode_class().expect("checked as UTF-8"),
        HirKind::Literal(bytes) => {
            let c = str::from_utf8(&bytes.0).ok().and_then(|text| text.chars().next());
            c.map(|c| CharSet::range(c, c).to_class()).expect("checked as UTF-8")
        }
        _ => unreachable!("the expression matches one character"),
    }
}

/// The set of a class in the `rust` syntax, if it is valid.
pub(super) fn spelled(class: &str) -> Option<CharSet> {
    Some(CharSet::from_class(&characters(regex_syntax::parse(class).ok()?)))
}

/// As `case_fold_simple`, which looks at every character of a range.
fn fold_cased(class: &mut ClassUnicode) {
    static ALL: LazyLock<CharSet> = LazyLock::new(|| spelled(CASED).expect("a built-in class"));
    let mut cased = ALL.to_class();
    cased.intersect(class);
    cased.case_fold_simple();
    class.union(&cased);
}

/// Pays for sorting and keeping this many ranges.
pub(super) fn charge(budget: &mut Budget, ranges: usize) -> Result<(), Error> {
    budget.spend(STEPS_PER_RANGE * ranges);
    budget.hold(BYTES_PER_RANGE * ranges);
    Ok(budget.check()?)
}

/// The union of `sets`, which has to sort their ranges if several have some.
pub(super) fn charged_union(budget: &mut Budget, sets: &[CharSet]) -> Result<CharSet, Error> {
    let (mut wide_sets, mut ranges) = (0, 0);
    for set in sets {
        wide_sets += usize::from(set.wide.is_some());
        ranges += set.wide_ranges().len();
    }
    if wide_sets > 1 {
        charge(budget, ranges)?;
    }
    Ok(CharSet::union(sets))
}

impl CharSet {
    /// `\w`, whose characters `\b` tells from the rest.
    pub(crate) fn word() -> &'static CharSet {
        perl_class(&ast::ClassPerlKind::Word, false)
    }
}

/// `\d`, `\s`, `\w` and their negations, which case folding leaves as they are.
fn perl_class(kind: &ast::ClassPerlKind, negated: bool) -> &'static CharSet {
    fn load(text: &str) -> CharSet {
        spelled(text).expect("a built-in class")
    }
    static CLASSES: [[LazyLock<CharSet>; 2]; 3] = [
        [LazyLock::new(|| load(r"\d")), LazyLock::new(|| load(r"\D"))],
        [LazyLock::new(|| load(r"\s")), LazyLock::new(|| load(r"\S"))],
        [LazyLock::new(|| load(r"\w")), LazyLock::new(|| load(r"\W"))],
    ];
    let [digit, space, word] = &CLASSES;
    let pair = match kind {
        ast::ClassPerlKind::Digit => digit,
        ast::ClassPerlKind::Space => space,
        ast::ClassPerlKind::Word => word,
    };
    &pair[usize::from(negated)]
}

/// Evaluates leaves, and the insides of bracketed classes in postfix order.
pub(super) struct Classes<'a> {
    pub(super) flags: LeafFlags,
    text: &'a str,
    budget: &'a mut Budget,
    operands: Vec<CharSet>,
    /// Costly leaves, by their text and whether case is ignored.
    known: HashMap<(&'a str, bool), CharSet>,
}

impl<'a> Classes<'a> {
    pub(super) fn new(text: &'a str, budget: &'a mut Budget) -> Classes<'a> {
        Classes {
            flags: LeafFlags::default(),
            text,
            budget,
            operands: Vec::new(),
            known: HashMap::new(),
        }
    }

    pub(super) fn look(&mut self, assertion: &Ast) -> Result<Look, Error> {
        match self.flags.translate(self.text, assertion)?.kind() {
            HirKind::Look(look) => Ok(Look::new(*look)),
            _ => unreachable!("the leaf is an assertion"),
        }
    }

    /// The set of a literal, a dot or a class whose items have all been visited.
    pub(super) fn set(&mut self, leaf: &Ast) -> Result<CharSet, Error> {
        if self.flags.ascii_only {
            return self.translated(leaf);
        }
        match leaf {
            Ast::Literal(literal) => self.range(&literal.span, literal.c, literal.c),
            Ast::Dot(_) => {
                let mut dot = CharSet::all();
                if !self.flags.dot_all {
                    dot.ascii &= !(1 << b'\n' | u128::from(self.flags.crlf) << b'\r');
                }
                Ok(dot)
            }
            Ast::ClassPerl(class) => Ok(perl_class(&class.kind, class.negated).clone()),
            Ast::ClassUnicode(class) => self.property(class),
            Ast::ClassBracketed(class) => self.close_bracket(class),
            _ => unreachable!("the leaf is a set"),
        }
    }

    pub(super) fn item(&mut self, item: &ClassSetItem) -> Result<(), Error> {
        if self.flags.ascii_only {
            return Ok(());
        }
        let set = match item {
            ClassSetItem::Empty(_) => CharSet::default(),
            ClassSetItem::Literal(literal) => self.range(&literal.span, literal.c, literal.c)?,
            ClassSetItem::Range(range) => self.range(&range.span, range.start.c, range.end.c)?,
            ClassSetItem::Ascii(class) => {
                let kind = ast::ClassSet::Item(ClassSetItem::Ascii(class.clone()));
                let bracket = ast::ClassBracketed { span: class.span, negated: false, kind };
                self.translated(&Ast::class_bracketed(bracket))?
            }
            ClassSetItem::Unicode(class) => self.property(class)?,
            ClassSetItem::Perl(class) => perl_class(&class.kind, class.negated).clone(),
            ClassSetItem::Bracketed(class) => self.close_bracket(class)?,
            ClassSetItem::Union(union) => {
                let first = self.operands.len() - union.items.len();
                let set = charged_union(self.budget, &self.operands[first..])?;
                self.operands.truncate(first);
                set
            }
        };
        self.operands.push(set);
        Ok(())
    }

    pub(super) fn operator(&mut self, kind: ClassSetBinaryOpKind) -> Result<(), Error> {
        if self.flags.ascii_only {
            return Ok(());
        }
        let (right, mut left) = (self.pop().to_class(), self.pop().to_class());
        self.charge(256 + left.ranges().len() + right.ranges().len())?;
        match kind {
            ClassSetBinaryOpKind::Intersection => left.intersect(&right),
            ClassSetBinaryOpKind::Difference => left.difference(&right),
            ClassSetBinaryOpKind::SymmetricDifference => left.symmetric_difference(&right),
        }
        self.operands.push(CharSet::from_class(&left));
        Ok(())
    }

    fn pop(&mut self) -> CharSet {
        self.operands.pop().expect("operands are visited first")
    }

    fn close_bracket(&mut self, class: &ast::ClassBracketed) -> Result<CharSet, Error> {
        let inside = self.pop();
        if !class.negated {
            return Ok(inside);
        }
        self.charge(inside.wide_ranges().len())?;
        Ok(inside.negated_as_in_regex())
    }

    fn translated(&mut self, leaf: &Ast) -> Result<CharSet, Error> {
        self.charge(span_of(leaf.span()).len() + 16)?;
        Ok(CharSet::from_class(&characters(self.flags.translate(self.text, leaf)?)))
    }

    fn range(&mut self, span: &ast::Span, first: char, last: char) -> Result<CharSet, Error> {
        let set = CharSet::range(first, last);
        if self.flags.ignore_case {
            self.once(span, 0, |_| Ok((set.to_class(), false)))
        } else {
            Ok(set)
        }
    }

    fn property(&mut self, class: &ast::ClassUnicode) -> Result<CharSet, Error> {
        self.once(&class.span, STEPS_PER_PROPERTY, |text| {
            // Folding comes before negation.
            let negated = class.is_negated();
            let positive = ast::ClassUnicode { negated: class.negated != negated, ..class.clone() };
            let hir = LeafFlags::default().translate(text, &Ast::class_unicode(positive))?;
            Ok((characters(hir), negated))
        })
    }

    /// Folds and negates the leaf at `span`, unless that has been done for the same text before.
    fn once(
        &mut self,
        span: &ast::Span,
        cost: usize,
        class_and_negation: impl FnOnce(&str) -> Result<(ClassUnicode, bool), Error>,
    ) -> Result<CharSet, Error> {
        let key = (&self.text[span_of(span)], self.flags.ignore_case);
        if let Some(set) = self.known.get(&key) {
            return Ok(set.clone());
        }
        self.budget.spend(cost);
        let (mut class, negated) = class_and_negation(self.text)?;
        self.charge(64 + class.ranges().len())?;
        if self.flags.ignore_case {
            let mut characters = 0;
            for range in class.ranges() {
                characters += range.len();
            }
            self.budget.spend(2 * characters);
            self.budget.check()?;
            if characters > MOST_FOLDED_WHOLE {
                fold_cased(&mut class)
            } else {
                class.case_fold_simple()
            }
        }
        if negated {
            class.negate();
        }
        let set = CharSet::from_class(&class);
        self.known.insert(key, set.clone());
        Ok(set)
    }

    fn charge(&mut self, ranges: usize) -> Result<(), Error> {
        charge(self.budget, ranges)
    }
}

#[cfg(test)]
mod tests {
    use regex_syntax::hir::ClassUnicodeRange;

    use super::*;

    #[test]
    fn only_cased_characters_need_folding() {
        let mut others = spelled(CASED).unwrap().complement().to_class();
        let unfolded = others.clone();
        others.case_fold_simple();
        assert_eq!(others, unfolded);

        for (first, last) in
            [('a', '\u{3000}'), ('\u{1F00}', '\u{2C10}'), ('\u{212B}', '\u{10410}')]
        {
            let mut plain = ClassUnicode::new([ClassUnicodeRange::new(first, last)]);
            let mut fast = plain.clone();
            plain.case_fold_simple();
            fold_cased(&mut fast);
            assert_eq!(fast, plain, "{first:?} to {last:?}");
        }
    }
}
