//! `same_matches` and `same_captures`. What they refuse is in `ui/other_matches.rs`.

use regex_rel::{assert_regex_rel, patterns};

patterns! {
    text VERSION = "[.0-9]+";
    regex OLD = r"(?:Chrome|CriOS)/([.0-9]+)";
    regex NEW = concat!("C(?:hrome|riOS)/(?<version>", VERSION, ")");
    pattern KEYWORD = "int|in", mode = search;
    pattern IN_PYTHON = python(r"(?a)(\d+)$"), mode = search;
}

assert_regex_rel!(OLD, NEW, same_captures);
assert_regex_rel!(NEW, javascript(r"/(?:Chrome|CriOS)\/([.\d]+)/"), same_captures);
assert_regex_rel!(KEYWORD, "(in)t?", same_matches);
assert_regex_rel!(IN_PYTHON, r"([0-9]+)(?=\n?\z)", same_captures, limit = 2);
assert_regex_rel!(VERSION, r"[.\d]+", same_captures, syntax = go, mode = search);
// As `rust`, where `E` is a letter and `+?` is lazy.
assert_regex_rel!("E+?", "E", same_matches);

#[test]
fn proved_regexes_capture_alike() {
    let text = "Mozilla/5.0 CriOS/120.0 Safari";
    assert_eq!(&OLD.captures(text).unwrap()[1], &NEW.captures(text).unwrap()["version"]);
}
