//! The engine through its public API, against `regex` and against brute force.

mod algebra;
mod corpus;
mod hard;
mod limits;
mod matchers;
mod relations;
mod rules;
mod strings;
mod support;
mod syntax;
