//! The random pieces that inputs are made of.

use std::ops::RangeInclusive;

use fastrand::Rng;

pub const DIGITS: &str = "0123456789";
pub const HEX: &str = "0123456789abcdef";
pub const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";

pub fn chance(rng: &mut Rng, percent: u32) -> bool {
    rng.u32(0..100) < percent
}

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

pub fn text(rng: &mut Rng, alphabet: &str, length: RangeInclusive<usize>) -> String {
    let alphabet: Vec<char> = alphabet.chars().collect();
    (0..rng.usize(length)).map(|_| pick(rng, &alphabet)).collect()
}

/// A number below a power of ten that is itself random, so that short ones are common.
pub fn number(rng: &mut Rng, most_digits: u32) -> String {
    let bound = 10_u64.pow(rng.u32(1..=most_digits));
    rng.u64(..bound).to_string()
}

/// A word in one of six scripts, whose characters take one to three bytes.
pub fn word(rng: &mut Rng) -> String {
    let (letters, longest) = match rng.u32(0..6) {
        0 => ('a'..='z', 10),
        1 => return text(rng, "abcdefghilmnoprstuàäçèéíñöü", 2..=10),
        2 => ('а'..='я', 10),
        3 => ('α'..='ω', 10),
        4 => ('\u{4E00}'..='\u{9FA5}', 5),
        _ => ('\u{AC00}'..='\u{D7A3}', 5),
    };
    (0..rng.usize(2..=longest)).map(|_| rng.char(letters.clone())).collect()
}

/// Joins a random number of pieces.
pub fn joined(
    rng: &mut Rng,
    count: RangeInclusive<usize>,
    separator: &str,
    piece: impl Fn(&mut Rng) -> String,
) -> String {
    (0..rng.usize(count)).map(|_| piece(rng)).collect::<Vec<_>>().join(separator)
}

/// Gives the piece with the given chance, and else nothing.
pub fn maybe(rng: &mut Rng, percent: u32, piece: impl Fn(&mut Rng) -> String) -> String {
    if chance(rng, percent) { piece(rng) } else { String::new() }
}

/// Replaces, inserts or deletes one character. The result may happen to be valid still.
pub fn near_miss(rng: &mut Rng, valid: &str) -> String {
    let mut chars: Vec<char> = valid.chars().collect();
    let new = text(rng, "gxz0369-._@+ !€", 1..=1);
    let (starts, removed, inserted) = match rng.u32(0..5) {
        0 => (chars.len() + 1, 0, new.as_str()),
        1 => (chars.len(), 1, ""),
        _ => (chars.len(), 1, new.as_str()),
    };
    let at = rng.usize(..starts);
    chars.splice(at..at + removed, inserted.chars());
    chars.into_iter().collect()
}
