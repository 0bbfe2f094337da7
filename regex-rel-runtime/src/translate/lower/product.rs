//! The product of an expression with an automaton that watches it, in the expression's own shape.
//!
//! For a node and a state of the watcher, this works out the strings of the node that lead to each
//! other state. Where the watcher stays in one state, the node comes out as it went in.

use std::collections::HashMap;

use crate::syntax::UNBOUNDED;
use crate::translate::chars::Chars;
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::translate::tree::{Graph, Id, Node, Paths, STEPS_PER_NODE, Tree, Vertex};
use crate::util::options::Mode;

const BYTES_PER_PATH: usize = 64;

/// The state of a watcher that waits for nothing.
pub(super) const IDLE: u32 = 0;

pub(super) trait Watcher {
    /// Whether `node` leaves the watcher idle, and comes out unchanged.
    fn ignores(&self, tree: &Tree, node: Id) -> bool;

    /// Where one of `chars` leads from `state`, and what is written for it.
    fn read(&mut self, tree: &mut Tree, state: u32, chars: &Chars) -> Attempt<Paths>;

    /// The same for an assertion, which leads to one state or fails.
    fn pass(&mut self, tree: &mut Tree, state: u32, assertion: Id) -> Attempt<Option<(u32, Id)>>;

    /// Whether the text may end in `state`.
    fn may_end(&self, state: u32) -> bool;

    /// What a search still has to find after a match that ends in `state`.
    fn finish(&mut self, tree: &mut Tree, state: u32) -> Attempt<Id>;
}

/// The strings of `form` that `watcher` lets through, if it may begin in any of `starts`.
pub(super) fn multiply(
    tree: &mut Tree,
    watcher: &mut dyn Watcher,
    Form { root, mode }: Form,
    starts: &[u32],
) -> Attempt<Id> {
    let mut product = Product { watcher, known: HashMap::new(), wanted: Vec::new() };
    product.wanted.extend(starts.iter().map(|&start| (root, start)));
    while let Some(&(node, state)) = product.wanted.last() {
        tree.budget.spend(STEPS_PER_NODE);
        tree.budget.check()?;
        if product.known.contains_key(&(node, state)) {
            product.wanted.pop();
        } else if let Some(paths) = product.work_out(tree, node, state)? {
            tree.budget.hold(BYTES_PER_PATH * (1 + paths.len()));
            product.known.insert((node, state), paths);
        }
    }
    let mut all = Id::NOTHING;
    for &start in starts {
        for &(state, strings) in &product.known[&(root, start)] {
            let rest = match mode {
                Mode::Search => product.watcher.finish(tree, state)?,
                Mode::Whole if product.watcher.may_end(state) => Id::EMPTY,
                Mode::Whole => continue,
            };
            let finished = tree.then(strings, rest);
            all = tree.or(all, finished);
        }
    }
    tree.admit(all)
}

struct Product<'a> {
    watcher: &'a mut dyn Watcher,
    known: HashMap<(Id, u32), Paths>,
    /// The stack of what is being worked out. Each is tried again after those above it.
    wanted: Vec<(Id, u32)>,
}

