//! An identifier format that has grown, with proof that every old identifier is still valid.
//!
//! Change `{6,12}` to `{8,12}`, and the build stops with an old identifier that would be refused.

use regex_rel::{MismatchError, assert_regex_rel, validated};

validated! {
    /// An order number as the first release issued them.
    struct OrderIdV1 = "ORD-[0-9]{6}";
    /// Today's, which may be longer and may name a region.
    struct OrderId = "ORD-([A-Z]{2}-)?[0-9]{6,12}";
    struct RefundId = "(REF|ORD-REF)-[0-9]{6,12}";

    impl From<OrderIdV1> for OrderId;
}

// One search box takes both, so no text may be an order and a refund at once.
assert_regex_rel!(OrderId, RefundId, disjoint);

fn main() -> Result<(), MismatchError> {
    let stored: OrderIdV1 = "ORD-004217".parse()?;
    println!("migrated {}", OrderId::from(stored));
    if let Err(error) = "ORD-eu-004217".parse::<OrderId>() {
        println!("{error}");
    }
    Ok(())
}
