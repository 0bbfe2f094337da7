//! Prints the public items of each rustdoc JSON file that is named, a line each.

fn main() -> Result<(), public_api::Error> {
    for path in std::env::args().skip(1) {
        print!(
            "{}",
            public_api::Builder::from_rustdoc_json(path).omit_blanket_impls(true).build()?
        );
    }
    Ok(())
}
