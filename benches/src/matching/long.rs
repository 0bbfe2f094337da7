//! Generators of one valid input of about `size` bytes, which is a multiple of four.

use fastrand::Rng;

use super::random::{HEX, LOWER, joined, number, pick, text, word};
use super::short;

pub fn lower(rng: &mut Rng, size: usize) -> String {
    text(rng, "abcdefghijklmnopqrstuvwxyz0123456789_", size..=size)
}

pub fn base64(rng: &mut Rng, size: usize) -> String {
    let alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    text(rng, alphabet, size - 1..=size - 1) + "="
}

pub fn jsonstr(rng: &mut Rng, size: usize) -> String {
    let body = fill(size - 2, || match rng.u32(0..100) {
        0..3 => format!(r"\u{}", text(rng, HEX, 4..=4)),
        3..15 => format!(r"\{}", text(rng, r#""\/bfnrt"#, 1..=1)),
        15..18 => word(rng),
        _ => text(rng, LOWER, 2..=10) + " ",
    });
    format!("\"{body}\"")
}

pub fn csv(rng: &mut Rng, size: usize) -> String {
    let field = |rng: &mut Rng| match rng.u32(0..5) {
        0 | 1 => number(rng, 6),
        2 | 3 => text(rng, LOWER, 0..=14),
        _ => {
            let inside = pick(rng, &[",", " ", "\"\""]);
            format!("\"{}\"", joined(rng, 2..=2, inside, |rng| text(rng, LOWER, 2..=8)))
        }
    };
    fill(size, || joined(rng, 8..=8, ",", field) + "\n")
}

pub fn abb(rng: &mut Rng, size: usize) -> String {
    coin_flips(rng, size - 3) + "abb"
}

pub fn a4(rng: &mut Rng, size: usize) -> String {
    coin_flips(rng, size - 5) + "abbab"
}

pub fn words(rng: &mut Rng, size: usize) -> String {
    fill(size, || word(rng) + " ").trim_end().to_owned()
}

pub fn hex(rng: &mut Rng, size: usize) -> String {
    text(rng, HEX, size..=size)
}

pub fn log(rng: &mut Rng, size: usize) -> String {
    fill(size, || {
        let level = pick(rng, &["DEBUG", "INFO", "WARN", "ERROR"]);
        let message = joined(rng, 2..=10, " ", short::ident);
        format!("{} {level} {}: {message}\n", short::time(rng), text(rng, LOWER, 3..=8))
    })
}

pub fn prose(rng: &mut Rng, size: usize) -> String {
    fill(size, || joined(rng, 1..=8, " ", word) + pick(rng, &[", ", ". ", "? ", "。", " — "]))
}

/// Letters `a` and `b`, with a multiple of 13 of the former.
pub fn counter(rng: &mut Rng, size: usize) -> String {
    let flips = coin_flips(rng, size);
    flips.replacen('a', "b", flips.matches('a').count() % 13)
}

pub fn coin_flips(rng: &mut Rng, count: usize) -> String {
    text(rng, "ab", count..=count)
}

/// Appends whole pieces until there are at least `size` bytes.
fn fill(size: usize, mut piece: impl FnMut() -> String) -> String {
    let mut filled = String::new();
    while filled.len() < size {
        filled.push_str(&piece());
    }
    filled
}
