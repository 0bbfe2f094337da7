//! The patterns that one answer is about, and the warnings that they draw.
//!
//! No warning changes an answer or a status. A second reading is only told where it would change
//! the answer, and each subcommand says what counts as that.

mod alphabet;
mod operand;

use regex_rel_runtime::__private::{
    Choice, Look, Op, SecondReading, Written, briefly, known_versions, second_reading, slip,
    syntax_tree,
};
use regex_rel_runtime::{Language, Syntax};

pub use self::alphabet::Alphabet;
pub use self::operand::Operand;
use crate::args::Reading;
use crate::report::{Report, Topic};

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
        self.warnings_about(|_| true, differs)
    }

    /// As [`warnings`](Question::warnings), without the work for a topic that is not `wanted`.
    pub fn warnings_about(
        &self,
        wanted: impl Fn(Topic) -> bool,
        differs: impl Fn(&SecondReading) -> Option<String>,
    ) -> Vec<Report> {
        // A second reading explains an empty pattern better, so then all are tried.
        let has_empty = wanted(Topic::Emptiness) && self.operands.iter().any(is_empty_by_accident);
        let choices = Choice::ALL.into_iter().filter(|&c| has_empty || wanted(Topic::Reading(c)));
        let mut choices = choices.peekable();
        if choices.peek().is_none() {
            return self.slips();
        }
        let seconds = self.readings(choices);
        let told = seconds.iter().filter_map(|second| Some(self.tell(second, &differs(second)?)));
        let told: Vec<_> = told.collect();
        let rest = if has_empty && told.is_empty() { self.empty_patterns(&seconds) } else { told };
        self.slips().into_iter().chain(rest).collect()
    }

    pub fn second_readings(&self) -> Vec<SecondReading> {
        self.readings(Choice::ALL.into_iter())
    }

    fn readings(&self, choices: impl Iterator<Item = Choice>) -> Vec<SecondReading> {
        let (written, firsts): (Vec<_>, Vec<_>) =
            self.operands.iter().map(|operand| (operand.written, operand.language.clone())).unzip();
        let mut seconds: Vec<_> =
            choices.filter_map(|choice| second_reading(&written, &firsts, choice)).collect();
        for second in &mut seconds {
            let written: Vec<_> = written.iter().map(|first| first.under(second.choice)).collect();
            narrow(&written, &mut second.languages, self.reading, self.infers_alphabet);
            second.languages = second.languages.iter().map(briefly).collect();
        }
        seconds
    }

    /// The warning that under `second`, `answer` holds.
    pub fn tell(&self, second: &SecondReading, answer: &str) -> Report {
        let operand = &self.operands[second.pattern];
        let (first, keep) = match second.choice {
            Choice::Search => ("matched against whole strings".to_owned(), "--whole".to_owned()),
            Choice::Newest => {
                let [oldest, _] = versioned(operand.written.syntax);
                (format!("read as {oldest}"), oldest)
            }
            Choice::Syntax(_) => (
                format!("read as {}", operand.written.syntax),
                format!("--syntax {}", self.widest_syntax(operand)),
            ),
        };
        Report::warning(format!("this pattern is {first}, but {}", second.cause))
            .about(Topic::Reading(second.choice))
            .at(operand.excerpt(second.span.clone()))
            .help(format!("with `{}`, {answer}", self.setting(second.choice)))
            .help(format!("`{keep}` keeps the present reading, without this warning"))
    }

    /// What a user writes to make `choice`.
    fn setting(&self, choice: Choice) -> String {
        match choice {
            Choice::Syntax(syntax) => format!("--syntax {syntax}"),
            Choice::Search => "--search".to_owned(),
            Choice::Newest => {
                let changed = self.operands.iter().filter(|operand| {
                    let tree = syntax_tree(&operand.language);
                    operand.written.version().is_none()
                        && tree.is_some_and(|tree| tree.later_meaning.is_some())
                });
                let mut names: Vec<_> = changed
                    .map(|operand| versioned(operand.written.syntax))
                    .map(|[_, newest]| newest)
                    .collect();
                names.dedup();
                names.join("` and `")
            }
        }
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
            let help =
                slip.correction.map(|text| format!("the pattern that was meant may be `{text}`"));
            Some(
                help.into_iter().fold(
                    Report::warning(slip.message).at(operand.excerpt(slip.span)),
                    Report::help,
                ),
            )
        });
        let refusals = self.operands.iter().filter_map(refusal_by_newest);
        let unknown = self.operands.iter().find_map(unknown_version);
        slips
            .chain(refusals)
            .chain(unknown)
            .chain(self.alphabet.as_ref().and_then(|a| a.warning(&self.operands)))
            .collect()
    }

    /// A warning for each pattern that matches nothing, unless it says so itself.
    pub fn empty_patterns(&self, seconds: &[SecondReading]) -> Vec<Report> {
        let operands = self.operands.iter().enumerate();
        let empty = operands.filter(|(_, operand)| is_empty_by_accident(operand));
        let warn = |(index, operand): (usize, &Operand<'_>)| {
            let mut report = Report::warning("this pattern matches no string")
                .about(Topic::Emptiness)
                .at(operand.whole());
            let Written { text, syntax, .. } = operand.written;
            if syntax == Syntax::Rust && (text.contains(r"\<") || text.contains(r"\>")) {
                report = report.help(r"in rust, `\<` and `\>` are word boundaries");
            }
            let mends = |second: &&SecondReading| second.languages[index].is_empty() == Ok(false);
            seconds.iter().filter(mends).fold(report, |report, second| {
                report.help(format!(
                    "with `{}` it has some: {}",
                    self.setting(second.choice),
                    second.cause
                ))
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
        *language = alphabet.keep(language, written);
    }
    Some(alphabet)
}

/// The names of the oldest and the newest known version of a dialect.
fn versioned(syntax: Syntax) -> [String; 2] {
    known_versions(syntax).expect("a dialect").map(|version| format!("{syntax}@{version}"))
}

fn refusal_by_newest(operand: &Operand<'_>) -> Option<Report> {
    let error = operand.written.refusal_by_newest(&operand.language)?;
    let [oldest, newest] = versioned(operand.written.syntax);
    let report =
        Report::warning(format!("this pattern is read as {oldest}, but {newest} refuses it"));
    Some(report.at(operand.excerpt(error.span()?)).help(format!("there it is {}", error.message())))
}

fn unknown_version(operand: &Operand<'_>) -> Option<Report> {
    let (syntax, named) = (operand.written.syntax, operand.written.version()?);
    let [_, newest] = known_versions(syntax)?;
    (named > newest).then(|| {
        Report::warning(format!(
            "{syntax}@{named} is read as {syntax}@{newest}, the newest that is known"
        ))
    })
}

fn is_empty_by_accident(operand: &Operand<'_>) -> bool {
    may_be_empty(operand) && briefly(&operand.language).is_empty() == Ok(true)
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
    let inner = match &pattern.ops[..] {
        [Op::Look(Look::START), inner @ .., Op::Look(Look::END), Op::Concat(_)] => inner,
        ops => ops,
    };
    inner.iter().any(|op| matches!(op, Op::Look(_) | Op::Around(_)))
        || pattern.sets.iter().any(|set| *set == Default::default())
}
