//! Reads flags: inline, after a JavaScript literal, and in PCRE's leading `(*OPTIONS)`.

use super::engines::{java, javascript, pcre};
use super::groups::GroupKind;
use super::table::{Lines, Words};
use super::{Dialect, Engine, Flags, Parsed, Parser};

/// PCRE's leading options that change no verdict.
const IDLE_OPTIONS: [&str; 5] =
    ["(*UTF)", "(*LF)", "(*BSR_UNICODE)", "(*NO_DOTSTAR_ANCHOR)", "(*NO_JIT)"];

impl Dialect {
    /// The source and the flags of `text`, if it is a JavaScript literal.
    pub(crate) fn javascript_literal(text: &str) -> Option<(&str, &str)> {
        let (source, flags) = text.strip_prefix('/')?.rsplit_once('/')?;
        flags.chars().all(|flag| "dgimsuvy".contains(flag)).then_some((source, flags))
    }
}

impl Parser<'_> {
    pub(super) fn lines(&self) -> &'static Lines {
        if self.flags.has(Flags::UNIX_LINES) { &java::UNIX_LINES } else { &self.dialect.lines }
    }

    /// The table that has the class `\d`, `\s` or `\w`, given by its letter.
    pub(super) fn words(&self, class: char) -> Words {
        let is_unicode = self.flags.widens(class);
        let words = self.dialect.words[usize::from(is_unicode)];
        let is_wider =
            is_unicode && class.eq_ignore_ascii_case(&'w') && self.release.has(pcre::WIDER_WORDS);
        if is_wider { Words { word: pcre::WORD, ..words } } else { words }
    }

    /// Sets the flags with which the pattern starts.
    pub(super) fn preamble(&mut self) -> Parsed {
        match self.dialect.engine {
            Engine::JavaScript => return self.literal_flags(),
            Engine::Python => self.flags.set(Flags::UNICODE, true),
            Engine::Pcre => self.leading_options(),
            Engine::Java | Engine::Go => {}
        }
        Ok(())
    }

    fn leading_options(&mut self) {
        self.flags.set(Flags::AUTO_POSSESS | Flags::START_OPTIMISED, true);
        loop {
            if self.eat("(*UCP)") {
                self.flags.set(Flags::UNICODE_CLASSES, true);
            } else if self.eat("(*NO_AUTO_POSSESS)") {
                self.flags.set(Flags::AUTO_POSSESS, false);
            } else if self.eat("(*NO_START_OPT)") {
                self.flags.set(Flags::START_OPTIMISED, false);
            } else if self.release.has(pcre::EXTENDED_CLASSES) && self.eat("(*CASELESS_RESTRICT)") {
                self.flags.set(Flags::RESTRICTED_CASE, true);
            } else if !IDLE_OPTIONS.iter().any(|option| self.eat(option)) {
                break;
            }
        }
    }

    fn literal_flags(&mut self) -> Parsed {
        let Some((source, letters)) = Dialect::javascript_literal(self.text) else { return Ok(()) };
        for (at, letter) in letters.char_indices() {
            if letters[..at].contains(letter) || "uv".contains(letter) && self.dialect.is_strict {
                let at = source.len() + 2 + at;
                return Err(self.invalid_at("a flag is repeated, or `u` is with `v`", at..at + 1));
            }
            match letter {
                'u' => self.dialect = &javascript::UNDER_U,
                'v' => self.dialect = &javascript::UNDER_V,
                'i' | 'm' | 's' | 'y' => self.flags.set(self.flag(letter), true),
                _ => {}
            }
        }
        (self.text, self.at) = (&self.text[..=source.len()], 1);
        Ok(())
    }

    fn flag(&self, letter: char) -> u32 {
        match (letter, self.dialect.engine) {
            // Ignoring case widens JavaScript's `\w`.
            ('i', Engine::JavaScript) => Flags::IGNORE_CASE | Flags::UNICODE_CLASSES,
            ('i', _) => Flags::IGNORE_CASE,
            ('m', _) => Flags::MULTI_LINE,
            ('s', _) => Flags::DOT_ALL,
            ('x', _) => Flags::VERBOSE,
            ('n', _) => Flags::NO_CAPTURE,
            ('y', _) => Flags::STICKY,
            ('d', _) => Flags::UNIX_LINES,
            ('r', _) => Flags::RESTRICTED_CASE,
            ('J', _) => Flags::SHARED_NAMES,
            ('u', Engine::Java) => Flags::UNICODE_CASE,
            ('a' | 'u', _) | ('U', Engine::Java) => Flags::UNICODE,
            ('U', _) => Flags::SWAP_GREED,
            _ => 0,
        }
    }

    /// Reads `flags)` or `flags:` after a `(?`.
    pub(super) fn inline_flags(&mut self, start: usize) -> Parsed {
        if self.is(Engine::JavaScript) && !self.release.has(javascript::MODIFIERS) {
            self.bump();
            return Err(self.invalid("unknown kind of group; flags follow a /literal/", start));
        }
        if !self.is(Engine::Go) {
            self.settle();
        }
        let (outer, first) = (self.flags, self.at);
        let resets = self.is(Engine::Pcre) && self.eat("^");
        if resets {
            "imnrsx".chars().for_each(|letter| self.flags.set(self.flag(letter), false));
            self.flags.set(Flags::VERBOSE_BRACKETS, false);
        }
        let mut on = true;
        let closer = loop {
            self.skip_gap();
            match self.bump() {
                Some(closer @ (')' | ':')) => break closer,
                Some('-') if on && !resets => on = false,
                Some('c') if on && self.is(Engine::Java) => {
                    self.defer("canonical equivalence, `(?c)`,", start);
                }
                Some('a') if self.release.has(pcre::ASCII_FLAGS) => {
                    let flags = self.ascii_flags();
                    self.flags.set(flags, on);
                }
                Some('r') if self.release.has(pcre::ASCII_FLAGS) => {
                    self.flags.set(self.flag('r'), on)
                }
                Some(letter) if self.dialect.flags.contains(letter) => {
                    self.flags.set(self.flag(letter), on && letter != 'a');
                }
                Some(_) => return Err(self.invalid("unknown flag or kind of group", start)),
                None => return Err(self.invalid("unclosed group", start)),
            }
        };
        let letters = &self.text[first..self.at - 1];
        self.check_flags(letters, closer, start)?;
        if self.is(Engine::Pcre) && letters.contains('x') {
            let is_doubled = letters.contains("xx") && self.flags.has(Flags::VERBOSE);
            self.flags.set(Flags::VERBOSE_BRACKETS, is_doubled);
        }
        (self.group.literal, self.group.has_gap) = (None, true);
        if closer == ':' {
            self.enter(GroupKind::Plain, start, outer)?;
            self.group.flags_from = self.pattern.ops.len();
        }
        Ok(())
    }

    /// Reads the letter that may follow PCRE's flag `a`.
    fn ascii_flags(&mut self) -> u32 {
        let kinds = [
            ("D", Flags::ASCII_DIGIT),
            ("S", Flags::ASCII_SPACE),
            ("W", Flags::ASCII_WORD),
            ("P", Flags::ASCII_POSIX | Flags::ASCII_POSIX_DIGITS),
            ("T", Flags::ASCII_POSIX_DIGITS),
        ];
        let all = kinds.iter().fold(0, |all, (_, flags)| all | flags);
        kinds.iter().find(|(letter, _)| self.eat(letter)).map_or(all, |&(_, flags)| flags)
    }

    fn check_flags(&mut self, letters: &str, closer: char, start: usize) -> Parsed {
        let (on, off) = letters.split_once('-').unwrap_or((letters, ""));
        let is_global = closer == ')';
        let is_at_start = self.enclosing.is_empty() && self.group.is_blank();
        let chosen = if is_global { self.global_type } else { None };
        let names = |letter| on.contains(letter) || chosen == Some(letter);
        let cause = match self.dialect.engine {
            Engine::JavaScript if is_global => "flags follow a /literal/, or start a `(?flags:…)`",
            Engine::JavaScript if letters == "-" => "a flag is missing",
            Engine::JavaScript if "ims".chars().any(|c| letters.matches(c).count() > 1) => {
                "a flag is repeated"
            }
            Engine::Python | Engine::Go if letters.ends_with('-') => "a flag is missing",
            Engine::Python if letters.is_empty() => "a flag is missing",
            Engine::Python if is_global && !off.is_empty() => "only `(?-flags:…)` turns flags off",
            Engine::Python if is_global && !is_at_start => "global flags must stand at the start",
            Engine::Python if off.contains(['a', 'u']) => "`a` and `u` cannot be turned off",
            Engine::Python if "imsx".chars().any(|c| on.contains(c) && off.contains(c)) => {
                "a flag is turned both on and off"
            }
            Engine::Python if names('a') && names('u') => "`a` and `u` exclude each other",
            Engine::JavaScript | Engine::Python | Engine::Pcre | Engine::Java | Engine::Go => {
                if is_global && self.is(Engine::Python) {
                    self.global_type = ['a', 'u'].into_iter().find(|&letter| names(letter));
                }
                return Ok(());
            }
        };
        Err(self.invalid(cause, start))
    }
}
