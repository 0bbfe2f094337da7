//! `match`. A pattern whose DFA is over a limit is matched without one.

use std::io::Write;

use regex_rel_runtime::__private::{SecondReading, Strength, matches_without_dfa, quote};
use regex_rel_runtime::{Error, Language, OwnedMatcher};

use super::Outcome;
use crate::args::{Match, Reading};
use crate::input::Input;
use crate::question::{Operand, Question};
use crate::report::{self, Report, Status, conclude};

struct Tester<'a> {
    language: &'a Language,
    matcher: Option<OwnedMatcher>,
}

impl Tester<'_> {
    fn new(language: &Language) -> Tester<'_> {
        Tester { language, matcher: language.matcher().ok() }
    }

    fn is_match(&self, string: &str) -> Result<bool, Error> {
        match &self.matcher {
            Some(matcher) => Ok(matcher.is_match(string)),
            None => matches_without_dfa(self.language, string),
        }
    }
}

pub fn run(args: &Match, reading: &Reading, out: &mut dyn Write) -> Outcome {
    let question =
        Question::about_strings(Operand::argument("pattern", &args.pattern, reading)?, reading);
    let seconds = question.second_readings();
    report::emit_all(question.slips().into_iter().chain(question.empty_patterns(&seconds)));
    let tester = Tester::new(&question.languages[0]);
    let mut untold: Vec<_> = seconds.iter().map(|s| (s, Tester::new(&s.languages[0]))).collect();

    let mut status = Status::Yes;
    let mut answer = |string: Result<&str, Report>, out: &mut dyn Write| {
        let (string, is_match) = match string.and_then(|s| Ok((s, tester.is_match(s)?))) {
            Ok(answer) => answer,
            Err(report) => {
                out.flush()?;
                status = report.emit();
                return writeln!(out, "error");
            }
        };
        status = status.max(Status::of(is_match));
        writeln!(out, "{is_match}")?;
        // A faint sign needs a string that only its reading matches.
        let differs = |(second, other): &mut (&SecondReading, Tester<'_>)| {
            (second.strength > Strength::Faint || !is_match)
                && other.is_match(string) == Ok(!is_match)
        };
        for (second, _) in untold.extract_if(.., differs) {
            out.flush()?;
            let answer = format!("the answer for {} is {}", clipped(string), !is_match);
            question.tell(second, &answer).emit();
        }
        Ok(())
    };
    let mut answer_all = || {
        if args.strings.is_empty() {
            let mut input = Input::open(None, reading.limit)?.of_strings();
            while let Some(batch) = input.next_batch()? {
                batch.lines.iter().try_for_each(|line| answer(line.text(), out))?;
                out.flush()?;
            }
            report::emit_all(input.warning_if_empty());
        }
        Ok(args.strings.iter().try_for_each(|string| answer(Ok(string), out))?)
    };
    conclude(answer_all(), status)
}

/// The start of `string`, quoted.
fn clipped(string: &str) -> String {
    const LONGEST: usize = 60;
    match string.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}...", quote(&string[..end])),
        None => quote(string),
    }
}
