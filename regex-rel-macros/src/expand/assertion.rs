//! `assert_regex_rel!`.

use proc_macro2::TokenStream;
use quote::quote;
use regex_rel_runtime::__private::Claim;
use regex_rel_runtime::{Comparison, Relation};

use super::Expansion;
use super::notes::{readings, surprise};
use crate::call::Call;
use crate::diagnostic::{Error, Place, list, show};
use crate::parse::{Options, Source};
use crate::resolve::{Definition, Scope};

pub(super) fn expand(call: &mut Call) -> Expansion {
    let mut arguments = call.arguments.clone();
    let (left, right) =
        (Source::parse(arguments.until(','))?, Source::parse(arguments.until(','))?);
    let claim = arguments.until(',');
    let (place, spelling) =
        (claim.place(), claim.rest().iter().map(ToString::to_string).collect::<String>());
    let claims =
        || format!("a claim: {}", list(&Claim::SPELLINGS.map(|(spelling, _)| spelling), "or"));
    let claim = Claim::parse(&spelling).ok_or_else(|| claim.expected(&claims()))?;
    let options = Options::parse(arguments, left.has_literal() || right.has_literal())?;

    let scope = Scope::fetch(call, &[left.names(), right.names()].concat())?;
    let sides = match (scope.resolve(call, &left, options), scope.resolve(call, &right, options)) {
        (Ok(left), Ok(right)) => [left, right],
        (left, right) => {
            let (left, right) = (left.err(), right.err());
            return Err(quote!(#left #right));
        }
    };
    let (left, right) = (sides[0].language(), sides[1].language());
    if claim.decide(&left, &right).map_err(|error| Error::engine(place, &error))? {
        return Ok(TokenStream::new());
    }
    let error = match left.compare(&right) {
        Ok(found) => refutation(place, claim, &found, &sides),
        Err(error) => {
            Error::new(place, format!("expected {}, but that is false", claim.expectation()))
                .line(format!("note: there is no witness, because {}", error.message()))
        }
    };
    Err(error.line_if(readings([("the left", &sides[0]), ("the right", &sides[1])])).into())
}

fn refutation(place: Place, claim: Claim, found: &Comparison, sides: &[Definition; 2]) -> Error {
    let mut error = Error::new(place, claim.refutation(found));
    let mut note = None;
    for (name, witness, side) in
        [("left", found.left_only(), &sides[0]), ("right", found.right_only(), &sides[1])]
    {
        if let Some(witness) = witness {
            error = error.line(format!("only the {name} matches {}", show(witness)));
            note = note.or_else(|| surprise(side, witness));
        }
    }
    if let Some(shared) =
        found.both().filter(|_| claim == Claim::Disjoint || found.relation() == Relation::Equal)
    {
        error = error.line(format!("both match {}", show(shared)));
    }
    error.line_if(note)
}
