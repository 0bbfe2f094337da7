//! Hostile input gets its answer or a limit error, on a small stack.

use regex_rel_runtime::{Error, ErrorKind, Language, Options, Relation, Syntax, judge};

use crate::support::rust;

fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(256 << 10).spawn(test).unwrap().join().unwrap();
}

#[track_caller]
fn assert_limit<T>(result: Result<T, Error>, limit: &str) {
    let Err(error) = result else { panic!("the {limit} limit was not reached") };
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.message().contains(&format!("{limit} limit")), "{error}");
    assert!(error.to_string().contains("`Options::new().limit("), "{error}");
}

#[test]
fn deep_nesting_is_refused_until_the_limit_is_raised() {
    on_a_small_stack(|| {
        let groups = format!("{}a{}", "(".repeat(100_000), ")".repeat(100_000));
        let classes = format!("{}a{}", "[".repeat(100_000), "]".repeat(100_000));
        for (pattern, syntax) in
            [(&groups, Syntax::Textbook), (&groups, Syntax::Rust), (&classes, Syntax::Rust)]
        {
            assert_limit(Language::parse(pattern, syntax), "nesting");
            let raised = Language::parse_with(pattern, syntax, Options::new().limit(101)).unwrap();
            assert_eq!(raised.relation(&rust("a")), Ok(Relation::Equal));
        }
        let branches = format!("{}a{}", "(a".repeat(50_000), ")?".repeat(50_000));
        let raised = Language::parse_with(&branches, Syntax::Textbook, Options::new().limit(51));
        assert_eq!(raised.unwrap().is_subset(&rust("a{0,50001}")), Ok(true));
    });
}

#[test]
fn stacked_stars_collapse() {
    on_a_small_stack(|| {
        let stars = format!("a{}", "*".repeat(200_000));
        assert_eq!(judge(&stars, "a*"), Ok(Relation::Equal));
        assert_limit(Language::parse(&stars, Syntax::Rust), "nesting");
    });
}

#[test]
fn a_huge_pattern_is_refused() {
    for syntax in [Syntax::Textbook, Syntax::Rust] {
        let error = Language::parse(&"a".repeat(20_000_000), syntax).unwrap_err();
        assert!(error.to_string().ends_with("limit(10)`"), "{error}");
        assert_limit(Err::<(), _>(error), "length");
    }
}

#[test]
fn nested_counts_cost_what_is_reached() {
    let billion = rust("((a{1000}){1000}){1000}");
    assert_eq!(billion.is_disjoint(&rust("a{0,999}")), Ok(true));
    assert_eq!(billion.relation(&rust("a*")), Ok(Relation::Subset));
    assert_limit(billion.compare(&rust("a*")), "memory");
    assert_limit(billion.matcher(), "state");
    for empty_body in ["", "(?:)", "a{0}", r"\b|"] {
        let nested = rust(&format!("((({empty_body}){{1000}}){{1000}}){{1000}}"));
        assert_eq!(nested.relation(&rust("")), Ok(Relation::Equal));
    }
    let beyond_32_bits = rust("((a{0,4000000000}){0,4000000000})");
    assert_eq!(rust("aaa").is_subset(&beyond_32_bits), Ok(true));
}

#[test]
fn counts_do_not_wrap_round() {
    for (huge, wrapped) in [
        ("(a{65536}){65537}", "a{65536}"),
        ("a{4294967294}a{5}", "a{3}"),
        ("(a{0,65536}){65537}", "a{0,65536}"),
    ] {
        assert_eq!(rust(huge).is_subset(&rust(wrapped)), Ok(false), "{huge}");
    }
    assert_eq!(
        rust("a*").is_subset(&rust("(a{0,65535}){65537}")).ok().filter(|&within| within),
        None
    );
}

#[test]
fn many_case_folded_classes_are_folded_once() {
    let folded = rust(&format!("(?i){}", r"\p{L}".repeat(50_000)));
    assert_eq!(folded.relation(&rust(r"(?i)\p{L}{50000}")), Ok(Relation::Equal));
    let distinct = (0..50_000).map(|low| format!(r"[\x{{{low:X}}}-\x{{10FFFF}}]"));
    assert_limit(
        Language::parse(&format!("(?i){}", distinct.collect::<String>()), Syntax::Rust),
        "work",
    );
}

#[test]
fn a_huge_dfa_is_refused() {
    let error = rust("(a|b)*a(a|b){39}").dfa().unwrap_err();
    assert_eq!(error.pattern(), Some("(a|b)*a(a|b){39}"));
    assert_limit(Err::<(), _>(error), "state");
}

#[test]
fn operators_nest_without_recursion() {
    on_a_small_stack(|| {
        let (a, depth) = (rust("a"), 20_000);
        let chain = |step: &dyn Fn(Language, usize) -> Language| (0..depth).fold(a.clone(), step);
        let joined = chain(&|all, _| all.concat(&a));
        assert_eq!(joined.relation(&rust(&format!("a{{{}}}", depth + 1))), Ok(Relation::Equal));
        let numbers = chain(&|all, n| all.union(&rust(&n.to_string())));
        assert_eq!(rust("[1-9][0-9]{3}").is_subset(&numbers), Ok(true));
        let negated = chain(&|all, _| all.complement());
        assert_eq!(negated.relation(&a), Ok(Relation::Equal));
        let repeated = chain(&|all, _| all.complement().repeat(1..));
        assert_eq!(rust("").is_subset(&repeated), Ok(false));
        let doubled = chain(&|all, _| all.union(&all).intersection(&all));
        assert_eq!(doubled.relation(&a), Ok(Relation::Equal));
    });
}

#[test]
fn a_question_gets_the_larger_limit() {
    let raised = Language::parse_with("b", Syntax::Rust, Options::new().limit(2)).unwrap();
    let error = rust("(a|b)*a(a|b){39}").union(&raised).dfa().unwrap_err();
    assert_eq!(error.message(), "the DFA is over the state limit of 1000000 states");
}
