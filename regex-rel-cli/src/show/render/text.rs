//! Aligned tables, DOT and Mermaid.

use unicode_width::UnicodeWidthStr;

use crate::report::Report;
use crate::show::view::{Edge, Graph, Shape, Table};

pub fn table(table: &Table) -> String {
    let widest = |column: usize| {
        table.rows.iter().map(|row| row[column].trim_end().width()).max().unwrap_or(0)
    };
    let widths: Vec<_> = (0..table.rows[0].len()).map(widest).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().map(|cell| cell.trim_end()).zip(&widths);
        let padded: String = cells
            .map(|(cell, width)| cell.to_owned() + &" ".repeat(width + 2 - cell.width()))
            .collect();
        format!("{}\n", padded.trim_end())
    };
    table.rows.iter().map(line).chain(table.footnote.map(|note| format!("\n{note}\n"))).collect()
}

pub fn dot(graph: &Graph) -> String {
    // Graphviz reads entities even in a quoted string.
    let escape =
        |text: &String| text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;");
    let mut lines = vec![r#"node [fontname="monospace"]; edge [fontname="monospace"];"#.to_owned()];
    let layout = if graph.is_automaton {
        "rankdir=LR; start [shape=point]; start -> n0;"
    } else {
        "ordering=out;"
    };
    lines.push(layout.to_owned());
    lines.extend(graph.nodes.iter().enumerate().map(|(at, node)| {
        let shape = match (node.shape, node.lines.len()) {
            (Shape::State, 1) => "circle",
            (Shape::State, _) => "ellipse",
            (Shape::AcceptingState, 1) => "doublecircle",
            (Shape::AcceptingState, _) => "ellipse, peripheries=2",
            (Shape::Box, _) => "box",
        };
        let label: Vec<_> = node.lines.iter().map(escape).collect();
        format!(r#"n{at} [shape={shape}, label="{}"];"#, label.join(r"\n"))
    }));
    let edge = |Edge { from, to, label }: &Edge| {
        format!(r#"n{from} -> n{to} [label="{}"];"#, escape(label))
    };
    lines.extend(graph.edges.iter().map(edge));
    format!("digraph {{\n    {}\n}}\n", lines.join("\n    "))
}

/// A warning if Mermaid, as it is set up by default, would refuse to draw `graph`.
pub fn mermaid_warning(graph: &Graph) -> Option<Report> {
    const MOST_EDGES: usize = 500;
    let edges = graph.edges.len() + usize::from(graph.is_automaton);
    (edges > MOST_EDGES).then(|| {
        Report::warning(format!("this has {edges} edges, and Mermaid draws at most {MOST_EDGES}"))
            .help("raise Mermaid's `maxEdges`, or use `--format dot`")
    })
}

pub fn mermaid(graph: &Graph) -> String {
    // Mermaid reads HTML and Markdown in labels, so nearly all punctuation becomes an entity.
    let escape = |text: &String| -> String {
        let is_safe = |c: char| !c.is_ascii_punctuation() || "{},".contains(c);
        text.chars()
            .map(|c| if is_safe(c) { c.to_string() } else { format!("#{};", u32::from(c)) })
            .collect()
    };
    let mut lines = Vec::from_iter(graph.nodes.iter().enumerate().map(|(at, node)| {
        let (open, close) = match node.shape {
            Shape::State => ("((", "))"),
            Shape::AcceptingState => ("(((", ")))"),
            Shape::Box => ("[", "]"),
        };
        let label: Vec<_> = node.lines.iter().map(escape).collect();
        format!(r#"n{at}{open}"{}"{close}"#, label.join("<br>"))
    }));
    if graph.is_automaton {
        lines.extend(
            [r#"start[" "] --> n0"#, "style start fill:none,stroke:none"].map(String::from),
        );
    }
    lines.extend(graph.edges.iter().map(|Edge { from, to, label }| match &**label {
        "" => format!("n{from} --> n{to}"),
        _ => format!(r#"n{from} -->|"{}"| n{to}"#, escape(label)),
    }));
    format!(
        "flowchart {}\n    {}\n",
        if graph.is_automaton { "LR" } else { "TB" },
        lines.join("\n    ")
    )
}
