//! The place of each label: beside its edge, as near the middle as leaves no doubt whose it is.

use super::{Picture, Point, Rect, label_size};
use crate::show::view::Graph;

/// The distance from a label to its own edge, and the least to any other edge.
const OWN_GAP: f64 = 2.0;
const CLEARANCE: f64 = 12.0;

/// How much further than its own edge any other must be from a label's middle.
const CONTRAST: f64 = 1.6;

/// The least distance from a label to a state. Another label must keep the clearance.
const MARGIN: f64 = 4.0;

/// Curves are measured at points this far apart, and a label is tried at every few of them.
const STEP: f64 = 2.0;
const STRIDE: usize = 3;

/// The points of all edges, from left to right, each with the number of its edge.
struct Ink(Vec<(Point, usize)>);

impl Ink {
    /// The edges that come nearer to `place` than `reach`, once for each point that does.
    fn near(&self, place: Rect, reach: f64) -> impl Iterator<Item = usize> {
        let [low, high] = place.corners();
        let first = self.0.partition_point(|(point, _)| point.x < low.x - reach);
        let strip = self.0[first..].iter().take_while(move |(point, _)| point.x <= high.x + reach);
        strip.filter(move |(point, _)| place.gap(Rect::at(*point)) < reach).map(|&(_, edge)| edge)
    }
}

/// Gives `picture` its labels, and says whether each has found a clear place.
pub(super) fn place(graph: &Graph, picture: &mut Picture) -> bool {
    let curves = picture.edges.iter().chain(&picture.entry);
    let curves: Vec<_> = curves.map(|curve| curve.points(STEP)).collect();
    let points = curves.iter().enumerate().flat_map(|(at, all)| all.iter().map(move |&p| (p, at)));
    let mut ink = Ink(points.collect());
    ink.0.sort_by(|a, b| a.0.x.total_cmp(&b.0.x));

    let mut is_clear = true;
    for (own, edge) in graph.edges.iter().enumerate() {
        let places = || places(&curves[own], label_size(&edge.label));
        let clear = places().find(|&label| {
            let to_own = curves[own].iter().map(|&point| (point - label.centre).length());
            let is_alone = |place, reach| ink.near(place, reach).all(|edge| edge == own);
            is_alone(label, CLEARANCE)
                && ink.near(label, OWN_GAP / 2.0).next().is_none()
                && ink.near(label, 2.0 * OWN_GAP).next().is_some()
                && picture.nodes.iter().all(|&node| label.gap(node) >= MARGIN)
                && picture.labels.iter().all(|&other| label.gap(other) >= CLEARANCE)
                && is_alone(Rect::at(label.centre), CONTRAST * to_own.fold(f64::MAX, f64::min))
        });
        is_clear &= clear.is_some();
        picture.labels.extend(clear.or_else(|| places().next()));
    }
    is_clear
}

/// The places for a label of `size` on both sides of a curve, from its middle outwards.
fn places(curve: &[Point], size: Point) -> impl Iterator<Item = Rect> {
    let middle = curve.len() / 2;
    let spots = (0..middle - 1).step_by(STRIDE).flat_map(move |by| [middle - by, middle + by]);
    spots.flat_map(move |at| {
        let along = (curve[at + 1] - curve[at - 1]).unit();
        let up = Point::new(along.y, -along.x) * along.x.signum();
        // The outside of a bend comes first, as it faces away from an edge that runs back.
        let sag = curve[at] - (curve[0] + curve[curve.len() - 1]) * 0.5;
        let sides = if sag.x * up.x + sag.y * up.y < -3.0 { [-1.0, 1.0] } else { [1.0, -1.0] };
        sides.map(|side| {
            // Beside a slope, the label's corner is what comes near. On a level, its middle does.
            let normal = up * side;
            let corner =
                Point::new((4.0 * normal.x).clamp(-1.0, 1.0) * size.x, normal.y.signum() * size.y);
            let slack = normal.x.abs() * size.x - normal.x * corner.x;
            Rect { centre: curve[at] + corner * 0.5 + normal * (OWN_GAP + slack / 2.0), size }
        })
    })
}
