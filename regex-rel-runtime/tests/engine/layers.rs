//! The shape of this crate's source: no import runs up the layers, and none runs in a circle.
//!
//! A module may use what its own `mod.rs` defines, and that file may use its modules. Otherwise the
//! files and folders of one folder must have an order in which each uses only earlier ones.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex::Regex;

/// A module or an item, from the crate's root.
type ItemPath = Vec<String>;

/// The paths that each module's code names.
struct Imports(BTreeMap<ItemPath, Vec<ItemPath>>);

impl Imports {
    fn of_files<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Imports {
        let ignored = Regex::new(r"//.*|(?s)#\[cfg\(test\)\]\s*mod tests \{.*").unwrap();
        let tokens = Regex::new(r"\w+|::|\S").unwrap();
        let read = |(name, source): (&str, &str)| {
            let segments = name.trim_end_matches(".rs").split('/');
            let module: ItemPath =
                segments.filter(|&name| name != "mod" && name != "lib").map(String::from).collect();
            let code = ignored.replace_all(source, "");
            let tokens: Vec<_> = tokens.find_iter(&code).map(|token| token.as_str()).collect();
            let (mut rest, mut paths) = (&tokens[..], Vec::new());
            while let [first, others @ ..] = rest {
                rest = match (*first, others) {
                    ("crate" | "super" | "self", ["::", ..]) => {
                        read_tree(rest, module.clone(), &mut paths)
                    }
                    _ => others,
                };
            }
            (module, paths)
        };
        Imports(files.into_iter().map(read).collect())
    }

    /// The module that defines `path`, past any that only import it.
    fn home(&self, path: &[String]) -> ItemPath {
        let depth = (0..=path.len()).rfind(|&depth| self.0.contains_key(&path[..depth])).unwrap();
        let (module, name) = (&path[..depth], path.get(depth));
        let is_source = |other: &&ItemPath| other.last() == name && !path.starts_with(other);
        self.0[module].iter().find(is_source).map_or(module.to_vec(), |other| self.home(other))
    }

    /// Each use of one file or folder by another of the same folder.
    fn edges(&self) -> BTreeSet<(String, String)> {
        let mut edges = BTreeSet::new();
        for (module, paths) in &self.0 {
            for home in paths.iter().map(|path| self.home(path)) {
                if let Some(fork) = module.iter().zip(&home).position(|(own, other)| own != other) {
                    edges.insert((module[..=fork].join("/"), home[..=fork].join("/")));
                }
            }
        }
        edges
    }

    /// The edges that lie on a circle, or between two.
    fn circles(&self) -> BTreeSet<(String, String)> {
        let mut edges = self.edges();
        loop {
            let (users, used): (BTreeSet<_>, BTreeSet<_>) = edges.iter().cloned().unzip();
            let before = edges.len();
            edges.retain(|(from, to)| used.contains(from) && users.contains(to));
            if edges.len() == before {
                return edges;
            }
        }
    }
}

/// Reads `a::{b, c::d}` onto `path`, and returns the tokens after it.
fn read_tree<'a>(
    mut tokens: &'a [&'a str],
    mut path: ItemPath,
    paths: &mut Vec<ItemPath>,
) -> &'a [&'a str] {
    loop {
        match tokens[0] {
            "{" => {
                while tokens[0] != "}" && tokens[1] != "}" {
                    tokens = read_tree(&tokens[1..], path.clone(), paths);
                }
                return &tokens[if tokens[0] == "}" { 1 } else { 2 }..];
            }
            "crate" => path.clear(),
            "super" => path.truncate(path.len() - 1),
            "self" => {}
            name => path.push(name.to_owned()),
        }
        match tokens {
            [_, "::", rest @ ..] => tokens = rest,
            [_, "as", _, rest @ ..] | [_, rest @ ..] => {
                paths.push(path);
                return rest;
            }
            [] => unreachable!("the first token has been read"),
        }
    }
}

/// The name and the text of each source file, but for those of unit tests.
fn sources(folder: &Path, prefix: &str) -> Vec<(String, String)> {
    let mut files = Vec::new();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        let name = format!("{prefix}{}", entry.file_name().display());
        if entry.path().is_dir() {
            files.extend(sources(&entry.path(), &format!("{name}/")));
        } else if name.ends_with(".rs") && !name.ends_with("tests.rs") {
            files.push((name, std::fs::read_to_string(entry.path()).unwrap()));
        }
    }
    files
}

fn runtime() -> Imports {
    let files = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "");
    Imports::of_files(files.iter().map(|(name, text)| (&**name, &**text)))
}

#[test]
fn no_import_runs_up_the_layers() {
    // The crate's root lists them. After them come the modules that only gather from them.
    let listed = Regex::new(r"(?m)^//     (\w+) ").unwrap();
    let listed = listed.captures_iter(include_str!("../../src/lib.rs"));
    let layers: Vec<_> =
        listed.map(|line| line.extract::<1>().1[0]).chain(["forced", "private"]).collect();
    let rank = |name: &str| layers.iter().position(|&layer| layer == name).expect(name);
    let edges = runtime().edges();
    assert!(edges.contains(&("language".into(), "automata".into())));
    for (from, to) in edges.iter().filter(|(from, _)| !from.contains('/')) {
        assert!(rank(to) < rank(from), "`{from}` imports from `{to}`");
    }
}

#[test]
fn no_files_import_each_other() {
    assert_eq!(runtime().circles(), BTreeSet::new());
}

#[test]
fn a_circle_is_found_through_a_re_export() {
    let imports = Imports::of_files([
        ("lib.rs", ""),
        ("x/mod.rs", "pub use self::{a::A, c::C,}; struct X;"),
        ("x/a.rs", "fn f() { crate::x::b::g() }"),
        ("x/b/mod.rs", "// super::C"),
        ("x/b/inner.rs", "use crate::x::{X as Y, A};"),
        ("x/c.rs", "use super::{X, a::{self, A}};"),
    ]);
    let edge = |from: &str, to: &str| (from.to_owned(), to.to_owned());
    assert_eq!(imports.circles(), [edge("x/a", "x/b"), edge("x/b", "x/a")].into());
}
