//! `assert_regex_rel!`.

use proc_macro2::TokenStream;
use regex_rel_runtime::__private::{Claim, Findings, findings};
use regex_rel_runtime::Relation;

use super::notes::{evidence, readings, slips, surprises};
use super::{same, second_reading};
use crate::call::{Call, Expansion};
use crate::diagnostic::{Error, Errors, Place, Result};
use crate::parse::{Assertable, Assertion, Options};
use crate::resolve::{Definition, Scope};

pub(super) fn expand(call: &mut Call) -> Expansion {
    let assertion: Assertion = call.parse_arguments()?;
    let Assertion { sides: [left, right], claim, place, options } = &assertion;
    let names = [left.names(), right.names()].concat();
    let scope = Scope::fetch(call, &names)?;
    scope.check_reach(*options, &[(left, Options::default()), (right, Options::default())])?;
    let claim = match claim {
        Assertable::OfSets(claim) => claim,
        Assertable::Same(level) => return same::expand(call, &scope, &assertion, *level),
    };
    let sides = resolve(call, &scope, &assertion, *options)?;

    // Only a claim that is false needs witnesses, which may be too long to write.
    let (left, right) = (sides[0].language(), sides[1].language());
    if claim.decide(&left, &right).map_err(|error| Error::engine(*place, &error))? {
        return Ok(TokenStream::new());
    }
    let error = match findings(&left, &right) {
        Ok(found) => refutation(*place, *claim, &found, &sides),
        Err(error) => {
            Error::new(*place, format!("expected {}, but that is false", claim.expectation()))
                .line(format!("note: there is no witness, because {}", error.message()))
        }
    };
    let second_reading = second_reading::note(&assertion, &scope, &mut |options| {
        // A trial's warnings are not the user's.
        let sides = resolve(&mut call.clone(), &scope, &assertion, options);
        sides.is_ok_and(|[left, right]| {
            claim.decide(&left.language(), &right.language()) == Ok(true)
        })
    });
    let readings = readings([("the left", &sides[0]), ("the right", &sides[1])]);
    Err(error
        .lines(readings)
        .lines(slips(&sides[0]))
        .lines(slips(&sides[1]))
        .lines(second_reading)
        .into())
}

fn resolve(
    call: &mut Call,
    scope: &Scope,
    assertion: &Assertion,
    options: Options,
) -> Result<[Definition; 2]> {
    let mut errors = Errors::default();
    let mut side = |at: usize| errors.keep(scope.resolve(call, &assertion.sides[at], options));
    match (side(0), side(1)) {
        (Some(left), Some(right)) => Ok([left, right]),
        _ => Err(errors.finish().err().unwrap_or_default()),
    }
}

fn refutation(place: Place, claim: Claim, found: &Findings, sides: &[Definition; 2]) -> Error {
    let (mut error, [left, right]) = (Error::new(place, claim.refutation(found.relation)), sides);
    let mut notes = Vec::new();
    for &(subject, witness, has, lacks) in &[
        ("only the left matches", &found.left_only, left, right),
        ("only the right matches", &found.right_only, right, left),
    ] {
        error = error.lines(evidence(subject, witness));
        if let Ok(Some(witness)) = witness {
            for note in surprises(has, lacks, witness) {
                if notes.last() != Some(&note) {
                    notes.push(note);
                }
            }
        }
    }
    if claim == Claim::Disjoint || found.relation == Relation::Equal {
        error = error.lines(evidence("both match", &found.both));
    }
    error.lines(notes)
}
