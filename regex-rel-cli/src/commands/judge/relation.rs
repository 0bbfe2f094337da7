//! A count, then two patterns on each line.

use std::ops::ControlFlow;

use regex_rel_runtime::Syntax;

use super::{Answer, Format, Item, Pairs};
use crate::commands::spans;
use crate::input::Line;
use crate::question::Operand;
use crate::report::Report;

#[derive(Default)]
pub(super) struct Relation {
    /// The last count, and how many entries have followed it. Joined files have several.
    count: Option<(Line, usize)>,
    has_entries: bool,
}

impl Format for Relation {
    type Entry = Line;

    fn read(&mut self, line: Line, _: &[Line], items: &mut Vec<Item<Line>>) -> ControlFlow<()> {
        if line.text().is_ok() && line.trimmed().bytes().all(|byte| byte.is_ascii_digit()) {
            if self.has_entries && self.count.is_none() {
                // Two words in lower case pass for two patterns.
                let report =
                    Report::warning("what stands before this count was judged too; is it a title?");
                items.push(Item::Remark(report.at(line.whole())));
            }
            items.extend(self.finish());
            self.count = Some((line, 0));
        } else {
            self.count.iter_mut().for_each(|(_, entries)| *entries += 1);
            self.has_entries = true;
            items.push(Item::Entry(line));
        }
        ControlFlow::Continue(())
    }

    fn finish(&mut self) -> Option<Item<Line>> {
        let (line, entries) =
            self.count.take().filter(|(line, entries)| line.trimmed().parse() != Ok(*entries))?;
        let follow = if entries == 1 { "line follows" } else { "lines follow" };
        let message =
            format!("the count says {}, but {entries} {follow}; all were judged", line.trimmed());
        Some(Item::Remark(Report::warning(message).at(line.whole())))
    }

    fn judge(&self, line: &Line, pairs: &Pairs<'_>) -> Result<Answer, Report> {
        line.text()?;
        if line.trimmed().starts_with("{\"") && pairs.sides[0].syntax.is_none() {
            return Err(Report::error("this looks like JSON")
                .at(line.whole())
                .help("add `--format jsonl`"));
        }
        let mut fields = line.fields();
        let (left, right) = match (fields.next(), fields.next(), fields.next()) {
            (Some(left), Some(right), None) => (left, right),
            (_, _, extra) => {
                let message = format!("expected two patterns, but found {}", line.fields().count());
                let excerpt =
                    extra.map_or_else(|| line.whole(), |extra| line.excerpt(line.span_of(extra)));
                let help = "each line after the count holds two patterns, \
                            with spaces between them and none inside";
                return Err(Report::error(message).at(excerpt).help(help));
            }
        };
        let parse = |field, side| Operand::field(line, field, Syntax::Textbook, &pairs.sides[side]);
        pairs.answer(
            [parse(left, 0)?, parse(right, 1)?],
            line,
            |left, right| Ok(left.relation(right)?.to_string()),
            |found| spans::verdict(found.is_none()).to_owned(),
        )
    }
}
