//! The product of an expression with an automaton that watches it, in the expression's own shape.
//!
//! For a node and a state of the transducer, this works out the strings of the node that lead to
//! each other state. Where the transducer stays in one state, the node comes out as it went in.

use std::collections::HashMap;

use crate::syntax::{CharSet, UNBOUNDED};
use crate::translate::arena::{Arena, Expr, ExprId, Gnfa, Paths, STEPS_PER_NODE, Vertex};
use crate::translate::failure::Attempt;
use crate::translate::form::Form;
use crate::util::options::Mode;

const BYTES_PER_PATH: usize = 64;

/// The state of a transducer that waits for nothing.
pub(super) const IDLE: u32 = 0;

pub(super) trait Transducer {
    /// Whether `node` leaves the transducer idle, and comes out unchanged.
    fn ignores(&self, arena: &Arena, node: ExprId) -> bool;

    /// Where one of `chars` leads from `state`, and what is written for it.
    fn read(&mut self, arena: &mut Arena, state: u32, chars: &CharSet) -> Attempt<Paths>;

    /// The same for an assertion, which leads to one state or fails.
    fn pass(
        &mut self,
        arena: &mut Arena,
        state: u32,
        assertion: ExprId,
    ) -> Attempt<Option<(u32, ExprId)>>;

    /// Whether the text may end in `state`.
    fn may_end(&self, state: u32) -> bool;

    /// What a search still has to find after a match that ends in `state`.
    fn finish(&mut self, arena: &mut Arena, state: u32) -> Attempt<ExprId>;
}

/// The strings of `form` that `transducer` lets through, if it may begin in any of `starts`.
pub(super) fn multiply(
    arena: &mut Arena,
    transducer: &mut dyn Transducer,
    Form { root, mode }: Form,
    starts: &[u32],
) -> Attempt<ExprId> {
    let mut product = Product { transducer, known: HashMap::new(), wanted: Vec::new() };
    product.wanted.extend(starts.iter().map(|&start| (root, start)));
    while let Some(&(node, state)) = product.wanted.last() {
        arena.budget.spend(STEPS_PER_NODE);
        arena.budget.check()?;
        if product.known.contains_key(&(node, state)) {
            product.wanted.pop();
        } else if let Some(paths) = product.work_out(arena, node, state)? {
            arena.budget.hold(BYTES_PER_PATH * (1 + paths.len()));
            product.known.insert((node, state), paths);
        }
    }
    let mut all = ExprId::NOTHING;
    for &start in starts {
        for &(state, strings) in &product.known[&(root, start)] {
            let rest = match mode {
                Mode::Search => product.transducer.finish(arena, state)?,
                Mode::Whole if product.transducer.may_end(state) => ExprId::EMPTY,
                Mode::Whole => continue,
            };
            let finished = arena.then(strings, rest);
            all = arena.or(all, finished);
        }
    }
    arena.admit(all)
}

struct Product<'a> {
    transducer: &'a mut dyn Transducer,
    known: HashMap<(ExprId, u32), Paths>,
    /// The stack of what is being worked out. Each is tried again after those above it.
    wanted: Vec<(ExprId, u32)>,
}

