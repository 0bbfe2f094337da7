//! `match`. A pattern whose DFA is over a limit is matched without one.

use std::io::Write;

use regex_rel_runtime::__private::matches_without_dfa;

use super::Outcome;
use crate::args::{Match, Reading};
use crate::input::Input;
use crate::pattern;
use crate::report::{Report, Status, conclude};

pub fn run(args: &Match, reading: Reading, out: &mut dyn Write) -> Outcome {
    let (language, _) = pattern::from_argument("pattern", &args.pattern, reading)?;
    let matcher = language.matcher();
    let is_match = |string: &str| match &matcher {
        Ok(matcher) => Ok(matcher.is_match(string)),
        Err(_) => matches_without_dfa(&language, string).map_err(|error| Report::engine(&error)),
    };
    let mut status = Status::Yes;
    let mut answer =
        |string: Result<&str, Report>, out: &mut dyn Write| match string.and_then(is_match) {
            Ok(is_match) => {
                status = status.max(Status::of(is_match));
                writeln!(out, "{is_match}")
            }
            Err(report) => {
                out.flush()?;
                status = report.emit();
                writeln!(out, "error")
            }
        };
    let mut answer_all = || {
        if args.strings.is_empty() {
            let mut input = Input::open(None, reading.limit)?;
            while let Some(batch) = input.next_batch()? {
                batch.lines.iter().try_for_each(|line| answer(line.text(), out))?;
                out.flush()?;
            }
        }
        Ok(args.strings.iter().try_for_each(|string| answer(Ok(string), out))?)
    };
    conclude(answer_all(), status)
}
