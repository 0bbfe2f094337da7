//! Pairs that no search of two DFAs can settle, because the DFAs are exponential or just huge.

use fastrand::Rng;

use crate::SEED;
use crate::corpus::Pair;

const N: usize = 1000;
const WORDS: usize = 100_000;

pub struct Case {
    pub group: &'static str,
    pub name: &'static str,
    pub pair: Pair,
    /// The right answer: one of `= < > !`.
    pub relation: &'static str,
}

pub fn all() -> Vec<Case> {
    let case = |group, name, left: &str, right: &str, relation| Case {
        group,
        name,
        pair: Pair { left: left.to_owned(), right: right.to_owned() },
        relation,
    };
    let [a, b] = ['a', 'b'].map(|letter| format!("(a|b)*{letter}(a|b){{{N}}}"));
    let [words, shuffled] = word_lists();
    let key = ".*key=.{0,200};.*";
    vec![
        case("family", "a", &a, &format!("(a*b*)*a(a|b){{{N}}}"), "="),
        case("family", "b", &a, &format!("{a}|{b}"), "<"),
        case("family", "c", &a, &b, "!"),
        case("family", "d", &format!(r"\w{{1,{N}}}"), &format!(r"[\w-]{{1,{N}}}"), "<"),
        case("family", "e", &format!("{a}(a|b)*"), &format!("(a|b)*a(a|b){{{N},}}"), "="),
        case("family", "f", &words, &shuffled, "="),
        case("spelling", "key-shorter", key, ".*key=.{0,199};.*", ">"),
        case("spelling", "key-split", key, ".*key=.{0,100}.{0,100};.*", "="),
        case("spelling", "key-first-end", key, r".*key=[^;\n]{0,200};.*", "="),
        case("spelling", "key-any-case", key, "(?i).*key=.{0,200};.*", "<"),
        case("spelling", "key-other-end", key, ".*key=.{0,200},.*", "!"),
        case("spelling", "digit-from-end", ".*[0-9].{500}", r".*\d.{500}", "<"),
    ]
}

/// An alternation of random words, and another of the same words in another order.
fn word_lists() -> [String; 2] {
    let mut rng = Rng::with_seed(SEED);
    let mut words: Vec<String> =
        (0..WORDS).map(|_| (0..rng.usize(4..=12)).map(|_| rng.lowercase()).collect()).collect();
    let first = words.join("|");
    rng.shuffle(&mut words);
    [first, words.join("|")]
}
