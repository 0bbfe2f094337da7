//! Asks the `regex` crate and ours the same questions. The fuzz target shares this file.

use regex_rel_runtime::Regex;

const TEMPLATE: &str = "<$0|$1|${2}x|$n1|${n3}|$$|$9|$>";

/// The answer of each method, as text. The two crates' types print alike.
macro_rules! answers {
    ($regex:expr, $text:expr) => {{
        let (regex, text): (_, &str) = ($regex, $text);
        let mut answers = vec![
            format!("{regex} {regex:?} {:?}", regex.capture_names().collect::<Vec<_>>()),
            format!("groups {:?}", (regex.captures_len(), regex.static_captures_len())),
            format!("is_match {}", regex.is_match(text)),
            format!("find {:?}", regex.find(text).map(|found| found.range())),
            format!("split {:?}", regex.split(text).map(str::len).collect::<Vec<_>>()),
            format!("splitn {:?}", regex.splitn(text, 3).map(str::len).collect::<Vec<_>>()),
            format!("replacen {}", regex.replacen(text, 2, TEMPLATE)),
            format!("replace_all {}", regex.replace_all(text, "-")),
        ];
        let matches = regex.find_iter(text).map(|found| found.range());
        answers.push(format!("find_iter {:?}", matches.collect::<Vec<_>>()));
        for captures in regex.captures_iter(text) {
            let groups = captures.iter().map(|group| group.map(|group| group.range()));
            answers.push(format!("captures_iter {:?}", groups.collect::<Vec<_>>()));
        }
        let mut locations = regex.capture_locations();
        for start in [text.len().min(1), text.len() / 2, text.len()] {
            let found = regex.captures_read_at(&mut locations, text, start);
            let groups: Vec<_> = (0..=locations.len()).map(|group| locations.get(group)).collect();
            answers.push(format!("captures_read_at {start} {found:?} {groups:?}"));
            answers.push(format!("captures_at {start} {:?}", regex.captures_at(text, start)));
            answers.push(format!("find_at {start} {:?}", regex.find_at(text, start)));
            answers.push(format!("is_match_at {start} {}", regex.is_match_at(text, start)));
        }
        answers
    }};
}

/// Panics unless each of `ours` answers as `theirs` does.
pub fn agree<const N: usize>(theirs: &regex::Regex, ours: &[(String, Regex<N>)], text: &str) {
    // After an empty match inside a character, `regex` skips ahead, and can pass a real one: it
    // finds no `(?:(?-u:\B)|a)(?:a.|(?-u:\b{start-half}))` in "aaéa".
    let may_split = [r"(?-u:\B", r"(?-u:\b{"].iter().any(|look| theirs.as_str().contains(look));
    if may_split && !text.is_ascii() {
        return;
    }
    let expected = answers!(theirs, text);
    for (name, regex) in ours {
        let answers = answers!(regex, text);
        for (answer, expected) in answers.iter().zip(&expected) {
            assert_eq!(answer, expected, "{regex:?} on {name}, in {text:?}");
        }
        let (shortest, first) = (regex.shortest_match(text), regex.find(text));
        let is_sound = match (shortest, first) {
            (Some(end), Some(first)) => (first.start()..=first.end()).contains(&end),
            _ => shortest.is_none() && first.is_none(),
        };
        assert!(is_sound, "{regex:?} on {name}, in {text:?}: the shortest ends at {shortest:?}");
    }
}
