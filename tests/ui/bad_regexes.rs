use regex_rel::{Regex, assert_regex_rel, patterns, regex};

patterns! {
    pattern WORD = "[a-z]+";
    regex BROKEN = "[a-z";
    regex JOINED = "a" | "b";
    regex TAG = "<[a-z]+>";
    regex BEHIND = "(?<=a)b";
}

static NAMED: Regex = regex!(WORD);
static FLAG: Regex = regex!("a", i);
static AHEAD: Regex = regex!("a(?=b)");
static SYNTAX: Regex = regex!("a", syntax = python);
static MODE: Regex = regex!("a", mode = whole);
static HUGE: Regex = regex!("((a{1000}){1000}){1000}");

// A regex searches, so its name holds more than the tags.
assert_regex_rel!(TAG, "<[a-z]+>", =);

fn main() {
    BROKEN.is_match("a");
    const TAG: Regex = regex!("<.+>");
    assert_regex_rel!(TAG, "<a>", >);
}
