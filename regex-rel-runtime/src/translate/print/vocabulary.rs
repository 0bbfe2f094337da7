//! The words that a dialect has for sets and assertions, found by asking its parser.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use crate::syntax::{self, CharSet, Op, Syntax, SyntaxTree, Unit};
use crate::translate::target::FlagSet;

/// Sets that stand alone, and those that may also stand in brackets. The first that fits is used.
const LONE_SETS: &str = r". (?s:.) [\s\S] [^\s\S]";
const CLASSES: &str = r"\d \s \w \D \S \W";

const ASSERTIONS: &str = r"^ $ \A \z \Z \b \B \< \> \b{start-half} \b{end-half} (?m:^) (?m:$)
    (?Rm:^) (?Rm:$) (?-u:\b) (?-u:\B) (?a:\b) (?a:\B)";

const CATEGORIES: &str = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk \
    So Z Zs C Cc Cf Co";

const PROPERTIES: &str = "Alphabetic Lowercase Uppercase White_Space ID_Start ID_Continue \
    XID_Start XID_Continue Emoji Emoji_Presentation Extended_Pictographic";

const SCRIPTS: &str = "Latin Greek Cyrillic Armenian Hebrew Arabic Devanagari Bengali Tamil Thai \
    Georgian Hangul Hiragana Katakana Han";

pub(super) type Names = Vec<(String, CharSet)>;

/// A dialect under the flags of a whole pattern.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Style {
    pub(super) syntax: Syntax,
    pub(super) flags: FlagSet,
    pub(super) multi_line: bool,
    pub(super) dot_all: bool,
}

pub(super) struct Vocabulary {
    pub(super) lone_sets: Names,
    pub(super) classes: Names,
    pub(super) assertions: Vec<(&'static str, SyntaxTree)>,
}

type Cache<K, V> = LazyLock<Mutex<HashMap<K, Arc<V>>>>;

fn cached<K: Eq + Hash, V>(cache: &Cache<K, V>, key: K, load: impl FnOnce() -> V) -> Arc<V> {
    let mut cache = cache.lock().unwrap_or_else(PoisonError::into_inner);
    cache.entry(key).or_insert_with(|| Arc::new(load())).clone()
}

impl Style {
    fn flags(self) -> String {
        let flags = [(self.flags.ignores_case, "i"), (self.multi_line, "m"), (self.dot_all, "s")];
        let set = flags.into_iter().filter_map(|(is_set, flag)| is_set.then_some(flag));
        set.chain([self.flags.charset]).collect()
    }

    /// The whole pattern that has `body` and these flags.
    pub(super) fn with_flags(self, body: &str) -> String {
        let (flags, body) = (self.flags(), if body.is_empty() { "(?:)" } else { body });
        match self.syntax {
            Syntax::JavaScript => format!("/{body}/{flags}"),
            _ if flags.is_empty() => body.to_owned(),
            _ => format!("(?{flags}){body}"),
        }
    }

    /// The tree of `body`, if that is the same in every version of the engine.
    pub(super) fn parse(self, body: &str) -> Option<SyntaxTree> {
        let pattern = syntax::parse(&self.with_flags(body), self.syntax, 1).ok()?;
        (pattern.unit == Unit::Char && pattern.later_meaning.is_none()).then_some(pattern)
    }

    /// The characters of `body`, if it is one set or a choice between sets.
    pub(super) fn meaning(self, body: &str) -> Option<CharSet> {
        let (pattern, mut all) = (self.parse(body)?, CharSet::default());
        // An inline flag may leave an empty operand, to be joined to the set.
        let joints = pattern.ops.iter().filter(|&&op| op == Op::Empty).count();
        for op in pattern.ops.iter().skip(joints) {
            match *op {
                Op::Char(c) => all = all.union_with(&CharSet::one(c)),
                Op::Set(set) => all = all.union_with(&pattern.sets[set as usize]),
                Op::Alternate(_) => {}
                Op::Concat(2) if joints > 0 => {}
                _ => return None,
            }
        }
        Some(all)
    }

    /// The spellings that stand for several characters, or for none.
    fn names(self, spellings: &mut dyn Iterator<Item = String>) -> Names {
        let named = spellings.filter_map(|name| self.meaning(&name).map(|chars| (name, chars)));
        named.filter(|(_, chars)| chars.only().is_none()).collect()
    }

    pub(super) fn vocabulary(self) -> Arc<Vocabulary> {
        static VOCABULARIES: Cache<Style, Vocabulary> = LazyLock::new(Mutex::default);
        cached(&VOCABULARIES, self, || {
            let names = |list: &str| self.names(&mut list.split(' ').map(str::to_owned));
            let assertions = ASSERTIONS.split_whitespace();
            Vocabulary {
                lone_sets: names(LONE_SETS),
                classes: names(CLASSES),
                assertions: assertions.filter_map(|word| Some((word, self.parse(word)?))).collect(),
            }
        })
    }

    /// The Unicode classes of the dialect, each with its negation.
    pub(super) fn properties(self) -> Arc<Names> {
        static KNOWN: Cache<Style, Names> = LazyLock::new(Mutex::default);
        cached(&KNOWN, self, || {
            let (property, script) = match self.syntax {
                Syntax::JavaScript => ("", "sc="),
                Syntax::Pcre => ("", "sc:"),
                Syntax::Java => ("Is", "Is"),
                _ => ("", ""),
            };
            let lists = [("", CATEGORIES), (property, PROPERTIES), (script, SCRIPTS)];
            let mut names = self.names(&mut lists.into_iter().flat_map(|(prefix, list)| {
                list.split(' ').map(move |name| format!(r"\p{{{prefix}{name}}}"))
            }));
            let negate = |(name, chars): &(String, CharSet)| {
                (name.replacen('p', "P", 1), chars.complement())
            };
            names.extend(names.iter().map(negate).collect::<Names>());
            names
        })
    }
}
