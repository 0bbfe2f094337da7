//! What a stage gives the renderers. All text in it is plain, and each renderer escapes it.

use serde_json::Value;

use super::labels::Labeller;
use super::stages::Allowance;
use crate::report::Report;

pub trait View {
    fn tables(&self, labeller: &Labeller, allowance: &mut Allowance) -> Result<Vec<Table>, Report>;
    fn graph(&self, labeller: &Labeller) -> Graph;
    fn json(&self, labeller: &Labeller) -> Value;
}

pub struct Table {
    /// The first is the heading.
    pub rows: Vec<Vec<String>>,
    pub footnote: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    State,
    AcceptingState,
    Box,
}

#[derive(Debug)]
pub struct Node {
    pub lines: Vec<String>,
    pub shape: Shape,
}

#[derive(Debug)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

#[derive(Debug)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// An automaton starts at its first node and runs from left to right. A tree hangs downwards.
    pub is_automaton: bool,
}

/// A set of states or positions, as `{1,2,3}`.
pub fn braces(members: &[usize]) -> String {
    format!("{{{}}}", members.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
}
