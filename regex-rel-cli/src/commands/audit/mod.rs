//! `audit`.

mod source;

use std::io::Write;

use regex_rel_runtime::__private::{SecondReading, Strength, quote};
use regex_rel_runtime::{Error, Overlap, Reach, Rules, Syntax};
use serde_json::{Value, json};

use self::source::Source;
use super::{Outcome, json};
use crate::args::{Audit, Reading};
use crate::input::Input;
use crate::progress::Progress;
use crate::question::{Operand, Question};
use crate::report::{self, Report, Status, conclude};

/// All that is known of one rule.
struct Finding<'a> {
    line: usize,
    reach: Result<Reach, Error>,
    /// With earlier rules, if they were asked for.
    overlaps: Option<Vec<Overlap>>,
    /// The line of each rule.
    lines: &'a [usize],
}

pub fn run(args: &Audit, reading: &Reading, mut input: Input, out: &mut dyn Write) -> Outcome {
    let (source, mut file) = (Source::new(args.extract.as_deref())?, Vec::new());
    while let Some(batch) = input.next_batch()? {
        file.extend(batch.lines.into_iter().filter(|line| source.concerns(line)));
    }
    let (mut entries, mut lines, mut operands) = (Vec::new(), Vec::new(), Vec::new());
    for (line, rule) in file.iter().filter_map(|line| Some((line, source.rule(line)?))) {
        let operand = rule.and_then(|rule| Operand::field(line, rule, Syntax::Rust, reading));
        lines.extend(operand.is_ok().then_some(line.number));
        entries.push((line.number, operand.map(|operand| operands.push(operand))));
    }
    let question = Question::new(operands, reading);
    let rules = Rules::new(question.languages.iter().cloned());
    let (mut reaches, mut overlaps) = (rules.reach().enumerate(), rules.overlaps().peekable());

    let progress = Progress::new(Some(lines.len() as u64), "rules");
    let (mut status, mut written, mut wins) = (Status::Yes, Ok(()), Vec::new());
    for (line, entry) in entries {
        let text = match entry.map(|()| reaches.next().expect("a verdict for each rule")) {
            Ok((rule, reach)) => {
                wins.push(reach.as_ref().ok().map(|reach| matches!(reach, Reach::Reachable(_))));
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
    let [reachable, shadowed, undecided] =
        [Some(true), Some(false), None].map(|kind| wins.iter().filter(|&&win| win == kind).count());
    if !args.json {
        written = written.and_then(|()| {
            writeln!(out, "{reachable} reachable, {shadowed} shadowed, {undecided} undecided")?;
            out.flush()
        });
    }

    // Last, where they are not lost among the errors that they explain.
    if file.is_empty() {
        report::emit_all(input.warning_if_empty().or_else(|| source.found_nothing()));
    }
    report::emit_all(source.warnings(&file).into_iter().chain(question.slips()));
    for second in question.second_readings() {
        let answer = other_finding(&second, &wins, &lines);
        report::emit_all(answer.map(|answer| question.tell(&second, &answer)));
    }
    conclude(written.map_err(Into::into), status.max(Status::of(shadowed == 0)))
}

/// The first rule whose fate `second` changes, as a clause. `wins` has each rule's, if it is known.
fn other_finding(second: &SecondReading, wins: &[Option<bool>], lines: &[usize]) -> Option<String> {
    let rules = Rules::new(second.languages.iter().cloned());
    let mut rules = rules.reach().zip(wins).zip(lines);
    rules.find_map(|((reach, wins), line)| match (reach.ok()?, (*wins)?) {
        (Reach::Shadowed(cover), true) => Some(format!("line {line} is {}", shadow(&cover, lines))),
        (Reach::Reachable(_), false) if second.strength > Strength::Faint => {
            Some(format!("line {line} is reachable"))
        }
        _ => None,
    })
}

/// What the rules in `cover` do to a later one.
fn shadow(cover: &[usize], lines: &[usize]) -> String {
    match &cover.iter().map(|&rule| lines[rule].to_string()).collect::<Vec<_>>()[..] {
        [] => "shadowed: it matches no string".to_owned(),
        [line] => format!("shadowed by line {line}"),
        [lines @ .., last] => format!("shadowed by lines {} and {last} together", lines.join(", ")),
    }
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
            Ok(Reach::Shadowed(cover)) => Some(shadow(cover, self.lines)),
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
