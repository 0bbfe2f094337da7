//! The oracle, and inputs to ask it about.

pub mod definition;
pub mod inputs;
pub mod patterns;

use proptest::test_runner::{Config, RngSeed};
use regex::{Regex, RegexBuilder};
use regex_rel_runtime::__private::{Forced, Tactic, force};
use regex_rel_runtime::{Comparison, Language, Mode, Options, Syntax};

/// A seeded run of `cases` cases. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` ask for others.
pub fn seeded(cases: u32) -> Config {
    let mut config = Config { failure_persistence: None, ..Config::default() };
    if std::env::var_os("PROPTEST_CASES").is_none() {
        config.cases = cases;
    }
    if std::env::var_os("PROPTEST_RNG_SEED").is_none() {
        config.rng_seed = RngSeed::Fixed(0x5EED);
    }
    config
}

pub fn rust(pattern: &str) -> Language {
    Language::parse(pattern, Syntax::Rust).unwrap()
}

/// One pattern, as we read it and as `regex` does.
pub struct Twin {
    pub language: Language,
    pub oracle: Regex,
}

impl Twin {
    pub fn new(pattern: &str, mode: Mode) -> Twin {
        let language =
            Language::parse_with(pattern, Syntax::Rust, Options::new().mode(mode)).unwrap();
        let anchored = match mode {
            Mode::Whole => format!(r"\A(?:{pattern})\z"),
            // Unanchored, `regex` can overlook a match once it has met an empty one inside a
            // character: it finds no `(?:(?-u:\B)|a)(?:a.|(?-u:\b{start-half}))` in "aaéa".
            _ if pattern.contains(r"(?-u:\B") || pattern.contains("-half") => {
                format!(r"\A(?s:.)*(?:{pattern})")
            }
            _ => pattern.to_owned(),
        };
        Twin { language, oracle: RegexBuilder::new(&anchored).size_limit(1 << 30).build().unwrap() }
    }

    pub fn has(&self, text: &str) -> bool {
        self.oracle.is_match(text)
    }
}

/// Each witness, with whether the left and the right must have it.
pub fn witnesses(found: &Comparison) -> [(Option<&str>, (bool, bool)); 3] {
    [
        (found.left_only(), (true, false)),
        (found.right_only(), (false, true)),
        (found.both(), (true, true)),
    ]
}

/// Compares two patterns, and has `regex` confirm each witness.
pub fn confirmed(left: &Twin, right: &Twin) -> Comparison {
    let context = format!("{:?} and {:?}", left.language, right.language);
    let found = left.language.compare(&right.language).expect(&context);
    for (witness, sides) in witnesses(&found) {
        if let Some(witness) = witness {
            assert_eq!((left.has(witness), right.has(witness)), sides, "{witness:?} of {context}");
        }
    }
    assert_eq!(left.language.relation(&right.language), Ok(found.relation()), "{context}");
    found
}

/// Has each tactic decide `left` less `right` alone, and holds it to the usual search's witness.
/// Induction alone may give up. `escapes` is the oracle's word on a string.
pub fn check_tactics(
    left: &Language,
    right: &Language,
    witness: Option<&str>,
    escapes: &dyn Fn(&str) -> bool,
) {
    for tactic in Tactic::ALL {
        let context = format!("{tactic:?} on {left:?} less {right:?}");
        let cases = force(tactic, left, right).expect(&context);
        let mut lengths = Vec::new();
        for case in &cases {
            if let Forced::Shortest(text) = case {
                assert!(escapes(text), "{text:?} from {context}");
                lengths.push(text.chars().count());
            }
        }
        let is_empty = cases.iter().all(|case| *case == Forced::Nothing);
        match tactic {
            Tactic::Induction => assert!(!is_empty || witness.is_none(), "{context}"),
            Tactic::DepthFirst => assert_eq!(is_empty, witness.is_none(), "{context}"),
            _ => {
                assert!(!cases.contains(&Forced::Undecided), "{context}");
                let shortest = witness.map(|witness| witness.chars().count());
                assert_eq!(lengths.into_iter().min(), shortest, "{context}");
            }
        }
    }
}
