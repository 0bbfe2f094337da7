//! One pattern on each line, in pairs, up to `#`.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use regex_rel_runtime::__private::Claim;
use regex_rel_runtime::Syntax;

use super::{Answer, Format, Item, Pairs};
use crate::args::Reading;
use crate::input::Line;
use crate::question::Operand;
use crate::report::Report;

pub(super) struct Equivalence {
    sides: [Reading; 2],
    /// The first line of a pair.
    waiting: Option<Line>,
    has_begun: bool,
}

impl Equivalence {
    pub(super) fn new(sides: [Reading; 2]) -> Equivalence {
        Equivalence { sides, waiting: None, has_begun: false }
    }

    fn is_pattern(&self, line: &Line) -> bool {
        parse(line, &self.sides[usize::from(self.waiting.is_some())]).is_ok()
    }

    fn is_comment(&self, line: &Line) -> bool {
        let text = line.trimmed();
        let is_marked =
            ["#", "//", "--", "==", "```", ";", "%"].iter().any(|mark| text.starts_with(mark));
        (is_marked || text.ends_with([':', '：'])) && !self.is_pattern(line)
    }

    /// Whether a first line is a title, and not a bad pattern. The wrong choice would put every
    /// later line in the wrong pair, so the lines are counted if their end is in sight.
    fn is_title(&self, line: &Line, ahead: &[Line]) -> bool {
        if self.is_pattern(line) {
            return false;
        }
        let text = line.trimmed();
        let letters: BTreeSet<char> =
            text.to_lowercase().chars().filter(char::is_ascii_lowercase).collect();
        let has_operator =
            text.contains(['|', '*', '+', '｜', '＊', '＋']) || text.starts_with(['(', '（']);
        let has_lower_case = text.contains(|c: char| c.is_ascii_lowercase());
        let is_worded = letters.len() > 3
            || text.contains(char::is_numeric)
            || (!has_lower_case && text.len() > 1);
        match ahead.iter().position(is_end) {
            // Exercises use few letters, so a line with this many is prose whatever the count.
            _ if !has_operator && letters.len() > 5 => true,
            Some(end) => ahead[..end].iter().filter(|line| !self.is_comment(line)).count() % 2 == 0,
            None => !has_operator && is_worded,
        }
    }
}

fn parse<'a>(line: &'a Line, reading: &Reading) -> Result<Operand<'a>, Report> {
    line.text()?;
    Operand::field(line, line.trimmed(), Syntax::Dragon, reading)
}

fn is_end(line: &Line) -> bool {
    line.trimmed() == "#"
}

impl Format for Equivalence {
    type Entry = [Line; 2];

    fn read(
        &mut self,
        line: Line,
        ahead: &[Line],
        items: &mut Vec<Item<[Line; 2]>>,
    ) -> ControlFlow<()> {
        if is_end(&line) {
            let remark =
                |next: &Line| Report::warning("nothing after `#` is judged").at(next.whole());
            items.extend(ahead.first().map(remark).map(Item::Remark));
            return ControlFlow::Break(());
        }
        if self.is_comment(&line) || (!self.has_begun && self.is_title(&line, ahead)) {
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

    fn judge(&self, [left, right]: &[Line; 2], pairs: &Pairs<'_>) -> Result<Answer, Report> {
        let operands = [parse(left, &self.sides[0])?, parse(right, &self.sides[1])?];
        let word = |differ| if differ { "NO" } else { "YES" }.to_owned();
        pairs.answer(
            operands,
            left,
            |left, right| Claim::Differs.decide(left, right).map(word),
            |found| word(found.is_some()),
        )
    }
}
