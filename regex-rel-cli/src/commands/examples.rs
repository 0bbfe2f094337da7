//! `examples`.

use std::io::Write;

use regex_rel_runtime::__private::{is_plain, quote};

use super::Outcome;
use crate::args::{Examples, Reading};
use crate::pattern;
use crate::report::Status;

pub fn run(args: &Examples, reading: Reading, out: &mut dyn Write) -> Outcome {
    let (mut language, _) = pattern::from_argument("pattern", &args.pattern, reading)?;
    for excluded in &args.not {
        language = language.difference(&pattern::from_argument("not", excluded, reading)?.0);
    }
    for string in language.strings().take(args.count) {
        // A string stands as itself, so that it can be piped on, unless that would hide something.
        let string = string?;
        let is_clear = string.chars().all(is_plain) && !string.starts_with('"');
        writeln!(out, "{}", if is_clear { string } else { quote(&string) })?;
    }
    Ok(Status::Yes)
}
