#![allow(unused_qualifications)]

use std::net::{AddrParseError, Ipv4Addr};
use std::num::ParseIntError;

use regex_rel::{checked, records, validated};

validated! {
    struct User = "[a-z][a-z0-9]*";
}

records! {
    /// A release.
    #[record(r"v(?<major>[0-9]{1,4})\.(?<minor>[0-9]{1,4})(-(?<tag>[a-z]+))?")]
    #[derive(Debug, PartialEq)]
    struct Version<'a> {
        /// It comes first.
        major: u16,
        minor: core::primitive::usize,
        tag: Option<&'a str>,
    }

    #[derive(Debug, PartialEq)]
    #[record(
        concat!(
            r"(?<user>[a-z]+)@(?<host>[0-9.]+)(:(?<port>\d+))? (?<type>.)(?<on>true|false)",
            r" (?<level>-?(12[0-7]|[0-9]{1,2}))\b (?<load>[0-9]*\.[0-9]+)(?<unused>!)?(?<rest>.*)",
        ),
        limit = 2,
    )]
    struct Login {
        // Fields need not follow the order of their groups.
        rest: String,
        user: User,
        host: Result<Ipv4Addr, AddrParseError>,
        port: Option<Result<u16, ParseIntError>>,
        r#type: char,
        on: bool,
        level: i8,
        pub(crate) load: std::option::Option<f64>,
        #[cfg(not(test))]
        unused: Option<char>
    }

    #[cfg(not(test))]
    #[record("(")]
    struct Absent {}
}

macro_rules! record_of {
    ($name:ident<$life:lifetime>, $regex:expr, $($field:ident: $type:ty),*) => {
        records!(#[record($regex)] struct $name<$life> { $($field: $type),* });
    };
}
record_of!(Wide<'h>, "()()()()()()()()()()()()()()()(?<a>a)?(?<b>b)", a: Option<&'h str>, b: &'h str);

#[test]
fn groups_become_fields() {
    let all: Vec<_> = Version::find_iter("v1.20-beta, v2, v0003.9999").collect();
    let first = Version { major: 1, minor: 20, tag: Some("beta") };
    assert_eq!(all, [first, Version { major: 3, minor: 9999, tag: None }]);
    assert_eq!(Version::find("v١.2"), None);
    assert_eq!(Wide::find("ab").map(|wide| (wide.a, wide.b)), Some((Some("a"), "b")));
}

#[test]
fn each_kind_of_field_converts() {
    // A record with no lifetime outlives its haystack.
    let login = Login::find(&String::from("1 bob@10.0.0.1:1٠ éfalse -127 .25! ok"));
    let expected = Login {
        rest: " ok".to_owned(),
        user: checked!(User, "bob"),
        host: Ok(Ipv4Addr::new(10, 0, 0, 1)),
        port: Some("1٠".parse()),
        r#type: 'é',
        on: false,
        level: -127,
        load: Some(0.25),
    };
    assert_eq!(login, Some(expected));
}

#[test]
#[deny(deprecated)]
fn a_record_may_allow_a_deprecated_type() {
    regex_rel::validated! {
        #[deprecated]
        struct Old = "[a-z]+";
    }
    regex_rel::records! {
        #[allow(deprecated)]
        #[record("(?<word>[a-z]+)")]
        struct Entry { word: Old }
    }
    let entries = Entry::find_iter("ab c");
    assert_eq!(entries.clone().count(), 2);
    assert_eq!(entries.last().unwrap().word.as_str(), "c");
}
