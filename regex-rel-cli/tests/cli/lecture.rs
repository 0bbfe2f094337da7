//! The `math` syntax, and `--alphabet`.

use crate::{Run, feed, run};

fn math(arguments: &[&str]) -> Run {
    run(&[&["--syntax", "math"], arguments].concat())
}

#[test]
fn every_spelling_has_its_meaning() {
    let spellings: [(&[&str], &str); 10] = [
        (&["a+bc", "a|bc", "a∪bc", r"a\cup bc", "a U bc", " a\t+ b c "], "a|bc"),
        (&["aB", "a·B", "a∘B", r"a\cdot B", r"a \circ B"], "aB"),
        (&["10*", "10∗", "10⋆", "10^*", "10^{*}", "10 ^ { * }"], "10*"),
        (&["ab+", "ab⁺", "ab^+", "ab^{+}", "a(b+)", "(ab+)ε"], "ab+"),
        (&["a^+b", "a⁺b", "a+·b", "(a+)b"], "a+b"),
        (&["(a+b)+", "(a+b)^+"], "[ab]+"),
        (&["ab^{12}", "ab¹²", "a(b^3)^4", "ab^2 b^{10}"], "ab{12}"),
        (&["a?", "a+ε", "ϵ+a", "a+λ", "Λ+a", "!+a", r"a+\epsilon", r"\varepsilon|a", "a|"], "a?"),
        (&["", "()", r"\lambda", "a^0", "∅*"], ""),
        (&["a+b∅", "a+Ø", "φ+a", "Φ+a", r"a+\emptyset", r"\varnothing b+a"], "a"),
    ];
    for (lefts, right) in spellings {
        let line = |left| format!("{}\n", serde_json::json!({"left": left, "right": right}));
        let arguments = ["judge", "--format", "jsonl", "--no-witnesses", "--left-syntax", "math"];
        let out = feed(&arguments, lefts.iter().map(line).collect::<String>()).quietly(0);
        assert_eq!(out, "{\"relation\":\"=\"}\n".repeat(lefts.len()), "{right}");
    }
}

#[test]
fn what_is_wrong_or_has_two_readings_is_refused() {
    let cases: [(&str, &[&str]); 12] = [
        ("(a|b)+c", &[":1:6", "write `|` for union, or `^+` for one or more"]),
        ("a+b ∪ c", &["`∪` for union"]),
        ("0^21", &["`^{21}`", "`^{2}1`"]),
        ("a^n", &["an exponent must be"]),
        ("a^", &["an exponent must be"]),
        ("a^{2", &["unclosed exponent"]),
        ("a^{4294967295}", &["must be below"]),
        (r"a\cupb", &["unknown command"]),
        ("+a", &["needs an operand on each side"]),
        ("a·", &["needs an operand on each side"]),
        ("(*a)", &["nothing to repeat"]),
        ("a)(", &["unopened group"]),
    ];
    for (pattern, parts) in cases {
        math(&["examples", pattern]).error(parts);
    }
    math(&["examples", &"(".repeat(1001)]).error(&["nesting limit"]);
}

#[test]
fn a_symbol_that_looks_like_an_operator_draws_a_warning() {
    assert_eq!(math(&["examples", "(e+a)b"]).warning(0, &["`e` is a symbol"]), "ab\neb\n");
    assert_eq!(math(&["examples", "0U1"]).warning(0, &["`U` is a symbol"]), "0U1\n");
    assert_eq!(math(&["examples", "a+b+", "-n", "2"]).warning(0, &["`^+`"]), "a\nb\n");
    for pattern in ["d+e", "be+a", "RUN"] {
        math(&["examples", pattern]).quietly(0);
    }
}

#[test]
fn another_classroom_syntax_suggests_it() {
    feed(&["judge"], "(0+1)* 0*\n").error(&["`math`"]);
    feed(&["judge", "--format", "equivalence"], "a\nλ+a\n").error(&["`math`"]);
    assert!(!feed(&["judge"], "a{2} a\n").err.contains("math"));
}

#[test]
fn any_symbol_is_one_that_the_question_names() {
    assert!(math(&["compare", r"\Sigma^*", "(a*b*)*"]).quietly(0).starts_with('='));
    let wider = math(&["compare", "Σ*", "(a*b*)*", "--alphabet", "{a, b, c}"]).quietly(0);
    assert!(wider.starts_with(">\nleft only:  \"c\""), "{wider}");
    assert_eq!(
        feed(&["judge", "--syntax", "math"], "Σ a+b\nΣΣ 00+01+1Σ\nΣ ∅\n").quietly(0),
        "=\n=\n>\n"
    );
    assert_eq!(math(&["examples", "Σ1", "--not", "0"]).quietly(0), "01\n11\n");
    assert_eq!(feed(&["audit", "--syntax", "math"], "a\nb\nΣ\n").code, 1);
    assert!(run(&["compare", "--left-syntax", "math", "Σ", "[x-z]"]).quietly(0).starts_with('='));
    for stage in ["nfa", "positions", "dfa", "minimal"] {
        let table = math(&["show", "Σ*01", "--stage", stage]).quietly(0);
        assert!(!table.contains(['Σ', '^']), "{table}");
    }
    math(&["compare", "Σ*1", "1Σ*"]).warning(0, &["\"1\" alone", "--alphabet"]);
    // Strings bring their own symbols.
    assert_eq!(math(&["match", "Σ*1", "01"]).quietly(0), "true\n");
}

#[test]
fn an_alphabet_applies_to_every_syntax_and_mode() {
    let examples = |arguments: &[&str]| run(&[&["examples", "-n", "4"], arguments].concat());
    assert_eq!(examples(&["[^b]", "--alphabet", "a-cx"]).quietly(0), "a\nc\nx\n");
    assert_eq!(examples(&["^1", "--alphabet", "01", "--search"]).quietly(0), "1\n10\n11\n100\n");
    assert_eq!(
        examples(&["..", "--alphabet", "a😀", "--syntax", "javascript"]).quietly(0),
        "😀\naa\n"
    );
    assert_eq!(examples(&["a|z", "--alphabet", "ab"]).warning(0, &["\"z\" is not in"]), "a\n");
    assert_eq!(run(&["match", ".*", "ab", "ac", "--alphabet", "ab"]).quietly(1), "true\nfalse\n");
    let nfa =
        |arguments: &[&str]| run(&[&["show", "--stage", "nfa"], arguments].concat()).quietly(0);
    assert_eq!(nfa(&["a", "--search", "--alphabet", "ab"]), nfa(&["[ab]*a[ab]*"]));
    // Too many classes to narrow one by one.
    let classes: Vec<_> = ('一'..).take(300).map(|c| format!("[a{c}]")).collect();
    assert_eq!(examples(&[&classes.join("|"), "--alphabet", "ab丁"]).quietly(0), "a\n丁\n");
    examples(&["a", "--alphabet", "z-a"]).error(&["runs backwards"]);
    examples(&["a", "--alphabet", "{}"]).error(&["needs a symbol"]);
}

#[test]
fn a_negated_class_names_what_it_leaves_out() {
    let compare = |right| run(&["compare", "--left-syntax=math", "aΣ*", right]).quietly(0);
    assert!(compare("a[^b]*").starts_with(">\nleft only:  \"ab\""));
    assert!(compare("a.*").starts_with('='));
}

#[test]
fn an_alphabet_may_stand_in_brackets() {
    let out = run(&["examples", "--syntax=math", "--alphabet=[0-1]", "Σ"]).quietly(0);
    assert_eq!(out, "0\n1\n");
}
