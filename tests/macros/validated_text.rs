//! What a validated type may opt into, and `checked!`.

use std::collections::{BTreeMap, HashSet};

use regex_rel::{Validated, checked, validated};

validated! {
    #[validated(str, message = "expected 1 to 8 letters")]
    struct User = "[a-zé]{1,8}";
    #[cfg_attr(test, validated(str, serde))]
    #[cfg_attr(not(test), validated(str))]
    struct Code = "[0-9]+";
    #[allow(non_camel_case_types)]
    #[::core::prelude::v1::derive()]
    struct r#type = "[a-z]+";
}

impl Default for User {
    fn default() -> Self {
        checked!(Self, "guest")
    }
}

// Without `str`, a type is free to have such impls, and these names, of its own.
impl r#type {
    const MATCHER: u8 = 1;
}

impl std::ops::Deref for r#type {
    type Target = u8;

    fn deref(&self) -> &u8 {
        &Self::MATCHER
    }
}

#[test]
fn a_type_can_act_as_a_str() {
    let user = checked!(User, "zoé");
    assert_eq!((user.len(), checked!(Code, "12").starts_with('1')), (4, true));
    assert_eq!([user == "zoé", "zoé" == user, user == *"zoé", *"zoé" == user], [true; 4]);
    assert_eq!([user == "zo", "zo" == user, user == *"zo", *"zo" == user], [false; 4]);
    assert!(HashSet::from([user.clone()]).contains("zoé"));
    assert_eq!(BTreeMap::from([(user, 1), (User::default(), 2)]).get("guest"), Some(&2));
    assert_eq!(serde_json::from_str::<Code>(r#""7""#).unwrap(), "7");
}

#[test]
fn a_message_says_what_was_expected() {
    let error = "alexandria".parse::<User>().unwrap_err();
    assert_eq!((error.offset(), &*error.to_string()), (8, "invalid User: expected 1 to 8 letters"));
}

#[test]
fn a_raw_name_prints_without_its_prefix() {
    const TEXT: &str = concat!("a", "b");
    assert_eq!(format!("{:?}", checked!(r#type, TEXT,)), r#"type("ab")"#);
    let error = r#type::try_from("").unwrap_err();
    assert_eq!(error.to_string(), "invalid type: unexpected end at byte 0");
}

#[test]
fn the_trait_gives_the_matcher() {
    const _: () = assert!(User::MATCHER.is_match("guest"));
    assert_eq!(<r#type as Validated>::MATCHER.pattern(), Some("[a-z]+"));
    assert_eq!(*checked!(r#type, "a"), 1);
}
