//! True claims. That this file compiles is the test; `tests/ui` has the false ones.

use regex_rel::assert_regex_rel;

assert_regex_rel!("a*", "(a|E)*", =);
assert_regex_rel!("a*", "(a|E)*", ==);
assert_regex_rel!("[0-9]+", r"\d+", <);
assert_regex_rel!(r"\d+", "[0-9]+", >);
assert_regex_rel!("[m-r]", "[p-z]", !);
assert_regex_rel!("[m-r]", "[p-z]", overlaps);
assert_regex_rel!("[m-o]", "[p-z]", disjoint,);
assert_regex_rel!("a", "a", <=);
assert_regex_rel!("a", "a?", <=);
assert_regex_rel!("a?", "a", >=);
assert_regex_rel!("a?", "a", !=);

assert_regex_rel!("Error", "rror", <, syntax = rust, mode = search);
assert_regex_rel!("Error", "rror", =, limit = 2, mode = whole, syntax = textbook);
assert_regex_rel!("a?", "a|e", =, syntax = dragon);
assert_regex_rel!("ab(ab)*+_", "a(ba)*b+_", =, syntax = algebraic);
assert_regex_rel!("ERROR|WARN", "(?i)error|warn", <);

// Operators bind as in Rust, and apply after assertions.
assert_regex_rel!("a" | "b" & "c", "a", =);
assert_regex_rel!(("a" | "b") & "b", "b", =);
assert_regex_rel!("a" + "b" - "ab", "∅", =);
assert_regex_rel!("a|b" - "a" + "c", "bc", =);
assert_regex_rel!(!"a" & "a|b", "b", =);
assert_regex_rel!(!!"a", "a", =);
assert_regex_rel!("a$" + "b", "ab", =);

assert_regex_rel!(concat!("[0-9]", '{', 0x10, "}", concat!(true, -1.5)), r"[0-9]{16}true-1.5", =);
assert_regex_rel!(include_str!("data/ticket.txt"), "[A-Z]+-[0-9]+", =);
assert_regex_rel!(core::concat!(std::include_str!("data/ticket.txt"), "x"), "[A-Z]+-[0-9]+x", =);

macro_rules! with_fragments {
    ($left:expr, $right:literal, $claim:tt) => {
        assert_regex_rel!($left & "[ab]", $right, $claim);
    };
}
with_fragments!("c" | "a", "a", =);

const _: () = {
    assert_regex_rel!("(a|b)*a(a|b){1000}", "(a*b*)*a(a|b){1000}", =);
    assert_regex_rel!("a", "b", disjoint)
};
