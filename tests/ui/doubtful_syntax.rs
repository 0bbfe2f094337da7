#![deny(deprecated)]

use regex_rel::{Matcher, assert_regex_rel, matcher, patterns};

assert_regex_rel!("a+?", "a*", =);
static ERROR: Matcher = matcher!("Error");
patterns! {
    pattern SIBLINGS = "(E|e)rror";
    pattern COUNTED = "(a|E){2}";
    pattern SETTLED = "Error", syntax = rust;
}

regex_rel::patterns!(pattern LECTURE = math("a + e"););

fn main() {}
