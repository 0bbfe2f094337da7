//! Coordinates for the states, and for the bends of the edges.
//!
//! Between each two columns of states goes one of bends, where every edge has a row of its own.
//! That parts edges which join the same two states, and makes room for a label on each.

use super::curves::{LOOP_HEIGHT, least_size};
use super::geometry::separate;
use super::layers::Layers;
use super::{LINE_HEIGHT, Point, Rect, label_size, node_size};
use crate::show::view::Graph;

/// The least room between two things in a column, and between two columns.
const ROW_GAP: f64 = 16.0;
const COLUMN_GAP: f64 = 28.0;

/// Columns move apart until no edge between them is steeper than this.
const STEEPEST: f64 = 1.2;

/// How hard an edge between neighbouring states pulls to be straight, against a longer one.
const SHORT_EDGE_PULL: f64 = 6.0;
const SWEEPS: usize = 120;

#[derive(Clone, Default)]
struct Item {
    centre: Point,
    width: f64,
    /// The room that it takes above its centre, and below.
    above: f64,
    below: f64,
    /// The items that it is joined to, and how hard each pulls.
    links: Vec<(usize, f64)>,
}

pub(super) struct Columns {
    /// The first are the graph's nodes.
    items: Vec<Item>,
    sizes: Vec<Point>,
    /// The bends of each edge, from left to right.
    bends: Vec<Vec<usize>>,
}

impl Columns {
    pub(super) fn new(graph: &Graph, layers: &Layers) -> Columns {
        let sizes = sizes(graph, layers);
        let mut items = vec![Item::default(); layers.rank.len()];
        for (item, size) in items.iter_mut().zip(&sizes) {
            (item.width, item.above, item.below) = (size.x, size.y / 2.0, size.y / 2.0);
        }
        let mut between = vec![Vec::new(); layers.columns.len()];
        let mut bends = Vec::new();
        for (edge, route) in graph.edges.iter().zip(&layers.routes) {
            let (label, mut own) = (label_size(&edge.label), Vec::new());
            let pull = if route.len() == 2 { SHORT_EDGE_PULL } else { 1.0 };
            for pair in route.windows(2) {
                let (bend, links) = (items.len(), vec![(pair[0], pull), (pair[1], pull)]);
                items.push(Item { links, ..Item::default() });
                pair.iter().for_each(|&end| items[end].links.push((bend, pull)));
                // Halfway between the rows of its ends, it makes no new crossing.
                between[layers.rank[pair[0]]]
                    .push((layers.row[pair[0]] + layers.row[pair[1]], bend));
                own.extend([bend, pair[1]]);
            }
            own.pop();
            let (holder, height) = match own[..] {
                [] => (edge.from, LOOP_HEIGHT + LINE_HEIGHT),
                _ => (own[own.len() / 4 * 2], LINE_HEIGHT),
            };
            items[holder].width = items[holder].width.max(label.x);
            items[holder].above += height;
            bends.push(own);
        }
        let mut columns = Vec::new();
        for (states, mut between) in layers.columns.iter().zip(between) {
            between.sort_unstable();
            columns.extend([states.clone(), between.into_iter().map(|(_, bend)| bend).collect()]);
        }
        let mut placed = Columns { items, sizes, bends };
        placed.set_heights(&columns);
        placed.set_distances(&columns);
        placed
    }

    /// Lets the items of each column in turn settle where their links pull them.
    fn set_heights(&mut self, columns: &[Vec<usize>]) {
        for sweep in 0..SWEEPS {
            for step in 0..columns.len() {
                let column = &columns[if sweep % 2 == 0 { step } else { columns.len() - 1 - step }];
                let (mut wanted, mut gaps, mut below) = (Vec::new(), Vec::new(), 0.0);
                for item in column.iter().map(|&item| &self.items[item]) {
                    let (mut sum, mut weight) = (0.0, f64::EPSILON);
                    for &(other, pull) in &item.links {
                        (sum, weight) = (sum + pull * self.items[other].centre.y, weight + pull);
                    }
                    wanted.push((sum / weight, weight));
                    gaps.push(below + ROW_GAP + item.above);
                    below = item.below;
                }
                for (&item, y) in column.iter().zip(separate(&wanted, &gaps)) {
                    self.items[item].centre.y = y;
                }
            }
        }
    }

    fn set_distances(&mut self, columns: &[Vec<usize>]) {
        let (mut x, mut last_width) = (0.0, 0.0);
        for (at, column) in columns.iter().enumerate() {
            let items = || column.iter().map(|&item| &self.items[item]);
            let width = items().map(|item| item.width).fold(0.0, f64::max);
            let rises = items().flat_map(|item| {
                let before =
                    item.links.iter().filter(|link| at > 0 && columns[at - 1].contains(&link.0));
                before.map(|&(other, _)| (self.items[other].centre.y - item.centre.y).abs())
            });
            x +=
                (rises.fold(0.0, f64::max) / STEEPEST).max((last_width + width) / 2.0 + COLUMN_GAP);
            column.iter().for_each(|&item| self.items[item].centre.x = x);
            last_width = width;
        }
    }

    /// The nodes, and the bends of each edge from left to right, `factor` times as wide apart.
    /// Heights grow less, since it is steep edges that crowd a label.
    pub(super) fn spread(&self, factor: f64) -> (Vec<Rect>, Vec<Vec<Point>>) {
        let centre = |item: usize| {
            let Point { x, y } = self.items[item].centre;
            Point::new(x * factor, y * factor.sqrt())
        };
        let nodes =
            self.sizes.iter().enumerate().map(|(at, &size)| Rect { centre: centre(at), size });
        let bends = self.bends.iter().map(|bends| bends.iter().copied().map(centre).collect());
        (nodes.collect(), bends.collect())
    }
}

/// The size of each node, grown where its edges would not fit along one side.
fn sizes(graph: &Graph, layers: &Layers) -> Vec<Point> {
    let mut ports = vec![[0; 2]; graph.nodes.len()];
    for route in &layers.routes {
        if let [left, .., right] = route[..] {
            ports[left][1] += 1;
            ports[right][0] += 1;
        }
    }
    let grown = |(node, [left, right]): (_, [usize; 2])| {
        let (size, least) = (node_size(node), least_size(left.max(right)));
        Point::new(size.x.max(least), size.y.max(least))
    };
    graph.nodes.iter().zip(ports).map(grown).collect()
}
