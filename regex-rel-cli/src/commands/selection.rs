//! The strings that a pattern, `--and` and `--not` select together.

use regex_rel_runtime::__private::quote;
use regex_rel_runtime::Language;

use crate::args::{Reading, Selection};
use crate::question::{Operand, Question};
use crate::report::Report;

pub fn question<'a>(args: &'a Selection, reading: &'a Reading) -> Result<Question<'a>, Report> {
    let named = |name, texts: &'a [String]| texts.iter().map(move |text| (name, text));
    let texts = [("pattern", &args.pattern)].into_iter();
    let texts = texts.chain(named("and", &args.and)).chain(named("not", &args.not));
    let operands = texts.map(|(name, text)| Operand::argument(name, text, reading));
    Ok(Question::new(operands.collect::<Result<_, _>>()?, reading))
}

/// The selection from `languages`, which are in the order of [`question`].
pub fn language(args: &Selection, languages: &[Language]) -> Language {
    let (required, excluded) = languages[1..].split_at(args.and.len());
    let shared = required.iter().fold(languages[0].clone(), |all, one| all.intersection(one));
    excluded.iter().fold(shared, |rest, one| rest.difference(one))
}

/// A string that sets a second reading of a language apart from the first, as a clause.
pub fn difference(first: &Language, second: &Language) -> Option<String> {
    let found = first.compare(second).ok()?;
    let gained = found.right_only().map(|string| format!("it also matches {}", quote(string)));
    gained.or_else(|| Some(format!("it does not match {}", quote(found.left_only()?))))
}
