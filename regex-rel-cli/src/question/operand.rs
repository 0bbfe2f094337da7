//! Reads patterns from arguments and from lines, with errors that point into them.

use std::ops::Range;
use std::path::Path;

use regex_rel_runtime::__private::{Written, detect, doubt, regex_syntax};
use regex_rel_runtime::{Language, Syntax};

use crate::args::Reading;
use crate::input::Line;
use crate::report::{Excerpt, Report};

/// A pattern that has been read, and the way back to where it stands.
pub struct Operand<'a> {
    pub written: Written<'a>,
    pub language: Language,
    locate: Box<dyn Fn(Range<usize>) -> Excerpt + 'a>,
}

impl<'a> Operand<'a> {
    /// The pattern `text`, in `default` syntax unless another was asked for. `locate` says where a
    /// span of it stands in the input.
    pub fn new(
        text: &'a str,
        default: Syntax,
        reading: &Reading,
        locate: impl Fn(Range<usize>) -> Excerpt + 'a,
    ) -> Result<Operand<'a>, Report> {
        let default = reading.level.map_or(default, |_| regex_syntax(text, reading.options()));
        let (version, options) =
            (reading.syntax.and_then(|named| named.version), reading.options());
        let written = Written {
            text,
            syntax: reading.syntax.map_or(default, |named| named.syntax),
            options: version.map_or(options, |version| version.apply(options)),
            names_syntax: reading.syntax.is_some(),
            names_mode: reading.search || reading.whole,
        };
        match Language::parse_with(text, written.syntax, written.options) {
            Ok(language) => Ok(Operand { written, language, locate: Box::new(locate) }),
            Err(error) => {
                Err(Report::engine(&error).at(locate(error.span().unwrap_or(0..text.len()))))
            }
        }
    }

    /// The pattern in the argument called `name`.
    pub fn argument(name: &'a str, text: &'a str, reading: &Reading) -> Result<Self, Report> {
        let locate = move |span| Excerpt::of_argument(name, text, span);
        let syntax =
            reading.syntax.map_or_else(|| detect(text, reading.options()), |named| named.syntax);
        if syntax != Syntax::Literal && names_file(text) {
            Report::warning("this is the name of a file, but it is read as the pattern itself")
                .at(locate(0..text.len()))
                .help(format!(
                    "for the pattern in the file, write `\"$(cat {})\"`",
                    shell_word(text)
                ))
                .help(format!("`({text})` keeps the present reading, without this warning"))
                .emit();
        }
        let operand = Operand::new(text, syntax, reading, locate)?;
        let is_detected = reading.syntax.is_none() && reading.level.is_none();
        if let Some(doubt) = is_detected.then(|| doubt(text, syntax)).flatten() {
            Report::warning(doubt.warning(|syntax| format!("--syntax {syntax}")))
                .at(operand.whole())
                .emit();
        }
        Ok(operand)
    }

    /// The pattern `field`, which is a slice of `line`.
    pub fn field(
        line: &'a Line,
        field: &'a str,
        default: Syntax,
        reading: &Reading,
    ) -> Result<Operand<'a>, Report> {
        let start = line.span_of(field).start;
        Operand::new(field, default, reading, move |span| {
            line.excerpt(start + span.start..start + span.end)
        })
    }

    pub fn excerpt(&self, span: Range<usize>) -> Excerpt {
        (self.locate)(span)
    }

    pub fn whole(&self) -> Excerpt {
        self.excerpt(0..self.written.text.len())
    }
}

/// Whether `text` is the path of a file. One such as `/bin/sh` is more likely meant as a pattern.
fn names_file(text: &str) -> bool {
    let path = Path::new(text);
    (path.is_relative() || path.extension().is_some()) && path.is_file()
}

fn shell_word(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || "./_-".contains(c));
    if is_plain { text.to_owned() } else { format!("'{}'", text.replace('\'', r"'\''")) }
}
