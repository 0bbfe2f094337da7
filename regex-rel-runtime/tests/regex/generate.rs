//! Patterns and texts from a string of choices. The fuzz target shares this file.

#[rustfmt::skip]
const LEAVES: &[&str] = &[
    "", "a", "b", "c", "a", "b", "ab", "abc", "ba", "[ab]", "[^a]", "[a-c]", "é", "ж", "€", "😀", " ", r"\n",
    r"\r", ".", "(?s:.)", ".*", "[^c]+", r"\d", r"\s", "[a-é]", "(?i:k)", "(?i:ab)", "[a&&b]", "^", "$", "(?m:^)", "(?m:$)",
    "(?Rm:^)", "(?Rm:$)", r"\b", r"\B", r"\<", r"\>", r"(?-u:\b)", r"(?-u:\B)", r"\b{start-half}",
    r"(?-u:\b{end-half})",
];
const COUNTS: &[&str] =
    &["?", "*", "+", "*", "+", "{0}", "{1}", "{2}", "{0,2}", "{1,3}", "{2,}", "{5}"];
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "b", "c", "a", "b", "ab", "abc", "é", "ж", "€", "😀", " ", "\n", "\r", "0", "٣", "K", "\u{212A}", "x",
];

/// Once the choices run out, each is the first.
pub struct Choices<'a> {
    rest: &'a [u8],
    groups: usize,
}

impl Choices<'_> {
    pub fn new(bytes: &[u8]) -> Choices<'_> {
        Choices { rest: bytes, groups: 0 }
    }

    fn below(&mut self, bound: usize) -> usize {
        self.rest.split_off_first().map_or(0, |&byte| usize::from(byte) % bound)
    }

    fn among<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    pub fn pattern(&mut self, depth: u32) -> String {
        let shape = if depth == 0 { 0 } else { self.below(9) };
        if shape == 0 {
            return self.among(LEAVES).to_owned();
        }
        let first = self.pattern(depth - 1);
        match shape {
            1..=3 => first + &self.pattern(depth - 1),
            4 => format!("(?:{first}|{})", self.pattern(depth - 1)),
            5 => format!("(?:{first}|{}|{})", self.pattern(depth / 2), self.pattern(depth / 2)),
            6 => format!("(?:{first}){}{}", self.among(COUNTS), self.among(&["", "", "?"])),
            7 => format!("({first}){}{}", self.among(COUNTS), self.among(&["", "", "?"])),
            _ => {
                self.groups += 1;
                format!("(?<n{}>{first})", self.groups)
            }
        }
    }

    /// Its runs are long enough to fill vectors.
    pub fn text(&mut self) -> String {
        let runs = 0..self.below(14);
        runs.map(|_| self.among(PIECES).repeat(self.among(&[1, 1, 1, 1, 1, 1, 2, 3, 5, 37])))
            .collect()
    }
}
