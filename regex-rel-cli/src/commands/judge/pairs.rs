//! How the pairs of one file are read, and what has been said about them.
//!
//! A habit runs through a whole file, so each warning is given for its first line alone.

use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use regex_rel_runtime::__private::{Choice, SecondReading};
use regex_rel_runtime::{Divergence, Error, Language, Syntax};

use crate::args::{Judge, JudgeFormat, Reading};
use crate::commands::compare::other_relation;
use crate::commands::spans;
use crate::input::Line;
use crate::question::{Operand, Question};
use crate::report::{Report, Topic};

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
    /// The least number of a line that has drawn each topic so far. Lines are judged out of order,
    /// and only later ones may skip the work, so the output does not depend on timing.
    first_lines: Vec<(Topic, AtomicUsize)>,
}

impl<'a> Pairs<'a> {
    pub(super) fn new(args: &Judge, reading: &'a Reading) -> Pairs<'a> {
        let (sides, is_classroom) = (
            args.sides.readings(reading),
            args.format != JudgeFormat::Jsonl && reading.level.is_none(),
        );
        let topics = Choice::ALL.map(Topic::Reading).into_iter().chain([Topic::Emptiness]);
        let first_lines = topics.map(|topic| (topic, AtomicUsize::new(usize::MAX))).collect();
        Pairs {
            reading,
            sides,
            is_classroom,
            may_be_lecture: true,
            told: HashSet::new(),
            first_lines,
        }
    }

    /// Learns the file's notation from `lines`, before they are judged.
    pub(super) fn notice(&mut self, lines: &[Line]) {
        self.may_be_lecture &= !lines.iter().any(|line| line.lossy().contains(['|', '?']));
    }

    /// Whether `report` is an error, or a warning that has not been given yet.
    pub(super) fn is_news(&mut self, report: &Report) -> bool {
        let key = report.topic.map_or(report.message.clone(), |topic| format!("{topic:?}"));
        !report.is_warning || self.told.insert(key)
    }

    fn first_line(&self, topic: Topic) -> &AtomicUsize {
        let (_, line) =
            self.first_lines.iter().find(|(own, _)| *own == topic).expect("a listed topic");
        line
    }

    /// The answer to the entry that starts on `line`: what `ask` says of its sets, or what `tell`
    /// says of the search that tells its regexes apart.
    pub(super) fn answer(
        &self,
        operands: [Operand<'_>; 2],
        line: &Line,
        ask: impl Fn(&Language, &Language) -> Result<String, Error>,
        tell: impl Fn(Option<&Divergence>) -> String,
    ) -> Result<Answer, Report> {
        let question = Question::new(operands.into(), self.reading);
        if let Some(level) = self.reading.level {
            let found =
                spans::compare(&question, level).map_err(|report| report.or_at(line.whole()))?;
            let other =
                |second: &SecondReading| spans::other_verdict(level, found.is_none(), second);
            return Ok(Answer {
                text: tell(found.as_ref()),
                warnings: self.warnings(&question, line, other),
            });
        }
        let (left, right) = (&question.languages[0], &question.languages[1]);
        let text = ask(left, right).map_err(|error| Report::from(error).at(line.whole()))?;
        let warnings = self.warnings(&question, line, |second| {
            let relation = other_relation(left.relation(right).ok()?, second)?;
            if !self.is_classroom {
                return Some(relation);
            }
            // Two relations may come to the same YES or NO.
            let other = ask(&second.languages[0], &second.languages[1]).ok()?;
            (other != text).then(|| format!("the answer is `{other}`"))
        });
        Ok(Answer { text, warnings })
    }

    /// The warnings about `question`, given how a second reading `differs`.
    fn warnings(
        &self,
        question: &Question<'_>,
        line: &Line,
        differs: impl Fn(&SecondReading) -> Option<String>,
    ) -> Vec<Report> {
        let is_plausible = |topic| match topic {
            Topic::Reading(Choice::Syntax(Syntax::Math)) => self.may_be_lecture,
            Topic::Reading(Choice::Newest) => true,
            Topic::Reading(_) => !self.is_classroom,
            Topic::Emptiness => !self.is_classroom || self.may_be_lecture,
        };
        let is_wanted =
            |topic| is_plausible(topic) && line.number <= self.first_line(topic).load(Relaxed);
        let warnings = question.warnings_about(is_wanted, |second| {
            is_plausible(Topic::Reading(second.choice)).then(|| differs(second))?
        });
        for topic in warnings.iter().filter_map(|warning| warning.topic) {
            self.first_line(topic).fetch_min(line.number, Relaxed);
        }
        warnings.into_iter().map(|w| w.help("no later line gets this warning")).collect()
    }
}
