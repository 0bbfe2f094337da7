//! What can be proved about the groups of a regex.
//!
//! Both questions treat the regex as a set, and so cover every way in which it can match, of which
//! a search takes one. A proof therefore holds whichever that is.

use crate::language::Language;
use crate::language::findings::only_in;
use crate::syntax::{CharSet, Op, Syntax, SyntaxTree};
use crate::util::error::Error;
use crate::util::options::{Mode, Options};

/// A named group of one `rust` pattern.
#[derive(Debug)]
pub struct Group<'a> {
    regex: &'a SyntaxTree,
    options: Options,
    /// Its name.
    pub name: &'a str,
    /// Its number, from one.
    pub number: usize,
}

impl<'a> Group<'a> {
    /// The groups of `regex` that have names.
    pub fn all(regex: &'a Language) -> Vec<Group<'a>> {
        let (options, mut groups) = (Options::new().limit(regex.limit), Vec::new());
        let regex = regex.tree().expect("a regex is one pattern");
        for (at, name) in regex.groups.iter().enumerate() {
            if let Some(name) = name {
                groups.push(Group { regex, options, name, number: at + 1 });
            }
        }
        groups
    }

    /// A shortest text in which the regex can match without this group.
    pub fn match_without(&self) -> Result<Option<String>, Error> {
        let (mut tree, (start, end)) = (self.regex.clone(), self.body());
        tree.ops.truncate(start);
        tree.push_set(CharSet::default());
        tree.ops.extend_from_slice(&self.regex.ops[end + 1..]);
        let without = Language::from_tree("", tree, self.options.mode(Mode::Search));
        without.ask(|mut prover, start| prover.example(start, &[]))
    }

    /// A string that the group can match and `allowed` lacks.
    pub fn stray(&self, allowed: &Language) -> Result<Option<String>, Error> {
        let (start, end) = self.body();
        let body = &self.regex.ops[start..end];
        // An assertion sees one character on each side of the group, or that there is none.
        let has_assertion = body.iter().any(|op| matches!(op, Op::Look(_)));
        let margins: &[_] =
            if has_assertion { &[(0, 0), (0, 1), (1, 0), (1, 1)] } else { &[(0, 0)] };
        for &(before, after) in margins {
            let margin = |tree: &mut SyntaxTree, width| match width {
                0 => tree.ops.push(Op::Empty),
                _ => tree.push_set(CharSet::all()),
            };
            let mut tree = SyntaxTree { sets: self.regex.sets.clone(), ..SyntaxTree::default() };
            margin(&mut tree, before);
            tree.ops.extend_from_slice(body);
            margin(&mut tree, after);
            tree.push_concat(3);

            let any = |width| rust(if width == 0 { "" } else { "(?s)." });
            let allowed = any(before).concat(allowed).concat(&any(after));
            if let Some(text) = only_in(&Language::from_tree("", tree, self.options), &allowed)? {
                let mut inside = text.chars();
                if before > 0 {
                    inside.next();
                }
                if after > 0 {
                    inside.next_back();
                }
                return Ok(Some(inside.as_str().to_owned()));
            }
        }
        Ok(None)
    }

    /// Where the group's operand starts among the nodes, and where the group's own node is.
    fn body(&self) -> (usize, usize) {
        let ops = &self.regex.ops;
        let end = ops.iter().position(|&op| op == Op::Capture(self.number as u32));
        let end = end.expect("each group has a node");
        let (mut start, mut missing) = (end, 1);
        while missing > 0 {
            start -= 1;
            missing = missing - 1 + ops[start].arity();
        }
        (start, end)
    }
}

/// A type of the language whose `FromStr` takes a regular set of strings.
#[derive(Clone, Copy, Debug)]
pub enum Primitive {
    /// Any integer type.
    Integer {
        /// Its width.
        bits: u32,
        /// It has negative values.
        signed: bool,
    },
    /// `f32` or `f64`. What is too large for either parses as infinity.
    Float,
    /// `bool`.
    Bool,
    /// `char`.
    Char,
}

impl Primitive {
    /// The type with this name. `usize` and `isize` count as 32 bits wide, so that a program which
    /// builds for one target builds for the others.
    pub fn named(name: &str) -> Option<Primitive> {
        let integer = |bits| Primitive::Integer { bits, signed: name.starts_with('i') };
        Some(match name {
            "u8" | "i8" => integer(8),
            "u16" | "i16" => integer(16),
            "u32" | "i32" | "usize" | "isize" => integer(32),
            "u64" | "i64" => integer(64),
            "u128" | "i128" => integer(128),
            "f32" | "f64" => Primitive::Float,
            "bool" => Primitive::Bool,
            "char" => Primitive::Char,
            _ => return None,
        })
    }

    /// Exactly the strings that parse.
    pub fn language(self) -> Language {
        match self {
            Primitive::Integer { bits, signed } => {
                let max = greatest(bits, signed);
                let negative = if signed { format!("|-{}", up_to(max + 1)) } else { String::new() };
                rust(&format!(r"\+?{}{negative}", up_to(max)))
            }
            Primitive::Float => {
                rust(r"(?i-u)[+-]?(inf|infinity|nan|([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?)")
            }
            Primitive::Bool => rust("true|false"),
            Primitive::Char => rust("(?s)."),
        }
    }

