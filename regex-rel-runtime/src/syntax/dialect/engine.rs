//! The engines that have a dialect.

/// A choice that is code, and so fits no field of its table, is a `match` on this with no
/// wildcard. The compiler thus lists those for a new engine too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Engine {
    JavaScript,
    Python,
    Pcre,
    Java,
    Go,
}
