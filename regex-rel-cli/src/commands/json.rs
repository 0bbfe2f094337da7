//! The JSON objects that several commands print.

use std::ops::Range;

use regex_rel_runtime::__private::Findings;
use regex_rel_runtime::Divergence;
use serde_json::{Value, json};

use crate::report::Report;

/// A witness that is over a limit is null like one that does not exist, and `unwritten` names it.
pub fn comparison(found: &Findings) -> Value {
    let mut object = json!({ "relation": found.relation.to_string() });
    let witnesses =
        [("left_only", &found.left_only), ("right_only", &found.right_only), ("both", &found.both)];
    let mut unwritten = Vec::new();
    for (key, witness) in witnesses {
        object[key] = json!(witness.as_ref().ok());
        unwritten.extend(witness.is_err().then_some(key));
    }
    if !unwritten.is_empty() {
        object["unwritten"] = json!(unwritten);
    }
    object
}

/// The answer to `--matches` or `--captures`.
pub fn sameness(found: Option<&Divergence>) -> Value {
    let Some(found) = found else { return json!({ "same": true }) };
    let pair =
        |span: &Option<Range<usize>>| json!(span.as_ref().map(|span| [span.start, span.end]));
    let [left, right] = [found.left(), found.right()]
        .map(|spans| spans.map(|spans| Value::from_iter(spans.iter().map(pair))));
    let mut object = json!({ "same": false, "text": found.text(), "start": found.start(), "left": left, "right": right });
    if found.is_after_empty_match() {
        object["after_empty_match"] = json!(true);
    }
    object
}

/// The value of an `error` key.
pub fn error(report: &Report) -> Value {
    json!({ "kind": report.kind.to_string(), "message": report.summary() })
}
