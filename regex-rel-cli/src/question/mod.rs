//! The patterns that one answer is about, and the warnings that they draw.
//!
//! No warning changes an answer or a status. A second reading is only told where it would change
//! the answer, and each subcommand says what counts as that.

mod alphabet;
mod operand;

use regex_rel_runtime::__private::{
    Choice, Look, Op, SecondReading, Written, briefly, second_readings, slip, syntax_tree,
};
use regex_rel_runtime::{Language, Syntax};

pub use self::alphabet::Alphabet;
pub use self::operand::Operand;
use crate::args::Reading;
use crate::report::Report;

pub struct Question<'a> {
    pub operands: Vec<Operand<'a>>,
    /// The language of each operand, kept to the alphabet.
    pub languages: Vec<Language>,
    /// The characters that its strings may have, if not all.
    pub alphabet: Option<Alphabet>,
    reading: &'a Reading,
    infers_alphabet: bool,
}

impl<'a> Question<'a> {
    /// A question about patterns alone, in which `Σ` stands for the symbols that they name.
    pub fn new(operands: Vec<Operand<'a>>, reading: &'a Reading) -> Question<'a> {
        Question::with(operands, reading, true)
    }

    /// A question about given strings, which bring symbols of their own.
    pub fn about_strings(operand: Operand<'a>, reading: &'a Reading) -> Question<'a> {
        Question::with(vec![operand], reading, false)
    }

    fn with(operands: Vec<Operand<'a>>, reading: &'a Reading, infers: bool) -> Question<'a> {
        let mut languages: Vec<_> = operands.iter().map(|o| o.language.clone()).collect();
        let written: Vec<_> = operands.iter().map(|operand| operand.written).collect();
        let alphabet = narrow(&written, &mut languages, reading, infers);
        Question { operands, languages, alphabet, reading, infers_alphabet: infers }
    }

    /// All that is worth saying. `differs` gives the answer under a second reading as a clause, if
    /// the user should hear it.
    pub fn warnings(&self, differs: impl Fn(&SecondReading) -> Option<String>) -> Vec<Report> {
        let seconds = self.second_readings();
        let told = seconds.iter().filter_map(|second| Some(self.tell(second, &differs(second)?)));
        let told: Vec<_> = told.collect();
        // A second reading explains an empty pattern better.
        let rest = if told.is_empty() { self.empty_patterns(&seconds) } else { told };
        self.slips().into_iter().chain(rest).collect()
    }

    pub fn second_readings(&self) -> Vec<SecondReading> {
        let written: Vec<_> = self.operands.iter().map(|operand| operand.written).collect();
        let mut seconds = second_readings(&written);
        for second in &mut seconds {
            let written: Vec<_> = written.iter().map(|first| first.under(second.choice)).collect();
            narrow(&written, &mut second.languages, self.reading, self.infers_alphabet);
            second.languages = second.languages.iter().map(briefly).collect();
        }
        seconds
    }

    /// How the patterns were read, and what speaks for `second`.
    pub fn doubt(&self, second: &SecondReading) -> String {
        let first = match second.choice {
            Choice::Search => "matched against whole strings".to_owned(),
            Choice::Syntax(_) => {
                format!("read as {}", self.operands[second.pattern].written.syntax)
            }
        };
        format!("this pattern is {first}, but {}", second.cause)
    }

    /// The warning that under `second`, `answer` holds.
    pub fn tell(&self, second: &SecondReading, answer: &str) -> Report {
        let operand = &self.operands[second.pattern];
        let keep = match second.choice {
            Choice::Search => "--whole".to_owned(),
            Choice::Syntax(_) => flag(Choice::Syntax(self.widest_syntax(operand))),
        };
        Report::warning(self.doubt(second))
            .at(operand.excerpt(second.span.clone()))
            .help(format!("with `{}`, {answer}", flag(second.choice)))
            .help(format!("`{keep}` keeps the present reading, without this warning"))
    }

    /// The syntax that reads every operand whose own was detected, as it does `operand`.
    fn widest_syntax(&self, operand: &Operand<'_>) -> Syntax {
        let is_used = |syntax: &Syntax| {
            self.operands.iter().any(|o| !o.written.names_syntax && o.written.syntax == *syntax)
        };
        [Syntax::Fancy, Syntax::Rust].into_iter().find(is_used).unwrap_or(operand.written.syntax)
    }

    /// The likely mistakes in the patterns, and in the alphabet that they are kept to.
    pub fn slips(&self) -> Vec<Report> {
        let slips = self.operands.iter().filter_map(|operand| {
            let slip = slip(operand.written.text, operand.written.syntax)?;
            Some(Report::warning(slip.message).at(operand.excerpt(slip.span)))
        });
        slips.chain(self.alphabet.as_ref().and_then(|a| a.warning(&self.operands))).collect()
    }

    /// A warning for each pattern that matches nothing, unless it says so itself.
    pub fn empty_patterns(&self, seconds: &[SecondReading]) -> Vec<Report> {
        let operands = self.operands.iter().enumerate();
        let is_empty = |o: &Operand<'_>| briefly(&o.language).is_empty() == Ok(true);
        let empty = operands.filter(|(_, o)| may_be_empty(o) && is_empty(o));
        let warn = |(index, operand): (usize, &Operand<'_>)| {
            let mut report = Report::warning("this pattern matches no string").at(operand.whole());
            let Written { text, syntax, .. } = operand.written;
            if syntax == Syntax::Rust && (text.contains(r"\<") || text.contains(r"\>")) {
                report = report.help(r"in rust, `\<` and `\>` are word boundaries");
            }
            let mends = |second: &&SecondReading| second.languages[index].is_empty() == Ok(false);
            seconds.iter().filter(mends).fold(report, |report, second| {
                report.help(format!("with `{}` it has some: {}", flag(second.choice), second.cause))
            })
        };
        empty.map(warn).collect()
    }
}

/// Keeps `languages` to the alphabet of their question, and returns it if there is one.
fn narrow(
    written: &[Written<'_>],
    languages: &mut [Language],
    reading: &Reading,
    infers: bool,
) -> Option<Alphabet> {
    let inferred = || infers.then(|| Alphabet::infer(written, languages)).flatten();
    let alphabet = reading.alphabet.clone().or_else(inferred)?;
    for (language, written) in languages.iter_mut().zip(written) {
        *language = alphabet.keep(language, written, reading);
    }
    Some(alphabet)
}

fn flag(choice: Choice) -> String {
    match choice {
        Choice::Syntax(syntax) => format!("--syntax {syntax}"),
        Choice::Search => "--search".to_owned(),
    }
}

/// Whether a pattern could be empty by accident. Most cannot, which spares a batch the proof.
fn may_be_empty(operand: &Operand<'_>) -> bool {
    // The classroom syntaxes have no assertions, and nobody writes `∅` by mistake.
    if matches!(
        operand.written.syntax,
        Syntax::Textbook | Syntax::Dragon | Syntax::Algebraic | Syntax::Math
    ) {
        return false;
    }
    let pattern = syntax_tree(&operand.language).expect("a parsed language is one pattern");
    let is = |look: &Look, spelling| look.spelling() == spelling;
    let inner = match &pattern.ops[..] {
        [Op::Look(start), inner @ .., Op::Look(end), Op::Concat(_)]
            if is(start, r"\A") && is(end, r"\z") =>
        {
            inner
        }
        ops => ops,
    };
    inner.iter().any(|op| matches!(op, Op::Look(_) | Op::Around(_)))
        || pattern.sets.iter().any(|set| *set == Default::default())
}
