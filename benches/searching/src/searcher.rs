//! The same code, run on both crates' regexes.

use std::hint::black_box;
use std::ops::Range;

/// What is asked of each text.
#[derive(Clone, Copy)]
pub enum Task {
    IsMatch,
    FindIter,
    Captures,
    CapturesRead,
    CapturesIter,
}

pub trait Searcher: Send + Sync {
    /// Does `task` on each of `texts`, and counts the matches.
    fn count(&self, task: Task, texts: &[&str]) -> usize;

    /// All that `task` finds in `text`. A mere yes is one `None`.
    fn answer(&self, task: Task, text: &str) -> Vec<Option<Range<usize>>>;
}

macro_rules! methods {
    () => {
        fn count(&self, task: Task, texts: &[&str]) -> usize {
            /// How many there are, without letting the compiler skip any.
            fn count<T>(found: impl IntoIterator<Item = T>) -> usize {
                let (mut found, mut count) = (found.into_iter(), 0);
                while black_box(&found.next()).is_some() {
                    count += 1;
                }
                count
            }
            let texts = black_box(texts).iter();
            match task {
                Task::IsMatch => texts.filter(|text| self.is_match(text)).count(),
                Task::FindIter => texts.map(|text| count(self.find_iter(text))).sum(),
                Task::Captures => texts.map(|text| count(self.captures(text).as_ref())).sum(),
                Task::CapturesRead => {
                    let locations = &mut self.capture_locations();
                    texts.map(|text| count(self.captures_read(black_box(locations), text))).sum()
                }
                Task::CapturesIter => texts.map(|text| count(self.captures_iter(text))).sum(),
            }
        }

        fn answer(&self, task: Task, text: &str) -> Vec<Option<Range<usize>>> {
            let all: Vec<_> = match task {
                Task::IsMatch => return Vec::from_iter(self.is_match(text).then_some(None)),
                Task::FindIter => return self.find_iter(text).map(|at| Some(at.range())).collect(),
                Task::Captures => self.captures(text).into_iter().collect(),
                Task::CapturesRead => {
                    let mut locations = self.capture_locations();
                    if self.captures_read(&mut locations, text).is_none() {
                        return Vec::new();
                    }
                    let spans = (0..locations.len()).map(|group| locations.get(group));
                    return spans.map(|span| span.map(|(start, end)| start..end)).collect();
                }
                Task::CapturesIter => self.captures_iter(text).collect(),
            };
            all.iter().flat_map(|found| found.iter()).map(|group| Some(group?.range())).collect()
        }
    };
}

impl Searcher for regex::Regex {
    methods!();
}

impl<const GROUPS: usize> Searcher for regex_rel::Regex<GROUPS> {
    methods!();
}
