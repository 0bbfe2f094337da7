//! What is said of a lexer's rules before it is built.

use regex_rel_runtime::__private::{Flaw, LexerRules, lexer_flaw};
use regex_rel_runtime::{ErrorKind, Reach};

use crate::twin::{Twin, parse};

#[test]
fn each_flaw_is_found() {
    let cases: [(Option<Flaw>, &[&str]); 5] = [
        (Some(Flaw::Whole), &["^a+$", r"\Aa\z|^b(?!(?s).)"]),
        (
            None,
            &[
                "a",
                "a{2}?",
                "^a|b$",
                "(?m)^a$",
                r"\bif\b",
                "a(?=[ ,]|$)",
                "(?!ab).",
                "(?<!a)b",
                "a(?<=[ab]a)",
            ],
        ),
        (Some(Flaw::Lazy), &[r"(?s)/\*.*?\*/", "(?U)a+"]),
        (Some(Flaw::Empty), &["||", " *", r"\b", "(?=a)", "a|$", "(?<=a)b?"]),
        (
            Some(Flaw::LooksTooFar),
            &["a(?=bc)", "(?<=ab)c", r"a(?=b\b)", "a(?= *b)", "a(?=b?c)", "(?!abc).d?"],
        ),
    ];
    for (flaw, patterns) in cases {
        for pattern in patterns {
            assert_eq!(lexer_flaw(&parse(pattern)), Ok(flaw), "{pattern}");
        }
    }
    for joined in [parse("if").concat(&parse(r"\b")), parse("^a").repeat(1..)] {
        assert_eq!(lexer_flaw(&joined.union(&parse("b"))), Ok(Some(Flaw::Joined)));
    }
    assert_eq!(lexer_flaw(&parse("a*").difference(&parse(""))), Ok(None));
}

#[test]
fn flawed_rules_get_no_tables() {
    for pattern in ["a*", r"(?<=a)\b", "a(?=bc)"] {
        let tables = LexerRules::new(&[parse(pattern)]).and_then(|rules| rules.tables(0));
        assert_eq!(tables.unwrap_err().kind(), ErrorKind::Unsupported, "{pattern}");
    }
}

#[test]
fn rules_overlap_and_hide_each_other_in_context() {
    assert_eq!(Twin::new(&["a(?=b)", "a(?!b)"]).rules().rules().overlaps().count(), 0);

    let rules = Twin::new(&[r"if\b", "if", r"\bif$"]).rules();
    let reach: Vec<_> = rules.rules().reach().map(Result::unwrap).collect();
    let Reach::Reachable(example) = &reach[1] else { panic!("{reach:?}") };
    assert_eq!(rules.in_context(example), (None, "if", Some('a')));
    assert!(matches!(reach[2], Reach::Shadowed(_)));
}

#[test]
fn a_gap_is_found_in_context() {
    let rules = Twin::new(&[r"a\b", "[^a]"]).rules();
    let gap = rules.uncovered(&parse(".")).unwrap().unwrap();
    assert_eq!(rules.in_context(&gap), (None, "a", Some('a')));
    assert_eq!(rules.uncovered(&parse("b")), Ok(None));
}

#[test]
fn a_rule_that_a_longer_match_always_follows_is_outrun() {
    let outrun = |patterns: &[&str]| Twin::new(patterns).rules().tables(0).unwrap().outrun;
    assert_eq!(outrun(&["a(?=b)", "ab"]), [0]);
    assert_eq!(outrun(&["a(?=b)", "ab$", "ab(?s:.)"]), [0]);
    assert_eq!(outrun(&["a(?=b)", "abc"]), []);
    assert_eq!(outrun(&["a(?=b)", "ab$", "ab[^c]", "abc$", "abc[^d]"]), []);
}

#[test]
fn hostile_rules_get_an_answer_or_a_limit() {
    let chain = (0..20_000).fold(parse(r"a\b"), |chain, _| chain.union(&chain));
    assert_eq!(lexer_flaw(&chain), Ok(None));
    let tables = Twin::new(&[r"[ab]*a[ab]{30}\b"]).rules().tables(0);
    assert_eq!(tables.unwrap_err().kind(), ErrorKind::Limit);

    // Only a rule that sees its neighbours is copied for each way to have them.
    let long = "ab".repeat(100_000);
    assert_eq!(lexer_flaw(&parse(&long)), Ok(None));
    let looking = parse(&(long + r"\b"));
    assert_eq!(lexer_flaw(&looking).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(LexerRules::new(&[looking]).unwrap_err().kind(), ErrorKind::Limit);
}
