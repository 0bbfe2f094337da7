//! `show`: the textbook constructions, done as the textbook does them so that homework can be
//! checked against them. The engine takes a shorter route, and only the minimal DFA comes from it.

mod labels;
mod layout;
mod render;
mod stages;
mod view;

use std::io::Write;

use regex_rel_runtime::__private::{Choice, Op, SyntaxTree, Unit, syntax_tree};

use self::labels::Labeller;
use self::stages::{Allowance, Automaton, Positions, Tree};
use self::view::View;
use crate::args::{Reading, Show, ShowFormat, Stage};
use crate::commands::selection::difference;
use crate::question::{Operand, Question};
use crate::report::{self, Failure, Report};

pub fn run(args: &Show, reading: &Reading, out: &mut dyn Write) -> Result<(), Failure> {
    let question =
        Question::new(vec![Operand::argument("pattern", &args.pattern, reading)?], reading);
    let language = &question.languages[0];
    // A picture is of the pattern as it stands, whatever its anchors are for.
    report::emit_all(question.warnings(|second| {
        (second.choice != Choice::Search).then(|| difference(language, &second.languages[0]))?
    }));
    // An alphabet has written the search out already.
    let search = reading.search && question.alphabet.is_none();
    let (allowance, labeller) = (&mut Allowance::new(reading.limit), &Labeller::new(&args.pattern));
    let view: Box<dyn View> = match args.stage {
        Stage::Nfa => {
            Box::new(stages::thompson(&Tree::new(textbook(&question)?, search, allowance)?))
        }
        Stage::Positions => Box::new(Positions::new(
            Tree::new(textbook(&question)?, search, allowance)?,
            allowance,
        )?),
        Stage::Dfa => {
            let pattern = textbook(&question)?;
            let nfa = stages::thompson(&Tree::new(pattern, search, allowance)?);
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
        ShowFormat::Mermaid => {
            let graph = view.graph(labeller);
            report::emit_all(render::mermaid_warning(&graph));
            render::mermaid(&graph)
        }
        ShowFormat::Svg => {
            let graph = view.graph(labeller);
            render::svg(&graph, &layout::picture(&graph, reading.limit)?)
        }
        ShowFormat::Json => format!("{}\n", view.json(labeller)),
    };
    Ok(out.write_all(text.as_bytes())?)
}

/// The syntax tree of the question's pattern, if the textbook's constructions apply to it.
fn textbook<'a>(question: &'a Question<'_>) -> Result<&'a SyntaxTree, Report> {
    let is_utf16 =
        syntax_tree(&question.operands[0].language).is_some_and(|tree| tree.unit == Unit::Utf16);
    let feature = match syntax_tree(&question.languages[0]) {
        _ if is_utf16 => "UTF-16 code units, which JavaScript matches without the flag `u`",
        None => "so many classes under an alphabet",
        Some(tree) if tree.ops.iter().any(|op| matches!(op, Op::Around(_))) => {
            "look-around, which atomic groups, possessive counts and some engines' anchors need too"
        }
        Some(tree) => return Ok(tree),
    };
    Err(Report::error(format!("this stage has no textbook form for {feature}"))
        .at(question.operands[0].whole())
        .help("`--stage minimal` shows any pattern"))
}
