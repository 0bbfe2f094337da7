//! A lexer's tables, beside a plain lexer that asks `regex` about every possible token.

use std::cell::OnceCell;
use std::ops::Range;

use regex_rel_runtime::__private::{Found, LexerRules, advance, load_lexer};
use regex_rel_runtime::{Language, Syntax};

/// How many characters the twin shows on each side of a token. That is more than the tables see.
const CONTEXT: usize = 3;

/// The rule and the bytes of a token, or no rule for an error.
pub type Token = (Option<usize>, Range<usize>);

type Oracle = Box<dyn Fn(&str) -> bool>;

pub struct Twin {
    patterns: Vec<String>,
    /// For each rule, an oracle for each number of characters before the token and after it.
    oracles: Vec<[[OnceCell<Oracle>; CONTEXT + 1]; CONTEXT + 1]>,
}

fn is_fancy(pattern: &str) -> bool {
    ["(?=", "(?!", "(?<", "(?>"].iter().any(|opening| pattern.contains(opening))
}

pub fn parse(pattern: &str) -> Language {
    Language::parse(pattern, if is_fancy(pattern) { Syntax::Fancy } else { Syntax::Rust }).unwrap()
}

impl Twin {
    pub fn new(patterns: &[impl ToString]) -> Twin {
        let patterns: Vec<_> = patterns.iter().map(ToString::to_string).collect();
        Twin { oracles: patterns.iter().map(|_| Default::default()).collect(), patterns }
    }

    pub fn rules(&self) -> LexerRules {
        LexerRules::new(&self.patterns.iter().map(|pattern| parse(pattern)).collect::<Vec<_>>())
            .unwrap()
    }

    /// Whether `rule` matches exactly this span of `text`.
    pub fn matches(&self, rule: usize, text: &str, span: Range<usize>) -> bool {
        let before: Vec<_> = text[..span.start].chars().rev().take(CONTEXT).collect();
        let after: Vec<_> = text[span.end..].chars().take(CONTEXT).collect();
        let oracle = self.oracles[rule][before.len()][after.len()].get_or_init(|| {
            let [before, after] = [&before, &after].map(|side| "(?s:.)".repeat(side.len()));
            let placed = format!(r"\A{before}(?:{}){after}\z", self.patterns[rule]);
            if is_fancy(&placed) {
                let regex = fancy_regex::Regex::new(&placed).unwrap();
                Box::new(move |text| regex.is_match(text).unwrap())
            } else {
                let regex = regex::RegexBuilder::new(&placed).size_limit(1 << 30).build().unwrap();
                Box::new(move |text| regex.is_match(text))
            }
        });
        let len = |side: &[char]| side.iter().map(|c| c.len_utf8()).sum::<usize>();
        oracle(&text[span.start - len(&before)..span.end + len(&after)])
    }

    pub fn tokens(&self, text: &str) -> Vec<Token> {
        let (mut tokens, mut start) = (Vec::new(), 0);
        while let Some(c) = text[start..].chars().next() {
            let ends = (start + 1..=text.len()).rev().filter(|&end| text.is_char_boundary(end));
            let mut candidates =
                ends.flat_map(|end| (0..self.patterns.len()).map(move |rule| (rule, end)));
            let found = candidates.find(|&(rule, end)| self.matches(rule, text, start..end));
            let end = found.map_or(start + c.len_utf8(), |(_, end)| end);
            tokens.push((found.map(|(rule, _)| rule), start..end));
            start = end;
        }
        tokens
    }

    /// Checks that tables which skip the first rule give the rest of the `tokens` of `text`.
    pub fn check_skipping(&self, encoded: &[u8], text: &str, tokens: &[Token]) {
        let kept = tokens.iter().filter(|(rule, _)| *rule != Some(0));
        let expected: Vec<_> =
            kept.map(|(rule, span)| (rule.map(|rule| rule - 1), span.clone())).collect();
        let mut found = scan(encoded, text);
        found.retain(|(rule, _)| rule.is_none_or(|rule| rule < self.patterns.len()));
        assert_eq!(found, expected, "{:?} on {text:?}", self.patterns);
    }
}

/// What the `encoded` tables make of `text`.
pub fn scan(encoded: &[u8], text: &str) -> Vec<Token> {
    let (dfa, mut tokens, mut span) = (&load_lexer(encoded), Vec::new(), 0..0);
    loop {
        match advance(|| dfa, text.as_bytes(), &mut span) {
            Found::Rule(rule) => tokens.push((Some(rule as usize), span.clone())),
            Found::Stray => {
                span.end += text[span.start..].chars().next().unwrap().len_utf8();
                tokens.push((None, span.clone()));
            }
            Found::End => return tokens,
        }
    }
}
