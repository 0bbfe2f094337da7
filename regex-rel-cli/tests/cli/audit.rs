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
fn extract_takes_rules_from_files_as_they_are() {
    let shadowed = |extract, file: &[u8]| {
        let out = feed(&["audit", "--search", "--extract", extract], file).quietly(1);
        out.strip_suffix("\n1 reachable, 1 shadowed, 0 undecided\n").expect(&out).to_owned()
    };
    let blocks = b"location ~ \\.css$ {\n  # caf\xE9\n}\nlocation ~ ^/x/.*\\.css$ {\n}\n";
    assert_eq!(shadowed(r"location ~ (\S+)", blocks), "line 4: shadowed by line 1");
    let keys = b"agents:\n  - regex: 'Bot '\n    name: (\n  - regex: \"Big Bot \"\n";
    assert_eq!(shadowed(r#"regex: (?:'(.*)'|"(.*)")"#, keys), "line 4: shadowed by line 2");
    let list = b"# (old\nup\n\n# new\nupper\n";
    assert_eq!(shadowed("^[^#].*", list), "line 5: shadowed by line 2");
    assert_eq!(shadowed("^#|(.+)", list), "line 5: shadowed by line 2");

    feed(&["audit", "--extract", "= (.*)"], "a = b\nc = d(\n").error(&["<stdin>:2:6", "unclosed"]);
    feed(&["audit", "--extract", "= (.*)"], b"a = caf\xE9\n").error(&["not valid UTF-8"]);
    feed(&["audit", "--extract", "a(b"], "").error(&["<extract>:1:2", "unclosed group"]);
    feed(&["audit", "--extract", "x"], "a\n").warning(0, &["from no line"]);
}

#[test]
fn a_file_that_is_no_list_of_patterns_draws_one_warning() {
    for (file, code, what) in [
        ("# first\na\n# second\nb \n", 0, "a comment"),
        ("#\na\n", 0, "a comment"),
        ("// first\na\n", 0, "a comment"),
        ("server {\n  a\n}\n", 2, "part of a block"),
        ("%%\n[0-9]+ return NUMBER;\n", 0, "part of a block"),
        ("- regex: a\n  name: b\n", 0, "a key"),
        ("digits = \"[0-9]+\"\n", 0, "a key"),
    ] {
        feed(&["audit"], file).warning(code, &[what, "--extract"]);
    }
    let patterns =
        "#[0-9a-f]{6}\n//.*\nkernel: .*\nhttps?:\n<b>\n</b>\n/(?<id>[0-9]+)\nx\\ \ny[ ]\n";
    feed(&["audit"], patterns).quietly(0);
}

#[test]
fn a_placeholder_or_an_unseen_space_draws_one_warning() {
    for name in [":id", "<slug>", "<int:id>"] {
        let out = feed(&["audit"], format!("/a/{name}\n/a/new\n/b/{name}/c\n"))
            .warning(0, &[&format!("`{name}`"), "[^/]+", "1 more line"]);
        assert_eq!(out, "3 reachable, 0 shadowed, 0 undecided\n");
    }
    feed(&["audit"], "a\u{A0}b\n").warning(0, &["no-break space", ":1:2"]);
    feed(&["audit", "--extract", "= (.)"], "a =\u{A0}b\n").warning(0, &["no-break space", ":1:4"]);
    feed(&["audit"], "/a/{id}\n").warning(2, &["`{id}`"]);
    feed(&["audit"], "a+ \naa\nb\t\nc \n").warning(0, &["white space", ":1:3", "2 more lines"]);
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
