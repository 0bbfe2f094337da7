use regex_rel::{assert_regex_rel, patterns};

patterns! {
    regex OLD = r"(?:Chrome|CriOS)/([.0-9]+)";
    regex NEW = r"(Chrome|CriOS)/([.0-9]+)";
    pattern WHOLE = "[a-z]+";
}

assert_regex_rel!("[0-9]+", "[0-9]", same_matches);
assert_regex_rel!(OLD, NEW, same_captures);
assert_regex_rel!(r"v(?<minor>[0-9]+)?", "v([0-9]*)", same_captures);
assert_regex_rel!(r"(\d)", javascript(r"/(\d)/"), same_captures);
assert_regex_rel!("/a+/g", "/aa*/", same_matches);

assert_regex_rel!("a" | "b", WHOLE, same_matches);
assert_regex_rel!("a", "a", same_matches, mode = whole);
assert_regex_rel!(textbook("a"), pcre(r"a\Kb"), same_matches);
assert_regex_rel!("(a)b|a", java("(?=(a))ab|a"), same_captures);

fn main() {}
