//! Uses another crate's names, and reaches regex-rel only through that crate's re-export.

#![deny(warnings, clippy::pedantic)]

use provider::ids::{Ident, Kind};
use provider::proofs::{assert_regex_rel, patterns, validated};

patterns! {
    // The provider has a private name of this spelling, and its `IDENT` must keep meaning that one.
    pattern KEYWORD = "iffy";
    const SHORT = provider::NAME & "[a-z]{1,4}";
}
assert_regex_rel!(provider::ids::WORD - provider::NAME, "if|else", =);
assert_regex_rel!(KEYWORD, SHORT, <);

validated! {
    struct Label = "[a-z0-9]+";
    impl From<Ident> for Label;
}

fn main() {
    assert!(SHORT.is_match("iffy") && !SHORT.is_match("if"));
    assert!(provider::names_in!("i.*" | "x").is_match("item"));
    assert!(provider::proofs::regex!(concat!(provider::ids::LETTER, "{2}")).is_match("1ab"));
    assert_eq!(Kind::classify("if"), Some(Kind::Keyword));
    println!("{}", Label::from("linked".parse::<Ident>().unwrap()));
}
