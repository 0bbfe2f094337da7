//! The claims `same_matches` and `same_captures` of `assert_regex_rel!`.

use proc_macro2::TokenStream;
use regex_rel_runtime::__private::{Level, regex_of};
use regex_rel_runtime::{Divergence, Mode, Pattern, Syntax};

use super::notes::{slips, surprises};
use super::second_reading;
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Errors, Place, Result};
use crate::parse::{Assertion, Options, Source};
use crate::resolve::{Definition, Scope};

type Side = (Definition, Pattern);

pub(super) fn expand(
    call: &mut Call,
    scope: &Scope,
    assertion: &Assertion,
    level: Level,
) -> Expansion {
    let Assertion { place, options, .. } = assertion;
    if let Some((Mode::Whole, span)) = options.mode {
        let message = format!("`same_{}` is about searches, so it has no whole mode", level.word());
        let help =
            r"help: leave the mode out, and anchor the patterns as `\A(?:…)\z` for whole strings";
        return Err(Error::new(span, message).line(help).into());
    }
    let [left, right] = resolve(call, scope, assertion, *options, level)?;
    let found = level.compare(&left.1, &right.1).map_err(|error| {
        let blamed = [&left, &right].iter().position(|side| side.0.text() == error.pattern());
        Error::engine(blamed.map_or(*place, |side| assertion.sides[side].place), &error)
    })?;
    let Some(found) = found else { return Ok(TokenStream::new()) };

    let second_reading = second_reading::note(assertion, scope, &mut |options| {
        // A trial's warnings are not the user's.
        let sides = resolve(&mut call.clone(), scope, assertion, options, level);
        sides.is_ok_and(|[left, right]| level.compare(&left.1, &right.1) == Ok(None))
    });
    let error = refutation(*place, level, &found, [&left.0, &right.0]);
    Err(error.lines(slips(&left.0)).lines(slips(&right.0)).lines(second_reading).into())
}

fn resolve(
    call: &mut Call,
    scope: &Scope,
    assertion: &Assertion,
    options: Options,
    level: Level,
) -> Result<[Side; 2]> {
    let mut errors = Errors::default();
    let mut side =
        |at: usize| errors.keep(operand(call, scope, &assertion.sides[at], options, level));
    match (side(0), side(1)) {
        (Some(left), Some(right)) => Ok([left, right]),
        _ => Err(errors.finish().err().unwrap_or_default()),
    }
}

/// The one regex that `source` has to be.
fn operand(
    call: &mut Call,
    scope: &Scope,
    source: &Source,
    mut options: Options,
    level: Level,
) -> Result<Side> {
    options.mode = Some((Mode::Search, source.place.0));
    let mut names_syntax = options.syntax.is_some();
    match scope.literals(source)[..] {
        // Detection would take `a|ab` for a textbook pattern, which has no engine.
        [literal] if literal.syntax.is_none() && !names_syntax => {
            if scope.reading(literal, options).is_ok_and(|it| it.syntax == Syntax::Textbook) {
                options.syntax = Some((Syntax::Rust, source.place.0));
            }
        }
        ref own => names_syntax = !own.is_empty(),
    }
    let definition = scope.resolve(call, source, options)?;
    let refusal = |cause: &str, help: &str| {
        let message = format!("`same_{}` takes single regexes, but {cause}", level.word());
        Error::new(source.place, message).line(format!("help: {help}"))
    };
    let Some(regex) = regex_of(&definition.language(), names_syntax) else {
        let cause = "operators make this a set of strings, which prefers no match";
        return Err(refusal(
            cause,
            "write it as one pattern, joining texts with `concat!`; or claim `=` of the sets",
        ));
    };
    if !definition.searches() {
        let cause = "this name stands for whole strings";
        return Err(refusal(cause, "declare it as a `regex`, or with `mode = search`"));
    }
    Ok((definition, regex.map_err(|error| Error::engine(source.place, &error))?))
}

fn refutation(
    place: Place,
    level: Level,
    found: &Divergence,
    [left, right]: [&Definition; 2],
) -> Error {
    let but = match (level, Level::of(found)) {
        (Level::Captures, Level::Matches) => "even the matches differ",
        _ => "they differ",
    };
    let error = Error::new(place, format!("expected the same {}, but {but}", level.word()));
    let notes = match (found.left(), found.right()) {
        (Some(_), None) => surprises(left, right, found.text()),
        (None, Some(_)) => surprises(right, left, found.text()),
        _ => Vec::new(),
    };
    error.line(found.to_string()).lines(notes)
}
