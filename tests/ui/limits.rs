use regex_rel::{Matcher, assert_regex_rel, matcher, patterns};

static EXPONENTIAL: Matcher = matcher!("(a|b)*a(a|b){39}");
patterns! {
    const WIDE = "abcdefghijklmnopqrstuvwxyz.{40000}";
}
assert_regex_rel!("(a{3001})+", "(a{3011})+", overlaps);
assert_regex_rel!("((a{1000}){1000}){1000}", "((a{1000}){1000}){1000}", !=);

fn main() {}
