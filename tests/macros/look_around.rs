//! Look-around works wherever a pattern does.

use regex_rel::{Matcher, assert_regex_rel, checked, matcher, patterns, rules, validated};

static PASSWORD: Matcher = matcher!(r"(?=.*[0-9])(?=.*[a-z])(?!.*password).{8,64}");
const _: () = assert!(PASSWORD.is_match("correct horse 1") && !PASSWORD.is_match("password1"));

patterns! {
    const POLICY = r"(?=.*[0-9])(?=.*[a-z])(?!.*password).{8,64}";
    const PRICE = r"(?<![0-9.])[0-9]+(?= ?€)", mode = search;
}
assert_regex_rel!(POLICY, ".*[0-9].*" & ".*[a-z].*" & !".*password.*" & ".{8,64}", =);
assert_regex_rel!("(?>a|ab)c", "ac", =);
assert_regex_rel!(fancy("a*+a"), "∅", =);

validated! {
    struct Label = "(?!-)[a-z-]{1,63}(?<!-)";
    struct Slug = "[a-z]([a-z-]*[a-z])?";
    impl From<Label> for Slug;
}

rules! {
    #[rules(covers = "/.*")]
    enum Route { Api = "/api/.*", Page = "/(?!api/).*" }
}

#[test]
fn every_macro_matches_with_it() {
    let longest = "a1".repeat(32);
    let texts = ["abcdefg1", &longest, "abcdef1", "abcdefgh", "12345678", &format!("{longest}a")];
    let verdicts = [true, true, false, false, false, false];
    assert_eq!(texts.map(|text| PASSWORD.is_match(text)), verdicts);
    assert_eq!(["for 12 €", "1.5€", "12"].map(|text| PRICE.is_match(text)), [true, false, false]);

    assert_eq!(Slug::from(checked!(Label, "a-b")).as_str(), "a-b");
    assert_eq!(["-a", "a-"].map(|text| Label::try_from(text).unwrap_err().offset()), [0, 2]);
    assert_eq!(["/api/x", "/api"].map(Route::classify), [Some(Route::Api), Some(Route::Page)]);
}
