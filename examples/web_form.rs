//! A server's validator, proved to accept exactly what its twin in a web form does.
//!
//! Write `\d` for `[0-9]` in the Rust pattern, and the build stops with a code that only the server
//! would take: JavaScript's `\d` is ASCII, and Rust's is not.

use regex_rel::{assert_regex_rel, patterns, validated};

validated! {
    #[validated(message = "expected a code such as SALE-2026")]
    struct Coupon = "[A-Za-z]{3,8}-[0-9]{2,4}";
}

patterns! {
    // The literal as it stands in the page's script. `RegExp.prototype.test` searches.
    pattern IN_THE_FORM = javascript(r"/^[a-z]{3,8}-\d{2,4}$/i"), mode = search;
    // A back-office script, which calls `re.search`.
    pattern IN_THE_SCRIPT = python(r"(?ai)^[a-z]{3,8}-\d{2,4}$"), mode = search;
}

assert_regex_rel!(Coupon, IN_THE_FORM, =);

// The script looks the same, but takes more: Python's `$` lets a final line end through.
assert_regex_rel!(IN_THE_SCRIPT - Coupon, Coupon + "\n", =);

fn main() {
    for code in ["SALE-2026", "SALE-٢٠٢٦", "SALE-2026\n"] {
        match code.parse::<Coupon>() {
            Ok(coupon) => println!("accepted {coupon}"),
            Err(error) => println!("refused {code:?}: {error}"),
        }
    }
}
