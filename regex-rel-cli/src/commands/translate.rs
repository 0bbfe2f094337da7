//! `translate`.

use std::io::Write;

use regex_rel_runtime::__private::{Choice, Strength};
use regex_rel_runtime::{Language, Mode, Relation};

use super::{Outcome, selection};
use crate::args::{Reading, Translate};
use crate::report::{self, Status};

pub fn run(args: &Translate, reading: &Reading, out: &mut dyn Write) -> Outcome {
    let question = selection::question(&args.selection, reading)?;
    let language = selection::language(&args.selection, &question.languages);
    let translation = language.to_pattern(args.to, reading.mode());
    report::emit_all(question.warnings(|second| {
        let other = selection::language(&args.selection, &second.languages);
        if second.choice != Choice::Search {
            let is_plausible = second.strength > Strength::Faint;
            return is_plausible.then(|| selection::difference(&language, &other)).flatten();
        }
        // Most translations keep their source's anchors, and serve for a search as they are.
        let searching = reading.options().mode(Mode::Search);
        let reused = Language::parse_with(translation.as_ref().ok()?, args.to, searching).ok()?;
        let differs = reused.relation(&other).ok()? != Relation::Equal;
        differs.then(|| "the translation is another; this one is wrong for a search".to_owned())
    }));
    writeln!(out, "{}", translation?)?;
    Ok(Status::Yes)
}
