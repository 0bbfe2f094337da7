//! `audit`.

use std::io::Write;

use regex_rel_runtime::__private::quote;
use regex_rel_runtime::{Error, Language, Overlap, Reach, Rules, Syntax};
use serde_json::{Value, json};

use super::{Outcome, json};
use crate::args::{Audit, Reading};
use crate::input::{Input, Line};
use crate::pattern;
use crate::progress::Progress;
use crate::report::{Report, Status, conclude};

/// All that is known of one rule.
struct Finding<'a> {
    line: usize,
    reach: Result<Reach, Error>,
    /// With earlier rules, if they were asked for.
    overlaps: Option<Vec<Overlap>>,
    /// The line of each rule.
    lines: &'a [usize],
}

pub fn run(args: &Audit, reading: Reading, mut input: Input, out: &mut dyn Write) -> Outcome {
    let mut entries: Vec<(usize, Result<Language, Report>)> = Vec::new();
    while let Some(batch) = input.next_batch()? {
        let parse = |line: &Line| {
            // Where files have been joined, a byte-order mark starts a later line.
            let rule = line.text()?.trim_start_matches('\u{FEFF}');
            pattern::from_line(line, rule, Syntax::Rust, reading)
        };
        entries.extend(
            batch
                .lines
                .iter()
                .filter(|line| !line.is_blank())
                .map(|line| (line.number, parse(line))),
        );
    }
    let valid =
        entries.iter().filter_map(|(line, rule)| Some((*line, rule.as_ref().ok()?.clone())));
    let (lines, languages): (Vec<usize>, Vec<Language>) = valid.unzip();
    let rules = Rules::new(languages);
    let (mut reaches, mut overlaps) = (rules.reach().enumerate(), rules.overlaps().peekable());

    let progress = Progress::new(Some(lines.len() as u64), "rules");
    let (mut status, mut shadowed, mut undecided) = (Status::Yes, 0, 0);
    let mut written = Ok(());
    for (line, entry) in entries {
        let text = match entry.map(|_| reaches.next().expect("a verdict for each rule")) {
            Ok((rule, reach)) => {
                shadowed += usize::from(matches!(reach, Ok(Reach::Shadowed(_))));
                undecided += usize::from(reach.is_err());
                let own =
                    std::iter::from_fn(|| overlaps.next_if(|overlap| overlap.later() == rule));
                let finding = Finding {
                    line,
                    reach,
                    overlaps: args.overlaps.then(|| own.collect()),
                    lines: &lines,
                };
                progress.advance(1);
                if args.json { format!("{}\n", finding.to_json()) } else { finding.to_text() }
            }
            Err(report) => {
                status = progress.aside(|| report.emit());
                let object = json!({ "line": line, "error": json::error(&report) });
                if args.json { format!("{object}\n") } else { format!("line {line}: error\n") }
            }
        };
        // The status is about every rule, so the audit goes on even if the output has failed.
        if written.is_ok() && !text.is_empty() {
            written = progress.aside(|| out.write_all(text.as_bytes()).and_then(|()| out.flush()));
        }
    }
    drop(progress);
    if !args.json {
        let reachable = lines.len() - shadowed - undecided;
        written = written.and_then(|()| {
            writeln!(out, "{reachable} reachable, {shadowed} shadowed, {undecided} undecided")
        });
    }
    conclude(written.map_err(Into::into), status.max(Status::of(shadowed == 0)))
}

impl Finding<'_> {
    fn lines_of(&self, rules: &[usize]) -> Vec<usize> {
        rules.iter().map(|&rule| self.lines[rule]).collect()
    }

    fn to_json(&self) -> Value {
        let (status, example, cover) = match &self.reach {
            Ok(Reach::Reachable(example)) => ("reachable", Some(example), Vec::new()),
            Ok(Reach::Shadowed(cover)) => ("shadowed", None, self.lines_of(cover)),
            Err(_) => ("undecided", None, Vec::new()),
        };
        let mut object = json!({
            "line": self.line,
            "status": status,
            "example": example,
            "shadowed_by": cover,
        });
        if let Some(overlaps) = &self.overlaps {
            let entry = |overlap: &Overlap| {
                json!({
                    "line": self.lines[overlap.earlier()],
                    "example": overlap.example().ok(),
                })
            };
            object["overlaps"] = overlaps.iter().map(entry).collect();
        }
        object
    }

    /// A line for each thing worth saying, which for most rules is nothing.
    fn to_text(&self) -> String {
        let why = |error: &Error| Report::engine(error).summary();
        let verdict = match &self.reach {
            Ok(Reach::Reachable(_)) => None,
            Ok(Reach::Shadowed(cover)) => Some(match &self.lines_of(cover)[..] {
                [] => "shadowed: it matches no string".to_owned(),
                [line] => format!("shadowed by line {line}"),
                [lines @ .., last] => {
                    let lines: Vec<_> = lines.iter().map(usize::to_string).collect();
                    format!("shadowed by lines {} and {last} together", lines.join(", "))
                }
            }),
            Err(error) => Some(format!("undecided: {}", why(error))),
        };
        let overlaps = self.overlaps.iter().flatten().map(|overlap| {
            let other = self.lines[overlap.earlier()];
            match overlap.example() {
                Ok(example) => format!("overlaps line {other}: both match {}", quote(example)),
                Err(error) => format!("may overlap line {other}: {}", why(&error)),
            }
        });
        verdict
            .into_iter()
            .chain(overlaps)
            .map(|text| format!("line {}: {text}\n", self.line))
            .collect()
    }
}