impl Product<'_> {
    /// The paths of `node` from `state`, or else a note that they are wanted.
    fn paths(&mut self, tree: &mut Tree, node: Id, state: u32) -> Option<Paths> {
        tree.budget.spend(STEPS_PER_NODE);
        let paths = self.known.get(&(node, state)).cloned();
        if paths.is_none() {
            self.wanted.push((node, state));
        }
        paths
    }

    /// The paths of `id` from `state`, unless others are wanted first.
    fn work_out(&mut self, tree: &mut Tree, id: Id, state: u32) -> Attempt<Option<Paths>> {
        if id == Id::EMPTY || (state == IDLE && self.watcher.ignores(tree, id)) {
            return Ok(Some(vec![(state, id)]));
        }
        Ok(match tree.node(id) {
            Node::Set(chars) => Some(self.watcher.read(tree, state, &chars)?),
            Node::Around { .. } | Node::Kept(_) => {
                Some(Vec::from_iter(self.watcher.pass(tree, state, id)?))
            }
            Node::Concat(parts) => {
                let (left, right) = parts.split_at(parts.len() / 2);
                let (left, right) = (tree.concat(left), tree.concat(right));
                let Some(left) = self.paths(tree, left, state) else { return Ok(None) };
                self.follow(tree, &left, right, Vec::new())?
            }
            Node::Alternate(choices) => self.alternate(tree, &choices, state),
            // A group whose strings part ways is no longer one group.
            Node::Capture { body, number } => self.paths(tree, body, state).map(|mut paths| {
                if let [(_, body)] = &mut paths[..] {
                    *body = tree.add(Node::Capture { body: *body, number });
                }
                paths
            }),
            Node::Repeat { body, min, max, lazy } => {
                let Some(once) = self.paths(tree, body, state) else { return Ok(None) };
                let skipped = Vec::from_iter((min == 0).then_some((state, Id::EMPTY)));
                match once[..] {
                    [(next, body)] if next == state => {
                        Some(vec![(state, tree.tidy(Node::Repeat { body, min, max, lazy }))])
                    }
                    _ if (min, max) == (0, UNBOUNDED) => self.star(tree, body, state)?,
                    _ => {
                        let (min, max) = (min.saturating_sub(1), max - u32::from(max != UNBOUNDED));
                        let rest = tree.tidy(Node::Repeat { body, min, max, lazy });
                        self.follow(tree, &once, rest, skipped)?
                    }
                }
            }
        })
    }

    /// Adds to `all` each of `paths` followed by `node`.
    fn follow(
        &mut self,
        tree: &mut Tree,
        paths: &Paths,
        node: Id,
        mut all: Paths,
    ) -> Attempt<Option<Paths>> {
        let onward: Vec<_> =
            paths.iter().map(|&(state, _)| self.paths(tree, node, state)).collect();
        let Some(onward) = onward.into_iter().collect::<Option<Vec<_>>>() else { return Ok(None) };
        for (&(_, head), tails) in paths.iter().zip(onward) {
            for (state, tail) in tails {
                let strings = tree.then(head, tail);
                add_path(tree, &mut all, state, strings)?;
            }
        }
        Ok(Some(all))
    }

    fn alternate(&mut self, tree: &mut Tree, choices: &[Id], state: u32) -> Option<Paths> {
        let each: Vec<_> = choices.iter().map(|&choice| self.paths(tree, choice, state)).collect();
        let mut all = each.into_iter().collect::<Option<Vec<_>>>()?.concat();
        all.sort_by_key(|&(state, _)| state);
        let joined = all.chunk_by(|one, other| one.0 == other.0).map(|alike| {
            let (mut choices, mut is_optional) = (Vec::new(), false);
            for &(_, choice) in alike {
                if choice == Id::EMPTY { is_optional = true } else { choices.push(choice) }
            }
            let any = tree.alternate(&choices);
            (alike[0].0, if is_optional { tree.repeat(any, 0, 1) } else { any })
        });
        Some(joined.collect())
    }

    fn star(&mut self, tree: &mut Tree, body: Id, start: u32) -> Attempt<Option<Paths>> {
        let waiting = self.wanted.len();
        let graph = Graph::explore(tree, start, &mut |tree, state| {
            let moves = self.paths(tree, body, state).unwrap_or_default();
            Ok(Vertex { moves, exit: Some((state, Id::EMPTY)) })
        })?;
        if self.wanted.len() > waiting { Ok(None) } else { graph.paths(tree).map(Some) }
    }
}

pub(super) fn add_path(tree: &mut Tree, paths: &mut Paths, state: u32, strings: Id) -> Attempt<()> {
    tree.budget.spend(paths.len());
    match paths.iter_mut().find(|(other, _)| *other == state) {
        Some((_, known)) => {
            let either = tree.or(*known, strings);
            *known = tree.admit(either)?;
        }
        None if strings == Id::NOTHING => {}
        None => paths.push((state, tree.admit(strings)?)),
    }
    Ok(())
}
