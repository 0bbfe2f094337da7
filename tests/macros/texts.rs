//! Texts that the macros work out for themselves.

use regex_rel::{assert_regex_rel, matcher};

#[test]
#[allow(clippy::useless_concat)]
fn a_text_is_what_rustc_makes_of_it() {
    macro_rules! check {
        ($($text:expr),* $(,)?) => {
            $(assert_eq!(matcher!(literal($text)).pattern(), Some($text));)*
        };
    }
    check!(
        "\
         a\x41\u{e9}\t\\",
        r#"\"\n"#,
        concat!(),
        concat!(01f32, 0_1.50e0_1, 2., -1e3f64, 0b11, 0o17u8, 0x1f32, -007, '\'', false,),
        concat!["a", concat! { "b" }],
        env!("CARGO_PKG_NAME"),
        std::env!(concat!("CARGO_PKG_", "NAME"), "Cargo sets it"),
    );
}

assert_regex_rel!(
    include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/macros/data/ticket.txt")),
    "[A-Z]+-[0-9]+",
    =
);

// Slashes draw no warning where the pattern can match, or where they are JavaScript's.
assert_regex_rel!("/[a-z]+/", "/[a-z]+/[a-z]*", <);
assert_regex_rel!("/api$/v[0-9]", "∅", =);

#[test]
fn an_assertion_may_stand_in_an_impl() {
    struct Id<T>(T);

    regex_rel::patterns!(pattern DIGITS = "[0-9]+";);

    impl<T> Id<T> {
        regex_rel::assert_regex_rel!(DIGITS, concat!(r"\d", "+"), <);
        regex_rel::assert_regex_rel!(DIGITS, "[a-z]", disjoint);
    }

    impl Default for Id<u8> {
        regex_rel::assert_regex_rel!("\\d", "[0-9]", >);
        regex_rel::assert_regex_rel!(concat!("a{", 2, concat!("}", "b")), "aab", =);

        fn default() -> Self {
            Self(7)
        }
    }

    assert_eq!(Id::default().0, 7);
}

#[test]
#[forbid(long_running_const_eval, clippy::useless_concat)]
fn a_usual_text_allows_no_lint_that_a_crate_may_forbid() {
    assert!(regex_rel::matcher!(concat!(env!("CARGO_PKG_NAME"), "+")).is_match("regex-rell"));
}
