//! `show`: the textbook constructions, done as the textbook does them so that homework can be
//! checked against them. The engine takes a shorter route, and only the minimal DFA comes from it.

mod labels;
mod layout;
mod render;
mod stages;
mod view;

use std::io::Write;

use regex_rel_runtime::__private::syntax_tree;

use self::labels::Labeller;
use self::stages::{Allowance, Automaton, Positions, Tree};
use self::view::View;
use crate::args::{Reading, Show, ShowFormat, Stage};
use crate::pattern;
use crate::report::Failure;

pub fn run(args: &Show, reading: Reading, out: &mut dyn Write) -> Result<(), Failure> {
    let (language, _) = pattern::from_argument("pattern", &args.pattern, reading)?;
    let pattern = syntax_tree(&language).expect("a parsed language is one pattern");
    let (allowance, labeller) = (&mut Allowance::new(reading.limit), &Labeller::new(&args.pattern));
    let view: Box<dyn View> = match args.stage {
        Stage::Nfa => Box::new(stages::thompson(&Tree::new(pattern, reading.search, allowance)?)),
        Stage::Positions => {
            Box::new(Positions::new(Tree::new(pattern, reading.search, allowance)?, allowance)?)
        }
        Stage::Dfa => {
            let nfa = stages::thompson(&Tree::new(pattern, reading.search, allowance)?);
            Box::new(stages::subsets(&nfa, &stages::classes(pattern, reading)?, allowance)?)
        }
        Stage::Minimal => Box::new(Automaton::minimal(&language.dfa()?, allowance)?),
    };
    let text = match args.format {
        ShowFormat::Table => view
            .tables(labeller, allowance)?
            .iter()
            .map(render::table)
            .collect::<Vec<_>>()
            .join("\n"),
        ShowFormat::Dot => render::dot(&view.graph(labeller)),
        ShowFormat::Mermaid => render::mermaid(&view.graph(labeller)),
        ShowFormat::Svg => {
            let graph = view.graph(labeller);
            render::svg(&graph, &layout::picture(&graph, reading.limit)?)
        }
        ShowFormat::Json => format!("{}\n", view.json(labeller)),
    };
    Ok(out.write_all(text.as_bytes())?)
}
