//! The `console` blocks of the manual show what the command prints.

use crate::command;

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
