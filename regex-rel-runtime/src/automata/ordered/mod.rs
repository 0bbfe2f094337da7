//! A pattern as ordered choices, from which follow its preferred match and that match's groups.
//!
//! This is Thompson's construction ("Regular expression search algorithm", 1968), with a preferred
//! side to every choice and a tag at each end of a group. For `(a|ab)c*`:
//!
//! ```text
//! Tag 0 -> Step a -> Split -first--------------> Tag 1 -> Split -first-> Step c -> (that Split)
//!                          `-second-> Step b ----^              `-second-> Accept
//! ```
//!
//! The match is the first path to `Accept` in that order. `regex!` compiles the graph to tables,
//! and [`divergence`](super::divergence) compares two of them.

mod factor;
mod graph;
mod loops;
mod node;
mod sets;
mod shape;

pub(crate) use self::graph::{Graph, Part};
pub(crate) use self::node::{Backtracking, Kind, Node, NodeId, Nodes};
pub(crate) use self::sets::{SetId, Sets};
