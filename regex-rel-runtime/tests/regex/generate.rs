//! Patterns and texts from a string of choices. The fuzz target shares this file.

/// Each with a text that it matches, if assertions are taken to hold.
#[rustfmt::skip]
const LEAVES: &[(&str, &str)] = &[
    ("", ""), ("a", "a"), ("b", "b"), ("c", "c"), ("a", "a"), ("b", "b"), ("ab", "ab"), ("abc", "abc"), ("ba", "ba"),
    ("[ab]", "b"), ("[^a]", "ж"), ("[a-c]", "c"), ("é", "é"), ("ж", "ж"), ("€", "€"), ("😀", "😀"), (" ", " "),
    (r"\n", "\n"), (r"\r", "\r"), (".", "x"), ("(?s:.)", "😀"), (".*", "x€ b"), ("[^c]+", "ab"), (r"\d", "٣"),
    (r"\s", " "), ("[a-é]", "é"), ("(?i:k)", "\u{212A}"), ("(?i:ab)", "Ab"), ("[a&&b]", ""), ("XYZ", "XYZ"),
    ("^", ""), ("$", ""), ("(?m:^)", ""), ("(?m:$)", ""), ("(?Rm:^)", ""), ("(?Rm:$)", ""), (r"\b", ""), (r"\B", ""),
    (r"\<", ""), (r"\>", ""), (r"(?-u:\b)", ""), (r"(?-u:\B)", ""), (r"\b{start-half}", ""), (r"(?-u:\b{end-half})", ""),
];
/// How many of the leaves come before the assertions.
const READING_LEAVES: usize = 30;

/// Each with a number of rounds that it allows.
#[rustfmt::skip]
const COUNTS: &[(&str, usize)] = &[
    ("?", 1), ("*", 1), ("+", 2), ("*", 3), ("+", 1), ("{0}", 0), ("{1}", 1), ("{2}", 2), ("{0,2}", 2), ("{1,3}", 2),
    ("{2,}", 3), ("{5}", 5), ("?", 0),
];
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "b", "c", "a", "b", "ab", "abc", "é", "ж", "€", "😀", " ", "\n", "\r", "0", "٣", "K", "\u{212A}", "x", "XYZ",
];

/// A pattern, and a text that it is likely to match. A random text seldom matches a long pattern.
#[derive(Default)]
pub struct Case {
    pub pattern: String,
    pub member: String,
}

impl Case {
    fn leaf((pattern, member): (&str, &str)) -> Case {
        Case { pattern: pattern.to_owned(), member: member.to_owned() }
    }

    fn then(self, next: Case) -> Case {
        Case { pattern: self.pattern + &next.pattern, member: self.member + &next.member }
    }
}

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

    /// A pattern of any of the shapes below.
    pub fn case(&mut self, depth: u32) -> Case {
        match self.below(4) {
            0 => self.rule(),
            1 => self.parser(),
            _ => self.tree(depth),
        }
    }

    /// Operators nested at random.
    pub fn tree(&mut self, depth: u32) -> Case {
        let shape = if depth == 0 { 0 } else { self.below(9) };
        if shape == 0 {
            return Case::leaf(self.among(LEAVES));
        }
        let first = self.tree(depth - 1);
        match shape {
            1..=3 => first.then(self.tree(depth - 1)),
            4 => {
                let branches = [first, self.tree(depth - 1)];
                self.alternation(&branches)
            }
            5 => {
                let branches = [first, self.tree(depth / 2), self.tree(depth / 2)];
                self.alternation(&branches)
            }
            6 => self.repeated("(?:", first),
            7 => self.repeated("(", first),
            _ => {
                self.groups += 1;
                Case { pattern: format!("(?<n{}>{})", self.groups, first.pattern), ..first }
            }
        }
    }

    /// A long row of parts that vary in length, among which a prefilter has many points to cut at.
    pub fn rule(&mut self) -> Case {
        let mut rule = Case::leaf(self.among(&[("", ""), ("", ""), ("", ""), ("^", "")]));
        for _ in 0..3 + self.below(8) {
            let leaf = Case::leaf(self.among(&LEAVES[..READING_LEAVES]));
            rule = rule.then(match self.below(6) {
                0 => leaf,
                1 => self.tree(2),
                _ => self.repeated("(?:", leaf),
            });
        }
        rule.then(Case::leaf(self.among(&[("", ""), ("XYZ", "XYZ"), ("$", ""), ("XYZ$", "XYZ")])))
    }

    /// An anchored loop over a few fields, whose groups can often be set in one pass.
    pub fn parser(&mut self) -> Case {
        let mut round = Case::default();
        for _ in 0..2 + self.below(3) {
            let Case { pattern, member } = Case::leaf(self.among(&LEAVES[1..READING_LEAVES]));
            let pattern = if self.below(2) == 0 { pattern } else { format!("({pattern})") };
            round = round.then(Case { pattern, member });
        }
        Case::leaf(("^", "")).then(self.repeated("(?:", round))
    }

    fn alternation(&mut self, branches: &[Case]) -> Case {
        let patterns: Vec<_> = branches.iter().map(|branch| &*branch.pattern).collect();
        let member = branches[self.below(branches.len())].member.clone();
        Case { pattern: format!("(?:{})", patterns.join("|")), member }
    }

    fn repeated(&mut self, opening: &str, body: Case) -> Case {
        let (count, rounds) = self.among(COUNTS);
        let laziness = self.among(&["", "", "?"]);
        let pattern = format!("{opening}{}){count}{laziness}", body.pattern);
        Case { pattern, member: body.member.repeat(rounds) }
    }

    /// Noise, whose runs are long enough to fill vectors.
    fn noise(&mut self) -> String {
        let runs = 0..self.below(14);
        runs.map(|_| self.among(PIECES).repeat(self.among(&[1, 1, 1, 1, 1, 1, 2, 3, 5, 37])))
            .collect()
    }

    /// Noise, or `member` beside noise or beside a start of itself, on which a search fails late.
    pub fn text(&mut self, member: &str) -> String {
        let kept = self.below(member.chars().count() + 1);
        let start: String = member.chars().take(kept).collect();
        match self.below(5) {
            0 => self.noise(),
            1 => format!("{member}{start}"),
            2 => format!("{start}{member}"),
            3 => format!("{}{member}", self.noise()),
            _ => format!("{member}{}{start}{member}{}", self.noise(), self.noise()),
        }
    }
}
