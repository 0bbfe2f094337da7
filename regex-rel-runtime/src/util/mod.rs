//! What every layer needs, and that knows nothing of patterns or automata.

pub(crate) mod bits;
pub(crate) mod budget;
pub(crate) mod error;
pub(crate) mod frequency;
pub(crate) mod id;
pub(crate) mod intern;
pub(crate) mod options;
pub(crate) mod text;
