use regex_rel::{Matcher, assert_regex_rel, matcher};

assert_regex_rel!("[a-z", r"(a)\1", =);
assert_regex_rel!("aB", "a", =, syntax = textbook);

static AHEAD: Matcher = matcher!("foo(?=bar)", syntax = rust);
const _: () = assert!(AHEAD.is_match("foo"));

fn main() {}
