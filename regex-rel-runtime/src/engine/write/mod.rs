//! From a language back to text: patterns and samples.
