//! Orders the items of a block so that each comes after the names that it uses.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use syn::ext::IdentExt;

use super::scope::Scope;
use crate::diagnostic::Error;
use crate::parse::Item;

/// How to go about an item.
pub(crate) enum Plan {
    /// Its names are all defined in the block, and come before it.
    Resolve,
    /// rustc must find a name or evaluate a `#[cfg]` for it, so it needs a call of its own.
    Delegate,
    /// It closes a cycle.
    Stub(Error),
    /// An earlier item has its name.
    Drop(Error),
}

/// A plan for each item by its index, in the order to carry them out, and a scope in which each
/// mention of an item refers to the slot with that index.
pub(crate) fn plan(items: &[Item]) -> (Vec<(usize, Plan)>, Scope) {
    let (mut plans, mut scope) = (Vec::new(), Scope::default());
    let (mut by_name, mut is_planned) = (HashMap::new(), vec![false; items.len()]);
    let mut is_delegated = is_planned.clone();
    for (at, item) in items.iter().enumerate() {
        let name = item.name.unraw().to_string();
        if item.attributes.cfg_span.is_some() {
            is_delegated[at] = true;
        } else if let Entry::Vacant(entry) = by_name.entry(name) {
            entry.insert(at);
        } else {
            let error = Error::new(item.name.span(), format!("`{}` is defined twice", item.name));
            plans.push((at, Plan::Drop(error)));
            is_planned[at] = true;
        }
    }

    let mut uses = vec![Vec::new(); items.len()];
    for (at, item) in items.iter().enumerate() {
        for name in item.names() {
            match by_name.get(&name.text) {
                Some(&used) => {
                    scope.mention(name, used);
                    uses[at].push(used);
                }
                None => is_delegated[at] = true,
            }
        }
    }

    for root in 0..items.len() {
        let mut path = vec![root];
        while let Some(&at) = path.last() {
            let next = uses[at].iter().copied().find(|&used| !is_planned[used]);
            let plan = match next.map(|used| (used, path.iter().position(|&open| open == used))) {
                _ if is_planned[at] => None,
                Some((used, None)) => {
                    path.push(used);
                    continue;
                }
                Some((_, Some(start))) => Some(Plan::Stub(cycle(items, &path[start..]))),
                None => {
                    is_delegated[at] |= uses[at].iter().any(|&used| is_delegated[used]);
                    Some(if is_delegated[at] { Plan::Delegate } else { Plan::Resolve })
                }
            };
            if let Some(plan) = plan {
                plans.push((at, plan));
            }
            is_planned[at] = true;
            path.pop();
        }
    }
    (plans, scope)
}

fn cycle(items: &[Item], members: &[usize]) -> Error {
    let first = &items[members[0]].name;
    let mut message = format!("`{first}` is defined in terms of itself: ");
    for &member in members {
        message += &format!("{} -> ", items[member].name);
    }
    Error::new(first.span(), format!("{message}{first}"))
        .line("note: a regular language cannot be recursive; repeat with `*` or `+`")
}
