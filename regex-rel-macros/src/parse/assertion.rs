//! The arguments of `assert_regex_rel!`.

use proc_macro2::TokenTree;
use regex_rel_runtime::__private::Claim;
use syn::parse::{Parse, ParseStream};
use syn::{Result, Token};

use super::expect::{eat, expected, is_at_end};
use super::options::Options;
use super::source::Source;
use crate::diagnostic::{Place, list};

pub(crate) struct Assertion {
    pub(crate) sides: [Source; 2],
    pub(crate) claim: Claim,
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
        let claim = Claim::parse(&spelling).ok_or_else(|| {
            let claims = list(&Claim::SPELLINGS.map(|(spelling, _)| spelling), "or");
            expected(&start, &format!("a claim: {claims}"))
        })?;

        Ok(Assertion { sides: [left, right], claim, place, options: input.parse()? })
    }
}
