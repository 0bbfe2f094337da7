//! Stops the build if a route in `routes.conf` is invalid or can never be reached, or if some path
//! has no route.

use std::error::Error;

use regex_rel_runtime::{Language, Reach, Rules, Syntax};

fn main() {
    println!("cargo::rerun-if-changed=routes.conf");
    if let Err(error) = check() {
        error.to_string().lines().for_each(|line| println!("cargo::error=routes.conf: {line}"));
    }
}

fn check() -> Result<(), Box<dyn Error>> {
    let config = std::fs::read_to_string("routes.conf")?;
    let lines = config.lines().filter(|line| !line.starts_with('#'));
    let patterns: Vec<_> = lines.filter_map(|line| line.split_whitespace().next()).collect();
    let routes = patterns.iter().map(|pattern| Language::parse(pattern, Syntax::Rust));
    let rules = Rules::new(routes.collect::<Result<Vec<_>, _>>()?);

    for (pattern, reach) in patterns.iter().zip(rules.reach()) {
        if let Reach::Shadowed(earlier) = reach? {
            let earlier: Vec<_> = earlier.iter().map(|&rule| patterns[rule]).collect();
            return Err(format!("{pattern} is hidden by {earlier:?}").into());
        }
    }
    match rules.uncovered(&Language::parse("/.*", Syntax::Rust)?)? {
        Some(path) => Err(format!("{path:?} has no route").into()),
        None => Ok(()),
    }
}
