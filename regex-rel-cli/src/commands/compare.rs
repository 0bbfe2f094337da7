//! `compare`.

use std::io::{self, Write};

use regex_rel_runtime::__private::{
    Choice, Claim, Findings, Level, SecondReading, Strength, Witness, Written, dialect_note,
    findings, matches_without_dfa, quote, unicode_note,
};
use regex_rel_runtime::{Divergence, Error, Language, Relation, Syntax};
use serde_json::json;

use super::{Outcome, json, spans};
use crate::args::{Compare, Reading};
use crate::question::{Operand, Question};
use crate::report::{self, Failure, Report, Status};

/// What has been found out about a question.
struct Answer<'a> {
    question: Question<'a>,
    found: Findings,
    /// The claim of `--expect`, and whether it holds.
    claim: Option<(Claim, bool)>,
}

pub fn run(args: &Compare, reading: &Reading, out: &mut dyn Write) -> Outcome {
    if let Some(level) = reading.level {
        return run_at(level, args, reading, out);
    }
    let answer = or_json_error(compare(args, reading), args, out)?;
    let Answer { question, found, claim } = &answer;
    let written = print(args, &answer, out).and_then(|()| Ok(out.flush()?));
    if let Some((claim, false)) = claim {
        report::note(&claim.refutation(found.relation));
    }
    report::emit_all(unwritten(found).filter(|_| !args.witness));
    report::emit_all(question.warnings(|second| {
        other_relation(found.relation, second).or_else(|| other_details(&answer, second))
    }));
    if found.relation == Relation::Equal {
        report::emit_all(spans::hidden_difference(question, reading.search));
    }
    report::conclude(written, Status::of(claim.is_none_or(|(_, holds)| holds)))
}

/// The same for `--matches` and `--captures`.
fn run_at(level: Level, args: &Compare, reading: &Reading, out: &mut dyn Write) -> Outcome {
    let answer =
        question(args, reading).and_then(|asked| Ok((spans::compare(&asked, level)?, asked)));
    let (found, question) = or_json_error(answer, args, out)?;
    let text = match &found {
        _ if args.json => json::sameness(found.as_ref()).to_string(),
        _ if args.witness => escaped(found.as_ref().map(Divergence::text)),
        None => spans::verdict(true).to_owned(),
        Some(found) => {
            let [left, right] = [0, 1].map(|side| question.operands[side].written);
            let note = match (found.left(), found.right()) {
                (Some(_), None) => cause(left, right, Some(found.text())),
                (None, Some(_)) => cause(right, left, Some(found.text())),
                _ => None,
            };
            let note = note.map_or(String::new(), |note| format!("\nnote: {note}"));
            format!("{}\n{found}{note}", spans::verdict(false))
        }
    };
    let written = writeln!(out, "{text}").and_then(|()| out.flush());
    report::emit_all(
        question.warnings(|second| spans::other_verdict(level, found.is_none(), second)),
    );
    report::conclude(written.map_err(Failure::from), Status::of(found.is_none()))
}

/// `answer`, whose error also goes to the output if that is JSON.
fn or_json_error<T>(
    answer: Result<T, Report>,
    args: &Compare,
    out: &mut dyn Write,
) -> Result<T, Failure> {
    if let (Err(report), true) = (&answer, args.json) {
        writeln!(out, "{}", json!({ "error": json::error(report) }))?;
    }
    Ok(answer?)
}

fn question<'a>(args: &'a Compare, reading: &'a Reading) -> Result<Question<'a>, Report> {
    let [for_left, for_right] = args.sides.readings(reading);
    let left = Operand::argument("left", &args.left, &for_left)?;
    let right = Operand::argument("right", &args.right, &for_right)?;
    Ok(Question::new(vec![left, right], reading))
}

fn compare<'a>(args: &'a Compare, reading: &'a Reading) -> Result<Answer<'a>, Report> {
    let question = question(args, reading)?;
    let (left, right) = (&question.languages[0], &question.languages[1]);
    let found = findings(left, right)?;
    let decide = |claim: Claim| claim.decide(left, right).map(|holds| (claim, holds));
    let claim = args.expect.map(decide).transpose()?;
    Ok(Answer { question, found, claim })
}

/// A warning if a limit has kept a witness from being written.
fn unwritten(found: &Findings) -> Option<Report> {
    let witnesses = [&found.left_only, &found.right_only, &found.both];
    let error = witnesses.into_iter().find_map(|witness| witness.as_ref().err())?;
    let message = format!("the relation is proved, but a witness is left out: {}", error.message());
    Some(Report::engine(error).into_warning(message))
}