impl Product<'_> {
    /// The paths of `node` from `state`, or else a note that they are wanted.
    fn paths(&mut self, arena: &mut Arena, node: ExprId, state: u32) -> Option<Paths> {
        arena.budget.spend(STEPS_PER_NODE);
        let paths = self.known.get(&(node, state)).cloned();
        if paths.is_none() {
            self.wanted.push((node, state));
        }
        paths
    }

    /// The paths of `id` from `state`, unless others are wanted first.
    fn work_out(&mut self, arena: &mut Arena, id: ExprId, state: u32) -> Attempt<Option<Paths>> {
        if id == ExprId::EMPTY || (state == IDLE && self.transducer.ignores(arena, id)) {
            return Ok(Some(vec![(state, id)]));
        }
        Ok(match arena.node(id) {
            Expr::Set(chars) => Some(self.transducer.read(arena, state, &chars)?),
            Expr::Around { .. } | Expr::Kept(_) => {
                Some(Vec::from_iter(self.transducer.pass(arena, state, id)?))
            }
            Expr::Concat(parts) => {
                let (left, right) = parts.split_at(parts.len() / 2);
                let (left, right) = (arena.concat(left), arena.concat(right));
                let Some(left) = self.paths(arena, left, state) else { return Ok(None) };
                self.follow(arena, &left, right, Vec::new())?
            }
            Expr::Alternate(choices) => self.alternate(arena, &choices, state),
            // A group whose strings part ways is no longer one group.
            Expr::Capture { body, number } => self.paths(arena, body, state).map(|mut paths| {
                if let [(_, body)] = &mut paths[..] {
                    *body = arena.add(Expr::Capture { body: *body, number });
                }
                paths
            }),
            Expr::Repeat { body, min, max, lazy } => {
                let Some(once) = self.paths(arena, body, state) else { return Ok(None) };
                let skipped = Vec::from_iter((min == 0).then_some((state, ExprId::EMPTY)));
                match once[..] {
                    [(next, body)] if next == state => {
                        Some(vec![(state, arena.tidy(Expr::Repeat { body, min, max, lazy }))])
                    }
                    _ if (min, max) == (0, UNBOUNDED) => self.star(arena, body, state)?,
                    _ => {
                        let (min, max) = (min.saturating_sub(1), max - u32::from(max != UNBOUNDED));
                        let rest = arena.tidy(Expr::Repeat { body, min, max, lazy });
                        self.follow(arena, &once, rest, skipped)?
                    }
                }
            }
        })
    }

    /// Adds to `all` each of `paths` followed by `node`.
    fn follow(
        &mut self,
        arena: &mut Arena,
        paths: &Paths,
        node: ExprId,
        mut all: Paths,
    ) -> Attempt<Option<Paths>> {
        let onward: Vec<_> =
            paths.iter().map(|&(state, _)| self.paths(arena, node, state)).collect();
        let Some(onward) = onward.into_iter().collect::<Option<Vec<_>>>() else { return Ok(None) };
        for (&(_, head), tails) in paths.iter().zip(onward) {
            for (state, tail) in tails {
                let strings = arena.then(head, tail);
                add_path(arena, &mut all, state, strings)?;
            }
        }
        Ok(Some(all))
    }

    fn alternate(&mut self, arena: &mut Arena, choices: &[ExprId], state: u32) -> Option<Paths> {
        let each: Vec<_> = choices.iter().map(|&choice| self.paths(arena, choice, state)).collect();
        let mut all = each.into_iter().collect::<Option<Vec<_>>>()?.concat();
        all.sort_by_key(|&(state, _)| state);
        let joined = all.chunk_by(|one, other| one.0 == other.0).map(|alike| {
            let (mut choices, mut is_optional) = (Vec::new(), false);
            for &(_, choice) in alike {
                if choice == ExprId::EMPTY { is_optional = true } else { choices.push(choice) }
            }
            let any = arena.alternate(&choices);
            (alike[0].0, if is_optional { arena.repeat(any, 0, 1) } else { any })
        });
        Some(joined.collect())
    }

    fn star(&mut self, arena: &mut Arena, body: ExprId, start: u32) -> Attempt<Option<Paths>> {
        let waiting = self.wanted.len();
        let graph = Gnfa::explore(arena, start, &mut |arena, state| {
            let moves = self.paths(arena, body, state).unwrap_or_default();
            Ok(Vertex { moves, exit: Some((state, ExprId::EMPTY)) })
        })?;
        if self.wanted.len() > waiting { Ok(None) } else { graph.paths(arena).map(Some) }
    }
}

pub(super) fn add_path(
    arena: &mut Arena,
    paths: &mut Paths,
    state: u32,
    strings: ExprId,
) -> Attempt<()> {
    arena.budget.spend(paths.len());
    match paths.iter_mut().find(|(other, _)| *other == state) {
        Some((_, known)) => {
            let either = arena.or(*known, strings);
            *known = arena.admit(either)?;
        }
        None if strings == ExprId::NOTHING => {}
        None => paths.push((state, arena.admit(strings)?)),
    }
    Ok(())
}
