//! Looks for another syntax, mode or version in which a false claim holds.

use regex_rel_runtime::__private::{Choice, second_reading};
use regex_rel_runtime::{Language, Mode};

use crate::parse::{Assertion, Options};
use crate::resolve::Scope;

/// A note on the first plausible option with which `holds` finds the claim true.
///
/// Only the call's own literals are doubted, since no option reaches those of a name.
pub(super) fn note(
    assertion: &Assertion,
    scope: &Scope,
    holds: &mut dyn FnMut(Options) -> bool,
) -> Option<String> {
    let Assertion { sides: [left, right], place, options, .. } = assertion;
    let literals = [scope.literals(left), scope.literals(right)].concat();
    let readings: Vec<_> =
        literals.iter().map(|it| scope.reading(it, *options).ok()).collect::<Option<_>>()?;
    let written: Vec<_> = readings
        .iter()
        .zip(literals)
        .map(|(reading, it)| reading.as_written(it, *options))
        .collect();
    let firsts = written.iter().map(|w| Language::parse_with(w.text, w.syntax, w.options).ok());
    let firsts: Vec<_> = firsts.collect::<Option<_>>()?;

    Choice::ALL.into_iter().find_map(|choice| {
        let second = second_reading(&written, &firsts, choice)?;
        let (mut options, span) = (*options, place.0);
        let option = match second.choice {
            Choice::Syntax(syntax) => {
                options.syntax = Some((syntax, span));
                format!("syntax = {syntax}")
            }
            Choice::Newest => {
                options.is_newest = true;
                format!("version = \"{}\"", written[second.pattern].under(choice).version()?)
            }
            Choice::Search => {
                options.mode = Some((Mode::Search, span));
                "mode = search".to_owned()
            }
        };
        holds(options).then(|| format!("note: the claim holds with `{option}`: {}", second.cause))
    })
}
