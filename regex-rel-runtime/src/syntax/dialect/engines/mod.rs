//! What sets each engine apart, a file each: its [`Dialect`](super::Dialect), and its names for
//! properties.

pub(crate) mod go;
pub(crate) mod java;
pub(crate) mod javascript;
pub(crate) mod pcre;
pub(crate) mod python;
