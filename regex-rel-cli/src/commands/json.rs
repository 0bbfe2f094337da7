//! The JSON objects that several commands print.

use regex_rel_runtime::Comparison;
use serde_json::{Value, json};

use crate::report::Report;

pub fn comparison(found: &Comparison) -> Value {
    json!({
        "relation": found.relation().to_string(),
        "left_only": found.left_only(),
        "right_only": found.right_only(),
        "both": found.both(),
    })
}

/// The value of an `error` key.
pub fn error(report: &Report) -> Value {
    json!({ "kind": report.kind.to_string(), "message": report.summary() })
}
