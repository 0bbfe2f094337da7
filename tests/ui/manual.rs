//! The mistakes whose errors the README and the manual show.

use regex_rel::{assert_regex_rel, patterns, records, rules};

assert_regex_rel!(r"v([0-9]+)?", r"v([0-9]*)", same_captures);
assert_regex_rel!(">=|<=|>|<", "[<>]|[<>]=", same_matches);

patterns! {
    regex OLD = r"(?:Chrome|Chromium|CriOS)/([0-9]+)\.([0-9]+)";
    regex SHORTER = r"(?:Chrom(e|ium)|CriOS)/([0-9]+)\.([0-9]+)";
    regex COPIED = r"(?:Chrom(?:e|ium)|CriOS)/(\d+)\.(\d+)";
}
assert_regex_rel!(OLD, SHORTER, same_captures);
assert_regex_rel!(COPIED, javascript(r"/(?:Chrom(?:e|ium)|CriOS)\/(\d+)\.(\d+)/"), same_captures);

records! {
    #[record(r"(?:Chrom(?:e|ium)|CriOS)/(?<major>[0-9]+)\.")]
    struct Browser { major: u16 }

    #[record(r":(?<port>\d+)")]
    struct Address { port: u16 }
}

rules! {
    #[rules(lexer)]
    enum Token { Port(u16) = "[0-9]+" }
}

fn main() {}
