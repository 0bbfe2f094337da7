//! Pairs of patterns that differ by little, from a string of choices. The fuzz target shares this file.

use std::fmt;

use regex_rel_runtime::Syntax;

const LETTERS: &[&str] = &["a", "a", "a", "b", "b", ".", "[ab]", "[^a]", "😀"];
const ASSERTIONS: &[&str] = &["", "", "", "^", "$", r"\b", r"\B"];
const COUNTS: &[&str] = &["*", "*", "+", "?", "{2}", "{0,2}", "{1,2}", "{2,}", "{1,3}"];

#[derive(Clone)]
enum Tree {
    Leaf(&'static str),
    Concat(Box<[Tree; 2]>),
    Either(Box<[Tree; 2]>),
    /// With its count, and what makes that lazy or possessive.
    Repeat(Box<Tree>, &'static str, &'static str),
    /// With what follows its `(`.
    Group(&'static str, Box<Tree>),
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Tree::Leaf(text) => f.write_str(text),
            Tree::Concat(parts) => write!(f, "{}{}", parts[0], parts[1]),
            Tree::Either(parts) => write!(f, "(?:{}|{})", parts[0], parts[1]),
            Tree::Repeat(body, count, manner) => match **body {
                Tree::Leaf("a" | "b" | "." | "[ab]" | "[^a]")
                | Tree::Either(_)
                | Tree::Group("", _) => {
                    write!(f, "{body}{count}{manner}")
                }
                _ => write!(f, "(?:{body}){count}{manner}"),
            },
            Tree::Group(opening, body) => write!(f, "({opening}{body})"),
        }
    }
}

/// Two patterns in `syntax`, of which the second is the first with one small edit.
pub fn pair(syntax: Syntax, choices: &[u8]) -> [String; 2] {
    let mut choices = Choices { syntax, rest: choices };
    let depth = 2 + choices.below(3);
    let left = choices.tree(depth);
    let right = choices.edit(left.clone());
    let flags = choices.among(&["", "", "u"]);
    [left, right].map(|tree| match syntax {
        Syntax::JavaScript => format!("/(?:{tree})/{flags}"),
        _ => tree.to_string(),
    })
}

/// Every text of up to four letters, and some with a space, a line end or a surrogate pair.
pub fn texts() -> Vec<String> {
    let mut texts = vec![String::new()];
    for at in 0..15 {
        texts.extend(["a", "b"].map(|letter| texts[at].clone() + letter));
    }
    let others = ["a b", "ab\n", " a", "ababa", "aabab", "😀", "a😀", "😀b", "a😀a", "😀😀"];
    texts.into_iter().chain(others.map(String::from)).collect()
}

/// Once the choices run out, each is the first.
struct Choices<'a> {
    syntax: Syntax,
    rest: &'a [u8],
}

impl Choices<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.rest.split_off_first().map_or(0, |&byte| usize::from(byte) % bound)
    }

    fn among<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    fn has_atomics(&self) -> bool {
        !matches!(self.syntax, Syntax::Rust | Syntax::Go | Syntax::JavaScript)
    }

    fn tree(&mut self, depth: usize) -> Tree {
        let Some(depth) = depth.checked_sub(1) else {
            let leaves = self.among(&[LETTERS, LETTERS, LETTERS, ASSERTIONS]);
            return Tree::Leaf(self.among(leaves));
        };
        let first = self.tree(depth);
        match self.below(13) {
            0 => first,
            1..=3 => Tree::Concat([first, self.tree(depth)].into()),
            4 | 5 => Tree::Either([first, self.tree(depth / 2)].into()),
            6..=8 => self.repeat(first),
            9 | 10 if !matches!(self.syntax, Syntax::Rust | Syntax::Go) => {
                let openings = ["?=", "?!", "?<=", "?<!", "?=", "?>", "?>"];
                let known = if self.has_atomics() { 7 } else { 5 };
                Tree::Group(self.among(&openings[..known]), first.into())
            }
            _ => Tree::Group("", first.into()),
        }
    }

    fn repeat(&mut self, body: Tree) -> Tree {
        let manners = ["", "", "", "?", "?", "+"];
        let known = if self.has_atomics() { 6 } else { 5 };
        Tree::Repeat(body.into(), self.among(COUNTS), self.among(&manners[..known]))
    }

    fn edit(&mut self, tree: Tree) -> Tree {
        let edit_one = |parts: Box<[Tree; 2]>, choices: &mut Self| {
            let ([one, other], is_first) = (*parts, choices.below(2) == 0);
            Box::new(if is_first { [choices.edit(one), other] } else { [one, choices.edit(other)] })
        };
        match (tree, self.below(8)) {
            (Tree::Concat(parts), 0..5) => Tree::Concat(edit_one(parts, self)),
            (Tree::Either(parts), 0..4) => Tree::Either(edit_one(parts, self)),
            (Tree::Either(mut parts), 4..7) => {
                parts.reverse();
                Tree::Either(parts)
            }
            (Tree::Group(opening, body), 0..5) => Tree::Group(opening, self.edit(*body).into()),
            (Tree::Repeat(body, count, manner), 0..3) => {
                Tree::Repeat(self.edit(*body).into(), count, manner)
            }
            (Tree::Repeat(body, ..), 3 | 4) => self.repeat(*body),
            (Tree::Repeat(body, count, manner), 5) => {
                Tree::Repeat(Tree::Repeat(body, "?", manner).into(), count, manner)
            }
            (tree, _) => match self.below(5) {
                0 => self.repeat(tree),
                1 => Tree::Either([tree, self.tree(1)].into()),
                2 => Tree::Either([tree.clone(), Tree::Concat([tree, self.tree(0)].into())].into()),
                3 if self.has_atomics() => Tree::Group("?>", tree.into()),
                _ => Tree::Either([tree, Tree::Leaf("")].into()),
            },
        }
    }
}
