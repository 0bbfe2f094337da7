//! Each thing that can be asked of one pattern.

use std::hint::black_box;

use regex_rel_runtime::__private::{
    LexerRules, Memory, findings, lexer_flaw, matcher_tables, regex_tables,
};
use regex_rel_runtime::{Error, Language, Mode, Options, Pattern, Syntax};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Entry {
    /// The verdict and the witnesses against the same pattern with one more letter, as the command
    /// and a failed assertion find them.
    Compare,
    Matcher,
    Regex,
    Lexer,
    /// To `rust`, or from there to JavaScript.
    Translate,
    /// The captures against those of the same pattern with an alternative that never matches.
    Captures,
    /// As `Translate`, with the same captures.
    TranslateCaptures,
    String,
    Sample,
}

impl Entry {
    pub const ALL: [Entry; 9] = {
        use Entry::*;
        [Compare, Matcher, Regex, Lexer, Translate, Captures, TranslateCaptures, String, Sample]
    };

    pub fn takes(self, syntax: Syntax) -> bool {
        !matches!(self, Entry::Regex) || syntax == Syntax::Rust
    }

    pub fn perform(self, pattern: &str, syntax: Syntax) -> Result<(), Error> {
        let mode = if let Entry::Regex = self { Mode::Search } else { Mode::Whole };
        let language = || Language::parse_with(pattern, syntax, Options::new().mode(mode));
        let target = if syntax == Syntax::Rust { Syntax::JavaScript } else { Syntax::Rust };
        match self {
            Entry::Compare => {
                let (language, longer) =
                    (language()?, Language::parse(&format!("{pattern}z"), syntax)?);
                black_box(findings(&language, &longer)?);
            }
            Entry::Matcher => _ = black_box(matcher_tables(&language()?)?),
            Entry::Regex => _ = black_box(regex_tables(&language()?, Memory::Virtual)?),
            Entry::Lexer => {
                let language = language()?;
                if lexer_flaw(&language)?.is_none() {
                    black_box(LexerRules::new(&[language])?.tables(0)?);
                }
            }
            Entry::Translate => _ = black_box(language()?.to_pattern(target, Mode::Search)?),
            Entry::Captures => {
                let edited = Pattern::parse(&format!("{pattern}|z^"), syntax)?;
                black_box(Pattern::parse(pattern, syntax)?.compare_captures(&edited)?);
            }
            Entry::TranslateCaptures => {
                _ = black_box(Pattern::parse(pattern, syntax)?.translate(target)?)
            }
            Entry::String => _ = black_box(language()?.strings().next().transpose()?),
            Entry::Sample => _ = black_box(language()?.samples(crate::SEED).next().transpose()?),
        }
        Ok(())
    }
}
