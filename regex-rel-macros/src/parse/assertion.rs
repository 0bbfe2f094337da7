//! The arguments of `assert_regex_rel!`.

use proc_macro2::TokenTree;
use regex_rel_runtime::__private::{Claim, Level};
use syn::parse::{Parse, ParseStream};
use syn::{Result, Token};

use super::expect::{eat, expected, is_at_end};
use super::options::Options;
use super::source::Source;
use crate::diagnostic::{Place, list};

#[derive(Clone, Copy)]
pub(crate) enum Assertable {
    OfSets(Claim),
    Same(Level),
}

pub(crate) struct Assertion {
    pub(crate) sides: [Source; 2],
    pub(crate) claim: Assertable,
    /// Where the claim is.
    pub(crate) place: Place,
    pub(crate) options: Options,
}

impl Parse for Assertion {
    fn parse(input: ParseStream) -> Result<Assertion> {
        let side = || input.parse::<Source>().inspect(|_| _ = eat::<Token![,]>(input));
        let (left, right) = (side()?, side()?);

        let (start, mut spelling) = (input.fork(), String::new());
        while !is_at_end(input) {
            spelling += &input.parse::<TokenTree>()?.to_string();
        }
        let place = Place(start.cursor().span(), input.cursor().prev_span());
        let of_sets =
            Claim::SPELLINGS.map(|(word, claim)| (word.to_owned(), Assertable::OfSets(claim)));
        let same =
            Level::ALL.map(|level| (format!("same_{}", level.word()), Assertable::Same(level)));
        let (words, claims): (Vec<_>, Vec<_>) = of_sets.into_iter().chain(same).unzip();
        let claim = words
            .iter()
            .position(|word| *word == spelling)
            .map(|at| claims[at])
            .ok_or_else(|| expected(&start, &format!("a claim: {}", list(&words, "or"))))?;

        Ok(Assertion { sides: [left, right], claim, place, options: input.parse()? })
    }
}
