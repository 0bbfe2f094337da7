//! Reads patterns from arguments and from lines, with errors that point into them.

use std::ops::Range;

use regex_rel_runtime::__private::{detect, doubt};
use regex_rel_runtime::{Language, Syntax};

use crate::args::Reading;
use crate::input::Line;
use crate::report::{Excerpt, Report};

/// The pattern in the argument called `name`, and the syntax that it was read in.
pub fn from_argument(
    name: &str,
    text: &str,
    reading: Reading,
) -> Result<(Language, Syntax), Report> {
    let excerpt =
        |span| Excerpt { source: format!("<{name}>"), line: 1, text: text.to_owned(), span };
    let syntax = reading.syntax.unwrap_or_else(|| detect(text, reading.options()));
    let language = parse(text, syntax, reading, excerpt)?;
    if let Some(doubt) = reading.syntax.is_none().then(|| doubt(text, syntax)).flatten() {
        Report::warning(doubt.warning(|syntax| format!("--syntax {syntax}")))
            .at(excerpt(0..text.len()))
            .emit();
    }
    Ok((language, syntax))
}

/// The pattern `field`, which is a slice of `line`.
pub fn from_line(
    line: &Line,
    field: &str,
    default: Syntax,
    reading: Reading,
) -> Result<Language, Report> {
    let start = line.span_of(field).start;
    parse(field, default, reading, |span| line.excerpt(start + span.start..start + span.end))
}

/// The pattern `text`, in `default` syntax unless another was asked for. `locate` says where a
/// span of it stands in the input.
pub fn parse(
    text: &str,
    default: Syntax,
    reading: Reading,
    locate: impl FnOnce(Range<usize>) -> Excerpt,
) -> Result<Language, Report> {
    let parsed = Language::parse_with(text, reading.syntax.unwrap_or(default), reading.options());
    parsed.map_err(|error| Report::engine(&error).at(locate(error.span().unwrap_or(0..text.len()))))
}
