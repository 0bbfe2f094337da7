//! The corpus's search workloads, each built by `regex!` and by the `regex` crate.

mod loaded;
mod searcher;

pub use self::loaded::{loaded, roomy};
pub use self::searcher::{Searcher, Task};

/// What `regex!` built for `pattern`, if the corpus had it when this package compiled.
#[allow(clippy::match_single_binding, reason = "there may be no corpus")]
pub fn ours(pattern: &str) -> Option<Box<dyn Searcher>> {
    include!(concat!(env!("OUT_DIR"), "/ours.rs"))
}

/// What the `regex` crate builds for `pattern`, with its default settings.
pub fn theirs(pattern: &str) -> Result<Box<dyn Searcher>, regex::Error> {
    Ok(Box::new(regex::Regex::new(pattern)?))
}
