//! What each macro expands to.
//!
//! Expansions use absolute paths, and still define their items after an error, so that one mistake
//! gives one message.

mod assertion;
mod block;
mod matcher;
mod notes;
mod rules;
mod validated;

use proc_macro2::TokenStream;

use crate::call::Call;
use crate::diagnostic::Error;
use crate::parse::Family;

/// A job's output, or the tokens that take its place: an error, or a look-up of names.
type Expansion = Result<TokenStream, TokenStream>;

pub(crate) fn dispatch(mut call: Call) -> TokenStream {
    let call = &mut call;
    let expansion = match &*call.job.to_string() {
        "assert_regex_rel" => assertion::expand(call),
        "matcher" => matcher::expand(call),
        "patterns" => Ok(block::expand(call, Family::Patterns)),
        "patterns_item" => block::expand_delegated(call, Family::Patterns),
        "validated" => Ok(block::expand(call, Family::Validated)),
        "validated_item" => block::expand_delegated(call, Family::Validated),
        "rules" => Ok(rules::delegate_each(call)),
        "rules_item" => rules::expand(call),
        _ => Err(Error::new(call.job.span(), "use the macros of the `regex-rel` crate").into()),
    };
    let (Ok(mut output) | Err(mut output)) = expansion;
    output.extend(std::mem::take(&mut call.asides));
    output
}
