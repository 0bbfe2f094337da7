//! The edges of an automaton, as smooth curves through their bends.
//!
//! Each has a port of its own on a state's outline, so no two merge and no arrowhead hides another.

use super::geometry::separate;
use super::{Curve, Picture, Point, Rect};
use crate::show::view::Graph;

/// How far a loop rises above its state.
pub(super) const LOOP_HEIGHT: f64 = 26.0;

/// The least distance between two ports.
const PORT_GAP: f64 = 11.0;

/// How far from level a port may lie, in radians. Beyond that is the place of a loop.
const WIDEST_ANGLE: f64 = 0.9;

const ENTRY_LENGTH: f64 = 30.0;

/// The least width and height of a state that has `ports` on one side.
pub(super) fn least_size(ports: usize) -> f64 {
    ports.saturating_sub(1) as f64 * PORT_GAP / WIDEST_ANGLE
}

pub(super) fn entry(start: Rect) -> Curve {
    let tip = start.rim(Point::new(-1.0, 0.0));
    Curve::straight(tip - Point::new(ENTRY_LENGTH, 0.0), tip)
}

/// The curve of each edge, whose `bends` go from left to right. Loops rise `stretch` times as high.
pub(super) fn edges(
    graph: &Graph,
    nodes: &[Rect],
    bends: &[Vec<Point>],
    stretch: f64,
) -> Vec<Curve> {
    let is_rightward =
        |edge: usize| nodes[graph.edges[edge].from].centre.x < nodes[graph.edges[edge].to].centre.x;
    let ends = |edge: usize| {
        let (from, to) = (graph.edges[edge].from, graph.edges[edge].to);
        if is_rightward(edge) { [from, to] } else { [to, from] }
    };
    // The direction in which each edge leaves the state at its left end, and the one at its right.
    let mut ports = vec![[Point::default(); 2]; bends.len()];
    for (node, outline) in nodes.iter().enumerate() {
        for (end, outward) in [1.0, -1.0].into_iter().enumerate() {
            let own = (0..bends.len()).filter(|&edge| ends(edge)[end] == node);
            let angles = own.filter_map(|edge| {
                let away = *[bends[edge].first(), bends[edge].last()][end]? - outline.centre;
                Some((away.y.atan2(away.x.abs()), edge))
            });
            for (angle, edge) in fan_out(angles.collect(), *outline) {
                ports[edge][end] = Point::new(outward * angle.cos(), angle.sin());
            }
        }
    }
    let curve = |edge: usize| {
        let [left, right] = ends(edge).map(|node| nodes[node]);
        if bends[edge].is_empty() {
            return self_loop(left, stretch * LOOP_HEIGHT);
        }
        let [out, back] = ports[edge];
        let points =
            [&[on_outline(left, out)], &bends[edge][..], &[on_outline(right, back)]].concat();
        let mut curve = through(&points, [out, back]);
        if !is_rightward(edge) {
            curve.0.reverse();
        }
        curve
    };
    (0..bends.len()).map(curve).collect()
}

/// Where `port` lies on `node`, taken for a stretched circle, so that ports gather at its tips.
fn on_outline(node: Rect, port: Point) -> Point {
    node.centre + Point::new(port.x * node.size.x, port.y * node.size.y) * 0.5
}

/// The angles of the edges on one side of `node`, moved apart as far as their ports need.
fn fan_out(mut angles: Vec<(f64, usize)>, node: Rect) -> Vec<(f64, usize)> {
    angles.sort_by(|a, b| a.0.total_cmp(&b.0));
    let gap = 2.0 * PORT_GAP / node.size.x.min(node.size.y);
    let wanted: Vec<_> = angles.iter().map(|&(angle, _)| (angle, 1.0)).collect();
    for (at, angle) in separate(&wanted, &vec![gap; wanted.len()]).into_iter().enumerate() {
        let (before, after) = (at as f64 * gap, (wanted.len() - 1 - at) as f64 * gap);
        angles[at].0 = angle.max(before - WIDEST_ANGLE).min(WIDEST_ANGLE - after);
    }
    angles
}

/// A smooth curve from left to right through three or more `points`, whose ends lie on `ports`.
fn through(points: &[Point], ports: [Point; 2]) -> Curve {
    /// How much an end keeps to the direction of its port, so that it does not graze the state.
    const STIFFNESS: f64 = 0.5;
    let last = points.len() - 1;
    let chord = |from: usize, to: usize| points[to] - points[from];
    // The control point beside the `at`th, towards its neighbour `next`.
    let control = |at: usize, next: usize| {
        // A bend follows the parabola through it and its neighbours, and an end the nearest bend's.
        let middle = at.clamp(1, last - 1);
        let (before, after) = (chord(middle - 1, middle), chord(middle, middle + 1));
        let curvature = (after.y / after.x - before.y / before.x) / (before.x + after.x);
        let offset = before.x + 2.0 * chord(middle, at).x;
        let slope = before.y / before.x + curvature * offset;
        let handle = Point::new(1.0, slope) * (chord(at, next).x / 3.0);
        if at == middle {
            return points[at] + handle;
        }
        let direction = handle.unit() + ports[at / last] * STIFFNESS;
        points[at] + direction.unit() * handle.length()
    };
    let pieces = (1..=last).flat_map(|at| [control(at - 1, at), control(at, at - 1), points[at]]);
    Curve([points[0]].into_iter().chain(pieces).collect())
}

fn self_loop(node: Rect, height: f64) -> Curve {
    let [from, to] = [-6.0, 6.0].map(|x| node.rim(Point::new(x, -node.size.y / 2.0)));
    // A cubic rises three quarters of the way to its control points.
    let lift = |x| Point::new(x, -height / 0.75);
    Curve(vec![from, from + lift(-16.0), to + lift(16.0), to])
}

/// Whether every edge keeps clear of the states that it does not join.
pub(super) fn avoid_nodes(graph: &Graph, picture: &Picture) -> bool {
    const CLEARANCE: f64 = 5.0;
    graph.edges.iter().zip(&picture.edges).all(|(edge, curve)| {
        let (points, bounds) = (curve.points(CLEARANCE), Rect::around(curve.0.iter().copied()));
        let others = picture.nodes.iter().enumerate();
        let mut near = others
            .filter(|&(at, node)| at != edge.from && at != edge.to && node.gap(bounds) < CLEARANCE);
        near.all(|(_, node)| {
            points.iter().all(|&point| {
                let away = point - node.centre;
                away.length() > (node.rim(away) - node.centre).length() + CLEARANCE
            })
        })
    })
}
