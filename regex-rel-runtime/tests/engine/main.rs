//! The engine through its public API, against `regex` and against brute force.

mod algebra;
mod corpus;
mod hard;
mod layers;
mod limits;
mod look_around;
mod matchers;
mod relations;
mod rules;
mod strings;
mod stubborn;
mod support;
mod syntax;
