//! A tree hangs downwards. Each subtree has a band of the page to itself, so nothing crosses.

use super::{Curve, Picture, Point, Rect, node_size};
use crate::show::view::Graph;

const SIBLING_GAP: f64 = 16.0;
const LEVEL_GAP: f64 = 36.0;

/// The nodes of `graph` are in postfix order, and a node's edges go from left to right.
pub(super) fn picture(graph: &Graph) -> Picture {
    let mut nodes: Vec<_> =
        graph.nodes.iter().map(|n| Rect { centre: Point::default(), size: node_size(n) }).collect();
    let mut children = vec![Vec::new(); nodes.len()];
    graph.edges.iter().for_each(|edge| children[edge.from].push(edge.to));

    // The width of each band, and where the node and the bands of its children stand in it.
    let (mut widths, mut offsets) = (vec![0.0; nodes.len()], vec![0.0; nodes.len()]);
    for (node, children) in children.iter().enumerate() {
        let (mut below, mut middle) = (0.0, 0.0);
        for &child in children {
            offsets[child] = below;
            middle += (below + nodes[child].centre.x) / children.len() as f64;
            below += widths[child];
        }
        let half = (nodes[node].size.x + SIBLING_GAP) / 2.0;
        let indent = (half - middle).max(0.0);
        children.iter().for_each(|&child| offsets[child] += indent);
        nodes[node].centre.x = middle + indent;
        widths[node] = indent + below.max(middle + half);
    }
    let level = nodes.iter().map(|node| node.size.y).fold(0.0, f64::max) + LEVEL_GAP;
    for (node, children) in children.iter().enumerate().rev() {
        nodes[node].centre.x += offsets[node];
        for &child in children {
            offsets[child] += offsets[node];
            nodes[child].centre.y = nodes[node].centre.y + level;
        }
    }
    let end = |node: Rect, side: f64| node.centre + Point::new(0.0, side * node.size.y / 2.0);
    let edges = graph.edges.iter();
    let edges = edges.map(|e| Curve::straight(end(nodes[e.from], 1.0), end(nodes[e.to], -1.0)));
    Picture { edges: edges.collect(), nodes, labels: Vec::new(), entry: None }
}
