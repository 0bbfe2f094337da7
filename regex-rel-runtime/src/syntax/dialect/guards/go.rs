//! Where Go departs from its manual: the alternatives that it factors wrongly, such as `[Aa].|A`.
//!
//! Go keeps both `A` and `[Aa]` as the literal `A`, the second with a flag, and overlooks that flag
//! when it takes a common first character out of neighbouring alternatives. Which those are depends
//! on all that it has rewritten before, so this file follows its rewriting:
//!
//! ```text
//! [A]            A             a class of one letter is a literal
//! (?:a|A)        [Aa]          so are alternatives of one character each
//! Ab|Ac|[Aa].    A[bc]|[Aa].   a common string comes out first, and then `A` stands alone
//! ```

use super::Mistake;
use crate::syntax::classes::charged_union;
use crate::syntax::dialect::engines::go;
use crate::syntax::dialect::{CharSet, Op, Parsed, Parser};
use crate::util::budget::{Budget, cost};

const CONFUSES_CASES: Mistake = Mistake {
    mend: go::FACTORS_CASES,
    does: "confuses a capital with its two cases at the start of alternatives",
    remedy: "put that capital in a group of its own",
};

/// How deep factoring may nest, before the pattern is taken to be at risk.
const DEEPEST: usize = 250;

/// A part of a pattern, as Go's parser keeps it.
#[derive(Clone)]
enum Part {
    /// Where it `folds`, each character is the least of its cases.
    Literal {
        text: Vec<char>,
        folds: bool,
    },
    Class(CharSet),
    /// A literal of one character or a class, an exact number of times.
    Counted(Box<Part>, Op),
    /// Two or more parts.
    Row(Vec<Part>),
    Choices(Vec<Part>),
    Empty,
    /// Something that Go does not look into.
    Opaque,
}

impl Parser<'_> {
    /// Checks the whole pattern, once it has been read.
    pub(crate) fn check_factoring(&mut self) -> Parsed {
        let may_have_capital =
            || self.text.contains(|c: char| c.is_ascii_uppercase() || c == '\\' || !c.is_ascii());
        let may_have_cases = || self.text.contains(['[', '(']);
        if !(self.may_make(&CONFUSES_CASES)
            && self.evidence.has_alternatives
            && may_have_capital()
            && may_have_cases())
        {
            return Ok(());
        }
        let mut factoring = Factoring { budget: self.budget, is_confused: false };
        let mut at = 0;
        self.pattern.fold(|op, operands: &[Part]| {
            let folds = self.evidence.caseless_ops.binary_search(&at).is_ok();
            at += 1;
            match op {
                Op::Char(c) => Part::Literal { text: vec![c], folds },
                Op::Set(set) => {
                    let set = &self.pattern.sets[set as usize];
                    match set.ranges().next() {
                        Some((least, _)) if folds => Part::Literal { text: vec![least], folds },
                        _ => factoring.class(set.clone()),
                    }
                }
                Op::Empty => Part::Empty,
                Op::Repeat { min, max, .. } if min == max && operands[0].is_one_character() => {
                    Part::Counted(Box::new(operands[0].clone()), op)
                }
                Op::Concat(_) => factoring.row(operands),
                Op::Alternate(_) => factoring.alternation(operands),
                _ => Part::Opaque,
            }
        });
        if factoring.is_confused {
            self.mistrust(&CONFUSES_CASES, 0..self.text.len());
        }
        Ok(self.budget.check()?)
    }
}

impl Part {
    fn is_one_character(&self) -> bool {
        matches!(self, Part::Class(_))
            || matches!(self, Part::Literal { text, .. } if text.len() == 1)
    }

    fn first(&self) -> &Part {
        if let Part::Row(parts) = self { &parts[0] } else { self }
    }

    fn without_first(self) -> Part {
        match self {
            Part::Row(mut parts) if parts.len() == 2 => parts.remove(1),
            Part::Row(mut parts) => Part::Row(parts.split_off(1)),
            _ => Part::Empty,
        }
    }

    /// The rest after the first `length` characters of the literal with which it starts.
    fn without_text(mut self, length: usize) -> Part {
        let first = if let Part::Row(parts) = &mut self { &mut parts[0] } else { &mut self };
        match first {
            Part::Literal { text, .. } if text.len() > length => drop(text.drain(..length)),
            _ => return self.without_first(),
        }
        self
    }

    /// How many characters of a literal both start with.
    fn shared_text(&self, other: &Part) -> usize {
        match (self.first(), other.first()) {
            (Part::Literal { text, folds }, Part::Literal { text: others, folds: too })
                if folds == too =>
            {
                text.iter().zip(others).take_while(|(one, other)| one == other).count()
            }
            _ => 0,
        }
    }

    /// Whether Go takes the two for the same class or count, and if so whether that is wrong.
    fn passes_for(&self, other: &Part) -> Option<bool> {
        match (self, other) {
            (Part::Literal { text, folds }, Part::Literal { text: others, folds: too }) => {
                let &[c] = &text[..] else { return None };
                (text == others).then(|| folds != too && cases(c).only().is_none())
            }
            (Part::Class(one), Part::Class(other)) => (one == other).then_some(false),
            (Part::Counted(one, count), Part::Counted(other, same)) if count == same => {
                one.passes_for(other)
            }
            _ => None,
        }
    }

    /// What it costs to copy, and how deep it nests.
    fn measure(&self) -> (usize, usize) {
        match self {
            Part::Literal { text, .. } => (cost::INSERT + text.len(), 0),
            Part::Row(parts) | Part::Choices(parts) => {
                let (mut cost, mut depth) = (0, 0);
                for part in parts {
                    let (own, below) = part.measure();
                    (cost, depth) = (cost + own, depth.max(below + 1));
                }
                (cost, depth)
            }
            _ => (cost::VISIT, 0),
        }
    }
}

