//! Hostile input gets its answer, or an error that names a limit and the way to raise it.

use serde_json::json;

use crate::{Run, feed, run};

#[track_caller]
fn assert_limit(run: &Run, limit: &str) {
    assert_eq!(run.code, 2);
    assert!(
        run.err.contains(&format!("{limit} limit")) && run.err.contains("`--limit 4`"),
        "{}",
        run.err
    );
}

#[test]
fn each_hostile_pair_costs_only_its_own_entry() {
    let groups = format!("{}a{}", "(".repeat(100_000), ")".repeat(100_000));
    let cases = [
        (groups.clone(), Err("nesting")),
        (format!("a{}", "*".repeat(200_000)), Err("nesting")),
        ("a".repeat(20_000_000), Err("length")),
        ("a".repeat(40_000_000), Err("length")),
        ("((a{1000}){1000}){1000}".to_owned(), Ok("!")),
        ("(((){1000}){1000}){1000}".to_owned(), Ok("!")),
        (format!("(?i){}", r"\p{L}".repeat(50_000)), Ok("!")),
        ((0..30_000).map(|n| format!("(?<n{n}>a)")).collect(), Err("work")),
        ("(a|b)*a(a|b){39}".to_owned(), Ok("!")),
    ];
    let line = |pattern: &String| format!("{}\n", json!({"left": pattern, "right": "a"}));
    let run = feed(
        &["judge", "--format", "jsonl"],
        cases.iter().map(|(pattern, _)| line(pattern)).collect::<String>(),
    );
    assert_eq!(run.objects().len(), cases.len());
    for (object, (_, expected)) in run.objects().iter().zip(cases) {
        match expected {
            Ok(relation) => assert_eq!(object["relation"], relation),
            Err(limit) => {
                let message = object["error"]["message"].as_str().unwrap();
                assert_eq!(object["error"]["kind"], "limit");
                assert!(
                    message.contains(&format!("{limit} limit")) && message.contains("`--limit "),
                    "{message}"
                );
            }
        }
    }

    assert_eq!(feed(&["judge", "--limit", "100"], format!("{groups} a")).quietly(0), "=\n");
    assert_eq!(feed(&["judge"], format!("a{} a*", "*".repeat(200_000))).quietly(0), "=\n");
}

#[test]
fn the_verdict_comes_where_a_witness_is_too_long() {
    let compare = |extra: &[&str]| run(&[&["compare", "a{0,2000000000}", "a*"], extra].concat());
    let expected = "<\nright only: (over a limit)\nboth:       \"\"\n";
    assert_eq!(compare(&["--expect", "<"]).warning(0, &["left out", "`--limit "]), expected);
    assert_eq!(compare(&["--expect", ">="]).code, 1);
    let object = json!({
        "relation": "<", "left_only": null, "right_only": null, "both": "",
        "unwritten": ["right_only"],
    });
    assert_eq!(compare(&["--json"]).objects(), std::slice::from_ref(&object));
    let pair = r#"{"left": "a{0,2000000000}", "right": "a*"}"#;
    assert_eq!(feed(&["judge", "--format", "jsonl"], pair).objects(), [object]);
    compare(&["--witness"]).error(&["limit"]);
}

#[test]
fn a_huge_automaton_is_not_built_or_shown() {
    let huge = "(a|b)*a(a|b){39}";
    assert_eq!(run(&["match", huge, &"a".repeat(40), &"b".repeat(40)]).quietly(1), "true\nfalse\n");
    assert_limit(&run(&["show", huge]), "state");
    assert_limit(&run(&["show", huge, "--stage", "dfa"]), "display");
    assert_limit(&run(&["show", "(((){1000}){1000}){1000}", "--stage", "nfa"]), "display");
    assert_limit(&run(&["show", "(a?){3000}", "--stage", "positions"]), "display");
    assert_limit(&run(&["show", "a{500}", "--format", "svg"]), "drawing");
}
