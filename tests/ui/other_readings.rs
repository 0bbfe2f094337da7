use regex_rel::{assert_regex_rel, patterns};

// The cause is a difference between dialects.
assert_regex_rel!(python("^a$"), "^a$", =, mode = search);
assert_regex_rel!(javascript(r"/\d/"), r"\d", =);

// The claim holds in another reading.
assert_regex_rel!("(x+y)*", "(x*y*)*", =);
assert_regex_rel!("^shop/cart/", "^shop/", <);
assert_regex_rel!("/a+/i" - "/b/", "/[aA]+/", =);

// A reading that was chosen is not doubted, and neither is one that would not help.
patterns!(pattern SUM = "(x+y)*";);
assert_regex_rel!(SUM, "[xy]*", =);
assert_regex_rel!("(x+y)*", "(x*y*)*", =, syntax = textbook);
assert_regex_rel!("(x+y)*", "z", =);

assert_regex_rel!("[:digit:]", "[0-9]", =);

// The claim holds in a later version of the engine, which is not doubted once one is named.
assert_regex_rel!(pcre("a{,2}"), "a{0,2}", =);
assert_regex_rel!(pcre("a{,2}", version = "10.42"), "a{0,2}", =);

fn main() {}
