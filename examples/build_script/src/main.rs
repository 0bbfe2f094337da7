//! Ships a routing table that `build.rs` has checked.

fn main() {
    print!("{}", include_str!("../routes.conf"));
}
