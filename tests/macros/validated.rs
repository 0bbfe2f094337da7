use std::collections::{BTreeSet, HashSet};

use regex_rel::{assert_regex_rel, patterns, validated};

patterns! {
    pattern WORD = "[a-zé][a-zé0-9_]*";
}

validated! {
    /// A word that is not reserved.
    #[validated(serde)]
    struct Name = Word - "if|else";
    #[cfg_attr(test, validated(serde))]
    #[derive(Debug, Clone)]
    struct Word = WORD;
    impl From<Name> for Word;

    // A type may have any name that the expansion uses too.
    struct String = "\"[^\"]*\"";
    struct Error = "Error", syntax = rust, mode = search;

    #[cfg(not(test))]
    impl From<Word> for Name;
}

assert_regex_rel!(Name, WORD, <);

#[test]
fn only_matching_text_gets_in() {
    assert_eq!("iffy".parse::<Name>().unwrap().as_str(), "iffy");
    assert!(Name::try_from("if").is_err() && Name::try_from("if".to_owned()).is_err());
    assert!(String::try_from("\"a\"").is_ok() && Error::try_from("an Error").is_ok());

    let error = Name::try_from("é-1").unwrap_err();
    assert_eq!(
        (error.offset(), &*error.to_string()),
        (2, "invalid Name: unexpected '-' at byte 2")
    );
    let error: Box<dyn std::error::Error> = Name::try_from("if").unwrap_err().into();
    assert_eq!(error.to_string(), "invalid Name: unexpected end at byte 2");
}

#[test]
fn a_value_acts_as_its_text() {
    let [a, b] = ["a", "b"].map(|text| Name::try_from(text).unwrap());
    assert_eq!(format!("{a:>3} {b:?} {}", a.as_ref()), "  a Name(\"b\") a");
    assert_eq!(HashSet::from([a.clone(), a.clone(), b.clone()]).len(), 2);
    assert_eq!(BTreeSet::from([b, a.clone()]).first(), Some(&a));
}

#[test]
fn a_proved_conversion_moves_the_string() {
    let text = "iffy".to_owned();
    let address = text.as_ptr();
    let word = Word::from(Name::try_from(text).unwrap());
    let text = std::string::String::from(word);
    assert_eq!((text.as_ptr(), &*text), (address, "iffy"));
}

#[test]
fn serde_checks_as_it_reads() {
    let word: Word = serde_json::from_str(r#""a1""#).unwrap();
    assert_eq!(serde_json::to_string(&word).unwrap(), r#""a1""#);
    assert!(serde_json::from_str::<Name>(r#""if""#).is_err());
    let error = serde_json::from_str::<Word>(r#""1a""#).unwrap_err();
    assert!(error.to_string().starts_with("invalid Word: unexpected '1' at byte 0"), "{error}");
}
