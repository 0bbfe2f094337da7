//! `translate`.

use std::io::Write;

use regex_rel_runtime::__private::{Choice, Strength, briefly};
use regex_rel_runtime::{Language, Mode, Relation, Syntax};

use super::{Outcome, selection};
use crate::args::{Reading, Translate};
use crate::report::{self, Report, Status};

pub fn run(args: &Translate, reading: &Reading, out: &mut dyn Write) -> Outcome {
    let question = selection::question(&args.selection, reading)?;
    let language = selection::language(&args.selection, &question.languages);
    let translation = language.to_pattern(args.to, reading.mode());
    let as_a_search = || {
        let searching = reading.options().mode(Mode::Search);
        Language::parse_with(translation.as_ref().ok()?, args.to, searching).ok()
    };
    let mut warnings = question.warnings(|second| {
        let other = selection::language(&args.selection, &second.languages);
        if second.choice != Choice::Search {
            let is_plausible = second.strength > Strength::Faint;
            return is_plausible.then(|| selection::difference(&language, &other)).flatten();
        }
        // Most translations keep their source's anchors, and serve for a search as they are.
        let differs = as_a_search()?.relation(&other).ok()? != Relation::Equal;
        differs.then(|| "the translation is another; this one is wrong for a search".to_owned())
    });
    let source = &question.operands[0];
    let loses_full_match = matches!(source.written.syntax, Syntax::Java | Syntax::Python)
        && matches!(args.to, Syntax::JavaScript | Syntax::Go | Syntax::Rust);
    if warnings.is_empty()
        && loses_full_match
        && !source.written.names_mode
        && as_a_search()
            .is_some_and(|searched| briefly(&searched).is_subset(&language) == Ok(false))
    {
        let message = format!("the result must match whole strings, but {} only searches", args.to);
        let help = "put it between `^(?:` and `)$`, or name the mode with `--search` or `--whole`";
        warnings.push(Report::warning(message).at(source.whole()).help(help));
    }
    report::emit_all(warnings);
    writeln!(out, "{}", translation?)?;
    Ok(Status::Yes)
}