fn cases(c: char) -> CharSet {
    let mut class = CharSet::range(c, c).to_class();
    class.case_fold_simple();
    CharSet::from_class(&class)
}

struct Factoring<'a> {
    budget: &'a mut Budget,
    is_confused: bool,
}

impl Factoring<'_> {
    /// Pays for copying `parts`, which stand at `depth`, and says whether there is reason to go on.
    fn affords(&mut self, parts: &[Part], depth: usize) -> bool {
        for part in parts {
            let (cost, below) = part.measure();
            self.budget.spend(cost);
            self.is_confused |= depth + below > DEEPEST;
        }
        !self.is_confused && self.budget.check().is_ok()
    }

    /// A class of one character, or of the only two cases of one, is a literal.
    fn class(&mut self, set: CharSet) -> Part {
        match set.least(3)[..] {
            [only] => Part::Literal { text: vec![only], folds: false },
            [least, _] if cases(least) == set => Part::Literal { text: vec![least], folds: true },
            _ => Part::Class(set),
        }
    }

    /// Neighbouring literals join, but not those at the ends of a row inside this one.
    fn row(&mut self, operands: &[Part]) -> Part {
        if !self.affords(operands, 0) {
            return Part::Opaque;
        }
        let (mut parts, mut may_join) = (Vec::new(), false);
        for operand in operands {
            match (parts.last_mut(), operand) {
                (Some(Part::Literal { text, folds }), Part::Literal { text: more, folds: too })
                    if may_join && folds == too =>
                {
                    text.extend(more);
                }
                (_, Part::Row(inner)) => parts.extend_from_slice(inner),
                _ => parts.push(operand.clone()),
            }
            may_join = !matches!(operand, Part::Row(_));
        }
        if parts.len() == 1 { parts.remove(0) } else { Part::Row(parts) }
    }

    fn alternation(&mut self, operands: &[Part]) -> Part {
        if !self.affords(operands, 0) {
            return Part::Opaque;
        }
        let choices = self.merge_characters(operands);
        match self.factor(choices, 0) {
            Part::Class(set) => self.class(set),
            part => part,
        }
    }

    /// `choices`, with what `merge` makes of each run of two or more that are `alike`.
    fn merge_runs(
        &mut self,
        choices: &[Part],
        alike: fn(&Part, &Part) -> bool,
        merge: &dyn Fn(&mut Self, &[Part]) -> Part,
    ) -> Vec<Part> {
        let mut merged = Vec::new();
        for run in choices.chunk_by(alike) {
            merged.push(if let [only] = run { only.clone() } else { merge(self, run) });
        }
        merged
    }

    /// Makes one class of each run of single characters.
    fn merge_characters(&mut self, choices: &[Part]) -> Vec<Part> {
        self.merge_runs(
            choices,
            |one, other| one.is_one_character() && other.is_one_character(),
            &|factoring, run| {
                let (mut sets, mut is_one_literal) = (Vec::new(), true);
                for part in run {
                    is_one_literal &= run[0].shared_text(part) == 1;
                    sets.push(match part {
                        Part::Literal { text, folds: true } => cases(text[0]),
                        Part::Literal { text, .. } => CharSet::range(text[0], text[0]),
                        Part::Class(set) => set.clone(),
                        _ => unreachable!("it is one character"),
                    });
                }
                match charged_union(factoring.budget, &sets) {
                    Ok(_) if is_one_literal => run[0].clone(),
                    Ok(set) => Part::Class(set),
                    Err(_) => Part::Opaque,
                }
            },
        )
    }

    fn factor(&mut self, choices: Vec<Part>, depth: usize) -> Part {
        if !self.affords(&choices, depth) {
            return Part::Opaque;
        }
        let mut lifted = Vec::new();
        for choice in choices {
            match choice {
                Part::Choices(mut inner) => lifted.append(&mut inner),
                _ => lifted.push(choice),
            }
        }

        // First the common strings come out, and then the common classes.
        let choices =
            self.merge_runs(&lifted, |one, other| one.shared_text(other) > 0, &|factoring, run| {
                let Part::Literal { text, folds } = run[0].first() else {
                    unreachable!("it has text")
                };
                let length = run
                    .iter()
                    .fold(text.len(), |least, other| least.min(run[0].shared_text(other)));
                let common = Part::Literal { text: text[..length].to_vec(), folds: *folds };
                factoring.take_out(common, run, &|choice| choice.without_text(length), depth)
            });
        let choices = self.merge_runs(
            &choices,
            |one, other| one.first().passes_for(other.first()).is_some(),
            &|factoring, run| {
                let common = run[0].first();
                factoring.is_confused |=
                    run.iter().any(|other| common.passes_for(other.first()) == Some(true));
                factoring.take_out(common.clone(), run, &Part::without_first, depth)
            },
        );
        let choices = self.merge_characters(&choices);
        let mut choices = self.merge_runs(
            &choices,
            |one, other| matches!((one, other), (Part::Empty, Part::Empty)),
            &|_, _| Part::Empty,
        );
        if choices.len() == 1 { choices.remove(0) } else { Part::Choices(choices) }
    }

    /// `common`, and then the `rest` of any of `choices`.
    fn take_out(
        &mut self,
        common: Part,
        choices: &[Part],
        rest: &dyn Fn(Part) -> Part,
        depth: usize,
    ) -> Part {
        let rests = choices.iter().map(|choice| rest(choice.clone())).collect();
        Part::Row(vec![common, self.factor(rests, depth + 1)])
    }
}
