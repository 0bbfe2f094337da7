//! `judge`. A format groups lines into entries in order, and entries are judged on every core.

mod equivalence;
mod jsonl;
mod relation;

use std::io::{self, Write};
use std::ops::ControlFlow;

use rayon::prelude::*;

use super::Outcome;
use crate::args::{Judge, JudgeFormat, Reading};
use crate::input::{Input, Line};
use crate::report::{Report, Status, conclude};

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

    fn judge(&self, entry: &Self::Entry, reading: Reading) -> Result<String, Report>;

    /// The output in place of a bad entry.
    fn failure(&self, _: &Report) -> String {
        "error".to_owned()
    }
}

pub fn run(args: &Judge, reading: Reading, input: Input, out: &mut dyn Write) -> Outcome {
    match args.format {
        JudgeFormat::Relation => judge_all(relation::Relation::default(), reading, input, out),
        JudgeFormat::Equivalence => {
            judge_all(equivalence::Equivalence::new(reading), reading, input, out)
        }
        JudgeFormat::Jsonl => {
            judge_all(jsonl::Jsonl { witnesses: !args.no_witnesses }, reading, input, out)
        }
    }
}

fn judge_all<F: Format>(
    mut format: F,
    reading: Reading,
    mut input: Input,
    out: &mut dyn Write,
) -> Outcome {
    let (progress, mut status, mut is_over) = (input.progress(), Status::Yes, false);
    while !is_over {
        let (batch, mut items) = (input.next_batch()?, Vec::new());
        let bytes = batch.as_ref().map_or(0, |batch| batch.bytes);
        is_over = batch.is_none_or(|mut batch| {
            batch.lines.retain(|line| !line.is_blank());
            let mut lines = batch.lines.into_iter();
            std::iter::from_fn(|| Some(format.read(lines.next()?, lines.as_slice(), &mut items)))
                .any(|flow| flow.is_break())
        });
        items.extend(is_over.then(|| format.finish()).flatten());

        let share = bytes / items.len().max(1) as u64;
        let unshared = bytes - share * items.len() as u64;
        let judge = |item| {
            let failed = |report| (Some(format.failure(&report)), Some(report));
            let result = match item {
                Item::Entry(entry) => {
                    format.judge(&entry, reading).map_or_else(failed, |answer| (Some(answer), None))
                }
                Item::Bad(report) => failed(report),
                Item::Remark(report) => (None, Some(report)),
            };
            progress.advance(share);
            result
        };
        let results: Vec<_> = items.into_par_iter().map(judge).collect();
        progress.advance(unshared);
        let written = progress.aside(|| -> io::Result<()> {
            for (answer, report) in results {
                if let Some(report) = report {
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
    Ok(status)
}
