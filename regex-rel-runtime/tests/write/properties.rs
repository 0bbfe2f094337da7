//! Generated languages are written, and an independent matcher confirms each result.

use proptest::prelude::*;
use proptest::sample::select;
use regex_rel_runtime::{Error, ErrorKind, Language, Mode, Syntax};

use crate::support::inputs::{VARIED, every_string};
use crate::support::patterns::{any_pattern, modes, trees, two_letters};
use crate::support::{Twin, seeded};
use crate::{oracle, read};

const ENGINES: &[Syntax] =
    &[Syntax::JavaScript, Syntax::Python, Syntax::Pcre, Syntax::Java, Syntax::Go];

/// Parts of a JavaScript pattern that tell code units from characters.
const UNITS: &[&str] =
    &[".", ".?", ".+", "[^a]", "a", "😀", "😀+", r"\ud83d", r"[\udc00-\ude00]", r"\B", "(?!a)"];

/// A run that fails if over a twentieth of its cases are refused as too large.
fn few_too_large() -> ProptestConfig {
    let config = seeded(160);
    ProptestConfig { max_global_rejects: config.cases / 20, ..config }
}

/// The pattern, unless it is too large. A dialect can say every language.
fn unless_huge(written: Result<String, Error>) -> Result<String, TestCaseError> {
    written.map_err(|error| match error.kind() {
        ErrorKind::Limit => TestCaseError::reject("too large"),
        _ => TestCaseError::fail(error.to_string()),
    })
}

/// Writes `language` for a real engine, which must then agree with `has` on every one of `inputs`.
fn confirm(
    language: &Language,
    (syntax, mode): (Syntax, Mode),
    inputs: &[String],
    has: impl Fn(&str) -> bool,
) -> Result<(), TestCaseError> {
    let written = unless_huge(language.to_pattern(syntax, mode))?;
    let written_has = oracle(&written, syntax, mode);
    for input in inputs {
        prop_assert_eq!(written_has(input), has(input), "{} on {:?}", written, input);
    }
    Ok(())
}

proptest! {
    #![proptest_config(few_too_large())]

    #[test]
    fn look_around_is_kept_or_removed(
        tree in trees(),
        from in modes(),
        to in (select(&[Syntax::Rust, Syntax::Rust, Syntax::Fancy][..]), modes()),
    ) {
        // Free spacing keeps the source's own text from being the answer.
        let text = format!("(?x){}\n", tree.to_string().replace(' ', r"\x20"));
        let language = read(&text, Syntax::Fancy, from);
        confirm(&language, to, &every_string("ab ", 4), |input| tree.has(input, from))?;
    }

    #[test]
    fn a_pattern_survives_a_trip_through_another_engine(
        pattern in any_pattern(),
        modes in [modes(), modes(), modes()],
        engine in select(ENGINES),
        home in select(&[Syntax::Rust, Syntax::Fancy][..]),
    ) {
        let twin = Twin::new(&pattern, modes[0]);
        let abroad = unless_huge(twin.language.to_pattern(engine, modes[1]))?;
        let (back, inputs) = (read(&abroad, engine, modes[1]), every_string(VARIED, 2));
        confirm(&back, (home, modes[2]), &inputs, |input| twin.has(input))?;
    }

    #[test]
    fn operators_are_written(
        patterns in [two_letters(), two_letters(), two_letters()],
        modes in [modes(), modes(), modes(), modes()],
        shape in 0..5,
        syntax in select(&[Syntax::Rust, Syntax::Fancy][..]),
    ) {
        let [a, b, c] = [0, 1, 2].map(|at| Twin::new(&patterns[at], modes[at]));
        let (x, y, z) = (&a.language, &b.language, &c.language);
        let joins = |input: &str, head: &dyn Fn(&str) -> bool| {
            (0..=input.len()).any(|at| head(&input[..at]) && c.has(&input[at..]))
        };
        let (language, has): (_, &dyn Fn(&str) -> bool) = match shape {
            0 => (x.intersection(y), &|input| a.has(input) && b.has(input)),
            1 => (x.difference(y).union(z), &|input| a.has(input) && !b.has(input) || c.has(input)),
            2 => (x.union(y).complement(), &|input| !a.has(input) && !b.has(input)),
            3 => (x.complement().concat(z), &|input| joins(input, &|head| !a.has(head))),
            _ => (z.repeat(1..=2), &|input| c.has(input) || joins(input, &|head| c.has(head))),
        };
        confirm(&language, (syntax, modes[3]), &every_string("abc", 4), has)?;
    }

    #[test]
    fn the_classroom_syntaxes_say_every_language_over_their_symbols(
        kept in two_letters(),
        taken in two_letters(),
        syntax in select(&[Syntax::Textbook, Syntax::Dragon, Syntax::Algebraic, Syntax::Math][..]),
    ) {
        let (kept, taken) = (Twin::new(&kept, Mode::Whole), Twin::new(&taken, Mode::Whole));
        let language = kept.language.repeat(..3).difference(&taken.language);
        let written = unless_huge(language.to_pattern(syntax, Mode::Whole))?;
        let matcher = read(&written, syntax, Mode::Whole).matcher().unwrap();
        for input in every_string("ab", 6) {
            let parts_at = |at| kept.has(&input[..at]) && kept.has(&input[at..]);
            let is_kept = input.is_empty() || kept.has(&input) || (0..input.len()).any(parts_at);
            prop_assert_eq!(matcher.is_match(&input), is_kept && !taken.has(&input), "{}", written);
        }
    }

    #[test]
    fn code_units_are_paired_up(
        parts in prop::collection::vec(select(UNITS), 1..5),
        mode in modes(),
    ) {
        let language = read(&parts.concat(), Syntax::JavaScript, mode);
        let matcher = language.matcher().unwrap();
        let inputs = every_string("a😀😁𐀀", 4);
        confirm(&language, (Syntax::Rust, mode), &inputs, |input| matcher.is_match(input))?;
    }
}