    /// A simple pattern, all of whose strings parse.
    pub fn example(self) -> String {
        match self {
            Primitive::Integer { bits, signed } => {
                let sign = if signed { "-?" } else { "" };
                format!("{sign}[0-9]{{1,{}}}", greatest(bits, signed).ilog10())
            }
            Primitive::Float => r"-?[0-9]+(\.[0-9]+)?".to_owned(),
            Primitive::Bool => "true|false".to_owned(),
            Primitive::Char => ".".to_owned(),
        }
    }
}

fn greatest(bits: u32, signed: bool) -> u128 {
    u128::MAX >> (128 - bits + u32::from(signed))
}

/// A pattern for the numerals from zero to `max`, which has two digits or more.
fn up_to(max: u128) -> String {
    let max = max.to_string();
    let mut pattern = format!("0*({max}|[0-9]{{1,{}}}", max.len() - 1);
    for (at, digit) in max.bytes().enumerate() {
        if digit > b'0' {
            let (same, below, rest) = (&max[..at], digit - b'1', max.len() - at - 1);
            pattern += &format!("|{same}[0-{below}][0-9]{{{rest}}}");
        }
    }
    pattern + ")"
}

fn rust(pattern: &str) -> Language {
    Language::parse(pattern, Syntax::Rust).expect("the pattern is ours")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every string of up to `len` of `pieces`.
    fn strings(pieces: &[&str], len: usize) -> Vec<String> {
        let mut all = vec![String::new()];
        for _ in 0..len {
            all = all
                .iter()
                .flat_map(|head| pieces.iter().map(move |p| format!("{head}{p}")))
                .collect();
            all.push(String::new());
        }
        all
    }

    #[test]
    fn a_primitive_has_the_strings_that_parse() {
        let pieces = [
            "", "+", "-", "0", "12", "7", "8", ".", "e", "E", "iNf", "inity", "NaN", "true",
            "false", "_", " ", "\n", "٠",
        ];
        let mut texts = strings(&pieces, 4);
        texts.extend(strings(&["+", "1", ".", "e"], 7));
        // Each bound, and each number that differs from one in a single digit.
        for bits in [7, 8, 15, 16, 31, 32, 63, 64, 127, 128] {
            let bound = (u128::MAX >> (128 - bits)).to_string();
            for (at, digit) in (0..bound.len()).flat_map(|at| ('0'..='9').map(move |d| (at, d))) {
                let near = format!("{}{digit}{}", &bound[..at], &bound[at + 1..]);
                texts.extend(["", "-", "+00", "1"].map(|start| format!("{start}{near}")));
            }
        }
        macro_rules! check {
            ($($name:ident as $parsed:ty),*) => {$(
                let primitive = Primitive::named(stringify!($name)).unwrap();
                assert!(rust(&primitive.example()).is_subset(&primitive.language()).unwrap());
                let matcher = primitive.language().matcher().unwrap();
                for text in &texts {
                    let parses = text.parse::<$parsed>().is_ok();
                    assert_eq!(matcher.is_match(text), parses, "{text:?} as {primitive:?}");
                }
            )*};
        }
        check!(u8 as u8, u16 as u16, u32 as u32, u64 as u64, u128 as u128, usize as u32);
        check!(i8 as i8, i16 as i16, i32 as i32, i64 as i64, i128 as i128, isize as i32);
        check!(f32 as f32, f64 as f64, bool as bool, char as char);
    }

    #[test]
    fn a_match_may_lack_a_group() {
        for (pattern, expected) in [
            ("a(?<g>b)c", None),
            ("(x|(y))(a(?<g>b*)|$a){2,}", None),
            ("a(?<g>b)?c", Some("ac")),
            ("((?<g>a)|b)+", Some("b")),
            ("x(?<g>a){0}", Some("x")),
            (r"(?<g>x)|\B-\b", Some("-a")),
        ] {
            let regex = rust(pattern);
            assert_eq!(
                Group::all(&regex)[0].match_without().unwrap().as_deref(),
                expected,
                "{pattern}"
            );
        }
    }

    #[test]
    fn an_assertion_in_a_group_sees_beyond_it() {
        for (pattern, expected) in [
            ("x(?<g>[0-9]|(1))y", None),
            (r"(?<g>\b[0-9]\b|1\ba)", None),
            (r"(?<g>[0-9]?)", Some("")),
            (r"a(?<g>\Bx)", Some("x")),
            (r"(?<g>x\B)a", Some("x")),
            (r"a(?<g>\Béx\B)a", Some("éx")),
            (r"(?<g>^x$)", Some("x")),
        ] {
            let regex = rust(pattern);
            let stray = Group::all(&regex)[0].stray(&rust("[0-9]")).unwrap();
            assert_eq!(stray.as_deref(), expected, "{pattern}");
        }
    }

    #[test]
    fn what_is_proved_holds_of_every_capture() {
        let (haystacks, digit) = (strings(&["1", "a", " "], 3), rust("[0-9]"));
        let frames = ["G", "aG?", "(G|a)+", r"G\b|\B ", "(?:G{0,2}?1)$", "a(G )*G"];
        let (mut present, mut within) = (0, 0);
        for body in strings(&["1", "a", "|", r"\b", r"\B", "^"], 3) {
            for frame in frames {
                let pattern = frame.replacen('G', &format!("(?<g>{body})"), 1);
                let (language, regex) = (rust(&pattern), regex::Regex::new(&pattern).unwrap());
                let group = &Group::all(&language)[0];
                let is_present = group.match_without().unwrap().is_none();
                let is_within = group.stray(&digit).unwrap().is_none();
                for captures in haystacks.iter().flat_map(|text| regex.captures_iter(text)) {
                    match captures.name("g") {
                        Some(found) => assert!(!is_within || found.as_str() == "1", "{pattern}"),
                        None => assert!(!is_present, "{pattern}"),
                    }
                    (present, within) =
                        (present + u32::from(is_present), within + u32::from(is_within));
                }
            }
        }
        assert!(present > 1000 && within > 1000, "{present} and {within} matches met a proof");
    }
}
