//! Holds a verdict to what each pattern finds on short texts. The fuzz target shares this file.

use std::ops::Range;

use regex_rel_runtime::__private::{Level, compare_by_sweeping};
use regex_rel_runtime::{ErrorKind, Pattern};

/// What a search finds from each character boundary of a text.
pub type Searches = Vec<Option<Vec<Option<Range<usize>>>>>;

/// Whether `patterns` are the same at each level that is decided, given `search`, which runs the
/// left or the right on some texts. It panics if a verdict or a refutation is wrong.
pub fn check(
    patterns: &[Pattern; 2],
    texts: &[String],
    search: &dyn Fn(usize, &[String]) -> Vec<Searches>,
) -> Vec<bool> {
    let ([left, right], found) = (patterns, [0, 1].map(|side| search(side, texts)));
    let has_groups = patterns.iter().all(|pattern| pattern.compare_captures(pattern).is_ok());
    let mut verdicts = Vec::new();
    for level in Level::ALL {
        let divergence = match level.compare(left, right) {
            Err(error) if error.kind() != ErrorKind::Syntax => continue,
            result => result.unwrap(),
        };
        let context = format!("{level:?} of {patterns:?}: {divergence:?}");
        let kept = if level == Level::Captures && has_groups { usize::MAX } else { 1 };
        let visible = |spans: Option<&[Option<Range<usize>>]>| {
            spans.map(|spans| spans[..kept.min(spans.len())].to_vec())
        };
        match &divergence {
            None => {
                let [ours, theirs] = found.each_ref().map(|all| all.iter().flatten());
                for (one, other) in ours.zip(theirs) {
                    assert_eq!(visible(one.as_deref()), visible(other.as_deref()), "{context}");
                }
            }
            Some(shown) => {
                let (text, sides) = (shown.text(), [shown.left(), shown.right()].map(visible));
                assert_ne!(sides[0], sides[1], "{context}");
                if text.is_char_boundary(shown.start()) && !shown.is_after_empty_match() {
                    let from = text[..shown.start()].chars().count();
                    let real = [0, 1].map(|side| search(side, &[text.to_owned()]).remove(0));
                    assert_eq!(
                        real.each_ref().map(|all| visible(all[from].as_deref())),
                        sides,
                        "{context}"
                    );
                }
            }
        }
        if let Ok(is_same) = compare_by_sweeping(left, right, level) {
            assert_eq!(is_same, divergence.is_none(), "by sweeping, {context}");
        }
        verdicts.push(divergence.is_none());
    }
    verdicts
}
