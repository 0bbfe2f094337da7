//! A JSON object with `left` and `right` on each line.

use std::ops::{ControlFlow, Range};

use regex_rel_runtime::__private::findings;
use regex_rel_runtime::{Language, Syntax};
use serde::Deserialize;
use serde_json::json;
use serde_json::value::RawValue;

use super::{Answer, Format, Item, Pairs};
use crate::args::Reading;
use crate::commands::json;
use crate::input::Line;
use crate::question::Operand;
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

    fn judge(&self, line: &Line, pairs: &Pairs<'_>) -> Result<Answer, Report> {
        line.text()?;
        if !line.trimmed().starts_with('{') {
            return Err(
                Report::error(r#"expected a JSON object with "left" and "right""#).at(line.whole())
            );
        }
        let text = line.with_plain_spaces();
        let pair: Pair<'_> =
            serde_json::from_str(&text).map_err(|error| invalid(line, 0, &error))?;
        let value = |raw| Value::new(line, &text, raw);
        let left = value(pair.left)?;
        let (left, right) = (left.parse(&pairs.sides[0])?, value(pair.right)?);
        let ask = |left: &Language, right: &Language| {
            let object = if self.witnesses {
                json::comparison(&findings(left, right)?)
            } else {
                json!({ "relation": left.relation(right)?.to_string() })
            };
            Ok(object.to_string())
        };
        pairs.answer([left, right.parse(&pairs.sides[1])?], line, ask, |found| {
            match self.witnesses {
                true => json::sameness(found).to_string(),
                false => json!({ "same": found.is_none() }).to_string(),
            }
        })
    }

    fn failure(&self, report: &Report) -> String {
        json!({ "error": json::error(report) }).to_string()
    }
}

/// A JSON string, and where it stands.
struct Value<'a> {
    line: &'a Line,
    start: usize,
    raw: &'a str,
    text: String,
}

impl<'a> Value<'a> {
    /// The string `raw`, which is a slice of `json`, which is as long as `line`.
    fn new(line: &'a Line, json: &str, raw: &'a RawValue) -> Result<Value<'a>, Report> {
        let (raw, start) = (raw.get(), raw.get().as_ptr().addr() - json.as_ptr().addr());
        let text = serde_json::from_str(raw).map_err(|error| invalid(line, start, &error))?;
        Ok(Value { line, start, raw, text })
    }

    fn parse(&self, reading: &Reading) -> Result<Operand<'_>, Report> {
        Operand::new(&self.text, Syntax::Rust, reading, |Range { start, end }| {
            let written = |offset| self.start + written_offset(self.raw, &self.text[..offset]);
            self.line.excerpt(written(start)..written(end))
        })
    }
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
