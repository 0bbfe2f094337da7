//! nullable, firstpos, lastpos and followpos of the pattern followed by the end marker `#`.
//!
//! An assertion is a position like any other, one that reads no character.

use serde_json::{Value, json};

use super::Allowance;
use super::symbol::{Symbol, Symbols};
use super::tree::{Kind, Tree};
use crate::report::Report;
use crate::show::labels::Labeller;
use crate::show::view::{Edge, Graph, Node, Shape, Table, View, braces};

/// The functions of one node. Positions count from one.
#[derive(Clone, Default)]
pub(super) struct Functions {
    nullable: bool,
    pub(super) first: Vec<usize>,
    last: Vec<usize>,
    /// The node's own position, if it has one.
    position: Option<usize>,
}

pub struct Positions {
    tree: Tree,
    pub(super) functions: Vec<Functions>,
    /// The symbol and the followpos of each position. The last is the end marker's.
    pub(super) positions: Vec<(Symbol, Vec<usize>)>,
}

impl Positions {
    pub fn new(mut tree: Tree, allowance: &mut Allowance) -> Result<Positions, Report> {
        let marker = tree.nodes.len();
        tree.push(Kind::Leaf(Symbol::Empty));
        tree.push(Kind::Concat);
        let (mut functions, mut positions) =
            (Vec::<Functions>::new(), Vec::<(Symbol, Vec<usize>)>::new());
        let none = Functions::default();
        for (at, node) in tree.nodes.iter().enumerate() {
            let (a, b) =
                tree.operands(at).map_or((&none, &none), |(a, b)| (&functions[a], &functions[b]));
            let mut follow = |from: &[usize], to: &[usize]| {
                allowance.spend(from.len() * to.len())?;
                from.iter().for_each(|&position| positions[position - 1].1.extend(to));
                Ok::<(), Report>(())
            };
            let join = |left: &[usize], right: &[usize]| [left, right].concat();
            let (nullable, first, last) = match &node.kind {
                Kind::Leaf(Symbol::Empty) if at != marker => (true, Vec::new(), Vec::new()),
                Kind::Leaf(symbol) => {
                    positions.push((symbol.clone(), Vec::new()));
                    (false, vec![positions.len()], vec![positions.len()])
                }
                Kind::Union => {
                    (a.nullable || b.nullable, join(&a.first, &b.first), join(&a.last, &b.last))
                }
                Kind::Concat => {
                    follow(&a.last, &b.first)?;
                    let first = join(&a.first, if a.nullable { &b.first } else { &[] });
                    (
                        a.nullable && b.nullable,
                        first,
                        join(if b.nullable { &a.last } else { &[] }, &b.last),
                    )
                }
                Kind::Repeat { optional, looping } => {
                    follow(&a.last, if *looping { &a.first } else { &[] })?;
                    (a.nullable || *optional, a.first.clone(), a.last.clone())
                }
            };
            allowance.spend(2 * (first.len() + last.len()))?;
            let position = first.first().copied().filter(|_| matches!(node.kind, Kind::Leaf(_)));
            functions.push(Functions { nullable, first, last, position });
        }
        for (_, follow) in &mut positions {
            follow.sort_unstable();
            follow.dedup();
        }
        Ok(Positions { tree, functions, positions })
    }

    fn label(&self, position: usize, labeller: &Labeller) -> String {
        if position == self.positions.len() {
            "#".to_owned()
        } else {
            self.positions[position - 1].0.label(labeller)
        }
    }

    /// A leaf's symbol, or an inner node's operator.
    fn operator(&self, at: usize, labeller: &Labeller) -> String {
        let operator = match (&self.tree.nodes[at].kind, self.functions[at].position) {
            (_, Some(position)) => return self.label(position, labeller),
            (Kind::Leaf(_), None) => "ε",
            (Kind::Concat, _) => "concat",
            (Kind::Union, _) => "|",
            (Kind::Repeat { looping: false, .. }, _) => "?",
            (Kind::Repeat { optional: false, .. }, _) => "+",
            (Kind::Repeat { .. }, _) => "*",
        };
        operator.to_owned()
    }

