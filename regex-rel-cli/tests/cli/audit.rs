use regex::Regex;
use serde_json::json;

use crate::{feed, run};

const RULES: &str = "[0-4]\n[5-9]\n\n[3-6]\n [0-9]\n7\n[a&&b]\n";

#[test]
fn text_names_what_hides_each_rule() {
    let expected = "line 4: shadowed by lines 1 and 2 together\nline 6: shadowed by line 2\n\
                    line 7: shadowed: it matches no string\n3 reachable, 3 shadowed, 0 undecided\n";
    assert_eq!(feed(&["audit"], RULES).quietly(1), expected);
    let overlaps = feed(&["audit", "--overlaps"], "a+\nb\n[a-z]\n").quietly(0);
    assert!(
        overlaps.starts_with("line 3: overlaps line 1: both match \"a\"\nline 3: overlaps line 2")
    );
}

#[test]
fn json_has_an_object_for_each_rule() {
    let objects = feed(&["audit", "--json"], RULES).objects();
    assert_eq!(objects.len(), 6);
    assert_eq!(
        objects[2],
        json!({"line": 4, "status": "shadowed", "example": null, "shadowed_by": [1, 2]})
    );
    assert_eq!(
        objects[3],
        json!({"line": 5, "status": "reachable", "example": " 0", "shadowed_by": []})
    );
    let overlaps = feed(&["audit", "--json", "--overlaps"], RULES).objects();
    assert_eq!(overlaps[4]["overlaps"], json!([{"line": 2, "example": "7"}]));
}

#[test]
fn a_bad_or_hard_rule_costs_only_itself() {
    let run = feed(&["audit", "--json"], "a\n(\n(b{100000}){10000}\na\n");
    let objects = run.objects();
    assert_eq!(
        (run.code, &objects[1]["line"], &objects[1]["error"]["kind"]),
        (2, &json!(2), &json!("syntax"))
    );
    assert_eq!(
        (&objects[2]["status"], &objects[3]["shadowed_by"]),
        (&json!("undecided"), &json!([1]))
    );
}

#[test]
#[ignore = "needs REGEX_REL_CORPUS"]
fn every_example_of_a_real_list_reaches_its_rule() {
    for name in ["rules-os.txt", "rules-browser.txt"] {
        let path = format!("{}/{name}", std::env::var("REGEX_REL_CORPUS").unwrap());
        let text = std::fs::read_to_string(&path).unwrap();
        let rules: Vec<_> = text.lines().map(|line| Regex::new(line).unwrap()).collect();
        let objects = run(&["audit", "--search", "--json", &path]).objects();
        assert_eq!(objects.len(), rules.len());
        for (at, object) in
            objects.iter().enumerate().filter(|(_, object)| object["status"] != "shadowed")
        {
            let example = object["example"].as_str().expect("the rule is decided");
            assert_eq!(rules.iter().position(|rule| rule.is_match(example)), Some(at), "{object}");
        }
    }
}
