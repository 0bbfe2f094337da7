//! `examples`.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;

use regex_rel_runtime::__private::{Choice, Strength, is_plain, quote};
use regex_rel_runtime::Error;

use super::{Outcome, selection};
use crate::args::{Examples, Reading};
use crate::report::{self, Status};

pub fn run(args: &Examples, reading: &Reading, out: &mut dyn Write) -> Outcome {
    let question = selection::question(&args.selection, reading)?;
    let language = selection::language(&args.selection, &question.languages);
    // What matches as a whole is found by a search too, so the mode misleads nobody here.
    report::emit_all(question.warnings(|second| {
        let is_plausible = second.choice != Choice::Search && second.strength > Strength::Faint;
        let other = selection::language(&args.selection, &second.languages);
        is_plausible.then(|| selection::difference(&language, &other)).flatten()
    }));
    let strings: Box<dyn Iterator<Item = Result<String, Error>>> = if args.random {
        Box::new(language.samples(args.seed.unwrap_or_else(|| RandomState::new().hash_one(()))))
    } else {
        Box::new(language.strings())
    };
    for string in strings.take(args.count) {
        // A string stands as itself, so that it can be piped on, unless that would hide something.
        let string = string?;
        let is_clear = string.chars().all(is_plain) && !string.starts_with('"');
        writeln!(out, "{}", if is_clear { string } else { quote(&string) })?;
    }
    Ok(Status::Yes)
}
