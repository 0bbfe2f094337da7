//! A JSON object with `left` and `right` on each line.

use std::ops::{ControlFlow, Range};

use regex_rel_runtime::{Language, Syntax};
use serde::Deserialize;
use serde_json::json;
use serde_json::value::RawValue;

use super::{Format, Item};
use crate::args::Reading;
use crate::commands::json;
use crate::input::Line;
use crate::pattern;
use crate::report::Report;

pub(super) struct Jsonl {
    pub(super) witnesses: bool,
}

/// The two values as they are written, so that an error can point into the line.
#[derive(Deserialize)]
struct Pair<'a> {
    #[serde(borrow)]
    left: &'a RawValue,
    #[serde(borrow)]
    right: &'a RawValue,
}

impl Format for Jsonl {
    type Entry = Line;

    fn read(&mut self, line: Line, _: &[Line], items: &mut Vec<Item<Line>>) -> ControlFlow<()> {
        items.push(Item::Entry(line));
        ControlFlow::Continue(())
    }

    fn judge(&self, line: &Line, reading: Reading) -> Result<String, Report> {
        line.text()?;
        if !line.trimmed().starts_with('{') {
            return Err(
                Report::error(r#"expected a JSON object with "left" and "right""#).at(line.whole())
            );
        }
        let text = line.with_plain_spaces();
        let pair: Pair<'_> =
            serde_json::from_str(&text).map_err(|error| invalid(line, 0, &error))?;
        let parse = |raw: &RawValue| {
            parse(line, raw.get().as_ptr().addr() - text.as_ptr().addr(), raw, reading)
        };
        let (left, right) = (parse(pair.left)?, parse(pair.right)?);
        let answer = if self.witnesses {
            left.compare(&right).map(|found| json::comparison(&found))
        } else {
            left.relation(&right).map(|relation| json!({ "relation": relation.to_string() }))
        };
        answer
            .map(|answer| answer.to_string())
            .map_err(|error| Report::engine(&error).at(line.whole()))
    }

    fn failure(&self, report: &Report) -> String {
        json!({ "error": json::error(report) }).to_string()
    }
}

/// The pattern in the value `raw`, which stands at `start` in `line`.
fn parse(line: &Line, start: usize, raw: &RawValue, reading: Reading) -> Result<Language, Report> {
    let text: String =
        serde_json::from_str(raw.get()).map_err(|error| invalid(line, start, &error))?;
    pattern::parse(&text, Syntax::Rust, reading, |Range { start: from, end: to }| {
        let written = |offset| start + written_offset(raw.get(), &text[..offset]);
        line.excerpt(written(from)..written(to))
    })
}

/// How many bytes of the JSON string `raw` spell `prefix` of its value.
fn written_offset(raw: &str, prefix: &str) -> usize {
    prefix.chars().fold(1, |at, c| match raw.as_bytes()[at..] {
        [b'\\', b'u', ..] => at + 6 * c.len_utf16(),
        [b'\\', ..] => at + 2,
        _ => at + c.len_utf8(),
    })
}

/// The report of an error in the JSON that stands at `start` in `line`.
fn invalid(line: &Line, start: usize, error: &serde_json::Error) -> Report {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    let (text, offset) =
        (line.text().unwrap_or_default(), start + error.column().saturating_sub(1));
    let at = (0..=offset).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let report = Report::error(format!("invalid entry: {cause}")).at(line.excerpt(at..at));
    if cause == "invalid escape" {
        report.help(r"in JSON, write each backslash of a pattern as `\\`")
    } else {
        report
    }
}
