//! Pairs of validators with look-around, in search mode, whose relation follows from how they are made.

use fastrand::Rng;

use crate::SEED;
use crate::corpus::{JudgedPair, Pair};

const EACH_KIND: usize = 25;

/// No two have a character in common, so that none implies another.
const CLASSES: [&str; 6] = ["[a-z]", "[A-Z]", "[0-9]", "[!?]", "[#$%]", "[-+=]"];
const WORDS: [&str; 8] = ["admin", "login", "static", "password", "qwerty", "tmp", "build", "null"];

pub fn pairs() -> Vec<JudgedPair> {
    let mut rng = Rng::with_seed(SEED);
    let mut pairs = Vec::new();
    for _ in 0..EACH_KIND {
        let (mut classes, mut words) = (CLASSES, WORDS);
        rng.shuffle(&mut classes);
        rng.shuffle(&mut words);
        let (classes, words) = (&classes[..rng.usize(2..=5)], &words[..rng.usize(2..=4)]);
        let (shortest, longest) = (rng.usize(6..=12), rng.usize(16..=64));

        let holding = |classes: &[&str]| {
            classes.iter().map(|class| format!("(?=.*{class})")).collect::<String>()
        };
        let policy = |clauses: &str, longest| format!("^{clauses}.{{{shortest},{longest}}}$");
        let (clauses, banned) = (holding(classes), format!("(?!.*{})", words[0]));
        let reversed = holding(&classes.iter().rev().copied().collect::<Vec<_>>());
        let one_by_one: String = words.iter().map(|word| format!("(?!{word})")).collect();
        let route = |words: &[&str]| format!("^/(?!{})[a-z]+(/[0-9]+)?$", words.join("|"));
        let (word, digits) = (words[0], rng.usize(2..=8));
        let kinds = [
            (policy(&clauses, longest), policy(&reversed, longest), "="),
            (policy(&clauses, longest), policy(&holding(&classes[1..]), longest), "<"),
            (policy(&clauses, longest), policy(&(clauses.clone() + &banned), longest + 1), "!"),
            (route(words), format!("^/{one_by_one}[a-z]+(/[0-9]+)?$"), "="),
            (route(words), route(&words[1..]), "<"),
            (format!("(?<={word}=)[0-9]{{{digits}}}"), format!("(?<==)[0-9]{{{digits}}}"), "<"),
            (format!("(?<![a-z]){word}(?![a-z])"), format!("(?<![a-z0-9]){word}(?![a-z0-9])"), ">"),
            (
                format!("^[a-z]{{1,{longest}}}(?<!{word})$"),
                format!("^[a-z]{{1,{longest}}}(?<!x{word})$"),
                "<",
            ),
        ];
        pairs.extend(kinds.map(|(left, right, relation)| JudgedPair {
            pair: Pair { left, right },
            relation: relation.into(),
        }));
    }
    pairs
}
