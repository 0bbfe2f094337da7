//! Recognises the DFAs that have a shortcut. The files of `run::matcher::shortcuts` with the same
//! names say what each does, and give its encoding.

pub(super) mod counted;
pub(super) mod pairs;
pub(super) mod positions;
pub(super) mod separators;
pub(super) mod words;
