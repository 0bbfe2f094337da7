use regex_rel::assert_regex_rel;

assert_regex_rel!(repeat("a"), "a", =);
assert_regex_rel!(repeat("a", 3), "a", =);
assert_regex_rel!(repeat("a", 1..=4294967296), "a", =);
assert_regex_rel!(repeat("a", 1..=MOST), "a", =);
assert_regex_rel!(repeat("a", 1..2, 3), "a", =);
assert_regex_rel!(perl("a"), "a", =);
assert_regex_rel!(literal("a" | "b"), "a", =);
assert_regex_rel!(literal(1), "a", =);
assert_regex_rel!(rust("a"), literal("a"), =, syntax = textbook);
assert_regex_rel!(("a", "b"), "a", =);
assert_regex_rel!("+", "a", =);

fn main() {}
