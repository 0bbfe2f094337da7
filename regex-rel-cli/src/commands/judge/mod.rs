//! `judge`. A format groups lines into entries in order, and entries are judged on every core.

mod equivalence;
mod jsonl;
mod pairs;
mod relation;

use std::io::{self, Write};
use std::ops::ControlFlow;

use rayon::prelude::*;

use self::pairs::{Answer, Pairs};
use super::Outcome;
use crate::args::{Judge, JudgeFormat, Reading};
use crate::input::{Input, Line};
use crate::report::{self, Report, Status, conclude};

/// What a file's lines come to, in order.
enum Item<E> {
    /// It gets a line of output.
    Entry(E),
    /// It is wrong, and gets a line of output all the same.
    Bad(Report),
    /// It only goes to standard error.
    Remark(Report),
}

trait Format: Sync {
    type Entry: Send;

    /// Takes a line that is not blank, and breaks if it ends the input. `ahead` holds those after it
    /// that have arrived too.
    fn read(
        &mut self,
        line: Line,
        ahead: &[Line],
        items: &mut Vec<Item<Self::Entry>>,
    ) -> ControlFlow<()>;

    /// What the end of the input leaves.
    fn finish(&mut self) -> Option<Item<Self::Entry>> {
        None
    }

    fn judge(&self, entry: &Self::Entry, pairs: &Pairs<'_>) -> Result<Answer, Report>;

    /// The output in place of a bad entry.
    fn failure(&self, _: &Report) -> String {
        "error".to_owned()
    }
}

pub fn run(args: &Judge, reading: &Reading, input: Input, out: &mut dyn Write) -> Outcome {
    let pairs = Pairs::new(args, reading);
    match args.format {
        JudgeFormat::Relation => judge_all(relation::Relation::default(), pairs, input, out),
        JudgeFormat::Equivalence => {
            judge_all(equivalence::Equivalence::new(pairs.sides.clone()), pairs, input, out)
        }
        JudgeFormat::Jsonl => {
            judge_all(jsonl::Jsonl { witnesses: !args.no_witnesses }, pairs, input, out)
        }
    }
}

fn judge_all<F: Format>(
    mut format: F,
    mut pairs: Pairs<'_>,
    mut input: Input,
    out: &mut dyn Write,
) -> Outcome {
    let (progress, mut status, mut is_over) = (input.progress(), Status::Yes, false);
    while !is_over {
        let (batch, mut items) = (input.next_batch()?, Vec::new());
        let bytes = batch.as_ref().map_or(0, |batch| batch.bytes);
        is_over = batch.is_none_or(|mut batch| {
            batch.lines.retain(|line| !line.is_blank());
            pairs.notice(&batch.lines);
            let mut lines = batch.lines.into_iter();
            std::iter::from_fn(|| Some(format.read(lines.next()?, lines.as_slice(), &mut items)))
                .any(|flow| flow.is_break())
        });
        items.extend(is_over.then(|| format.finish()).flatten());

        let share = bytes / items.len().max(1) as u64;
        let unshared = bytes - share * items.len() as u64;
        let judge = |item| {
            let failed = |report| (Some(format.failure(&report)), vec![report]);
            let result = match item {
                Item::Entry(entry) => match format.judge(&entry, &pairs) {
                    Ok(Answer { text, warnings }) => (Some(text), warnings),
                    Err(report) => failed(report),
                },
                Item::Bad(report) => failed(report),
                Item::Remark(report) => (None, vec![report]),
            };
            progress.advance(share);
            result
        };
        let results: Vec<_> = items.into_par_iter().map(judge).collect();
        progress.advance(unshared);
        let written = progress.aside(|| -> io::Result<()> {
            for (answer, reports) in results {
                let is_remark = answer.is_none();
                for report in reports.into_iter().filter(|r| is_remark || pairs.is_news(r)) {
                    // Where both streams go to one place, a message comes just before its entry.
                    out.flush()?;
                    status = status.max(report.emit());
                }
                answer.map_or(Ok(()), |answer| writeln!(out, "{answer}"))?;
            }
            out.flush()
        });
        if let Err(error) = written {
            return conclude(Err(error.into()), status);
        }
    }
    report::emit_all(input.warning_if_empty());
    Ok(status)
}
