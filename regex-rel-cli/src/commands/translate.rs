//! `translate`.

use std::io::Write;

use regex_rel_runtime::__private::{
    Choice, Level, Strength, Written, briefly, regex_of, syntax_tree, translate_regex,
};
use regex_rel_runtime::{Error, Language, Mode, Options, Pattern, Relation, Syntax};

use super::{Outcome, selection, spans};
use crate::args::{Reading, Translate};
use crate::question::{Operand, Question};
use crate::report::{self, Report, Status};

pub fn run(args: &Translate, reading: &Reading, out: &mut dyn Write) -> Outcome {
    let question = selection::question(&args.selection, reading)?;
    let language = selection::language(&args.selection, &question.languages);
    let mut losses = Vec::new();
    let translation = translate(&question, &language, args.to, reading, &mut losses);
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
    report::emit_all(
        warnings.into_iter().chain(losses.into_iter().filter(|_| translation.is_ok())),
    );
    writeln!(out, "{}", translation?)?;
    Ok(Status::Yes)
}

/// The translation that keeps what was asked for, and for a search as much more as it can.
/// `losses` gets a warning for what a search would miss in it.
fn translate(
    question: &Question<'_>,
    language: &Language,
    to: Syntax,
    reading: &Reading,
    losses: &mut Vec<Report>,
) -> Result<String, Report> {
    let source = &question.operands[0];
    let is_single = question.operands.len() == 1 && question.alphabet.is_none();
    if let Some(level) = reading.level {
        if !is_single {
            let message = format!("`--{}` cannot be used with `--and` or `--not`", level.word());
            return Err(
                Report::error(message).help("they make a set of strings, which prefers no match")
            );
        }
        let keep_less = "`--search` alone keeps as much as it can, and at least the strings";
        return keeping(level, &spans::regex(source)?, source, to, reading.options(), losses)
            .map_err(|error| Report::engine(&error).help(keep_less));
    }
    // The classroom syntaxes have no engine, so there is nothing more to keep.
    let has_engine = |syntax| Pattern::parse("", syntax).is_ok() && syntax != Syntax::Literal;
    let Written { syntax, names_syntax, .. } = source.written;
    let regex = regex_of(&briefly(&source.language), names_syntax);
    let regex = regex.filter(|regex| regex.is_ok() || has_engine(syntax));
    if let Some(regex) = regex.filter(|_| reading.search && is_single && has_engine(to)) {
        match regex.and_then(|regex| {
            keeping(Level::Matches, &regex, source, to, reading.options(), losses)
        }) {
            Ok(text) => return Ok(text),
            Err(error) => losses.push(
                Report::warning(
                    "the result matches the same strings, but may find other spans in them",
                )
                .help(error.message())
                .help("use it to test a string, and not to find, capture, split or replace"),
            ),
        }
    }
    Ok(language.to_pattern(to, reading.mode())?)
}

/// `regex` with the same captures, or else with the same matches if `level` asks no more.
fn keeping(
    level: Level,
    regex: &Pattern,
    source: &Operand<'_>,
    to: Syntax,
    options: Options,
    losses: &mut Vec<Report>,
) -> Result<String, Error> {
    let groups =
        |language: &Language| syntax_tree(language).map_or(Vec::new(), |tree| tree.groups.clone());
    let had = groups(&source.language);
    if had.is_empty() {
        return translate_regex(regex, to, level);
    }
    match translate_regex(regex, to, Level::Captures) {
        Ok(text) => {
            let has = Language::parse_with(&text, to, options)
                .map_or(had.clone(), |result| groups(&result));
            let lost = (1..).zip(had.iter().zip(has)).filter(|(_, (had, has))| *had != has);
            losses.extend(lost.filter_map(|(number, (name, _))| {
                let message = format!(
                    "group {number} has lost its name, as {to} refuses `{}`",
                    name.as_ref()?
                );
                Some(Report::warning(message))
            }));
            Ok(text)
        }
        Err(error) if level == Level::Matches => {
            let text = translate_regex(regex, to, Level::Matches)?;
            let report =
                Report::warning("the result finds the same matches, but has lost the groups");
            losses.push(report.help(error.message()));
            Ok(text)
        }
        Err(error) => Err(error),
    }
}
