use regex_rel::{Matcher, Regex, matcher, patterns, records, regex};

const PLAIN: &str = "[a-z]+";

patterns! {
    pattern WORD = "[a-z]+";
    regex TAG = "<[a-z]+>";
    text OPEN = "(";

    const TYPED: &str = "a";
    text JOINED = "a" + "b";
    text WRAPPED = literal("a");
    text SEARCHING = "a", mode = search;
    text LOOP = concat!("a", LOOP);

    text K = concat!(L, L, L, L, L, L, L, L, L, L, L, L, L, L, L, L, L);
    text L = concat!(M, M, M, M, M, M, M, M, M, M, M, M, M, M, M, M);
    text M = concat!(N, N, N, N, N, N, N, N, N, N, N, N, N, N, N, N);
    text N = concat!(O, O, O, O, O, O, O, O, O, O, O, O, O, O, O, O);
    text O = concat!(P, P, P, P, P, P, P, P, P, P, P, P, P, P, P, P);
    text P = "0123456789abcdef";
}

// Each way to make a regex of pieces leads to `text`.
static CONSTANT: Regex = regex!(concat!("(", PLAIN, ")"));
static SET: Regex = regex!(concat!("(", WORD, ")"));
static FINISHED: Regex = regex!(TAG);
static OPERATOR: Regex = regex!("(" + WORD + ")");
static FORMATTED: Regex = regex!(format!("({PLAIN})"));
static BORROWED: Regex = regex!(&format!("({PLAIN})"));

static FLAGS: Regex = regex!("^none$"i);
static BYTES: Regex = regex!("^none$"B);
static INVALID: Regex = regex!(r"(?-u)\xFF");
static UNCLOSED: Matcher = matcher!(OPEN);

records! {
    #[record("(?<open>a)")]
    struct Typed { open: OPEN }
}

fn main() {
    // A text that has an error draws no other.
    regex!(JOINED).is_match(JOINED);
    matcher!(JOINED, mode = search).is_match("");

    const OPEN: &str = "[";
    regex!(concat!(OPEN, ")"));
}
