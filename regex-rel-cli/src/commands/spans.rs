//! What `--matches` and `--captures` ask, for `compare` and `judge` alike.

use regex_rel_runtime::__private::{Level, SecondReading, Strength, briefly, regex_of};
use regex_rel_runtime::{Divergence, Language, Mode, Pattern, Relation, Syntax};

use crate::question::{Operand, Question};
use crate::report::Report;

/// The regex that `operand` is.
pub fn regex(operand: &Operand<'_>) -> Result<Pattern, Report> {
    let regex = regex_of(&operand.language, operand.written.names_syntax);
    regex.expect("an operand is one pattern").map_err(|error| {
        Report::engine(&error).at(error.span().map_or(operand.whole(), |at| operand.excerpt(at)))
    })
}

/// A search that tells the two patterns of `question` apart.
pub fn compare(question: &Question<'_>, level: Level) -> Result<Option<Divergence>, Report> {
    let (left, right) = (regex(&question.operands[0])?, regex(&question.operands[1])?);
    level.compare(&left, &right).map_err(|error| {
        let is_blamed = |operand: &&Operand<'_>| error.pattern() == Some(operand.written.text);
        match question.operands.iter().find(is_blamed) {
            Some(operand) => Report::engine(&error).at(operand.whole()),
            None => Report::engine(&error),
        }
    })
}

pub fn verdict(is_same: bool) -> &'static str {
    if is_same { "same" } else { "different" }
}

/// The verdict under `second`, if it is another and may well be what was asked for.
pub fn other_verdict(level: Level, is_same: bool, second: &SecondReading) -> Option<String> {
    let regex = |side: usize| regex_of(&second.languages[side], true)?.ok();
    let would_be_same = level.compare(&regex(0)?, &regex(1)?).ok()?.is_none();
    let is_plausible = would_be_same || second.strength == Strength::Strong;
    (would_be_same != is_same && is_plausible)
        .then(|| format!("the answer is `{}`", verdict(would_be_same)))
}

/// For patterns that have the same strings: a warning if they are likely to be searched with, and
/// a search tells them apart.
pub fn hidden_difference(question: &Question<'_>, is_search: bool) -> Option<Report> {
    use Syntax::{Go, Java, JavaScript, Pcre, Python};
    let is_dialect = |operand: &Operand<'_>| {
        matches!(operand.written.syntax, JavaScript | Python | Pcre | Java | Go)
    };
    if question.alphabet.is_some() || !(is_search || question.operands.iter().any(is_dialect)) {
        return None;
    }
    let regex = |operand: &Operand<'_>| {
        regex_of(&briefly(&operand.language), operand.written.names_syntax)?.ok()
    };
    let found =
        regex(&question.operands[0])?.compare_captures(&regex(&question.operands[1])?).ok()??;
    // Anchors that only a search can tell apart are a matter for the second reading with `--search`.
    let searched = |Operand { written, .. }: &Operand<'_>| {
        Language::parse_with(written.text, written.syntax, written.options.mode(Mode::Search)).ok()
    };
    if !is_search {
        let (left, right) = (searched(&question.operands[0])?, searched(&question.operands[1])?);
        briefly(&left).relation(&right).ok().filter(|&relation| relation == Relation::Equal)?;
    }
    let what = Level::of(&found).word();
    let report =
        Report::warning(format!("the patterns match the same strings, but their {what} differ"));
    let report = found.to_string().lines().fold(report, Report::help);
    Some(
        report
            .help(format!("if you find, capture, split or replace with them, ask with `--{what}`")),
    )
}
