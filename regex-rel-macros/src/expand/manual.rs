//! A page of the manual as the text of a doc comment, so that it is published with the crate.

use std::path::Path;

use quote::quote;

use crate::call::{Call, Expansion};
use crate::diagnostic::Error;

pub(super) fn page(call: &Call) -> Expansion {
    let root = std::env::var("CARGO_MANIFEST_DIR").unwrap_or_default();
    let path = Path::new(&root).join(format!("docs/{}.md", call.arguments));
    let text = std::fs::read_to_string(&path)
        .map_err(|error| Error::new(call.job.span(), format!("{}: {error}", path.display())))?;
    let text = relinked(&text);
    Ok(quote!(#text))
}

/// `page` with its links to other pages made for rustdoc, where each is a module. A link to any
/// other file of the repository leads nowhere there, and becomes its text.
fn relinked(mut page: &str) -> String {
    let mut result = String::new();
    while let Some((before, after)) = page.split_once("](") {
        let (target, rest) = after.split_once(')').unwrap_or((after, ""));
        let is_name = |name: &str| name.bytes().all(|byte| byte.is_ascii_lowercase());
        result += &match (target.split_once(".md"), before.rsplit_once('[')) {
            (Some((name, anchor)), _) if is_name(name) => {
                format!("{before}](../{name}/index.html{anchor})")
            }
            (_, Some((lead, text))) if target.starts_with("../") => format!("{lead}{text}"),
            _ => {
                result += before;
                result += "](";
                page = after;
                continue;
            }
        };
        page = rest;
    }
    result + page
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_links_to_files_change() {
        let page = "[a](syntax.md#b), [c](../examples), [d](#e), `[a-z](x|y)` and [f](regex.md)";
        let expected =
            "[a](../syntax/index.html#b), c, [d](#e), `[a-z](x|y)` and [f](../regex/index.html)";
        assert_eq!(super::relinked(page), expected);
    }
}
