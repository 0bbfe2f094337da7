use regex_rel::{assert_regex_rel, patterns};

patterns! {
    const A = "a" + B;
    const B = "b" | C;
    const C = A;
    const USES_THE_CYCLE = A + B;

    const BROKEN = "(";
    pattern TWICE = "a";
    pattern TWICE = "b";
    const TYPED: Matcher = "a";
    static KIND = "a";
    #[cfg_attr(test, cfg(unix))]
    const HIDDEN = "a";
}

// A name with an error of its own draws no second one.
assert_regex_rel!(BROKEN, USES_THE_CYCLE, =);
const _: () = assert!(BROKEN.is_match("("));

fn main() {}
