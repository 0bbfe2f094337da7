use regex_rel::{Matcher, assert_regex_rel, matcher, patterns, validated};

const PLAIN: &str = "[a-z]+";
patterns!(pattern WORD = "[a-z]+";);

static MATCHER: Matcher = matcher!(PLAIN);
assert_regex_rel!(WORD, PLAIN, =);

validated! {
    struct Id = WORD;
    impl From<String> for Id;
}

fn main() {}
