//! `match`.

use std::io::Write;

use super::Outcome;
use crate::args::{Match, Reading};
use crate::input::Input;
use crate::pattern;
use crate::report::{Report, Status};

pub fn run(args: &Match, reading: Reading, out: &mut dyn Write) -> Outcome {
    let (language, _) = pattern::from_argument("pattern", &args.pattern, reading)?;
    let matcher = language.matcher()?;
    let mut status = Status::Yes;
    let mut answer = |string: Result<&str, Report>, out: &mut dyn Write| match string {
        Ok(string) => {
            let is_match = matcher.is_match(string);
            status = status.max(Status::of(is_match));
            writeln!(out, "{is_match}")
        }
        Err(report) => {
            out.flush()?;
            status = report.emit();
            writeln!(out, "error")
        }
    };
    if args.strings.is_empty() {
        let mut input = Input::open(None, reading.limit)?;
        while let Some(batch) = input.next_batch()? {
            batch.lines.iter().try_for_each(|line| answer(line.text(), out))?;
            out.flush()?;
        }
    }
    args.strings.iter().try_for_each(|string| answer(Ok(string), out))?;
    Ok(status)
}