    /// Each node's subexpression, with the middle of a long one left out.
    fn expressions(&self, labeller: &Labeller) -> Vec<String> {
        const KEPT: usize = 20;
        let mut texts = Vec::<String>::new();
        for (at, node) in self.tree.nodes.iter().enumerate() {
            let operand = |operand: usize| match (&node.kind, &self.tree.nodes[operand].kind) {
                (Kind::Concat, Kind::Union)
                | (Kind::Repeat { .. }, Kind::Union | Kind::Concat | Kind::Repeat { .. }) => {
                    format!("({})", texts[operand])
                }
                _ => texts[operand].clone(),
            };
            let text = match (&node.kind, self.tree.operands(at)) {
                (Kind::Concat, Some((a, b))) => operand(a) + &operand(b),
                (Kind::Union, Some((a, b))) => format!("{}|{}", operand(a), operand(b)),
                (_, Some((a, _))) => operand(a) + &self.operator(at, labeller),
                (_, None) => self.operator(at, labeller),
            };
            let chars: Vec<char> = text.chars().collect();
            let clipped =
                || chars[..KEPT].iter().chain(&['…']).chain(&chars[chars.len() - KEPT..]).collect();
            texts.push(if chars.len() > 2 * KEPT + 1 { clipped() } else { text });
        }
        texts
    }

    fn children(&self, at: usize) -> Vec<usize> {
        self.tree
            .operands(at)
            .map_or(Vec::new(), |(a, b)| if a == b { vec![a] } else { vec![a, b] })
    }
}

impl View for Positions {
    fn tables(&self, labeller: &Labeller, allowance: &mut Allowance) -> Result<Vec<Table>, Report> {
        // Every row is padded to the widest firstpos.
        let widest = self.functions.iter().map(|node| node.first.len()).max().unwrap_or(0);
        allowance.spend(widest * self.functions.len())?;
        let heading =
            |names: &[&str]| vec![names.iter().map(|&name| name.to_owned()).collect::<Vec<_>>()];
        let mut nodes = heading(&["node", "nullable", "firstpos", "lastpos"]);
        nodes.extend(self.expressions(labeller).into_iter().zip(&self.functions).map(
            |(text, node)| {
                vec![text, node.nullable.to_string(), braces(&node.first), braces(&node.last)]
            },
        ));
        let mut positions = heading(&["position", "symbol", "followpos"]);
        positions.extend((1..).zip(&self.positions).map(|(position, (_, follow))| {
            vec![position.to_string(), self.label(position, labeller), braces(follow)]
        }));
        Ok(vec![
            Table { rows: nodes, footnote: None },
            Table { rows: positions, footnote: Some("# marks the end") },
        ])
    }

    fn graph(&self, labeller: &Labeller) -> Graph {
        let nodes = self.functions.iter().enumerate().map(|(at, node)| {
            let operator = self.operator(at, labeller);
            let lines = match node.position {
                Some(position) => {
                    let follow = format!("followpos {}", braces(&self.positions[position - 1].1));
                    vec![operator, format!("position {position}"), follow]
                }
                None => {
                    let sets = [
                        format!("firstpos {}", braces(&node.first)),
                        format!("lastpos {}", braces(&node.last)),
                    ];
                    [operator]
                        .into_iter()
                        .chain(node.nullable.then(|| "nullable".to_owned()))
                        .chain(sets)
                        .collect()
                }
            };
            Node { lines, shape: Shape::Box }
        });
        let edges = (0..self.functions.len()).flat_map(|from| {
            self.children(from).into_iter().map(move |to| Edge { from, to, label: String::new() })
        });
        Graph { nodes: nodes.collect(), edges: edges.collect(), is_automaton: false }
    }

    fn json(&self, labeller: &Labeller) -> Value {
        let nodes = self.functions.iter().enumerate().map(|(at, node)| {
            json!({
                "id": at,
                "label": self.operator(at, labeller),
                "children": self.children(at),
                "position": node.position,
                "nullable": node.nullable,
                "firstpos": node.first,
                "lastpos": node.last,
            })
        });
        let mut symbols = Symbols::default();
        let positions = (1..).zip(&self.positions).map(|(position, (symbol, follow))| {
            let symbol = (position < self.positions.len()).then(|| symbols.number(symbol));
            json!({
                "position": position,
                "label": self.label(position, labeller),
                "symbol": symbol,
                "followpos": follow,
            })
        });
        let (nodes, positions): (Vec<_>, Vec<_>) = (nodes.collect(), positions.collect());
        json!({
            "root": nodes.len() - 1,
            "nodes": nodes,
            "positions": positions,
            "symbols": symbols.to_json(),
        })
    }
}
