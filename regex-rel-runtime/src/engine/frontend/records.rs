//! What can be proved about the groups of a regex.
