//! Every known version of each engine, against the answers that `recorded/record.py` got from it.
//!
//! `REGEX_REL_RECORDED` names another folder of such answers, as from a longer run of the script.

use std::path::PathBuf;

use regex_rel_runtime::__private::{matches_without_dfa, parse_version, syntax_tree};
use regex_rel_runtime::{Error, ErrorKind, Language, Mode, Options, Syntax};
use serde_json::Value;

const REFUSED: &str = "!";

fn strings(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap()).collect()
}

/// Our answer for each of `texts`, as the script spells an engine's.
fn answers(
    pattern: &str,
    syntax: Syntax,
    options: Options,
    texts: &[&str],
) -> Result<String, Error> {
    let search = Language::parse_with(pattern, syntax, options.mode(Mode::Search))?;
    let whole = Language::parse_with(pattern, syntax, options)?;
    let [search, whole] = [search, whole].map(|language| {
        let matcher = language.matcher();
        move |text| match &matcher {
            Ok(matcher) => Ok(u8::from(matcher.is_match(text))),
            Err(_) => matches_without_dfa(&language, text).map(u8::from),
        }
    });
    texts.iter().map(|text| Ok(char::from(b'0' + search(text)? + 2 * whole(text)?))).collect()
}

/// What is wrong with `ours`, if anything. We may refuse as unsupported what the engine takes.
fn fault(ours: &Result<String, Error>, theirs: &str, texts: &[&str]) -> Option<String> {
    match ours {
        Err(error) if error.kind() == ErrorKind::Syntax && theirs != REFUSED => {
            Some(error.message().to_owned())
        }
        Err(_) => None,
        Ok(_) if theirs == REFUSED => Some("the engine refuses it".to_owned()),
        Ok(ours) => {
            let mut pairs = texts.iter().zip(ours.chars().zip(theirs.chars()));
            let (text, (ours, theirs)) =
                pairs.find(|(_, (ours, theirs))| ours != theirs && *theirs != '?')?;
            Some(format!("on {text:?} we say {ours}, and it says {theirs}"))
        }
    }
}

fn check(syntax: Syntax) {
    let committed = || PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/dialects/recorded");
    let folder = std::env::var_os("REGEX_REL_RECORDED").map_or_else(committed, PathBuf::from);
    let file = std::fs::read_to_string(folder.join(format!("{syntax}.jsonl"))).unwrap();
    let rows: Vec<Value> = file.lines().map(|line| line.parse().unwrap()).collect();
    let versions = strings(&rows[0]["versions"]);
    let mut faults = Vec::new();
    for family in rows[1..].chunk_by(|_, next| next.is_array()) {
        let (name, texts) = (&family[0]["family"], strings(&family[0]["texts"]));
        let (mut valid, mut read) = (0, 0);
        for row in family[1..].iter().map(strings) {
            let (pattern, mut theirs) = (row[0], row[1]);
            for (version, answer) in versions.iter().zip(&row[1..]) {
                theirs = if answer.is_empty() { theirs } else { answer };
                let version = parse_version(syntax, version).unwrap();
                let ours = answers(pattern, syntax, version.apply(Options::new()), &texts);
                valid += u64::from(theirs != REFUSED);
                read += u64::from(ours.is_ok());
                let fault = fault(&ours, theirs, &texts);
                faults.extend(
                    fault.map(|fault| format!("{name}: {syntax}@{version} {pattern}  {fault}")),
                );
            }
            let fault = bare_fault(pattern, syntax, row[1], theirs, &texts);
            faults.extend(fault.map(|fault| format!("{name}: {syntax}@bare {pattern}  {fault}")));
        }
        println!("{syntax}, {name}: {read} of {valid} read");
        if valid == 0 || 100 * read < valid * family[0]["least_read"].as_u64().unwrap() {
            faults.push(format!("{name}: only {read} of {valid} are read"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// A bare name means what the oldest version does, and knows where the newest differs. What only
/// later versions take is no syntax error.
fn bare_fault(
    pattern: &str,
    syntax: Syntax,
    oldest: &str,
    newest: &str,
    texts: &[&str],
) -> Option<String> {
    let ours = answers(pattern, syntax, Options::new(), texts);
    let knows_of_change = || {
        let language = Language::parse(pattern, syntax).unwrap();
        syntax_tree(&language).unwrap().later_meaning.is_some()
    };
    if oldest == REFUSED {
        return fault(&ours, newest, texts).filter(|_| ours.is_err() || !knows_of_change());
    }
    let is_silent = ours.is_ok() && fault(&ours, newest, texts).is_some() && !knows_of_change();
    fault(&ours, oldest, texts).or(is_silent.then(|| "the newest differs in silence".to_owned()))
}

#[test]
fn javascript() {
    check(Syntax::JavaScript);
}

#[test]
fn python() {
    check(Syntax::Python);
}

#[test]
fn pcre() {
    check(Syntax::Pcre);
}

#[test]
fn java() {
    check(Syntax::Java);
}

#[test]
fn go() {
    check(Syntax::Go);
}
