//! Anchors, word boundaries, and the other escapes that stand only outside brackets.

use super::engines::{java, python};
use super::table::{Boundary, VERTICAL_SPACE};
use super::{Engine, Flags, Parser, Role, Shape, built_in};
use crate::syntax::Lengths;

const LOOKS_BACK: Shape = Shape { starts_looking_back: true, ..Shape::ASSERTION };

impl Parser<'_> {
    /// Writes `^` or `$`.
    pub(super) fn push_anchor(&mut self, anchor: char, start: usize) {
        let (spelling, shape) = match (anchor, self.flags.has(Flags::MULTI_LINE)) {
            ('^', false) => (r"\A", LOOKS_BACK),
            ('^', true) => (self.lines().start, LOOKS_BACK),
            (_, false) => (self.lines().dollar, Shape::ASSERTION),
            (_, true) => (self.lines().end, Shape::ASSERTION),
        };
        self.push_spelled(spelling, Role::Assertion, start, shape);
    }

    /// Reads what follows a backslash, if it is an assertion or the like.
    pub(super) fn assertion_escape(&mut self, start: usize) -> bool {
        let is_known = |&c: &char| {
            self.dialect.assertions.contains(c) || c == 'z' && self.release.has(python::SMALL_Z)
        };
        let Some(letter) = self.peek().filter(is_known) else {
            return false;
        };
        self.at += 1;
        let is_grapheme_boundary = letter == 'b' && self.is(Engine::Java) && self.eat("{g}");
        let (spelling, shape) = match letter {
            _ if is_grapheme_boundary || letter == 'X' => {
                self.defer("a grapheme cluster", start);
                ("", Shape { varies: true, branches: true, ..Shape::CHARACTER })
            }
            'C' => {
                self.defer(r"`\C`, which matches a byte,", start);
                ("", Shape { varies: true, ..Shape::CHARACTER })
            }
            'A' => (r"\A", LOOKS_BACK),
            // A first search starts at the start.
            'G' => {
                self.lose_order(r"`\G`", start);
                (r"\A", LOOKS_BACK)
            }
            'Z' if !self.is(Engine::Python) => (self.lines().dollar, Shape::ASSERTION),
            'z' | 'Z' => (r"\z", Shape::ASSERTION),
            // It moves the start of the match, which decides nothing. In look-around it is unknown.
            'K' if self.group.only_looks => {
                self.at -= 1;
                return false;
            }
            'K' => {
                self.lose_order(r"`\K`", start);
                ("", Shape::ASSERTION)
            }
            'R' => {
                self.push_line_break(start);
                return true;
            }
            _ => {
                self.push_boundary(letter == 'B', start);
                return true;
            }
        };
        let role = if shape.lengths.max > 0 { Role::Atom } else { Role::Assertion };
        self.push_spelled(spelling, role, start, shape);
        true
    }

    fn push_line_break(&mut self, start: usize) {
        let spelling = match self.dialect.engine {
            Engine::Pcre => format!(r"\r\n|\r(?!\n)|[{VERTICAL_SPACE}--\r]"),
            _ => format!(r"\r\n|[{VERTICAL_SPACE}]"),
        };
        let neighbours = self.neighbours(start);
        let shape = Shape {
            lengths: Lengths { min: 1, max: 2 },
            neighbours,
            varies: true,
            breaks_line: true,
            ..Shape::CHARACTER
        };
        self.push_spelled(&spelling, Role::Atom, start, shape);
    }

    fn push_boundary(&mut self, negated: bool, start: usize) {
        let words = self.words('w');
        let between = |before: &str, after: &str| {
            let (inside, outside) = if negated { ('=', '!') } else { ('!', '=') };
            format!("(?<={before})(?{inside}{after})|(?<!{before})(?{outside}{after})")
        };
        let mut spelling = match words.boundary {
            Boundary::Ascii => if negated { r"(?-u:\B)" } else { r"(?-u:\b)" }.to_owned(),
            Boundary::OfWord => between(&format!("[{}]", words.word), &format!("[{}]", words.word)),
            Boundary::WithMarks(mut word) => {
                if !self.flags.widens('w') && self.release.has(java::ASCII_BOUNDARY) {
                    word = words.word;
                }
                // Java looks for the base by code units, and so finds none past a surrogate.
                let (base, mark) = (r"[\pL\d&&\x00-\uFFFF]", r"[\p{Mn}&&\x00-\uFFFF]");
                let after = format!(r"[{word}]|(?<={base}{mark}*)\p{{Mn}}");
                between(&format!("[{word}]|{base}{mark}+"), &after)
            }
        };
        if negated && self.is(Engine::Python) && !self.release.has(python::EMPTY_NON_BOUNDARY) {
            spelling = format!(r"(?:{spelling})(?!\A\z)");
        }
        let shape = Shape {
            may_split_pair: negated,
            holds_in_pair: negated,
            starts_content_with_half: negated,
            ..LOOKS_BACK
        };
        self.push_spelled(&spelling, Role::Assertion, start, shape);
    }

    /// Reads what follows a `[`, if that starts PCRE's `[[:<:]]` or `[[:>:]]`.
    pub(super) fn word_edge(&mut self, start: usize) -> bool {
        let edges = [("[:<:]]", "=", Role::LookAhead), ("[:>:]]", "<=", Role::LookBehind)];
        let is_pcre = self.is(Engine::Pcre);
        let Some((_, side, role)) = edges.into_iter().find(|edge| is_pcre && self.eat(edge.0))
        else {
            return false;
        };
        self.push_boundary(false, start);
        let spelling = format!("(?{side}[{}])", self.words('w').word);
        self.push_spelled(&spelling, role, start, Shape::ASSERTION);
        true
    }

    fn push_spelled(&mut self, spelling: &str, role: Role, start: usize, shape: Shape) {
        built_in::append(spelling, &mut self.pattern);
        self.push_item(role, start, shape);
    }
}
