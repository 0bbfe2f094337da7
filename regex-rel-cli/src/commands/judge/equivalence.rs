//! One pattern on each line, in pairs, up to `#`.

use std::ops::ControlFlow;

use regex_rel_runtime::__private::Claim;
use regex_rel_runtime::Syntax;

use super::{Format, Item, parse_field};
use crate::args::Reading;
use crate::input::Line;
use crate::report::Report;

pub(super) struct Equivalence {
    reading: Reading,
    /// The first line of a pair.
    waiting: Option<Line>,
    has_begun: bool,
}

impl Equivalence {
    pub(super) fn new(reading: Reading) -> Equivalence {
        Equivalence { reading, waiting: None, has_begun: false }
    }

    /// Whether a line is plainly no attempt at a pattern. Were it taken for a bad one, it would put
    /// every later line in the wrong pair.
    fn is_heading(&self, line: &Line) -> bool {
        let text = line.trimmed();
        let has_word =
            text.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() >= 4);
        let is_prose =
            !text.contains(['|', '*', '+', '?']) && (has_word || text.contains(char::is_numeric));
        let is_comment =
            ["#", "//", "--", "==", ";", "%"].iter().any(|mark| text.starts_with(mark));
        (is_comment || (is_prose && !self.has_begun))
            && parse_field(line, text, Syntax::Dragon, self.reading).is_err()
    }
}

impl Format for Equivalence {
    type Entry = [Line; 2];

    fn read(&mut self, line: Line, items: &mut Vec<Item<[Line; 2]>>) -> ControlFlow<()> {
        if line.trimmed() == "#" {
            return ControlFlow::Break(());
        }
        if self.is_heading(&line) {
            let report = Report::error(
                "expected a pattern, but this looks like a title, a count or a comment",
            );
            items.push(Item::Bad(
                report.at(line.whole()).help("it was left out of the pairs; remove it"),
            ));
        } else if let Some(first) = self.waiting.take() {
            items.push(Item::Entry([first, line]));
        } else {
            (self.waiting, self.has_begun) = (Some(line), true);
        }
        ControlFlow::Continue(())
    }

    fn finish(&mut self) -> Option<Item<[Line; 2]>> {
        let report = Report::error("this pattern has none to be compared with")
            .at(self.waiting.take()?.whole());
        Some(Item::Bad(
            report.help("patterns come in pairs, so a line is missing or extra somewhere above"),
        ))
    }

    fn judge(&self, [left, right]: &[Line; 2], reading: Reading) -> Result<String, Report> {
        let parse = |line: &Line| {
            line.text().and_then(|_| parse_field(line, line.trimmed(), Syntax::Dragon, reading))
        };
        let differ = Claim::Differs.decide(&parse(left)?, &parse(right)?);
        let differ = differ.map_err(|error| Report::engine(&error).at(left.whole()))?;
        Ok(if differ { "NO" } else { "YES" }.to_owned())
    }
}
