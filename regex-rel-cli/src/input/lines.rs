//! Splits bytes into lines at LF, CRLF or CR, and lines into fields.

use std::ops::Range;
use std::sync::Arc;

use crate::report::{Excerpt, Report};

/// The most bytes in a line, under the default limits. It leaves room for two escaped patterns.
const LONGEST: usize = 32 << 20;

/// Why a line cannot be read.
#[derive(Clone, Copy, Debug)]
enum Flaw {
    UndecodableAt(usize),
    TooLong { limit: u32 },
}

#[derive(Clone, Debug)]
pub struct Line {
    source: Arc<str>,
    /// From one.
    pub number: usize,
    text: String,
    flaw: Option<Flaw>,
}

/// Whether `c` only ever separates fields. A byte-order mark does where files have been joined.
fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}')
}

impl Line {
    /// The line without its end, or why it cannot be read.
    pub fn text(&self) -> Result<&str, Report> {
        match self.flaw {
            None => Ok(&self.text),
            Some(Flaw::UndecodableAt(at)) => {
                let report = Report::error("these bytes are not valid UTF-8 or UTF-16")
                    .help("save the file as UTF-8");
                Err(report.at(self.excerpt(at..at + char::REPLACEMENT_CHARACTER.len_utf8())))
            }
            Some(Flaw::TooLong { limit }) => {
                let message =
                    format!("the line is over the length limit of {} MiB", longest(limit) >> 20);
                Err(Report::limit(message, limit).at(self.excerpt(0..0)))
            }
        }
    }

    /// The line without its end. What cannot be decoded shows as U+FFFD.
    pub fn lossy(&self) -> &str {
        &self.text
    }

    /// The same without the padding around it.
    pub fn trimmed(&self) -> &str {
        self.text.trim_matches(is_padding)
    }

    pub fn is_blank(&self) -> bool {
        self.flaw.is_none() && self.trimmed().is_empty()
    }

    pub fn fields(&self) -> impl Iterator<Item = &str> {
        self.text.split(is_padding).filter(|field| !field.is_empty())
    }

    /// Where `part`, which is a slice of this line, stands in it.
    pub fn span_of(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }

    pub fn excerpt(&self, span: Range<usize>) -> Excerpt {
        Excerpt {
            source: self.source.to_string(),
            line: self.number,
            text: self.text.clone(),
            span,
        }
    }

    /// The excerpt for all of the line but its padding.
    pub fn whole(&self) -> Excerpt {
        self.excerpt(self.span_of(self.trimmed()))
    }

    /// Turns the padding outside double quotes into as many bytes of plain spaces.
    pub fn with_plain_spaces(&self) -> String {
        let (mut plain, mut is_quoted, mut is_escaped) =
            (String::with_capacity(self.text.len()), false, false);
        for c in self.text.chars() {
            is_quoted ^= c == '"' && !is_escaped;
            is_escaped = c == '\\' && !is_escaped;
            if is_quoted || !is_padding(c) {
                plain.push(c);
            } else {
                plain.extend(std::iter::repeat_n(' ', c.len_utf8()));
            }
        }
        plain
    }
}

fn longest(limit: u32) -> usize {
    LONGEST.saturating_mul(limit as usize)
}

pub(super) struct Splitter {
    source: Arc<str>,
    limit: u32,
    finished_lines: usize,
    /// The unfinished line, or `None` if it has grown too long to keep.
    current: Option<Vec<u8>>,
    after_carriage_return: bool,
}

impl Splitter {
    pub(super) fn new(source: &str, limit: u32) -> Splitter {
        let (source, current) = (source.into(), Some(Vec::new()));
        Splitter { source, limit, finished_lines: 0, current, after_carriage_return: false }
    }

    /// The lines that `bytes` finish.
    pub(super) fn feed(&mut self, bytes: &[u8]) -> Vec<Line> {
        let mut lines = Vec::new();
        for piece in bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')) {
            let ends_crlf = self.after_carriage_return && piece == b"\n";
            self.after_carriage_return = piece.ends_with(b"\r");
            match piece {
                _ if ends_crlf => {}
                [text @ .., b'\n' | b'\r'] => {
                    self.append(text);
                    lines.push(self.take());
                }
                text => self.append(text),
            }
        }
        lines
    }

    /// The last line, if it has no end. The mark that DOS puts at the end of a file is none.
    pub(super) fn finish(&mut self) -> Option<Line> {
        (!matches!(self.current.as_deref(), Some([] | [0x1A]))).then(|| self.take())
    }

    fn append(&mut self, bytes: &[u8]) {
        self.current.take_if(|current| current.len() + bytes.len() > longest(self.limit));
        if let Some(current) = &mut self.current {
            current.extend_from_slice(bytes);
        }
    }

    fn take(&mut self) -> Line {
        let (text, flaw) = match self.current.replace(Vec::new()).map(String::from_utf8) {
            Some(Ok(text)) => (text, None),
            Some(Err(error)) => {
                let flaw = Flaw::UndecodableAt(error.utf8_error().valid_up_to());
                (String::from_utf8_lossy(error.as_bytes()).into_owned(), Some(flaw))
            }
            None => (String::new(), Some(Flaw::TooLong { limit: self.limit })),
        };
        self.finished_lines += 1;
        Line { source: self.source.clone(), number: self.finished_lines, text, flaw }
    }
}
