use regex_rel::{Matcher, assert_regex_rel, matcher, patterns};

patterns!(pattern A = "a";);

assert_regex_rel!("a", "b");
assert_regex_rel!("a", "b", subset);
assert_regex_rel!("a" "b", =);
assert_regex_rel!(b"a", "a", =);
assert_regex_rel!("a" |, "a", =);
assert_regex_rel!("a", "a", =, syntax = perl);
assert_regex_rel!("a", "a", =, mode = anywhere);
assert_regex_rel!("a", "a", =, limit = 0);
assert_regex_rel!("a", "a", =, limit = 2, limit = 3);
assert_regex_rel!("a", "a", =, search);
assert_regex_rel!(A, A, =, mode = search);
assert_regex_rel!(format!("a"), "a", =);
assert_regex_rel!(concat!(A, "b"), "a", =);
assert_regex_rel!(include_str!("/"), "a", =);
static EMPTY: Matcher = matcher!();

fn main() {}
