//! Moves through the text, past whatever the dialect ignores.

use super::engines::pcre;
use super::{Engine, Flags, Parsed, Parser};

impl<'a> Parser<'a> {
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn bump(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.at += c.len_utf8();
        Some(c)
    }

    pub(super) fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        self.at += if found { expected.len() } else { 0 };
        found
    }

    /// As [`eat`](Parser::eat), for what means something else between `\Q` and `\E`.
    pub(super) fn eat_operator(&mut self, expected: &str) -> bool {
        !self.is_quoting && self.eat(expected)
    }

    /// What `read` finds ahead, without passing it.
    pub(super) fn looking_at(&mut self, read: impl FnOnce(&mut Self) -> bool) -> bool {
        let before = (self.at, self.is_quoting);
        let found = read(self);
        (self.at, self.is_quoting) = before;
        found
    }

    /// Passes the blanks that PCRE allows inside braces.
    pub(super) fn skip_padding(&mut self) {
        if self.release.has(pcre::PADDED_BRACES) {
            self.skip_spaces_and_tabs();
        }
    }

    pub(super) fn skip_spaces_and_tabs(&mut self) {
        while self.eat(" ") || self.eat("\t") {}
    }

    /// The text up to `closer`, which is passed too.
    pub(super) fn until(&mut self, closer: char, start: usize) -> Parsed<&'a str> {
        let Some((inside, _)) = self.rest().split_once(closer) else {
            return Err(self.invalid(&format!("the closing `{closer}` is missing"), start));
        };
        self.at += inside.len() + 1;
        Ok(inside)
    }

    /// The number that up to `most` digits spell, and how many there were.
    pub(super) fn digits(&mut self, radix: u32, most: usize) -> (u64, usize) {
        let (mut value, mut count) = (0u64, 0);
        while count < most {
            self.skip_gap();
            let Some(digit) = self.peek().and_then(|c| c.to_digit(radix)) else { break };
            value = value.saturating_mul(radix.into()).saturating_add(digit.into());
            (self.at, count) = (self.at + 1, count + 1);
        }
        (value, count)
    }

    /// Passes what may stand between two items.
    pub(super) fn skip_trivia(&mut self) -> Parsed {
        loop {
            let start = self.at;
            self.skip_quote_marks();
            if !self.is_quoting {
                self.skip_blanks();
                if self.dialect.has_comments && self.eat("(?#") && !self.skip_comment(")") {
                    return Err(self.invalid_at("unclosed comment", start..start + 1));
                }
            }
            if self.at == start {
                return Ok(());
            }
        }
    }

    pub(super) fn skip_quote_marks(&mut self) {
        while self.dialect.has_quotes {
            if self.eat_operator(r"\Q") {
                self.is_quoting = true;
            } else if (self.is_quoting || self.is(Engine::Pcre)) && self.eat(r"\E") {
                self.is_quoting = false;
            } else {
                break;
            }
            // Go lets a count follow a count as soon as anything stands between them.
            self.group.has_gap = true;
        }
    }

    /// Passes what Java ignores inside an item, which is all that it ignores between two.
    pub(super) fn skip_gap(&mut self) {
        while self.is(Engine::Java) && !self.is_quoting {
            self.skip_blanks();
            if !self.eat(r"\Q\E") {
                break;
            }
        }
    }

    fn skip_blanks(&mut self) {
        while self.flags.has(Flags::VERBOSE) {
            let start = self.at;
            match self.peek() {
                Some(c) if self.dialect.blanks.contains(c) => self.at += c.len_utf8(),
                Some('#') if self.is(Engine::Java) => {
                    let is_unix = self.flags.has(Flags::UNIX_LINES);
                    let ends = if is_unix { "\0\n" } else { "\0\n\r\u{85}\u{2028}\u{2029}" };
                    while self.peek().is_some_and(|c| !ends.contains(c)) {
                        self.bump();
                    }
                    if self.text[start..self.at].contains(r"\Q") {
                        self.defer(r"`\Q` in a comment", start);
                    }
                }
                Some('#') => drop(self.skip_comment("\n")),
                _ => break,
            }
        }
    }

    /// Passes a comment and its `closer`, and says whether there was one.
    fn skip_comment(&mut self, closer: &str) -> bool {
        while !self.eat(closer) {
            match self.bump() {
                None => return false,
                // A lone backslash at the end stays, to be refused.
                Some('\\') if self.is(Engine::Python) && self.bump().is_none() => {
                    self.at -= 1;
                    return false;
                }
                Some(_) => {}
            }
        }
        true
    }
}
