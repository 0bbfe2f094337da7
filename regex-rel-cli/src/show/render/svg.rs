//! SVG. The `layout` crate places everything; the strokes are written here, because its own writer
//! leaves the background transparent and misjudges the picture's size.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use layout::core::base::Orientation;
use layout::core::format::{ClipHandle, RenderBackend};
use layout::core::geometry::Point;
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;
use unicode_width::UnicodeWidthStr;

use crate::report::Report;
use crate::show::view::{Edge, Graph, Node, Shape};

/// The most nodes, edges and bends that are laid out under the default limits. The time grows faster
/// than their square.
const MOST_PARTS: usize = 600;

const FONT_SIZE: f64 = 14.0;
const COLUMN: f64 = 0.61 * FONT_SIZE;
const LINE: f64 = 1.25 * FONT_SIZE;
const MARGIN: f64 = 12.0;

pub fn svg(graph: &Graph, factor: u32) -> Result<String, Report> {
    let most = MOST_PARTS.saturating_mul(factor as usize);
    let admit = |parts: usize| {
        let message = format!(
            "the picture is over the drawing limit of {most} nodes, edges and bends; \
             `--format dot` has none"
        );
        if parts > most { Err(Report::limit(message, factor)) } else { Ok(()) }
    };
    admit(graph.nodes.len() + graph.edges.len())?;
    let edges = acyclic(graph);
    admit(graph.nodes.len() + ranks_crossed(graph.nodes.len(), &edges))?;

    let direction =
        if graph.is_automaton { Orientation::LeftToRight } else { Orientation::TopToBottom };
    let mut visual = VisualGraph::new(direction);
    let mut add = |shape, size| {
        visual.add_node(Element::create(shape, StyleAttr::simple(), direction.flip(), size))
    };
    let handles: Vec<_> =
        graph.nodes.iter().map(outline).map(|(shape, size)| add(shape, size)).collect();
    if graph.is_automaton {
        let entry = add(ShapeKind::Circle(String::new()), Point::splat(4.0));
        visual.add_edge(Arrow::simple(""), entry, handles[0]);
    }
    visual.dag.set_validate(false);
    for (from, to, arrow) in edges {
        visual.add_edge(arrow, handles[from], handles[to]);
    }
    let mut canvas = Canvas::default();
    // Untangling would swap a tree's operands.
    let keep_order = !graph.is_automaton;
    visual.do_it(false, keep_order, false, &mut canvas);
    Ok(canvas.finish())
}

/// The edges, with each that would close a cycle turned round, and none before an edge into it.
///
/// The layout crate looks for cycles by trying every path, which takes exponential time on a chain
/// of `x?`. In this order it has no path to try.
fn acyclic(graph: &Graph) -> Vec<(usize, usize, Arrow)> {
    let mut below: Vec<_> = (0..graph.nodes.len()).map(|node| BTreeSet::from([node])).collect();
    let mut edges = Vec::new();
    for &Edge { from, to, ref label } in &graph.edges {
        let arrow = Arrow::simple(label);
        if from != to && below[to].contains(&from) {
            edges.push((to, from, arrow.reverse()));
        } else {
            let gained = below[to].clone();
            below.iter_mut().filter(|set| set.contains(&from)).for_each(|set| set.extend(&gained));
            edges.push((from, to, arrow));
        }
    }
    edges.sort_by_key(|&(from, ..)| Reverse(below[from].len()));
    edges
}

/// How many ranks all the edges span, if each node is as far left as its edges allow.
fn ranks_crossed(nodes: usize, edges: &[(usize, usize, Arrow)]) -> usize {
    let mut ranks = vec![0; nodes];
    for &(from, to, _) in edges.iter().filter(|(from, to, _)| from != to) {
        ranks[to] = ranks[to].max(ranks[from] + 1);
    }
    edges.iter().map(|&(from, to, _)| (ranks[to] - ranks[from]).max(1)).sum()
}

fn text_size(text: &str) -> Point {
    let columns = text.lines().map(UnicodeWidthStr::width).max().unwrap_or(0);
    Point::new(columns as f64 * COLUMN, text.lines().count() as f64 * LINE)
}

