//! Reviews a change to a schema's patterns, which are only known at run time, and says which stored
//! values it would stop accepting.

use regex_rel_runtime::{Error, Language, Relation, Syntax};

/// A field, with its pattern before and after.
const CHANGES: [(&str, &str, &str); 3] = [
    ("zip", "[0-9]{5}|[0-9]{5}-[0-9]{4}", "[0-9]{5}(-[0-9]{4})?"),
    ("sku", "[A-Z]{3}-[0-9]{4}", "[A-Z]{3,4}-[0-9]{4,}"),
    ("user", "[a-z0-9_]{3,16}", "[a-z][a-z0-9_]{2,31}"),
];

fn main() -> Result<(), Error> {
    for (field, old, new) in CHANGES {
        let found =
            Language::parse(old, Syntax::Rust)?.compare(&Language::parse(new, Syntax::Rust)?)?;
        match (found.relation(), found.left_only()) {
            (_, Some(lost)) => println!("{field}: breaking, {lost:?} is no longer accepted"),
            (Relation::Equal, _) => println!("{field}: unchanged"),
            _ => println!("{field}: widened"),
        }
    }
    Ok(())
}
