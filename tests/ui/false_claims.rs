use regex_rel::assert_regex_rel;

assert_regex_rel!(r"\d+", "[0-9]+", =);
assert_regex_rel!("a*", "(a*)*", <);
assert_regex_rel!("a", "a?", >);
assert_regex_rel!("a", "a|b", !);
assert_regex_rel!("[m-r]", "[p-z]", <=);
assert_regex_rel!("a", r"a\s", >=);
assert_regex_rel!("ab", "a" + "b", !=);
assert_regex_rel!("[m-r]", "[p-z]", disjoint);
assert_regex_rel!("a", "b", overlaps);
assert_regex_rel!("(a|E)b", "[aE]b", =);
assert_regex_rel!("(?i)k", "[kK]", ==);
assert_regex_rel!("a{0,500}", "a{0,499}", =);

fn main() {}