fn outline(node: &Node) -> (ShapeKind, Point) {
    let text = node.lines.join("\n");
    let size = text_size(&text);
    let round = if node.lines.len() == 1 {
        Point::splat(size.x.max(size.y) + 18.0)
    } else {
        size.scale(1.3).add(Point::splat(16.0))
    };
    match node.shape {
        Shape::State => (ShapeKind::Circle(text), round),
        Shape::AcceptingState => (ShapeKind::DoubleCircle(text), round),
        Shape::Box => (ShapeKind::Box(text), size.add(Point::splat(12.0))),
    }
}

#[derive(Default)]
struct Canvas {
    strokes: Vec<String>,
    /// Drawn last, so that no line crosses them out.
    texts: Vec<String>,
    /// The corners of all that has been drawn.
    bounds: Option<(Point, Point)>,
}

impl Canvas {
    fn cover(&mut self, centre: Point, size: Point) {
        let (from, to) = (centre.sub(size.scale(0.5)), centre.add(size.scale(0.5)));
        let (low, high) = self.bounds.unwrap_or((from, to));
        let low = Point::new(low.x.min(from.x), low.y.min(from.y));
        self.bounds = Some((low, Point::new(high.x.max(to.x), high.y.max(to.y))));
    }

    fn finish(self) -> String {
        let (low, high) = self.bounds.unwrap_or((Point::zero(), Point::zero()));
        let Point { x, y } = low.sub(Point::splat(MARGIN));
        let Point { x: width, y: height } = high.sub(low).add(Point::splat(2.0 * MARGIN));
        let (strokes, texts) = (self.strokes.join("\n"), self.texts.join("\n"));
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
}

impl RenderBackend for Canvas {
    fn draw_rect(
        &mut self,
        corner: Point,
        size: Point,
        _: &StyleAttr,
        _: Option<String>,
        _: Option<ClipHandle>,
    ) {
        self.cover(corner.add(size.scale(0.5)), size);
        let (Point { x, y }, Point { x: width, y: height }) = (corner, size);
        self.strokes.push(format!(
            r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="4"/>"#
        ));
    }

    fn draw_circle(&mut self, centre: Point, size: Point, _: &StyleAttr, _: Option<String>) {
        self.cover(centre, size);
        let (Point { x, y }, Point { x: rx, y: ry }) = (centre, size.scale(0.5));
        self.strokes
            .push(format!(r#"<ellipse cx="{x:.1}" cy="{y:.1}" rx="{rx:.1}" ry="{ry:.1}"/>"#));
    }

    fn draw_text(&mut self, centre: Point, text: &str, _: &StyleAttr) {
        let size = text_size(text);
        self.cover(centre, size);
        for (row, line) in text.lines().enumerate() {
            let (x, y) = (centre.x, centre.y - size.y / 2.0 + (row as f64 + 0.78) * LINE);
            let escaped = line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            self.texts.push(format!(r#"<text x="{x:.1}" y="{y:.1}">{escaped}</text>"#));
        }
    }

    /// `path` has the start and its control point, then each control point and what it leads to.
    fn draw_arrow(
        &mut self,
        path: &[(Point, Point)],
        _: bool,
        (points_back, _): (bool, bool),
        _: &StyleAttr,
        _: Option<String>,
        _: &str,
    ) {
        let mut points = vec![path[0].0, path[0].1];
        for &(control, anchor) in &path[1..] {
            points.extend([control, anchor, anchor.scale(2.0).sub(control)]);
        }
        points.pop();
        if let [start, _, _, apex, _, _, end] = points[..]
            && start.distance_to(end) < 1.0
        {
            // A loop comes as a spike, whose two sides would hide each other.
            let side = Point::new(1.0, 0.0);
            let (top, gap) = (start.add(apex.sub(start).scale(1.35)), side.scale(7.0));
            points = vec![
                start.sub(gap),
                top.sub(side.scale(30.0)),
                top.add(side.scale(30.0)),
                end.add(gap),
            ];
        }
        if points_back {
            points.reverse();
        }
        points.iter().step_by(3).for_each(|&anchor| self.cover(anchor, Point::splat(MARGIN)));
        let points: Vec<_> = points.iter().map(|Point { x, y }| format!("{x:.1},{y:.1}")).collect();
        self.strokes.push(format!(
            r#"<path d="M{} C{}" marker-end="url(#head)"/>"#,
            points[0],
            points[1..].join(" ")
        ));
    }

    // Only record shapes and the layout's debugging aids need these.
    fn draw_line(&mut self, _: Point, _: Point, _: &StyleAttr, _: Option<String>) {}

    fn create_clip(&mut self, _: Point, _: Point, _: usize) -> ClipHandle {
        0
    }
}
