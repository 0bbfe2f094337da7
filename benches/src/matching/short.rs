//! Generators of one short, valid input.

use fastrand::Rng;

use super::random::{DIGITS, HEX, LOWER, joined, maybe, number, pick, text, word};

pub fn uuid(rng: &mut Rng) -> String {
    [8, 4, 4, 4, 12].map(|length| text(rng, HEX, length..=length)).join("-")
}

pub fn date(rng: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", rng.u32(1900..=2099), rng.u32(1..=12), rng.u32(1..=31))
}

pub fn ipv4(rng: &mut Rng) -> String {
    joined(rng, 4..=4, ".", |rng| rng.u8(..).to_string())
}

pub fn semver(rng: &mut Rng) -> String {
    let core = [12, 40, 120].map(|most| rng.u32(0..=most).to_string()).join(".");
    let pre_release = maybe(rng, 40, |rng| {
        let stage = pick(rng, &["-alpha", "-beta", "-rc", "-pre"]);
        stage.to_owned() + &maybe(rng, 50, |rng| format!(".{}", rng.u32(0..=20)))
    });
    core + &pre_release + &maybe(rng, 20, |rng| format!("+{}", text(rng, HEX, 4..=8)))
}

pub fn email(rng: &mut Rng) -> String {
    let name = text(rng, LOWER, 3..=9);
    let suffix = match rng.u32(0..3) {
        0 => String::new(),
        1 => format!(".{}", text(rng, LOWER, 3..=9)),
        _ => rng.u32(..1000).to_string(),
    };
    format!("{name}{suffix}@{}", domain(rng))
}

fn domain(rng: &mut Rng) -> String {
    text(rng, LOWER, 4..=10) + pick(rng, &[".com", ".org", ".net", ".io", ".co.uk"])
}

pub fn ident(rng: &mut Rng) -> String {
    let character = |rng: &mut Rng, is_first: bool| match rng.u32(0..20) {
        0 => '_',
        1 | 2 => rng.uppercase(),
        3 if !is_first => rng.digit(10),
        _ => rng.lowercase(),
    };
    (0..rng.usize(2..=20)).map(|i| character(rng, i == 0)).collect()
}

pub fn uident(rng: &mut Rng) -> String {
    let suffix = match rng.u32(0..3) {
        0 => String::new(),
        1 => format!("_{}", word(rng)),
        _ => rng.u32(..100).to_string(),
    };
    word(rng) + &suffix
}

pub fn jsonnum(rng: &mut Rng) -> String {
    let integer = pick(rng, &["-", "", ""]).to_owned() + &number(rng, 8);
    let fraction = maybe(rng, 50, |rng| format!(".{}", text(rng, DIGITS, 1..=8)));
    let exponent = maybe(rng, 20, |rng| {
        format!("{}{}{}", pick(rng, &["e", "E"]), pick(rng, &["", "+", "-"]), rng.u32(..40))
    });
    integer + &fraction + &exponent
}

pub fn keyword(rng: &mut Rng) -> String {
    one_of(
        rng,
        "as break const continue crate else enum extern false fn for if impl in let loop match \
         mod move mut pub ref return self static struct trait true type while",
    )
}

pub fn mac(rng: &mut Rng) -> String {
    joined(rng, 6..=6, ":", |rng| text(rng, HEX, 2..=2))
}

pub fn time(rng: &mut Rng) -> String {
    [24, 60, 60].map(|bound| format!("{:02}", rng.u32(..bound))).join(":")
}

pub fn colour(rng: &mut Rng) -> String {
    let digits = pick(rng, &[3, 6, 6, 8]);
    format!("#{}", text(rng, HEX, digits..=digits))
}

pub fn method(rng: &mut Rng) -> String {
    one_of(rng, "GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH")
}

pub fn slug(rng: &mut Rng) -> String {
    joined(rng, 1..=5, "-", |rng| text(rng, LOWER, 2..=8))
}

pub fn url(rng: &mut Rng) -> String {
    let origin = pick(rng, &["http://", "https://", "https://www."]).to_owned() + &domain(rng);
    let port = maybe(rng, 10, |rng| format!(":{}", rng.u16(1..)));
    let path = joined(rng, 0..=3, "/", |rng| text(rng, LOWER, 2..=10));
    let query = maybe(rng, 30, |rng| format!("?{}={}", text(rng, LOWER, 1..=6), number(rng, 6)));
    format!("{origin}{port}/{path}{query}")
}

fn one_of(rng: &mut Rng, words: &str) -> String {
    pick(rng, &words.split(' ').collect::<Vec<_>>()).to_owned()
}
