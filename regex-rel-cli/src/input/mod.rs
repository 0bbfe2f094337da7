//! Reads files and standard input as people save them. Every command's input comes through here.

mod decode;
mod lines;

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use self::decode::Decoder;
pub use self::lines::Line;
use self::lines::Splitter;
use crate::progress::Progress;
use crate::report::Report;

/// The most that is read at once, which bounds the memory of a batch.
const CHUNK: usize = 128 << 10;

/// A source of lines, in batches of what has arrived. So a file comes in large batches, and a line
/// that is typed comes at once.
pub struct Input {
    reader: Option<Box<dyn Read>>,
    name: String,
    decoder: Decoder,
    splitter: Splitter,
    chunk: Vec<u8>,
    size: Option<u64>,
    is_typed: bool,
    /// Whether blank lines count.
    holds_strings: bool,
    is_empty: bool,
}

impl Input {
    /// Opens `path`, or standard input for `-` or none.
    pub fn open(path: Option<&Path>, limit: u32) -> Result<Input, Report> {
        let Some(path) = path.filter(|&path| path != Path::new("-")) else {
            return Ok(Input {
                is_typed: io::stdin().is_terminal(),
                ..Input::new("<stdin>", io::stdin(), limit)
            });
        };
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
        let size = file
            .metadata()
            .ok()
            .filter(|metadata| metadata.is_file())
            .map(|metadata| metadata.len());
        Ok(Input { size, ..Input::new(&name, file, limit) })
    }

    pub fn new(name: &str, reader: impl Read + 'static, limit: u32) -> Input {
        Input {
            reader: Some(Box::new(reader)),
            name: name.to_owned(),
            decoder: Decoder::default(),
            splitter: Splitter::new(name, limit),
            chunk: vec![0; CHUNK],
            size: None,
            is_typed: false,
            holds_strings: false,
            is_empty: true,
        }
    }

    /// This input as strings to match, in which any line counts and any character may stand.
    pub fn of_strings(self) -> Input {
        Input { decoder: Decoder::wary(), holds_strings: true, ..self }
    }

    /// A warning if nothing has come, which after a pipe is more often a fault than a success.
    pub fn warning_if_empty(&self) -> Option<Report> {
        self.is_empty.then(|| Report::warning(format!("{} is empty", self.name)))
    }

    /// A bar for this input, to be advanced by [`Batch::bytes`].
    pub fn progress(&self) -> Progress {
        if self.is_typed { Progress::hidden() } else { Progress::new(self.size, "bytes read") }
    }

    /// The lines that the next read completes, or `None` after the last.
    pub fn next_batch(&mut self) -> Result<Option<Batch>, Report> {
        let Some(reader) = &mut self.reader else { return Ok(None) };
        let bytes = loop {
            match reader.read(&mut self.chunk) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                read => break read.map_err(|error| unreadable(&self.name, &error))?,
            }
        };
        let is_last = bytes == 0;
        let mut lines = self.splitter.feed(&self.decoder.decode(&self.chunk[..bytes], is_last));
        if is_last {
            lines.extend(self.splitter.finish());
            self.reader = None;
        }
        self.is_empty &= lines.iter().all(|line| line.is_blank() && !self.holds_strings);
        Ok(Some(Batch { lines, bytes: bytes as u64 }))
    }
}

pub struct Batch {
    pub lines: Vec<Line>,
    /// How much of the input they took.
    pub bytes: u64,
}

fn unreadable(name: &str, error: &io::Error) -> Report {
    Report::error(format!("cannot read {name}: {error}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Hands out one byte at a time, so that every mark, character and line end is split.
    struct Trickle(std::vec::IntoIter<u8>);

    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            Ok(self.0.next().map(|byte| buffer[0] = byte).into_iter().count())
        }
    }

    #[test]
    fn lines_do_not_depend_on_how_the_input_arrives() {
        let text = "a ε\r\n\r😀ਊ\nlast";
        let marked = format!("\u{FEFF}{text}");
        let mut encodings = vec![text.as_bytes().to_vec(), marked.as_bytes().to_vec()];
        for text in [text, &marked] {
            encodings.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            encodings.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        for bytes in encodings {
            let whole = Input::new("", io::Cursor::new(bytes.clone()), 1);
            for mut input in [whole, Input::new("", Trickle(bytes.into_iter()), 1)] {
                let batches = std::iter::from_fn(|| input.next_batch().unwrap());
                let lines: Vec<_> = batches.flat_map(|batch| batch.lines).collect();
                let texts: Vec<_> = lines.iter().map(|line| line.text().unwrap()).collect();
                assert_eq!(texts, ["a ε", "", "😀ਊ", "last"]);
            }
        }
    }
}
