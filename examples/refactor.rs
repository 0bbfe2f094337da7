//! Tidies a regex that has grown over the years, with proof that it still accepts the same strings.
//!
//! Change `6553[0-5]` to `6553[0-4]` below, and the build stops with the port that was lost.

use regex_rel::{assert_regex_rel, patterns};

patterns! {
    /// What the last release checked a TCP port with.
    pattern SHIPPED = concat!(
        "^([1-9]|[1-9][0-9]|[1-9][0-9][0-9]|[1-9][0-9][0-9][0-9]|[1-5][0-9][0-9][0-9][0-9]",
        "|6[0-4][0-9][0-9][0-9]|65[0-4][0-9][0-9]|655[0-2][0-9]|65530|6553[1-5])$",
    );
    const PORT = "[1-9][0-9]{0,3}|[1-5][0-9]{4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5]";
}

assert_regex_rel!(PORT, SHIPPED, =);

fn main() {
    for port in ["443", "65535", "65536", "080"] {
        println!("{port:>5}: {}", if PORT.is_match(port) { "a port" } else { "no port" });
    }
}
