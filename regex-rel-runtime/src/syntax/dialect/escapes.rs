//! The escapes that stand for a character or a class, in brackets or out.

use super::engines::pcre;
use super::table::{Brackets, HORIZONTAL_SPACE, VERTICAL_SPACE};
use super::{CharSet, Engine, Flags, Parsed, Parser, built_in};

/// What brackets can hold.
pub(super) enum Member {
    /// A code point or a code unit, which may be a surrogate.
    Code(u32),
    /// A class, with its case folded as far as it will be.
    Set(CharSet),
}

impl Parser<'_> {
    /// Reads what follows a backslash.
    pub(super) fn escape(&mut self, start: usize, in_brackets: bool) -> Parsed<Member> {
        let Some(c) = self.bump() else {
            return Err(self.invalid("the pattern ends in a backslash", start));
        };
        let (dialect, after) = (self.dialect, self.at);
        let is_class = dialect.classes.contains(c.to_ascii_lowercase());
        let code = match c {
            'p' | 'P' if is_class => return self.property(c == 'P', start),
            _ if is_class => return Ok(Member::Set(self.class_escape(c, start)?)),
            'N' if self.is(Engine::Pcre) && !self.code_point_follows() => {
                let is_name = self.peek() == Some('{')
                    && !self.looking_at(|parser| parser.eat("{") && parser.numbers(true).is_some());
                if in_brackets || is_name {
                    return Err(self.invalid(r"`\N` cannot stand here", start));
                }
                return Ok(Member::Set(built_in::class(self.lines().ends, true)));
            }
            'N' if dialect.codes.contains(c) && !self.is(Engine::Pcre) && self.eat("{") => {
                self.until('}', start)?;
                return Err(self.inexact("a character given by its name", start));
            }
            'b' if in_brackets && dialect.has_backspace => Some(8),
            // Java has rewritten what is quoted by now, and `\c` takes a piece of that.
            'c' if self.is(Engine::Java) && self.eat(r"\Q") => {
                return Err(self.inexact("a quoted control character", start));
            }
            'g' if in_brackets && self.is(Engine::Pcre) => Some(c.into()),
            'k' if in_brackets && self.release.has(pcre::EXTENDED_CLASSES) => Some(c.into()),
            '0'..='9' => self.octal_escape(c),
            _ if dialect.controls.contains(c) => {
                "aefnrtv".find(c).map(|at| b"\x07\x1B\x0C\n\r\t\x0B"[at].into())
            }
            _ if dialect.codes.contains(c) => self.code_escape(c, in_brackets),
            _ if self.stands_for_itself(c, in_brackets) => Some(self.code_of(c)),
            _ => return Err(self.invalid("unknown escape", start)),
        };
        let is_surrogate = |code| (0xD800..0xE000).contains(&code);
        match code {
            Some(code) if !(self.is(Engine::Pcre) && is_surrogate(code)) => Ok(Member::Code(code)),
            // Annex B reads a malformed escape as its letter, and for `\c` as the backslash too.
            _ if dialect.reads_units => {
                self.at = after - usize::from(c == 'c');
                Ok(Member::Code(if c == 'c' { '\\' } else { c }.into()))
            }
            _ if c.is_ascii_digit() && self.is(Engine::Go) => {
                Err(self.invalid("there are no backreferences", start))
            }
            _ => Err(self.invalid("this escape gives no character", start)),
        }
    }

    fn stands_for_itself(&self, c: char, in_brackets: bool) -> bool {
        match self.dialect.engine {
            Engine::JavaScript if self.dialect.is_strict => {
                let is_algebraic = self.dialect.brackets == Brackets::Algebraic;
                let in_class = if is_algebraic { "-&!#%,:;<=>@`~" } else { "-" };
                r"^$\.*+?()[]{}|/".contains(c) || in_brackets && in_class.contains(c)
            }
            Engine::JavaScript => c != 'k' || !self.captures.has_names,
            Engine::Go => c.is_ascii() && !c.is_ascii_alphanumeric(),
            Engine::Python | Engine::Pcre | Engine::Java => !c.is_ascii_alphanumeric(),
        }
    }

    /// `\d`, `\s`, `\w`, `\h`, `\v`, or in upper case their negations.
    fn class_escape(&mut self, letter: char, start: usize) -> Parsed<CharSet> {
        let negated = letter.is_ascii_uppercase();
        let spelling = match letter.to_ascii_lowercase() {
            'd' => self.words(letter).digit,
            's' => self.words(letter).space,
            'w' => self.words(letter).word,
            'h' => HORIZONTAL_SPACE,
            _ => VERTICAL_SPACE,
        };
        let is_wide = self.flags.has(Flags::UNICODE_CLASSES) && !"hv".contains(letter);
        self.surrogates.steps_by_character |= negated || is_wide;
        if self.flags.has(Flags::SEES_HALVES) || self.folds_classes() {
            return self.named_class(spelling, negated, start);
        }
        Ok(built_in::class(spelling, negated))
    }

    /// Whether the `{U+` of PCRE's `\N{U+41}` follows.
    fn code_point_follows(&mut self) -> bool {
        self.looking_at(|parser| {
            let is_braced = parser.eat("{");
            parser.skip_padding();
            is_braced && parser.eat("U+")
        })
    }

    /// Reads digits that are no reference, of which `first` has been passed.
    fn octal_escape(&mut self, first: char) -> Option<u32> {
        let engine = self.dialect.engine;
        if self.dialect.is_strict {
            let is_alone = !self.peek().is_some_and(|c| c.is_ascii_digit());
            return (first == '0' && is_alone).then_some(0);
        }
        if first > '7' {
            return (engine == Engine::Pcre).then_some(first.into());
        }
        match engine {
            Engine::Java if first == '0' => self.skip_gap(),
            Engine::Java => return None,
            Engine::JavaScript | Engine::Python | Engine::Pcre | Engine::Go => self.at -= 1,
        }
        let keeps_to_a_byte = matches!(engine, Engine::JavaScript | Engine::Java);
        let is_short = keeps_to_a_byte && self.peek() > Some('3');
        let (code, digits) = self.digits(8, if is_short { 2 } else { 3 });
        let is_valid = match engine {
            Engine::Python => code <= 0xFF,
            Engine::Go => digits > 1 || first == '0',
            Engine::JavaScript | Engine::Pcre | Engine::Java => digits > 0,
        };
        is_valid.then_some(code as u32)
    }

    /// Reads what follows `\c`, `\N`, `\o`, `\u`, `\U` or `\x`.
    fn code_escape(&mut self, letter: char, in_brackets: bool) -> Option<u32> {
        let engine = self.dialect.engine;
        self.skip_gap();
        match (letter, engine) {
            ('c', Engine::JavaScript) => {
                let is_lenient = in_brackets && !self.dialect.is_strict;
                let is_extra = |c: char| is_lenient && (c.is_ascii_digit() || c == '_');
                let c = self.bump().filter(|&c| c.is_ascii_alphabetic() || is_extra(c))?;
                Some(u32::from(c) % 32)
            }
            ('c', Engine::Pcre) => {
                let c = self.bump().filter(|c| (' '..='~').contains(c))?;
                Some(u32::from(c.to_ascii_uppercase()) ^ 64)
            }
            ('c', _) => self.bump().map(|c| u32::from(c) ^ 64),
            ('N', Engine::Pcre) => {
                self.at += self.rest().find('+')? + 1;
                self.peek().filter(char::is_ascii_hexdigit).and_then(|_| self.braced(16))
            }
            ('o', _) if self.eat("{") => self.braced(8),
            ('u', _) => self.unicode_escape(self.dialect.is_strict),
            ('U', _) => self.hexadecimal(8),
            ('x', Engine::Pcre | Engine::Java | Engine::Go) if self.eat("{") => self.braced(16),
            ('x', Engine::Pcre) => match self.digits(16, 2) {
                (_, 0) if self.release.has(pcre::STRICT_HEX) => None,
                (code, _) => Some(code as u32),
            },
            ('x', Engine::JavaScript | Engine::Python | Engine::Java | Engine::Go) => {
                self.hexadecimal(2)
            }
            _ => None,
        }
    }

    /// Reads what follows `\u`, and a second escape that completes a surrogate pair.
    pub(super) fn unicode_escape(&mut self, is_strict: bool) -> Option<u32> {
        if is_strict && self.eat("{") {
            return self.braced(16);
        }
        let high = self.hexadecimal(4)?;
        let after = self.at;
        if (is_strict || self.is(Engine::Java)) && (0xD800..0xDC00).contains(&high) {
            self.skip_gap();
            if self.eat(r"\u")
                && let Some(low @ 0xDC00..0xE000) = self.hexadecimal(4)
            {
                return Some(0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00));
            }
        }
        self.at = after;
        Some(high)
    }

    fn hexadecimal(&mut self, length: usize) -> Option<u32> {
        let (code, digits) = self.digits(16, length);
        (digits == length && code <= char::MAX.into()).then_some(code as u32)
    }

    fn braced(&mut self, radix: u32) -> Option<u32> {
        self.skip_padding();
        let (code, digits) = self.digits(radix, usize::MAX);
        self.skip_padding();
        (self.eat("}") && digits > 0 && code <= char::MAX.into()).then_some(code as u32)
    }
}
