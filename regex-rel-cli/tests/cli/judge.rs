use serde_json::json;

use crate::{feed, run};

#[test]
fn the_course_cases_give_the_published_output() {
    let relation = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/course/relation.in");
    assert_eq!(run(&["judge", relation]).quietly(0), include_str!("../course/relation.out"));
    let equivalence =
        feed(&["judge", "--format", "equivalence", "-"], include_str!("../course/equivalence.in"));
    assert_eq!(equivalence.quietly(0), include_str!("../course/equivalence.out"));
}

#[test]
fn jsonl_gives_witnesses_or_an_error_in_place() {
    let input = r#"{"id": 7, "left": "\\d", "right": "[0-9]"}
                   {"left": "a", "right": "(?=a)"}
                   {"left": "E", "right": ""}"#;
    let run = feed(&["judge", "--format", "jsonl"], input);
    let [first, second, third] = &run.objects()[..] else { panic!("{run:?}") };
    assert_eq!(*first, json!({"relation": ">", "left_only": "٠", "right_only": null, "both": "0"}));
    assert_eq!((&second["error"]["kind"], run.code), (&json!("unsupported"), 2));
    assert_eq!(*third, json!({"relation": "!", "left_only": "E", "right_only": "", "both": null}));

    let bare =
        feed(&["judge", "--format", "jsonl", "--no-witnesses"], r#"{"left":"a","right":"a"}"#);
    assert_eq!(bare.quietly(0), "{\"relation\":\"=\"}\n");
}

#[test]
fn the_pattern_options_apply_to_files() {
    assert_eq!(feed(&["judge", "--syntax", "algebraic"], "0+1 1+0\n").quietly(0), "=\n");
    assert_eq!(feed(&["--search", "judge"], "ab b\n").quietly(0), "<\n");
}

#[test]
fn a_large_batch_keeps_its_order() {
    let (pairs, answers) = (["a a", "a a?", "a+ a", "a b", "a"], ["=", "<", ">", "!", "error"]);
    let picks =
        || (0..60_000usize).map(|at| if at % 9973 == 0 { 4 } else { at.count_ones() as usize % 4 });
    let run =
        feed(&["judge"], picks().map(|pick| format!("{}\n", pairs[pick])).collect::<String>());
    assert!(run.out.lines().eq(picks().map(|pick| answers[pick])));
}
