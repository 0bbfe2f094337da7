//! SVG, on a white ground so that it shows on a dark page too.

use crate::show::layout::{Curve, FONT_SIZE, LINE_HEIGHT, Picture, Point, Rect};
use crate::show::view::{Graph, Shape};

const MARGIN: f64 = 12.0;

/// How far inside an accepting state's outline its second one runs.
const RING: f64 = 4.0;

/// The mark at the tail of the arrow to the start.
const DOT: Point = Point::both(2.0);

pub fn svg(graph: &Graph, picture: &Picture) -> String {
    let (mut strokes, mut texts) = (Vec::new(), Vec::new());
    for (node, &place) in graph.nodes.iter().zip(&picture.nodes) {
        strokes.push(if node.shape == Shape::Box { rectangle(place) } else { ellipse(place) });
        if node.shape == Shape::AcceptingState {
            strokes.push(ellipse(Rect { size: place.size - Point::both(2.0 * RING), ..place }));
        }
        texts.extend(text(&node.lines, place.centre));
    }
    strokes
        .extend(picture.entry.iter().map(|entry| ellipse(Rect { centre: entry.0[0], size: DOT })));
    let curves = || picture.edges.iter().chain(&picture.entry);
    strokes.extend(curves().map(arrow));
    for (edge, place) in graph.edges.iter().zip(&picture.labels) {
        texts.extend(text(std::slice::from_ref(&edge.label), place.centre));
    }

    let corners = picture.nodes.iter().chain(&picture.labels).flat_map(|place| place.corners());
    let bounds = Rect::around(corners.chain(curves().flat_map(|curve| curve.points(MARGIN))));
    let Point { x, y } = bounds.corners()[0] - Point::both(MARGIN);
    let Point { x: width, y: height } = bounds.size + Point::both(2.0 * MARGIN);
    let (strokes, texts) = (strokes.join("\n"), texts.join("\n"));
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0}" height="{height:.0}" viewBox="{x:.0} {y:.0} {width:.0} {height:.0}">
<defs><marker id="head" markerWidth="8" markerHeight="6" refX="8" refY="3" orient="auto"><path d="M0 0L8 3L0 6z"/></marker></defs>
<rect x="{x:.0}" y="{y:.0}" width="{width:.0}" height="{height:.0}" fill="white"/>
<g fill="none" stroke="black" stroke-width="1.2">
{strokes}
</g>
<g font-family="monospace" font-size="{FONT_SIZE}" text-anchor="middle" stroke="white" stroke-width="3" paint-order="stroke" xml:space="preserve">
{texts}
</g>
</svg>
"#
    )
}

fn rectangle(place: Rect) -> String {
    let (Point { x, y }, Point { x: width, y: height }) = (place.corners()[0], place.size);
    format!(r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="4"/>"#)
}

fn ellipse(place: Rect) -> String {
    let (Point { x, y }, Point { x: rx, y: ry }) = (place.centre, place.size * 0.5);
    format!(r#"<ellipse cx="{x:.1}" cy="{y:.1}" rx="{rx:.1}" ry="{ry:.1}"/>"#)
}

fn arrow(curve: &Curve) -> String {
    let points: Vec<_> = curve.0.iter().map(|Point { x, y }| format!("{x:.1},{y:.1}")).collect();
    format!(r#"<path d="M{} C{}" marker-end="url(#head)"/>"#, points[0], points[1..].join(" "))
}

fn text(lines: &[String], centre: Point) -> impl Iterator<Item = String> {
    /// How far down a line its letters stand.
    const BASELINE: f64 = 0.78;
    lines.iter().enumerate().map(move |(row, line)| {
        let (x, rows) = (centre.x, row as f64 + BASELINE - lines.len() as f64 / 2.0);
        let y = centre.y + rows * LINE_HEIGHT;
        let escaped = line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        format!(r#"<text x="{x:.1}" y="{y:.1}">{escaped}</text>"#)
    })
}
