//! Real edits of regexes at each level, and real patterns translated with their captures.

use std::time::Instant;

use anyhow::Result;
use regex_rel_runtime::__private::{Level, SYNTAXES};
use regex_rel_runtime::{Error, Language, Mode, Options, Pattern, Relation, Syntax};
use serde::Deserialize;

use crate::args::Args;
use crate::report::{self, Table};
use crate::{corpus, stats};

#[derive(Deserialize)]
struct Edit {
    left: String,
    right: String,
    syntax: String,
}

pub fn run(args: &Args) -> Result<()> {
    comparisons(args)?;
    translations(args)
}

/// The answer of `work` if it has one, and the seconds that it took.
fn timed<T>(work: impl FnOnce() -> Result<T, Error>) -> (Option<T>, f64) {
    let start = Instant::now();
    (work().ok(), start.elapsed().as_secs_f64())
}

fn summary(seconds: &[f64]) -> [String; 3] {
    [stats::median, stats::total, stats::maximum].map(|summary| report::time(summary(seconds)))
}

/// Whether an edit changes nothing at `level`, or else in its set of strings.
fn is_same(edit: &Edit, level: Option<Level>) -> Result<bool, Error> {
    let syntax =
        SYNTAXES.into_iter().find(|syntax| syntax.to_string() == edit.syntax).expect("a syntax");
    let Some(level) = level else {
        let read = |text| Language::parse_with(text, syntax, Options::new().mode(Mode::Search));
        return Ok(read(&edit.left)?.relation(&read(&edit.right)?)? == Relation::Equal);
    };
    let read = |text| Pattern::parse(text, syntax);
    Ok(level.compare(&read(&edit.left)?, &read(&edit.right)?)?.is_none())
}

fn comparisons(args: &Args) -> Result<()> {
    let Some(mut edits) = corpus::load::<Edit>("edits/edits.jsonl")? else { return Ok(()) };
    edits.retain(|edit| args.selects("edits", &edit.syntax));
    let mut table = Table::new(
        "Real edits",
        "From the text of both patterns to the verdict, and to the refutation of matches or captures. \
         The times are of the edits whose sets are decided.",
        &["question", "edits", "decided", "same", "median", "total", "worst"],
    );
    let answer =
        |level| edits.iter().map(|edit| timed(|| is_same(edit, level))).collect::<Vec<_>>();
    let of_sets = answer(None);
    let levels = Level::ALL.map(|level| (format!("same {}", level.word()), answer(Some(level))));
    for (question, answers) in
        [("same strings".to_owned(), of_sets.clone())].into_iter().chain(levels)
    {
        let asked = answers.into_iter().zip(&of_sets).filter(|(_, of_set)| of_set.0.is_some());
        let (verdicts, seconds): (Vec<_>, Vec<_>) = asked.map(|(answer, _)| answer).unzip();
        let decided = verdicts.iter().flatten();
        let counts =
            [verdicts.len(), decided.clone().count(), decided.filter(|&&same| same).count()];
        if !verdicts.is_empty() {
            table.push(
                [question]
                    .into_iter()
                    .chain(counts.map(|n| n.to_string()))
                    .chain(summary(&seconds)),
            );
        }
    }
    table.print();
    Ok(())
}

fn translations(args: &Args) -> Result<()> {
    let Some(rows) = corpus::load::<corpus::Pattern>("dialects/python.jsonl")? else {
        return Ok(());
    };
    let mut table = Table::new(
        "Python's patterns with their captures",
        "Written and proved. For Go, those with look-around, `$` or `\\b` are left out.",
        &["target", "patterns", "translated", "median", "total", "worst"],
    );
    let lacked_by_go = ["(?=", "(?!", "(?<=", "(?<!", "$", r"\b"];
    for (target, lacked) in [(Syntax::JavaScript, &[][..]), (Syntax::Go, &lacked_by_go)] {
        if !args.selects("translations", &target.to_string()) {
            continue;
        }
        let texts = rows
            .iter()
            .map(|row| &row.pattern)
            .filter(|text| !lacked.iter().any(|part| text.contains(part)));
        let translate =
            |text: &String| timed(|| Pattern::parse(text, Syntax::Python)?.translate(target));
        let (results, seconds): (Vec<_>, Vec<_>) = texts.map(translate).unzip();
        let cells = [
            target.to_string(),
            results.len().to_string(),
            results.iter().flatten().count().to_string(),
        ];
        table.push(cells.into_iter().chain(summary(&seconds)));
    }
    table.print();
    Ok(())
}
