//! Where CPython departs from its manual.

use crate::syntax::dialect::{CharSet, Engine, Flags, Parser};
use crate::util::options::Mode;

impl Parser<'_> {
    /// CPython skips ahead to a class that starts the pattern, reading it under the global flags.
    pub(crate) fn check_leading_class(&mut self, set: &CharSet, start: usize) {
        let is_scoped = self.flags.has(Flags::UNICODE_CLASSES) == (self.global_type == Some('a'));
        let is_leading = self.mode == Mode::Search && self.pattern.ops.is_empty();
        if self.is(Engine::Python) && is_scoped && is_leading && set.wide.is_some() {
            let text = self.text[start..self.at].to_ascii_lowercase();
            let has_class = [r"\d", r"\s", r"\w"].iter().any(|class| text.contains(class));
            if has_class && !self.rest().starts_with(['*', '+', '?']) {
                let mistake = "searches for a leading class without its group's `a` or `u`";
                self.mistrust(mistake, "spell that class as ranges", start..self.at);
            }
        }
    }
}
