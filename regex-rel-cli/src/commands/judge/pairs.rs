//! How the pairs of one file are read, and what has been said about them.
//!
//! A habit runs through a whole file, so each warning is given for its first line alone.

use std::collections::HashSet;

use regex_rel_runtime::__private::{Choice, SecondReading};
use regex_rel_runtime::{Error, Language, Syntax};

use crate::args::{Judge, JudgeFormat, Reading};
use crate::commands::compare::other_relation;
use crate::input::Line;
use crate::question::{Operand, Question};
use crate::report::Report;

/// An entry's line of output, and the warnings that it draws.
pub(super) struct Answer {
    pub(super) text: String,
    pub(super) warnings: Vec<Report>,
}

pub(super) struct Pairs<'a> {
    reading: &'a Reading,
    /// How the left patterns are read, and how the right.
    pub(super) sides: [Reading; 2],
    /// The format is a course's, whose only other reading is lecture notation.
    is_classroom: bool,
    /// No line so far has had an operator that lecture notation does without.
    may_be_lecture: bool,
    told: HashSet<String>,
}

impl<'a> Pairs<'a> {
    pub(super) fn new(args: &Judge, reading: &'a Reading) -> Pairs<'a> {
        let (sides, is_classroom) =
            (args.sides.readings(reading), args.format != JudgeFormat::Jsonl);
        Pairs { reading, sides, is_classroom, may_be_lecture: true, told: HashSet::new() }
    }

    /// Learns the file's notation from `lines`, before they are judged.
    pub(super) fn notice(&mut self, lines: &[Line]) {
        self.may_be_lecture &= !lines.iter().any(|line| line.lossy().contains(['|', '?']));
    }

    /// Whether `report` is an error, or a warning that has not been given yet.
    pub(super) fn is_news(&mut self, report: &Report) -> bool {
        !report.is_warning || self.told.insert(report.message.clone())
    }

    /// What `ask` says of the entry that starts on `line`.
    pub(super) fn answer(
        &self,
        operands: [Operand<'_>; 2],
        line: &Line,
        ask: impl Fn(&Language, &Language) -> Result<String, Error>,
    ) -> Result<Answer, Report> {
        let question = Question::new(operands.into(), self.reading);
        let (left, right) = (&question.languages[0], &question.languages[1]);
        let text = ask(left, right).map_err(|error| Report::from(error).at(line.whole()))?;
        let is_worth_asking = |second: &SecondReading| {
            let is_lecture = second.choice == Choice::Syntax(Syntax::Math);
            (if is_lecture { self.may_be_lecture } else { !self.is_classroom })
                && !self.told.contains(&question.doubt(second))
        };
        let warnings = if self.is_classroom && !self.may_be_lecture {
            question.slips()
        } else {
            question.warnings(|second| {
                let first = is_worth_asking(second).then(|| left.relation(right).ok())??;
                let relation = other_relation(first, second)?;
                if !self.is_classroom {
                    return Some(relation);
                }
                // Two relations may come to the same YES or NO.
                let other = ask(&second.languages[0], &second.languages[1]).ok()?;
                (other != text).then(|| format!("the answer is `{other}`"))
            })
        };
        let warnings = warnings.into_iter().map(|w| w.help("no later line gets this warning"));
        Ok(Answer { text, warnings: warnings.collect() })
    }
}
