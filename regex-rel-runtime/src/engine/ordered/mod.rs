//! A pattern as ordered choices: where its leftmost-first match is, and its groups.