fn text(witness: &Witness) -> Option<&str> {
    witness.as_ref().ok()?.as_deref()
}

/// The relation under `second`, if it is not `first` and may well be what was asked for.
pub(super) fn other_relation(first: Relation, second: &SecondReading) -> Option<String> {
    let other = second.languages[0].relation(&second.languages[1]).ok()?;
    // Patterns are rarely equal or nested by accident, so the closer fit speaks for its reading.
    let fit = |relation| match relation {
        Relation::Incomparable => 0,
        Relation::Subset | Relation::Superset => 1,
        Relation::Equal => 2,
    };
    let is_plausible = match second.strength {
        Strength::Faint => fit(other) >= fit(first),
        Strength::Fair => first != Relation::Equal,
        Strength::Strong => true,
    };
    (other != first && is_plausible).then(|| format!("the answer is `{other}`"))
}

/// What else would be wrong under a reading that gives the same relation: a claim, or a witness.
fn other_details(answer: &Answer<'_>, second: &SecondReading) -> Option<String> {
    let (left, right) = (&second.languages[0], &second.languages[1]);
    let (found, relation) = (&answer.found, answer.found.relation);
    if second.strength == Strength::Faint || left.relation(right) != Ok(relation) {
        return None;
    }
    if let Some((claim, holds)) = answer.claim
        && claim.decide(left, right) == Ok(!holds)
    {
        let verb = if holds { "fails" } else { "holds" };
        return Some(format!("the answer is `{relation}` too, but the claim {verb}"));
    }
    let has = |language: &Language, witness| matches_without_dfa(language, witness).ok();
    let is_wrong = |witness, in_left: bool, in_right: bool| {
        text(witness)
            .is_some_and(|w| has(left, w) == Some(!in_left) || has(right, w) == Some(!in_right))
    };
    let misleads = second.choice != Choice::Search
        && (is_wrong(&found.left_only, true, false)
            || is_wrong(&found.right_only, false, true)
            || (second.strength == Strength::Strong && is_wrong(&found.both, true, true)));
    misleads.then(|| format!("the answer is `{relation}` too, but other strings show it"))
}

fn print(args: &Compare, answer: &Answer<'_>, out: &mut dyn Write) -> Result<(), Failure> {
    if args.json {
        writeln!(out, "{}", json::comparison(&answer.found))?;
    } else if args.witness {
        writeln!(out, "{}", escaped(shortest(&answer.found)?))?;
    } else {
        describe(answer, out)?;
    }
    Ok(())
}

/// The line of `--witness`, which has no room to name a character.
fn escaped(witness: Option<&str>) -> String {
    let quoted = |witness: &str| format!("\"{}\"", witness.escape_default()).replace(r"\'", "'");
    witness.map_or("None".to_owned(), quoted)
}

/// The shorter of the strings that tell the patterns apart, of those that could be written.
fn shortest(found: &Findings) -> Result<Option<&str>, Error> {
    let sides = [&found.left_only, &found.right_only];
    let written = sides.into_iter().filter_map(text).min_by_key(|w| w.chars().count());
    match sides.into_iter().find_map(|witness| witness.as_ref().err()) {
        Some(error) if written.is_none() => Err(error.clone()),
        _ => Ok(written),
    }
}

fn describe(Answer { question, found, .. }: &Answer<'_>, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", found.relation)?;
    let witnesses = [
        ("left only: ", &found.left_only),
        ("right only:", &found.right_only),
        ("both:      ", &found.both),
    ];
    for (label, witness) in witnesses {
        match witness {
            Ok(None) => {}
            Ok(Some(witness)) => writeln!(out, "{label} {}", quote(witness))?,
            Err(_) => writeln!(out, "{label} (over a limit)")?,
        }
    }
    let [left, right] = [0, 1].map(|side| question.operands[side].written);
    let note =
        cause(left, right, text(&found.left_only)).or(cause(right, left, text(&found.right_only)));
    note.map_or(Ok(()), |note| writeln!(out, "note: {note}"))
}

/// Why `witness` is a string of one pattern and not of the other, if the cause is a known one.
fn cause(has: Written<'_>, lacks: Written<'_>, witness: Option<&str>) -> Option<String> {
    let witness = witness?;
    dialect_note(
        (has.text, has.syntax, has.version()),
        (lacks.text, lacks.syntax, lacks.version()),
        witness,
    )
    .or_else(|| {
        let is_unicode = matches!(has.syntax, Syntax::Rust | Syntax::Fancy);
        unicode_note(has.text, witness).filter(|_| is_unicode).map(str::to_owned)
    })
}
