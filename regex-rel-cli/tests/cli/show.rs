use crate::{assert_snapshot, run};

const STAGES: [&str; 4] = ["nfa", "positions", "dfa", "minimal"];

fn show(pattern: &str, stage: &str, format: &str) -> String {
    run(&["show", pattern, "--stage", stage, "--format", format]).quietly(0)
}

#[test]
fn the_tables_are_the_textbooks() {
    assert_snapshot("tables.txt", STAGES.map(|stage| show("(a|b)*abb", stage, "table")).join("\n"));
}

#[test]
fn every_stage_comes_in_every_format() {
    for format in ["dot", "mermaid", "json"] {
        assert_snapshot(
            &format!("{format}.txt"),
            STAGES.map(|stage| show(r"[ab]+\b", stage, format)).concat(),
        );
    }
    for (stage, nodes) in STAGES.into_iter().zip([11, 12, 5, 4]) {
        let svg = show("(a|b)*abb", stage, "svg");
        // Besides the nodes, a tree has its background, and an automaton that and two more rings.
        let extra = if stage == "positions" { 1 } else { 3 };
        assert_eq!(
            svg.matches("<ellipse").count() + svg.matches("<rect").count(),
            nodes + extra,
            "{stage}"
        );
    }
}

#[test]
fn labels_are_short_classes() {
    let table = show(r"\w+@[\w.-]+[^\n]", "minimal", "dot");
    assert!(table.contains(r#"label="\\w""#) && table.contains(r#"label="[\\w\\-.]""#), "{table}");
}

#[test]
fn pattern_text_stays_text() {
    let pattern = r#"["&<>\\|`#\x07]"#;
    for stage in STAGES {
        assert!(show(pattern, stage, "svg").contains(r##">[\u{7}"#\&amp;&lt;&gt;\\`|]</text>"##));
        assert!(show(pattern, stage, "dot").contains(r##"[\\u{7}\"#\\&amp;<>\\\\`|]"##));
        assert!(
            show(pattern, stage, "mermaid")
                .contains("#91;#92;u{7}#34;#35;#92;#38;#60;#62;#92;#92;#96;#124;#93;")
        );
        assert!(show(pattern, stage, "json").parse::<serde_json::Value>().is_ok());
        assert!(!show(pattern, stage, "table").contains('\x07'));
    }
}

#[test]
fn mermaid_output_past_its_limit_draws_a_warning() {
    // The arrow to the start is an edge too.
    show("a{499}", "minimal", "mermaid");
    let drawn = run(&["show", "a{500}", "--format", "mermaid"]).warning(0, &["501 edges"]);
    assert_eq!(drawn.matches("-->").count(), 501);
}

#[test]
fn odd_shapes_can_be_drawn() {
    for (pattern, stage) in
        ["", "∅", "a**", "(a?){30}"].into_iter().flat_map(|p| STAGES.map(|stage| (p, stage)))
    {
        let run = run(&["show", pattern, "--stage", stage, "--format", "svg"]);
        assert!(run.out.ends_with("</svg>\n"), "{pattern} as {stage}: {}", run.err);
    }
}
