//! Places a graph on a page, for the one format that has no other program to do it.
//!
//! An automaton is drawn in layers, after Sugiyama, Tagawa and Toda, "Methods for visual
//! understanding of hierarchical system structures" (1981): `layers` picks the columns and their
//! order, `columns` the coordinates, `curves` the edges, and `labels` the place of each label. The
//! picture is spread out until every label is plainly nearer to its own edge than to anything else.

mod columns;
mod curves;
mod geometry;
mod labels;
mod layers;
#[cfg(test)]
mod tests;
mod tree;

use unicode_width::UnicodeWidthStr;

use self::columns::Columns;
pub use self::geometry::{Curve, Point, Rect};
use self::layers::Layers;
use super::view::{Graph, Node, Shape};
use crate::report::Report;

pub const FONT_SIZE: f64 = 14.0;
pub const LINE_HEIGHT: f64 = 1.25 * FONT_SIZE;
const CHARACTER_WIDTH: f64 = 0.61 * FONT_SIZE;

/// The most nodes and edges that are drawn under the default limits, and the most bends in those.
const MOST_PARTS: usize = 600;
const MOST_BENDS: usize = 5 * MOST_PARTS;

/// How far a picture may be spread, in turn, for the sake of its labels.
const SPREADS: [f64; 8] = [1.0, 1.2, 1.5, 2.0, 3.0, 4.5, 7.0, 12.0];

/// Where everything stands, in the order of the graph's nodes and edges.
pub struct Picture {
    pub nodes: Vec<Rect>,
    /// Each from its tail to its head.
    pub edges: Vec<Curve>,
    /// One for each edge of an automaton, and none in a tree.
    pub labels: Vec<Rect>,
    /// The arrow that marks the start of an automaton.
    pub entry: Option<Curve>,
}

pub fn picture(graph: &Graph, factor: u32) -> Result<Picture, Report> {
    let admit = |amount: usize, default: usize, unit: &str| {
        let most = default.saturating_mul(factor as usize);
        let message = format!(
            "the picture is over the drawing limit of {most} {unit}; `--format dot` has none"
        );
        if amount > most { Err(Report::limit(message, factor)) } else { Ok(()) }
    };
    admit(graph.nodes.len() + graph.edges.len(), MOST_PARTS, "nodes and edges")?;
    if !graph.is_automaton {
        return Ok(tree::picture(graph));
    }
    let layers = Layers::new(graph);
    admit(layers.bends(), MOST_BENDS, "bends")?;
    Ok(automaton(graph, &layers.improved(graph)))
}

fn automaton(graph: &Graph, layers: &Layers) -> Picture {
    let columns = Columns::new(graph, layers);
    let mut attempts = SPREADS.into_iter().map(|spread| {
        let (nodes, bends) = columns.spread(spread);
        let edges = curves::edges(graph, &nodes, &bends, spread.sqrt());
        let entry = Some(curves::entry(nodes[0]));
        let mut picture = Picture { nodes, edges, labels: Vec::new(), entry };
        let is_clear = labels::place(graph, &mut picture) && curves::avoid_nodes(graph, &picture);
        (picture, is_clear)
    });
    let tightest = attempts.next().expect("there is a spread");
    if tightest.1 { tightest } else { attempts.find(|attempt| attempt.1).unwrap_or(tightest) }.0
}

fn text_size(lines: &[String]) -> Point {
    let columns = lines.iter().map(|line| line.width()).max().unwrap_or(0);
    Point::new(columns as f64 * CHARACTER_WIDTH, lines.len() as f64 * LINE_HEIGHT)
}

fn label_size(label: &str) -> Point {
    Point::new(label.width() as f64 * CHARACTER_WIDTH, FONT_SIZE)
}

/// The room that a node's text and outline take.
fn node_size(node: &Node) -> Point {
    let text = text_size(&node.lines);
    match (node.shape, node.lines.len()) {
        (Shape::Box, _) => text + Point::both(12.0),
        (_, 1) => Point::both(text.x.max(text.y) + 22.0),
        _ => text * 1.3 + Point::both(20.0),
    }
}
