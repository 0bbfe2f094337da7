use regex_rel::assert_regex_rel;

assert_regex_rel!(pcre("a", version = "10.30"), "a", =);
assert_regex_rel!(pcre("a", version = 10.47), "a", =);
assert_regex_rel!(rust("a", version = "1.11"), "a", =);
assert_regex_rel!("a", "a", =, syntax = pcre, version = "10.47");
assert_regex_rel!(go("(?<n>a)", version = "1.21"), "a", =);

fn main() {}
