//! The `console` blocks of the manual show what the command prints, and its recipes work.

use crate::{command, feed};

#[test]
fn every_transcript_is_true() {
    let pages = [include_str!("../../README.md"), include_str!("../../../docs/command.md")];
    let blocks = pages.iter().flat_map(|page| page.split("```console\n").skip(1));
    let blocks = blocks.map(|block| block.split_once("```").unwrap().0);
    let transcripts: Vec<_> =
        blocks.flat_map(|block| block.split("$ regex-rel ").skip(1)).collect();
    assert!(!transcripts.is_empty());
    for transcript in transcripts {
        let (line, expected) = transcript.split_once('\n').unwrap();
        let arguments: Vec<_> = line.split(' ').map(|word| word.trim_matches('\'')).collect();
        let output = command(&arguments)
            .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
            .output()
            .unwrap();
        assert_eq!(
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
            expected,
            "{line}"
        );
    }
}

#[test]
fn the_recipes_for_audit_find_a_shadowed_rule() {
    let page = include_str!("../../../docs/command.md");
    for (name, file, line) in [
        ("rules.txt", "# first\na+\n# second\naa\n", 4),
        (
            "nginx.conf",
            "  location ~ \"^/a{1}\" {\n  }\n# location ~ ( {\n  location ~ ^/ab {\n",
            4,
        ),
        ("regexes.yaml", "list:\n  - regex: 'Bot'\n  - regex: 'BigBot'\n", 3),
        ("urls.py", "# re_path(r'^', a),\n  re_path(r\"^a/\", a),\n  re_path(r'^a/b/$', b),\n", 3),
        ("lexer.l", "%{\n%}\n%%\n[a-z]+ { return NAME; }\nif\t{ return IF; }\n", 5),
    ] {
        let recipe =
            page.split('`').find(|code| code.contains("--extract") && code.ends_with(name));
        let (flags, quoted) = recipe.unwrap().split_once(" --extract ").unwrap();
        let extract = &quoted[1..quoted.len() - name.len() - 2];
        let arguments: Vec<_> = flags.split(' ').skip(1).chain(["--extract", extract]).collect();
        let out = feed(&arguments, file).quietly(1);
        assert!(out.starts_with(&format!("line {line}: shadowed")), "{name}: {out}");
    }
}
